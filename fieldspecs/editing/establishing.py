"""Make the authority record for a heading that is in use."""

import re
from collections.abc import Mapping
from functools import cache

from msgspec.structs import replace

from fieldspecs.editing.proposals import proposals
from fieldspecs.headings.conventions import Place, Section, conventions, decoded, is_authority
from fieldspecs.headings.display import display_text, heading_text, main_heading, shape_of
from fieldspecs.headings.places import with_value
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.links import building, elements
from fieldspecs.links.pointers import Pointer, head, names_source
from fieldspecs.record import Field, Record, Subfield, tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import DEFINITIONS, FormatSpec
from fieldspecs.spec.templates import new_record
from fieldspecs.text import read_yaml
from fieldspecs.validation.repairs import apply_repairs

# A full stop that ends an initial, an abbreviation or an ellipsis is part of the heading.
_OWN_STOP = re.compile(r"(?:\b[^\W\d_][\u0300-\u036f]*|\b(?:Bros|Co|Corp|Dept|Inc|Jr|Ltd|Mrs?|Sr|cent|etc)|\.\.)\.$")


class Code(Section, frozen=True):
    place: Place
    code: str


class Rules(Section, frozen=True):
    """An authority format's `establishing.yaml`."""

    source_note: str
    """The tag that cites a work in `$a`, and says what was found there in `$b`."""
    provisional: Code
    cited: list[list[Place]]
    """The parts of a citation, each from the first of its places that a bibliographic record fills."""
    other_vocabulary: str = ""
    """The code for a thesaurus that has none of its own."""
    series_tags: tuple[str, ...] = ()
    series: tuple[Code, ...] = ()
    """What is coded when the heading comes from a field with one of the `series_tags`."""


@cache
def _rules(format_name: str) -> Rules:
    return decoded(read_yaml(DEFINITIONS / format_name / "establishing.yaml"), Rules)


def used_heading(pointer: Pointer, record: Record, spec: FormatSpec) -> tuple[Field, FieldSpec]:
    """A link's heading as a field of its own, with only the subfields of its text, and that field's definition."""
    field = pointer.field
    if pointer.role == "term":
        first, *others = pointer.text.split("--")
        parts = (Subfield("a", first), *(Subfield("x", other) for other in others))
        return Field(field.tag, subfields=parts), pointer.definition
    if pointer.element is not None:
        field = elements.lifted(field, spec, pointer.element)
    elif pointer.part is not None:
        field = head(field, pointer.part.stop)
    if pointer.name_index is not None:
        field = building.joined(record.fields[pointer.name_index], field, spec)
        field = replace(field, tag=f"7{field.tag[1:]}", ind2=" ")
    definition = spec.field(field.tag) or pointer.definition
    control = shape_of(definition).control
    return field.with_subfields(part for part in field.subfields if part.code not in control), definition


def established(
    pointer: Pointer,
    record: Record,
    spec: FormatSpec,
    authority: FormatSpec,
    kind: str,
    vocabulary: Vocabulary,
    library: Mapping[str, str],
    *,
    subdivided: bool = True,
) -> Record | None:
    """For a link of `record`. `library` fills the template. None if no template takes the heading as it is coded."""
    used, definition = used_heading(pointer, record, spec)
    if not subdivided:
        codes = shape_of(definition).subdivisions
        used = head(used, next((at for at, part in enumerate(used.subfields) if at and part.code in codes), 9999))
    parts = [Subfield(part.code, part.value.strip()) for part in used.subfields if part.value.strip()]
    if pointer.name_index is not None:
        parts = _stopped_before_title(parts)
    values = {**library, "language": vocabulary.language}
    blanks = (new_record(authority, name, **values) for name in authority.templates)
    fitting = [
        (blank, *found)
        for blank in blanks
        if (found := main_heading(blank, authority)) and found[1].kind == kind
        if {part.code for part in parts} <= found[1].subfields.keys()
    ]
    if not parts or not fitting:
        return None
    blank, empty, own = min(
        fitting, key=lambda each: (each[1].ind1 != used.ind1, _has_title(each[1]) != _has_title(used))
    )
    parts[-1] = Subfield(parts[-1].code, _unpunctuated(parts[-1].value))
    ind1, ind2 = (_indicator(number, used, definition, spec, empty, own) for number in (1, 2))
    heading = Field(empty.tag, ind1, ind2, tuple(parts))
    result = _in_vocabulary(_filled_only(blank).with_field(heading), authority, vocabulary.source)
    rules = _rules(authority.name)
    if any(tag_matches(pattern, pointer.field.tag) for pattern in rules.series_tags):
        for each in rules.series:
            result = with_value(result, each.place, each.code)
    if citation := _citation(record, spec, rules):
        note = (Subfield("a", citation), Subfield("b", f"({display_text(heading, own)})"))
        result = result.with_field(Field(rules.source_note, subfields=note))
    # The variants come first, since some codes follow from them.
    for is_routine in (False, True):
        due = [each.repair for each in proposals(result, authority) if each.is_routine == is_routine]
        result = apply_repairs(result, due)
    return result


def provisional(record: Record, spec: FormatSpec) -> Record:
    coded = _rules(spec.name).provisional
    return with_value(record, coded.place, coded.code)


def _has_title(field: Field) -> bool:
    return field.first("t") is not None


def _stopped_before_title(parts: list[Subfield]) -> list[Subfield]:
    """A 1XX may end with no full stop, or with the comma of a relator, which will not do before a title."""
    end = next((at for at, part in enumerate(parts) if part.code == "t"), 0) - 1
    if end < 0:
        return parts
    name = parts[end].value.rstrip(" ,")
    stop = "" if name.endswith((".", "-", "?", "!")) else "."
    return [*parts[:end], Subfield(parts[end].code, name + stop), *parts[end + 1 :]]


def _unpunctuated(text: str) -> str:
    """Without the mark that its place in a field called for."""
    text = text.rstrip(" ,;:/=")
    return text if _OWN_STOP.search(text) else text.removesuffix(".")


def _indicator(number: int, used: Field, given: FieldSpec, spec: FormatSpec, empty: Field, own: FieldSpec) -> str:
    theirs, value, mine, default = (
        (given.indicator1, used.ind1, own.indicator1, empty.ind1)
        if number == 1
        else (given.indicator2, used.ind2, own.indicator2, empty.ind2)
    )
    if mine is None or not mine.in_use:
        return default
    if mine.nonfiling:
        return str(shape_of(given).skipped(used))
    rules = conventions(spec.name)
    names_thesaurus = number == 2 and rules.source.indicator and names_source(used.tag, rules)
    is_same = theirs and theirs.in_use and not theirs.nonfiling and not names_thesaurus
    return value if is_same and value in mine.codes and not mine.codes[value].obsolete else default


def _filled_only(blank: Record) -> Record:
    """A template's fields that wait for text are dropped, with any code that they hold already."""
    kept = (field for field in blank.fields if all(part.value for part in field.subfields))
    return Record(blank.leader, tuple(kept))


def _in_vocabulary(record: Record, spec: FormatSpec, source: str) -> Record:
    coding = conventions(spec.name).vocabulary
    code = next((code for code, name in coding.codes.items() if name == source), None)
    if source and coding.coded:
        record = with_value(record, coding.coded, code or _rules(spec.name).other_vocabulary)
    return with_value(record, coding.named, source) if source and coding.named and not code else record


def _citation(record: Record, spec: FormatSpec, rules: Rules) -> str:
    if is_authority(spec.name):
        return heading_text(record, spec)
    parts = (next((text for place in places if (text := place.read(record).strip())), "") for places in rules.cited)
    return ", ".join(_unpunctuated(part) for part in parts if part).replace("\x98", "").replace("\x9c", "")
