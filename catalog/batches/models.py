"""What a change set made in bulk knows beyond its revisions."""

from datetime import timedelta
from pathlib import Path

import msgspec
from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from catalog.batches.options import ImportOptions, Report
from catalog.jobs.models import Job
from catalog.links.safety import Doubt
from catalog.records.models import ChangeSet, Record, Revision, decode
from catalog.site.reasons import localised_reason
from fieldspecs import record as marc
from fieldspecs.compare.diff import Difference, difference
from fieldspecs.files.reading import Place
from fieldspecs.problem import Problem
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text


class Verdict(models.TextChoices):
    CREATED = "created", pgettext_lazy("records", "New")
    UPDATED = "updated", pgettext_lazy("records", "Changed")
    UNCHANGED = "unchanged", pgettext_lazy("records", "Unchanged")
    DELETED = "deleted", pgettext_lazy("records", "Deleted")
    REJECTED = "rejected", pgettext_lazy("records", "Rejected")
    HELD = "held", pgettext_lazy("records", "Held")
    SKIPPED = "skipped", pgettext_lazy("records", "Skipped")


class Batch(models.Model):
    """An import, a batch edit or an undo: staged, perhaps previewed, then published in chunks."""

    class Phase(models.TextChoices):
        STAGING = "staging", _("Being checked")
        PREVIEW = "preview", pgettext_lazy("phase", "Preview")
        PUBLISHING = "publishing", _("Being published")
        PUBLISHED = "published", _("Published")
        DISCARDING = "discarding", _("Being discarded")

    change_set = models.OneToOneField(ChangeSet, models.CASCADE, primary_key=True, related_name="batch")
    phase = models.CharField(max_length=10, choices=Phase, default=Phase.STAGING)
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    name = models.TextField(blank=True)
    upload = models.CharField(max_length=40, blank=True)
    options = models.JSONField(default=dict)
    findings = models.JSONField(default=dict)
    read = models.BigIntegerField(default=0)
    undoes = models.ForeignKey(ChangeSet, models.PROTECT, null=True, related_name="undo_batches")
    # For link updates: the change set whose headings they follow, and with which they are undone.
    follows = models.ForeignKey(ChangeSet, models.PROTECT, null=True, related_name="followers")
    # The catalogue and the profile as staging found them. Publishing checks again what either may have changed.
    sequence = models.BigIntegerField(default=0)
    profile_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return localised_reason(self.name) or str(self.change_set)

    def get_absolute_url(self) -> str:
        return reverse("batches:detail", args=[self.pk])

    @property
    def is_import(self) -> bool:
        return self.change_set.origin == ChangeSet.Origin.IMPORT

    @property
    def is_decided(self) -> bool:
        """An import, a batch edit or merges, and not what the program derives from another change."""
        return self.change_set.origin in (ChangeSet.Origin.IMPORT, ChangeSet.Origin.BATCH, ChangeSet.Origin.MERGE)

    @property
    def updates_links(self) -> bool:
        if self.undoes is not None:
            return not hasattr(self.undoes, "batch") or self.undoes.batch.updates_links
        return self.is_decided and not self.options.get("leave_links")

    @property
    def is_busy(self) -> bool:
        return self.job is not None and self.job.is_active

    @property
    def is_stopped(self) -> bool:
        return self.job is not None and self.job.status in (Job.Status.CANCELLED, Job.Status.FAILED)

    @property
    def is_unreadable(self) -> bool:
        """Whether its file gave no record, so that resuming with the same options would give none either."""
        return self.is_stopped and not self.read and self.report.stopped is not None

    @property
    def has_questions(self) -> bool:
        """Whether nothing of its file can be read until the user says what its terms are."""
        return self.is_unreadable and self.report.has_questions

    @property
    def is_unpublished(self) -> bool:
        return self.phase in (self.Phase.STAGING, self.Phase.PREVIEW)

    @property
    def is_stopped_before_any_change(self) -> bool:
        """Whether its publication was stopped so early that it can still be discarded."""
        if self.phase != self.Phase.PUBLISHING or not self.is_stopped or self.follows_id:
            return False
        return not self.change_set.revisions.filter(outcome=Revision.Outcome.PUBLISHED).exists()

    @property
    def is_undone(self) -> bool:
        return self.change_set.status == ChangeSet.Status.UNDONE

    @property
    def takes_decisions(self) -> bool:
        if self.phase == self.Phase.PUBLISHED:
            return not self.is_undone and not self.change_set.undo_batches.exclude(phase=self.phase).exists()
        return self.phase == self.Phase.PREVIEW

    @property
    def path(self) -> Path:
        return Path(settings.DATA_DIR, "uploads", self.upload)

    @property
    def import_options(self) -> ImportOptions:
        return msgspec.convert(self.options, ImportOptions)

    @cached_property
    def report(self) -> Report:
        return msgspec.convert(self.findings, Report)

    def save_report(self, *other_fields: str) -> None:
        self.findings = msgspec.to_builtins(self.report)
        self.save(update_fields=["findings", *other_fields])

    def rejects(self) -> "models.QuerySet[Item]":
        """Those that are records of a supported format, and that nobody has corrected."""
        return self.items.filter(verdict=Verdict.REJECTED, reason="", format__in=FORMATS).exclude(content="")

    def with_errors(self) -> "models.QuerySet[Item]":
        """Those that it loads in spite of their errors."""
        items = self.items.filter(verdict__in=[Verdict.CREATED, Verdict.UPDATED], kinds__contains=" error ")
        return items if self.options.get("keep_errors") else items.none()

    def counts(self) -> dict[str, int]:
        """By verdict. A record that changes nothing has no item."""
        counts = dict.fromkeys(Verdict.values, 0)
        counts.update(self.items.values_list("verdict").annotate(models.Count("pk")))
        counts[Verdict.UNCHANGED] += self.read - sum(counts.values())
        return counts


class Item(models.Model):
    """What becomes of one record of a batch."""

    class Reason(models.TextChoices):
        EDITED = "edited", _("The record was created, edited or deleted here, not by an import.")
        AMBIGUOUS = "ambiguous", _("Several records of the catalogue match it.")
        OLDER = "older", _("It is older, by its 005, than the version that it would replace.")
        NO_ISSUER = (
            "no_issuer",
            _("Its number does not say who gave it, and the record that has it too may be another."),
        )
        CITES = "cites", _("It has a number of its own, and cites that of another record of the same vocabulary.")
        SHARED = "shared", _("It shares a number with another record, which does not prove that they are the same.")
        HEADING = "heading", _("It has no number, and another record of the vocabulary has its heading or nearly.")
        REPEATED = "repeated", _("The file gives the same record again further on, with other content.")
        TWICE = "twice", _("Another version of it, from the same file, is already loaded.")
        OVERTAKEN = "overtaken", _("The record was changed in the meantime.")
        KEPT = "kept", _("It was decided to leave the catalogue as it is.")
        DECIDED = "decided", _("It was held, and it was decided to load it.")
        CORRECTED = "corrected", _("It was corrected in the editor.")
        MAPPED = "mapped", _("The file only adds mappings to it.")

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="items", db_index=False)
    number = models.BigIntegerField()
    verdict = models.CharField(max_length=10, choices=Verdict)
    reason = models.CharField(max_length=10, choices=Reason, blank=True)
    format = models.CharField(max_length=30)
    revision = models.OneToOneField(Revision, models.PROTECT, null=True, related_name="+")
    # For a record that has no revision; `raw` when it could not be read.
    content = models.TextField(blank=True)
    raw = models.BinaryField(null=True)
    # Record ids with spaces between them.
    matches = models.TextField(blank=True)
    # The `number` of the record of the same file because of which this one is held.
    rival = models.BigIntegerField(null=True)
    # JSON, which is written as text because staging passes the ORM by.
    position = models.TextField(blank=True)
    problem_list = models.TextField(blank=True)
    kinds = models.TextField(blank=True)
    # How a record that has no number at all, or one that was held and then added, is recognised when it comes again.
    fingerprint = models.CharField(max_length=32, null=True)  # noqa: DJ001

    class Meta:
        indexes = [
            models.Index(fields=["batch", "verdict", "number"], name="item_order"),
            # SQLite sees that a search by value meets this condition. It does not for `~Q(fingerprint=None)`.
            models.Index(
                fields=["fingerprint"], name="item_fingerprint", condition=models.Q(fingerprint__isnull=False)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.batch_id}/{self.number}"

    def get_absolute_url(self) -> str:
        return reverse("batches:item", args=[self.batch_id, self.pk])

    @property
    def is_left_out(self) -> bool:
        return self.verdict == Verdict.SKIPPED and self.revision_id is not None

    @property
    def is_supported(self) -> bool:
        return self.format in FORMATS

    @property
    def can_be_corrected(self) -> bool:
        is_reject = self.verdict == Verdict.REJECTED and bool(self.content) and self.is_supported and not self.reason
        return is_reject and self.batch.is_import and self.batch.takes_decisions and not self.batch.is_busy

    @cached_property
    def marc(self) -> marc.Record | None:
        if self.revision is not None:
            return self.revision.marc
        return decode(self.content) if self.content else None

    @cached_property
    def problems(self) -> list[Problem]:
        return msgspec.json.decode(self.problem_list or "[]", type=list[Problem])

    @property
    def place(self) -> Place | None:
        return msgspec.json.decode(self.position, type=Place) if self.position else None

    @property
    def match_ids(self) -> list[int]:
        return [int(number) for number in self.matches.split()]

    @cached_property
    def rival_item(self) -> "Item | None":
        """None too when that record changes nothing, and so has no item."""
        if self.rival is None:
            return None
        # Naming the verdicts lets the index find it.
        items = Item.objects.filter(batch=self.batch_id, verdict__in=Verdict.values, number=self.rival)
        return items.select_related("revision").first()

    def matched_records(self) -> list[Record]:
        return list(Record.objects.filter(pk__in=self.match_ids).select_related("current").order_by("pk"))


class Correction(models.Model):
    """What stands in place of a rejected record of an import, however often its file is read again."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="corrections", db_index=False)
    number = models.BigIntegerField()
    content = models.TextField()
    # The version edited here with which it was combined, and which it may therefore replace.
    combined_with = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["batch", "number"], name="one_correction")]

    def __str__(self) -> str:
        return f"{self.batch_id}/{self.number}"


class Unchanged(models.Model):
    """Some of the records that an import brings as they already are, and whose links it therefore leaves alone."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="unchanged")
    record_ids = models.JSONField()

    def __str__(self) -> str:
        return str(self.batch_id)


class LinkUpdate(models.Model):
    """A line of a preview: what one changed heading would do to one record. Publishing reads only `is_left_out`."""

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="link_updates", db_index=False)
    record = models.ForeignKey(Record, models.PROTECT, related_name="+", db_index=False)
    # The staged revision that changes the heading. It may since have been taken out of the batch.
    revision = models.ForeignKey(Revision, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False)
    # The id of the staged revision that creates the heading's heir, if one does.
    new_heir = models.BigIntegerField(null=True)
    # The name of a `Doubt`. Such a line is left out unless someone includes it.
    doubt = models.CharField(max_length=20, blank=True)
    is_left_out = models.BooleanField()
    # Records that have only the fields that change.
    before = models.TextField()
    after = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["batch", "record", "revision", "doubt"], name="one_link_update")]

    def __str__(self) -> str:
        return f"{self.batch_id}/{self.record_id}"

    @property
    def doubt_text(self) -> Text:
        return Doubt[self.doubt].text

    @property
    def difference(self) -> Difference:
        return difference(decode(self.before), decode(self.after), self.record.spec)


class Download(models.Model):
    """The outcome of an export from a page."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=60)
    started_at = models.DateTimeField(default=timezone.now)
    # None until it ends.
    is_complete = models.BooleanField(null=True)
    written = models.PositiveIntegerField(null=True)
    refused = models.PositiveIntegerField(default=0)
    refusals = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.name

    @property
    def is_running(self) -> bool:
        return self.is_complete is None and timezone.now() - self.started_at < timedelta(hours=6)
