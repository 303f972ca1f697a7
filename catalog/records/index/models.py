"""The indexes. `entries` derives their rows from current revisions, and `writing` stores them.

They depend on the current records alone, so the order in which records arrive makes no difference.
"""

from django.conf import settings
from django.db import models
from django.utils import timezone

from catalog.records.index import entries
from catalog.records.models import Record
from fieldspecs.headings.conventions import conventions


class Heading(models.Model):
    """The headings and variants of live records. Each record has one row whose role is in `MAIN`."""

    class Role(models.TextChoices):
        HEADING = "heading"
        PARALLEL = "parallel"  # The same heading in another script or language.
        REFERENCE = "reference"  # The heading of a reference record, which compares as a variant.
        VARIANT = "variant"
        HIDDEN = "hidden"  # A variant that is not shown as a reference.

    MAIN = ("heading", "reference")
    ESTABLISHED = ("heading", "parallel")

    record = models.ForeignKey(Record, models.CASCADE, related_name="headings", db_constraint=False)
    position = models.IntegerField()
    role = models.CharField(max_length=12)
    text = models.TextField()
    # Not indexed: look a key up through `fieldspecs.headings.display.sort_key_of`.
    key = models.TextField()
    sort_key = models.TextField()
    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)

    class Meta:
        indexes = [models.Index(fields=["sort_key"], name="heading_order")]

    def __str__(self) -> str:
        return self.text


class Identifier(models.Model):
    """The numbers under which records, deleted ones included, are known. See `fieldspecs.headings.identifiers`."""

    ALIAS = entries.ALIAS

    record = models.ForeignKey(Record, models.CASCADE, related_name="identifiers", db_constraint=False)
    tag = models.CharField(max_length=3)
    value = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["value"], name="identifier_value")]

    def __str__(self) -> str:
        return self.value


class RetiredHeading(models.Model):
    """The heading of each authority record that is not live, by which links may still name it."""

    SPLIT = entries.SPLIT
    ROLES = (entries.DELETED, SPLIT)

    record = models.ForeignKey(Record, models.CASCADE, related_name="+", db_constraint=False)
    position = models.IntegerField()
    role = models.CharField(max_length=12)
    text = models.TextField()
    key = models.TextField()
    sort_key = models.TextField()
    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)

    class Meta:
        indexes = [models.Index(fields=["sort_key"], name="retired_heading_order")]

    def __str__(self) -> str:
        return self.text


class Citation(models.Model):
    """One thing that links say, stored once however many say it, with the record that it leads to."""

    class Status(models.TextChoices):
        LINKED = "linked"  # It has the target's established heading.
        PARTIAL = "partial"  # It starts with that heading, and adds to it.
        VARIANT = "variant"  # It has one of the target's variants.
        OUTDATED = "outdated"  # It has the target's number, and other text.
        AMBIGUOUS = "ambiguous"  # It fits several records. After a split, the target is the record that was split.
        DELETED = "deleted"  # Its target is not live.
        UNMATCHED = "unmatched"  # It fits nothing, in a vocabulary that the catalogue holds.
        OUTSIDE = "outside"  # It is of a vocabulary that the catalogue does not hold.

    # `Statement.digest`.
    id = models.BigIntegerField(primary_key=True)
    # The `Statement`, as JSON. The five columns after it repeat parts of it, for queries.
    statement = models.TextField()
    scope = models.TextField()
    relation = models.CharField(max_length=12)
    vocabulary = models.CharField(max_length=50)
    key = models.TextField()
    text = models.TextField()
    status = models.CharField(max_length=10)
    target = models.ForeignKey(
        Record, models.DO_NOTHING, null=True, related_name="+", db_constraint=False, db_index=False
    )
    # How many links say it.
    uses = models.BigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["target"], name="citation_target", condition=models.Q(target__isnull=False))]

    def __str__(self) -> str:
        return self.text


class CitationKey(models.Model):
    """A checksum of each heading and number in a citation, to find those that a changed record may concern."""

    citation = models.ForeignKey(Citation, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False)
    checksum = models.IntegerField()

    class Meta:
        indexes = [models.Index(fields=["checksum", "citation"], name="citation_checksum")]

    def __str__(self) -> str:
        return f"{self.checksum} {self.citation_id}"


class Link(models.Model):
    """Each link of each live record. A field has one more for each heading that it may be built on."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="links", db_constraint=False)
    # The index of the field in its record.
    position = models.IntegerField()
    tag = models.CharField(max_length=3)
    citation = models.ForeignKey(Citation, models.DO_NOTHING, related_name="links", db_constraint=False, db_index=False)

    class Meta:
        indexes = [models.Index(fields=["citation", "record"], name="link_citation")]

    def __str__(self) -> str:
        return f"{self.record_id} {self.tag}"


class UsedHeading(models.Model):
    """One distinct heading that links have, in one status, whatever its punctuation. See `used_headings`."""

    # `used_headings.heading_id`.
    heading = models.BigIntegerField()
    # `access_point`, `term` or `tracing`.
    role = models.CharField(max_length=12)
    status = models.CharField(max_length=10)
    target = models.ForeignKey(
        Record, models.DO_NOTHING, null=True, related_name="+", db_constraint=False, db_index=False
    )
    # Of the authority record that it calls for.
    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)
    # Its comparison key, or its number when it has no text.
    key = models.TextField()
    # As the first link to have it spelled it.
    text = models.TextField()
    uses = models.BigIntegerField()

    class Meta:
        indexes = [
            models.Index(fields=["heading"], name="used_heading"),
            models.Index(fields=["role", "status", "-uses", "id"], name="used_heading_order"),
        ]

    def __str__(self) -> str:
        return self.text.rstrip(" ,;:")


class UseTally(models.Model):
    """The sums of `UsedHeading`."""

    role = models.CharField(max_length=12)
    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)
    status = models.CharField(max_length=10)
    headings = models.BigIntegerField()
    uses = models.BigIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["role", "format", "kind", "vocabulary", "status"], name="one_use_tally")
        ]

    def __str__(self) -> str:
        return f"{self.role} {self.kind} {self.vocabulary} {self.status}: {self.uses}"


class LeftAlone(models.Model):
    """A heading in use that someone has decided to leave as it is. Not derived: a reindex keeps it."""

    # `used_headings.heading_id`.
    heading = models.BigIntegerField(primary_key=True)
    text = models.TextField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.text


class Tally(models.Model):
    """How many live records there are of one format, kind and vocabulary."""

    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)
    records = models.BigIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["format", "kind", "vocabulary"], name="tally_category")]

    def __str__(self) -> str:
        return f"{self.format} {self.kind} {self.vocabulary}: {self.records}"


class Term(models.Model):
    """The established headings that vocabulary trees show. A name is one only while it is in a hierarchy."""

    record = models.OneToOneField(Record, models.CASCADE, primary_key=True, db_constraint=False)
    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)
    sort_key = models.TextField()
    # It has no broader term in its own vocabulary.
    is_top = models.BooleanField()
    # The codes of the languages that it is translated into, with spaces between them.
    languages = models.TextField()

    class Meta:
        indexes = [
            models.Index(
                fields=["vocabulary", "kind", "sort_key", "record"], name="top_term", condition=models.Q(is_top=True)
            )
        ]

    def __str__(self) -> str:
        return self.sort_key

    @property
    def awaits_translation(self) -> bool:
        """Whether it has neither a French nor an English translation, and is not a name."""
        is_translated = not {"fre", "eng", "und"}.isdisjoint(self.languages.split())
        return not is_translated and self.kind not in conventions(self.format).names
