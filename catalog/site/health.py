"""`/healthz`. It is middleware, so that it answers before any check of the host, redirect to HTTPS or session."""

from django.contrib.auth import get_user_model
from django.db import Error
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed

from catalog.site.middleware import Handler


def health_check(get_response: Handler) -> Handler:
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
