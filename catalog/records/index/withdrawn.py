"""A record whose creation was undone leaves no retired heading: links by its text are as they were before."""

from collections.abc import Mapping
from dataclasses import replace

from catalog.db.rows import among
from catalog.records.index.entries import Entry
from catalog.records.models import ChangeSet, Revision, State


def without_withdrawn_headings(entries: Mapping[int, Entry]) -> Mapping[int, Entry]:
    """For published records, by id. A withdrawn one has never been deleted but by an undo."""
    withdrawn = {pk for pk, entry in entries.items() if entry.retired}
    if not withdrawn:
        return entries
    deletions = (
        Revision.objects.published().filter(state=State.DELETED).exclude(change_set__origin=ChangeSet.Origin.UNDO)
    )
    withdrawn -= set(among(deletions.values_list("record", flat=True), "record", withdrawn))
    return {**entries, **{pk: replace(entries[pk], retired=()) for pk in withdrawn}}
