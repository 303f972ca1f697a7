import gzip
import json
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import Graph

from fieldspecs.files import limits
from fieldspecs.files.reading import ReadOptions, read_records
from fieldspecs.files.skos.reading import kinds_of_term
from fieldspecs.files.source import Thesaurus
from fieldspecs.notation import field_line
from fieldspecs.spec.formats import standard_format
from fieldspecs.spec.profile import Profile
from fieldspecs.text import Refusal
from fieldspecs.validation import validate_import

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
SKOS = "http://www.w3.org/2004/02/skos/core#"
PREFIXES = f"""@prefix s: <{SKOS}> . @prefix : <http://v.example/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .\n"""
NOVELS = """
:novels a s:Concept; s:prefLabel "Romans"@fr, "Novels"@en; s:narrower :crime .
:crime a s:Concept; s:prefLabel "Récits policiers"@fr, "Crime fiction"@en-GB, "Gialli"@it; s:altLabel "Polars"@fr;
    s:hiddenLabel "Polards"@fr; s:scopeNote "Des enquêtes."@fr; s:broader :novels, :elsewhere;
    s:closeMatch <http://id.loc.gov/authorities/genreForms/gf2014026280> .
"""
XML = """<?xml version="1.0"?><!DOCTYPE rdf:RDF [<!ENTITY s "{skos}">{entities}]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="&s;">
<s:Concept rdf:about="http://v.example/a"><s:prefLabel xml:lang="fr">{label}</s:prefLabel></s:Concept></rdf:RDF>"""


def read(content, format=None, **answers):
    content = content if isinstance(content, bytes) else (PREFIXES + content).encode()
    thesaurus = Thesaurus(Profile(), lambda uris: {}, **{"vocabulary": "local", "kind": "genre", **answers})
    return list(read_records(BytesIO(content), ReadOptions(format=format, thesaurus=thesaurus)))


def lines(reading):
    return [
        field_line(field) for field in reading.record.fields if field.tag > "009" and field.tag not in ("100", "801")
    ]


def remarks(content, **answers):
    return "\n".join(each.en for each in read(content, **answers)[0].remarks)


def refusal(content, **answers):
    with pytest.raises(Refusal) as caught:
        read(content, **answers)
    return caught.value.message.en


def test_a_concept_is_a_record_in_each_language():
    crime, crime_in_english, novels, _ = readings = read(NOVELS, language="fre")
    number = {id(each): f"(local){each.record.control('001')}" for each in readings}
    assert lines(crime) == [
        "024 7# $ahttp://v.example/crime$2uri",
        "040 ## $aVedette$bfre$cVedette$flocal",
        "155 ## $aRécits policiers",
        "455 ## $aPolars",
        "455 ## $wnnna$aPolards",
        f"555 ## $wg$aRomans$0{number[id(novels)]}",
        "680 ## $iDes enquêtes.",
        f"755 #7 $aCrime fiction$0{number[id(crime_in_english)]}$2local",
        "755 #7 $aGialli$7(dpeloe)ita$2local",
        f"755 #4 $4{SKOS}broader$0http://v.example/elsewhere",
        "755 #4 $4~EQ$0http://id.loc.gov/authorities/genreForms/gf2014026280",
    ]
    assert "155 ## $aCrime fiction$7(dpeloe)eng$7(bcp47)en-GB" in lines(crime_in_english)


def test_in_unimarc_a_concept_is_one_record():
    crime, novels = read(NOVELS, "unimarc-authority", language="fre")
    assert lines(crime) == [
        "017 7# $ahttp://v.example/crime$2uri",
        "152 ## $blocal",
        "280 #0 $aRécits policiers",
        "330 1# $aDes enquêtes.",
        "480 #0 $aPolars",
        "480 #0 $5x0$aPolards",
        "580 #0 $5g$3http://v.example/elsewhere",
        f"580 #0 $5g$3{novels.record.control('001')}$aRomans",
        "780 #0 $8engeng$aCrime fiction",
        "780 #0 $8itaita$aGialli",
        "822 ## $l~EQ$uhttp://id.loc.gov/authorities/genreForms/gf2014026280",
    ]


@pytest.mark.parametrize("name", ["marc21-authority", "unimarc-authority"])
def test_every_kind_of_term_gives_valid_records(name):
    spec = standard_format(name)
    assert {"topic", "genre", "place"} <= kinds_of_term(spec).keys()
    notes = "; ".join(f's:{note} "Note."@it' for note in ("definition", "historyNote", "example", "editorialNote"))
    content = f'{NOVELS} :novels {notes}; s:note "{"longue " * 3000}"@fr; s:related <urn:x:1>; s:broadMatch <urn:x:2> .'
    for kind in kinds_of_term(spec):
        for reading in read(content, name, kind=kind):
            assert [(kind, p.message.en) for p in validate_import(reading.record, spec) if p.is_error] == []


@pytest.mark.parametrize("syntax", ["turtle", "longturtle", "nt", "xml", "pretty-xml", "json-ld"])
@pytest.mark.parametrize(
    "saved",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: gzip.compress(text.encode("utf-16")),
    ],
)
def test_every_syntax_as_it_is_saved_gives_the_same_records(syntax, saved):
    text = Graph().parse(data=PREFIXES + NOVELS).serialize(format=syntax)
    assert [each.record for each in read(saved(text))] == [each.record for each in read(NOVELS)]


def test_labels_may_be_resources():
    assert "155 ## $aRomans" in lines(read(':a xl:prefLabel [xl:literalForm "Romans"@fr] .')[0])


def test_what_the_file_does_not_say_is_asked():
    message = refusal(':a s:prefLabel "Romans" .', vocabulary="", kind="")
    assert [words in message for words in ("code of the vocabulary", "kind of term", "“Romans”")] == [True] * 3
    assert "genre" in refusal(NOVELS, kind="genres")
    assert "040 ## $aVedette$bfre$cVedette$flocal" in lines(read(':a s:prefLabel "Romans" .', language="fre")[0])


@pytest.mark.parametrize(
    ("statements", "line"),
    [
        (':a s:notation "1" .', "skos:notation is left out of these concepts’ records (1): A"),
        (":a s:broader :z .", "skos:broader links that leave the file are kept by their URI alone (1): A → http"),
        (":a s:broader :a .", "to itself"),
        (":a s:broader :b; s:narrower :b .", "the narrower link is left out (1): A → B"),
        (":a s:broader :b . :z s:narrower :a .", "only one of the two concepts states are kept (1): A → B"),
        (':a s:altLabel "A"@fr .', "two roles"),
        (':a s:prefLabel "Autre"@fr .', "A / Autre"),
        (':c s:prefLabel "Aria"@it .', "from another (1): Aria"),
        (':c s:altLabel "C"@fr .', "no preferred label"),
        (":c a s:Concept .", "make no record"),
        (":c a s:Collection; s:member :a .", "collection"),
        (':c s:prefLabel "C"@en; s:broader :a .', "across languages"),
        ('[] s:prefLabel "C"@fr .', "no full URI"),
        (":a s:related [] .", "does not describe"),
        (":y s:broader :z .", "does not describe"),
        (":y s:exactMatch :z .", "not in the catalogue"),
        (":a owl:deprecated true .", "deleted records"),
    ],
)
def test_nothing_is_dropped_or_settled_without_a_line(statements, line):
    plain = ':a s:prefLabel "A"@fr . :b s:prefLabel "B"@fr . '
    assert remarks(plain) == ""
    assert line in remarks(plain + statements)


def test_a_relative_address_does_not_name_the_servers_folder():
    assert [line[:3] for line in lines(read('<a> s:prefLabel "A"@fr; s:exactMatch <b> .')[0])] == ["040", "155"]


@pytest.mark.parametrize(
    "shape",
    [
        lambda address: {"@context": address},
        lambda address: {"@context": [{}, [address]]},
        lambda address: {"@context": {"@import": address}},
        lambda address: {"@context": {"s": {"@id": SKOS, "@context": address}}, "s": {}},
        lambda address: {"@graph": [{"@context": address}]},
    ],
)
def test_a_context_outside_the_file_is_never_read(shape, tmp_path):
    (context := tmp_path / "context.json").write_text('{"@context": {}}')
    assert "fetches nothing" in refusal(json.dumps(shape(context.as_uri())).encode())


def test_entities_are_expanded_only_from_the_file_itself_and_within_bounds(tmp_path):
    def xml(entities, label):
        return XML.format(skos=SKOS, entities=entities, label=label).encode()

    (private := tmp_path / "private").write_text("Privé")
    (definitions := tmp_path / "private.dtd").write_text('<!ENTITY e "Privé">')
    assert "155 ## $aRomans" in lines(read(xml('<!ENTITY e "Romans">', "&e;"))[0])
    growing = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    for content in (
        xml(f'<!ENTITY e SYSTEM "{private.as_uri()}">', "&e;"),
        xml(f'<!ENTITY % p SYSTEM "{definitions.as_uri()}"> %p;', "&e;"),
        xml("", "&e;").replace(b"rdf:RDF [", f'rdf:RDF SYSTEM "{definitions.as_uri()}" ['.encode()),
        xml(growing, "&e9;"),
    ):
        assert "not well-formed" in refusal(content)


@pytest.mark.parametrize("limit", ["MAX_SKOS", "MAX_STATEMENTS", "MAX_LITERAL"])
def test_a_file_past_a_limit_is_refused(limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 5)
    assert any(words in refusal(NOVELS) for words in ("at most", "longer than"))


def test_a_damaged_file_is_refused_whole_with_its_line():
    assert "line 4" in refusal(':a s:prefLabel "A"@fr .\n:b s:prefLabel B .')
    assert "too deeply" in refusal(":a :b " + "[ :b " * 5000)


@settings(max_examples=60)
@given(st.integers(len(PREFIXES), len(PREFIXES + NOVELS)), st.integers(0, 9), st.text(max_size=4))
def test_any_damage_gives_records_or_a_refusal(at, length, text):
    whole = PREFIXES + NOVELS
    try:
        outcome = read((whole[:at] + text + whole[at + length :]).encode(), language="fre")[0].record
    except Refusal as error:
        outcome = error.message
    assert outcome
