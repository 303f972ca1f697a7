"""API tokens. A secret is 256 random bits, so a plain digest protects it as well as a slow one would."""

import base64
import hashlib
import re
import secrets
from contextlib import suppress
from datetime import timedelta

from django.db import OperationalError
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from catalog.accounts.models import Role, Token, User

# Lets a secret scanner recognise a token, and keeps it from starting with a dash on a command line.
_PREFIX = "vdt_"
# The last use is noted no more often, so that a run of reads is not a run of writes.
_PRECISION = timedelta(minutes=1)


def create_token(name: str, *, user: User, read_only: bool = False) -> str:
    """The new token's secret, which cannot be read again."""
    user.require_role(Role.CATALOGUER)
    secret = _PREFIX + secrets.token_hex(32)
    Token.objects.create(user=user, name=name, digest=_digest(secret), is_read_only=read_only)
    return secret


def revoke_token(token_id: int, *, user: User) -> None:
    user.tokens.filter(pk=token_id).delete()


def bearer_token(request: HttpRequest) -> Token | None:
    """The token in `Authorization: Bearer`, if it is an active user's."""
    return _token(_credentials(request, "bearer"))


def reader_token(request: HttpRequest) -> Token | None:
    """Also takes the token as the password of HTTP Basic or as `?token=`, for clients that cannot set a header."""
    return bearer_token(request) or _token(_basic_password(request)) or _token(request.GET.get("token", ""))


def preview_key(token: Token) -> str:
    """Opens previews and suggestions, and nothing else, for as long as the token lasts. It does not reveal it."""
    return f"{token.pk}-{salted_hmac('preview key', token.digest, algorithm='sha256').hexdigest()}"


def is_preview_key(key: str) -> bool:
    found = re.match("([0-9]{1,18})-", key)
    token = Token.objects.filter(pk=found[1], user__is_active=True).first() if found else None
    return token is not None and constant_time_compare(key, preview_key(token))


def _credentials(request: HttpRequest, scheme: str) -> str:
    given, _, credentials = request.headers.get("Authorization", "").partition(" ")
    return credentials.strip() if given.lower() == scheme else ""


def _basic_password(request: HttpRequest) -> str:
    try:
        return base64.b64decode(_credentials(request, "basic")).decode("latin-1").partition(":")[2]
    except ValueError:
        return ""


def _token(secret: str) -> Token | None:
    if not secret.startswith(_PREFIX):
        return None
    token = Token.objects.select_related("user").filter(digest=_digest(secret), user__is_active=True).first()
    if token is None:
        return None
    now = timezone.now()
    if token.last_used_at is None or now - token.last_used_at >= _PRECISION:
        # A full disk must not stop a client that only reads.
        with suppress(OperationalError):
            Token.objects.filter(pk=token.pk).update(last_used_at=now)
    return token


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
