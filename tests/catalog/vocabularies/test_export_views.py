import io

import pytest
from openpyxl import load_workbook

from tests.support.linked import store
from tests.support.pages import parse, text_of
from tests.support.thesauri import FRENCH, genre

pytestmark = pytest.mark.django_db
EXPORT = f"{FRENCH}export/"


def test_the_spreadsheet_is_indented_and_all_text(client_of, cataloguer, music):
    store(genre("=Valses", "455 ## $aValse", "667 ## $aPrivé", under=["Danse"]))
    content = client_of(cataloguer).get(EXPORT, {"as": "spreadsheet"}).getvalue()
    cells = list(load_workbook(io.BytesIO(content)).active)
    assert [[cell.value or "" for cell in row[:7]] for row in cells] == [
        ["Level 1", "Level 2", "Level 3", "Level", "Translation", "Variants", "Broader terms"],
        ["Danse", "", "", "1", "Dance", "", ""],
        ["", "=Valses", "", "2", "", "Valse", "Danse"],
        ["Musique", "", "", "1", "Music", "", ""],
        ["", "Jazz (fr)", "", "2", "Jazz (en)", "", "Musique"],
        ["", "", "Bebop", "3", "Bop", "", "Jazz (fr)"],
    ]
    assert cells[2][1].data_type == "s"


def test_the_hierarchical_list_has_every_term_and_each_branch_once(read):
    store(genre("A"), genre("B"), genre("C", under="AB"), genre("D", under="C"))
    store(genre("X", under="Y"), genre("Y", under="X"))
    lines = read(EXPORT, **{"as": "hierarchical"}).xpath("//li[@aria-level]")
    again = " (its narrower terms are above)"
    expected = ["1A", "2C", "3D", "1B", f"2C{again}", "1X", "2Y", f"3X{again}"]
    assert [line.get("aria-level") + text_of(line) for line in lines] == expected


def test_the_alphabetical_list_files_variants_among_the_terms(read, music):
    store(
        genre("Valses", "455 ## $aBoston", "455 ## $wnnna$aCaché", "555 ## $aBebop", "680 ## $iNote", under=["Danse"])
    )
    assert [text_of(each) for each in read(EXPORT, **{"as": "alphabetical"}).xpath("//dl/div")] == [
        "Bebop = Bop BT Jazz (fr) RT Valses",
        "Boston USE Valses",
        "Danse = Dance NT Valses",
        "Jazz (fr) = Jazz (en) BT Musique NT Bebop",
        "Musique = Music NT Jazz (fr)",
        "Valses SN Note UF Boston BT Danse RT Bebop",
    ]


def test_skos_and_marc_hold_the_vocabulary(client_of, cataloguer, music):
    client = client_of(cataloguer)
    links = parse(client.get(EXPORT)).xpath("//main//section//a/@href")
    (turtle,), (marc,) = ([link for link in links if word in link] for word in ("fre.ttl", "/export/?"))
    assert client.get(turtle).getvalue().count(b"a skos:Concept ") == 4
    assert client.get(f"{marc}&to=marcxml").getvalue().count(b'tag="155"') == 4
