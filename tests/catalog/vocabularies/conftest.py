import pytest

from catalog.records.models import Record
from tests.support.linked import store
from tests.support.pages import parse
from tests.support.thesauri import bilingual_terms


@pytest.fixture
def music(db):
    """By heading: Musique > Jazz > Bebop, and Danse, each with its English record."""
    pairs = [("Musique", "Music", ""), ("Jazz (fr)", "Jazz (en)", "Musique"), ("Bebop", "Bop", "Jazz (fr)")]
    store(*bilingual_terms(*pairs, ("Danse", "Dance", "")))
    return dict(Record.objects.values_list("heading", "pk"))


@pytest.fixture
def read(client_of, cataloguer):
    client = client_of(cataloguer)

    def read(address, **query):
        response = client.get(address, query, follow=True)
        assert response.status_code == 200
        return parse(response)

    return read
