from datetime import datetime, timedelta
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from catalog.batches.models import Batch
from catalog.batches.options import ImportOptions, protected_tags
from catalog.jobs.models import Job

PLACEHOLDER = "{}"
WITH_RECORDS = ("sru", "idref")
"""The protocols that give whole MARC records. `loc` and `wikidata` give terms."""


class SourceQuerySet(models.QuerySet["Source"]):
    """Each method gives only what is switched on."""

    def offering_records(self) -> "SourceQuerySet":
        return self.filter(is_enabled=True, protocol__in=WITH_RECORDS)

    def offering_terms(self) -> "SourceQuerySet":
        return self.filter(models.Q(offers_terms=True) | ~models.Q(protocol__in=WITH_RECORDS), is_enabled=True)

    def wikidata(self) -> "Source | None":
        return self.filter(is_enabled=True, protocol="wikidata").first()


class Source(models.Model):
    """A service to copy records from, or to look terms up in."""

    name = models.CharField(pgettext_lazy("source", "Name"), max_length=100, unique=True)
    address = models.CharField(pgettext_lazy("source", "SRU address"), max_length=500)
    protocol = models.CharField(max_length=20, default="sru", db_default="sru")
    """Only `sru` has a use for the version, the schema and the queries."""
    version = models.CharField(
        pgettext_lazy("source", "SRU version"),
        max_length=3,
        choices=[(version, version) for version in ("1.1", "1.2", "2.0")],
        default="1.2",
    )
    schema = models.CharField(pgettext_lazy("source", "Record schema"), max_length=100, default="marcxml")
    word_query = models.CharField(pgettext_lazy("source", "Query for a word"), max_length=200, default="{}")
    number_query = models.CharField(pgettext_lazy("source", "Query for a number"), max_length=200, blank=True)
    is_enabled = models.BooleanField(pgettext_lazy("source", "Offer it to cataloguers"), default=True)
    offers_terms = models.BooleanField(_("Also offer its headings while they type"), default=False, db_default=False)
    """A source of records receives what cataloguers type only if an administrator asks for that too."""

    objects = SourceQuerySet.as_manager()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def has_records(self) -> bool:
        return self.protocol in WITH_RECORDS

    @property
    def finds_numbers(self) -> bool:
        return bool(self.number_query) or self.protocol == "idref"

    @property
    def shown_address(self) -> str:
        """Without its parameters, which may hold a token."""
        return self.address.partition("?")[0]


class Copy(models.Model):
    """A source's record as it was when a cataloguer opened it in the editor."""

    source = models.ForeignKey(Source, models.CASCADE, related_name="+")
    number = models.TextField()
    """Its 001, without blanks."""
    format = models.CharField(max_length=30)
    content = models.TextField()
    opened_at = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [models.Index(fields=["number"], name="copy_number")]

    def __str__(self) -> str:
        return self.number


class Subscription(models.Model):
    """An OAI-PMH repository that the catalogue follows, or one set of it."""

    class Schedule(models.TextChoices):
        NEVER = "never", _("By hand only")
        HOURLY = "hourly", _("Every hour")
        DAILY = "daily", _("Every day")
        WEEKLY = "weekly", _("Every week")

    name = models.CharField(pgettext_lazy("source", "Name"), max_length=100)
    address = models.CharField(_("OAI-PMH address"), max_length=500)
    set_spec = models.CharField(pgettext_lazy("harvest", "Set"), max_length=200, blank=True)
    prefix = models.CharField(_("Metadata prefix"), max_length=100, blank=True)
    start = models.CharField(_("Leave out what changed before"), max_length=10, blank=True)
    schedule = models.CharField(_("Schedule"), max_length=10, choices=Schedule, default=Schedule.DAILY)
    hour = models.PositiveSmallIntegerField(
        _("Time of a daily or weekly harvest"), choices=[(hour, f"{hour:02}:00") for hour in range(24)], default=2
    )
    only_held = models.BooleanField(_("Take only the records that the catalogue holds"), default=False)
    publishes = models.BooleanField(_("Publish each harvest without a preview"), default=False)
    keep = models.CharField(_("Local fields to keep"), max_length=400, blank=True)
    replace_edited = models.BooleanField(_("Replace records edited here without asking"), default=False)
    keep_errors = models.BooleanField(_("Load records that have errors, to correct them later"), default=False)
    is_enabled = models.BooleanField(_("Switched on: follow the schedule, and let cataloguers compare"), default=False)
    due_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("sources:subscription", args=[self.pk])

    @property
    def repository(self) -> str:
        """Its address without a password or a token, which may change while the repository stays the same."""
        parts = urlsplit(self.address)
        query = urlencode([pair for pair in parse_qsl(parts.query) if pair[0] != "token"])
        return parts._replace(netloc=parts.netloc.rpartition("@")[2].lower(), query=query).geturl()

    @property
    def shown_address(self) -> str:
        return self.repository.partition("?")[0]

    @property
    def scope(self) -> str:
        """What is harvested. When it changes, earlier harvests no longer say where to go on from."""
        return " ".join([self.repository, self.set_spec, self.prefix, "held" if self.only_held else "all"])

    @property
    def import_options(self) -> ImportOptions:
        return ImportOptions(
            keep=protected_tags(self.keep), replace_edited=self.replace_edited, keep_errors=self.keep_errors
        )

    def next_time(self, *, has_just_run: bool = False) -> datetime | None:
        now = timezone.localtime()
        if not self.is_enabled or self.schedule == self.Schedule.NEVER:
            return None
        if self.schedule == self.Schedule.HOURLY:
            return now + timedelta(hours=has_just_run)
        days = (now.hour >= self.hour) + 6 * (has_just_run and self.schedule == self.Schedule.WEEKLY)
        return now.replace(hour=self.hour, minute=0, second=0, microsecond=0) + timedelta(days=days)


class Harvest(models.Model):
    """One download of what has changed, and the import that it became."""

    subscription = models.ForeignKey(Subscription, models.CASCADE, related_name="harvests")
    scope = models.TextField()
    # The period that it covers, by the source's clock. `until` is empty until the download is complete.
    since = models.CharField(max_length=20, blank=True)
    until = models.CharField(max_length=20, blank=True)
    publishes = models.BooleanField()
    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    # None when there was nothing to import, and again once its preview is discarded.
    batch = models.OneToOneField(Batch, models.SET_NULL, null=True, related_name="+")
    is_empty = models.BooleanField(default=False)
    # The source's deletions that name no record of the catalogue.
    idle_deletions = models.BigIntegerField(default=0)
    started_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.subscription_id}/{self.pk}"


class HarvestedRecord(models.Model):
    """What an OAI identifier stands for. A deletion gives nothing else, and it is how the record is asked for again."""

    subscription = models.ForeignKey(Subscription, models.CASCADE, related_name="records", db_index=False)
    identifier = models.TextField()
    number = models.TextField()
    """Its control number, as the index files it."""
    format = models.CharField(max_length=30)
    content = models.TextField()
    """Only the fields by which an import recognises the record."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["subscription", "identifier"], name="one_harvested_record")]
        indexes = [models.Index(fields=["number"], name="harvested_number")]

    def __str__(self) -> str:
        return self.identifier
