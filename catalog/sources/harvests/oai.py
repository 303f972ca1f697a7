"""Ask an OAI-PMH repository for its records."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime
from difflib import get_close_matches

from django.utils.translation import gettext_lazy as _
from lxml import etree
from lxml.etree import _Element as Xml

from catalog.sources.fetching import Limits, Refused, SourceFailure, fetch

PAGE_LIMITS = Limits(seconds=300, megabytes=64)
# MarcXchange comes first because it leaves a UNIMARC label as it is.
_USUAL_PREFIXES = ("marcxchange", "marcxml", "marc21", "marc21-xml", "marc-xml")
_NOT_XML = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[0-9a-f])|0*(?:[0-8]|1[124-9]|2[0-9]|3[01]));",
    re.IGNORECASE,
)
_MARC_PARTS = ("{*}leader", "{*}controlfield", "{*}datafield")
_LONGEST_IDENTIFIER = 600


class OaiError(SourceFailure):
    def __init__(self, error: Xml) -> None:
        self.code = error.get("code", "")[:40]
        said = " ".join(f"{error.text or ''} ({self.code})".split())[-300:]
        super().__init__(_("The source refused the request: %(message)s"), message=said)


@dataclass(frozen=True)
class Entry:
    identifier: str
    is_deleted: bool
    xml: bytes | None
    """Its MARC record, which a deletion seldom has."""


@dataclass(frozen=True)
class Page:
    entries: list[Entry]
    token: str
    """Empty on the last page."""
    time: str
    """When the source answered, by its own clock."""


class Repository:
    """Every method raises SourceFailure."""

    def __init__(self, address: str, limits: Limits | None = None) -> None:
        self._address, self._limits = address, limits

    def counts_seconds(self) -> bool:
        """Whether `from` may have a time of day."""
        return "hh" in self._ask("Identify").findtext(".//{*}granularity", "")

    def marc_prefix(self) -> str:
        formats = self._ask("ListMetadataFormats").iter("{*}metadataFormat")
        offered = {each.findtext("{*}metadataPrefix", "").strip(): " ".join(each.itertext()) for each in formats}
        marc = [name for name, text in offered.items() if re.search("(?<!oai_)(?<!inter)marc", text.lower())]
        marc = [name for name in marc if "intermarc" not in name.lower()]
        if not marc:
            sentence = _("The source offers neither MARCXML nor MarcXchange. It offers: %(formats)s.")
            raise SourceFailure(sentence, formats=", ".join(offered)[:300])
        return next((name for usual in _USUAL_PREFIXES for name in marc if name.lower() == usual), marc[0])

    def check_set(self, wanted: str) -> None:
        """A set that does not exist is answered like one with nothing new. Only a complete list can rule it out."""
        root = self._ask("ListSets", nothing="noSetHierarchy")
        sets = [(each.text or "").strip() for each in root.iter("{*}setSpec")]
        is_complete = sets and not root.findtext(".//{*}resumptionToken", "").strip()
        if is_complete and not any(f"{each}:".startswith(f"{wanted}:") for each in sets):
            sentence = _("The source has no set “%(name)s”. Its sets include: %(sets)s.")
            raise SourceFailure(sentence, name=wanted, sets=", ".join(get_close_matches(wanted, sets, 8, 0))[:400])

    def page(self, arguments: dict[str, str]) -> Page:
        root = self._ask("ListRecords", arguments, nothing="noRecordsMatch")
        entries = _entries(root)
        live = [entry for entry in entries if not entry.is_deleted]
        if live and root.find(".//{*}metadata") is not None and not any(True for _part in root.iter(*_MARC_PARTS)):
            raise SourceFailure(_("The source sent records that are not in MARC. Check the metadata prefix."))
        try:
            time = datetime.fromisoformat(root.findtext("{*}responseDate", "").strip())
        except ValueError:
            raise _not_oai() from None
        time = time.astimezone(UTC) if time.tzinfo else time
        return Page(entries, root.findtext(".//{*}resumptionToken", "").strip(), f"{time:%Y-%m-%dT%H:%M:%SZ}")

    def record(self, identifier: str, prefix: str) -> Entry | None:
        root = self._ask("GetRecord", {"identifier": identifier, "metadataPrefix": prefix}, nothing="idDoesNotExist")
        return next(iter(_entries(root)), None)

    def _ask(self, verb: str, arguments: dict[str, str] | None = None, nothing: str | None = None) -> Xml:
        """`nothing` is the error code that only means an empty answer."""
        try:
            root = _parsed(fetch(self._address, {"verb": verb, **(arguments or {})}, limits=self._limits))
        except Refused as refused:
            # Some repositories send the protocol's errors with a status such as 400 or 404.
            if not re.search(rb"OAI-PMH.*error\s+code=", refused.body[:5000], re.DOTALL):
                raise
            root = _parsed(refused.body)
        errors = root.findall("{*}error")
        if faults := [error for error in errors if error.get("code", "") != nothing]:
            raise OaiError(faults[0])
        if not errors and root.find(f"{{*}}{verb}") is None:
            raise _not_oai()
        return root


def _parsed(body: bytes) -> Xml:
    """Strictly, since a page that was cut short would pass for the last one.

    A character that XML forbids becomes U+FFFD, so that it is reported with its record and stops no other.
    """
    if b"OAI-PMH" not in body[:5000] or b"<!ENTITY" in body[:5000]:
        raise _not_oai()
    declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", body.lstrip())
    try:
        text = body.decode(declared[1].decode() if declared else "utf-8-sig", "replace")
        parser = etree.XMLParser(encoding="utf-8", resolve_entities=False, remove_comments=True, remove_pis=True)
        return etree.fromstring(_NOT_XML.sub("\ufffd", text).lstrip().encode(), parser)
    except (etree.XMLSyntaxError, LookupError, UnicodeError):
        if b"<html" in body[:5000].lower():
            raise _not_oai() from None
        raise SourceFailure(_("The source’s reply was cut short or damaged. Try again later.")) from None


def _entries(root: Xml) -> list[Entry]:
    return [_entry(record) for record in root.iterfind("*/{*}record")]


def _entry(record: Xml) -> Entry:
    header = record.find("{*}header")
    identifier = record.findtext("{*}header/{*}identifier", "").strip()
    if header is None or not 0 < len(identifier) <= _LONGEST_IDENTIFIER:
        raise _not_oai()
    is_deleted = header.get("status") == "deleted"
    marc = next((part.getparent() for part in record.iter(*_MARC_PARTS)), None)
    if marc is None and not is_deleted:
        # The import rejects this, and shows which record it was.
        marc = etree.fromstring("<record><leader> </leader></record>")
        etree.SubElement(marc, "notMarc").text = identifier
    return Entry(
        identifier, is_deleted, None if marc is None else etree.tostring(marc, encoding="utf-8", with_tail=False)
    )


def _not_oai() -> SourceFailure:
    return SourceFailure(_("The reply is not one of OAI-PMH. An administrator can check the address."))
