"""Check the subdivisions of a MARC 21 subject against the catalogue's 18X, and its places against their 781."""

from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import NamedTuple

from msgspec.structs import replace

from catalog.links.resolving import Resolved
from catalog.links.safety import doubt_about
from catalog.records.index import lookups
from catalog.records.index.statements import Scope, Statement
from catalog.records.index.targets import Candidates, is_held
from catalog.records.versions import published
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import comparison_key, display_text, main_heading, shape_of
from fieldspecs.headings.vocabularies import named_vocabulary
from fieldspecs.keys import naco_key
from fieldspecs.links.pointers import Pointer
from fieldspecs.links.rewriting import punctuated
from fieldspecs.record import Field, Subfield

_PLACE, _PERIOD, _AS_SUBDIVISION = "z", "y", "781"
_LONGEST = 3
_REMEMBERED = 10_000

_Parts = tuple[Subfield, ...]


class _Question(NamedTuple):
    """Are these subdivisions together the heading of a record of this kind?"""

    scope: Scope
    kind: str
    parts: _Parts


class Subdivisions:
    def __init__(self) -> None:
        self._categories = frozenset(lookups.categories())
        self._kinds: dict[Scope, list[str]] = {}
        self._answers: dict[_Question, _Parts | None] = {}
        """How to write them. None when no record says so for sure."""

    def look_up(self, links: Iterable[Resolved]) -> None:
        """Call it before `checked`."""
        if len(self._answers) > _REMEMBERED:
            self._answers.clear()
        asked = {
            question: link
            for link in links
            for start in self._added(link)
            for question in self._questions(link, start)
            if question not in self._answers
        }
        if not asked:
            return
        pointers = {question: _pointer(question, link) for question, link in asked.items()}
        statements = [
            Statement(question.scope._replace(kinds=(question.kind,)), "access_point", each.keys, each.texts, ())
            for question, each in pointers.items()
        ]
        matches = list(map(Candidates(statements).match, statements))
        near = published({match.record_id for match in matches if match.record_id})
        for (question, link), (status, pk, form, _) in zip(asked.items(), matches, strict=True):
            found = Resolved(link.source, pointers[question], link.scope, status, near.get(pk or 0), form)
            self._answers[question] = None if doubt_about(found) else _as_established(question, found)

    def checked(self, link: Resolved) -> tuple[Field, tuple[str, ...]]:
        """The field with its first safe correction, or else itself; and the subdivisions that are not established."""
        field, unknown, end = link.pointer.field, [], 0
        for start in self._added(link):
            if start < end:
                continue
            old = next((question for question in self._questions(link, start) if self._answers[question]), None)
            if old is None:
                # Most places and periods have no record as a subdivision.
                if field.subfields[start].code not in (_PLACE, _PERIOD) and "subdivision" in self._kinds[link.scope]:
                    unknown.append(field.subfields[start].value.rstrip(" ."))
                continue
            new, end = self._answers[old] or (), start + len(old.parts)
            is_before_a_place = end < len(field.subfields) and field.subfields[end].code == _PLACE
            if _compared(new) != _compared(old.parts) and not (is_before_a_place and len(new) > len(old.parts)):
                after, rules = field.subfields[end:], conventions(link.source.spec.name)
                last = punctuated(new[-1].value, old.parts[-1].value, after, field, link.pointer.definition, rules)
                parts = (*field.subfields[:start], *new[:-1], Subfield(new[-1].code, last), *after)
                return replace(field, subfields=parts), ()
        return field, tuple(unknown)

    def _added(self, link: Resolved) -> list[int]:
        """The indexes of the subdivisions that follow the matched heading, if the catalogue can check them."""
        pointer, scope = link.pointer, link.scope
        if link.status not in ("partial", "unmatched") or (pointer.numbers and not link.is_by_number):
            return []
        if scope not in self._kinds:
            applies = scope.format == "marc21-authority" and scope.role == "access_point" and scope.wanted.source
            kinds = ("place", "subdivision") if applies else ()
            self._kinds[scope] = [kind for kind in kinds if is_held(scope._replace(kinds=(kind,)), self._categories)]
        shape = shape_of(pointer.definition)
        if not self._kinds[scope] or not shape.subdivisions:
            return []
        texts = [at for at, part in enumerate(pointer.field.subfields) if part.code not in shape.control]
        added = texts[link.form.key.count("‡") if link.form else 1 :]
        return [at for at in added if pointer.field.subfields[at].code in shape.subdivisions]

    def _questions(self, link: Resolved, start: int) -> Iterator[_Question]:
        """The longest first."""
        parts, kinds = link.pointer.field.subfields, self._kinds[link.scope]
        if parts[start].code == _PLACE and "place" in kinds and parts[start - 1].code != _PLACE:
            places = tuple(takewhile(lambda part: part.code == _PLACE, parts[start : start + 2]))
            for count in range(len(places), 0, -1):
                yield _Question(link.scope, "place", places[:count])
        if "subdivision" in kinds:
            codes = shape_of(link.pointer.definition).subdivisions
            run = tuple(takewhile(lambda part: part.code in codes, parts[start : start + _LONGEST]))
            for count in range(len(run), 0, -1):
                yield _Question(link.scope, "subdivision", run[:count])


def _pointer(question: _Question, link: Resolved) -> Pointer:
    """As a base, so that the record's use codes, which speak of whole headings, do not count."""
    parts, definition = question.parts, link.pointer.definition
    if question.kind == "place":
        # $zFrance$zParis is the heading Paris (France).
        parts = (Subfield("a", " ".join(part.value for part in reversed(parts))),)
    field = Field(link.pointer.field.tag, subfields=parts)
    keys, texts = (comparison_key(field, definition),), (display_text(field, definition),)
    return Pointer(0, field, definition, "base", "base", keys, texts, ())


def _as_established(question: _Question, found: Resolved) -> _Parts | None:
    assert found.near is not None
    record, spec = found.near.marc, found.near.spec
    if question.kind == "place":
        forms = [
            field
            for field in record.tagged(_AS_SUBDIVISION)
            if named_vocabulary(field, spec.name, by_indicator=True).may_be(question.scope.wanted)
        ]
    else:
        forms = [heading[0]] if (heading := main_heading(record, spec)) else []
    codes = shape_of(found.pointer.definition).subdivisions
    return tuple(part for part in forms[0].subfields if part.code in codes) if len(forms) == 1 else None


def _compared(parts: _Parts) -> list[tuple[str, str]]:
    return [(part.code, naco_key(part.value)) for part in parts]
