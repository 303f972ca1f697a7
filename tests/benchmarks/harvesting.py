"""A page at the end of a full OAI-PMH harvest, against one at the start. Part of `million`."""

from django.conf import settings
from django.test import Client

from catalog.protocols.oai.harvest import PAGE_SIZE, Selection
from catalog.records.models import Record
from tests.benchmarks.harness import medians
from tests.support.records import AUTHORITY


def compare(report):
    client = Client(headers={"Host": "localhost"})
    settings.PUBLIC = True

    def page(verb, set_spec, after):
        token = Selection("marcxml", set_spec, None, None, after).token

        def fetch():
            assert client.get("/oai", {"verb": verb, "resumptionToken": token}).content.count(b"<header>") == PAGE_SIZE

        return fetch

    for verb, kind in [("ListRecords", ""), ("ListRecords", "topic"), ("ListIdentifiers", "")]:
        set_spec, records = kind and f"{AUTHORITY}:{kind}", Record.objects.filter(kind__startswith=kind)
        after = records.order_by("-current__sequence").values_list("current__sequence", flat=True)[PAGE_SIZE]
        times = medians(30, first=page(verb, set_spec, 0), last=page(verb, set_spec, after))
        name = f"{verb}{' of a set' if set_spec else ''}, last page"
        report.ratio(name, times["last"], "the first page", times["first"], target=1.2)
