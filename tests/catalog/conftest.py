import io
import os
import shutil
import sys

import pytest
from django.core.management import call_command

from catalog.accounts.tokens import create_token


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    """A proxy named in the environment must not see these tests' calls."""
    monkeypatch.setenv("no_proxy", "*")


@pytest.fixture
def public(settings, db):
    settings.PUBLIC = True


@pytest.fixture
def token(cataloguer):
    return create_token("Test", user=cataloguer)


@pytest.fixture
def program():
    """Finds one of Debian's yaz programs, or skips the test outside CI."""

    def find(name):
        return shutil.which(name) or (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not on PATH")

    return find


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
