"""The fields and subfields to choose from, when one is added or its tag or code is changed."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from catalog.editor.form.controls import offered_subfields
from fieldspecs.keys import fold
from fieldspecs.record import LEADER, is_control_tag
from fieldspecs.spec.elements import FieldSpec, SubfieldSpec
from fieldspecs.spec.formats import FormatSpec, is_local_tag
from fieldspecs.spec.search import Hit, find
from fieldspecs.stamps import maintained_tags


@dataclass
class FieldChoice:
    tag: str
    definition: FieldSpec | None
    is_available: bool
    subfield: SubfieldSpec | None = None
    """The one whose name was typed."""


@dataclass
class SubfieldChoice:
    code: str
    definition: SubfieldSpec | None
    is_available: bool


def matching_fields(spec: FormatSpec, query: str, present: Collection[str]) -> list[FieldChoice]:
    """What the field guide finds, in its order, but with last those that the record has and may not repeat."""
    query = query.strip()
    exact = spec.field(query)
    if exact is None and is_local_tag(query):
        return [FieldChoice(query, None, True)]
    hits = [Hit(exact)] if exact else [hit for hit in find(spec, query) if _is_offered(hit.field, spec)]
    has_heading = any(map(spec.is_heading, present))

    def is_available(field: FieldSpec) -> bool:
        if field.tag in (LEADER, "005"):
            return False
        return field.repeatable or not (field.tag in present or (field.role == "heading" and has_heading))

    choices = [FieldChoice(hit.field.tag, hit.field, is_available(hit.field), _subfield(hit, spec)) for hit in hits]
    return sorted(choices, key=lambda choice: not choice.is_available)


def fields_like(spec: FormatSpec, query: str, present: Collection[str], *, tag: str, codes: str) -> list[FieldChoice]:
    """What a data field with these subfield `codes` may become. `present` holds the tags of the other fields.

    Before anything is typed, the likeliest come first: the same kind of heading, then the same block.
    """
    choices = [
        FieldChoice(choice.tag, choice.definition, choice.is_available)
        for choice in matching_fields(spec, query, present)
        if choice.tag != LEADER and not is_control_tag(choice.tag)
    ]
    if query.strip():
        return choices
    own = spec.field(tag)

    def distance(choice: FieldChoice) -> tuple[bool, ...]:
        field = choice.definition
        is_same_kind = bool(own and field and own.kind and own.kind == field.kind)
        takes_codes = bool(field and set(codes) <= field.subfields.keys())
        return not choice.is_available, not is_same_kind, choice.tag[0] != tag[:1], not takes_codes

    return sorted((choice for choice in choices if choice.tag != tag), key=distance)


def matching_subfields(spec: FormatSpec, tag: str, query: str, present: str) -> list[SubfieldChoice]:
    """One character is a code; more are the beginnings of the words of a label."""
    field, typed = spec.field(tag), query.strip().lstrip("$‡")
    parts = offered_subfields(field, spec) if field else []
    if len(typed) == 1:
        parts = [part for part in parts if part.code == typed] or [part for part in parts if part.code == typed.lower()]
        if not parts and (field is None or field.open or field.linked) and re.fullmatch("[0-9A-Za-z]", typed):
            return [SubfieldChoice(typed, None, True)]
    else:
        words = fold(typed).split()
        parts = [p for p in parts if all(f" {word}" in f" {fold(p.label.en)} {fold(p.label.fr)}" for word in words)]
    return [SubfieldChoice(part.code, part, part.repeatable or part.code not in present) for part in parts]


def _is_offered(field: FieldSpec, spec: FormatSpec) -> bool:
    return not field.obsolete and spec.offers(field.extension) and field.tag not in (LEADER, *maintained_tags(spec))


def _subfield(hit: Hit, spec: FormatSpec) -> SubfieldSpec | None:
    found = [part.element for part in hit.parts]
    return next((part for part in offered_subfields(hit.field, spec) if part in found), None)
