from django.conf import settings
from django.db import models
from django.utils import timezone


class ProfileVersion(models.Model):
    """A text that the profile has had. The file alone says what is in force."""

    text = models.TextField(blank=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    """None for the command line, and for a file that was edited by hand."""
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.created_at.isoformat()
