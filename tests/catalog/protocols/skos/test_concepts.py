import pytest
from rdflib import RDF, SKOS, Literal, URIRef

from catalog.links import resolving
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from fieldspecs.files.reading import read_records
from tests.catalog.protocols.public.test_views import FRENCH, broken_conditions, graph_at, load, uri
from tests.support.corpus import shared_path
from tests.support.records import AUTHORITY, authority

pytestmark = [pytest.mark.filterwarnings("ignore:ConjunctiveGraph is deprecated"), pytest.mark.usefixtures("public")]
LCSH = "http://id.loc.gov/authorities/subjects/"


def load_case(name):
    with shared_path(f"cases/skos/{name}.mrk").open("rb") as file:
        load([reading.record for reading in read_records(file)])


def said(heading, name):
    return set(graph_at(uri(heading)).objects(uri(heading), name))


def listed(client):
    results = client.get("/id/vocabularies/").json()["results"]
    return {one["address"].rpartition("/")[2]: one["records"] for one in results}


def of_lc(heading, use, *lines):
    return authority(f"008 260101nn#anann{use}abn###########n#ana#####d", heading, *lines)


def test_the_gnd_states_its_hierarchy_by_a_code_and_an_equivalent_may_be_a_thing():
    load_case("gnd-broader")
    assert (said("Böenkunde", SKOS.broader), said("Böenkunde", SKOS.related)) == ({uri("Windkunde")}, set())
    below = resolving.incoming(RecordVersion.of(Record.objects.get(heading="Windkunde")), ["broader"])
    assert [link.source.heading for link in below.links] == ["Böenkunde"]
    assert said("Pūķi mākslā", SKOS.closeMatch) == {URIRef(f"{LCSH}sh99000999")}


def test_a_mapping_has_its_degree_and_a_national_number_its_address():
    load_case("mappings")
    assert said("Box kites", SKOS.broadMatch) == {URIRef(f"{LCSH}sh99000998")}
    assert said("Box kites", SKOS.closeMatch) == {URIRef(f"{LCSH}sh99000997")}


@pytest.mark.parametrize(
    ("code", "name", "reverse"),
    [
        ("=EQ", "exactMatch", "exactMatch"),
        ("~EQ", "closeMatch", "closeMatch"),
        ("EQ", "closeMatch", "closeMatch"),
        ("BM", "broadMatch", "narrowMatch"),
        ("http://www.w3.org/2004/02/skos/core#narrowMatch", "narrowMatch", "broadMatch"),
        ("RM", "relatedMatch", "relatedMatch"),
    ],
)
def test_a_mapping_within_the_catalogue_reads_from_both_ends(code, name, reverse):
    theirs = authority("155 ## $aFiction", "040 ## $aDLC$beng$cDLC$flcgft")
    load([authority("155 ## $aPolars", f"755 #7 $aFiction$4{code}$2lcgft", FRENCH), theirs])
    assert (said("Polars", SKOS[name]), said("Fiction", SKOS[reverse])) == ({uri("Fiction")}, {uri("Polars")})


def test_mappings_that_contradict_each_other_keep_the_integrity_conditions():
    parent = authority("155 ## $aRomans", "755 #4 $4BM$0http://x.example/1", FRENCH)
    lines = ["024 7# $ahttp://x.example/2$2uri", "755 #4 $4RM$0http://x.example/1", "755 #4 $4NM$0http://x.example/2"]
    load([parent, authority("155 ## $aPolars", "555 ## $wg$aRomans", *lines, FRENCH)])
    assert broken_conditions(graph_at(f"/id/vocabularies/{AUTHORITY}/local-fre")) == set()


def test_names_have_a_scheme_of_their_own_on_pages_too(client, client_of, admin):
    load_case("lc-names")
    load([of_lc("100 3# $aAbbery family", "b", "040 ## $aDLC$beng$cDLC")])
    assert listed(client) == {"lcsh-eng": 2, "lcsh-names-eng": 1}
    page = client_of(admin).get(Record.objects.get(heading="Abbery, Nol").get_absolute_url()).text
    assert "LC/NACO names (English)" in page
    assert "LCSH" not in page


def test_a_record_that_states_no_language_is_in_its_vocabulary_all_the_same(client):
    child = of_lc("150 ## $aEel traps", "b", "550 ## $wg$aTraps", "040 ## $aDLC$cDLC")
    load([of_lc("150 ## $aTraps", "b", "040 ## $aDLC$beng$cDLC"), child])
    assert listed(client) == {"lcsh-eng": 2}
    for address in ("lcsh-eng", "lcsh-und"):
        graph = graph_at(f"/id/vocabularies/{AUTHORITY}/{address}")
        assert len(set(graph.subjects(RDF.type, SKOS.Concept))) == 2
        assert set(graph.objects(None, SKOS.hasTopConcept)) == {uri("Traps")}
    assert said("Eel traps", SKOS.prefLabel) == {Literal("Eel traps", "en")}
    for words in ("", "eel"):
        assert "Eel traps" in client.get("/catalogue/", {"in": f"{AUTHORITY}/lcsh-eng", "q": words}).text
