import pytest

from catalog.records.index.used_headings import is_miscounted


@pytest.fixture(autouse=True)
def figures_stay_true(db):
    yield
    assert not is_miscounted()
