"""Error pages, in the user's language. They show no detail of the server."""

import sys

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from catalog.db.outages import Outage, outage_of


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    # Django takes a session that it could not store for a bad request.
    if answer := unavailable(request):
        return answer
    return refused(413 if isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent) else 400)


def refused(status: int) -> HttpResponse:
    """For a request that could not be read."""
    if status in (413, 431):
        advice = _("This is more than the server takes at once. Nothing changed. Send it in smaller parts.")
        return bare_page(status, _("Request too large"), advice)
    advice = _("The request was malformed, or was sent to a name that this server does not have. Nothing changed.")
    return bare_page(status, _("Request not understood"), advice)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return page(request, 403, _("Not allowed"), _("Your role does not allow this. An administrator can change it."))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Nothing changed. Go back, reload the page and try again. Cookies must be allowed.")
    return page(request, 403, _("This form has expired"), advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return page(request, 404, _("Page not found"), _("Nothing is at this address. Check it, or search for a heading."))


def wrong_method(request: HttpRequest, blank: HttpResponse) -> HttpResponse:
    """In place of the empty answer of a view or of a static file."""
    with translation.override(blank.get("Content-Language") or translation.get_language_from_request(request)):
        advice = _("Nothing changed. Go back, and use the links and buttons of the page.")
        response = bare_page(405, _("This address cannot be opened this way"), advice)
    for name, value in blank.items():
        if name not in ("Content-Type", "Content-Length", "Cache-Control"):
            response[name] = value
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    advice = _("Try again. If it happens again, tell your administrator.")
    return unavailable(request) or bare_page(500, _("Something went wrong"), advice)


def page(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    return render(request, "error.html", {"title": title, "advice": advice}, status=status)


def bare_page(status: int, title: str, advice: str, headers: dict[str, str] | None = None) -> HttpResponse:
    """Without the request, whose session or database may be the very thing that failed."""
    context = {"title": title, "advice": advice, "LANGUAGE_CODE": translation.get_language()}
    return HttpResponse(render_to_string("error.html", context), status=status, headers=headers)


def unavailable(request: HttpRequest) -> HttpResponse | None:
    """The 503 response if the exception being handled is a full disk, or a lost or busy database. It makes no query."""
    outage = outage_of(sys.exception())
    if outage is None:
        return None
    cause, headers = _explanation(outage), {"Retry-After": "10", "Cache-Control": "no-store"}
    if request.path_info.startswith("/api/"):
        advice = _("Try again in a moment. Before sending a change again, check whether it was made.")
        return JsonResponse({"detail": f"{cause} {advice}"}, status=503, headers=headers)
    if "HX-Request" in request.headers:
        advice = _("What you typed is still on this page: try again in a moment.")
        return HttpResponse(f"{cause} {advice}", "text/plain; charset=utf-8", 503, headers=headers)
    advice = _("Keep this page open and reload it in a moment. If you had sent a form, that sends it again.")
    return bare_page(503, _("Unavailable for now"), f"{cause} {advice}", headers)


def _explanation(outage: Outage) -> str:
    return {
        Outage.FULL: _("The server’s disk is full, or cannot be written to. Tell your administrator."),
        Outage.LOST: _("The server cannot reach its database. If this lasts, tell your administrator."),
        Outage.BUSY: _("The catalogue is too busy to answer."),
    }[outage]
