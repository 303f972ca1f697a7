"""What was decided in a submission made with 0.1.0, which stored the records that follow among the others."""

from collections.abc import Sequence

from catalog.changes.change import Choices, change_of, proposed
from catalog.changes.following import leads_to, links_of_each
from catalog.changes.planner import Plan
from catalog.changes.succession import link_key
from catalog.links.resolving import Resolved
from catalog.records.models import ChangeSet, Revision
from catalog.records.versions import RecordVersion
from fieldspecs.headings.display import shape_of
from fieldspecs.headings.identifiers import link_number
from fieldspecs.keys import naco_key
from fieldspecs.links.retirement import succession

Origin = ChangeSet.Origin


def decided_in(revisions: Sequence[Revision]) -> list[tuple[Revision, Choices]]:
    """`revisions` are all that the set proposes."""
    change_set = revisions[0].change_set
    retired = next((each for each in revisions if not each.is_live), None)
    if change_set.origin in (Origin.MERGE, Origin.SPLIT) and retired:
        return _succession(revisions, retired)
    own = [each for each in revisions if not each.is_automatic]
    if not own or change_set.origin not in (Origin.EDIT, Origin.API, Origin.RESTORE):
        return [(each, Choices()) for each in revisions]
    followers = {each.record_id for each in revisions if each.is_automatic}
    answers: list[dict[str, bool]] = [{} for _ in own]
    for rank, offer in Plan([change_of(each) for each in own]).offers:
        named = Revision.objects.filter(pk__in=[record.revision_id for record in offer.records])
        if any(record.id in followers for record in offer.records):
            answers[rank][offer.key] = True
        elif not offer.is_automatic and named.filter(published_at__lt=change_set.submitted_at).exists():
            answers[rank][offer.key] = False
    return [(each, Choices(offers=chosen)) for each, chosen in zip(own, answers, strict=True)]


def undone_by(revisions: Sequence[Revision]) -> int | None:
    """The one set that an undo puts back as it found it."""
    undone = {each.base.change_set_id if each.base else None for each in revisions}
    is_whole = all(each.is_automatic or not each.is_live for each in revisions)
    return undone.pop() if revisions[0].change_set.origin == Origin.UNDO and is_whole and len(undone) == 1 else None


def _succession(revisions: Sequence[Revision], retired: Revision) -> list[tuple[Revision, Choices]]:
    stated = succession(retired.marc, retired.format)
    numbers, headings = (stated.numbers, stated.headings) if stated else ([], [])
    versions = dict(zip(revisions, proposed([change_of(each) for each in revisions]), strict=True))
    heirs = [
        each
        for each in revisions
        if each.is_live
        and (link_number(each.marc, each.format) in numbers if numbers else each.heading.strip() in headings)
    ] or [each for each in revisions if each.is_live and not each.is_automatic]
    followers = [each for each in revisions if each.is_live and each.is_automatic and each not in heirs]
    old = RecordVersion.as_in(retired.base or retired)
    takes: dict[Revision, set[str]] = {heir: set() for heir in heirs}
    for follower in followers if len(heirs) > 1 else ():
        (before,) = links_of_each([RecordVersion.as_in(follower.base or follower)], [old]).values() or [[]]
        after = links_of_each([versions[follower]], [versions[heir] for heir in heirs])[versions[follower]]
        for link in before:
            if leads_to(link, old) and link.pointer.field not in follower.marc.fields:
                for heir in heirs:
                    if any(leads_to(now, versions[heir]) and _kept(now) == _kept(link) for now in after):
                        takes[heir].add(link_key(link))
    return [
        (each, Choices(replaces=old.id, takes=frozenset(takes[each])) if each in takes else Choices())
        for each in revisions
        if each not in followers
    ]


def _kept(link: Resolved) -> tuple[object, ...]:
    """What a link keeps when it moves, which tells it from the record's other links to the same heading."""
    pointer = link.pointer
    subdivisions = shape_of(pointer.definition).subdivisions
    added = [naco_key(part.value) for part in pointer.field.subfields if part.code in subdivisions]
    return pointer.field.tag[0], pointer.relation, added[-1:] if link.status == "partial" else []
