"""What is wrong with a profile, line by line."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from fieldspecs.text import Messages, Refusal, Text

say = Messages(Path(__file__).with_name("messages.yaml"))


class Mistake(NamedTuple):
    line: int
    """From 1."""
    message: Text


class ProfileError(Refusal):
    """A profile was refused. `mistakes` holds each one found, in the order of the file."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = sorted(dict.fromkeys(mistakes), key=lambda mistake: mistake.line)
        lines = [say("refused"), *(say("at_line", line=line, message=message) for line, message in self.mistakes)]
        super().__init__(Text("\n".join(line.en for line in lines), "\n".join(line.fr for line in lines)))
