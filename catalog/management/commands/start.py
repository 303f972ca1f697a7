import os
import signal
import socket
import sys
import threading
import webbrowser
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.accounts import first_admin
from catalog.jobs import worker
from catalog.management import base
from catalog.site.server import serve_on


class Command(base.Command):
    help = "Serve Vedette."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=os.environ.get("VEDETTE_PORT") or 8000)
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: this machine only)")
        parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
        parser.add_argument("--no-samples", action="store_true", help="do not offer the sample records")
        parser.add_argument("--no-worker", action="store_true", help="leave jobs to a worker that is started apart")

    def handle(self, *args: Any, host: str, port: int, no_browser: bool, no_samples: bool, **options: Any) -> None:
        settings.OFFER_SAMPLES = not no_samples
        listener = self._listen(host, port)
        server = serve_on(listener)
        address = f"http://127.0.0.1:{listener.getsockname()[1]}" if host == "0.0.0.0" else _address(listener)
        self.stderr.write(_("Vedette is running at %(address)s/ (Ctrl+C stops it).") % {"address": address})
        self.stderr.write(_("Its data is in %(folder)s") % {"folder": settings.DATA_DIR})
        if settings.BEHIND_PROXY:
            address = settings.SITE_URL
        if first_admin.admin_needed():
            address += first_admin.setup_path()
            self.stderr.write(_("Create the first administrator here:") + f"\n\n    {address}\n")
        if not no_browser and _has_screen():
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        with nullcontext() if options["no_worker"] else worker.kept_running():
            server.run()

    def _listen(self, host: str, port: int) -> socket.socket:
        try:
            return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except (OSError, OverflowError) as error:
            message = _("Cannot listen on %(host)s, port %(port)s: %(cause)s. Choose another port with --port.")
            self.refuse(message % {"host": host, "port": port, "cause": error})


def _address(listener: socket.socket) -> str:
    host, port, *_ = listener.getsockname()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _has_screen() -> bool:
    """Without one, `webbrowser` would start a text browser in the server's own terminal."""
    return sys.platform in ("win32", "darwin") or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
