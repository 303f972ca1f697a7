"""An SRU request's parameters, and what differs between versions 1 and 2 of the protocol."""

import re
from dataclasses import dataclass

from django.http import QueryDict

from catalog.protocols.markup import Namespace
from catalog.protocols.sru.diagnostics import Diagnostic

_OASIS = "http://docs.oasis-open.org/ns/search-ws/"
_SRW = "http://www.loc.gov/zing/srw/"
_EVERYWHERE = {"operation", "version", "token", "httpAccept", "recordPacking", "recordXMLEscaping"}
_ALLOWED = {
    "explain": set(),
    "searchRetrieve": {"query", "queryType", "startRecord", "maximumRecords", "recordSchema", "resultSetTTL"},
    "scan": {"scanClause", "responsePosition", "maximumTerms"},
}
_DECLINED = {"recordXPath": 72, "sortKeys": 80, "stylesheet": 110}


@dataclass(frozen=True)
class Dialect:
    namespace: str
    scan_namespace: str
    diagnostic_namespace: str
    escaping: str
    """The name of the parameter, and of the element, that says whether a record is XML or a string."""


_FIRST = Dialect(_SRW, _SRW, f"{_SRW}diagnostic/", "recordPacking")
_SECOND = Dialect(f"{_OASIS}sruResponse", f"{_OASIS}scan", f"{_OASIS}diagnostic", "recordXMLEscaping")
_DIALECTS = {"1.1": _FIRST, "1.2": _FIRST, "2.0": _SECOND}


class Parameters:
    """Version 2.0 names neither itself nor the operation. Reading one is always possible; `check` validates it."""

    def __init__(self, given: QueryDict) -> None:
        self.given = given
        self._asked = given.get("version") or ("1.2" if "operation" in given else "2.0")
        self.version = self._asked if self._asked in _DIALECTS else "1.2" if self._asked < "2" else "2.0"
        self.dialect = _DIALECTS[self.version]
        implied = "searchRetrieve" if "query" in given else "scan" if "scanClause" in given else "explain"
        self._named = given.get("operation") or implied
        self.operation = self._named if self._named in _ALLOWED else "explain"
        namespace = self.dialect.scan_namespace if self.operation == "scan" else self.dialect.namespace
        self.element = Namespace(namespace, "sru")
        self.escaping = "string" if given.get(self.dialect.escaping) == "string" else "xml"

    def check(self) -> None:
        """Raises Diagnostic."""
        if self._asked != self.version:
            raise Diagnostic(5, max(_DIALECTS))
        if self._named != self.operation:
            raise Diagnostic(4, self._named)
        for name, values in self.given.lists():
            if name in _DECLINED and any(values):
                raise Diagnostic(_DECLINED[name], name)
            if name not in {*_EVERYWHERE, *_DECLINED, *_ALLOWED[self.operation]} and not name.startswith("x-"):
                raise Diagnostic(8, name)
            if len(set(values)) > 1:
                raise Diagnostic(6, name)
        if (escaping := self.given.get(self.dialect.escaping) or "xml") != self.escaping:
            raise Diagnostic(71, escaping)
        if (kind := self.given.get("queryType") or "cql") not in ("cql", "searchTerms"):
            raise Diagnostic(11, kind)

    def required(self, name: str) -> str:
        if not (value := self.given.get(name, "")).strip():
            raise Diagnostic(7, name)
        return value

    def number(self, name: str, default: int, *, least: int) -> int:
        written = self.given.get(name) or str(default)
        if not re.fullmatch("-?[0-9]{1,15}", written) or int(written) < least:
            raise Diagnostic(6, name)
        return int(written)
