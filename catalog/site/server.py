"""The web server: waitress, with Vedette's own pages for the requests that it refuses by itself."""

import socket
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, parse_cookie
from django.utils import translation
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import ErrorTask

from catalog.site import errors
from catalog.site.form_limits import LARGEST_UPLOAD
from catalog.site.middleware import HEADERS


class _ErrorPage(ErrorTask):
    def execute(self) -> None:
        refused: Any = self.request
        request = HttpRequest()
        request.META["HTTP_ACCEPT_LANGUAGE"] = refused.headers.get("ACCEPT_LANGUAGE", "")
        request.COOKIES = parse_cookie(refused.headers.get("COOKIE", ""))
        with translation.override(translation.get_language_from_request(request)):
            page = errors.server_error(request) if refused.error.code == 500 else errors.refused(refused.error.code)
        self.status = f"{page.status_code} {page.reason_phrase}"
        self.response_headers = [*page.items(), *HEADERS.items(), ("Connection", "close")]
        self.close_on_finish = True
        self.content_length = len(page.content)
        self.write(page.content)


class _Channel(HTTPChannel):
    error_task_class = _ErrorPage


def serve_on(listener: socket.socket) -> Any:
    """A server to `run()`."""
    server: Any = create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        ident="Vedette",
        max_request_body_size=LARGEST_UPLOAD + (1 << 20),
        # Behind a proxy, Django reads X-Forwarded-Proto, and `accounts.throttle` decides on X-Forwarded-For.
        clear_untrusted_proxy_headers=not settings.BEHIND_PROXY,
    )
    server.channel_class = _Channel
    return server
