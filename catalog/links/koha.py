"""Notice that a catalogue comes from Koha while its profile does not say so."""

from catalog.links import resolving
from catalog.records.models import Record
from catalog.records.versions import published
from catalog.site.profile import current_profile
from fieldspecs.links.numbers import KOHA

_SAMPLED = 60


def has_undeclared_koha_links() -> bool:
    """Whether a link has in `$9` the 001 of the record that its text leads to.

    Only a sample of records is read, spread over the whole catalogue.
    """
    if current_profile().numbers.koha:
        return False
    last = Record.objects.order_by("-pk").values_list("pk", flat=True).first() or 0
    ids = range(1, last + 1, last // _SAMPLED + 1)
    sources = [
        record for record in published(list(ids)).values() if any(field.first(KOHA) for field in record.marc.fields)
    ]
    return any(
        number.isdecimal() and link.target and number == link.target.marc.control("001")
        for link in resolving.resolve(sources)
        for number in link.pointer.field.values(KOHA)
    )
