"""Middleware: the headers that every response gets, and the health check."""

from collections.abc import Callable

from django.contrib.auth import get_user_model
from django.db import Error
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed

from catalog.site import errors

Handler = Callable[[HttpRequest], HttpResponse]

POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
HEADERS = {"Content-Security-Policy": POLICY, "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


def guard_answers(get_response: Handler) -> Handler:
    """Unless an answer says otherwise, it loads nothing from another site, runs nothing inline and is not cached."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if response.status_code == 405 and (response.streaming or not response.content):
            response = errors.wrong_method(request, response)
        for name, value in HEADERS.items():
            response.headers.setdefault(name, value)
        return response

    return middleware


def health_check(get_response: Handler) -> Handler:
    """`/healthz`. As middleware, it answers before any check of the host, redirect to HTTPS or session."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path_info != "/healthz":
            return get_response(request)
        if request.method not in ("GET", "HEAD", "OPTIONS"):
            return HttpResponseNotAllowed(["GET", "HEAD", "OPTIONS"])
        status, word = (200, "ok\n") if _database_answers() else (503, "unavailable\n")
        return HttpResponse(word, "text/plain", status, headers={"Content-Length": len(word)})

    return middleware


def _database_answers() -> bool:
    """It reads a table, because SQLite answers `SELECT 1` without opening its file."""
    try:
        get_user_model().objects.exists()
    except Error:
        return False
    return True
