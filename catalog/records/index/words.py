"""The words that are indexed for a record, and those that a search asks for.

Both are folded, so an index only splits at spaces, and no typed text is ever query syntax. A word of another field
than a heading is marked `§`, or `¤` where it is not public. A record's category is one word marked `¶`, and so is what
the profile said to be public when the record was indexed. An identifier that it carries is one word marked `†`.
Folding never gives these signs.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from catalog.records.index.access_points import Category
from catalog.records.index.carried import typed_keys
from catalog.records.index.scripts import common_form, without_article
from fieldspecs.keys import folded_words

# Thai, Lao, kana and Han are written without spaces, so each pair of characters is indexed as a word.
_UNSPACED = re.compile("([\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\U00020000-\U000323af]+)")
# Inside a word: apostrophes, the marks of romanisation, Hebrew's geresh and gershayim, and what is typed for them.
_APOSTROPHE = re.compile("['\"`´’‘‛”“′″ʹʺʻʼʽʾʿ\u05f3\u05f4]")
AMPERSAND = ("and", "et")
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


def document(
    names: str, other: str, category: Category, nonpublic: str = "", marks: str = "", carried: Collection[str] = ()
) -> str:
    """What is indexed for a record: its headings and numbers, and its other text, public or not under `marks`."""
    text = f"{_group_word(category)} {_group_word((marks,))} {' '.join(_words(names))}"
    if carried:
        text += f" †{' †'.join(sorted(carried))}"
    text += f" §{' §'.join(dict.fromkeys(_words(other)))}"
    if nonpublic:
        text += f" ¤{' ¤'.join(dict.fromkeys(_words(nonpublic)))}"
    if len(text) <= _SURELY_SHORT:
        return text
    return " ".join(dict.fromkeys(word[: _LONGEST_WORD + 1] for word in text.split()))[:_LONGEST_DOCUMENT]


def terms_of(search: Search) -> Terms:
    marks = ("",) if not search.anywhere else ("", "§", "¤") if search.public_under is None else ("", "§")
    # A record that has the whole text as an identifier needs none of its words.
    whole = [Term(mark + key) for key in sorted(typed_keys(search.text)) for mark in ("†", "")]
    typed = _typed_words(search.text)

    def starting(forms: tuple[str, ...], marks: tuple[str, ...]) -> list[Term]:
        return [Term(mark + form[:_LONGEST_WORD], is_prefix=True) for mark in marks for form in forms] + whole

    groups = [starting(forms, marks) for forms in typed]
    if search.anywhere and search.public_under is not None:
        # A record that was indexed under other marks may have since become private in part: only its headings count.
        current = [Term(_group_word((text,))) for text in search.public_under]
        groups += [starting(forms, ("",)) + current for forms in typed]
    if search.categories is not None and (groups or not search.text):
        groups.append([Term(_group_word(category)) for category in search.categories] or NOTHING)
    return groups or [NOTHING]


def holds(text: str, typed: str) -> bool:
    """Whether a heading has each typed word, in some form."""
    words = " ".join(_words(text))
    return all(any(form in words for form in forms) for forms in _typed_words(typed))


def _typed_words(text: str) -> list[tuple[str, ...]]:
    """Each word, with the other forms that will do for it: `Tat'iana` is `tat` and `iana`, or else `tatiana`."""
    found = []
    for piece in text.split():
        joined = _folded(_APOSTROPHE.sub("", piece))
        for word in _paired(_folded(_APOSTROPHE.sub(" ", piece)), to_the_end=False):
            wholes = [whole for whole in joined if word in whole and not _UNSPACED.search(whole)][:1]
            forms = [form for each in (word, *wholes) for form in (each, without_article(each))]
            found.append(tuple(dict.fromkeys(forms)))
    return list(dict.fromkeys(found))[:_MOST_WORDS]


def _words(text: str) -> list[str]:
    """O'Brien is found by `brien` and by `obrien`, and an ampersand by the words for it."""
    words = _folded(text)
    if _APOSTROPHE.search(text):
        words += _folded(_APOSTROPHE.sub("", " ".join(filter(_APOSTROPHE.search, text.split()))))
    if "&" in text:
        words += AMPERSAND
    if text.isascii() or (letters := "".join(words)).isascii():
        return words
    words += [bare for word in words if (bare := without_article(word)) != word]
    return _paired(words, to_the_end=True) if _UNSPACED.search(letters) else words


def _folded(text: str) -> list[str]:
    words = folded_words(text)
    return words if text.isascii() else common_form(" ".join(words)).split()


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
