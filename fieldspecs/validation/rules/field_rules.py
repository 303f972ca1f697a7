"""The named rules that look at one field as a whole."""

from collections.abc import Callable

from fieldspecs.problem import AddSubfield, Overwrite, Remove, SetIndicator
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.validation.dates import is_calendar_date, is_edtf, is_iso8601
from fieldspecs.validation.report import Report, gravity_of, offer, offer_text, quoted, say
from fieldspecs.validation.rules.punctuation import initials_spacing, subdivision_punctuation
from fieldspecs.validation.syntaxes import isni

FieldRule = Callable[[Report, int, Field, FieldSpec], None]

_SOURCE_GIVEN = "7"
_NOTES = {"c": "663", "d": "665"}
"""The note that stands in for a hidden reference, by `$w/3`. The 664 of code b is in another record."""


def _source_follows(number: int) -> FieldRule:
    def rule(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
        value, indicator = (field.ind1, definition.indicator1) if number == 1 else (field.ind2, definition.indicator2)
        source = definition.subfields.get("2")
        if source is None or indicator is None:
            return
        position, which = field.index_of("2"), say(f"ind{number}")
        if value == _SOURCE_GIVEN and position is None:
            gravity = gravity_of(not (definition.unverified or source.unverified))
            report.absent_subfield(index, "2").add("missingSubfield.source", gravity, label=source.label, which=which)
        elif value != _SOURCE_GIVEN and position is not None:
            # An indicator that names a source may be right, and the $2 wrong. One that names none cannot be.
            silent = value not in indicator.codes or value == ("8" if number == 1 else "4")
            repair = offer("repair.sourceIndicator", SetIndicator(index, number, _SOURCE_GIVEN)) if silent else None
            report.at(index, position).warning("sourceWithoutIndicator", repair, which=which)

    return rule


def relationship_control(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    position = field.index_of("w")
    control = "" if position is None else field.subfields[position].value
    phrase, code = field.first("i"), field.first("4")
    if control[:1] == "i" and phrase is None:
        report.absent_subfield(index, "i").warning("missingRelationship.phrase")
    elif control[:1] == "r" and phrase is None and code is None:
        report.absent_subfield(index, "i").warning("missingRelationship.designator")
    elif (phrase or code) and control[:1] in ("", "n") and "w" in definition.subfields:
        # A bare $i may be an instruction phrase (i) or a designator (r); beside a $4 it is a designator.
        edit: AddSubfield | Overwrite = Overwrite(index, position, "r", 0, 1)
        if position is None:
            edit = AddSubfield(index, Subfield("w", "r"), 1 if field.subfields[0].code == "6" else 0)
        repair = offer("repair.relationship", edit) if code else None
        report.at(index, field.index_of("i" if phrase else "4")).warning("uncodedRelationship", repair)
    elif control and not control.strip("n"):
        report.at(index, position).warning("needlessControl", offer("repair.removeSubfield", Remove(index, position)))
    if (note := _NOTES.get(control[3:4])) and report.record.first(note) is None:
        report.at(index, position, "03").warning("missingReferenceNote.hidden", tag=note)


def standard_identifier(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    scheme = (field.first("2") or "").strip().upper()
    position = field.index_of("a")
    if scheme in ("ISNI", "ORCID") and position is not None and field.subfields[position].value.strip():
        report.add_faults(isni(field.subfields[position].value, scheme), index, position)


def coded_date(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    """A syntax that depends on its field: EDTF when `$2` says so, ISO 8601 when it names no other scheme."""
    scheme = (field.first("2") or "").strip().lower()
    dates = {
        position: subfield.value.strip()
        for position, subfield in enumerate(field.subfields)
        if (element := definition.subfields.get(subfield.code)) and element.syntax == "coded_date"
        if subfield.value.strip()
    }
    for position, text in dates.items():
        repair = None
        if scheme == "edtf" and not is_edtf(text):
            if is_calendar_date(text):
                extended = f"{text[:4]}-{text[4:6]}-{text[6:]}"
                repair = offer_text(Overwrite(index, position, extended))
            report.at(index, position).warning("invalidDate.edtf", repair, value=quoted(text))
        elif scheme in ("", "iso8601") and not is_iso8601(text):
            if field.first("2") is None and all(map(is_edtf, dates.values())):
                repair = offer("repair.edtf", AddSubfield(index, Subfield("2", "edtf")))
            report.at(index, position).warning("invalidDate.iso8601", repair, value=quoted(text))


SHAPE_RULES: dict[str, FieldRule] = {
    "source_follows_first_indicator": _source_follows(1),
    "source_follows_indicator": _source_follows(2),
}
"""These read no value, so their verdict holds for every field with the same indicators and subfield codes."""

TEXT_RULES: dict[str, tuple[FieldRule, str]] = {
    "subdivision_punctuation": (subdivision_punctuation, ""),
    "initials_spacing": (initials_spacing, ""),
    "relationship_control": (relationship_control, "wi4"),
    "standard_identifier": (standard_identifier, "2"),
}
"""Each with the subfield codes without which it has nothing to say."""

FIELD_SYNTAXES: dict[str, FieldRule] = {"coded_date": coded_date}
