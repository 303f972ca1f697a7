"""Where each format says which character set a record is in."""

import re

from msgspec.structs import replace

from fieldspecs.files.detection import detect_format
from fieldspecs.files.encodings.charsets import ISO5426, MARC8, UTF8
from fieldspecs.record import Record, Subfield

# In UNIMARC, the position in 100 $a of four codes of two characters. Leader/09 means something else there.
_IN_FIELD_100 = {"unimarc-authority": 13, "unimarc-bibliographic": 26}
_UNICODE_CODES = "50      "
_IN_LEADER = frozenset(
    f"marc21-{kind}" for kind in ("authority", "bibliographic", "holdings", "classification", "community")
)


def declared_encoding(record: Record, format: str) -> str | None:
    if format in _IN_LEADER:
        return UTF8 if record.leader[9:10] == "a" else MARC8
    if (start := _IN_FIELD_100.get(format)) and (field := record.first("100")):
        value = field.first("a") or ""
        codes = (value[start : start + 2], value[start + 2 : start + 4])
        return UTF8 if "50" in codes else ISO5426 if "03" in codes or "01" in codes else None
    return None


def declaring_unicode(record: Record) -> Record:
    """The record as it is written out: leader/09, or UNIMARC's 100 $a, says Unicode."""
    format, leader = detect_format(record), record.leader
    if declared_encoding(record, format) == UTF8:
        return record
    if format in _IN_LEADER and len(leader) > 9:
        return Record(f"{leader[:9]}a{leader[10:]}", record.fields)
    return with_unicode_field(record, format)


def with_unicode_field(record: Record, format: str) -> Record:
    """Correct 100 $a, where the format declares its character sets there."""
    if start := _IN_FIELD_100.get(format):
        for index, field in enumerate(record.fields):
            if field.tag == "100":
                subfields = tuple(_recoded(subfield, start) for subfield in field.subfields)
                return record.replacing(index, replace(field, subfields=subfields))
    return record


def _recoded(subfield: Subfield, start: int) -> Subfield:
    value = subfield.value
    if subfield.code != "a" or len(value) < start + 2:
        return subfield
    if any(map(str.isalpha, value[start : start + len(_UNICODE_CODES)])):
        # The positions are shifted: a language or a script stands there, after the codes if only blanks were lost.
        codes = re.sub(r"\A(?:0[0-9])+", lambda found: "50".ljust(found.end()), value[start:])
        return Subfield("a", value[:start] + codes)
    return Subfield("a", (value[:start] + _UNICODE_CODES + value[start + len(_UNICODE_CODES) :])[: len(value)])
