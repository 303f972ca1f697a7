"""Mend every fault that `indexes` can find."""

from catalog.engines import turn
from catalog.integrity.indexes import orphans
from catalog.records import fulltext
from catalog.records.indexes import rebuild_indexes
from catalog.records.models import PendingHeading, Revision
from catalog.records.submissions import pending_headings


def reindex() -> int:
    """Returns the number of records."""
    # Looked for outside a turn, which others would wait for. First, because the tally is counted from the headings.
    for rows in orphans():
        if rows.exists():
            with turn():
                rows.delete()
    if fulltext.strays():
        with turn():
            fulltext.remove(fulltext.strays())
    count = rebuild_indexes()
    with turn():
        PendingHeading.objects.all().delete()
        for revision in Revision.objects.under_review().iterator(50):
            PendingHeading.objects.bulk_create(pending_headings(revision))
    return count
