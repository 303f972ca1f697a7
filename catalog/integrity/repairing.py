"""Correct every fault that `indexes` can find."""

from catalog.changes.submitting.submissions import pending_headings
from catalog.db import write_lock
from catalog.integrity.indexes import orphans
from catalog.records.index import fulltext
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import PendingHeading, Revision


def reindex() -> int:
    """Returns the number of records."""
    # Orphans go first, because the tally is counted from the headings. The slow search for them takes no write lock.
    for rows in orphans():
        if rows.exists():
            with write_lock():
                rows.delete()
    if fulltext.strays():
        with write_lock():
            fulltext.remove(fulltext.strays())
    count = rebuild_indexes()
    with write_lock():
        PendingHeading.objects.all().delete()
        for revision in Revision.objects.under_review().iterator(50):
            PendingHeading.objects.bulk_create(pending_headings(revision))
    return count
