"""What the planner offers with a change: reciprocals, the old form as a variant, the records that link here."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from catalog.changes.change import Change, Choices
from catalog.changes.conflicts import conflicts_among
from catalog.changes.errors import adds_an_error
from catalog.changes.following import Move, followed, leads_to
from catalog.links import mirroring, reciprocals, relinking, resolving
from catalog.links.resolving import Resolved
from catalog.links.safety import Doubt, doubt_about
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.links.relations import REVERSE
from fieldspecs.links.rewriting import reciprocal_field, variant_field
from fieldspecs.links.updating import with_dates_in_variants
from fieldspecs.notation import field_line
from fieldspecs.text import Text
from fieldspecs.validation.repairs import repair_all
from fieldspecs.validation.report import quoted

Records = dict[int, RecordVersion]
"""The change set as it is being built, by id."""

UPDATE, RECIPROCAL = "update", "reciprocal"
MIRROR = f"{RECIPROCAL}:tree"
"""The offer to place a new translation in its tree. It is made only to a change that has an answer to it."""


@dataclass(frozen=True)
class FollowUp:
    key: str
    """Among the offers for one change. The same for as long as the cataloguer keeps the edit that calls for it."""
    text: Text
    default: bool
    records: list[RecordVersion]
    """The other records that it changes, each with its `heading` and `url`; only the first ones when `is_automatic`."""
    is_automatic: bool = False
    """Not a choice but a notice."""
    apply: Callable[[Records], None] = field(default=lambda records: None, repr=False)
    """The planner itself moves the links, all together."""

    @property
    def moves_links(self) -> bool:
        return self.key.startswith(UPDATE) and not self.is_automatic


def own_offers(change: Change, new: RecordVersion) -> Iterator[FollowUp]:
    """Those that change the record itself."""
    if change.base and change.base.is_live and (old := change.former) and relinking.affects_links(old, new):
        yield from _dates_offer(old, new)
        yield from _variant_offer(old, new)


def doubts_accepted(choices: Choices) -> list[Doubt | None]:
    """Which links are to follow. See `Move.doubts`."""
    return [doubt for doubt in (None, *Doubt) if choices.offers.get(_update_key(doubt), doubt is None)]


def sources_of(olds: Sequence[RecordVersion]) -> Records:
    """The published records that point to these, which have too few for a job."""
    pages = resolving.incoming_each(olds, limit=relinking.MOST_AT_ONCE)
    return {link.source.id: link.source for page in pages for link in page.links}


def _change(records: Records, record: RecordVersion, edit: Callable[[marc.Record], marc.Record]) -> None:
    """008/29 follows the first tracing added or the last one removed."""
    record = records.get(record.id, record)
    result = edit(record.marc)
    if len(result.fields) != len(record.marc.fields):
        result, _ = repair_all(result, record.spec, ["tracingEvaluation"])
    records[record.id] = replace(record, marc=result)


def reciprocal_offers(change: Change, new: RecordVersion, together: Sequence[RecordVersion]) -> Iterator[FollowUp]:
    def by_end(found: list[Resolved]) -> dict[str, Resolved]:
        # The id of a record that is not published depends on its place in the set.
        return {
            f"{end.id if end.id > 0 else end.access_points[0].key}:{link.pointer.relation}": link
            for link in found
            if (end := link.target)
        }

    if not new.is_live:
        return
    old = RecordVersion.as_in(change.base) if change.base else None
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
        if added and target and not adds_an_error(target.marc, target.marc.with_field(added), target.spec):
            text = bilingual(
                "Add to %(target)s the reciprocal link: %(field)s",
                target=quoted(target.heading),
                field=field_line(added),
            )
            yield FollowUp(f"{RECIPROCAL}:{end}", text, True, [target], apply=partial(_add_reciprocal, link, target))
    dropped = {end: link for end, link in before.items() if end not in now}
    for end, back in zip(dropped, reciprocals.answers(list(dropped.values()), as_before), strict=True):
        if back and (holder := back[0].source).id != new.id:
            text = bilingual(
                "Remove from %(target)s the link that points back to %(heading)s",
                target=quoted(holder.heading),
                heading=quoted(new.heading),
            )
            yield FollowUp(f"unlink:{end}", text, True, [holder], apply=partial(_remove_links, back))
    if MIRROR in change.choices.offers and change.base is None and (missing := mirroring.missing_links(new)):
        text = bilingual("Give %(term)s the same place in its tree as the term it translates", term=quoted(new.heading))
        yield FollowUp(MIRROR, text, True, [twin for _, twin in missing], apply=partial(_mirror, new, missing))


def _mirror(new: RecordVersion, missing: list[tuple[str, RecordVersion]], records: Records) -> None:
    """Done when it is published, so translations that await review together find each other."""
    for relation, twin in missing:
        for holder, name, other in ((new, relation, twin), (twin, REVERSE.get(relation, relation), new)):
            added = mirroring.link_to(other, name)
            is_due = name != "narrower" or current_profile().store_narrower
            if is_due and not adds_an_error(holder.marc, holder.marc.with_field(added), holder.spec):
                _change(records, holder, partial(marc.Record.with_field, field=added))


def _add_reciprocal(link: Resolved, target: RecordVersion, records: Records) -> None:
    source = records[link.source.id]
    if added := reciprocal_field(link.pointer, source.marc, source.spec):
        _change(records, target, lambda record: record.with_field(added))


def _remove_links(back: list[Resolved], records: Records) -> None:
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
        yield FollowUp("dates", text, True, [], apply=lambda records: _change(records, new, redate))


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

    if not adds_an_error(new.marc, keep(new.marc), new.spec):
        (clashes,) = conflicts_among([(new.id, [former._replace(role="variant")])])
        text = bilingual("Keep the old form %(old)s as a variant (%(tag)s)", old=quoted(old.heading), tag=added.tag)
        yield FollowUp("variant", text, not clashes, [], apply=lambda records: _change(records, new, keep))


def update_offers(move: Move, together: Sequence[RecordVersion]) -> Iterator[FollowUp]:
    """One for the links that are safe to update, then one for each doubt about the others, which is not ticked."""
    old, heading = move.old, quoted(move.old.heading)
    if relinking.has_many_links(old):
        first = {link.source.id: link.source for link in resolving.incoming(old, limit=10).links}
        text = bilingual(
            "Many records point to %(old)s. They will be updated in the background once this change is published.",
            old=heading,
        )
        yield FollowUp(UPDATE, text, True, list(first.values()), is_automatic=True)
        return
    sources = sources_of([old]) | {record.id: record for record in together if record.is_live}
    found = resolving.resolve(list(sources.values()), [old])
    doubts = {doubt_about(link, follows_a_change=True) for link in found if leads_to(link, old)}
    for doubt in (doubt for doubt in (None, *Doubt) if doubt in doubts):
        # A record that would gain an error is left out. The plan then lists its link as broken.
        changed = [sources[pk] for pk in followed(sources.values(), [replace(move, doubts=[doubt])])]
        if doubt:
            text = bilingual("Also update what may point to %(old)s, although %(doubt)s", old=heading, doubt=doubt.text)
        elif len(changed) == 1:
            text = bilingual("Update the record that points to %(old)s", old=heading)
        else:
            text = bilingual("Update the %(count)s records that point to %(old)s", count=len(changed), old=heading)
        if changed:
            yield FollowUp(_update_key(doubt), text, doubt is None, changed)


def _update_key(doubt: Doubt | None) -> str:
    return f"{UPDATE}:{doubt.name.lower()}" if doubt else UPDATE
