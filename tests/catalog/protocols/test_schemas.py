"""Replies that hold real records, against each protocol's published schema."""

import json
import re
from itertools import islice

import pytest
from jsonschema import Draft7Validator
from lxml import etree
from referencing import Registry
from referencing.jsonschema import DRAFT7

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.protocols.oai import harvest
from catalog.records.models import Record, Revision, encode
from fieldspecs.files.reading import read_records
from tests.support.corpus import shared_path
from tests.support.records import authority, change_to, publish

FILES = [
    "unimarc-authority/idref-sudoc.xml",
    "unimarc-authority/bnf-agents-places-subjects.xml",
    "unimarc-authority/french-works-expressions.xml",
    "marc21-authority/lc-names-100.mrc",
    "marc21-authority/iish-local-headings-1066.mrc",
]
XSD = "{http://www.w3.org/2001/XMLSchema}"


@pytest.fixture
def catalogue(public, admin):
    publish(admin, authority("155 ## $aRomans", "455 ## $aFictions", "680 ## $iPortée"))
    publish(admin, authority("100 1# $aHugo, Victor.$tRomans"))
    publish_changes([deletion(publish(admin, authority("155 ## $aContes")).current)], user=admin)


def xml_schema(*names):
    """The schemas together, each importing its neighbours from the same folder."""

    class Neighbours(etree.Resolver):
        def resolve(self, url, _id, context):
            found = next(shared_path("schemas").glob(f"*/{url.rpartition('/')[2]}"))
            return self.resolve_filename(str(found), context)

    parser = etree.XMLParser()
    parser.resolvers.add(Neighbours())
    root = parser.makeelement(f"{XSD}schema")
    for name in names:
        namespace = etree.parse(shared_path(f"schemas/{name}")).getroot().get("targetNamespace")
        etree.SubElement(root, f"{XSD}import", namespace=namespace, schemaLocation=name)
    return etree.XMLSchema(root)


def faults(schema, client, address):
    schema.validate(etree.fromstring(client.get(address).getvalue()))
    return [f"{address}: {error.message}" for error in schema.error_log]


def test_every_reply_of_oai_pmh(catalogue, client, monkeypatch):
    monkeypatch.setattr(harvest, "PAGE_SIZE", 2)
    schema = xml_schema("oai/OAI-PMH.xsd", "oai/MARC21slim.xsd", "oai/oai_dc.xsd")
    token = etree.fromstring(client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").content)[-1][-1].text
    verbs = [
        "Identify",
        "ListSets",
        "ListMetadataFormats",
        "Nothing",
        "GetRecord",
        f"ListRecords&resumptionToken={token}",
    ]
    for prefix in ("marcxml", "oai_dc", "unknown"):
        verbs += [f"{verb}&metadataPrefix={prefix}" for verb in ("ListRecords", "ListIdentifiers")]
        verbs += [
            f"GetRecord&metadataPrefix={prefix}&identifier=oai:localhost:{one.pk}" for one in Record.objects.all()
        ]
    for client.defaults["HTTP_USER_AGENT"] in ("Any", "OAI-PERL/4.12"):
        assert [fault for verb in verbs for fault in faults(schema, client, f"/oai?verb={verb}")] == []


def test_every_reply_of_sru(catalogue, client):
    schema = xml_schema("sru-1.1/srw-types.xsd", "oai/MARC21slim.xsd")
    searches = [
        "romans",
        "romans&maximumRecords=1",
        "romans&startRecord=9",
        "nothing",
        "(",
        "romans&recordPacking=string",
    ]
    searches += [f"romans&recordSchema={name}" for name in ("dc", "marcxchange", "unknown")]
    asked = ["explain", "nothing", "scan&scanClause=a", "scan", *(f"searchRetrieve&query={one}" for one in searches)]
    assert [fault for one in asked for fault in faults(schema, client, f"/sru?version=1.1&operation={one}")] == []


@pytest.mark.parametrize("name", FILES)
def test_real_records_fit_the_schema_that_is_declared_for_them(public, admin, client, token, name):
    with shared_path(f"corpus/{name}").open("rb") as file:
        records = [reading.record for reading in islice(read_records(file), 40)]
    publish_changes([change_to(authority(f"150 ## $aSujet {n}")) for n in range(len(records))], user=admin)
    # Stored directly: some have faults that only an import lets in.
    for revision, record in zip(Revision.objects.order_by("pk"), records, strict=True):
        Revision.objects.filter(pk=revision.pk).update(content=encode(record), format=name.partition("/")[0])
    Record.objects.update(format=name.partition("/")[0])
    schema = xml_schema("oai/OAI-PMH.xsd", "oai/MARC21slim.xsd", "oai/oai_dc.xsd")
    address = f"/oai?token={token}&verb=ListRecords&metadataPrefix="
    assert faults(schema, client, f"{address}marcxml") + faults(schema, client, f"{address}oai_dc") == []
    sent = list(
        etree.fromstring(client.get(f"{address}marcxchange").content).iter("{info:lc/xmlns/marcxchange-v2}record")
    )
    assert [record.get("format") for record in sent] == [name.partition("-")[0].upper()] * len(records)
    # The one thing that MarcXchange's schema asks beyond MARCXML's.
    assert all(re.fullmatch(r"\d{5}.{5}\d{7}.{3}\d{3}.", record[0].text) for record in sent)


def test_every_reply_of_reconciliation(catalogue, client):
    schemas = {path.stem: json.loads(path.read_text()) for path in shared_path("schemas/reconciliation-0.2").iterdir()}
    registry = Registry().with_resources((one["$id"], DRAFT7.create_resource(one)) for one in schemas.values())
    replies = {
        "manifest": "",
        "reconciliation-result-batch": '?queries={"a":{"query":"romans"},"b":{"query":"zzz"}}',
        "suggest-entities-response": "/suggest/entity?prefix=rom",
        "suggest-types-response": "/suggest/type?prefix=p",
        "suggest-properties-response": "/suggest/property?prefix=l",
    }
    for name, address in replies.items():
        Draft7Validator(schemas[name], registry=registry).validate(client.get(f"/reconcile{address}").json())
