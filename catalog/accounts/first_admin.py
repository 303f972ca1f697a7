"""The first administrator is created through a link that only whoever started the server can see."""

from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from catalog.accounts.actions import new_account
from catalog.accounts.models import Role, User
from catalog.db import write_lock


def admin_needed() -> bool:
    return not User.objects.filter(role=Role.ADMIN).exists()


def setup_path() -> str:
    return f"{reverse('welcome:setup')}?key={_key()}"


def is_setup_key(key: str) -> bool:
    return constant_time_compare(key, _key())


@write_lock()
def create_first_admin(username: str, password: str) -> User | None:
    """None when someone else was quicker. Raises `ValidationError` when the name is taken."""
    if not admin_needed():
        return None
    return new_account(username, password, Role.ADMIN)


def _key() -> str:
    return salted_hmac("first administrator", "", algorithm="sha256").hexdigest()[:32]
