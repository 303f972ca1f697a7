from django.db import models
from django.utils.translation import pgettext_lazy

PLACEHOLDER = "{}"


class Source(models.Model):
    """A service to copy records from. No other host is ever called."""

    name = models.CharField(pgettext_lazy("source", "Name"), max_length=100, unique=True)
    address = models.CharField(pgettext_lazy("source", "SRU address"), max_length=500)
    protocol = models.CharField(max_length=20, default="sru", db_default="sru")
    """`sru`, or `idref`, which has no use for the version, the schema and the queries."""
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

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def finds_numbers(self) -> bool:
        return bool(self.number_query) or self.protocol == "idref"

    @property
    def shown_address(self) -> str:
        """Without its parameters, which may hold a token."""
        return self.address.partition("?")[0]
