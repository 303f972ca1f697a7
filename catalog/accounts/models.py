from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import PermissionDenied
from django.db import models
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext_lazy as _

from catalog.site.language import label_languages


class Role(models.TextChoices):
    """Each role may do all that the ones before it may."""

    CATALOGUER = "cataloguer", _("Cataloguer")
    REVIEWER = "reviewer", _("Reviewer")
    ADMIN = "admin", _("Administrator")


class Labels(models.TextChoices):
    BOTH = "both", _("French and English")
    FRENCH = "fr", _("French only")
    ENGLISH = "en", _("English only")


class User(AbstractBaseUser):
    username = models.CharField(_("User name"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()])
    email = models.EmailField(_("E-mail address"), blank=True)
    role = models.CharField(_("Role"), max_length=20, choices=Role, default=Role.CATALOGUER)
    is_active = models.BooleanField(_("Active"), default=True)
    language = models.CharField(_("Language"), max_length=2, choices=settings.LANGUAGES, blank=True)
    labels = models.CharField(_("Labels"), max_length=4, choices=Labels, default=Labels.BOTH)
    cataloguing_language = models.CharField(max_length=3, blank=True, default="", db_default="")
    """A MARC code, for the records that this person creates. Empty for the library's."""
    review_languages = models.JSONField(default=list, blank=True)
    review_vocabularies = models.JSONField(default=list, blank=True)
    review_kinds = models.JSONField(default=list, blank=True)
    """These three lists are a reviewer's speciality: see `catalog.changes.submitting.routing`."""
    trusted_kinds = models.JSONField(default=list, blank=True)
    """The kinds of heading that a cataloguer publishes without review."""
    deactivations = models.PositiveIntegerField(default=0)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    def get_session_auth_hash(self) -> str:
        """A deactivation ends sessions for good. Django alone would let a reactivation revive them."""
        return salted_hmac("session", f"{self.password}/{self.deactivations}", algorithm="sha256").hexdigest()

    def has_role(self, role: Role) -> bool:
        return self.is_active and Role.values.index(self.role) >= Role.values.index(role)

    def require_role(self, role: Role) -> None:
        if not self.has_role(role):
            raise PermissionDenied

    @property
    def is_reviewer(self) -> bool:
        return self.has_role(Role.REVIEWER)

    @property
    def is_admin(self) -> bool:
        return self.has_role(Role.ADMIN)

    @property
    def has_speciality(self) -> bool:
        return bool(self.review_languages or self.review_vocabularies or self.review_kinds)

    @property
    def label_languages(self) -> tuple[str, ...]:
        return label_languages(self.labels)


class Token(models.Model):
    """Lets a program act as its user. Only a digest is kept, and revoking deletes it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    is_read_only = models.BooleanField(default=False, db_default=False)
    created_at = models.DateTimeField(default=timezone.now)
    last_used_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name


class Attempt(models.Model):
    """A password that was tried, and has not proved right. `throttle` keeps it for some minutes, as keyed digests."""

    name = models.CharField(max_length=64, db_index=True)
    place = models.CharField(max_length=64)
    is_known = models.BooleanField()
    """Whether the place is a browser in which this person has signed in, rather than an address."""
    password_group = models.IntegerField(null=True)
    """16 bits of the password's digest: enough to see it come again, and too few to tell what it is."""
    at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.at.isoformat()
