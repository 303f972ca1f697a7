"""The dates of the entity: UNIMARC's 104, or the 103 of the Sudoc and the BnF, and MARC 21's 046."""

import re

from fieldspecs.crosswalk.source import Source
from fieldspecs.crosswalk.table import table
from fieldspecs.crosswalk.target import Target, data_field
from fieldspecs.validation.dates import is_edtf

# An era, a year whose last digits may be unknown, a month, a day, and a mark of doubt.
_UNIMARC = re.compile(r"([ dc-])([0-9][0-9.X? ]{3})(?:([0-9]{2})([0-9]{2}| {2})| {4})([ ?])")
_MARC21 = re.compile(r"(-?)([0-9]{2}[0-9Xu]{2})(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?([?~%]?)")
_LENGTH = 10


def to_marc21(source: Source, target: Target, entity: str) -> None:
    first, last = tuple(_codes(entity)[0])
    for each in source.tagged("103", "104"):
        codes, dates = {"a": first, "b": last, "c": "s", "d": "t"}, {}
        for at, part in each.left("abcd"):
            # The BnF puts the end after the beginning, in one subfield.
            texts = {codes[part.code]: part.value[:_LENGTH]}
            if part.code == "a" and part.value[_LENGTH:].strip(" ."):
                texts[last] = part.value[_LENGTH:]
            found = {code: date for code, text in texts.items() if code not in dates and (date := _edtf(text))}
            dates.update(found)
            if found:
                each.take(at)
            if found and len(found) < len(texts):
                each.approximate(f"${part.code}", at)
        if dates:
            target.add(data_field("046", "  ", *dates.items(), ("2", "edtf")))


def _edtf(text: str) -> str:
    if not (match := _UNIMARC.fullmatch(text.replace("#", " ").ljust(_LENGTH))):
        return ""
    era, year, month, day, doubt = (part.strip() for part in match.groups(""))
    year = re.sub(r"\D", "X", match[2])
    if era in ("c", "-"):
        if not year.isdigit() or not int(year):
            return ""
        # EDTF has a year zero, which is 1 BC.
        year = f"-{int(year) - 1:04}".replace("-0000", "0000")
    date = "-".join(filter(None, (year, month, day))) + doubt
    return date if is_edtf(date) else ""


def to_unimarc(source: Source, target: Target, entity: str) -> None:
    dates: dict[str, str] = {}
    for each in source.tagged("046"):
        for at, part in (found for pair in _codes(entity) for found in each.left(pair)):
            code = "a" if any(pair[0] == part.code for pair in _codes(entity)) else "b"
            match = _MARC21.fullmatch(part.value.strip())
            if match and code not in dates and (date := _coded(*match.groups(""))):
                dates[code] = date
                each.take(at)
                each.take_first("2")
                if match[5] in ("~", "%"):
                    each.approximate(f"${part.code}", at)
    if dates:
        target.add(data_field("104", "  ", *sorted(dates.items())))


def _coded(sign: str, year: str, month: str, day: str, doubt: str) -> str:
    is_before = bool(sign) or year == "0000"
    if (is_before and (not year.isdigit() or year == "9999")) or month > "12":
        return ""
    year = f"{int(year) + 1:04}" if is_before else re.sub(r"\D", " ", year)
    return f"{'c' if is_before else 'd'}{year}{month:2}{day:2}{'?' if doubt else ' '}"


def _codes(entity: str) -> tuple[str, ...]:
    dates = table().codes.dates
    return dates.get(entity, dates["other"])
