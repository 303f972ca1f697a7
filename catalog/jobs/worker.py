"""The process that runs jobs, and how the server keeps one running."""

import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NoReturn

from django.conf import settings
from django.db import Error, connection

from catalog.db import is_postgresql, sqlite
from catalog.jobs import queue

_IDLE_SECONDS = 0.25
_RESTART_SECONDS = 1
_SWEEP_SECONDS = 3600
_SCHEDULE_SECONDS = 15
_CHECKPOINT_SECONDS = 60


def work(sweep: Callable[[], None], schedule: Callable[[], None]) -> NoReturn:
    """Run jobs for ever. An outage is logged once and waited out.

    When there is no job, `sweep` is called hourly, and `schedule`, which may add jobs, four times a minute.
    """
    schedule_at = 0.0
    is_cut_off, sweep_at, checkpoint_at = False, 0.0, time.monotonic() + _CHECKPOINT_SECONDS
    while True:
        try:
            if not queue.run_next():
                if time.monotonic() > sweep_at:
                    sweep_at = time.monotonic() + _SWEEP_SECONDS
                    sweep()
                if time.monotonic() > schedule_at:
                    schedule_at = time.monotonic() + _SCHEDULE_SECONDS
                    schedule()
                # For what is written without `write_lock`, such as sessions, and so that a save seldom has to do it.
                if time.monotonic() > checkpoint_at and not is_postgresql():
                    checkpoint_at = time.monotonic() + _CHECKPOINT_SECONDS
                    sqlite.checkpoint()
                time.sleep(_IDLE_SECONDS)
            is_cut_off = False
        except (Error, OSError) as fault:
            if not is_cut_off:
                logging.getLogger(__name__).error("The worker is held up, and keeps trying: %s", fault)
            is_cut_off = True
            connection.close()
            time.sleep(_RESTART_SECONDS)


def end_with_standard_input() -> None:
    """The system closes the pipe however the server ends. Exiting at once is safe, since a job resumes."""

    def watch() -> None:
        while os.read(sys.stdin.fileno(), 1024):
            pass
        os._exit(0)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def kept_running() -> Iterator[None]:
    """A worker process for as long as this one needs it, started again whenever it dies."""
    ended = threading.Event()
    program = f"import sys; sys.path.insert(0, {str(settings.PACKAGE_DIR.parent)!r}); import catalog.cli as c; c.main()"

    def supervise() -> None:
        while not ended.is_set():
            # Leaving the block closes the pipe and waits for the worker.
            with subprocess.Popen(
                [sys.executable, "-P", "-c", program, "worker", "--child"], stdin=subprocess.PIPE
            ) as child:
                while not ended.wait(_RESTART_SECONDS) and child.poll() is None:
                    pass

    thread = threading.Thread(target=supervise, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join(5)
