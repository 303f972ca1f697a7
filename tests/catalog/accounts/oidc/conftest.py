import pytest

from tests import oidc


@pytest.fixture
def provider(settings, monkeypatch, db):
    with oidc.running(settings, monkeypatch) as provider:
        yield provider
