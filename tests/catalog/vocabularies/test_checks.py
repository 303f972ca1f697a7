import pytest

from tests.support.linked import store
from tests.support.pages import parse, text_of
from tests.support.thesauri import FRENCH, act, genre, send

pytestmark = pytest.mark.django_db


@pytest.fixture
def client(client_of, reviewer):
    return client_of(reviewer)


def rows(client, check):
    return parse(client.get(f"{FRENCH}checks/", {"check": check})).xpath("//*[@id='findings']//tr")


def findings(client, check):
    return [f"{text_of(row[0])}: {text_of(row[1])}" for row in rows(client, check)]


def repair(client, check, choice=0):
    response = send(client, client.get(rows(client, check)[0][2].xpath(".//a/@href")[choice]))
    assert response.url.startswith(f"{FRENCH}checks/?check={check}")


def test_an_orphan_has_no_tie_at_all(client):
    store(genre("A"), genre("B", under="A"), genre("C", "555 ## $aD"), genre("D"), genre("E", under=["Absent"]))
    assert findings(client, "orphans") == ["E: "]


@pytest.mark.parametrize(
    ("check", "terms", "said"),
    [
        ("redundant", [genre("D", under="AC")], "D: It is under “A”, and again through “C”."),
        ("related", [genre("D", "555 ## $aA", under="C")], "D: It is under “A”, and also related to it."),
        ("related", [genre("Z", "555 ## $aC", "555 ## $wh$aA")], "C: It is under “Z”, and also related to it."),
        ("labels", [genre("D", "455 ## $ab")], "D: Its variant “b” is the heading of another term."),
        ("labels", [genre(name, "455 ## $aX") for name in "DE"], "E: Its variant “X” is also one of “D”."),
    ],
)
def test_a_fault_is_found_and_repaired(client, check, terms, said):
    store(genre("A"), genre("B", under="A"), genre("C", under="B"), genre("Y", under="A"), genre("W", under="BY"))
    assert findings(client, check) == []
    store(*terms)
    assert findings(client, check) == [said]
    repair(client, check)
    assert findings(client, check) == []


def test_of_two_terms_with_one_heading_one_is_deprecated(client):
    store(genre("Odes", number="1"), genre("ODES", number="2"), genre("Odes", language="eng"))
    assert findings(client, "labels") == ["ODES: Another term has the same heading, “Odes”."]
    repair(client, "labels", 1)
    assert findings(client, "labels") == []


def test_a_loop_is_broken_and_is_no_redundancy(client):
    store(genre("A"), genre("B", under="AC"), genre("C", under="B"))
    assert (len(findings(client, "loops")), findings(client, "redundant")) == (2, [])
    repair(client, "loops")
    assert findings(client, "loops") == []


@pytest.mark.parametrize("choice", [0, 1])
def test_hierarchies_that_differ_are_repaired_on_either_side(client, music, choice):
    assert findings(client, "differences") == []
    act(client, "Bebop", "move", {"from": "Jazz (fr)", "to": "Danse"}, mirror=None)
    assert findings(client, "differences") == [
        "Bebop: It is not under “Jazz (fr)”, but “Bop” is under “Jazz (en)”.",
        "Bebop: It is under “Danse”, but “Bop” is not under “Dance”.",
    ]
    repair(client, "differences", choice)
    repair(client, "differences", choice)
    assert findings(client, "differences") == []
