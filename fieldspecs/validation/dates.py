"""Recognise dates: EDTF (the Library of Congress specification of 2019, levels 0 to 2) and ISO 8601."""

import re
from calendar import isleap
from datetime import date

_LONGEST = 1000
_TIME = r"T(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)(?:Z|[+-](?:0[0-9]|1[0-4])(?::[0-5][0-9])?)?"
_EDTF_DATE = re.compile(
    r"[?~%]?(?P<year>-?[0-9X]{4})[?~%]?(?:-[?~%]?(?P<month>[0-9X]{2})[?~%]?(?:-[?~%]?(?P<day>[0-9X]{2})[?~%]?)?)?"
)
_EDTF_TIMED = re.compile(r"(-?[0-9]{4}-[0-9]{2}-[0-9]{2})" + _TIME)
_EDTF_YEAR = re.compile(r"Y-?(?:[1-9][0-9]{4,}|[1-9][0-9]*E[1-9][0-9]*)(?:S[1-9][0-9]*)?|-?[0-9]{4}S[1-4]")
_SEASONS = range(21, 42)
_ISO_DATE = re.compile(
    r"(?P<year>[+-]?[0-9]{4})(?:-(?P<alone>[0-9]{2})|(?P<dash>-?)(?P<month>[0-9]{2})(?P=dash)(?P<day>[0-9]{2})"
    r"(?:T?(?:[01][0-9]|2[0-3])(?::?[0-5][0-9]){0,2}(?:[.,][0-9]+)?(?:Z|[+-][0-9]{2}(?::?[0-9]{2})?)?)?)?"
)
_is_year = re.compile(r"[0-9]{4}").fullmatch
_is_century = re.compile(r"-?[0-9]{2}").fullmatch


def is_calendar_date(text: str) -> bool:
    """Eight digits that name a day."""
    if not (len(text) == 8 and text.isascii() and text.isdigit()):
        return False
    try:
        date.fromisoformat(text)
    except ValueError:
        return False
    return True


def is_iso8601(text: str) -> bool:
    """A century, year, month, day or moment, in basic or extended form, or an interval between two."""
    if _is_year(text) or is_calendar_date(text):
        return True
    return text.count("/") <= 1 and all(map(_is_iso_date, text.split("/")))


def is_edtf(text: str) -> bool:
    if _is_year(text):
        return True
    if len(text) > _LONGEST:
        return False
    if text[:1] + text[-1:] in ("[]", "{}"):
        return _is_edtf_set(text[1:-1].split(","))
    start, slash, end = text.partition("/")
    if slash:
        known = [side for side in (start, end) if side not in ("", "..")]
        return bool(known) and all(map(_is_edtf_date, known)) and _in_order(start, end)
    timed = _EDTF_TIMED.fullmatch(text)
    return _is_edtf_date(timed[1] if timed else text)


def _is_edtf_set(members: list[str]) -> bool:
    """Dates and ranges; the first may be open at its start, and the last at its end."""
    members = [member.strip(" ") for member in members]
    members[0] = members[0].removeprefix("..")
    members[-1] = members[-1].removesuffix("..")
    ranges = [member.split("..") for member in members]
    return all(len(ends) <= 2 and all(map(_is_edtf_date, ends)) and _in_order(ends[0], ends[-1]) for ends in ranges)


def _is_edtf_date(text: str) -> bool:
    match = _EDTF_DATE.fullmatch(text)
    if match is None:
        return bool(_EDTF_YEAR.fullmatch(text))
    year, month, day = match.groups()
    if month and not day and month.isdigit() and int(month) in _SEASONS:
        return year != "-0000"
    return year != "-0000" and _can_exist(year, month, day)


def _in_order(start: str, end: str) -> bool:
    """Only plain dates of the common era are compared, as far as the less precise of the two goes."""
    plain = all(side.replace("-", "").isdigit() and side[0] != "-" and side[5:7] < "13" for side in (start, end))
    return not plain or start[: len(end)] <= end[: len(start)]


def _is_iso_date(text: str) -> bool:
    match = _ISO_DATE.fullmatch(text)
    if match is None:
        return bool(_is_century(text))
    return _can_exist(match["year"], match["alone"] or match["month"], match["day"])


def _can_exist(year: str, month: str | None, day: str | None) -> bool:
    """Whether some day of the calendar fits, X being any digit."""
    if month is None:
        return True
    leap = "X" in year or isleap(int(year))
    lengths = (31, 29 if leap else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
    longest = max((lengths[number - 1] for number in _readings(month, 12)), default=0)
    return bool(longest) and (day is None or bool(_readings(day, longest)))


def _readings(digits: str, most: int) -> list[int]:
    """The numbers from 1 to `most` that two digits may stand for."""
    if "X" not in digits:
        return [int(digits)] if 1 <= int(digits) <= most else []
    return [n for n in range(1, most + 1) if digits[0] in ("X", str(n // 10)) and digits[1] in ("X", str(n % 10))]
