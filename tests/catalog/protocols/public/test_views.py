from collections import Counter
from io import BytesIO
from itertools import combinations

import pytest
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from rdflib import DCTERMS, RDF, SKOS, Graph, Literal, URIRef

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.protocols.skos import rdf, schemes
from catalog.records.index.entries import index_entry
from catalog.records.models import ChangeSet, Record, Revision, encode
from catalog.records.publishing import Ready, publish_revisions
from fieldspecs.files.reading import read_records
from fieldspecs.files.writing import from_marc_json
from fieldspecs.notation import parse_record
from fieldspecs.spec.formats import standard_format
from fieldspecs.stamps import with_status
from tests.support.corpus import shared_path
from tests.support.pages import parse, text_of
from tests.support.records import AUTHORITY, authority, publish, submit

# rdflib's JSON-LD parser uses a class that rdflib itself deprecates.
pytestmark = pytest.mark.filterwarnings("ignore:ConjunctiveGraph is deprecated")

FRENCH, ENGLISH = (f"040 ## $aCaQMBN$b{language}$cCaQMBN$flocal" for language in ("fre", "eng"))
SCHEME = f"/id/vocabularies/{AUTHORITY}/local-fre"


def load(records, format_name=AUTHORITY):
    """Publish records unchecked, as an import under a lenient profile could."""
    change_set, spec = ChangeSet.objects.create(origin="import"), standard_format(format_name)
    ready = []
    for record in records:
        revision = Revision.objects.create(change_set=change_set, format=format_name, content=encode(record))
        ready.append(Ready(revision.pk, None, None, format_name, "live", index_entry(record, spec)))
    publish_revisions(ready)


@pytest.fixture
def vocabulary(public):
    load(
        [
            authority("155 ## $aFiction", "555 ## $wh$aRomans", FRENCH),
            authority("155 ## $aRomans", "667 ## $aNote interne", FRENCH),
            authority(
                "155 ## $aRomans policiers",
                "455 ## $aPolars",
                "455 ## $aRomans policiers",
                "455 ## $wnnna$aPolards",
                "555 ## $wg$aRomans",
                "555 ## $aFiction",
                "555 ## $aFilms policiers",
                '680 ## $iRécits d’une "enquête".',
                "755 #7 $aDetective novels$2local",
                "755 #7 $aDetective fiction$0http://id.loc.gov/authorities/genreForms/gf2014026280$2lcgft",
                FRENCH,
            ),
            authority("155 ## $aFilms policiers", FRENCH),
            authority("155 ## $aDetective novels", ENGLISH),
        ]
    )


def uri(heading):
    return URIRef(f"http://testserver/id/{Record.objects.get(heading=heading).pk}")


def graph_at(address):
    """Turtle and JSON-LD must say the same."""
    turtle, json_ld = (
        Graph().parse(data=Client().get(f"{address}.{suffix}").getvalue(), format=name)
        for suffix, name in (("ttl", "turtle"), ("jsonld", "json-ld"))
    )
    assert set(turtle) == set(json_ld)
    return turtle


def broken_conditions(graph):
    """The integrity conditions of the SKOS Reference, by number."""
    broken = set()
    classes = [set(graph.subjects(RDF.type, name)) for name in (SKOS.Concept, SKOS.ConceptScheme, SKOS.Collection)]
    labels = [set(graph.subject_objects(name)) for name in (SKOS.prefLabel, SKOS.altLabel, SKOS.hiddenLabel)]
    for number, groups in (("S9, S37", classes), ("S13", labels)):
        broken |= {number for one, other in combinations(groups, 2) if one & other}
    broken |= {"S14" for count in Counter((node, label.language) for node, label in labels[0]).values() if count > 1}
    above = (SKOS.broader | ~SKOS.narrower | SKOS.broadMatch | ~SKOS.narrowMatch) * "+"
    for one, other in graph.subject_objects(SKOS.related | SKOS.relatedMatch):
        broken |= (
            {"S27"} if other in set(graph.objects(one, above)) or one in set(graph.objects(other, above)) else set()
        )
    for one, other in graph.subject_objects(SKOS.broadMatch | SKOS.narrowMatch | SKOS.relatedMatch):
        broken |= {"S46"} if other in set(graph.objects(one, (SKOS.exactMatch | ~SKOS.exactMatch) * "+")) else set()
    return broken


def test_the_check_of_the_integrity_conditions_can_fail():
    faulty = """@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <urn:x:> .
        :a a s:Concept, s:ConceptScheme; s:prefLabel "x"@fr, "y"@fr; s:altLabel "x"@fr; s:broader :b; s:related :c .
        :c s:narrower :b; s:exactMatch :d; s:relatedMatch :d ."""
    assert broken_conditions(Graph().parse(data=faulty)) == {"S9, S37", "S13", "S14", "S27", "S46"}


def test_a_concept_has_tagged_labels_its_hierarchy_and_its_equivalents(vocabulary):
    concept = uri("Romans policiers")
    assert set(graph_at(concept).predicate_objects(concept)) == {
        (RDF.type, SKOS.Concept),
        (SKOS.inScheme, URIRef(f"http://testserver{SCHEME}")),
        (SKOS.prefLabel, Literal("Romans policiers", "fr")),
        (SKOS.altLabel, Literal("Polars", "fr")),
        (SKOS.hiddenLabel, Literal("Polards", "fr")),
        (SKOS.scopeNote, Literal('Récits d’une "enquête".', "fr")),
        (SKOS.broader, uri("Romans")),
        (SKOS.related, uri("Films policiers")),
        (SKOS.exactMatch, uri("Detective novels")),
        (SKOS.closeMatch, URIRef("http://id.loc.gov/authorities/genreForms/gf2014026280")),
    }


def test_a_relation_that_one_record_states_shows_on_both(vocabulary):
    novels, english = uri("Romans"), uri("Detective novels")
    assert {(novels, SKOS.broader, uri("Fiction")), (novels, SKOS.narrower, uri("Romans policiers"))} <= set(
        graph_at(novels)
    )
    assert (english, SKOS.exactMatch, uri("Romans policiers")) in graph_at(english)
    assert (english, SKOS.prefLabel, Literal("Detective novels", "en")) in graph_at(english)


def test_a_vocabulary_is_the_sum_of_its_concepts_and_keeps_the_integrity_conditions(vocabulary, monkeypatch, client):
    monkeypatch.setattr(schemes, "BATCH", 3)
    whole, scheme = graph_at(SCHEME), URIRef(f"http://testserver{SCHEME}")
    concepts = set(whole.subjects(RDF.type, SKOS.Concept))
    assert concepts == set(map(uri, ["Fiction", "Romans", "Romans policiers", "Films policiers"]))
    assert {one for one in whole if one[0] != scheme} == {one for concept in concepts for one in graph_at(concept)}
    assert set(whole.objects(scheme, SKOS.hasTopConcept)) == {uri("Fiction"), uri("Films policiers")}
    assert broken_conditions(whole) == set()
    assert "interne" not in whole.serialize()
    listed = client.get("/id/vocabularies/").json()["results"]
    assert [(one["address"].rpartition("/")[2], one["records"]) for one in listed] == [
        ("local-eng", 1),
        ("local-fre", 4),
    ]


def test_any_tangle_of_links_exports_within_the_integrity_conditions(public):
    tracing = st.builds("555 ## {}$aTerme {}".format, st.sampled_from(["", "$wg", "$wh", "$wa"]), st.integers(0, 4))

    @hypothesis_settings(max_examples=25)
    @given(st.lists(st.lists(tracing, max_size=3), min_size=5, max_size=5))
    def check(tracings):
        with transaction.atomic():
            load([authority(f"155 ## $aTerme {n}", *lines, FRENCH) for n, lines in enumerate(tracings)])
            assert broken_conditions(graph_at(SCHEME)) == set()
            transaction.set_rollback(True)

    check()


def test_unimarc_forms_in_other_languages_give_one_preferred_label_each(public):
    lines = ["LDR 00000nx##j2200000###450#", "100 ## $a20260101afrey50######ba0", "250 ## $aChats"]
    lines += ["750 ## $8engeng$aCats", "750 ## $8engeng$aDomestic cats", "750 ## $8gerger$aKatzen"]
    load([parse_record("\n".join(lines))], "unimarc-authority")
    graph = graph_at("/id/vocabularies/unimarc-authority/unnamed-fre")
    preferred = {Literal("Chats", "fr"), Literal("Cats", "en"), Literal("Katzen", "de")}
    assert set(graph.objects(uri("Chats"), SKOS.prefLabel)) == preferred
    assert set(graph.objects(uri("Chats"), SKOS.altLabel)) == {Literal("Domestic cats", "en")}


def test_a_bibliographic_record_is_no_concept(vocabulary):
    lines = ["LDR 00000nam#a2200000#i#4500", "245 10 $aMaigret", "655 #7 $aRomans$2local"]
    load([parse_record("\n".join(lines))], "marc21-bibliographic")
    assert set(graph_at(uri("Maigret")).predicate_objects()) == {
        (RDF.type, DCTERMS.BibliographicResource),
        (DCTERMS.title, Literal("Maigret")),
        (DCTERMS.relation, uri("Romans")),
    }


@pytest.mark.exhaustive
@pytest.mark.parametrize("path", ["marc21-authority/lcsh-5000.mrc", "unimarc-authority/idref-sudoc.xml"])
def test_real_vocabularies_keep_the_integrity_conditions(public, client, path):
    with shared_path(f"corpus/{path}").open("rb") as file:
        load([reading.record for reading in read_records(file)], path.partition("/")[0])
    graph = Graph()
    for one in client.get("/id/vocabularies/").json()["results"]:
        graph.parse(data=client.get(f"{one['address']}.ttl").getvalue())
    established = Record.objects.filter(headings__role="heading").count()
    assert len(set(graph.subjects(RDF.type, SKOS.Concept))) == established > 0
    assert broken_conditions(graph) == set()


@given(st.text(), st.sampled_from(["", "fr"]), st.text())
def test_any_text_and_address_read_back_the_same_from_both_syntaxes(text, language, path):
    statements = [("skos:note", rdf.Literal(text, language)), ("skos:related", rdf.Address(f"urn:y:{path}"))]
    nodes = [rdf.Node("urn:x:1", "skos:Concept", statements)]
    turtle = Graph().parse(data="".join(rdf.turtle(nodes)), format="turtle")
    assert set(turtle) == set(Graph().parse(data="".join(rdf.json_ld(nodes)), format="json-ld"))
    assert turtle.value(URIRef("urn:x:1"), SKOS.note) == Literal(text, language or None)


def test_the_accept_header_or_a_suffix_chooses_the_form(vocabulary, client):
    record = Record.objects.get(heading="Romans policiers")
    forms = {
        "xml": "application/marcxml+xml",
        "json": "application/json",
        "ttl": "text/turtle",
        "jsonld": "application/ld+json",
    }
    for suffix, media_type in forms.items():
        response = client.get(f"/id/{record.pk}", headers={"Accept": f"text/html;q=0.5, {media_type}"})
        assert (response["Content-Type"].partition(";")[0], "Accept" in response["Vary"]) == (media_type, True)
        assert response.content == client.get(f"/id/{record.pk}.{suffix}").content
    assert from_marc_json(client.get(f"/id/{record.pk}.json").json()) == record.current.marc
    assert next(read_records(BytesIO(client.get(f"/id/{record.pk}.xml").content))).record == record.current.marc
    assert client.get(f"/id/{record.pk}", headers={"Accept": "image/png"}).status_code == 406
    assert {client.get(path).status_code for path in (f"/id/{record.pk}.pdf", "/id/999", f"{SCHEME}x.ttl")} == {404}


def test_a_deleted_record_is_gone_in_every_form_and_from_its_vocabulary(public, admin, client):
    kept, gone = (publish(admin, authority(f"155 ## $a{heading}", FRENCH)) for heading in ("Romans", "Contes"))
    publish_changes([deletion(gone.current)], user=admin)
    assert {client.get(f"/id/{gone.pk}{suffix}").status_code for suffix in ("", ".xml", ".json", ".ttl")} == {410}
    assert set(graph_at(SCHEME).subjects(RDF.type, SKOS.Concept)) == {uri(kept.heading)}


def test_a_merged_record_redirects_to_its_survivor_and_a_split_one_names_its_successors(public, admin, client):
    def retired(status, heading, note):
        record = publish(admin, authority(f"155 ## $a{heading}"))
        publish(admin, with_status(authority(f"155 ## $a{heading}", f"682 ## $iVoir{note}"), status), replacing=record)
        return record.pk

    novels, tales = (publish(admin, authority(f"155 ## $a{heading}")).pk for heading in ("Romans", "Contes"))
    merged, split = retired("x", "Romances", "$aRomans"), retired("s", "Récits", "$aRomans$aContes")
    moved = client.get(f"/id/{merged}.ttl?token=a")
    assert (moved.status_code, moved.url) == (301, f"/id/{novels}.ttl")
    gone = client.get(f"/id/{split}")
    assert (gone.status_code, parse(gone).xpath("//dd/a/@href")) == (410, [f"/id/{novels}", f"/id/{tales}"])
    assert text_of(parse(gone).xpath("//h1")[0]) == "Récits"
    assert client.get("/oai?verb=ListIdentifiers&metadataPrefix=marcxml").text.count('status="deleted"') == 2


def test_public_pages_show_published_records_and_no_member_of_staff(public, make_user, client):
    author = make_user("zéphyrine")
    record = publish(author, authority("155 ## $aRomans policiers", "455 ## $aPolars", FRENCH))
    submit(author, authority("155 ## $aRomans roses", FRENCH), replacing=record)
    listed = client.get(SCHEME, headers={"Accept": "text/html"}, follow=True)
    found, page = client.get("/catalogue/", {"q": "polar"}), client.get(f"/id/{record.pk}")
    assert parse(listed).xpath("//td/a/@href") == [f"/id/{record.pk}"]
    assert text_of(parse(found).xpath("//td")[0]) == "Polars → Romans policiers"
    assert text_of(parse(page).xpath("//h1")[0]) == "Romans policiers"
    for response in (listed, found, page):
        assert not [word for word in ("zéphyrine", "roses", "/records/") if word in response.text]


def test_without_a_public_catalogue_there_are_no_public_pages(admin, client_of, token, client):
    record, bearer = publish(admin, authority("155 ## $aRomans")), {"Authorization": f"Bearer {token}"}
    assert (client.get("/catalogue/").status_code, client.get("/catalogue/", headers=bearer).status_code) == (401, 404)
    assert client.get(f"/id/{record.pk}.ttl").status_code == 401
    assert client.get(f"/id/{record.pk}", headers=bearer)["Content-Type"].startswith("text/turtle")
    assert client_of(admin).get(f"/id/{record.pk}", headers={"Accept": "text/html"}).url == record.get_absolute_url()


def test_public_pages_make_as_many_queries_for_many_records_as_for_few(vocabulary, client):
    def counts():
        addresses = ["/catalogue/", "/catalogue/?q=romans", uri("Romans")]
        for address in addresses:
            with CaptureQueriesContext(connection) as queries:
                assert client.get(address).status_code == 200
            yield len(queries)

    few = list(counts())
    load([authority(f"155 ## $aRomans {n}", "555 ## $wg$aRomans", FRENCH) for n in range(120)])
    assert list(counts()) == few
    assert len(list(graph_at(uri("Romans")).objects(None, SKOS.narrower))) == 121
