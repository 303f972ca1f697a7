import shutil
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.released.rich import fill
from tests.support import databases
from tests.support.backups import contents, succeed, using


class Rich(NamedTuple):
    environment: dict
    backup: Path
    contents: dict


@pytest.fixture(autouse=True)
def _any_database(django_db_blocker):
    with django_db_blocker.unblock():
        yield


@pytest.fixture(scope="session")
def rich_on(tmp_path_factory, django_db_blocker):
    """The rich catalogue on an engine, with its backup. Tests leave both as they are."""
    made = {}

    def rich(engine):
        if engine not in made:
            folder = tmp_path_factory.mktemp(engine)
            environment = stack.enter_context(databases.catalogue(folder / "data", engine))
            with django_db_blocker.unblock(), using(environment):
                succeed("reindex")
                fill()
                succeed("backup", folder / "rich.zip")
                made[engine] = Rich(environment, folder / "rich.zip", contents())
        return made[engine]

    with ExitStack() as stack:
        yield rich


@pytest.fixture
def rich(rich_on):
    return rich_on(databases.ENGINE)


@pytest.fixture
def new_catalogue(tmp_path):
    """Makes one that has no database yet the current one, and returns its environment variables."""
    numbers = count()

    def new(engine=databases.ENGINE):
        environment = stack.enter_context(databases.catalogue(tmp_path / f"data{next(numbers)}", engine))
        stack.enter_context(using(environment))
        return environment

    with ExitStack() as stack:
        yield new


@pytest.fixture
def restored(rich, new_catalogue):
    """A copy of the rich catalogue, as the current one."""
    environment = new_catalogue()
    if databases.SERVER:
        succeed("restore", rich.backup)
    else:
        shutil.copytree(rich.environment["VEDETTE_DATA"], environment["VEDETTE_DATA"])
    return environment
