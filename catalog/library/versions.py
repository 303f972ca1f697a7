"""Keep what the profile said before and after each change, and bring the records to correct into line with it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.db import OperationalError

from catalog.accounts.models import Role, User
from catalog.db import write_lock
from catalog.library.marks import follow_profile
from catalog.library.models import ProfileVersion
from catalog.site.profile import profile_text
from fieldspecs.spec.profile import ProfileError


@contextmanager
def changing_profile(*, user: User | None) -> Iterator[None]:
    """Around a change of the profile. `user=None` means the command line."""
    if user is not None:
        user.require_role(Role.ADMIN)
    # The file may have been edited by hand since the last version was kept.
    _keep(None)
    yield
    # The change is in force by now. If the disk has just filled up, the next change catches up.
    with suppress(OperationalError):
        _keep(user)
        follow_profile()


def version_in_force() -> ProfileVersion | None:
    """None when the file has been edited by hand since."""
    last = ProfileVersion.objects.order_by("pk").last()
    with suppress(ProfileError):
        if last and last.text == profile_text():
            return last
    return None


@write_lock()
def _keep(author: User | None) -> None:
    with suppress(ProfileError):  # A file that is not text cannot be put back.
        if version_in_force() is None:
            ProfileVersion.objects.create(text=profile_text(), author=author)
