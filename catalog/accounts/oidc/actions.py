"""Decide which account an identity opens. Only its issuer and subject ever lead to an account."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.accounts.actions import end_sessions, new_account
from catalog.accounts.models import Role, User
from catalog.accounts.oidc.models import Identity
from catalog.db import write_lock
from catalog.site.language import bilingual
from fieldspecs.text import Refusal

_LONGEST_WAIT = timedelta(days=30)


def account_for(claims: Mapping[str, Any]) -> User:
    """The account that these verified claims open. Raises `Refusal`."""
    role = _role_from_groups(claims)
    with write_lock():
        waiting().filter(seen_at__lt=timezone.now() - _LONGEST_WAIT).delete()
        identity = _remember(claims)
        # Someone who may already have an account waits: a second one would escape a deactivation, or review the first.
        if identity.user is None and role and not similar_accounts(identity):
            _attach(identity, _create_account(identity, suggested_username(identity), role), follows_groups=True)
        elif identity.user and identity.follows_groups:
            _follow_groups(identity.user, role)
    if identity.user is None:
        raise Refusal(
            bilingual(
                "Your institution has identified you as %(name)s, but you have no access to this catalogue yet. Ask an "
                "administrator to give you a role, then sign in again.",
                name=str(identity),
            )
        )
    if not identity.user.is_active:
        raise Refusal(bilingual("Your account is deactivated. An administrator can reactivate it."))
    if identity.follows_groups and not role:
        raise Refusal(
            bilingual("You are no longer in a group that has access to this catalogue. Ask an administrator.")
        )
    return identity.user


def waiting() -> QuerySet[Identity]:
    return Identity.objects.filter(user=None).order_by("-seen_at")


def similar_accounts(identity: Identity) -> list[User]:
    """Those with the same user name or e-mail address. It is a hint for an administrator, and opens nothing."""
    own = {suggested_username(identity), identity.email, identity.email.partition("@")[0]}
    own = {each.casefold() for each in own if each}
    return [user for user in User.objects.order_by("pk") if own & {user.username.casefold(), user.email.casefold()}]


def suggested_username(identity: Identity) -> str:
    given = identity.username or identity.email.partition("@")[0] or identity.name or identity.subject
    return re.sub(r"[^\w.@+-]+", "-", unicodedata.normalize("NFKC", given))[:150]


@write_lock()
def admit(identity: Identity, username: str, role: str, *, user: User) -> None:
    """Give a waiting identity a new account. Raises `ValidationError`."""
    user.require_role(Role.ADMIN)
    _require_waiting(identity)
    _attach(identity, _create_account(identity, username, role))


@write_lock()
def link(identity: Identity, person: User, *, user: User) -> None:
    """Let a waiting identity open an account that exists. Raises `ValidationError`."""
    user.require_role(Role.ADMIN)
    _require_waiting(identity)
    _attach(identity, person)


@write_lock()
def forget(identity: Identity, *, user: User) -> None:
    """Decline a request, or unlink an account and sign it out. Its next sign-in is that of a stranger.

    Raises `ValidationError` for administrators who would shut themselves out.
    """
    user.require_role(Role.ADMIN)
    if identity.user == user and not user.has_usable_password():
        raise ValidationError(_("You could no longer sign in. Give your account a password first."))
    Identity.objects.filter(pk=identity.pk, user=identity.user).delete()
    if identity.user:
        end_sessions(identity.user)


def set_follows_groups(identity: Identity, follows_groups: bool, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    Identity.objects.filter(pk=identity.pk).update(follows_groups=follows_groups)


def _remember(claims: Mapping[str, Any]) -> Identity:
    def text(claim: str, longest: int) -> str:
        value = claims.get(claim)
        return "".join(filter(str.isprintable, " ".join(value.split())))[:longest] if isinstance(value, str) else ""

    try:
        validate_email(email := text("email", 254))
    except ValidationError:
        email = ""
    said = {
        "name": text("name", 254),
        "username": text("preferred_username", 150),
        "email": email,
        "is_email_verified": claims.get("email_verified") in (True, "true"),
        "seen_at": timezone.now(),
    }
    return Identity.objects.update_or_create(said, issuer=claims["iss"], subject=claims["sub"])[0]


def _role_from_groups(claims: Mapping[str, Any]) -> str | None:
    """The highest that one of the person's groups gives."""
    assert settings.OIDC
    given = claims.get(settings.OIDC.groups_claim)
    groups = given if isinstance(given, list) else [given]
    named = settings.OIDC.groups
    return next((role for role in reversed(Role.values) if role in named and named[role] in groups), None)


def _follow_groups(person: User, role: str | None) -> None:
    if role is None:
        end_sessions(person)
    elif person.is_active:
        person.role = role
        person.save(update_fields=["role"])


def _create_account(identity: Identity, username: str, role: str) -> User:
    return new_account(username, None, role, email=identity.email)


def _attach(identity: Identity, person: User, *, follows_groups: bool = False) -> None:
    identity.user, identity.follows_groups = person, follows_groups
    identity.save(update_fields=["user", "follows_groups"])


def _require_waiting(identity: Identity) -> None:
    if not waiting().filter(pk=identity.pk).exists():
        raise ValidationError(_("Another administrator has just dealt with this request."))
