from django.conf import settings
from django.db import models
from django.utils import timezone


class Identity(models.Model):
    """Someone whom the provider has vouched for. Without a `user`, they are waiting for an administrator."""

    issuer = models.CharField(max_length=500)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="identities")
    follows_groups = models.BooleanField(default=False)
    """Whether the provider's groups set the role at each sign-in. Otherwise an administrator has set it."""

    # What the provider said at the last sign-in. People can often change these, so they identify nobody.
    name = models.CharField(max_length=254)
    username = models.CharField(max_length=150)
    email = models.EmailField()
    is_email_verified = models.BooleanField(default=False)
    seen_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="one_identity_a_subject")]

    def __str__(self) -> str:
        return self.name or self.username or self.email or self.subject
