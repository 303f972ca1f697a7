"""XML for the protocols' envelopes.

A character that XML cannot hold becomes U+FFFD: one such record must not stop a whole harvest.
"""

import re
from collections.abc import Callable, Iterable, Mapping

from django.http import HttpResponse
from lxml import etree
from lxml.etree import _Element as Xml

from fieldspecs import record as marc
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.marcxchange import to_element as marcxchange_element
from fieldspecs.files.marcxml import to_element as marcxml_element
from fieldspecs.text import Refusal

__all__ = ["SCHEMA_LOCATION", "Namespace", "Xml", "marcxchange", "marcxml", "xml_response"]

SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Namespace:
    """Called with a local name, it makes an element of this namespace. `others` are declared too, by prefix."""

    def __init__(self, uri: str, prefix: str | None = None, **others: str) -> None:
        self.uri = uri
        self._declared: dict[str | None, str] = {prefix: uri}
        self._declared.update(others.items())

    def __call__(
        self, name: str, content: str | int | Iterable[Xml] = (), attributes: Mapping[str, str] | None = None
    ) -> Xml:
        element = etree.Element(f"{{{self.uri}}}{name}", nsmap=self._declared)
        if isinstance(content, str | int):
            element.text = _legal(str(content))
        else:
            element.extend(content)
        # After the children, or lxml would drop their own declarations of `xsi`, which OAI-PMH asks for.
        for key, value in (attributes or {}).items():
            element.set(key, _legal(value))
        return element


def marcxml(record: marc.Record) -> Xml:
    """Its schema wants the leader to end as MARC 21's. That part describes a directory, which XML does not have."""
    if len(record.leader) == 24:
        record = marc.Record(f"{record.leader[:20]}4500", record.fields)
    return _written(record, marcxml_element)


def marcxchange(record: marc.Record, format_name: str) -> Xml:
    return _written(record, lambda legal: marcxchange_element(legal, format_name))


def xml_response(root: Xml, media_type: str = "text/xml") -> HttpResponse:
    return HttpResponse(etree.tostring(root, encoding="UTF-8", xml_declaration=True), f"{media_type}; charset=utf-8")


def _written(record: marc.Record, write: Callable[[marc.Record], Xml]) -> Xml:
    record = declaring_unicode(record)
    try:
        element = write(record)
    except Refusal:
        element = write(marc.Record(_legal(record.leader), tuple(map(_legal_field, record.fields))))
    etree.indent(element)
    return element


def _legal_field(field: marc.Field) -> marc.Field:
    subfields = tuple(marc.Subfield(_legal(part.code), _legal(part.value)) for part in field.subfields)
    value = field.value and _legal(field.value)
    return marc.Field(_legal(field.tag), _legal(field.ind1), _legal(field.ind2), subfields, value)


def _legal(text: str) -> str:
    return _FORBIDDEN.sub("\ufffd", text)
