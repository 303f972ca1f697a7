"""What probably follows from a record's heading and tracings. Unlike a repair, it is the cataloguer's call."""

import re
from collections.abc import Iterator
from pathlib import Path

import msgspec

from fieldspecs.editing.conventions import Dates, DerivedCode, Names, conventions
from fieldspecs.editing.names import direct_order, rotations
from fieldspecs.headings.display import comparison_key, display_text, main_heading
from fieldspecs.headings.indicators import likely_indicator
from fieldspecs.problem import AddField, AddSubfield, Overwrite, Repair, SetIndicator
from fieldspecs.record import Field, Record, Subfield, tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Messages

_say = Messages(Path(__file__).with_name("messages.yaml"))
_LIFE_DATES = re.compile(r"(?:(\d{3,4})(\??))?-(?:(\d{3,4})(\??))?[.,]? ?")


class Proposal(msgspec.Struct, frozen=True):
    key: str
    """The same for as long as the proposal stands."""
    repair: Repair
    is_routine: bool
    """It needs no judgement, so it can be taken with the others of its kind at once."""


def proposals(record: Record, spec: FormatSpec) -> list[Proposal]:
    if (heading := main_heading(record, spec)) is None:
        return []
    rules = conventions(spec.name)
    found = [proposal for code in rules.codes for proposal in _code(record, spec, code)]
    found += _indicators(record, spec, *heading)
    if rules.dates:
        found += _dates(record, rules.dates)
    if rules.names:
        found += _variants(record, spec, rules.names)
    return found


def _code(record: Record, spec: FormatSpec, rule: DerivedCode) -> Iterator[Proposal]:
    index = next((i for i, field in enumerate(record.fields) if field.tag == rule.tag), None)
    value = "" if index is None else record.fields[index].value or ""
    definition = spec.field(rule.tag)
    layout = definition.layout(value, record.leader) if definition else None
    if layout is None or len(value) != layout.length:
        return
    holds = any(_fits(field, rule.if_any) and not _fits(field, rule.unless) for field in record.fields)
    wanted = rule.then if holds else rule.otherwise
    position = next(position for position in layout.positions if position.start == rule.position)
    if value[rule.position] not in wanted and (meaning := position.codes.get(code := wanted[0])):
        label = _say("code", tag=rule.tag, position=position.name, label=position.label, code=code, meaning=meaning)
        edit = Overwrite(index, None, code, rule.position, rule.position + 1)
        yield Proposal(f"{rule.tag}/{position.name}", Repair(label, (edit,)), True)


def _indicators(record: Record, spec: FormatSpec, heading: Field, definition: FieldSpec) -> Iterator[Proposal]:
    """A template presets them, so they may be valid and still not suit what was typed."""
    pairs = ((definition.indicator1, heading.ind1), (definition.indicator2, heading.ind2))
    for number, (indicator, given) in enumerate(pairs, 1):
        value = likely_indicator(heading, number, record, spec)
        if indicator and value and value != given and {given, value} <= indicator.codes.keys():
            label = _say("indicator", tag=heading.tag, number=number, code=value, meaning=indicator.codes[value])
            edit = SetIndicator(record.fields.index(heading), number, value)
            yield Proposal(f"{heading.tag}/ind{number}", Repair(label, (edit,)), False)


def _fits(field: Field, patterns: tuple[str, ...]) -> bool:
    return any(tag_matches(pattern[:3], field.tag) and pattern[4:] in ("", field.ind1) for pattern in patterns)


def _own_name(record: Record, tag: str) -> Field | None:
    """The heading, unless a title or a subdivision makes it more than a person."""
    heading = record.first(tag)
    return None if heading is None or any(part.code in "tvxyz" for part in heading.subfields) else heading


def _dates(record: Record, rule: Dates) -> Iterator[Proposal]:
    heading = _own_name(record, rule.heading)
    is_person = heading is not None and heading.ind1 != "3"
    match = _LIFE_DATES.fullmatch(heading.first(rule.subfield) or "") if heading and is_person else None
    if match is None:
        return
    coded = [(index, field) for index, field in enumerate(record.fields) if field.tag == rule.tag]
    present = {part.code for _, field in coded for part in field.subfields}
    years = ((rule.birth, match[1], match[2]), (rule.death, match[3], match[4]))
    missing = [Subfield(code, year.zfill(4) + doubt) for code, year, doubt in years if year and code not in present]
    if not missing:
        return
    label = _say("field", tag=rule.tag, text=" ".join(f"${part.code} {part.value}" for part in missing))
    beside = next(((index, field) for index, field in coded if field.first(rule.source) == "edtf"), None)
    if beside is None:
        added = Field(rule.tag, subfields=(*missing, Subfield(rule.source, "edtf")))
        yield Proposal(rule.tag, Repair(label, (AddField(added),)), True)
    else:
        index, codes = beside[0], [part.code for part in beside[1].subfields]
        edits = (
            AddSubfield(index, part, 0 if part.code == rule.birth else codes.index(rule.source)) for part in missing
        )
        yield Proposal(rule.tag, Repair(label, tuple(edits)), True)


def _variants(record: Record, spec: FormatSpec, rule: Names) -> Iterator[Proposal]:
    heading, definition = _own_name(record, rule.heading), spec.field(rule.variant)
    if heading is None or definition is None:
        return
    entry = heading.first(rule.surname) or ""
    # MARC 21 ends a subfield with the comma that comes before the next.
    ending = "," if entry.endswith(",") else ""
    surname, _, forename = entry.removesuffix(",").partition(", ")
    if rule.forename:
        surname, forename = entry, heading.first(rule.forename) or ""
    if not (surname.strip() and forename.strip()):
        return
    rest = [
        part for part in heading.subfields if part.code not in (rule.surname, rule.forename) and part.code.isalpha()
    ]

    def inverted(surname: str, forename: str) -> Field:
        name = [Subfield(rule.surname, f"{surname}, {forename}{ending}")]
        if rule.forename:
            name = [Subfield(rule.surname, surname), Subfield(rule.forename, forename)]
        return Field(rule.variant, heading.ind1, heading.ind2, (*name, *rest))

    direct = (Subfield(rule.surname, direct_order(surname, forename) + ending), *rest)
    variants = [inverted(*form) for form in rotations(surname, forename)]
    variants.append(Field(rule.variant, rule.direct_order[0], rule.direct_order[1], direct))
    taken = {comparison_key(field, definition) for field in (heading, *record.tagged(rule.variant))}
    for variant in variants:
        if (key := comparison_key(variant, definition)) not in taken:
            label = _say("field", tag=rule.variant, text=display_text(variant, definition))
            yield Proposal(key, Repair(label, (AddField(variant),)), False)
