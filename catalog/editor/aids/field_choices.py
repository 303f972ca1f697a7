"""Find a field to add, by its tag or by its name in either language."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from fieldspecs.keys import fold
from fieldspecs.record import LEADER
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec, is_local_tag
from fieldspecs.stamps import maintained_tags

_MOST_CHOICES = 30


@dataclass
class FieldChoice:
    tag: str
    definition: FieldSpec | None
    is_available: bool


def matching_fields(spec: FormatSpec, query: str, present: Collection[str]) -> list[FieldChoice]:
    """Fields that can be added come before those that the record already has and may not repeat."""
    query = query.strip()
    if spec.field(query) is None and is_local_tag(query):
        return [FieldChoice(query, None, True)]
    exact = spec.field(query)
    words = fold(query).split()
    found = [exact] if exact else [field for field, names in _offered(spec) if all(f" {w}" in names for w in words)]
    has_heading = any(map(spec.is_heading, present))

    def is_available(field: FieldSpec) -> bool:
        if field.tag in (LEADER, "005"):
            return False
        return field.repeatable or not (field.tag in present or (field.role == "heading" and has_heading))

    choices = [FieldChoice(field.tag, field, is_available(field)) for field in found]
    return sorted(choices, key=lambda choice: not choice.is_available)[:_MOST_CHOICES]


@lru_cache(maxsize=8)
def _offered(spec: FormatSpec) -> list[tuple[FieldSpec, str]]:
    return [
        (field, f" {tag} {fold(field.label.en)} {fold(field.label.fr)}")
        for tag, field in spec.fields.items()
        if not field.obsolete and spec.offers(field.extension) and tag not in (LEADER, *maintained_tags(spec))
    ]
