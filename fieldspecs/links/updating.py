"""Carry a changed heading into a link that exists. The heading and its number change, and nothing else."""

import re

from msgspec.structs import replace

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import comparison_key, display_text, main_heading, shape_of
from fieldspecs.headings.identifiers import number_keys
from fieldspecs.keys import naco_key
from fieldspecs.links import elements
from fieldspecs.links.numbers import (
    KOHA,
    issuer_of,
    issuers_of,
    known_numbers,
    koha_number,
    koha_numbers_in,
    with_koha_number,
    with_moved_koha_number,
    written_number,
)
from fieldspecs.links.pointers import Pointer, numbers_in, pointers_in
from fieldspecs.links.relations import is_earlier_form
from fieldspecs.links.rewriting import embedding, punctuated, with_copies, with_heading, with_number, with_term
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec

# Not the full stop of an initial, nor that of "Jr." or "Inc."
_STOP_BEFORE_TITLE = re.compile(r"(?<!\b[^\W\d])(?<!\b[JS]r)(?<!\bCo)(?<!\bInc)(?<!\bLtd)\.$")


def updated_record(
    record: Record, pointer: Pointer, spec: FormatSpec, target: Record, of: FormatSpec, former: Record
) -> Record:
    """`record` with one link brought from `former` to `target`. A work's new name reaches the 1XX of a 240."""
    field = updated_field(pointer, record.fields[pointer.index], spec, target, of, former)
    record = record.replacing(pointer.index, field)
    if pointer.name_index is None or (halves := _name_and_title(target, of)) is None:
        return record
    name = record.fields[pointer.name_index]
    renamed = with_heading(name, spec, halves[0], of, None, updating=replace(pointer, part=range(len(name.subfields))))
    definition = spec.field(name.tag)
    # A 1XX with a number says who is meant, whatever the work's record says.
    if definition is None or numbers_in(name, conventions(spec.name)) or koha_numbers_in(name, spec):
        return record
    is_same = comparison_key(renamed, definition) == comparison_key(name, definition)
    return record if is_same else record.replacing(pointer.name_index, renamed)


def updated_field(
    pointer: Pointer, field: Field, spec: FormatSpec, target: Record, of: FormatSpec, former: Record
) -> Field:
    """A link to part of a heading gains no number, since a number stands for the whole field."""
    field, is_whole = _updated(pointer, field, spec, target, of, former)
    if is_whole and pointer.term is None and (number := koha_number(target, of)):
        return with_koha_number(field, spec, number)
    return with_moved_koha_number(field, former, target)


def _updated(
    pointer: Pointer, field: Field, spec: FormatSpec, target: Record, of: FormatSpec, former: Record
) -> tuple[Field, bool]:
    """And whether the heading is all that the field says."""
    found = main_heading(target, of)
    if found is None:
        return field, False
    if pointer.element is not None:
        alone = elements.lifted(field, spec, pointer.element)
        for own in pointers_in(alone, spec)[:1]:
            # An element that is only a number stays so.
            if own.keys:
                alone, _ = _updated(own, alone, spec, target, of, former)
            elif (number := written_number(target, of)) != written_number(former, of):
                alone = with_number(alone, spec, None, number)
            field = elements.put_back(field, spec, pointer.element, alone)
        return field, False
    is_whole = pointer.part is None
    if pointer.term is not None:
        field, _ = with_term(field, conventions(spec.name), target, of, pointer.term)
    elif pointer.name_index is not None:
        if (halves := _name_and_title(target, of)) is None:
            return field, False
        title = replace(pointer, part=pointer.part or range(len(field.subfields)), kinds=("title",))
        field = with_heading(field, spec, halves[1], of, None, updating=title)
    elif pointer.part and pointer.is_written_out:
        field = _with_name(field, pointer.part, spec, target, of)
    else:
        field = with_heading(field, spec, target, of, former, updating=pointer)
        is_whole = is_whole and any(now.keys[:1] == (comparison_key(*found),) for now in pointers_in(field, spec))
    number = written_number(target, of)
    if all(pointer.field.subfields[at].code == KOHA for at in pointer.numbers):
        return with_number(field, spec, pointer.term, number) if is_whole else field, is_whole
    if number != written_number(former, of) and (is_whole or _names(pointer, former, of)):
        field = with_number(field, spec, pointer.term, number, _of_other_agencies(pointer, spec, of, former, target))
        if any(field.first(code) for code in conventions(spec.name).copies):
            field = with_copies(field, spec, target)
    return field, is_whole


def _of_other_agencies(pointer: Pointer, spec: FormatSpec, of: FormatSpec, *records: Record) -> list[str]:
    """The link's numbers, such as a VIAF's, that come from no agency that numbered these records."""
    if conventions(spec.name).number.leads:
        return []
    ours = {"", *(issuer for record in records for issuer in issuers_of(record, of))}
    known = {key for record in records for key in known_numbers(record, of)}
    values = [pointer.field.subfields[at].value for at in pointer.numbers]
    keys = {value: number_keys(value, of.name) for value in values}
    return [value for value, some in keys.items() if known.isdisjoint(some) and ours.isdisjoint(map(issuer_of, some))]


def with_dates_in_variants(record: Record, spec: FormatSpec, former: Record) -> Record:
    """The variants that had the dates of the former heading take those of the new one. An earlier form stays."""
    rules, headings = conventions(spec.name), [main_heading(each, spec) for each in (former, record)]
    old, new = ((found and found[1].kind == "person" and found[0].first(rules.dates)) or "" for found in headings)
    if not old or not new or naco_key(old) == naco_key(new):
        return record
    forms = [(at, field, spec.field(field.tag)) for at, field in enumerate(record.fields)]
    taken = {
        comparison_key(field, known) for _, field, known in forms if known and known.role in ("heading", "variant")
    }
    for index, field, definition in forms:
        if definition is None or definition.role != "variant" or is_earlier_form(field, rules.relations):
            continue
        parts = list(field.subfields)
        for at, part in enumerate(parts):
            if part.code == rules.dates and naco_key(part.value) == naco_key(old):
                value = punctuated(new.rstrip(" .,"), part.value, parts[at + 1 :], field, definition, rules)
                parts[at] = Subfield(part.code, value)
        if comparison_key(dated := field.with_subfields(parts), definition) not in taken:
            record = record.replacing(index, dated)
    return record


def _names(pointer: Pointer, record: Record, spec: FormatSpec) -> bool:
    """Whether the link has one of the record's numbers in `$0` or `$3`."""
    written = tuple(at for at in pointer.numbers if pointer.field.subfields[at].code != KOHA)
    return not known_numbers(record, spec).isdisjoint(replace(pointer, numbers=written).number_keys(spec.name))


def _with_name(field: Field, part: range, spec: FormatSpec, target: Record, of: FormatSpec) -> Field:
    """UNIMARC writes the name of a name and title in one subfield, or as an embedded field."""
    found, parts = main_heading(target, of), list(field.subfields)
    if found is None:
        return field
    heading, control = found[0], shape_of(found[1]).control
    if part.start and (mark := parts[part.start - 1]).code == conventions(spec.name).embedded:
        kept = [own for own in parts[part.start : part.stop] if own.code in control]
        leading = [own for own in kept if own == parts[part.start]]
        texts = [new for new in heading.subfields if new.code not in control]
        parts[part.start : part.stop] = [*leading, *texts, *kept[len(leading) :]]
        opening = embedding(heading.tag + heading.ind1 + heading.ind2, conventions(spec.name))
        if mark.value[:3] != opening.value[:3]:
            parts[part.start - 1] = opening
    else:
        parts[part.start] = Subfield(parts[part.start].code, display_text(*found))
    return field.with_subfields(parts)


def _name_and_title(work: Record, spec: FormatSpec) -> tuple[Record, Record] | None:
    """The two halves of a heading, each as a record of its own. None unless it is a name and title."""
    found, code = main_heading(work, spec), conventions(spec.name).building.title
    parts = [part for part in found[0].subfields if part.code not in shape_of(found[1]).control] if found else []
    at = next((at for at, part in enumerate(parts) if part.code == code), 0)
    if not found or not at:
        return None
    last = Subfield(parts[at - 1].code, _STOP_BEFORE_TITLE.sub("", parts[at - 1].value))
    name = found[0].with_subfields([*parts[: at - 1], last])
    title = Field("130", " ", "0", (Subfield("a", parts[at].value), *parts[at + 1 :]))
    return Record(work.leader, (name,)), Record(work.leader, (title,))
