from datetime import date

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.sources.lookup.people import Person, layouts
from catalog.sources.lookup.wikidata import Item
from fieldspecs.notation import field_line, parse_field


def born(time, precision=11, calendar="Q1985727", **more):
    value = {
        "time": f"{time}T00:00:00Z",
        "precision": precision,
        "calendarmodel": f"http://www.wikidata.org/entity/{calendar}",
    }
    return {"mainsnak": {"datavalue": {"value": value}}, **more}


def person(name="Anne Roy", surname=None, births=()):
    claims = {"P569": list(births), "P734": [{"mainsnak": {"datavalue": {"value": {"id": "Q2"}}}}]}
    item = msgspec.convert({"id": "Q1", "labels": {"mul": {"value": name}}, "claims": claims}, Item)
    return Person(item, {"Q2": surname} if surname else {}, "fr", layouts()["marc21-authority"])


@pytest.mark.parametrize(
    ("births", "coded", "years"),
    [
        ([born("+1952-01-01", 9)], "1952", "1952-"),
        ([born("+1952-03-00", 10)], "1952-03", "1952-"),
        ([born("+1950-00-00", 8)], None, ""),
        ([born("+1564-04-23", calendar="Q1985786")], "1564", "1564-"),
        ([born("-0070-00-00", 9)], "-0069", ""),
        ([born("-0001-00-00", 9)], "0000", ""),
        ([born("+1431-00-00", 9, qualifiers={"P1480": []})], "1431?", "1431?-"),
        ([born("+1951-03-11", rank="deprecated"), born("+1952-03-11")], "1952-03-11", "1952-"),
        ([born("+1951-03-11"), born("+1952-03-11", rank="preferred")], "1952-03-11", "1952-"),
        ([born("+1952-03-12"), born("+1952-03-11")], "1952", "1952-"),
        ([born("+1951-03-11"), born("+1952-03-11")], None, ""),
        ([{"mainsnak": {"snaktype": "somevalue"}}], None, ""),
    ],
)
def test_a_date_says_no_more_than_wikidata_knows(births, coded, years):
    found = person(births=births)
    lines = [field_line(field) for field in found.fields(date.today()) if field.tag == "046"]
    assert (lines, found.years) == ([f"046 ## $f{coded}$2edtf"] if coded else [], years)


@pytest.mark.parametrize(
    ("name", "surname", "parts"),
    [
        ("Gabriel García Márquez", "García", ("García Márquez", "Gabriel")),
        ("Mao Zedong", "Mao", ("Mao", "Zedong")),
        ("George Sand", "Dupin", ("Sand", "George")),
        ("Voltaire", None, ("Voltaire", "")),
    ],
)
def test_the_family_name_divides_the_name(name, surname, parts):
    assert person(name, surname).name_parts == parts


VALUES = st.one_of(
    st.text(),
    st.integers(),
    st.dictionaries(
        st.sampled_from(["id", "numeric-id", "time", "precision", "calendarmodel"]),
        st.sampled_from(["Q2", "+1952-03-11T", "-0000-00-00T", "{x}$a", 11, 9, None, []]),
    ),
)


@given(st.text(), st.dictionaries(st.sampled_from(["P569", "P570", "P19", "P213", "P214", "P734"]), VALUES))
def test_whatever_an_item_holds_the_page_can_carry_its_fields(name, values):
    claims = {key: [{"mainsnak": {"datavalue": {"value": value}}}] for key, value in values.items()}
    item = msgspec.convert({"id": "Q1", "labels": {"fr": {"value": name}}, "claims": claims}, Item)
    for layout in layouts().values():
        found = Person(item, {"Q2": "Roy"}, "fr", layout)
        assert all(parse_field(field_line(field)) == field for field in found.fields(date.today()))
        assert sorted(" ".join(found.name_parts).split()) == sorted(found.name.split())
