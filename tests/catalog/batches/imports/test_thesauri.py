import json
from datetime import date
from io import StringIO
from unicodedata import normalize

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.urls import reverse
from rdflib import RDF, SKOS, Graph, Literal, URIRef

from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.protocols.skos import concepts, rdf
from catalog.protocols.skos.schemes import schemes
from catalog.records.index.models import Citation
from catalog.records.models import ChangeSet, Record
from fieldspecs.notation import record_lines
from fieldspecs.spec import templates
from tests.fieldspecs.files.skos.test_reading import NOVELS, PREFIXES
from tests.support.batches import work
from tests.support.corpus import shared_path
from tests.support.linked import store
from tests.support.pages import parse
from tests.support.records import add_line
from tests.support.thesauri import genre

ANSWERS = ("--vocabulary", "local", "--kind", "genre", "--language", "fre")
FORMATS = ["marc21-authority", "unimarc-authority"]
MAPPINGS = "<http://w.example/1> s:narrowMatch :novels . :gone s:exactMatch <http://w.example/2> ."


@pytest.fixture
def load(db, tmp_path):
    """Import a path, or else Turtle. Gives the counts that are not 0, and keeps what was said in `load.said`."""

    def run(content, *flags):
        if isinstance(path := content, str):
            (path := tmp_path / "terms.ttl").write_text(PREFIXES + content)
        out, said = StringIO(), StringIO()
        call_command("import_records", str(path), "--json", *flags, stdout=out, stderr=said)
        run.said, counts = said.getvalue(), json.loads(out.getvalue())
        return {name: counts[name] for name in ("created", "updated", "unchanged", "deleted", "held") if counts[name]}

    return run


def lines_of(heading):
    return record_lines(Record.objects.get(heading=heading).current.marc)


def labels_and_hierarchy(graph, names):
    ranks = (SKOS.prefLabel, SKOS.altLabel, SKOS.hiddenLabel)
    labels = {
        (names[s], rank, Literal(normalize("NFC", str(o)), o.language or "fr"))
        for rank in ranks
        for s, o in graph.subject_objects(rank)
        if s in names
    }
    # SKOS gives a label one role.
    labels -= {(name, SKOS.altLabel, label) for name, rank, label in labels if rank == SKOS.prefLabel}
    return labels | {
        (names.get(s, s), names.get(o, o)) for s, o in graph.subject_objects(SKOS.broader | ~SKOS.narrower)
    }


def lost_and_gained(original):
    """Between a file and the export of every scheme, in which each concept has its URI as an exact match."""
    graph, own = Graph(), set(original.subjects(RDF.type, SKOS.Concept))
    for scheme in schemes():
        graph.parse(data="".join(rdf.turtle(concepts.scheme_nodes(scheme, "http://testserver"))), format="turtle")
    names = {s: o for s, o in graph.subject_objects(SKOS.exactMatch) if o in own}
    before, after = labels_and_hierarchy(original, {uri: uri for uri in own}), labels_and_hierarchy(graph, names)
    return before - after, after - before


def test_a_vocabulary_comes_back_out_as_it_went_in_and_none_of_its_links_is_broken(load):
    content = NOVELS + ':aria a s:Concept; s:prefLabel "Novels"@la, "Aria"@it; s:altLabel "Air"@fr; s:broader :novels .'
    assert load(content, *ANSWERS) == {"created": 5}
    assert lost_and_gained(Graph().parse(data=PREFIXES + content)) == (set(), set())
    assert set(Citation.objects.values_list("status", flat=True)) == {"linked", "outside"}


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("file", ["diabolo", "iaml", "rameau"])
def test_real_vocabularies_come_back_out_as_they_went_in(load, file, name):
    path = shared_path(f"vocabularies/{file}-music-genres.ttl")
    created = load(path, *ANSWERS, "--format", name)["created"]
    lost, gained = lost_and_gained(Graph().parse(path))
    # Two concepts have two preferred labels in Italian, which SKOS forbids.
    assert {(uri, SKOS.altLabel, label) for uri, _, label in lost} == gained
    assert len(lost) == (2 if file == "iaml" else 0)
    assert load(path, *ANSWERS, "--format", name) == {"unchanged": created}


@pytest.mark.exhaustive
def test_real_mappings_are_added_to_the_terms_that_are_loaded(load):
    load(shared_path("vocabularies/iaml-music-genres.ttl"), *ANSWERS)
    path = shared_path("vocabularies/iaml-to-rameau-mappings.rdf")
    updated = load(path)["updated"]
    graph = Graph()
    for scheme in schemes():
        graph.parse(data="".join(rdf.turtle(concepts.scheme_nodes(scheme, "http://testserver"))), format="turtle")
    suite = URIRef("http://data.doremus.org/vocabulary/iaml/genre/su")
    assert (
        graph.value(None, SKOS.exactMatch, suite),
        SKOS.exactMatch,
        URIRef("http://data.bnf.fr/ark:/12148/cb12213036q"),
    ) in graph
    assert load(path) == {"unchanged": updated}


@pytest.mark.parametrize("name", FORMATS)
def test_loading_again_on_another_day_changes_nothing_and_a_new_edition_updates_by_uri(load, name, monkeypatch):
    flags = (*ANSWERS, "--format", name)
    created = load(NOVELS, *flags)["created"]
    record = Record.objects.get(heading="Romans")
    monkeypatch.setattr(templates, "date", type("Later", (), {"today": lambda: date(2040, 1, 2)}))
    assert load(NOVELS, *flags) == {"unchanged": created}
    assert "leave the file" in load.said
    assert load(NOVELS.replace("Romans", "Œuvres romanesques"), *flags).keys() <= {"updated", "unchanged"}
    assert Record.objects.get(heading="Œuvres romanesques") == record
    assert "$aŒuvres romanesques" in lines_of("Récits policiers")


@pytest.mark.parametrize("name", FORMATS)
def test_mappings_that_were_added_outlive_every_new_edition(load, name):
    flags = (*ANSWERS, "--format", name)
    created = load(NOVELS, *flags)["created"]
    assert load(MAPPINGS) == {"updated": created // 2}
    assert "http://v.example/gone" in load.said
    assert load(MAPPINGS) == {"unchanged": created // 2}
    assert load(NOVELS, *flags) == {"unchanged": created}
    for variant in ("Fictions", "Récits"):
        assert load(f'{NOVELS} :novels s:altLabel "{variant}"@fr .', *flags) == {"updated": 1, "unchanged": created - 1}
        assert [part in lines_of("Romans") for part in (variant, "BM", "http://w.example/1")] == [True] * 3


def test_a_mapping_is_added_to_an_edited_record_whose_edit_stays_protected(load, admin):
    load(NOVELS, *ANSWERS)
    add_line(admin, Record.objects.get(heading="Romans"), "455 ## $aNôtre")
    assert load(MAPPINGS) == {"updated": 2}
    assert load(f'{NOVELS} :novels s:altLabel "Fictions"@fr .', *ANSWERS) == {"held": 1, "unchanged": 3}
    assert [part in lines_of("Romans") for part in ("Nôtre", "http://w.example/1")] == [True, True]


def test_a_mapping_outlives_a_new_heading_at_its_other_end(load):
    theirs = ("--vocabulary", "theirs", "--kind", "genre")
    load(NOVELS, *ANSWERS)
    load('<http://w.example/1> s:prefLabel "Lettres"@fr .', *theirs)
    load(MAPPINGS)
    load('<http://w.example/1> s:prefLabel "Littérature"@fr .', *theirs)
    assert load(NOVELS, *ANSWERS) == {"unchanged": 4}


def test_the_records_have_no_warning_and_their_pages_name_languages_and_mappings(load, admin, client_of):
    load(NOVELS, *ANSWERS)
    assert Batch.objects.get().report.kinds == {}
    page = client_of(admin).get(Record.objects.get(heading="Récits policiers").get_absolute_url()).text
    assert [words in page for words in ("Italian", "Close match", "dpeloe", "~EQ")] == [True, True, False, False]


def test_a_link_that_leaves_the_file_leads_to_a_term_that_is_already_loaded(load):
    load(':elsewhere s:prefLabel "Littérature"@fr .', *ANSWERS)
    load(NOVELS, *ANSWERS)
    assert "555 ## $wg$aLittérature$0(local)" in lines_of("Récits policiers")


def test_the_page_asks_what_the_terms_are_then_previews_publishes_and_undoes(admin, client_of):
    client, file = client_of(admin), SimpleUploadedFile("genres.ttl", (PREFIXES + NOVELS).encode())
    address = client.post(reverse("batches:index"), {"file": file, "keep": "9XX"}).url

    def page():
        work()
        return parse(client.get(address))

    (form,) = page().xpath("//form[@data-questions]")
    answers = dict(form.form_values()) | {"vocabulary": "Local ", "kind": "genre"}
    assert "not a vocabulary code" in client.post(form.action, answers | {"vocabulary": "a/b"}).text
    client.post(form.action, answers)
    assert "leave the file" in page().xpath("string(//*[@data-remarks])")
    batch = Batch.objects.get()
    assert (batch.import_options.keep, batch.import_options.by_heading, Record.objects.count()) == (("9XX",), False, 0)
    client.post(form.action, {"publish": batch.job_id})
    page()
    assert Record.objects.filter(state="live").count() == 4
    undo(ChangeSet.objects.get(pk=batch.pk), user=admin)
    page()
    assert Record.objects.filter(state="live").count() == 0


def test_the_answers_apply_to_a_spreadsheet_too(load, tmp_path):
    (path := tmp_path / "terms.csv").write_text("155$a,455$a\nRomans,Fictions\n")
    assert load(path, "--vocabulary", "rvmgf", "--language", "fre", "--kind", "genre") == {"created": 1}
    assert Record.objects.get().headings.first().vocabulary == "rvmgf/fre"


@pytest.mark.parametrize("name", FORMATS)
def test_two_hyphens_open_a_subdivision_and_come_back_out(load, name):
    content = """:a a s:Concept; s:prefLabel "Noël -- Chants"@fr, "Christmas--Songs"@en, "Natale--Canti"@it;
        s:altLabel "Noël-Chants de fête"@fr, "Avent -- Musique -- Textes"@fr .
        :b a s:Concept; s:prefLabel "Noëls"@fr; s:broader :a ."""
    load(content, *ANSWERS, "--format", name)
    assert "general subdivisions ($x) (4)" in load.said
    assert "$aNoël$xChants" in lines_of("Noëls")
    assert "$aAvent$xMusique$xTextes" in lines_of("Noël-Chants")
    assert Batch.objects.get().report.kinds == {}
    assert lost_and_gained(Graph().parse(data=PREFIXES + content)) == (set(), set())
    load(':c s:prefLabel "Pastorales --"@fr; s:broader :a .', *ANSWERS, "--format", name)
    assert "$aNoël$xChants" in lines_of("Pastorales --")


@pytest.mark.parametrize("name", FORMATS)
def test_the_terms_that_a_new_edition_lacks_have_a_line(load, name):
    flags, odes = (*ANSWERS, "--format", name), ':odes s:prefLabel "Odes"@fr .'
    store(genre("Valses"))
    load(':lais s:prefLabel "Lais"@fr .', *flags, "--vocabulary", "theirs")
    for _ in range(2):
        load(NOVELS + odes, *flags)
        assert "this one lacks" not in load.said
    load(NOVELS, *flags)
    assert "this one lacks, stay as they are (1): Odes" in load.said
