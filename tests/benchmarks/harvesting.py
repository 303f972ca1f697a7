"""A page at the end of a full OAI-PMH harvest, against one at the start. Part of `million`."""

from django.conf import settings
from django.test import Client

from catalog.protocols.oai.harvest import PAGE_SIZE, Selection
from catalog.records.models import Counters
from tests.benchmarks.harness import medians
from tests.records import AUTHORITY


def compare(report):
    last, client = Counters.objects.get().last_sequence, Client(headers={"Host": "localhost"})
    settings.PUBLIC = True

    def page(verb, set_spec, after):
        token = Selection("marcxml", set_spec, None, None, after).token

        def fetch():
            assert client.get("/oai", {"verb": verb, "resumptionToken": token}).content.count(b"<header>") == PAGE_SIZE

        return fetch

    # Two records in five are persons, so the last full page of that set starts further from the end.
    for verb, set_spec, pages in [
        ("ListRecords", "", 1),
        ("ListRecords", f"{AUTHORITY}:person", 4),
        ("ListIdentifiers", "", 1),
    ]:
        times = medians(30, first=page(verb, set_spec, 0), last=page(verb, set_spec, last - pages * PAGE_SIZE))
        name = f"{verb}{' of a set' if set_spec else ''}, last page"
        report.ratio(name, times["last"], "the first page", times["first"], target=1.2)
