import pytest

from tests.support import oidc


@pytest.fixture
def provider(settings, monkeypatch, db):
    with oidc.running(settings, monkeypatch) as provider:
        yield provider
