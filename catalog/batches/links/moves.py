"""Which revisions of a change set rename or replace a heading, and where its links are to go."""

from collections.abc import Iterator

from django.db.models import QuerySet

from catalog.batches.links.scratch import Sources
from catalog.batches.models import Unchanged
from catalog.changes.following import Move
from catalog.links.relinking import affects_links
from catalog.links.successors import Pending, heir_of, nothing_pending
from catalog.records.models import Revision
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.spec.formats import FORMATS

AT_ONCE = 200
"""How many records have their links worked out together."""


def authority_revisions(revisions: QuerySet[Revision]) -> QuerySet[Revision]:
    return revisions.filter(format__in=[name for name in FORMATS if is_authority(name)])


def former_version(revision: Revision) -> RecordVersion | None:
    """The last live version before it, which is how links still know the record."""
    base = revision.base
    while base is not None and not base.is_live:
        base = base.base
    return RecordVersion.as_in(base) if base else None


def formers_of(revisions: QuerySet[Revision]) -> Iterator[dict[int, RecordVersion]]:
    """For those that may move links, a chunk at a time, by revision id."""
    revised, last = authority_revisions(revisions).filter(base__isnull=False).select_related("base").order_by("pk"), 0
    while chunk := list(revised.filter(pk__gt=last)[:AT_ONCE]):
        last = chunk[-1].pk
        yield {
            revision.pk: old
            for revision in chunk
            if (old := former_version(revision))
            and (not revision.is_live or affects_links(old, RecordVersion.as_in(revision)))
        }


def sources_of(revisions: QuerySet[Revision], change_set_id: int) -> Sources:
    """Without the records that an import brings unchanged, which stay as its file gives them. Close it."""
    sources = Sources()
    for formers in formers_of(revisions):
        sources.add_citing(formers)
    if sources:
        for ids in Unchanged.objects.filter(batch=change_set_id).values_list("record_ids", flat=True).iterator(10):
            sources.discard(ids)
    return sources


def moves_of(revision_ids: set[int], pending: Pending = nothing_pending, heir_id: int | None = None) -> dict[int, Move]:
    """By revision id. A published record is taken as it is by now, since it may have changed again.

    A split or a deletion gives no move, unless a person has chosen the heir.
    """
    revisions = list(Revision.objects.filter(pk__in=revision_ids).select_related("base"))
    current = published({heir_id or revision.record_id or 0 for revision in revisions})
    moves = {}
    for revision in revisions:
        old, is_published = former_version(revision), revision.outcome == Revision.Outcome.PUBLISHED
        now = current[heir_id or revision.record_id or 0] if is_published else RecordVersion.as_in(revision)
        new = now if now.is_live else heir_of(now, pending)
        if old and new and affects_links(old, new) and (heir_id or _is_same_vocabulary(old, new)):
            moves[revision.pk] = Move(old, new)
    return moves


def _is_same_vocabulary(old: RecordVersion, new: RecordVersion) -> bool:
    """A name serves in any thesaurus, but in one language of cataloguing."""
    is_subject = old.access_points[0].kind in conventions(old.spec.name).subjects
    return Vocabulary(old.vocabulary.source if is_subject else "", old.vocabulary.language).may_be(new.vocabulary)
