"""The regular expressions of definitions. A library's own run on RE2, whose time grows only with the value's length."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

Fits = Callable[[str], object]

_MOST_BYTES = 1 << 20
# RE2 would silently take these for plain text.
_FALSE_REPEAT = re.compile(r"(?<!\\)\{(?:,\d|(?:\d+,)?\d{9})")


class LocalPattern(str):
    """A pattern that a profile gave."""


class TooLarge(ValueError):
    pass


def matcher(pattern: str) -> Fits:
    """Tells whether a whole value fits. Raises ValueError for a local pattern that RE2 does not take."""
    return _local(pattern) if isinstance(pattern, LocalPattern) else re.compile(pattern).fullmatch


@lru_cache(maxsize=256)
def _local(pattern: str) -> Fits:
    import re2

    if _FALSE_REPEAT.search(pattern):
        raise ValueError(pattern)
    options: Any = re2.Options()
    options.max_mem, options.never_capture, options.log_errors = _MOST_BYTES, True, False
    try:
        compiled = re2.compile(pattern.encode(), options)
    except re2.error as error:
        raise (TooLarge if "too large" in str(error) else ValueError)(pattern) from None
    return lambda value: compiled.fullmatch(value.encode(errors="replace"))
