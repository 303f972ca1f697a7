"""What is stored. Only `publishing` moves a record from one revision to the next."""

import msgspec
from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text

_DECODER = msgspec.json.Decoder(marc.Record)


def encode(record: marc.Record) -> str:
    """`[leader, [[tag, ind1, ind2, [[code, value], …], control value or null], …]]`, as JSON."""
    return msgspec.json.encode(record).decode()


def decode(content: str) -> marc.Record:
    return _DECODER.decode(content)


class State(models.TextChoices):
    LIVE = "live", _("Live")
    DELETED = "deleted", _("Deleted")


class Effect(models.TextChoices):
    """What a revision does to its record."""

    CREATION = "creation", pgettext_lazy("effect", "Creation")
    CHANGE = "change", pgettext_lazy("effect", "Change")
    DELETION = "deletion", pgettext_lazy("effect", "Deletion")
    RESTORATION = "restoration", pgettext_lazy("effect", "Restoration")

    @property
    def undoing(self) -> "Effect":
        """The effect of undoing it."""
        if self == Effect.CHANGE:
            return self
        return Effect.RESTORATION if self == Effect.DELETION else Effect.DELETION


class Record(models.Model):
    """A published record's stable identity. The columns after `current` repeat what lists need from that revision."""

    id = models.BigIntegerField(primary_key=True)
    format = models.CharField(max_length=30)
    current = models.ForeignKey("Revision", models.PROTECT, related_name="+")
    state = models.CharField(max_length=10, choices=State)
    version = models.PositiveIntegerField()
    updated_at = models.DateTimeField()
    heading = models.TextField()
    sort_key = models.TextField()
    kind = models.CharField(max_length=30)
    number = models.TextField()
    # The kinds of error that it was loaded with and still has: see `kept_errors`. Null if it never had any.
    errors = models.TextField(null=True)  # noqa: DJ001

    class Meta:
        indexes = [models.Index(fields=["id"], name="record_with_errors", condition=models.Q(errors__isnull=False))]

    def __str__(self) -> str:
        return self.heading or str(_("(no heading)"))

    def get_absolute_url(self) -> str:
        return reverse("reading:record", args=[self.pk])

    @property
    def is_live(self) -> bool:
        return self.state == State.LIVE

    @cached_property
    def spec(self) -> FormatSpec:
        return current_profile().spec(self.format)

    @property
    def kind_label(self) -> Text | None:
        return self.spec.outline.kinds.get(self.kind)


class ChangeSet(models.Model):
    """Revisions that were proposed together, for one reason."""

    class Origin(models.TextChoices):
        EDIT = "edit", _("Editor")
        API = "api", _("API")
        MERGE = "merge", pgettext_lazy("origin", "Merge")
        SPLIT = "split", pgettext_lazy("origin", "Split")
        LINKS = "links", pgettext_lazy("origin", "Link update")
        RESTORE = "restore", pgettext_lazy("origin", "Restored version")
        IMPORT = "import", _("Import")
        BATCH = "batch", _("Batch edit")
        UNDO = "undo", _("Undo")
        SAMPLES = "samples", _("Sample records")

    class Status(models.TextChoices):
        SUBMITTED = "submitted", _("Submitted")
        RETURNED = "returned", _("Returned")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        STAGED = "staged", _("Staged")
        PUBLISHING = "publishing", _("Being published")
        PUBLISHED = "published", _("Published")
        UNDONE = "undone", _("Undone")

    OPEN = (Status.SUBMITTED, Status.RETURNED)

    origin = models.CharField(max_length=10, choices=Origin)
    status = models.CharField(max_length=10, choices=Status, default=Status.STAGED, db_index=True)
    # No author: the command line. Accounts are deactivated, never deleted, so that history keeps its names.
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="change_sets")
    reviewer = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    # The reviewer who wrote the latest version, if it was not the author.
    corrector = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    # The reviewer who claimed it, or was asked to read it.
    assignee = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", db_index=False)
    reason = models.TextField(blank=True)
    # Goes up whenever the revisions are replaced, so that a decision can name the ones that were read.
    version = models.PositiveIntegerField(default=1)
    # Chosen when a form is opened, so that sending the same form twice saves once.
    token = models.UUIDField(null=True, unique=True)
    # For a submission, the choices that go with its revisions: a `catalog.changes.submitting.submissions.Decision`.
    decision = models.JSONField(null=True)
    created_at = models.DateTimeField(default=timezone.now)
    submitted_at = models.DateTimeField(null=True)
    published_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.get_origin_display()} {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("review:change_set", args=[self.pk])

    @property
    def is_open(self) -> bool:
        """Submitted or returned."""
        return self.status in self.OPEN

    @property
    def is_published(self) -> bool:
        return self.status == self.Status.PUBLISHED

    def contents(self) -> "RevisionQuerySet":
        """Its revisions in the order given, without those that a later version of the set replaced."""
        return Revision.objects.filter(change_set=self).exclude(outcome=Revision.Outcome.REPLACED).order_by("pk")


EFFECTS = {
    Effect.CREATION: models.Q(state=State.LIVE, base=None),
    Effect.CHANGE: models.Q(state=State.LIVE, base__state=State.LIVE),
    Effect.DELETION: models.Q(state=State.DELETED),
    Effect.RESTORATION: models.Q(state=State.LIVE, base__state=State.DELETED),
}


class RevisionQuerySet(models.QuerySet["Revision"]):
    def published(self) -> "RevisionQuerySet":
        return self.filter(outcome=Revision.Outcome.PUBLISHED)

    def with_effect(self, effect: str) -> "RevisionQuerySet":
        return self.filter(EFFECTS[Effect(effect)])

    def under_review(self) -> "RevisionQuerySet":
        """The pending revisions of submitted and returned sets."""
        return self.filter(outcome=Revision.Outcome.PENDING, change_set__status__in=ChangeSet.OPEN)


class Revision(models.Model):
    """A whole record, exactly as given. It is never altered once published."""

    class Outcome(models.TextChoices):
        PENDING = "pending", _("Pending")
        PUBLISHED = "published", _("Published")
        SKIPPED = "skipped", _("Skipped")
        REPLACED = "replaced", pgettext_lazy("revision", "Replaced")

    change_set = models.ForeignKey(ChangeSet, models.PROTECT, related_name="revisions", db_index=False)
    # A creation has no record until it is published, and never a base.
    record = models.ForeignKey(Record, models.PROTECT, null=True, related_name="revisions")
    base = models.ForeignKey("self", models.PROTECT, null=True, related_name="+", db_index=False)
    format = models.CharField(max_length=30)
    content = models.TextField()
    state = models.CharField(max_length=10, choices=State, default=State.LIVE)
    outcome = models.CharField(max_length=10, choices=Outcome, default=Outcome.PENDING)
    # See `Change.is_automatic`.
    is_automatic = models.BooleanField(default=False, db_default=False)
    version = models.PositiveIntegerField(null=True)
    # The order of publication over the whole catalogue, which is also the order of commits.
    sequence = models.BigIntegerField(null=True, unique=True)
    published_at = models.DateTimeField(null=True, db_index=True)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["change_set", "id"], name="revision_order"),
            models.Index(fields=["base"], name="revision_base", condition=models.Q(base__isnull=False)),
        ]

    def __str__(self) -> str:
        return f"{self.record_id}/{self.version}"

    @cached_property
    def marc(self) -> marc.Record:
        return decode(self.content)

    @cached_property
    def spec(self) -> FormatSpec:
        return current_profile().spec(self.format)

    @cached_property
    def heading(self) -> str:
        return heading_text(self.marc, self.spec)

    @property
    def title(self) -> str:
        return self.heading or str(_("(no heading)"))

    @property
    def is_live(self) -> bool:
        return self.state == State.LIVE

    @property
    def effect(self) -> Effect:
        if not self.is_live:
            return Effect.DELETION
        if self.base is None:
            return Effect.CREATION
        return Effect.CHANGE if self.base.is_live else Effect.RESTORATION


class PendingHeading(models.Model):
    """The headings and variants of the revisions under review, proposed deletions included, and of no others."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="pending_headings")
    role = models.CharField(max_length=12)
    kind = models.CharField(max_length=30)
    vocabulary = models.TextField(default="")
    sort_key = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["sort_key"], name="pending_heading_order")]

    def __str__(self) -> str:
        return self.sort_key


class Remark(models.Model):
    """A step in the review of a change set, with what its author said."""

    class Kind(models.TextChoices):
        SUBMITTED = "submitted", pgettext_lazy("remark", "submitted it")
        REVISED = "revised", pgettext_lazy("remark", "revised it")
        CORRECTED = "corrected", pgettext_lazy("remark", "corrected it")
        COMMENTED = "commented", pgettext_lazy("remark", "commented")
        RETURNED = "returned", pgettext_lazy("remark", "returned it")
        APPROVED = "approved", pgettext_lazy("remark", "approved it")
        WITHDRAWN = "withdrawn", pgettext_lazy("remark", "withdrew it")

    change_set = models.ForeignKey(ChangeSet, models.PROTECT, related_name="remarks")
    kind = models.CharField(max_length=10, choices=Kind)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    text = models.TextField(blank=True)
    # For a comment on one field: the revision that was read, and the field in line notation.
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="+")
    field = models.TextField(blank=True)
    token = models.UUIDField(null=True, unique=True)
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.author} {self.get_kind_display()}"


class Policy(models.Model):
    """Whose changes need review. One row at most."""

    class Rule(models.TextChoices):
        CATALOGUERS = "cataloguers", pgettext_lazy("policy", "Cataloguers")
        EVERYONE = "everyone", pgettext_lazy("policy", "Everyone")
        NO_ONE = "no_one", pgettext_lazy("policy", "No one")

    rule = models.CharField(max_length=12, choices=Rule)

    def __str__(self) -> str:
        return self.rule

    @classmethod
    def in_force(cls) -> Rule:
        return cls.Rule(cls.objects.values_list("rule", flat=True).first() or cls.Rule.CATALOGUERS)


class Counters(models.Model):
    """One row. Unlike a sequence of the database, it gives numbers in the order of commits and without gaps."""

    last_record = models.BigIntegerField(default=0)
    last_sequence = models.BigIntegerField(default=0)
    # Set by a migration that changes what the indexes hold. They are rebuilt before the catalogue is used.
    needs_reindex = models.BooleanField(db_default=False)
    # The digest of the profile under which `Record.errors` was last checked.
    errors_profile = models.CharField(max_length=64, db_default="")
    # What the indexes take from the profile under which they are written.
    links_profile = models.TextField(db_default="")

    def __str__(self) -> str:
        return f"{self.last_record} records, {self.last_sequence} publications"
