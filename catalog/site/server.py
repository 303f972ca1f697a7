"""The web server: waitress, with limits on what strangers can hold, and our own pages for what it refuses."""

import select
import socket
import sys
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, parse_cookie
from django.utils import translation
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import ErrorTask

from catalog.site import errors
from catalog.site.form_limits import LARGEST_BODY
from catalog.site.middleware import HEADERS

# Without `poll`, waitress uses `select`, which takes 512 sockets on Windows and descriptors below 1,024 elsewhere.
_MOST_CONNECTIONS = 1000 if hasattr(select, "poll") else 300
# Its socket, and the temporary files of a large request and a large response.
_FILES_A_CONNECTION = 3
_OTHER_FILES = 100
_MOST_BYTES_ARRIVING = 16 * LARGEST_BODY
# Waitress counts its own sockets against its limit, and stops accepting when it is reached.
_SPARE_CONNECTIONS = 10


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
    """One connection. At a limit, the connection that has been silent longest is closed, so a newcomer never waits."""

    error_task_class = _ErrorPage

    def __init__(self, server: Any, *args: Any, **kwargs: Any) -> None:
        if len(server.active_channels) >= server.adj.connection_limit - _SPARE_CONNECTIONS:
            _close_quietest([channel for channel in server.active_channels.values() if not channel.requests])
        super().__init__(server, *args, **kwargs)

    def handle_read(self) -> None:
        super().handle_read()
        if _bytes_arriving(self):
            server: Any = self.server
            senders = list(filter(_bytes_arriving, server.active_channels.values()))
            if sum(map(_bytes_arriving, senders)) > _MOST_BYTES_ARRIVING:
                _close_quietest(senders)

    def send_continue(self) -> None:
        """Waitress would answer `Expect: 100-continue` by asking for a body that it has already refused."""
        if self.request and not self.request.error:
            super().send_continue()


def _bytes_arriving(channel: Any) -> int:
    """The size so far of a body that is not yet whole."""
    return request.body_bytes_received if (request := channel.request) else 0


def _close_quietest(channels: list[Any]) -> None:
    """One with a response still to send goes last."""
    if channels:
        quietest = min(channels, key=lambda channel: (channel.total_outbufs_len > 0, channel.last_activity))
        if quietest.request:
            quietest.request.close()
        quietest.handle_close()


def _make_room_for_connections() -> int:
    """Raise the process's limit on open files, which starts at 256 on macOS. Returns how many connections fit."""
    if sys.platform == "win32":
        return _MOST_CONNECTIONS
    import resource

    wanted = _MOST_CONNECTIONS * _FILES_A_CONNECTION + _OTHER_FILES
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    files = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    if 0 <= soft < files:
        resource.setrlimit(resource.RLIMIT_NOFILE, (files, hard))
    return max(1, (files - _OTHER_FILES) // _FILES_A_CONNECTION)


def serve_on(listener: socket.socket) -> Any:
    """A server to `run()`."""
    server: Any = create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        ident="Vedette",
        max_request_body_size=LARGEST_BODY,
        connection_limit=_make_room_for_connections() + _SPARE_CONNECTIONS,
        asyncore_use_poll=True,
        # Each read costs a pass over all the connections.
        recv_bytes=256 << 10,
        # Behind a proxy, Django reads X-Forwarded-Proto, and `accounts.throttle` decides on X-Forwarded-For.
        clear_untrusted_proxy_headers=not settings.BEHIND_PROXY,
    )
    server.channel_class = _Channel
    return server
