"""Check a field's shape: its tag, its indicators and the sequence of its subfield codes, whatever their values."""

import re

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.indicators import likely_indicator
from fieldspecs.problem import Remove, Repair, SetIndicator
from fieldspecs.record import LEADER, Field, is_control_tag
from fieldspecs.spec.elements import FieldSpec, IndicatorSpec, SubfieldSpec
from fieldspecs.spec.formats import is_local_tag
from fieldspecs.validation.positions import BLANK_STAND_INS
from fieldspecs.validation.report import Report, gravity_of, listed, offer, quoted, say

LOCAL_SUBFIELD = "9"

_is_tag = re.compile(r"[0-9A-Za-z]{3}").fullmatch
_is_indicator = re.compile(r"[ -~]").fullmatch
_is_code = re.compile(r"[!-#%-~]").fullmatch  # A dollar sign could not be told from the delimiter in text forms.


def check_shape(report: Report, index: int, field: Field) -> FieldSpec | None:
    """Returns the definition that the field's values answer to, if any."""
    definition = _check_tag(report, index, field)
    if field.value is not None:
        return definition
    if not field.subfields:
        report.at(index).error("emptyField", offer("repair.removeField", Remove(index)))
    for number, value in enumerate((field.ind1, field.ind2), 1):
        if not _is_indicator(value):
            place = report.at(index, position=f"ind{number}")
            repair = _setting(index, number, _only_indicator(definition, number))
            place.add(
                "invalidIndicator.character", "unwritable", repair, which=say(f"ind{number}"), value=quoted(value)
            )
        elif definition and not definition.linked:
            _check_indicator(report, index, definition, number, value)
    for position, subfield in enumerate(field.subfields):
        if not _is_code(subfield.code):
            report.at(index, position).add("invalidSubfieldCode", "unwritable", value=quoted(subfield.code))
    if definition and field.subfields:
        _check_subfields(report, index, field, definition)
    return definition


def subfield_definition(report: Report, field: Field, definition: FieldSpec, code: str) -> SubfieldSpec | None:
    """An 880 keeps its own `$6`, even when its partner takes none."""
    found = definition.subfields.get(code)
    if found is None and code == "6" and (own := report.spec.field(field.tag)):
        return own.subfields.get(code)
    return found


def _check_tag(report: Report, index: int, field: Field) -> FieldSpec | None:
    place = report.at(index)
    if not _is_tag(field.tag) or field.tag == LEADER:
        place.add("invalidTag", "unwritable", value=quoted(field.tag))
        return None
    if is_control_tag(field.tag):
        if field.value is None or field.subfields or field.ind1 + field.ind2 != "  ":
            place.add("wrongFieldKind.control", "unwritable")
            return None
    elif field.value is not None:
        place.add("wrongFieldKind.data", "unwritable")
        return None
    own = report.spec.field(field.tag)
    if own is None:
        if not is_local_tag(field.tag):
            place.error("undefinedField", format=report.spec.outline.short_label)
        return None
    if own.obsolete:
        place.warning("deprecatedField", label=own.label)
    definition = report.spec.definition_of(field) or own
    return definition if definition.subfields else own


def _indicator(definition: FieldSpec, number: int) -> IndicatorSpec | None:
    return definition.indicator1 if number == 1 else definition.indicator2


def _choices(indicator: IndicatorSpec | None) -> list[str]:
    if indicator is None or not indicator.in_use:
        return [" "]
    return [code for code, meaning in indicator.codes.items() if not meaning.obsolete]


def _only_indicator(definition: FieldSpec | None, number: int) -> str | None:
    """The value of an indicator that can have no other."""
    if definition is None or definition.linked or definition.unverified:
        return None
    indicator = _indicator(definition, number)
    choices = _choices(indicator)
    return choices[0] if len(choices) == 1 and not (indicator and (indicator.open or indicator.unverified)) else None


def _setting(index: int, number: int, correction: str | None) -> Repair | None:
    if correction is None:
        return None
    label = "repair.blank" if correction == " " else "repair.write"
    return offer(label, SetIndicator(index, number, correction), value=quoted(correction))


def _swap(report: Report, index: int, definition: FieldSpec) -> Repair | None:
    """When each is wrong where it is and right in the other's place, as a bibliographic 130 is in an authority."""
    field = report.record.fields[index]
    first, second = _choices(definition.indicator1), _choices(definition.indicator2)
    if field.ind1 in first or field.ind2 in second or field.ind2 not in first or field.ind1 not in second:
        return None
    # In `100 #0 $aRoy, Zoé`, the 0 is no misplaced code for a forename.
    for number, swapped in ((1, field.ind2), (2, field.ind1)):
        if likely_indicator(field, number, report.record, report.spec) not in (None, swapped):
            return None
    return offer("repair.swap", SetIndicator(index, 1, field.ind2), SetIndicator(index, 2, field.ind1))


def _check_indicator(report: Report, index: int, definition: FieldSpec, number: int, value: str) -> None:
    indicator = _indicator(definition, number)
    choices = _choices(indicator)
    if value in choices:
        return
    place = report.at(index, position=f"ind{number}")
    correction = " " if value in BLANK_STAND_INS and " " in choices else _only_indicator(definition, number)
    repair = _swap(report, index, definition) or _setting(index, number, correction)
    values = {"which": say(f"ind{number}"), "value": quoted(value.replace(" ", "#")), "choices": listed(choices)}
    certain = not (definition.unverified or (indicator and (indicator.unverified or indicator.open)))
    if indicator and value in indicator.codes:
        place.warning("deprecatedCode.indicator", repair, **values)
    elif value == "#" and " " in choices:
        place.warning("blankStandIn.indicator", repair, **values)
    elif indicator is None or not indicator.in_use:
        place.add("invalidIndicator.undefined", gravity_of(certain), repair, **values)
    else:
        place.add("invalidIndicator", gravity_of(certain), repair, label=indicator.label, **values)


def _check_subfields(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    seen: set[str] = set()
    embedded, since_opening = conventions(report.spec.name).embedded, set[str]()
    inner: FieldSpec | None = None
    for position, subfield in enumerate(field.subfields):
        code, place = subfield.code, report.at(index, position)
        if code == embedded and code in definition.subfields:
            # Each embedded field has subfields of its own.
            inner, since_opening = report.spec.field(subfield.value[:3]), set()
        own = inner.subfields.get(code) if inner else None
        element = own or subfield_definition(report, field, definition, code)
        if element is None:
            if code != LOCAL_SUBFIELD and _is_code(code) and not definition.linked:
                certain = not (definition.unverified or definition.open)
                place.add("undefinedSubfield", gravity_of(certain), label=definition.label)
            continue
        if element.obsolete and not definition.obsolete:
            place.warning("deprecatedSubfield", label=element.label)
        if code in since_opening and not element.repeatable:
            key = "nonrepeatableSubfield.newField" if definition.repeatable else "nonrepeatableSubfield"
            place.add(key, gravity_of(not (own or definition.unverified or element.unverified)), label=element.label)
        seen.add(code)
        since_opening.add(code)
    local = report.spec.overlay.fields.get(definition.tag, {}).get("subfields", {})
    for code, element in definition.subfields.items():
        if code in seen:
            continue
        if element.required:
            # What a library asks for itself needs no confirming.
            certain = code in local or not (definition.unverified or element.unverified)
            place = report.absent_subfield(index, code)
            place.add("missingSubfield", gravity_of(certain), code=code, label=element.label)
        elif element.recommended:
            # A mapping, as SKOS gives it, is a relationship and a URI with no text.
            is_mapping = definition.role == "equivalent" and code == "a" and {"0", "4"} <= seen
            is_in_embedded_field = embedded in seen and not element.control
            if not (is_mapping or is_in_embedded_field):
                report.absent_subfield(index, code).warning("recommendedSubfield", code=code, label=element.label)
