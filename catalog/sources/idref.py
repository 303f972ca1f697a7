"""Search IdRef. Its Solr service gives numbers (PPN), and each record is then read at its own address."""

import re
from urllib.parse import quote, urljoin

from django.utils.translation import gettext as _

from catalog.sources.fetching import SourceFailure, fetch, new_deadline, parse_xml
from catalog.sources.models import Source
from catalog.sources.replies import MOST_WORDS, PAGE_SIZE, Reply, readings_in
from fieldspecs.files.source import Reading
from fieldspecs.keys import folded_words


def query_for(source: Source, text: str, *, by_number: bool = False) -> str:
    """In Solr's syntax; empty when there is nothing to search. Only letters and digits of the typed text reach it."""
    if by_number:
        number = re.search(r"(?<![0-9])[0-9]{8}[0-9X](?![0-9])", text.upper())
        return f"ppn_z:{number[0]}" if number else ""
    words = " AND ".join(f'"{word}"' for word in folded_words(text)[:MOST_WORDS])
    # The index also holds Sudoc's bibliographic records, whose type is `r`.
    return f"all:({words}) AND NOT recordtype_z:r" if words else ""


def search(source: Source, query: str, start: int = 1) -> Reply:
    """One page of records, all within one limit of time. Raises SourceFailure."""
    deadline = new_deadline()
    body = fetch(source.address, {"q": query, "fl": "ppn_z", "start": str(start - 1)}, deadline=deadline)
    result = parse_xml(body).find("result")
    if result is None or not re.fullmatch("[0-9]{1,15}", total := result.get("numFound", "")):
        raise SourceFailure(_("The reply is not a search result of IdRef. An administrator can check the address."))
    numbers = [found.findtext("str[@name='ppn_z']", "") for found in result.findall("doc")[:PAGE_SIZE]]
    return Reply(int(total), start, [_entry(source, number, deadline) for number in numbers])


def _entry(source: Source, number: str, deadline: float) -> Reading | str:
    try:
        readings = readings_in(fetch(urljoin(source.address, f"/{quote(number, safe='')}.xml"), deadline=deadline))
    except SourceFailure as failure:
        return _("Record %(number)s could not be read. %(reason)s") % {"number": number[:20], "reason": failure}
    return readings[0] if readings else _("The source did not send this record in MARC.")
