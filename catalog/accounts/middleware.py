from django.http import HttpRequest, HttpResponse
from django.utils import translation

from catalog.site.middleware import Handler


def preferred_language(get_response: Handler) -> Handler:
    """The language that a user chose wins over the browser's."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.user.is_authenticated and request.user.language:
            translation.activate(request.user.language)
        return get_response(request)

    return middleware
