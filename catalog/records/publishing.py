"""The one write path: make revisions current, and index them, in one transaction."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from catalog.db.rows import insert_rows, stored_time, update_rows
from catalog.records import kept_errors
from catalog.records.index.entries import Entry
from catalog.records.index.writing import SUMMARY_COLUMNS, write_entries
from catalog.records.models import Counters, Record, Revision
from catalog.records.numbering import control_numbers
from fieldspecs.spec.profile import Profile
from fieldspecs.stamps import Stamp

_RECORD_COLUMNS = f"current_id state version updated_at {SUMMARY_COLUMNS}"


@dataclass(slots=True)
class Ready:
    """A pending revision that has been validated, with its index entry."""

    revision_id: int
    record_id: int | None
    """For a creation: None, or an id from `reserve_record_ids`. Publishing fills it in."""
    base_id: int | None
    format: str
    state: str
    entry: Entry
    errors: str = ""
    """Its `kept_errors.mark_for`, when an import keeps errors."""


def reserve_record_ids(count: int) -> range:
    return _advance("last_record", count)


def stamp_for(record_id: int, profile: Profile) -> Stamp:
    """With the 001 that the record gets if it has none."""
    number = control_numbers([record_id], profile.agency)[record_id]
    return Stamp(profile.agency, profile.country, timezone.localtime(), number)


def last_sequence() -> int:
    """The place of the latest publication. Read in a `write_lock`, it stays true until that ends."""
    return Counters.objects.values_list("last_sequence", flat=True).first() or 0


@transaction.atomic(savepoint=False)
def publish_revisions(revisions: Sequence[Ready]) -> list[Ready]:
    """Publish each revision whose base is still current, and return the others, untouched.

    Call it in a `write_lock`. A caller that wants all or nothing raises there when any is returned.
    """
    unnumbered = [ready for ready in revisions if ready.record_id is None]
    for ready, record_id in zip(unnumbered, reserve_record_ids(len(unnumbered)), strict=True):
        ready.record_id = record_id
    changed = [ready.record_id for ready in revisions if ready.base_id is not None]
    current = list(Record.objects.filter(pk__in=changed).values_list("pk", "current_id", "version", "errors"))
    versions = {revision_id: version for _, revision_id, version, _ in current}

    now = stored_time(timezone.now())
    stale, created, updated, published = [], [], [], []
    entries: dict[int, Entry] = {}
    for ready in revisions:
        # Popped, so that a second revision on the same base is stale too.
        previous = 0 if ready.base_id is None else versions.pop(ready.base_id, None)
        if previous is None or ready.record_id is None:
            stale.append(ready)
            continue
        row = (ready.revision_id, ready.state, previous + 1, now, *ready.entry.summary)
        if previous:
            updated.append((*row, ready.record_id))
        else:
            created.append((*row, ready.format, ready.record_id))
        published.append((ready.record_id, previous + 1, ready.revision_id))
        entries[ready.record_id] = ready.entry

    insert_rows(Record, f"{_RECORD_COLUMNS} format id", created)
    update_rows(Record, _RECORD_COLUMNS, updated)
    numbered = zip(_advance("last_sequence", len(published)), published, strict=True)
    outcome = Revision.Outcome.PUBLISHED.value
    update_rows(
        Revision, "outcome published_at sequence record_id version", ((outcome, now, n, *row) for n, row in numbered)
    )
    write_entries(entries, replacing=[row[-1] for row in updated])
    marks = {ready.record_id: ready.errors for ready in revisions if ready.errors and ready.record_id in entries}
    update_rows(Record, "errors", [(mark, pk) for pk, mark in marks.items()])
    kept_errors.check_again([pk for pk, _, _, errors in current if errors is not None and pk not in marks])
    return stale


def _advance(counter: str, count: int) -> range:
    if not count:
        return range(0)
    if not Counters.objects.update(**{counter: F(counter) + count}):
        Counters.objects.create(pk=1, **{counter: count})
    last = Counters.objects.values_list(counter, flat=True).get()
    return range(last - count + 1, last + 1)
