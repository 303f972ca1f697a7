"""Write into a field a term that was looked up: its text, its identifier and its source."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import msgspec
from msgspec.structs import replace

from fieldspecs.headings.conventions import Section, conventions, decoded, is_authority
from fieldspecs.headings.display import main_heading, shape_of
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.vocabularies import Vocabulary, vocabulary_of
from fieldspecs.keys import naco_key
from fieldspecs.links.pointers import Pointer, link_role, names_source, wanted_by
from fieldspecs.links.rewriting import term_text, with_heading
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec, standard_format
from fieldspecs.text import read_yaml


class Term(msgspec.Struct, frozen=True, omit_defaults=True):
    text: str
    vocabulary: str = ""
    """MARC 21's code for it."""
    record: str = ""
    """The number or the address of its authority record."""
    entity: str = ""
    """The address of the thing itself, for a source that has no such record."""
    page: str = ""
    """Where a person reads about it."""
    heading: Field | None = None
    """In the authority format that the field links to. None when the source has only a label."""


class _Rules(Section, frozen=True):
    identifiers: dict[str, str]
    addressed: dict[str, str] = {}
    attributes: dict[str, dict[str, tuple[str, ...]]] = {}
    codes: dict[str, str] = {}


def term_of(record: Record, spec: FormatSpec) -> Term:
    source, number = vocabulary_of(record, spec.name).source, link_number(record, spec.name)
    # LC's names are coded like its subjects. Only their numbers tell them apart.
    source = "naf" if source == "lcsh" and number.startswith("(DLC)n") else source
    heading = main_heading(record, spec)
    return Term(
        term_text(record, spec), "" if source in ("none", "other") else source, number, heading=heading and heading[0]
    )


def attribute_kinds(tag: str, code: str, spec: FormatSpec) -> tuple[str, ...] | None:
    """For a subfield such as a place of birth, which is looked up but is no link."""
    return _attributes(tag, spec).get(code)


def kinds_taken(field: Field, code: str, spec: FormatSpec) -> tuple[str, ...] | None:
    """The kinds of term that can be written from this subfield: empty for any, and None when it takes no term."""
    if link_role(field.tag, spec) is None:
        return attribute_kinds(field.tag, code, spec)
    takes_one = code == "a" and (holds_terms(field.tag, spec) or _heading_tag(field, spec))
    return wanted_by(field, spec, Vocabulary()).kinds if takes_one else None


def holds_terms(tag: str, spec: FormatSpec) -> bool:
    """Whether a heading is written out in one subfield, rather than in its own subfields."""
    return bool(_term_codes(tag, spec))


def with_chosen(field: Field, at: int, term: Term, spec: FormatSpec, of: FormatSpec) -> list[Field]:
    """What stands in place of `field` once `term` is chosen in its subfield `at`. `of` is the format that it links to.

    A field has one source, so a term that does not share that of the others gets a field of its own.
    """
    if not holds_terms(field.tag, spec):
        return [_with_heading(field, term, spec, of)]
    parts, source = field.subfields, _source(term, spec)
    stale = identifiers_of(field, at, spec)
    written = [Subfield(parts[at].code, term.text), *_identifier(field.tag, term, spec)]
    if conventions(spec.name).number.leads:
        written.reverse()
    others = [index for index in term_indexes(field, spec) if index != at]
    if others and (field.first("2") or "").strip().lower() != source.lower():
        rest = (part for index, part in enumerate(parts) if index not in (at, *stale))
        return [field.with_subfields(rest), _with_source(field.with_subfields(written), source, spec)]
    places = {at: written, **{index: [] for index in stale}}
    if stale and any(at < other < stale[0] for other in others):
        # The identifiers come after all the terms, in the same order.
        places |= {at: written[:1], stale[0]: written[1:]}
    subfields = (new for index, part in enumerate(parts) for new in places.get(index, [part]))
    return [_with_source(field.with_subfields(subfields), source, spec)]


def term_indexes(field: Field, spec: FormatSpec) -> list[int]:
    codes = _term_codes(field.tag, spec)
    return [at for at, part in enumerate(field.subfields) if part.code in codes and part.value.strip()]


def identifiers_of(field: Field, at: int | None, spec: FormatSpec) -> list[int]:
    """The indexes of the numbers and addresses of the term at `at`, or of the field's heading.

    They go with the term of the same rank when there are as many, and otherwise with the term before them.
    """
    rules = _rules(spec)
    codes = {*rules.identifiers.values(), *rules.addressed.get(field.tag, "")}
    found = [index for index, part in enumerate(field.subfields) if part.code in codes]
    terms = sorted({*term_indexes(field, spec), at}) if at is not None else []
    if at is None or len(terms) < 2:
        return found
    rank = terms.index(at)
    if found and found[0] > terms[-1] and len(found) == len(terms):
        return [found[rank]]
    start, end = at if rank else -1, [*terms, len(field.subfields)][rank + 1]
    return [index for index in found if start < index < end]


def attribute_pointers(field: Field, spec: FormatSpec, index: int = 0) -> list[Pointer]:
    """The terms of a field such as 374, in the shape of links."""
    if not _attributes(field.tag, spec) or (definition := spec.field(field.tag)) is None:
        return []
    texts = {at: field.subfields[at].value for at in term_indexes(field, spec)}
    return [
        Pointer(index, field, definition, "term", "term", (naco_key(text),), (text,), (), at)
        for at, text in texts.items()
    ]


def _with_heading(field: Field, term: Term, spec: FormatSpec, of: FormatSpec) -> Field:
    heading, rules = term.heading or _label_as_heading(field, term.text, spec, of), conventions(spec.name)
    field = with_heading(field, spec, Record("", (heading,)), of, None)
    stale, identifier = identifiers_of(field, None, spec), _identifier(field.tag, term, spec)
    parts = [part for at, part in enumerate(field.subfields) if at not in stale and part.code != rules.source.subfield]
    control = shape_of(spec.field(field.tag)).control - {rules.embedded}
    place = next((at for at, part in enumerate(parts) if rules.number.leads and part.code not in control), len(parts))
    field, source = field.with_subfields([*parts[:place], *identifier, *parts[place:]]), _source(term, spec)
    definition, coding = spec.field(field.tag), rules.source
    if definition and definition.indicator2 and coding.indicator and names_source(field.tag, rules):
        coded = [code for code, name in coding.indicator.items() if name == rules.synonyms.get(source, source)]
        if coded and coded[0] in definition.indicator2.codes:
            return replace(field, ind2=coded[0])
        field = replace(field, ind2=coding.named_by)
    return _with_source(field, source, spec)


def _label_as_heading(field: Field, text: str, spec: FormatSpec, of: FormatSpec) -> Field:
    """Of the field's own kind. A person's name is in direct order until the cataloguer inverts it."""
    kind = next(iter(wanted_by(field, spec, Vocabulary()).kinds), "")
    tag = _heading_tag(field, spec)
    definition = of.field(tag)
    code = "a" if definition is None or "a" in definition.subfields else next(iter(definition.subfields))
    ind1, ind2 = field.ind1, field.ind2
    if kind == "person" and definition:
        ind1, ind2 = ("0", " ") if definition.indicator1 and "0" in definition.indicator1.codes else (" ", "0")
    return Field(tag, ind1, ind2, (Subfield(code, text),))


def _heading_tag(field: Field, spec: FormatSpec) -> str:
    """That of the heading which this field would copy. Empty when there is none."""
    of = standard_format(conventions(spec.name).links_to)
    if is_authority(spec.name) or not conventions(spec.name).elements.tags:
        return of.outline.blocks["heading"][0] + field.tag[1:]
    # UNIMARC's bibliographic tags do not end like those of its headings.
    kind = next(iter(wanted_by(field, spec, Vocabulary()).kinds), None)
    return min((tag for tag, each in of.fields.items() if (each.role, each.kind) == ("heading", kind)), default="")


def _identifier(tag: str, term: Term, spec: FormatSpec) -> Sequence[Subfield]:
    rules, definition = _rules(spec), spec.field(tag)
    code, value = rules.identifiers["record" if term.record else "entity"], term.record or term.entity
    if definition and rules.addressed.get(tag) in definition.subfields and "://" in value:
        code, value = rules.addressed[tag], term.page or value
    return [Subfield(code, value)] if value and definition and code in definition.subfields else []


def _source(term: Term, spec: FormatSpec) -> str:
    return _rules(spec).codes.get(term.vocabulary, term.vocabulary)


def _with_source(field: Field, source: str, spec: FormatSpec) -> Field:
    code, definition = conventions(spec.name).source.subfield, spec.field(field.tag)
    named = [Subfield(code, source)] if source and definition and code in definition.subfields else []
    return field.with_subfields([*field.without(code).subfields, *named])


def _term_codes(tag: str, spec: FormatSpec) -> set[str]:
    linked = conventions(spec.name).terms.get(tag)
    return {linked.term} if linked else set(_attributes(tag, spec))


def _attributes(tag: str, spec: FormatSpec) -> dict[str, tuple[str, ...]]:
    return _rules(spec).attributes.get(tag, {})


def _rules(spec: FormatSpec) -> _Rules:
    return _table()[conventions(spec.name).links_to]


@cache
def _table() -> dict[str, _Rules]:
    return decoded(read_yaml(Path(__file__).with_suffix(".yaml")), dict[str, _Rules])
