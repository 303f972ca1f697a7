"""Text or a regular expression that a person typed, run within limits of time and memory."""

import math
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

import regex

from catalog.site.language import bilingual
from fieldspecs.normal_forms import normalize
from fieldspecs.text import Refusal

LONGEST = 300
# Also bounds the memory of backtracking, which grows only as the search runs.
_SECONDS_A_RECORD = 0.1
_MOST_WRITTEN_OUT = 100_000
_MOST_ADDED = 100_000
# Recursion, and flags such as (?x) under which the repeats below would be written in other ways.
_UNUSUAL_GROUP = regex.compile(r"(?<!\\)(?:\\\\)*\(\?(?![:=!]|<[=!]|i\))|\\g")


class Pattern:
    """Matches whatever the Unicode form. Raises Refusal, when it is made or used, if it is wrong or too costly."""

    def __init__(self, text: str, *, is_regex: bool) -> None:
        self._text, self._is_regex = text, is_regex
        self._compiled = _compile(text) if is_regex else _literal(text)
        self.next_record()

    def next_record(self) -> None:
        self._seconds, self._added = _SECONDS_A_RECORD, 0

    def is_in(self, value: str) -> bool:
        with self._limited() as seconds:
            return bool(self._compiled.search(_composed(value), timeout=seconds))

    def replace(self, value: str, replacement: str) -> str:
        """The result is in the form that `value` was in."""
        composed = _composed(value)

        def expand(match: "regex.Match[str]") -> str:
            if self._is_regex and len(composed) * replacement.count("\\") > 100 * _MOST_ADDED:
                raise MemoryError
            text = match.expand(replacement) if self._is_regex else replacement
            self._added += len(text) - len(match[0])
            if self._added > _MOST_ADDED:
                raise MemoryError
            return text

        with self._limited() as seconds:
            result = self._compiled.sub(expand, composed, timeout=seconds)
        if result == composed:
            return value
        return result if composed == value else normalize("NFD", result)

    def check_replacement(self, replacement: str) -> None:
        if self._is_regex:
            try:
                # An escape can stand for half of a surrogate pair, which cannot be stored.
                regex.sub("()" * self._compiled.groups, replacement, "").encode()
            except (regex.error, IndexError, ValueError, OverflowError):
                raise Refusal(
                    bilingual(
                        "The replacement names a group that the expression lacks, or has a stray backslash. Write \\1 "
                        "for the first group and \\\\ for a backslash."
                    )
                ) from None

    @contextmanager
    def _limited(self) -> Iterator[float]:
        start = time.thread_time()
        try:
            if self._seconds <= 0:
                raise TimeoutError
            yield self._seconds
        except (TimeoutError, MemoryError):
            raise Refusal(
                bilingual(
                    "The expression “%(pattern)s” needs too much time or memory. Simplify it, above all its nested "
                    "repeats.",
                    pattern=self._text,
                )
            ) from None
        self._seconds -= time.thread_time() - start


def _literal(text: str) -> "regex.Pattern[str]":
    forms = dict.fromkeys([text, normalize("NFC", text), normalize("NFD", text)])
    return regex.compile(rf"(?:{'|'.join(map(regex.escape, forms))})(?!\p{{M}})")


def _compile(text: str) -> "regex.Pattern[str]":
    if _UNUSUAL_GROUP.search(text):
        raise Refusal(
            bilingual("A group may begin with (, (?:, (?=, (?!, (?<= or (?<!, and the only flag allowed is (?i).")
        )
    # Compiling writes out the least number of each repeat, so nested repeats multiply before any time limit applies.
    copies = math.prod(int(least) + 1 for least in regex.findall(r"\)\{(\d+)", text[:LONGEST])) << text.count(")+")
    longest = max(map(int, regex.findall(r"\{(\d+)", text[:LONGEST])), default=0) + 1
    if len(text) > LONGEST or len(text) * copies * longest > _MOST_WRITTEN_OUT:
        raise Refusal(
            bilingual(
                "The expression “%(pattern)s” needs too much time or memory. Simplify it, above all its nested "
                "repeats.",
                pattern=text[:LONGEST],
            )
        )
    try:
        return regex.compile(normalize("NFC", text), cache_pattern=False)
    except (regex.error, RecursionError, ValueError) as error:
        raise Refusal(
            bilingual(
                "This regular expression is not well formed, near character %(position)s.",
                position=(getattr(error, "pos", None) or 0) + 1,
            )
        ) from None


def _composed(value: str) -> str:
    """Text in mixed forms is left alone, since composing it could not be undone."""
    return normalize("NFC", value) if unicodedata.is_normalized("NFD", value) else value
