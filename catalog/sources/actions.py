"""Only an admin says which addresses the server may call."""

from catalog.accounts.models import Role, User
from catalog.sources.models import Source


def save_source(source: Source, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    source.save()


def remove_source(source: Source, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    source.delete()
