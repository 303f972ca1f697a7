"""List a repository, and start its harvests. `user=None` means the command line or the schedule."""

from contextlib import suppress
from datetime import timedelta

from django.utils import timezone

from catalog.accounts.models import User
from catalog.batches.actions import discard, require_admin
from catalog.batches.models import Batch
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.records.models import ChangeSet
from catalog.site.language import bilingual
from catalog.sources.harvests.download import download_harvest
from catalog.sources.models import Harvest, Subscription
from fieldspecs.text import Refusal

_RETRY_AFTER = timedelta(hours=1)


@write_lock()
def save_subscription(subscription: Subscription, *, user: User | None) -> None:
    require_admin(user)
    stored = Subscription.objects.filter(pk=subscription.pk).first()
    if stored and stored.repository != subscription.repository:
        # Another repository may give the same identifiers to other records.
        stored.records.all().delete()
    if stored and (stored.scope != subscription.scope or (stored.is_enabled and not subscription.is_enabled)):
        _stop_download(stored)
    if stored is None or _timing(stored) != _timing(subscription):
        subscription.due_at = subscription.next_time()
    subscription.save()


@write_lock()
def remove_subscription(subscription: Subscription, *, user: User) -> None:
    """Its records and its imports stay."""
    require_admin(user)
    _stop_download(subscription)
    subscription.delete()


@write_lock()
def start_harvest(
    subscription: Subscription, *, user: User | None, everything: bool = False, is_scheduled: bool = False
) -> Harvest:
    """Or go on with a download that has not ended. Raises Refusal while the last harvest's import is unfinished."""
    require_admin(user)
    if batch := unfinished_import(subscription):
        if batch.phase != Batch.Phase.PREVIEW or batch.is_busy or batch.items.exists():
            raise Refusal(
                bilingual(
                    "The last harvest, import %(number)s, is not finished. Publish, resume or discard it first.",
                    number=batch.pk,
                )
            )
        discard(batch, user=user)  # It changes nothing, so there is nothing to decide.
    since = subscription.start if everything else harvested_until(subscription)
    # What an administrator has undone comes again, but is not published behind their back.
    undone = subscription.harvests.filter(until__gt=since, batch__change_set__status=ChangeSet.Status.UNDONE)
    publishes = subscription.publishes and not (is_scheduled and undone.exists())
    harvest = subscription.harvests.filter(until="").select_related("job").first()
    if harvest and harvest.job and (harvest.scope, harvest.since) == (subscription.scope, since):
        queue.resume(harvest.job)
    else:
        _stop_download(subscription)
        subscription.harvests.filter(batch=None, is_empty=False).delete()
        harvest = subscription.harvests.create(scope=subscription.scope, since=since, publishes=publishes)
        harvest.job = queue.enqueue(download_harvest, user=user, harvest_id=harvest.pk)
    harvest.publishes, harvest.started_at = publishes, timezone.now()
    harvest.save()
    return Harvest.objects.select_related("job").get(pk=harvest.pk)


def start_due() -> None:
    """The harvests whose time has come, and those whose download failed an hour ago."""
    now = timezone.now()
    failed = Harvest.objects.filter(until="", job__status=Job.Status.FAILED, started_at__lt=now - _RETRY_AFTER)
    scheduled = Subscription.objects.filter(due_at__isnull=False)
    due = scheduled.filter(due_at__lte=now) | scheduled.filter(pk__in=failed.values("subscription"))
    if not due.exists():
        return
    with write_lock():
        for subscription in due.all():
            if subscription.due_at and subscription.due_at <= now:
                subscription.due_at = subscription.next_time(has_just_run=True)
                subscription.save(update_fields=["due_at"])
            if not subscription.harvests.filter(until="", job__status__in=["waiting", "running"]).exists():
                with suppress(Refusal):
                    start_harvest(subscription, user=None, is_scheduled=True)


def unfinished_import(subscription: Subscription) -> Batch | None:
    """One that is under way, was stopped, or waits as a preview."""
    batches = Batch.objects.filter(pk__in=subscription.harvests.values("batch"), change_set__undo_batches=None)
    return batches.exclude(phase__in=[Batch.Phase.PUBLISHED, Batch.Phase.DISCARDING]).select_related("job").first()


def harvested_until(subscription: Subscription) -> str:
    """The source's time up to which nothing is missing. Only a harvest that is published whole, and stands, counts."""
    reached = subscription.start
    harvests = subscription.harvests.filter(scope=subscription.scope).order_by("pk")
    columns = ("since", "until", "is_empty", "batch__change_set__status", "batch__findings__stopped")
    for since, until, is_empty, status, stopped in harvests.values_list(*columns):
        if since <= reached and (is_empty or (status == ChangeSet.Status.PUBLISHED and not stopped)):
            reached = max(reached, until)
    return reached


def _stop_download(subscription: Subscription) -> None:
    for job in Job.objects.filter(pk__in=subscription.harvests.filter(until="").values("job")):
        queue.cancel(job)


def _timing(subscription: Subscription) -> tuple[object, ...]:
    return subscription.is_enabled, subscription.schedule, subscription.hour
