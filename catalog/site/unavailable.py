"""The answer to a request that met a full disk, a lost connection or a busy database. It needs no database."""

import sys

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.db.outages import Outage, outage_of


def _explanation(outage: Outage) -> str:
    return {
        Outage.FULL: _("The server’s disk is full, or cannot be written to. Tell your administrator."),
        Outage.LOST: _("The server cannot reach its database. If this lasts, tell your administrator."),
        Outage.BUSY: _("The catalogue is too busy to answer."),
    }[outage]


def unavailable(request: HttpRequest) -> HttpResponse | None:
    """For an error handler. None unless the exception that is being handled is an outage."""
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
    context = {"title": _("Unavailable for now"), "advice": f"{cause} {advice}", "LANGUAGE_CODE": get_language()}
    return HttpResponse(render_to_string("error.html", context), status=503, headers=headers)
