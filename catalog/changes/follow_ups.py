"""What else should change with a record, in its change set: reciprocals, the old form, the records that link here."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from catalog.changes.change import Change, proposed
from catalog.changes.conflicts import conflicts_among
from catalog.db import write_lock
from catalog.links import reciprocals, relinking, resolving
from catalog.links.resolving import Resolved
from catalog.links.safety import Doubt, doubt_about
from catalog.records.models import Revision
from catalog.records.publishing import reserve_record_ids, stamp_for
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.links.rewriting import reciprocal_field, variant_field
from fieldspecs.links.updating import with_dates_in_variants
from fieldspecs.notation import field_line
from fieldspecs.stamps import stamped
from fieldspecs.text import Text
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import repair_all
from fieldspecs.validation.report import quoted

_Records = dict[int, RecordVersion]
"""The change set as it is being built, by id."""

_UPDATE = "update:"


@dataclass(frozen=True)
class FollowUp:
    key: str
    """The same for as long as the cataloguer keeps the edit that calls for it."""
    text: Text
    default: bool
    records: list[RecordVersion]
    """The other records that it changes, each with its `heading` and `url`; only the first ones when `is_automatic`."""
    is_automatic: bool = False
    """Not a choice but a notice: a job does it after publication."""
    _apply: Callable[[_Records], None] | None = field(default=None, repr=False)


def follow_ups(changes: Sequence[Change]) -> list[FollowUp]:
    """The offers to show beside Save. It writes nothing, and a record that is still invalid does it no harm."""
    records = _with_their_numbers(changes)
    offers: list[FollowUp] = []
    for change, new in zip(changes, records, strict=True):
        old = RecordVersion(new.id, new.spec, change.base.marc, change.base.pk) if change.base else None
        if new.is_live:
            offers += _reciprocal_offers(old, new, records)
        if old and relinking.affects_links(old, new):
            offers += [*_dates_offer(old, new), *_variant_offer(old, new), *_update_offers(old, new, records)]
    return offers


def with_follow_ups(changes: Sequence[Change], accepted: Collection[str]) -> list[Change]:
    """The changes to save, given the keys of the offers that were accepted: the same ones first, then other records.

    Call it once, on saving: a new record that another is to point to takes its number here.
    """
    return _completed(changes, [offer for offer in follow_ups(changes) if offer.key in accepted])


def with_link_updates(changes: Sequence[Change]) -> list[Change]:
    """For the API, which updates the records that point to a changed heading without asking."""
    return _completed(changes, [offer for offer in follow_ups(changes) if offer.key.startswith(_UPDATE)])


def _completed(changes: Sequence[Change], offers: list[FollowUp]) -> list[Change]:
    if not offers:
        return list(changes)
    own = _with_their_numbers(changes)
    records = {record.id: record for record in own}
    for offer in offers:
        if offer._apply:
            offer._apply(records)
    result = []
    for change, before in zip(changes, own, strict=True):
        after = records.pop(before.id).marc
        result.append(change if after == before.marc else replace(change, marc=after))
    bases = Revision.objects.in_bulk([record.revision_id for record in records.values()])
    return result + [
        Change(record.spec.name, record.marc, bases[record.revision_id], is_upkeep=True) for record in records.values()
    ]


def _with_their_numbers(changes: Sequence[Change]) -> list[RecordVersion]:
    """An edit that leaves out 001 keeps its base's."""
    return [
        replace(
            record, marc=stamped(record.marc, change.base.marc, record.spec, stamp_for(record.id, current_profile()))
        )
        if change.base and record.marc.first("001") is None
        else record
        for change, record in zip(changes, proposed(changes), strict=True)
    ]


def _change(records: _Records, record: RecordVersion, edit: Callable[[marc.Record], marc.Record]) -> None:
    """008/29 follows the first tracing added or the last one removed."""
    record = records.get(record.id, record)
    result = edit(record.marc)
    if len(result.fields) != len(record.marc.fields):
        result, _ = repair_all(result, record.spec, ["tracingEvaluation"])
    records[record.id] = replace(record, marc=result)


def _adds_an_error(record: RecordVersion, result: marc.Record) -> bool:
    def errors(version: marc.Record) -> Counter[tuple[str | None, ...]]:
        return Counter((p.code, p.tag, p.subfield, p.position) for p in validate(version, record.spec) if p.is_error)

    found = errors(result)
    return bool(found and found - errors(record.marc))


def _reciprocal_offers(
    old: RecordVersion | None, new: RecordVersion, together: Sequence[RecordVersion]
) -> Iterator[FollowUp]:
    def by_end(found: list[Resolved]) -> dict[str, Resolved]:
        return {f"{new.id}:{link.target.id}:{link.pointer.relation}": link for link in found if link.target}

    earlier = [old] if old and old.is_live else []
    found = resolving.resolve([new, *earlier], together, resolving.TRACINGS)
    now, before = (by_end([link for link in found if link.source is version]) for version in (new, old))
    # A link back may still have the heading that this change replaces.
    as_before = [*earlier, *(record for record in together if not earlier or record is not new)]
    unanswered = reciprocals.one_way(
        reciprocals.one_way([now[end] for end in now if end not in before], together), as_before
    )
    for end, link in by_end(unanswered).items():
        added, target = reciprocal_field(link.pointer, new.marc, new.spec), link.target
        if added and target and not _adds_an_error(target, target.marc.with_field(added)):
            text = bilingual(
                "Add to %(target)s the reciprocal link: %(field)s",
                target=quoted(target.heading),
                field=field_line(added),
            )
            yield FollowUp(f"reciprocal:{end}", text, True, [target], _apply=partial(_add_reciprocal, link, target))
    dropped = {end: link for end, link in before.items() if end not in now}
    for end, back in zip(dropped, reciprocals.answers(list(dropped.values()), as_before), strict=True):
        if back and (holder := back[0].source).id != new.id:
            text = bilingual(
                "Remove from %(target)s the link that points back to %(heading)s",
                target=quoted(holder.heading),
                heading=quoted(new.heading),
            )
            yield FollowUp(f"unlink:{end}", text, True, [holder], _apply=partial(_remove_links, back))


def _add_reciprocal(link: Resolved, target: RecordVersion, records: _Records) -> None:
    source = records[link.source.id]
    if source.marc.first("001") is None:
        with write_lock():
            (number,) = reserve_record_ids(1)
        source = records[source.id] = replace(
            source, marc=stamped(source.marc, None, source.spec, stamp_for(number, current_profile()))
        )
    if added := reciprocal_field(link.pointer, source.marc, source.spec):
        _change(records, target, lambda record: record.with_field(added))


def _remove_links(back: list[Resolved], records: _Records) -> None:
    """The fields are found again, since the heading in them may have been updated and others added before them."""
    holder = records.get(back[0].source.id, back[0].source)
    ends = {(link.target.id, link.pointer.relation) for link in back if link.target}
    stated = {link.pointer.field for link in back}
    found = resolving.outgoing(holder, list(records.values()))
    gone = stated | {
        link.pointer.field for link in found if link.target and (link.target.id, link.pointer.relation) in ends
    }
    _change(
        records, holder, lambda record: marc.Record(record.leader, tuple(f for f in record.fields if f not in gone))
    )


def _dates_offer(old: RecordVersion, new: RecordVersion) -> Iterator[FollowUp]:
    def redate(record: marc.Record) -> marc.Record:
        return with_dates_in_variants(record, new.spec, old.marc)

    if redate(new.marc) != new.marc:
        text = bilingual("Give the new dates to the variants that have the old ones")
        yield FollowUp(f"dates:{new.id}", text, True, [], _apply=lambda records: _change(records, new, redate))


def _variant_offer(old: RecordVersion, new: RecordVersion) -> Iterator[FollowUp]:
    """Not by default when another record has that heading, which may be the very reason for the change."""
    former, added = old.access_points[0], variant_field(old.marc, old.spec)
    if added is None or not former.key or not new.access_points[0].key or former.role != "heading":
        return
    if any(form.key == former.key for form in new.access_points):
        return
    promoted = {
        new.marc.fields[form.position] for form in new.access_points[1:] if form.key == new.access_points[0].key
    }

    def keep(record: marc.Record) -> marc.Record:
        return marc.Record(record.leader, tuple(f for f in record.fields if f not in promoted)).with_field(added)

    if not _adds_an_error(new, keep(new.marc)):
        (clashes,) = conflicts_among([(new.id, [former._replace(role="variant")])])
        text = bilingual("Keep the old form %(old)s as a variant (%(tag)s)", old=quoted(old.heading), tag=added.tag)
        yield FollowUp(f"variant:{new.id}", text, not clashes, [], _apply=lambda records: _change(records, new, keep))


def _update_offers(old: RecordVersion, new: RecordVersion, together: Sequence[RecordVersion]) -> Iterator[FollowUp]:
    """One for the links that are safe to update, then one for each doubt about the others, which is not ticked."""
    key, heading = f"{_UPDATE}{new.id}", quoted(old.heading)
    if relinking.has_many_links(old):
        first = {link.source.id: link.source for link in resolving.incoming(old, limit=10).links}
        yield FollowUp(
            key,
            bilingual(
                "Many records point to %(old)s. They will be updated in the background once this change is published.",
                old=heading,
            ),
            True,
            list(first.values()),
            is_automatic=True,
        )
        return
    changed = {record.id for record in together}
    found = [
        link for link in resolving.incoming(old, limit=relinking.MOST_AT_ONCE).links if link.source.id not in changed
    ]
    found += resolving.resolve([record for record in together if record.is_live and record is not new], [old])
    doubts = {doubt_about(link, follows_a_change=True) for link in found if link.target and link.target.id == old.id}
    for doubt in (None, *(doubt for doubt in Doubt if doubt in doubts)):
        # A record that would gain an error is left out. The check then shows its link as outdated.
        sources = [
            source
            for source in {link.source.id: link.source for link in found}.values()
            if (result := relinking.relinked(source, found, old, new, doubt)) != source.marc
            and not _adds_an_error(source, result)
        ]
        if not sources:
            continue
        update = partial(_update_links, sources, old, new, doubt)
        if doubt:
            text = bilingual("Also update what may point to %(old)s, although %(doubt)s", old=heading, doubt=doubt.text)
            yield FollowUp(f"doubtful:{new.id}:{doubt.name.lower()}", text, False, sources, _apply=update)
        elif len(sources) == 1:
            text = bilingual("Update the record that points to %(old)s", old=heading)
            yield FollowUp(key, text, True, sources, _apply=update)
        else:
            text = bilingual("Update the %(count)s records that point to %(old)s", count=len(sources), old=heading)
            yield FollowUp(key, text, True, sources, _apply=update)


def _update_links(
    sources: list[RecordVersion], old: RecordVersion, new: RecordVersion, doubt: Doubt | None, records: _Records
) -> None:
    current = [records.get(source.id, source) for source in sources]
    found = resolving.resolve(current, [old])
    for source in current:
        records[source.id] = replace(source, marc=relinking.relinked(source, found, old, new, doubt))
