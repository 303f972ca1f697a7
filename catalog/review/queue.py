"""Lists of change sets: the queue, its filters, and a line for each set."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django import forms
from django.db.models import Count, Exists, F, Min, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from catalog.accounts.models import User
from catalog.changes.change import proposed
from catalog.changes.planner import Plan
from catalog.changes.reach import FOLLOWS, may_lose_links, of_kind
from catalog.changes.submitting.routing import routed_to
from catalog.links.uses import use_counts
from catalog.records.models import ChangeSet, Effect, PendingHeading, Remark, Revision
from catalog.review.standing import Standing, plan_of, standings_of_each
from catalog.review.team import kind_labels


def submitted() -> QuerySet[ChangeSet]:
    """The oldest first."""
    return ChangeSet.objects.filter(status=ChangeSet.Status.SUBMITTED).order_by("submitted_at", "pk")


def decidable_by(user: User) -> Q:
    """`actions.may_decide`, as a condition on change sets."""
    return Q(status=ChangeSet.Status.SUBMITTED) & ~Q(author=user) & ~Q(corrector=user) if user.is_reviewer else Q(pk=0)


def awaiting(user: User) -> Q:
    """The sets that this person may decide, and that are in their queue."""
    return decidable_by(user) & routed_to(user) if user.is_reviewer else Q(pk=0)


def _kinds() -> list[tuple[str, Any]]:
    return [("", _("All kinds")), *kind_labels().items()]


class QueueFilter(forms.Form):
    """A filter that cannot be read is left out."""

    AGES = [("", _("Any age")), ("1", _("Over a day")), ("7", _("Over a week")), ("30", _("Over a month"))]

    WHOSE = [("", _("My queue")), ("assigned", _("Assigned to me")), ("all", _("All submissions"))]

    whose = forms.ChoiceField(label=_("Queue"), required=False, choices=WHOSE)
    author = forms.ModelChoiceField(
        User.objects.order_by("username"), label=_("Author"), required=False, empty_label=_("All authors")
    )
    effect = forms.ChoiceField(
        label=_("Operation"), required=False, choices=[("", _("All operations")), *Effect.choices]
    )
    kind = forms.ChoiceField(label=_("Kind"), required=False, choices=_kinds)
    age = forms.ChoiceField(label=_("Age"), required=False, choices=AGES)

    @property
    def chosen(self) -> dict[str, Any]:
        self.is_valid()
        return {name: value for name, value in self.cleaned_data.items() if value}

    @property
    def query(self) -> str:
        """What to add to an address so that the filters follow."""
        return "?" + urlencode({name: self.data[name] for name in self.chosen}) if self.chosen else ""

    def sets(self, user: User) -> QuerySet[ChangeSet]:
        sets, chosen = submitted(), self.chosen
        if chosen.get("whose") != "all":
            sets = sets.filter(Q(assignee=user) if "whose" in chosen else routed_to(user))
        if "author" in chosen:
            sets = sets.filter(author=chosen["author"])
        if "age" in chosen:
            sets = sets.filter(submitted_at__lte=timezone.now() - timedelta(days=int(chosen["age"])))
        if "effect" in chosen:
            revisions = Revision.objects.filter(change_set=OuterRef("pk"), outcome=Revision.Outcome.PENDING)
            sets = sets.filter(Exists(revisions.with_effect(chosen["effect"])))
        if "kind" in chosen:
            headings = PendingHeading.objects.filter(role="heading", kind=chosen["kind"])
            sets = sets.filter(pk__in=headings.values("revision__change_set"))
        return sets

    def neighbours(self, change_set: ChangeSet, user: User) -> tuple[ChangeSet | None, ChangeSet | None]:
        """The sets before and after this one that await this user."""
        if not (user.is_reviewer and change_set.submitted_at):
            return None, None
        others = self.sets(user).filter(decidable_by(user)).exclude(pk=change_set.pk)
        time = change_set.submitted_at
        earlier = Q(submitted_at__lt=time) | Q(submitted_at=time, pk__lt=change_set.pk)
        return others.filter(earlier).last(), others.exclude(earlier).first()


@dataclass
class Line:
    change_set: ChangeSet
    first: Revision
    others: int
    """How many more records the set holds."""
    is_stale: bool
    remarks: list[Remark]
    """Those that say something, but for the author's reason."""
    plan: Plan | None = None
    """For a submission that may reach other records."""
    later: int = 0
    """How many records a job is to update."""

    @property
    def followers(self) -> int:
        return len(self.plan.followers) + self.later if self.plan else 0

    @property
    def broken(self) -> int:
        return sum(len(each.links) for each in self.plan.broken) if self.plan else 0

    @property
    def has_more_broken(self) -> bool:
        return self.plan is not None and any(each.has_more for each in self.plan.broken)

    @property
    def reach(self) -> str:
        """The marks of what the line shows. A conflict or a broken link has to be read on the submission's page."""
        return " ".join(of_kind(FOLLOWS, self.plan.reach)) if self.plan else ""

    @property
    def last_remark(self) -> Remark | None:
        return self.remarks[-1] if self.remarks else None


def lines(sets: Iterable[ChangeSet]) -> list[Line]:
    """In five queries, however many the sets, and a plan for each submission that may reach other records."""
    listed = list(sets)
    contents = Revision.objects.filter(change_set__in=listed).exclude(outcome=Revision.Outcome.REPLACED)
    stale = Q(outcome=Revision.Outcome.PENDING, base__isnull=False) & ~Q(record__current=F("base"))
    totals = contents.values_list("change_set").annotate(Min("pk"), Count("pk"), stale=Count("pk", filter=stale))
    figures = {pk: rest for pk, *rest in totals}
    firsts = Revision.objects.select_related("base").in_bulk([first for first, _count, _stale in figures.values()])
    found = {
        change_set.pk: Line(change_set, firsts[row[0]], row[1] - 1, bool(row[2]), [])
        for change_set in listed
        if (row := figures.get(change_set.pk))
    }
    remarks = Remark.objects.filter(change_set__in=found).exclude(text="").exclude(kind=Remark.Kind.SUBMITTED)
    for remark in remarks.select_related("author").order_by("pk"):
        found[remark.change_set_id].remarks.append(remark)
    opened = standings_of_each([line.change_set for line in found.values() if line.change_set.is_open])
    uses = use_counts({each.revision.record_id or 0 for whole in opened.values() for each in whole})
    for pk, whole in opened.items():
        line = found[pk]
        line.others, line.is_stale = len(whole) - 1, any(each.newer for each in whole)
        if any(_may_reach_others(each, uses) for each in whole):
            line.plan = plan_of(whole)
            line.later = sum(uses.get(old.id, 0) for old in line.plan.later)
    return list(found.values())


def _may_reach_others(standing: Standing, uses: dict[int, int]) -> bool:
    change = standing.change
    (new,), old = proposed([change]), change.former
    if any(change.choices.offers.values()) or standing.revision.effect == Effect.RESTORATION:
        return True
    return old is not None and old.id in uses and may_lose_links(old, new)
