"""What a record's fields say of other records. Finding those records is the catalogue's work."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

import msgspec

from fieldspecs.headings.conventions import Conventions, conventions
from fieldspecs.headings.display import KEY_LENGTH, comparison_key, display_text, shape_of
from fieldspecs.headings.identifiers import number_keys
from fieldspecs.headings.vocabularies import Vocabulary, named_vocabulary
from fieldspecs.keys import naco_key
from fieldspecs.links.relations import relation_of
from fieldspecs.record import Field, Record, tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

LinkRole = Literal["related", "equivalent", "access_point", "term"]
_LINK_ROLES: dict[str | None, LinkRole] = {role: role for role in get_args(LinkRole)}


class Pointer(msgspec.Struct, frozen=True):
    """One link, as its field states it."""

    index: int
    """Of the field in its record."""
    field: Field
    definition: FieldSpec
    role: LinkRole
    relation: str
    """What the other record is to this one: `broader`, `narrower`, `earlier`, `later`, or else the role."""
    keys: tuple[str, ...]
    """The comparison keys of what may be the heading, longest first: an access point may add subdivisions to one."""
    numbers: tuple[int, ...]
    """Indexes of the subfields that give the other record's number."""
    term: int | None = None
    """In a field of terms, such as 386, the index of this link's subfield."""

    @property
    def text(self) -> str:
        if self.term is not None:
            return self.field.subfields[self.term].value
        return display_text(self.field, self.definition)

    def number_keys(self, target_format: str) -> list[str]:
        return [key for index in self.numbers for key in number_keys(self.field.subfields[index].value, target_format)]


class Wanted(NamedTuple):
    """The headings that a field can take."""

    format: str
    kinds: tuple[str, ...]
    """Empty for any."""
    vocabulary: Vocabulary


class _Roles(dict[str, str | None]):
    """The role of each tag, worked out once: an import asks for it of every field."""

    def __init__(self, spec: FormatSpec) -> None:
        self.spec = spec

    def __missing__(self, tag: str) -> str | None:
        if (definition := self.spec.field(tag)) is None:
            return None
        other = "linked" if definition.linked else "term" if tag in conventions(self.spec.name).terms else None
        role = self[tag] = definition.role or other
        return role


@lru_cache(maxsize=32)
def roles_of(spec: FormatSpec) -> Mapping[str, str | None]:
    """By any tag: its definition's role, or `term` for a field of terms, or `linked` for an 880."""
    return _Roles(spec)


def link_role(tag: str, spec: FormatSpec) -> LinkRole | None:
    """How a field points to another record; None when it does not."""
    return _LINK_ROLES.get(roles_of(spec)[tag])


def pointers(record: Record, spec: FormatSpec) -> list[Pointer]:
    roles = roles_of(spec)
    return [
        pointer
        for index, field in enumerate(record.fields)
        if roles[field.tag] in _LINK_ROLES
        for pointer in pointers_in(field, spec, index)
    ]


def pointers_in(field: Field, spec: FormatSpec, index: int = 0) -> list[Pointer]:
    """None for a field that is no link, is still empty or only states a value; several for a field of several terms."""
    role, definition = link_role(field.tag, spec), spec.field(field.tag)
    if role is None or definition is None:
        return []
    rules = conventions(spec.name)
    code = rules.number.subfield
    numbers = tuple([at for at, part in enumerate(field.subfields) if part.code == code and part.value.strip()])
    if not numbers and (mark := rules.relations.literal.get(field.tag)) and field.first(mark):
        return []
    if role == "term":
        return list(_term_pointers(field, definition, index, numbers, rules))
    if role == "access_point":
        heads = (head(field, end) for end in reversed(heading_ends(field, definition, rules)))
        keys = tuple(filter(None, (comparison_key(part, definition) for part in heads)))
    else:
        keys = (key,) if (key := comparison_key(field, definition)) else ()
    relation = relation_of(field, rules.relations) if role == "related" else role
    return [Pointer(index, field, definition, role, relation, keys, numbers)] if keys or numbers else []


def wanted_by(field: Field, spec: FormatSpec, own: Vocabulary) -> Wanted:
    """`own` is the vocabulary of the record that holds the field."""
    rules, definition = conventions(spec.name), spec.field(field.tag)
    if field.tag in rules.terms:
        vocabulary = named_vocabulary(field, spec.name, by_indicator=False)
        return Wanted(rules.links_to, rules.terms[field.tag].kinds, vocabulary)
    vocabulary = named_vocabulary(field, spec.name, by_indicator=names_source(field.tag, rules))
    if definition and definition.role == "related":
        vocabulary = Vocabulary(vocabulary.source or own.source, own.language)
    return Wanted(rules.links_to, (definition.kind,) if definition and definition.kind else (), vocabulary)


def names_source(tag: str, rules: Conventions) -> bool:
    return any(tag_matches(pattern, tag) for pattern in rules.source.tags)


def heading_ends(field: Field, definition: FieldSpec, rules: Conventions) -> list[int]:
    """The indexes at which a heading may end: before a title, before each subdivision, and with the field."""
    shape = shape_of(definition)
    texts = [(at, part.code) for at, part in enumerate(field.subfields) if part.code not in shape.control]
    return [at for at, code in texts[1:] if code in shape.subdivisions or code == rules.title] + [len(field.subfields)]


def head(field: Field, end: int) -> Field:
    return Field(field.tag, field.ind1, field.ind2, field.subfields[:end])


def _term_pointers(
    field: Field, definition: FieldSpec, index: int, numbers: tuple[int, ...], rules: Conventions
) -> Iterator[Pointer]:
    """A number goes with the term of the same rank when each has one, and otherwise with the term before it."""
    code = rules.terms[field.tag].term
    terms = [at for at, part in enumerate(field.subfields) if part.code == code]
    for rank, at in enumerate(terms):
        if len(numbers) == len(terms):
            own = numbers[rank : rank + 1]
        else:
            start, end = at if rank else -1, [*terms, len(field.subfields)][rank + 1]
            own = tuple(number for number in numbers if start < number < end)
        key = naco_key(field.subfields[at].value, keep_comma=True)
        if key or own:
            yield Pointer(index, field, definition, "term", "term", (f"‡a{key}"[:KEY_LENGTH],) if key else (), own, at)
