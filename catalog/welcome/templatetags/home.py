"""What the home page shows of the whole catalogue: the first steps, and the work that waits."""

from dataclasses import dataclass
from datetime import timedelta

from django import template
from django.urls import reverse
from django.utils import timezone

from catalog.accounts.models import User
from catalog.accounts.oidc.actions import waiting
from catalog.batches.models import Batch
from catalog.headings import chart
from catalog.headings.lists import ROLES, Filter
from catalog.jobs.models import Job
from catalog.records.kept_errors import to_correct
from catalog.records.models import ChangeSet, Record

register = template.Library()

NEW_FOR = timedelta(days=30)
"""A library may never need a colleague or a linked catalogue, so the steps are not offered for ever."""

_UNDECIDED = ("variant", "outdated", "ambiguous", "deleted", "unmatched")
_SHOWN = 5


@dataclass(frozen=True)
class Steps:
    """Whether each is done."""

    file: bool
    colleagues: bool
    catalogue: bool


@register.simple_tag
def first_steps() -> Steps | None:
    """None once all are done, or the first of the library's own records is a month old. Samples do not count."""
    published = ChangeSet.objects.filter(status=ChangeSet.Status.PUBLISHED).exclude(origin=ChangeSet.Origin.SAMPLES)
    began = published.order_by("pk").values_list("created_at", flat=True).first()
    if began and began < timezone.now() - NEW_FOR and Record.objects.exists():
        return None
    steps = Steps(
        file=published.filter(origin=ChangeSet.Origin.IMPORT).exists(),
        colleagues=User.objects.filter(is_active=True).count() > 1,
        catalogue=Job.objects.filter(function__in=["stage_linking", "link_file"]).exists(),
    )
    return None if steps == Steps(True, True, True) else steps


@register.inclusion_tag("welcome/_waiting.html")
def waiting_work(user: User) -> dict[str, object]:
    tallies, headings = chart.tallies(), []
    for role, name in ROLES.items():
        if count := sum(chart.count_of(Filter(role, status), tallies) for status in _UNDECIDED):
            headings.append((name, count, reverse("headings:index", query={"role": role})))
    context = {"to_correct": to_correct().count(), "headings": headings}
    if user.is_admin:
        previews = Batch.objects.filter(phase=Batch.Phase.PREVIEW).select_related("change_set").order_by("-pk")
        context |= {"requests": waiting().count(), "previews": previews[:_SHOWN]}
    return context
