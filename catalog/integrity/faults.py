from pathlib import Path
from typing import NamedTuple

from fieldspecs.text import Messages, Text

say = Messages(Path(__file__).with_name("messages.yaml"))


class Fault(NamedTuple):
    message: Text
    is_of_index: bool = False
    """`reindex` mends it."""
