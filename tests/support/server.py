"""A real `vedette start`, on a port that the system picks."""

import os
import re
import signal
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def serving(command, environment, folder=None):
    """Yields the last address that the server printed: the link that creates the first administrator."""
    environment = {name: value for name, value in environment.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
    with tempfile.NamedTemporaryFile() as log:
        options = {"env": {**environment, "VEDETTE_PORT": "0"}, "cwd": folder, "start_new_session": True}
        process = subprocess.Popen(command, stdout=log, stderr=log, **options)
        try:
            deadline = time.monotonic() + 600
            while not (link := re.search(r"http://\S+key=\w+\n", Path(log.name).read_text())):
                assert process.poll() is None, Path(log.name).read_text()
                assert time.monotonic() < deadline, Path(log.name).read_text()
                time.sleep(0.1)
            yield link[0].strip()
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGTERM)
            process.wait(30)
