"""What a record's fields say of other records. Finding those records is the catalogue's work."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

import msgspec
from msgspec.structs import replace

from fieldspecs.headings.conventions import Conventions, conventions, is_authority
from fieldspecs.headings.display import KEY_LENGTH, comparison_key, display_text, shape_of
from fieldspecs.headings.identifiers import number_keys
from fieldspecs.headings.vocabularies import Vocabulary, named_vocabulary
from fieldspecs.keys import naco_key
from fieldspecs.links import building, elements
from fieldspecs.links.numbers import KOHA, koha_key, koha_numbers_in
from fieldspecs.links.relations import designated_relation, is_earlier_form, relation_of
from fieldspecs.record import Field, Record, tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

LinkRole = Literal["related", "equivalent", "access_point", "term"]
_LINK_ROLES: dict[str | None, LinkRole] = {role: role for role in get_args(LinkRole)}


class Pointer(msgspec.Struct, frozen=True, gc=False):
    """One link, as its field states it."""

    index: int
    """Of the field in its record."""
    field: Field
    definition: FieldSpec
    role: LinkRole | Literal["base"]
    """`base`: the field's heading is built on the other one, as a name and title is on the name."""
    relation: str
    """What the other record is to this one: `broader`, `narrower`, `earlier`, `later`, or else the role."""
    keys: tuple[str, ...]
    """The comparison keys of what may be the heading, longest first: an access point may add subdivisions to one."""
    texts: tuple[str, ...]
    """What each of the keys stands for, as it is spelled."""
    numbers: tuple[int, ...]
    """Indexes of the subfields that give the other record's number."""
    term: int | None = None
    """In a field of terms, such as 386, the index of this link's subfield. Likewise for a linked subdivision."""
    part: range | None = None
    """For a base, the indexes of the subfields that hold it."""
    kinds: tuple[str, ...] = ()
    """The kinds of heading that it can be, when the field's tag does not tell."""
    is_written_out: bool = False
    """The heading is not in its own subfields, so only its words can be compared."""
    name_index: int | None = None
    """For a 240, the index of the 1XX that its heading starts with."""
    element: range | None = None
    """In a subject string that has several links, the indexes of this one's subfields."""

    @property
    def text(self) -> str:
        if self.element is not None:
            return self.texts[0] if self.texts else self.field.subfields[self.numbers[0]].value
        if self.term is not None:
            return self.field.subfields[self.term].value
        return display_text(self.field, self.definition)

    def number_keys(self, target_format: str) -> list[str]:
        keys: list[str] = []
        for index in self.numbers:
            part = self.field.subfields[index]
            keys += [koha_key(part.value)] if part.code == KOHA else number_keys(part.value, target_format)
        return keys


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
    """In field order. A field's own link comes before those to the headings that it is built on, longest first."""
    roles, rules = roles_of(spec), conventions(spec.name)
    found: list[Pointer] = []
    for index, field in enumerate(record.fields):
        role = roles[field.tag]
        if role is None:
            if field.tag == rules.building.title_field:
                found += _title_pointers(record, spec, index)
        elif role in _LINK_ROLES:
            if field.tag in rules.relations.own_forms and _is_own_form(field, record, rules):
                continue
            found += (own := pointers_in(field, spec, index))
            if own and role != "term" and len(field.subfields) > 1:
                if own[0].element is None:
                    found += _base_pointers(field, spec, index, rules)
                else:
                    first = head(field, elements.elements_of(field, spec)[0].stop)
                    found += [replace(base, field=field) for base in _base_pointers(first, spec, index, rules)]
        elif len(field.subfields) > 1 and role in ("heading", "variant") and is_authority(spec.name):
            bases = _base_pointers(field, spec, index, rules)
            found += () if bases and role == "variant" and is_earlier_form(field, rules.relations) else bases
    return found


def pointers_in(field: Field, spec: FormatSpec, index: int = 0) -> list[Pointer]:
    """None for a field that is no link, is still empty or only states a value; several for a field of several terms."""
    role, definition = link_role(field.tag, spec), spec.field(field.tag)
    if role is None or definition is None:
        return []
    rules = conventions(spec.name)
    numbers = numbers_in(field, rules)
    if not numbers and (mark := rules.relations.literal.get(field.tag)) and field.first(mark):
        return []
    if role == "term":
        return list(_term_pointers(field, definition, index, numbers, rules))
    if numbers and rules.elements.tags and len(parts := elements.elements_of(field, spec)) > 1:
        return list(_element_pointers(field, spec, definition, index, parts))
    numbers += koha_numbers_in(field, spec)
    ends = reversed(heading_ends(field, definition, rules)) if role == "access_point" else ()
    keys, texts = _spelled([head(field, end) for end in ends] or [field], definition)
    relation = relation_of(field, rules.relations) if role == "related" else role
    if role == "equivalent":
        # A 5XX needs a heading, so a broader term that is known by its URI alone stands in a 7XX.
        relation = designated_relation(field, rules.relations) or role
    return [Pointer(index, field, definition, role, relation, keys, texts, numbers)] if keys or numbers else []


def numbers_in(field: Field, rules: Conventions) -> tuple[int, ...]:
    code = rules.number.subfield
    return tuple([at for at, part in enumerate(field.subfields) if part.code == code and part.value.strip()])


def wanted_by(field: Field, spec: FormatSpec, own: Vocabulary) -> Wanted:
    """`own` is the vocabulary of the record that holds the field."""
    rules, definition = conventions(spec.name), spec.field(field.tag)
    if field.tag in rules.terms:
        vocabulary = named_vocabulary(field, spec.name, by_indicator=False)
        return Wanted(rules.links_to, rules.terms[field.tag].kinds, vocabulary)
    vocabulary = named_vocabulary(field, spec.name, by_indicator=names_source(field.tag, rules))
    if definition and definition.role in ("related", "heading", "variant"):
        vocabulary = Vocabulary(vocabulary.source or own.source, own.language)
    return Wanted(rules.links_to, building.kinds_of(field, definition, rules), vocabulary)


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
        keys, texts = _written_out(field.subfields[at].value)
        if keys or own:
            yield Pointer(index, field, definition, "term", "term", keys, texts, own, at, is_written_out=True)


def _element_pointers(
    field: Field, spec: FormatSpec, definition: FieldSpec, index: int, parts: list[range]
) -> Iterator[Pointer]:
    for element in parts:
        alone = elements.lifted(field, spec, element)
        for own in pointers_in(alone, spec, index)[:1]:
            yield replace(
                own,
                field=field,
                definition=definition,
                # Nothing says which element a `$9` is for.
                numbers=tuple(element.start + at for at in own.numbers if alone.subfields[at].code != KOHA),
                term=(elements.first_text(field, spec, element) or element.start) if element.start else None,
                kinds=building.kinds_of(alone, own.definition, conventions(spec.name)),
                element=element,
            )


def _spelled(headings: list[Field], definition: FieldSpec) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Their keys, and their texts."""
    keys: tuple[str, ...] = ()
    texts: tuple[str, ...] = ()
    for heading in headings:
        if key := comparison_key(heading, definition):
            keys, texts = (*keys, key), (*texts, display_text(heading, definition))
    return keys, texts


def _written_out(text: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    key = naco_key(text, keep_comma=True)
    return ((f"‡a{key}"[:KEY_LENGTH],), (text,)) if key else ((), ())


def _is_own_form(field: Field, record: Record, rules: Conventions) -> bool:
    """The 781 of a place only says how to write that place as a subdivision."""
    return not numbers_in(field, rules) and record.first(f"1{field.tag[1:]}") is None


def _base_pointers(field: Field, spec: FormatSpec, index: int, rules: Conventions) -> list[Pointer]:
    definition = spec.field(field.tag)
    if definition is None or definition.kind is None:
        return []
    found = []
    also = (definition.kind, other) if (other := rules.building.also.get(definition.kind)) else ()
    for end in reversed(building.base_ends(field, definition, rules)):
        keys, texts = _spelled([head(field, end)], definition)
        if keys:
            found.append(Pointer(index, field, definition, "base", "base", keys, texts, (), None, range(end), also))
    if kinds := rules.building.written_names:
        part, text = building.written_name(field, definition, spec)
        keys, texts = _written_out(text)
        if keys:
            # In a heading, the number is the name's. In a tracing it is that of the whole.
            numbers = numbers_in(field, rules) if definition.role == "heading" else ()
            found.append(
                Pointer(index, field, definition, "base", "base", keys, texts, numbers, None, part, kinds, True)
            )
    return found


def _title_pointers(record: Record, spec: FormatSpec, index: int) -> Iterator[Pointer]:
    """A 240 names a work together with the 1XX, which has a link of its own to the name."""
    field, rules = record.fields[index], conventions(spec.name)
    definition = spec.field(field.tag)
    at = next((at for at, name in enumerate(record.fields) if name.tag[:1] == "1" and link_role(name.tag, spec)), None)
    # The added entry of the same kind defines the subfields of a name and those of a title.
    whole = None if at is None else spec.field(f"7{record.fields[at].tag[1:]}")
    if at is None or definition is None or whole is None or whole.kind in (None, "title") or not field.first("a"):
        return
    ends = [*building.base_ends(field, definition, rules, "title"), len(field.subfields)]
    for end in reversed(ends):
        keys, texts = _spelled([building.joined(record.fields[at], head(field, end), spec)], whole)
        pointer = Pointer(index, field, definition, "base", "base", keys, texts, (), None, range(end))
        if end == ends[-1]:
            numbers = numbers_in(field, rules) + koha_numbers_in(field, spec)
            pointer = Pointer(index, field, definition, "access_point", "access_point", keys, texts, numbers)
        yield replace(pointer, kinds=(whole.kind or "",), name_index=at)
