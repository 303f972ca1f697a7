import io
import sys

import pytest
from django.core.management import call_command


@pytest.fixture
def run(monkeypatch, capsys):
    """The status and the output of a command run in this process, on the test's database."""
    monkeypatch.setattr("catalog.backups.upgrading.prepare_database", lambda: None)

    def run(*arguments, typed=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed), encoding="ascii"))
        try:
            call_command(*arguments)
        except SystemExit as stop:
            return stop.code, *capsys.readouterr()
        return 0, *capsys.readouterr()

    return run
