import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.conf import settings
from django.test import Client
from django.utils import translation
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from catalog.accounts.models import Role, User
from catalog.db.rows import fetch
from tests.support import databases
from tests.support.records import PASSWORD

hypothesis_settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _leave_no_trace():
    """Each test starts in English, with no local profile."""
    yield
    translation.deactivate()
    for path in settings.DATA_DIR.glob("*profile*"):
        path.unlink()


@pytest.fixture(autouse=True)
def _empty_word_index(request):
    """Django empties the tables of models after a test that commits, but does not know the word index."""
    marker = request.node.get_closest_marker("django_db")
    commits = {"transactional_db", "live_server"} & set(request.fixturenames) or (marker and marker.kwargs)
    if commits:
        request.getfixturevalue("transactional_db")
    yield
    if commits:
        fetch("DELETE FROM records_words")


@pytest.fixture
def make_user(db):
    def make(name, role=Role.CATALOGUER, **attributes):
        user = User(username=name, role=role, **attributes)
        user.set_password(PASSWORD)
        user.save()
        return user

    return make


@pytest.fixture
def cataloguer(make_user):
    return make_user("cataloguer")


@pytest.fixture
def reviewer(make_user):
    return make_user("reviewer", Role.REVIEWER)


@pytest.fixture
def admin(make_user):
    return make_user("admin", Role.ADMIN)


@pytest.fixture
def client_of():
    def signed_in(user):
        client = Client()
        client.force_login(user)
        return client

    return signed_in


@pytest.fixture
def vedette(tmp_path):
    """Runs the real command in a process and a catalogue of its own."""
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    # The browser tests set it for this process.
    environment.pop("DJANGO_ALLOW_ASYNC_UNSAFE", None)

    def run(*arguments, **options):
        return subprocess.run([*run.command, *map(str, arguments)], env=environment, capture_output=True, **options)

    run.command = [sys.executable, str(Path(__file__).parent.parent / "manage.py")]
    run.environment = environment
    with databases.catalogue(tmp_path / "data") as settings_of_its_own:
        environment.update(settings_of_its_own)
        yield run
