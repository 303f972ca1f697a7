"""Search an SRU source."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _
from lxml.etree import _Element as Xml

from catalog.sources.fetching import Refused, SourceFailure, fetch, parse_xml
from catalog.sources.models import PLACEHOLDER, Source
from catalog.sources.presets import number_for
from catalog.sources.replies import MOST_WORDS, PAGE_SIZE, Reply, readings_in
from fieldspecs.files.source import Reading


def query_for(source: Source, text: str, *, by_number: bool = False) -> str:
    """In CQL; empty when there is nothing to search. Typed text is only ever a quoted term.

    Words are joined by `and`, because more servers know that than the relation `all`.
    """
    if by_number:
        number = number_for(source.number_query, text.strip())
        return source.number_query.replace(PLACEHOLDER, _quoted(number)) if number else ""
    words = (word.strip(".,;:()[]«»“”\"'?!") for word in text.split())
    wanted = [word for word in words if any(map(str.isalnum, word))][:MOST_WORDS]
    clauses = [source.word_query.replace(PLACEHOLDER, _quoted(word)) for word in wanted]
    return " and ".join(clauses if len(clauses) == 1 else (f"({clause})" for clause in clauses))


def search(source: Source, query: str, start: int = 1) -> Reply:
    """One page of records. Raises SourceFailure."""
    parameters = {
        "version": source.version,
        "operation": "searchRetrieve",
        "query": query,
        "recordSchema": source.schema,
        "startRecord": str(start),
        "maximumRecords": str(PAGE_SIZE),
    }
    try:
        body = fetch(source.address, parameters)
    except Refused as refused:
        if said := _diagnostic(parse_xml(refused.body)):
            raise _refusal(said) from None
        raise
    root = parse_xml(body)
    if not list(root.iter("{*}searchRetrieveResponse", "{*}diagnostic")):
        raise SourceFailure(_("The reply is not an SRU search result. An administrator can check the address."))
    count = root.findtext(".//{*}numberOfRecords", "").strip()
    total = int(count) if re.fullmatch("[0-9]{1,15}", count) else 0
    if entries := list(_entries(root, readings_in(body)))[:PAGE_SIZE]:
        return Reply(max(total, start + len(entries) - 1), start, entries, _diagnostic(root.find("{*}diagnostics")))
    if said := _diagnostic(root):
        raise _refusal(said)
    if total >= start:
        sentence = _("The source found records, but sent none in MARC. An administrator can check the record schema.")
        raise SourceFailure(sentence)
    return Reply(total, start, [])


def _quoted(term: str) -> str:
    """A final `*` stays, for the sources that truncate."""
    return '"' + re.sub(r'["\\?^]|\*(?!\Z)', r"\\\g<0>", term) + '"'


def _entries(root: Xml, readings: list[Reading]) -> Iterator[Reading | str]:
    """A diagnostic may stand in place of a record. It takes a position too, which the next page must not repeat."""
    rest = iter(readings)
    for entry in root.iterfind(".//{*}records/{*}record"):
        packed = entry.findtext("{*}recordData", "").strip()
        is_packed = packed.startswith("<")
        is_marc = any(True for _part in entry.iter("{*}leader", "{*}controlfield", "{*}datafield"))
        reading = next(rest, None) if is_packed or is_marc else None
        if said := _diagnostic(parse_xml(packed.encode()) if is_packed else entry):
            yield _("The source could not send this record: %(message)s") % {"message": said}
        elif readings:
            yield reading or _("The source did not send this record in MARC.")
    yield from rest


def _diagnostic(element: Xml | None) -> str:
    """What the first diagnostic in the element says, if there is one."""
    found = None if element is None else next(element.iter("{*}diagnostic"), None)
    if found is None:
        return ""
    message, details, uri = (found.findtext(f"{{*}}{name}", "").strip() for name in ("message", "details", "uri"))
    return (f"{message or uri} ({details})" if details else message or uri)[:300]


def _refusal(said: str) -> SourceFailure:
    return SourceFailure(_("The source refused the search: %(message)s") % {"message": said})
