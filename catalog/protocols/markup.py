"""XML for the protocols' envelopes. Text is escaped unless it is already `Xml`, so a reply is always well formed."""

import re
from collections.abc import Iterable, Mapping

from django.http import HttpResponse

from fieldspecs import record as marc
from fieldspecs.files.writing import to_marcxml
from fieldspecs.text import Refusal

XSI = "http://www.w3.org/2001/XMLSchema-instance"
MARCXML_NAMESPACE = "http://www.loc.gov/MARC21/slim"

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SPECIAL = re.compile('[&<>"\t\n\r]')
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}


class Xml(str):
    """Markup, as opposed to text."""


def element(name: str, content: str | int | Iterable[Xml] = "", attributes: Mapping[str, object] | None = None) -> Xml:
    """`content` is text, one element or several."""
    if isinstance(content, str | int):
        inner = content if isinstance(content, Xml) else _escaped(str(content))
    else:
        inner = "".join(content)
    written = "".join(f' {key}="{_escaped(str(value))}"' for key, value in attributes.items()) if attributes else ""
    return Xml(f"<{name}{written}>{inner}</{name}>")


def marcxml(record: marc.Record) -> Xml:
    """A character that XML cannot hold becomes U+FFFD: one such record must not stop a whole harvest."""
    try:
        return Xml(to_marcxml(record))
    except Refusal:
        return Xml(to_marcxml(marc.Record(_legal(record.leader), tuple(map(_legal_field, record.fields)))))


def xml_response(root: Xml, media_type: str = "text/xml") -> HttpResponse:
    return HttpResponse(f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n', f"{media_type}; charset=utf-8")


def _legal_field(field: marc.Field) -> marc.Field:
    subfields = tuple(marc.Subfield(_legal(part.code), _legal(part.value)) for part in field.subfields)
    value = field.value and _legal(field.value)
    return marc.Field(_legal(field.tag), _legal(field.ind1), _legal(field.ind2), subfields, value)


def _legal(text: str) -> str:
    return _FORBIDDEN.sub("\ufffd", text)


def _escaped(text: str) -> str:
    return _SPECIAL.sub(lambda found: _ENTITIES[found[0]], _legal(text))
