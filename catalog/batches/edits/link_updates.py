"""Carry a new heading, by a job, into more records than its own change set can hold."""

from catalog.batches.edits.rewriting import Rewrite, update_links_later
from catalog.db.rows import select
from catalog.links import resolving
from catalog.links.relinking import MOST_AT_ONCE, affects_links, has_many_links, relinked
from catalog.links.uses import ids_citing
from catalog.records.models import ChangeSet, Revision, State, decode
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual, localised
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.validation.report import quoted

_BATCHES = (ChangeSet.Origin.IMPORT, ChangeSet.Origin.BATCH, ChangeSet.Origin.LINKS)


def start_updates(record_ids: list[int]) -> None:
    """Called as records get a new version. Starts a job for each heading changed by hand that many records point to.

    After a change through the API it also takes up the few, if the caller left any.
    """
    origins = ", ".join(f"'{origin}'" for origin in _BATCHES)
    statement = f"""SELECT r.id, r.format, b.content, v.content, v.id, s.origin FROM records_record r
        JOIN records_revision v ON v.id = r.current_id JOIN records_revision b ON b.id = v.base_id
        JOIN records_changeset s ON s.id = v.change_set_id
        WHERE s.origin NOT IN ({origins}) AND r.state = '{State.LIVE}' AND r.id IN ({{}})
        AND NOT EXISTS (SELECT 1 FROM batches_batch x WHERE x.change_set_id = s.id) ORDER BY v.id"""
    for record_id, name, *contents, revision_id, origin in select(statement, record_ids):
        old, new = (RecordVersion(record_id, current_profile().spec(name), decode(content)) for content in contents)
        if affects_links(old, new) and (
            has_many_links(old) or (origin == ChangeSet.Origin.API and _any_left(old, new))
        ):
            author = ChangeSet.objects.get(revisions=revision_id).author
            reason = localised(
                bilingual("Links to %(old)s, which became %(new)s", old=quoted(old.heading), new=quoted(new.heading))
            )
            update_links_later(rewriter, ids_citing(old), user=author, reason=reason, revision_id=revision_id)


def rewriter(revision_id: int) -> Rewrite:
    """For the job. The heading is the one that the record has by then, in case it changed again."""
    changed = Revision.objects.select_related("base").get(pk=revision_id)
    old = RecordVersion.as_in(changed.base or changed)

    def rewrite(current: Revision) -> marc.Record:
        new, record = published([old.id])[old.id], RecordVersion.as_in(current)
        return relinked(record, resolving.outgoing(record, [old]), old, new) if new.is_live else record.marc

    return rewrite


def _any_left(old: RecordVersion, new: RecordVersion) -> bool:
    found = resolving.incoming(old, limit=MOST_AT_ONCE).links
    return any(relinked(link.source, [link], old, new) != link.source.marc for link in found)
