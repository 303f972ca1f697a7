"""Notice that a catalogue comes from Koha while its profile does not say so."""

from catalog.links import resolving
from catalog.records.models import Record
from catalog.records.versions import published
from catalog.site.profile import current_profile
from fieldspecs.links.numbers import KOHA

_SAMPLED = 20


def has_undeclared_koha_links() -> bool:
    """Whether a link has in `$9` the 001 of the record that its text leads to.

    Only the first and the last records are read: bibliographic records may have come before the authorities, or after.
    """
    if current_profile().numbers.koha:
        return False
    ids = {
        pk for order in ("pk", "-pk") for pk in Record.objects.order_by(order).values_list("pk", flat=True)[:_SAMPLED]
    }
    sources = [
        record for record in published(list(ids)).values() if any(field.first(KOHA) for field in record.marc.fields)
    ]
    return any(
        number.isdecimal() and link.target and number == link.target.marc.control("001")
        for link in resolving.resolve(sources)
        for number in link.pointer.field.values(KOHA)
    )
