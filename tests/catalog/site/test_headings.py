import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from catalog.site.headings import field_heading, indexed_heading
from fieldspecs.headings.display import comparison_key, display_text, subdivided
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.formats import standard_format
from tests.support.pages import parse
from tests.support.records import authority, publish


@pytest.mark.parametrize(
    ("line", "dashes"),
    [
        ("150 ## $aFranco-ontariens$xMœurs$y1900-1945$vRomans", [("x", "-"), ("y", "-"), ("v", "-")]),
        ("185 ## $vRomans", [("v", None)]),
        ("150 ## $a<b>Gras</b>", []),
    ],
)
def test_only_the_dash_of_a_subdivision_is_set_off_and_the_text_stays_the_same(line, dashes):
    field = parse_field(line)
    definition = standard_format("marc21-authority").definition_of(field)
    shown = html.fromstring(f"<p>{field_heading(field, definition)}</p>")
    assert [(dash.get("data-subdivision"), dash.text) for dash in shown.iter("span")] == dashes
    assert shown.text_content() == display_text(field, definition)


@given(st.lists(st.builds(Subfield, st.sampled_from("axyz7"), st.text("a-", min_size=1)), max_size=6))
def test_the_parts_of_a_heading_make_up_its_text(subfields):
    field, definition = Field("250", subfields=tuple(subfields)), standard_format("unimarc-authority").field("250")
    assert "-".join(text for _, text in subdivided(field, definition)) == display_text(field, definition)


def test_search_results_tell_namesakes_apart(reviewer, client_of):
    for number, (code, language) in enumerate([("x", "fre"), ("v", "eng")]):
        publish(reviewer, authority(f"001 n{number}", f"040 ## $aX$b{language}$flocal", f"150 ## $aArt${code}Congrès"))
    rows = parse(client_of(reviewer).get("/records/?q=art")).xpath("//tbody/tr")
    assert sorted((*row.xpath(".//@data-subdivision"), row[2].text, row[4].text) for row in rows) == [
        ("v", "Local vocabulary (English)", "n1"),
        ("x", "Local vocabulary (French)", "n0"),
    ]


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("marc21-authority", "150 ## $aFranco-ontariens$xMœurs$y1900-1945$vRomans."),
        ("marc21-authority", "100 1# $aRoy, Jean-Luc,$d1950-$xCritique, etc.$zSaint-Denis$zSaint-Denis"),
        ("marc21-authority", "130 #4 $aThe Anglo-Saxon chronicle$vIndexes"),
        ("marc21-authority", "150 ## $a<b>Gras</b>-double"),
        ("unimarc-authority", "200 #1 $aRoy$bJean-Luc$f1950-....$jBiographies$yÎle-de-France"),
    ],
)
def test_the_text_and_key_of_a_heading_show_as_its_field_does(db, name, line):
    field = parse_field(line)
    definition = standard_format(name).definition_of(field)
    shown = indexed_heading(display_text(field, definition), comparison_key(field, definition), name)
    assert shown == field_heading(field, definition)
