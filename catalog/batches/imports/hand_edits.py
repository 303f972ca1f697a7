"""Whether someone has edited a record here since it was last imported."""

from collections.abc import Collection, Sequence

from catalog.batches.compare import same_but_for_stamps
from catalog.records.models import ChangeSet, Revision
from fieldspecs.record import Field, Record
from fieldspecs.stamps import without_stamps


def was_edited_since(imported: Revision, keep: Sequence[str], ignoring: Collection[Field] = ()) -> bool:
    """A link update does not count, nor an edit that was undone, nor one of the fields that are set aside."""

    def compared(revision: Revision) -> Record:
        return Record(revision.marc.leader, tuple(field for field in revision.marc.fields if field not in ignoring))

    later = Revision.objects.published().filter(record=imported.record_id, version__gt=imported.version)
    versions = [(imported, False)]
    for revision in later.select_related("change_set").order_by("version"):
        previous, was_edited = versions[-1]
        alike = (
            is_edited
            for earlier, is_edited in versions
            if same_but_for_stamps(compared(earlier), compared(revision), revision.spec, keep)
        )
        versions.append((revision, next(alike, was_edited or not _is_link_update(revision, previous))))
    return versions[-1][1]


def _is_link_update(revision: Revision, previous: Revision) -> bool:
    """A reciprocal link that is added, and a link that is handed to a successor, are someone's decisions."""
    origin = revision.change_set.origin
    is_follower = revision.is_automatic and origin not in (ChangeSet.Origin.SPLIT, ChangeSet.Origin.UNDO)
    now, before = (without_stamps(each.marc, each.spec).fields for each in (revision, previous))
    return (is_follower or origin == ChangeSet.Origin.LINKS) and len(now) <= len(before)
