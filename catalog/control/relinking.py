"""Carry a new heading into the records that point to it: at once when they are few, and otherwise by a job."""

from collections.abc import Iterable

from catalog.batches.rewriting import Rewrite, update_links_later
from catalog.language import bilingual, localised
from catalog.profile import current_profile
from catalog.records import links, lookups
from catalog.records.index_models import Link
from catalog.records.known import Known, published
from catalog.records.links import Resolved
from catalog.records.models import ChangeSet, Revision, State, decode
from catalog.records.rows import select
from fieldspecs import record as marc
from fieldspecs.conventions import is_authority
from fieldspecs.headings import main_heading
from fieldspecs.identifiers import link_number
from fieldspecs.linking import refreshed_field
from fieldspecs.normal_forms import normalize
from fieldspecs.notation import field_line
from fieldspecs.validation.report import quoted

MOST_AT_ONCE = 100
"""More records than this are updated in the background."""

_BATCHES = (ChangeSet.Origin.IMPORT, ChangeSet.Origin.BATCH, ChangeSet.Origin.LINKS)


def affects_links(old: Known, new: Known) -> bool:
    """Whether a link to the record would now be written differently."""
    return old.is_live and new.is_live and is_authority(new.spec.name) and _as_linked(old) != _as_linked(new)


def has_many_links(record: Known) -> bool:
    """Judged from the index alone, so that an offer and the publication that follows it agree."""
    return len(set(lookups.citing([record.clues], links.RELATIONS, 0, 20 * MOST_AT_ONCE)[0])) > MOST_AT_ONCE


def relinked(record: Known, found: Iterable[Resolved], old: Known, new: Known) -> marc.Record:
    """`record` with those of its links that point to `old` rewritten. A field that says the same is left untouched."""
    result = record.marc
    # From the end, since a number added after one term of a field shifts the next.
    for link in sorted(found, key=lambda link: link.pointer.term or 0, reverse=True):
        if link.source.id == record.id and link.target and link.target.id == old.id:
            field = result.fields[link.pointer.index]
            fresh = refreshed_field(link.pointer, field, record.spec, new.marc, new.spec, old.marc)
            if _spelling(fresh) != _spelling(field):
                result = result.replacing(link.pointer.index, fresh)
    return result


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
        old, new = (Known(record_id, current_profile().spec(name), decode(content)) for content in contents)
        if affects_links(old, new) and (
            has_many_links(old) or (origin == ChangeSet.Origin.API and _any_left(old, new))
        ):
            author = ChangeSet.objects.get(revisions=revision_id).author
            citing = Link.objects.filter(clue__in=old.clues).values_list("record_id", flat=True)
            reason = localised(
                bilingual("Links to %(old)s, which became %(new)s", old=quoted(old.heading), new=quoted(new.heading))
            )
            update_links_later(rewriter, list(citing), user=author, reason=reason, revision_id=revision_id)


def rewriter(revision_id: int) -> Rewrite:
    """For the job. The heading is the one that the record has by then, in case it changed again."""
    changed = Revision.objects.select_related("base").get(pk=revision_id)
    old = Known.as_in(changed.base or changed)

    def rewrite(current: Revision) -> marc.Record:
        new, record = published([old.id])[old.id], Known.as_in(current)
        return relinked(record, links.outgoing(record, [old]), old, new) if new.is_live else record.marc

    return rewrite


def _any_left(old: Known, new: Known) -> bool:
    found = links.incoming(old, limit=MOST_AT_ONCE).links
    return any(relinked(link.source, [link], old, new) != link.source.marc for link in found)


def _as_linked(record: Known) -> tuple[object, ...]:
    found = main_heading(record.marc, record.spec)
    heading = (found[0].tag, found[0].ind1, found[0].ind2, record.forms[0].key) if found else None
    text = normalize("NFC", record.heading)
    return heading, text, link_number(record.marc, record.spec.name), record.vocabulary.source


def _spelling(field: marc.Field) -> str:
    return normalize("NFC", field_line(field))
