"""The input conventions of subject headings, as the MARC 21 page for X55 gives them."""

import re

from fieldspecs.normal_forms import normalize
from fieldspecs.problem import Overwrite
from fieldspecs.record import Field
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.validation.report import Report, offer, offer_text, quoted

_ends_with_open_date = re.compile(r"[0-9]{3}[0-9?]\??-\Z").search
_ends_with_closed_period = re.compile(r"[0-9]{3}\??-[0-9]{3,4}\??-+\Z").search
_has_digit = re.compile(r"[0-9]").search
# A single hyphen before a lone date is a period with no beginning, or a year before the common era.
_LEADING_DASH = re.compile(r"(?:--|[–—]|-(?! ?[0-9])|-(?=[12][0-9]{3}-[0-9]{4}))[-–— ]*")
_ABBREVIATIONS = (
    " admin approx arch assn assoc bibl bldg blvd bros calif capt cent chap coll colo comp conn corp dept dist geog"
    " govt géogr hist illus inst intl introd mass mich minn misc miss mont natl nfld okla oreg prof publ regt sask"
    " sect sept suppl tenn trad trans univ vols wash "
)
"""The usual ones of four letters or more. Any shorter word with a full stop is taken for one."""
_SPACE_BETWEEN_INITIALS = re.compile(r"(?<=(?<![\w.’'-])[A-Z]\.) +(?=[A-Z]\.)|(?<=\.[A-Z]\.) +(?=[A-Z]\.)")


def subdivision_punctuation(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    previous = None
    for position, subfield in enumerate(field.subfields):
        element = definition.subfields.get(subfield.code)
        if element is None or element.control:
            continue
        value = subfield.value
        if element.subdivision:
            if previous is not None and not field.subfields[previous].value[-1:].isalnum():
                _check_ending(report, index, previous, field.subfields[previous].value)
            if value[:1] in "-–—" and (dash := _LEADING_DASH.match(value)):
                repair = offer("repair.removeDash", Overwrite(index, position, value[dash.end() :]))
                report.at(index, position).warning("storedDash", repair)
        if "--" in value and "--" in value.strip("-–— "):
            report.at(index, position).warning("storedDash.inside")
        previous = position


def _check_ending(report: Report, index: int, position: int, value: str) -> None:
    """What a term may end with when a subdivision follows."""
    place, text = report.at(index, position), value.rstrip()
    closed = _ends_with_closed_period(text)
    if _ends_with_open_date(text) and not closed:
        if text == value:
            place.warning("openDateSpace", offer("repair.addSpace", Overwrite(index, position, value + " ")))
    elif closed or text.endswith(("--", "–", "—")) or (text.endswith("-") and not _has_digit(text)):
        # After a year, one of the hyphens may belong to an open date.
        bare = text.rstrip("-–— ")
        doubtful = bare[-1:].isdigit() and not closed
        repair = None if doubtful else offer("repair.removeDash", Overwrite(index, position, bare))
        if bare:
            place.warning("storedDash", repair)
    elif text.endswith((",", ";", ":")):
        repair = offer("repair.removeMark", Overwrite(index, position, text.rstrip(",;: \xa0")))
        place.warning("subdivisionPunctuation", repair, mark=quoted(text[-1]))
    elif text.endswith("."):
        word = normalize("NFC", text[:-1].rpartition(" ")[2])
        if len(word) >= 4 and word.isalnum() and f" {word.lower()} " not in _ABBREVIATIONS:
            place.warning("subdivisionPunctuation.fullStop", word=quoted(word))


def initials_spacing(report: Report, index: int, field: Field, definition: FieldSpec) -> None:
    for position, subfield in enumerate(field.subfields):
        element = definition.subfields.get(subfield.code)
        if ". " in subfield.value and element and not element.control:
            closed = _SPACE_BETWEEN_INITIALS.sub("", subfield.value)
            if closed != subfield.value:
                repair = offer_text(Overwrite(index, position, closed))
                report.at(index, position).warning("initialsSpacing", repair)
