"""Find fields by tag, or by the words of their labels and help in either language. For the guide and the editor."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from fieldspecs.keys import fold
from fieldspecs.record import tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.parts import Part, all_parts, parts_of
from fieldspecs.text import Text

_TAG = re.compile(r"(?P<tag>[0-9X]{1,3}|LDR)(?:\s*[$‡]\s*(?P<code>\S)|/(?P<position>[0-9]{1,2}))?", re.IGNORECASE)
_SMALL_WORDS = {"of", "the", "de", "des", "du", "la", "le", "les"}


@dataclass(frozen=True)
class Hit:
    field: FieldSpec
    parts: tuple[Part, ...] = ()
    """Where the words are, when the field's own label does not hold them."""
    in_help: bool = False


def find(spec: FormatSpec, query: str) -> list[Hit]:
    """The best matches first: the field's label, then its parts' labels, its help, and its parts' codes and help.

    Among labels, one that says just what was typed comes before one that says more.
    """
    if (tag := _TAG.fullmatch(query)) and (hits := list(_by_tag(spec, tag))):
        return hits
    words = [f" {word}" for word in _telling_words(query) or fold(query).split()]
    ranked = [found for entry in _entries(spec) if (found := entry.match(words))]
    return [hit for _, hit in sorted(ranked, key=lambda found: found[0])]


def _by_tag(spec: FormatSpec, query: re.Match[str]) -> Iterator[Hit]:
    pattern, code, position = query["tag"].upper().ljust(3, "X"), query["code"], query["position"]
    for tag, field in spec.fields.items():
        if not tag_matches(pattern, tag):
            continue
        if code or position:
            parts = parts_of(field)
            found = [part for part in parts if part.name == f"${code}" or (position and part.covers(int(position)))]
            if found:
                yield Hit(field, tuple(found))
        else:
            yield Hit(field)


class _Entry:
    def __init__(self, field: FieldSpec) -> None:
        self.field = field
        self.title = f" {fold(field.tag)}{_key(field.label)}"
        self.help = _key(field.help)
        self.parts = [
            (part, _key(part.element.label), _key(part.element.help, *part.codes.values())) for part in all_parts(field)
        ]

    def match(self, words: list[str]) -> tuple[int, Hit] | None:
        rest = [word for word in words if word not in self.title]
        if not rest:
            return 0 if _is_named(self.field.label, words) else 1, Hit(self.field)
        if parts := tuple(part for part, label, _ in self.parts if _holds(label, rest)):
            named = tuple(part for part in parts if _is_named(part.element.label, words))
            return 2 if named else 3, Hit(self.field, named or parts)
        if _holds(self.help, rest):
            return 4, Hit(self.field, in_help=True)
        if parts := tuple(part for part, label, more in self.parts if _holds(label + more, rest)):
            return 5, Hit(self.field, parts)
        return None


def _holds(key: str, words: list[str]) -> bool:
    return all(word in key for word in words)


def _is_named(label: Text, words: list[str]) -> bool:
    return set("".join(words).split()) in (set(_telling_words(label.en)), set(_telling_words(label.fr)))


def _telling_words(text: str) -> list[str]:
    """So that “date of death” finds “Death date”."""
    return [word for word in fold(text).split() if word not in _SMALL_WORDS]


def _key(*texts: Text | None) -> str:
    """Each word has a space before it, so that a query matches the beginnings of words only."""
    return "".join(f" {fold(text.en)} {fold(text.fr)}" for text in texts if text)


@lru_cache(maxsize=6)
def _entries(spec: FormatSpec) -> list[_Entry]:
    return [_Entry(field) for field in spec.fields.values()]
