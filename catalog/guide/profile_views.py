"""The page on which an administrator downloads, checks and replaces the library's profile."""

from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.accounts.preferences import apply_preferences
from catalog.library.saving import Outcome, save_or_ask
from catalog.site.language import interface_language
from catalog.site.profile import current_profile, profile_mistakes, profile_path, profile_text
from fieldspecs.spec.formats import FORMATS
from fieldspecs.spec.names import CODES
from fieldspecs.spec.profile import Mistake, ProfileError, read_profile
from fieldspecs.spec.profile.document import MAX_BYTES, decoded

_MOST_LISTED = 100
_LONGEST_QUOTE = 120


@requires(Role.ADMIN)
def profile(request: Request) -> HttpResponse:
    saved = ""
    with suppress(ProfileError):  # `profile_mistakes` then says why the file is not text.
        saved = profile_text()
    version = sha256(saved.encode()).hexdigest()
    if request.method != "POST":
        return _page(request, saved or _example(), version, profile_mistakes(), "saved")

    apply_preferences(request.user, request.POST)
    text, base = request.POST.get("text", "").replace("\r\n", "\n"), request.POST.get("version", version)
    if upload := request.FILES.get("file"):
        try:
            text = decoded(upload.read(MAX_BYTES + 1)).replace("\r\n", "\n")
        except ProfileError as error:
            return _page(request, text, base, error.mistakes, "unreadable", 422)
    try:
        read_profile(text)
    except ProfileError as error:
        return _page(request, text, base, error.mistakes, "refused", 422)
    if request.POST.get("action") != "replace" and "confirmed" not in request.POST:
        return _page(request, text, base, [], "checked")
    outcome = save_or_ask(request, lambda _saved: text)
    if outcome.is_saved:
        return redirect("guide:profile")
    return _page(request, text, base, [], "asked" if base == version else "stale", outcome.status, outcome)


@requires(Role.ADMIN)
def download(request: Request) -> HttpResponse:
    path = profile_path()
    content = path.read_bytes() if path.is_file() else _example().encode()
    disposition = content_disposition_header(as_attachment=True, filename=path.name)
    return HttpResponse(content, "application/yaml", headers={"Content-Disposition": disposition})


def _example() -> str:
    return Path(__file__).with_name(f"example.{interface_language()}.yaml").read_text(encoding="utf-8")


def _page(
    request: Request,
    text: str,
    version: str,
    mistakes: list[Mistake],
    state: str,
    status: int = 200,
    outcome: Outcome | None = None,
) -> HttpResponse:
    in_force = current_profile()
    lines = {} if state == "unreadable" else dict(enumerate(text.split("\n"), 1))
    context = {
        "text": text,
        "version": version,
        "state": state,
        "outcome": outcome,
        "count": len(mistakes),
        "mistakes": [
            (*mistake, lines.get(mistake.line, "").strip()[:_LONGEST_QUOTE]) for mistake in mistakes[:_MOST_LISTED]
        ],
        "has_file": profile_path().exists(),
        "profile": in_force,
        "spec": in_force.spec(in_force.default_format),
        "formats": [in_force.spec(name) for name in FORMATS],
        "problem_codes": sorted(CODES.items()),
        "preferences_form": "profile",
    }
    return render(request, "guide/profile.html", context, status=status)
