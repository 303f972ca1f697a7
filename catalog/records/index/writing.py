"""Write the `entries` of current revisions into the indexes."""

from collections import Counter
from collections.abc import Callable, Mapping

from django.db.models import Count

from catalog.db import write_lock
from catalog.db.rows import delete_rows, fetch, insert_rows, select, update_rows
from catalog.records.index import fulltext
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.entries import Entry, index_entry
from catalog.records.index.models import Heading, Identifier, Link, Tally
from catalog.records.models import Counters, Record, State, decode
from catalog.site.profile import current_profile

SUMMARY_COLUMNS = "heading sort_key kind number"
_COUNT = """INSERT INTO records_tally (format, kind, vocabulary, records) VALUES (%s, %s, %s, %s)
    ON CONFLICT (format, kind, vocabulary) DO UPDATE SET records = records_tally.records + excluded.records"""

after_revising: list[Callable[[list[int]], None]] = []
"""What other subjects do, in the same transaction, with the ids of records whose new version has been indexed."""


def write_entries(entries: Mapping[int, Entry], *, replacing: list[int]) -> None:
    """Index records by id as they are published. Those in `replacing` had an earlier version."""
    _write(entries, replacing)
    for listener in after_revising if replacing else ():
        listener(replacing)


def _write(entries: Mapping[int, Entry], replacing: list[int]) -> None:
    tally = Counter(entry.headings[0][5:] for entry in entries.values() if entry.headings)
    if replacing:
        main = (
            f"SELECT format, kind, vocabulary FROM records_heading WHERE role IN {Heading.MAIN} AND record_id IN ({{}})"
        )
        tally.subtract(select(main, replacing))
        for model in (Heading, Identifier, Link):
            delete_rows(model, "record_id", replacing)
        fulltext.remove(replacing)
    items = entries.items()
    insert_rows(
        Heading, f"record_id {' '.join(AccessPoint._fields)}", [(pk, *row) for pk, e in items for row in e.headings]
    )
    insert_rows(Identifier, "record_id tag value", [(pk, *row) for pk, e in items for row in e.identifiers])
    insert_rows(Link, "record_id relation checksum", [(pk, *row) for pk, e in items for row in e.links])
    fulltext.add([(pk, entry.words) for pk, entry in sorted(items) if entry.words])
    for category, change in tally.items():
        if change:
            fetch(_COUNT, *category, change)


def rebuild_indexes() -> int:
    """Derive everything again, as after a profile has given a local field a role. Returns the number of records."""
    profile = current_profile()
    rows = Record.objects.order_by("pk").values_list("pk", "format", "state", "current__content")
    count = last = 0
    while True:
        with write_lock():
            entries = {
                pk: index_entry(decode(content), profile.spec(name), is_live=state == State.LIVE)
                for pk, name, state, content in rows.filter(pk__gt=last)[:500]
            }
            update_rows(Record, SUMMARY_COLUMNS, ((*entry.summary, pk) for pk, entry in entries.items()))
            _write(entries, list(entries))
        if not entries:
            break
        count, last = count + len(entries), max(entries)
    with write_lock():
        Tally.objects.all().delete()
        counted = Heading.objects.filter(role__in=Heading.MAIN).values(*Category._fields).annotate(records=Count("pk"))
        Tally.objects.bulk_create(Tally(**row) for row in counted)
    return count


def finish_upgrade() -> None:
    """Rebuild the indexes if a migration has asked for it. When that is interrupted, the next start does it again."""
    asking = Counters.objects.filter(needs_reindex=True)
    if asking.exists():
        rebuild_indexes()
        asking.update(needs_reindex=False)
