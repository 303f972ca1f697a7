"""Find records by a number that another system holds."""

from django.db.models import Q

from catalog.protocols.addresses import record_address, record_id_in
from catalog.records.index import fulltext
from catalog.records.index.models import Identifier
from catalog.records.index.words import Search
from catalog.search.finding import stored_numbers
from fieldspecs.headings.identifiers import identifier_key


def numbered(text: str, site: str) -> Q:
    """The records, live or not, with this stable address or this whole number. Its `(agency)` may be left out."""
    if text.startswith(prefix := record_address(site, "")):
        return Q(pk=record_id_in(text.removeprefix(prefix)) or 0)
    whole = Identifier.objects.filter(value__in=stored_numbers(text))
    if not (bare := identifier_key(text)):
        return Q(pk=0)
    # The word index narrows the search, since no index reads a number from its end.
    ending = Identifier.objects.filter(record__in=fulltext.matching(Search(bare)), value__endswith=f"){bare}")
    return Q(pk__in=whole.values("record_id")) | Q(pk__in=ending.values("record_id"))
