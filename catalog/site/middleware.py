"""What every answer gets, whichever view or fault it comes from."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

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
