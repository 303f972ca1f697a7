"""Search an SRU source."""

import re
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from itertools import islice
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from django.utils.translation import gettext as _
from lxml import etree

from catalog.site.language import localised
from catalog.sources.fetching import SourceFailure, fetch
from catalog.sources.models import Source
from fieldspecs.files.reading import read_records
from fieldspecs.files.source import NotMarc, Reading, ReadOptions
from fieldspecs.text import Refusal

PAGE_SIZE = 10
PLACEHOLDER = "{}"
_MOST_WORDS = 12


@dataclass(frozen=True)
class Reply:
    total: int
    start: int
    readings: list[Reading]
    notice: str
    """What the source said beside its records."""

    @property
    def end(self) -> int:
        return self.start + len(self.readings) - 1

    @property
    def previous_start(self) -> int | None:
        return max(1, self.start - PAGE_SIZE) if self.start > 1 else None

    @property
    def next_start(self) -> int | None:
        """A source may send fewer records than it was asked for."""
        return self.end + 1 if self.readings and self.end < self.total else None


def cql_for(source: Source, text: str, *, by_number: bool = False) -> str:
    """Empty when there is nothing to search. Typed text is only ever a quoted term, never CQL.

    Words are joined by `and`, because more servers know that than the relation `all`.
    """
    if by_number:
        return source.number_query.replace(PLACEHOLDER, _quoted(text.strip())) if text.strip() else ""
    words = (word.strip(".,;:()[]«»“”\"'?!") for word in text.split())
    wanted = [word for word in words if any(map(str.isalnum, word))][:_MOST_WORDS]
    clauses = [source.word_query.replace(PLACEHOLDER, _quoted(word)) for word in wanted]
    return " and ".join(clauses if len(clauses) == 1 else (f"({clause})" for clause in clauses))


def search(source: Source, cql: str, start: int = 1) -> Reply:
    """One page of records. Raises SourceFailure."""
    body = fetch(_address(source, cql, start))
    count, said = _envelope(body)
    total = int(count) if re.fullmatch("[0-9]{1,15}", count) else 0
    readings = _readings(body)
    if not readings and said:
        raise SourceFailure(_("The source refused the search: %(message)s") % {"message": said})
    if not readings and total >= start:
        sentence = _("The source found records, but sent none in MARC. An administrator can check the record schema.")
        raise SourceFailure(sentence)
    return Reply(max(total, start + len(readings) - 1) if readings else total, start, readings, said)


def _quoted(term: str) -> str:
    """A final `*` stays, for the sources that truncate."""
    return '"' + re.sub(r'["\\?^]|\*(?!\Z)', r"\\\g<0>", term) + '"'


def _address(source: Source, cql: str, start: int) -> str:
    parts = urlsplit(source.address)
    parameters = {
        **dict(parse_qsl(parts.query)),
        "version": source.version,
        "operation": "searchRetrieve",
        "query": cql,
        "recordSchema": source.schema,
        "startRecord": str(start),
        "maximumRecords": str(PAGE_SIZE),
    }
    return parts._replace(query=urlencode(parameters, quote_via=quote), fragment="").geturl()


def _readings(body: bytes) -> list[Reading]:
    try:
        return list(islice(read_records(BytesIO(body), ReadOptions(serialisation="marcxml")), PAGE_SIZE))
    except NotMarc:
        return []
    except Refusal as refusal:
        raise SourceFailure(localised(refusal.message)) from None


def _envelope(body: bytes) -> tuple[str, str]:
    """The number of records found, as written, and the first diagnostic. Raises SourceFailure."""
    # It recovers from faults, so that one record that is not well formed costs no other.
    parser = etree.XMLParser(recover=True, resolve_entities=False)
    with suppress(etree.XMLSyntaxError, UnicodeError):
        root = etree.fromstring(body.lstrip(), parser)
        if root is not None and list(root.iter("{*}searchRetrieveResponse", "{*}diagnostic")):
            names = ("message", "details", "uri")
            message, details, uri = (root.findtext(f".//{{*}}diagnostic/{{*}}{name}", "").strip() for name in names)
            said = f"{message or uri} ({details})" if details else message or uri
            return root.findtext(".//{*}numberOfRecords", "").strip(), said[:300]
    raise SourceFailure(_("The reply is not an SRU search result. An administrator can check the address."))
