from django.conf import settings
from django.db import models


class Draft(models.Model):
    """A form as it was last typed, valid or not. Only its owner sees it."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="drafts", db_index=False)
    token = models.UUIDField()
    # The path of the editor page that it was typed on.
    address = models.TextField()
    heading = models.TextField(blank=True)
    # A `drafts.Work`, as JSON.
    work = models.TextField()
    # The record in the other format that this one was converted from, encoded like a revision's.
    converted_from = models.TextField(blank=True)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "token"], name="one_draft_a_form")]

    def __str__(self) -> str:
        return self.heading

    def get_absolute_url(self) -> str:
        return f"{self.address}?draft={self.token}"


class SavedTemplate(models.Model):
    """A starting point that a cataloguer made from a record."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    name = models.CharField(max_length=100)
    is_shared = models.BooleanField(default=False)
    format = models.CharField(max_length=30)
    # Like a revision's, but it may have empty subfields.
    content = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "format", "name"], name="one_template_a_name")]

    def __str__(self) -> str:
        return self.name
