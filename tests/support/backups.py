"""Work on several catalogues, of either engine, from the test's own process."""

import io
import os
import signal
from contextlib import contextmanager, redirect_stderr
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import connections
from django.db.utils import ConnectionHandler
from django.test import override_settings

from catalog.backups import access
from catalog.db.settings import database
from catalog.records.index import fulltext
from catalog.records.models import Record


class Outcome(NamedTuple):
    status: int
    notes: str


@contextmanager
def using(environment):
    """The catalogue of these environment variables becomes this thread's."""
    data = Path(environment["VEDETTE_DATA"]).resolve()
    with mock.patch.dict(os.environ, environment):
        other = ConnectionHandler({"default": database(data)})["default"]
    usual, connections["default"] = connections["default"], other
    try:
        with override_settings(DATA_DIR=data):
            yield
    finally:
        other.close()
        connections["default"] = usual


def run(*arguments, lang="en"):
    """A command, which lets go of the catalogue as its process would."""
    notes, status, handler = io.StringIO(), 0, signal.getsignal(signal.SIGTERM)
    try:
        with redirect_stderr(notes):
            call_command(*map(str, arguments), lang=lang, stdout=notes)
    except SystemExit as ending:
        status = ending.code
    finally:
        signal.signal(signal.SIGTERM, handler)
        if access._use_lock().lockfile:
            access._use_lock().release_read_lock()
        connections["default"].close()
    return Outcome(status, notes.getvalue())


def succeed(*arguments):
    outcome = run(*arguments)
    assert outcome.status == 0, outcome.notes
    return outcome.notes


def refused(*arguments, **options):
    outcome = run(*arguments, **options)
    assert outcome.status == 2, outcome.notes
    return outcome.notes


def contents():
    """All that a backup must keep, read through the ORM rather than as a backup reads it."""
    own = [model for model in apps.get_models(include_auto_created=True) if model.__module__.startswith("catalog.")]
    found = {model._meta.db_table: list(model._base_manager.order_by("pk").values()) for model in own}
    # A restore skips the ids that may have been given since.
    found["records_counters"] = [{**row, "last_record": None} for row in found["records_counters"]]
    found["words"] = fulltext.stored(Record.objects.values_list("pk", flat=True))
    connections["default"].close()
    files = [*settings.DATA_DIR.glob("profile*"), *settings.DATA_DIR.glob("uploads/*")]
    return found | {str(path.relative_to(settings.DATA_DIR)): path.read_bytes() for path in files}
