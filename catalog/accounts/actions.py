"""Changes to accounts. Each writes only its own columns, so that none undoes another made at the same time."""

from django.core.exceptions import ValidationError
from django.db import IntegrityError
from django.db.models import F
from django.utils.translation import gettext as _

from catalog.accounts import throttle
from catalog.accounts.models import Role, User
from catalog.db import write_lock


def new_account(username: str, password: str | None, role: str, *, email: str = "", language: str = "") -> User:
    """Checks nobody's role. With `password=None`, no password opens the account. Raises `ValidationError`."""
    person = User(username=username, role=role, email=email, language=language)
    person.set_password(password)
    taken = ValidationError({"username": _("An account is already named %(name)s.") % {"name": username}})
    try:
        with write_lock():
            # Compared here, because SQLite knows the case of ASCII letters only.
            if username.casefold() in map(str.casefold, User.objects.values_list("username", flat=True)):
                raise taken
            person.save()
    except IntegrityError:
        raise taken from None
    throttle.unlock(username)
    return person


def add_person(username: str, password: str, role: str, *, email: str, language: str, user: User) -> User:
    user.require_role(Role.ADMIN)
    return new_account(username, password, role, email=email, language=language)


@write_lock()
def update_person(person: User, *, role: str, email: str, language: str, user: User) -> None:
    """Raises `ValidationError` for the last administrator's demotion."""
    user.require_role(Role.ADMIN)
    if role != Role.ADMIN:
        _keep_an_admin(person)
    if role != person.role:
        person.identities.update(follows_groups=False)
    User.objects.filter(pk=person.pk).update(role=role, email=email, language=language)


def set_password(person: User, password: str, *, user: User) -> None:
    """Ends the person's sessions, and lets them sign in at once."""
    user.require_role(Role.CATALOGUER if person == user else Role.ADMIN)
    person.set_password(password)
    person.save(update_fields=["password"])
    throttle.unlock(person.username)


@write_lock()
def deactivate(person: User, *, user: User) -> None:
    """Ends sessions and tokens for good, and keeps history. Raises `ValidationError` for the last administrator."""
    user.require_role(Role.ADMIN)
    _keep_an_admin(person)
    User.objects.filter(pk=person.pk).update(is_active=False)
    end_sessions(person)


def end_sessions(person: User) -> None:
    """Signs the person out everywhere, and revokes their tokens."""
    User.objects.filter(pk=person.pk).update(deactivations=F("deactivations") + 1)
    person.tokens.all().delete()


def reactivate(person: User, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    User.objects.filter(pk=person.pk).update(is_active=True)


def _keep_an_admin(leaving: User) -> None:
    # Under the write lock, so that two administrators cannot demote each other at once.
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).order_by("pk")
    if list(admins) == [leaving]:
        message = _("%(name)s is the only active administrator. Give that role to someone else first.")
        raise ValidationError(message % {"name": leaving.username}, code="lastAdmin")
