"""The real server, in a thread, on loopback."""

import socket
import threading
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection

import pytest
from waitress import wasyncore

from catalog.site import server
from catalog.site.form_limits import LARGEST_BODY
from tests.faults.site import wait_until

resource = pytest.importorskip("resource")
POST = b"POST /accounts/login/ HTTP/1.1\r\nHost: localhost\r\n"


@contextmanager
def running():
    """Yields the server, and a function that opens a connection to it and sends some bytes."""
    web = server.serve_on(socket.create_server(("127.0.0.1", 0)))
    thread = threading.Thread(target=web.run, daemon=True)
    thread.start()
    with ExitStack() as opened:

        def connect(data=b""):
            client = opened.enter_context(socket.create_connection(web.socket.getsockname(), timeout=20))
            client.sendall(data)
            return client

        try:
            yield web, connect
        finally:
            web.task_dispatcher.shutdown()
            web.trigger.pull_trigger(lambda: wasyncore.close_all(web._map))
            thread.join(20)


def stylesheet_status(web):
    with closing(HTTPConnection(*web.socket.getsockname(), timeout=20)) as client:
        client.request("HEAD", "/static/vedette.css")
        return client.getresponse().status


@pytest.mark.parametrize("expectation", [b"", b"Expect: 100-continue\r\n"])
def test_a_large_body_is_refused_from_its_header(expectation):
    with running() as (_, connect):
        client = connect(POST + expectation + b"Content-Length: %d\r\n\r\n" % (LARGEST_BODY + 1))
        assert client.recv(12) == b"HTTP/1.1 413"


def test_a_body_within_the_limit_is_asked_for():
    with running() as (_, connect):
        assert connect(POST + b"Expect: 100-continue\r\nContent-Length: 9\r\n\r\n").recv(12) == b"HTTP/1.1 100"


def test_a_chunked_body_is_refused_at_the_limit(monkeypatch):
    monkeypatch.setattr(server, "LARGEST_BODY", 1000)
    with running() as (_, connect):
        client = connect(POST + b"Transfer-Encoding: chunked\r\n\r\nffffff\r\n" + b"a" * 1000)
        assert client.recv(12) == b"HTTP/1.1 413"


def test_500_idle_connections_stall_nobody_even_under_the_file_limit_of_macos():
    usual = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, usual[1]))
    try:
        with running() as (web, connect):
            for number in range(500):
                connect(POST if number % 2 else b"")
            assert stylesheet_status(web) == 200
            assert len(web.active_channels) >= 500
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, usual)


def test_past_the_limit_the_quietest_connection_makes_way(monkeypatch):
    monkeypatch.setattr(server, "_MOST_CONNECTIONS", 5)
    with running() as (web, connect):
        first, *_ = (connect() for _ in range(30))
        assert (stylesheet_status(web), first.recv(1)) == (200, b"")
        assert len(web.active_channels) <= 5


def test_unfinished_bodies_have_a_limit_together(monkeypatch):
    monkeypatch.setattr(server, "_MOST_BYTES_ARRIVING", 1500)
    unfinished = POST + b"Content-Length: 5000\r\n\r\n" + b"a" * 1000
    with running() as (web, connect):
        first = connect(unfinished)
        wait_until(lambda: any(map(server._bytes_arriving, list(web.active_channels.values()))))
        connect(unfinished)
        assert first.recv(1) == b""
        assert stylesheet_status(web) == 200
