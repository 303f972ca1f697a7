import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.core.cache import cache

from catalog.sources import fetching


@pytest.fixture
def serve(monkeypatch):
    """Starts a server on loopback, and gives its address.

    `answer(path, parameters)` returns a body, or a status, headers and a body.
    """
    monkeypatch.setattr(fetching, "_paused_until", {})
    monkeypatch.setenv("no_proxy", "*")
    cache.clear()
    servers = []

    def start(answer):
        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                asked = urlsplit(self.path)
                reply = answer(asked.path, dict(parse_qsl(asked.query)))
                status, headers, body = reply if isinstance(reply, tuple) else (200, {}, reply)
                self.send_response(status)
                for header in headers.items():
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(body.encode() if isinstance(body, str) else body)

            def log_message(self, *arguments):
                pass

        servers.append(server := ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        return f"http://127.0.0.1:{server.server_port}"

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()
