"""The sentences of this package."""

from pathlib import Path

from fieldspecs.text import Messages

say = Messages(Path(__file__).with_suffix(".yaml"))
