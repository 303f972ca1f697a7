"""One decision for all the uses of a heading: give them a record's heading, or leave them alone."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

import msgspec
from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from catalog.accounts.models import Role, User
from catalog.batches.actions import start_job
from catalog.batches.edits.link_updates import take_back
from catalog.batches.edits.rewriting import Rewrite, stage_rewrites
from catalog.batches.models import Batch
from catalog.changes.actions import must_submit
from catalog.changes.change import Change, Choices, Relinking
from catalog.changes.errors import adds_an_error
from catalog.changes.following import leads_to
from catalog.changes.planner import Plan
from catalog.db import write_lock
from catalog.headings.candidates import Candidate
from catalog.headings.lists import is_use, line_for, records_using
from catalog.jobs.queue import registered_name
from catalog.links import resolving
from catalog.links.relinking import MOST_AT_ONCE
from catalog.links.resolving import Resolved
from catalog.links.safety import as_spelled, doubt_about
from catalog.links.successors import survivor
from catalog.records.index.models import LeftAlone, UsedHeading
from catalog.records.index.used_headings import Line
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion, published
from fieldspecs import record as marc
from fieldspecs.editing.establishing import used_heading
from fieldspecs.headings.display import comparison_key, main_heading
from fieldspecs.links.pointers import head
from fieldspecs.links.reassigning import Move, reassigned


class Relink:
    """What choosing a candidate does. The first records are the change set, and a job takes the `rest`."""

    def __init__(self, heading: UsedHeading, chosen: Candidate, left_out: Collection[int] = ()) -> None:
        self.heading, self.chosen, self.left_out = heading, chosen, frozenset(left_out)
        ids = records_using(heading)
        self.sources = list(published(list(ids[:MOST_AT_ONCE])).values())
        self.rest = ids.count() - len(self.sources)
        self.results = _relinked(self.sources, line_for(heading), chosen.record, chosen.rank)

    @property
    def reason(self) -> str:
        return _("“%(old)s” is linked to “%(new)s”") % {"old": self.heading, "new": self.chosen.record.heading}

    @property
    def changes(self) -> list[Change]:
        sources = [each for each in self.sources if each.id in self.results and each.id not in self.left_out]
        bases = Revision.objects.in_bulk([source.revision_id for source in sources])
        changes = [Change(s.spec.name, self.results[s.id], bases[s.revision_id], is_automatic=True) for s in sources]
        if self.rest and changes:
            later = Relinking(line_for(self.heading), self.chosen.record.id, self.chosen.rank, self.rest)
            changes[0] = replace(changes[0], choices=Choices(left_out=self.left_out, relinks=later))
        return changes


@write_lock()
def leave_alone(heading: UsedHeading, *, is_left: bool, user: User) -> None:
    if not may_leave_alone(user):
        raise PermissionDenied
    if is_left:
        LeftAlone.objects.get_or_create(pk=heading.heading, defaults={"text": heading.text, "author": user})
    else:
        LeftAlone.objects.filter(pk=heading.heading).delete()


def may_leave_alone(user: User) -> bool:
    """It changes no record that could be reviewed, so it is for reviewers and for those who need none."""
    user.require_role(Role.CATALOGUER)
    return user.is_reviewer or not must_submit(user)


def relink_the_rest(change_set: ChangeSet, plan: Plan) -> None:
    """Called as a set made by hand is published. Starts the job for the other uses, or takes it back after an undo."""
    name = registered_name(rewriter)
    if change_set.origin == ChangeSet.Origin.UNDO:
        followers = Batch.objects.filter(follows__status=ChangeSet.Status.UNDONE, options__function=name)
        for follower in followers.filter(change_set__undo_batches=None):
            take_back(follower, change_set.author)
    for later in plan.relinks:
        if heading := UsedHeading.objects.filter(**later.line._asdict()).first():
            left_out = {pk for change in plan.given for pk in change.choices.left_out}
            ids = [pk for pk in records_using(heading) if pk not in left_out]
            options = {"ids": ids, "function": name, "arguments": {"relinking": msgspec.to_builtins(later)}}
            new = ChangeSet.objects.create(
                origin=ChangeSet.Origin.LINKS, author=change_set.author, reason=change_set.reason
            )
            batch = Batch.objects.create(change_set=new, name=new.reason, options=options, follows=change_set)
            start_job(batch, Batch.Phase.STAGING, stage_rewrites, user=change_set.author, then_publish=True)


def rewriter(relinking: object) -> Rewrite:
    """For the job. The chosen record is taken as it is by then, since it may have been edited or merged."""
    later = msgspec.convert(relinking, Relinking)

    def rewrite(current: Revision) -> marc.Record:
        chosen = Record.objects.select_related("current").get(pk=later.chosen)
        target, source = RecordVersion.of(survivor(chosen) or chosen), RecordVersion.as_in(current)
        return _relinked([source], later.line, target, later.rank).get(source.id, source.marc)

    return rewrite


def _relinked(sources: Sequence[RecordVersion], line: Line, target: RecordVersion, rank: int) -> dict[int, marc.Record]:
    """By id, the sources that change, gain no error, and then lead to the target."""
    own = defaultdict(list)
    for link in resolving.resolve(sources) if target.is_live else ():
        own[link.source].append(link)
    results = []
    for source, links in own.items():
        # A sound link to the same record takes part, so that the new one does not double it.
        moves = [
            Move(link.pointer, _former(link, target, rank) if is_use(link, line) else target.marc, [target.marc])
            for link in links
            if is_use(link, line) or (link.status == "linked" and leads_to(link, target) and not doubt_about(link))
        ]
        if source.id != target.id and any(is_use(link, line) for link in links):
            result = reassigned(source.marc, source.spec, moves, target.spec)
            if result != source.marc and not adds_an_error(source.marc, result, source.spec):
                results.append(replace(source, marc=result))
    after = resolving.resolve(results)
    return {link.source.id: link.source.marc for link in after if link.is_current and leads_to(link, target)}


def _former(link: Resolved, target: RecordVersion, rank: int) -> marc.Record:
    """The record that the link is taken to have meant, whose heading says where the link's own subdivisions start.

    It has the number of the record that the link led to, so that this number is replaced.
    """
    near = link.near if link.near and link.status not in ("unmatched", "outside") else None
    found = main_heading(target.marc, target.spec)
    if rank < 0 or found is None or link.pointer.role == "term":
        return as_spelled(link, near or target)
    used, definition = used_heading(link.pointer, link.source.marc, link.source.spec)
    starts = (head(used, end) for end in range(len(used.subfields), 0, -1))
    start = next((each for each in starts if comparison_key(each, definition) in link.pointer.keys[rank:][:1]), used)
    numbers = [field for field in (near.marc.fields if near else ()) if field.tag < "100"]
    # With fill characters, the link takes the indicators of the target.
    ind1, ind2 = (used.ind1, used.ind2) if near and near.id == target.id else ("|", "|")
    heading = marc.Field(found[0].tag, ind1, ind2, start.subfields)
    return marc.Record(target.marc.leader, (*numbers, heading))
