"""What follows from a merge or a split: the note of the retired record, and the links that were handed out."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from hashlib import sha256

from django.utils import timezone

from catalog.changes.change import Change, proposed
from catalog.changes.follow_ups import FollowUp
from catalog.changes.following import leads_to, links_of_each, moved
from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.models import Record, Revision, State
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual
from fieldspecs import record as marc
from fieldspecs.editing.record_merge import entries_of, inherited
from fieldspecs.headings.identifiers import link_number
from fieldspecs.links.retirement import retired, rules_of, succession
from fieldspecs.notation import field_line
from fieldspecs.stamps import status, with_number_of, with_status
from fieldspecs.validation.report import quoted

Takers = Sequence[tuple[RecordVersion, Collection[str]]]
"""The successors of a split record, each with the keys of the links that it takes."""


def heirs_of(change: Change, changes: Sequence[Change]) -> list[int]:
    """The indexes of the changes that replace the record which this one retires."""
    if change.record_id is None or change.state == State.LIVE:
        return []
    return [rank for rank, other in enumerate(changes) if other.choices.replaces == change.record_id]


def with_notes(changes: Sequence[Change]) -> list[Change]:
    """Each retired record names its successors as they now read."""
    results = list(changes)
    for rank, change in enumerate(changes):
        if change.base and (heirs := [changes[at] for at in heirs_of(change, changes)]):
            spec = change.base.spec
            named = [with_number_of(heir.marc, heir.base.marc if heir.base else None, spec) for heir in heirs]
            # A successor that is revised comes first in its set, but keeps its place in the note.
            stated = succession(change.marc, change.format)
            places = {number: at for at, number in enumerate(stated.numbers if stated else [])}
            if len(places) == len(named):
                named.sort(key=lambda heir: places.get(link_number(heir, change.format), 0))
            results[rank] = replace(change, marc=retired(change.marc, spec, named, timezone.localdate()))
    return results


def caught_up(changes: Sequence[Change]) -> list[Change]:
    """A record that was edited while its merge or split awaited review is retired as it now is.

    Its successors gain the fields that it gained, and lose those that they had only from it and that it lost.
    """
    results = list(changes)
    retiring = {change.record_id: rank for rank, change in enumerate(changes) if heirs_of(change, changes)}
    if not retiring:
        return results
    for record in Record.objects.filter(pk__in=retiring, state=State.LIVE).select_related("current"):
        change, newer = changes[retiring[record.pk]], record.current
        if change.base is None or change.base.pk == newer.pk:
            continue
        ranks, versions = heirs_of(change, changes), proposed(results)
        heirs = [versions[rank] for rank in ranks]
        gained, lost = _edits(change.base, newer, heirs)
        taken = {heir.access_points[0].key for heir in heirs}
        for rank in ranks:
            heir = results[rank]
            gone = lost - set(heir.base.marc.fields if heir.base else ())
            kept = marc.Record(heir.marc.leader, tuple(field for field in heir.marc.fields if field not in gone))
            known = taken | {form.key for form in versions[rank].access_points}
            results[rank] = replace(heir, marc=inherited(kept, newer.marc, newer.spec, gained, known))
        now = with_status(with_number_of(newer.marc, change.marc, newer.spec), status(change.marc))
        results[retiring[record.pk]] = replace(change, marc=now, base=newer)
    return results


def notices(given: Change, current: Change) -> Iterator[FollowUp]:
    if given.base != current.base and (old := current.former):
        text = bilingual(
            "%(old)s was edited after this was submitted. What changed in it is carried over to the record that "
            "replaces it.",
            old=quoted(old.heading),
        )
        yield FollowUp(f"newer:{current.base and current.base.pk}", text, True, [old], is_automatic=True)


def link_key(link: Resolved) -> str:
    said = f"{field_line(link.pointer.field)} {link.pointer.term}"
    return f"{link.source.id}-{sha256(said.encode(errors='replace')).hexdigest()[:10]}"


def split_links(
    changes: Sequence[Change], versions: Sequence[RecordVersion], at_hand: Mapping[int, RecordVersion]
) -> dict[int, RecordVersion]:
    """The records whose links the splits among `changes` hand out. A link that nobody took is never guessed."""
    results: dict[int, RecordVersion] = {}
    for change in changes:
        if len(ranks := heirs_of(change, changes)) > 1 and (old := change.former):
            takers = [(versions[rank], changes[rank].choices.takes) for rank in ranks]
            ids = {int(key.partition("-")[0]) for _, keys in takers for key in keys} - {heir.id for heir, _ in takers}
            known = {**published(ids), **at_hand, **results}
            results |= handed_out([known[pk] for pk in ids if pk in known], old, takers)
    return results


def handed_out(sources: Sequence[RecordVersion], old: RecordVersion, takers: Takers) -> dict[int, RecordVersion]:
    """The `sources` that change when each of their links to `old` goes to the takers that hold its key."""

    def destinations(link: Resolved) -> list[RecordVersion]:
        key = link_key(link)
        return [heir for heir, keys in takers if key in keys and heir.id != link.source.id and leads_to(link, old)]

    return {
        source.id: replace(source, marc=result)
        for source, own in links_of_each(sources, [old]).items()
        if (result := moved(source, own, destinations)) != source.marc
    }


def _edits(old: Revision, new: Revision, heirs: Sequence[RecordVersion]) -> tuple[list[marc.Field], set[marc.Field]]:
    """The fields gained and lost that a successor may take. As on the page, a split hands out no entity's number."""
    spec, version = new.spec, RecordVersion.as_in(new)
    withheld = rules_of(spec).entity_numbers if len(heirs) > 1 else ()
    links = resolving.resolve([version], [heir for heir in heirs if heir.id < 0], resolving.TRACINGS)
    mutual = {link.pointer.field for link in links if any(leads_to(link, end) for end in (version, *heirs))}
    before, after = (
        [e.field for e in entries_of(each.marc, spec) if e.fate == "chosen" and not spec.is_heading(e.field.tag)]
        for each in (old, new)
    )
    gained = [field for field in after if field not in before and field not in mutual and field.tag not in withheld]
    return gained, set(before) - set(after)
