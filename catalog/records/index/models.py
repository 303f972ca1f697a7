"""The indexes. `entries` derives their rows from current revisions, and `indexes` writes them.

A row depends on its own record alone, so the order in which records arrive makes no difference.
"""

from django.db import models

from catalog.records.index import entries
from catalog.records.models import Record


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


class Link(models.Model):
    """A checksum of each heading and number that a live record points to. It narrows the search; `links` decides."""

    record = models.ForeignKey(Record, models.CASCADE, related_name="links", db_constraint=False)
    relation = models.CharField(max_length=12)
    checksum = models.IntegerField()

    class Meta:
        indexes = [models.Index(fields=["checksum", "relation", "record"], name="link_checksum")]

    def __str__(self) -> str:
        return f"{self.record_id} {self.relation} {self.checksum}"


class Tally(models.Model):
    """How many live records there are of one format, kind and vocabulary."""

    format = models.CharField(max_length=30)
    kind = models.CharField(max_length=30)
    vocabulary = models.CharField(max_length=50)
    records = models.BigIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["format", "kind", "vocabulary"], name="tally_shelf")]

    def __str__(self) -> str:
        return f"{self.format} {self.kind} {self.vocabulary}: {self.records}"
