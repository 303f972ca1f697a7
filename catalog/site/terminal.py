"""Escape control characters, so that users' text cannot drive a terminal or forge a line of the log."""

import logging
import re
from typing import Any

from django.core.management.base import OutputWrapper

# Controls, line separators and the overrides of writing direction, but neither the tab nor the line feed.
_ACTIVE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def inert(text: str) -> str:
    """The escapes are those of JSON, which therefore keeps its meaning."""
    return _ACTIVE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def one_line(text: str) -> str:
    return inert(text).replace("\n", "\\n")


class InertOutput(OutputWrapper):
    """A command's standard output or error."""

    def write(self, msg: str = "", *args: Any, **kwargs: Any) -> None:  # type: ignore[override]
        super().write(inert(msg), *args, **kwargs)


class LogFormatter(logging.Formatter):
    """Only an entry's first line starts at the margin."""

    def format(self, record: logging.LogRecord) -> str:
        return inert(super().format(record)).replace("\n", "\n    ")
