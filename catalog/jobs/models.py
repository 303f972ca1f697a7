"""A background job. `queue` runs it."""

from datetime import timedelta

import msgspec
from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.utils import timezone
from django.utils.functional import cached_property

from fieldspecs.text import Text

LEASE = timedelta(seconds=8)
"""A running job whose worker has been silent for this long is taken over."""


class Job(models.Model):
    class Status(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        DONE = "done"
        CANCELLED = "cancelled"
        FAILED = "failed"

    function = models.CharField(max_length=200)
    arguments = models.JSONField(default=dict)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING, db_index=True)
    cursor = models.JSONField(null=True)
    done = models.BigIntegerField(default=0)
    total = models.BigIntegerField(null=True)
    seconds_left = models.FloatField(null=True)
    lease = models.UUIDField(null=True)
    heartbeat = models.DateTimeField(null=True)
    # Starts since the last step, so that a job which kills its worker is not tried for ever.
    attempts = models.PositiveIntegerField(default=0)
    error = models.JSONField(null=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        # The table is created by the migrations of `batches`.
        app_label = "batches"

    def __str__(self) -> str:
        return f"{self.function} {self.pk}"

    @property
    def is_active(self) -> bool:
        return self.status in (self.Status.WAITING, self.Status.RUNNING)

    @cached_property
    def is_under_way(self) -> bool:
        return Job.objects.filter(pk=self.pk, status=self.Status.RUNNING, heartbeat__gte=Now() - LEASE).exists()

    @property
    def percent(self) -> int | None:
        return min(100, 100 * self.done // self.total) if self.total else None

    @property
    def minutes_left(self) -> int:
        return round((self.seconds_left or 0) / 60)

    @property
    def message(self) -> Text | None:
        return msgspec.convert(self.error, Text | None)
