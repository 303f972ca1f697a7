"""What the last look at the whole file found, and what people have said of it."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from catalog.jobs.models import Job
from catalog.records.models import Record


class Report(models.Model):
    job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")
    started_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)
    # The last publication when it started.
    sequence = models.BigIntegerField(default=0)
    records = models.BigIntegerField(default=0)
    # By figure: how many records have it, how many as an error, and how many can be repaired.
    counts = models.JSONField(default=dict)
    # By vocabulary: its number of authority `records`, and their `counts`.
    vocabularies = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.started_at:%Y-%m-%d %H:%M}: {self.records}"


class Row(models.Model):
    """Deleted in short steps by the job, never by a cascade."""

    report = models.ForeignKey(Report, models.DO_NOTHING, related_name="+", db_index=False, db_constraint=False)
    record_id = models.BigIntegerField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.report_id}/{self.record_id}"


class Finding(Row):
    """A record that counts in a figure. Its list looks at the record again, so no message is stored."""

    figure = models.CharField(max_length=40)
    is_repairable = models.BooleanField()
    # That of an authority record.
    vocabulary = models.CharField(max_length=50, db_default="")
    # For what one record alone does not show: the record that it duplicates, or the terms of its loop.
    other_id = models.BigIntegerField(null=True)
    note = models.TextField(blank=True)

    class Meta:
        indexes = [models.Index(fields=["report", "figure", "record_id"], name="finding_order")]


class Likeness(Row):
    """While the job runs: the first record seen with a certain heading or number."""

    digest = models.BigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["report", "digest"], name="likeness_digest")]


class Rung(Row):
    """While the job runs: a record and one of its broader terms."""

    broader_id = models.BigIntegerField()

    class Meta:
        indexes = [
            models.Index(fields=["report", "record_id"], name="rung_below"),
            models.Index(fields=["report", "broader_id"], name="rung_above"),
        ]


class NotDuplicate(models.Model):
    """Two records that someone has told apart. `later` has the higher id."""

    record = models.ForeignKey(Record, models.PROTECT, related_name="+", db_index=False)
    later = models.ForeignKey(Record, models.PROTECT, related_name="+")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["record", "later"], name="one_not_duplicate")]

    def __str__(self) -> str:
        return f"{self.record_id} ≠ {self.later_id}"
