"""The words that are indexed for a record, and those that a search asks for.

Both are folded, so an index only splits at spaces, and no typed text is ever query syntax. A word of another field
than a heading is marked `§`, or `¤` where it is not public. A record's category is one word marked `¶`, and so is what
the profile said to be public when the record was indexed. Folding never gives these signs.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from catalog.records.index.access_points import Category
from fieldspecs.keys import folded_words, without_apostrophes

# Thai, Lao, kana and Han are written without spaces, so each pair of characters is indexed as a word.
_UNSPACED = re.compile("([\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\U00020000-\U000323af]+)")
_APOSTROPHE = re.compile("['’‘ʼ]")
_MOST_WORDS = 30
_LONGEST_WORD = 100
# PostgreSQL takes 2 kB for a word and 1 MB for a record's distinct words, at up to four bytes a character.
_SURELY_SHORT, _LONGEST_DOCUMENT = 500, 200_000


@dataclass(frozen=True)
class Search:
    """The records that have a word starting with each word of the text."""

    text: str
    anywhere: bool = False
    categories: Collection[Category] | None = None
    public_under: Collection[str] | None = None
    """To leave non-public text out: the `profile_marks` in force, of every format."""


class Term(NamedTuple):
    word: str
    is_prefix: bool = False


Terms = list[list[Term]]
"""A record must have one term of each group. No list is empty."""

NOTHING = [Term("¶")]


def document(names: str, other: str, category: Category, nonpublic: str = "", marks: str = "") -> str:
    """What is indexed for a record: its headings and numbers, and its other text, public or not under `marks`."""
    text = f"{_group_word(category)} {_group_word((marks,))} {' '.join(_words(names))}"
    text += f" §{' §'.join(dict.fromkeys(_words(other)))}"
    if nonpublic:
        text += f" ¤{' ¤'.join(dict.fromkeys(_words(nonpublic)))}"
    if len(text) <= _SURELY_SHORT:
        return text
    return " ".join(dict.fromkeys(word[: _LONGEST_WORD + 1] for word in text.split()))[:_LONGEST_DOCUMENT]


def terms_of(search: Search) -> Terms:
    words = list(dict.fromkeys(_paired(folded_words(search.text), to_the_end=False)))[:_MOST_WORDS]
    marks = ("",) if not search.anywhere else ("", "§", "¤") if search.public_under is None else ("", "§")
    groups = [[Term(mark + word[:_LONGEST_WORD], is_prefix=True) for mark in marks] for word in words]
    if search.anywhere and search.public_under is not None:
        # A record that was indexed under other marks may have since become private in part: only its headings count.
        current = [Term(_group_word((text,))) for text in search.public_under]
        groups += [[group[0], *current] for group in groups]
    if search.categories is not None and (groups or not search.text):
        groups.append([Term(_group_word(category)) for category in search.categories] or NOTHING)
    return groups or [NOTHING]


def _words(text: str) -> list[str]:
    """O'Brien is found by `brien` and by `obrien`."""
    words = folded_words(text)
    if "'" in text or (not text.isascii() and _APOSTROPHE.search(text)):
        words += folded_words(without_apostrophes(" ".join(filter(_APOSTROPHE.search, text.split()))))
    return words if text.isascii() or not _UNSPACED.search("".join(words)) else _paired(words, to_the_end=True)


def _paired(words: list[str], *, to_the_end: bool) -> list[str]:
    paired = []
    for word in words:
        for rank, run in enumerate(_UNSPACED.split(word)):
            if rank % 2:
                paired += [run[at : at + 2] for at in range(len(run) if to_the_end else max(1, len(run) - 1))]
            elif run:
                paired.append(run)
    return paired


@lru_cache(maxsize=1024)
def _group_word(names: tuple[str, ...]) -> str:
    return f"¶{crc32(' '.join(names).encode()):x}"
