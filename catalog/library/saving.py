"""Every page saves the profile the same way: show the difference and its effect, ask, then write."""

import difflib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from hashlib import sha256

from django.contrib import messages
from django.db import OperationalError
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.library.impact import Impact, count_on
from catalog.library.versions import changing_profile
from catalog.site.language import localised
from catalog.site.profile import amend_profile, profile_text, replace_profile
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.document import parse


@dataclass
class Preview:
    before: str
    after: str

    @property
    def digest(self) -> str:
        """Its button sends this back, so only the very change that was shown is confirmed."""
        return sha256(repr((self.before, self.after)).encode()).hexdigest()

    @cached_property
    def lines(self) -> list[tuple[str, str]]:
        """Each with its sign: `+`, `-`, a space, or `@` for lines that are left out."""
        lines = list(difflib.unified_diff(self.before.splitlines(), self.after.splitlines()))
        return [(line[0], line[1:]) for line in lines[3:]]

    @property
    def is_reset(self) -> bool:
        return not parse(self.after, []).value

    @cached_property
    def impact(self) -> Impact | None:
        return count_on(Impact(), read_profile(self.after))


@dataclass
class Outcome:
    is_saved: bool = False
    preview: Preview | None = None
    refusals: list[tuple[str, str]] = field(default_factory=list)
    """Each message with the line of the profile that it is about."""
    status: int = 200


class _ChangedMeanwhile(Exception):
    pass


def save_or_ask(
    request: Request, change: Callable[[str], str], *, asks: bool = True, announces: bool = True
) -> Outcome:
    """Apply `change` to the profile's text, once the request confirms what that does."""
    before = after = ""
    is_text = False
    with suppress(ProfileError):
        before, is_text = profile_text(), True
    try:
        after = change(before)
        read_profile(after)
        preview = Preview(before, after)
        if is_text and after == before and request.method == "POST":
            messages.info(request, _("Nothing was changed."))
            return Outcome(is_saved=True)
        if asks and request.POST.get("confirmed") != preview.digest:
            return Outcome(preview=preview)
        with changing_profile(user=request.user):
            if is_text:
                amend_profile(lambda text: _if_still(text, preview))
            else:
                replace_profile(after)
    except _ChangedMeanwhile:
        return save_or_ask(request, change, asks=asks, announces=announces)
    except ProfileError as error:
        lines = dict(enumerate((after or before).split("\n"), 1))
        refusals = [(localised(message), lines.get(line, "").strip()[:120]) for line, message in error.mistakes]
        return Outcome(refusals=refusals, status=422)
    except (OSError, OperationalError):
        advice = _(
            "The profile could not be written. Check that the data folder has free space and can be written to, then "
            "try again."
        )
        return Outcome(refusals=[(advice, "")], status=503)
    if announces:
        messages.success(request, _("The new profile is in force."))
    return Outcome(is_saved=True)


def _if_still(text: str, preview: Preview) -> str:
    if text != preview.before:
        raise _ChangedMeanwhile
    return preview.after
