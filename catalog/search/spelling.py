"""A near spelling for a search that finds nothing."""

from collections.abc import Collection
from functools import lru_cache
from itertools import islice, product

from catalog.records.index import fulltext
from catalog.records.index.access_points import Category
from catalog.records.index.scripts import common_form
from catalog.records.index.words import Search
from catalog.search.finding import Query
from fieldspecs.keys import fold

_MOST_WORDS = 5
_MOST_TRIES = 12


def near_spelling(query: Query, categories: Collection[Category] | None) -> str | None:
    """Words one slip away from the typed ones (a letter missing, added, wrong or swapped) that do find a record."""

    def finds(text: str) -> bool:
        return bool(fulltext.first_matches(Search(text, query.anywhere, categories), 1, *query.period))

    words = fold(query.text).split()
    if len(words) > _MOST_WORDS:
        return None
    options = [[word] * finds(word) + fulltext.commonest_of(_slips(common_form(word)))[:3] for word in words]
    tries = sorted(product(*options), key=lambda found: sum(a != b for a, b in zip(found, words, strict=True)))
    texts = (" ".join(found) for found in tries if list(found) != words)
    return next((text for text in islice(texts, _MOST_TRIES) if finds(text)), None)


def _slips(word: str) -> set[str]:
    if not (3 <= len(word) <= 24 and word.isalpha()):
        return set()
    letters = _alphabet(ord(word[0]) // 128)
    found = set()
    for at in range(len(word) + 1):
        start, rest = word[:at], word[at:]
        found |= {start + rest[1:], start + rest[1:2] + rest[:1] + rest[2:]}
        found.update(start + letter + end for letter in letters for end in (rest, rest[1:]))
    return found - {word}


@lru_cache(maxsize=32)
def _alphabet(block: int) -> str:
    """The letters that folding leaves, among 128 neighbouring code points."""
    letters = map(chr, range(block * 128, block * 128 + 128))
    return "".join(letter for letter in letters if letter.isalpha() and fold(letter) == letter)[:48]
