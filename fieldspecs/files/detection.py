"""Which MARC format a record is in. No single sign decides, so that a record with a fault keeps its format."""

import re

from fieldspecs.record import Record
from fieldspecs.text import Text

UNSUPPORTED = {
    "intermarc": Text("INTERMARC", "INTERMARC"),
    "marc21-holdings": Text("MARC 21 Holdings", "MARC 21 pour les données sur les fonds"),
    "marc21-classification": Text("MARC 21 Classification", "MARC 21 pour les données de classification"),
    "marc21-community": Text("MARC 21 Community Information", "MARC 21 pour les renseignements communautaires"),
}

_ENTERED_DATE = re.compile(r"[\d #|]{8}[a-z #|][a-z\d #|?.]{3}|\d{8}[a-z]{0,3}\Z")
_PUBLICATION_DATES = re.compile(r".{9}[\d #|?.uX]{8}.{17}")
_BIBLIOGRAPHIC_TYPES = frozenset("abcdefgijklmoprt")
_BIBLIOGRAPHIC_LEVELS = frozenset("abcdims")
_MARC21_HEADINGS = frozenset(["100", "110", "111", "130", "147", "148", "150", "151", "155", "162", "180", "185"])
_UNIMARC_TAGS = frozenset(["101", "102", "106", "120", "152", "154", "801", "810", "815"])
_UNIMARC_HEADINGS = frozenset(["200", "210", "215", "216", "220", "230", "231", "232", "235", "241", "250", "280"])
_MARC21_AUTHORITY_TAGS = frozenset(["150", "151", "155", "400", "410", "430", "450", "451", "455", "667", "670", "675"])
_MARC21_DESCRIPTION_TAGS = frozenset(["250", "264", "300", "490", "650", "651", "655"])
# Leader/06, and the fields of which a record of that format has at least one.
_OTHER_MARC21 = (
    ("marc21-holdings", frozenset("uvxy"), frozenset(["004", "852", "853", "863", "866"])),
    ("marc21-classification", frozenset("w"), frozenset(["084", "153"])),
    ("marc21-community", frozenset("q"), frozenset(["004", "245", "270"])),
)


def detect_format(record: Record) -> str:
    """One of `fieldspecs.spec.formats.FORMATS`, or a key of `UNSUPPORTED`."""
    if record.leader[6:9] == "z  ":
        for field in record.fields:
            if field.tag == "008" and len(field.value or "") == 40:
                return "marc21-authority"
    leader = record.leader.ljust(24)
    tags = {field.tag for field in record.fields}
    field_100 = record.first("100")
    general = (field_100.first("a") or "") if field_100 else ""
    coded = bool(_ENTERED_DATE.match(general))
    fixed = len(record.control("008") or "")
    if not leader[6].isalpha() and not coded and fixed != 40 and _is_from_bnf(record, fixed):
        return "intermarc"
    if _unimarc_signs(leader, tags, coded) > _marc21_signs(record, leader, tags, coded, fixed):
        return _unimarc_format(leader, general)
    return _marc21_format(leader, tags, fixed)


def _is_from_bnf(record: Record, fixed: int) -> bool:
    return fixed > 44 or (record.control("001") or "").startswith("FRBNF")


def _unimarc_format(leader: str, general: str) -> str:
    """Where the label is missing or damaged, 100 $a decides: a bibliographic one has its dates of publication."""
    if leader[6] in "xyz":
        return "unimarc-authority"
    is_dated = bool(_PUBLICATION_DATES.match(general))
    is_described = leader[6] in _BIBLIOGRAPHIC_TYPES and leader[7] in _BIBLIOGRAPHIC_LEVELS
    return "unimarc-bibliographic" if is_dated or is_described else "unimarc-authority"


def _unimarc_signs(leader: str, tags: set[str], coded: bool) -> int:
    return (
        4 * coded
        + min(len(tags & _UNIMARC_TAGS), 3)
        + 2 * ("200" in tags or (not tags.isdisjoint(_UNIMARC_HEADINGS) and "245" not in tags))
        + 2 * (leader[6] in "xy")
        + (leader[20:24] in ("450 ", "45  "))
        + (leader[9] not in " a")
    )


def _marc21_signs(record: Record, leader: str, tags: set[str], coded: bool, fixed: int) -> int:
    """Sudoc's UNIMARC has a short 008 of its own, and the BnF's ends its label with 4500."""
    return (
        3 * (fixed > 20)
        + 2 * ("040" in tags)
        + 2 * ("852" in tags)
        + 2 * (not coded and _has_worded_heading(record))
        + 2 * ("245" in tags and leader[6] not in "xyz")
        + (leader[6] == "z")
        + (leader[20:24] == "4500")
    )


def _has_worded_heading(record: Record) -> bool:
    """In UNIMARC the tags of MARC 21's headings hold codes, in lower case."""
    values = (field.first("a") or "" for field in record.fields if field.tag in _MARC21_HEADINGS)
    return any(value != value.lower() or not value.isascii() for value in values)


def _marc21_format(leader: str, tags: set[str], fixed: int) -> str:
    for name, types, telling in _OTHER_MARC21:
        if leader[6] in types and fixed != 40 and not tags.isdisjoint(telling):
            return name
    if leader[6] in "uvxy" and "852" in tags:
        return "marc21-holdings"
    bibliographic = (
        (leader[6] in _BIBLIOGRAPHIC_TYPES)
        + 2 * (leader[7] in _BIBLIOGRAPHIC_LEVELS)
        + 3 * ("245" in tags)
        + (not tags.isdisjoint(_MARC21_DESCRIPTION_TAGS))
    )
    authority = 4 * (leader[6] == "z") + (leader[7] == " ") + (not tags.isdisjoint(_MARC21_AUTHORITY_TAGS))
    return "marc21-bibliographic" if bibliographic > authority else "marc21-authority"
