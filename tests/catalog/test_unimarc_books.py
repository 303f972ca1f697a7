"""A French library's bibliographic records, from the import to each way out."""

import pytest

from catalog.accounts.tokens import create_token
from catalog.records.models import Record
from fieldspecs.notation import field_line
from tests.support.batches import counts, load, work
from tests.support.corpus import unimarc_books
from tests.support.linked import known, unimarc

pytestmark = pytest.mark.django_db


def subject(text):
    return unimarc("152 ## $brameau", f"250 ## $a{text}", number="FRBNF119896090", entity="j")


@pytest.fixture
def book():
    [record] = [each.record for each in unimarc_books() if any(f.first("a") == "Cheval" for f in each.record.fields)]
    assert counts(load(record, subject("Dans l'art"))) == {"created": 2}
    return Record.objects.get(format="unimarc-bibliographic")


def test_each_page_and_protocol_gives_the_record(book, admin, client_of):
    client = client_of(admin)
    for address in (
        book.get_absolute_url(),
        "/records/?q=9788474812701&format=unimarc-bibliographic",
        "/oai?verb=ListRecords&metadataPrefix=oai_dc&set=unimarc-bibliographic",
        "/sru?operation=searchRetrieve&version=1.2&query=caballos",
        f"/id/{book.pk}.ttl",
    ):
        assert "caballos" in client.get(address, follow=True).text, address
    signed = {"Authorization": f"Bearer {create_token('Test', user=admin)}"}
    assert "caballos" in client.get("/api/v1/records?format=unimarc-bibliographic", headers=signed).text


def test_an_imported_heading_reaches_its_element_of_a_subject(book):
    load(subject("Thèmes artistiques"))
    work()
    assert (
        field_line(known(book).marc.first("606")) == "606 ## $311931175$aCheval$311989609$xThèmes artistiques$2rameau"
    )
