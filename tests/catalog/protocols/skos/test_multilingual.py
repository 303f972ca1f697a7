import pytest
from rdflib import RDF, SKOS, Graph

from tests.support.linked import store
from tests.support.thesauri import ENGLISH, FRENCH, bilingual_terms, genre

pytestmark = pytest.mark.django_db


def exported(client, tree=FRENCH, suffix="ttl"):
    """The graph, and each concept's preferred labels."""
    content = client.get(f"{tree}export/", {"as": suffix}).getvalue()
    graph = Graph().parse(data=content, format={"ttl": "turtle", "jsonld": "json-ld"}[suffix])
    return graph, {
        concept: " ".join(sorted(f"{label}@{label.language}" for label in graph.objects(concept, SKOS.prefLabel)))
        for concept in graph.subjects(RDF.type, SKOS.Concept)
    }


@pytest.mark.parametrize(("tree", "suffix"), [(FRENCH, "ttl"), (ENGLISH, "jsonld")])
def test_a_term_and_its_translation_are_one_concept(client_of, cataloguer, tree, suffix):
    store(*bilingual_terms(("Musique", "Music", ""), ("Danse", "Dance", "Musique")))
    store(genre("Valses", "667 ## $aSecret", under=["Danse"]), genre("Reels", under=["Dance"], language="eng"))
    graph, names = exported(client_of(cataloguer), tree, suffix)
    assert {(names[one], names[other]) for one, other in graph.subject_objects(SKOS.broader)} == {
        ("Dance@en Danse@fr", "Music@en Musique@fr"),
        ("Valses@fr", "Dance@en Danse@fr"),
        ("Reels@en", "Dance@en Danse@fr"),
    }
    (scheme,) = set(graph.objects(None, SKOS.inScheme))
    assert set(map(str, graph.objects(scheme, SKOS.prefLabel))) == {"Local vocabulary", "Vocabulaire local"}
    assert [names[top] for top in graph.objects(scheme, SKOS.hasTopConcept)] == ["Music@en Musique@fr"]
    assert (len(names), list(graph.objects(None, SKOS.exactMatch))) == (4, [])
    assert "Secret" not in graph.serialize()


def test_a_term_that_translates_two_others_stays_apart(client_of, cataloguer):
    link = "755 #7 $aDance$0(Test)e$2local"
    store(genre("Dance", language="eng", number="e"), genre("Danse", link), genre("Bal", link))
    graph, names = exported(client_of(cataloguer))
    assert sorted(names.values()) == ["Bal@fr", "Dance@en", "Danse@fr"]
    assert len(list(graph.subject_objects(SKOS.exactMatch))) == 4
