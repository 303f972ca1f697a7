"""A name, a number or an address is found as people type it."""

import pytest

from catalog.records.index.scripts import common_form
from catalog.records.models import Record
from catalog.search import finding
from catalog.search.finding import Query
from fieldspecs.files.reading import read_records
from fieldspecs.keys import naco_key
from tests.catalog.search.test_finding import found
from tests.support.corpus import shared_path
from tests.support.linked import book, store, term, unimarc, unimarc_book

pytestmark = pytest.mark.django_db

ALIKE = [
    ["Zavʹi︠a︡lkin, Petr", "Zav'ialkin, Petr", "Petr Zav’ialkin", "Zav`ialkin Petr", "Zav´ialkin Petr", "Zavialkin Petr"],
    ["Ismāʻīl", "Isma'il", "Ismāʿīl", "Ismail"],
    ["Obʺedinenie", 'Ob"edinenie', "Ob''edinenie", "Obedinenie"],
    ["張國華", "张国华", "張国華"],
    ["北斗鐵道", "北斗鉄道", "北斗铁道"],
    ["ホクト テツドウ", "ほくと てつどう", "ﾎｸﾄ ﾃﾂﾄﾞｳ"],
    ["مصطفى النويري", "مصطفي نويري", "مصطفی النویری", "مُصْطَفَى نويرى"],
    ["ארגון צל״ף", "ארגון צלף", 'ארגון צל"ף', "אִרְגּוּן צלף"],
    ["Simon & Schuster", "Simon and Schuster"],
    ["Roux & Combaluzier", "Roux et Combaluzier"],
]


@pytest.mark.parametrize("forms", ALIKE, ids=lambda forms: ascii(forms[-1]))
def test_each_way_of_writing_a_name_finds_every_other(forms):
    store(*(term(f"150 ## $a{form}") for form in [*forms, "Autre"]))
    assert [typed for typed in forms if sorted(found(typed)) != sorted(forms)] == []


def test_the_variant_that_matched_is_named():
    [record] = store(term("110 2# $aHokuto Tetsudō", "410 2# $a北斗鐵道株式會社", "410 2# $aホクト"))
    assert finding.matched_variants({record.pk: record.heading}, Query("鉄道")) == {record.pk: "北斗鐵道株式會社"}


def test_the_heading_itself_comes_first_in_whatever_form():
    store(*(term(f"150 ## $a{text}") for text in ["Arts et métiers anciens", "Arts & métiers", "一張國華", "張國華"]))
    assert (found("arts et metiers")[0], found("张国华")[0]) == ("Arts & métiers", "張國華")


def test_headings_are_still_compared_as_they_are_written():
    assert common_form("張") == common_form("张") != common_form("長")
    assert len({naco_key(text) for text in ["張", "张", "ホ", "ほ", "A & B", "A and B"]}) == 6


def test_double_angle_brackets_mark_what_does_not_file():
    [record] = store(term("130 #0 $a<<Der>> Umbrakreis"))
    assert (record.heading, Record.objects.get().sort_key) == ("Der Umbrakreis", "umbrakreis")
    assert found("der umbrakreis") == found("<<Der>> Umbrakreis") == found("umbra") == ["Der Umbrakreis"]


@pytest.mark.parametrize(
    ("record", "typed"),
    [
        (
            unimarc(
                "003 http://www.idref.fr/026927608",
                "010 ## $a0000000121200982",
                "033 ## $ahttp://catalogue.bnf.fr/ark:/12148/cb11907966z$2BNF",
                "035 ## $a9847974$2VIAF",
                "200 #1 $aHugo",
                number="v1",
            ),
            [
                *("026927608", "https://www.idref.fr/026927608", "idref.fr/026927608", "PPN 026927608"),
                *("0000 0001 2120 0982", "https://isni.org/isni/0000000121200982", "ISNI0000000121200982"),
                *("cb11907966z", "ark:/12148/cb11907966z", "https://data.bnf.fr/fr/ark:/12148/cb11907966z"),
                *("11907966", "FRBNF119079660", "https://viaf.org/viaf/9847974/"),
            ],
        ),
        (
            term(
                "024 7# $aQ535$2wikidata",
                "024 7# $a0000-0002-1825-0097$2orcid",
                "024 8# $0https://www.idref.fr/026927608",
                "100 1# $aHugo",
                "670 ## $aSite$uhttps://www.maisonsvictorhugo.paris.fr/fr",
                "700 17 $aHugo$0(DE-588)118554654$2gnd",
            ),
            [
                *("q535", "https://www.wikidata.org/wiki/Q535", "0000000218250097", "orcid.org/0000-0002-1825-0097"),
                *("026927608", "http://idref.fr/026927608", "maisonsvictorhugo.paris.fr/fr/", "118554654"),
                "https://d-nb.info/gnd/118554654",
            ],
        ),
        (book("020 ## $a2070368228 (br.)", "022 ## $a1280-9136", title="Hugo"), ["2-07-036822-8", "12809136"]),
        (unimarc_book("010 ## $a978-2-07-036822-8", title="Hugo"), ["9782070368228", "978-2-07-036822-8"]),
    ],
)
def test_any_identifier_or_address_of_a_record_finds_it(record, typed):
    store(record, term("100 1# $aAutre", "024 7# $aQ5$2wikidata"))
    assert [text for text in typed if found(text) != ["Hugo"]] == []


def test_a_number_in_a_link_or_a_non_public_note_does_not_find_the_record():
    store(term("150 ## $aChats", "550 ## $aFélins$0(DLC)sh85047658", "667 ## $aVoir$uhttps://example.org/1"))
    assert found("sh85047658") == found("https://example.org/1") == []


def test_the_recorded_cases_are_found():
    for path in sorted(shared_path("cases/search").glob("*.mrk")):
        with path.open("rb") as stream:
            store(*(reading.record for reading in read_records(stream)))
    typed = ["Petr Zav'ialkin", "Tat'iana", "Isma'il", "Ra'uf", "张国华", "鉄道", "ほくと", "نويري", "مصطفي", "צלף"]
    assert [text for text in typed if len(found(text)) != 1] == []
