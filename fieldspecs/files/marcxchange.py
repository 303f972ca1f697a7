"""Write MarcXchange 2 (ISO 25577): MARCXML for any MARC format, which each record names. `marcxml` reads it."""

from typing import TYPE_CHECKING

from fieldspecs.files import marcxml
from fieldspecs.files.detection import detect_format
from fieldspecs.record import Record

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

NAMESPACE = "info:lc/xmlns/marcxchange-v2"
# The usual digit at each position of a leader that describes the layout of ISO 2709. The schema takes no blank there.
_LAYOUT = "00000.....2200000...450."


def write(record: Record) -> bytes:
    """One `record` element, which takes its namespace from the collection. Raises Refusal."""
    from lxml.etree import tostring

    return tostring(to_element(record, detect_format(record), None), encoding="utf-8", pretty_print=True)


def to_element(record: Record, format_name: str, namespace: str | None = NAMESPACE) -> "Element":
    """Raises Refusal when XML cannot hold the record."""
    element = marcxml.to_element(Record(_with_digits(record.leader), record.fields), namespace)
    family, _, kind = format_name.partition("-")
    element.set("format", family.upper())
    if kind:
        element.set("type", kind.capitalize())
    return element


def _with_digits(leader: str) -> str:
    if len(leader) != len(_LAYOUT):
        return leader
    return "".join(
        own if usual == "." or own.isdecimal() else usual for own, usual in zip(leader, _LAYOUT, strict=True)
    )
