"""What the definitions put on the page."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.editor.form.rows import FieldRow, row_to_fill
from catalog.editor.form.widgets import RecordWidget
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.templates import new_field
from tests.support.pages import parse, text_of
from tests.support.records import authority, publish

FRAGMENTS = "/editor/marc21-authority"


@pytest.fixture
def genre(reviewer):
    return publish(reviewer, authority("155 ## $aRomans policiers", "555 ## $wg$aRomans", "755 #0 $aDetective fiction"))


@pytest.mark.parametrize(
    ("preference", "wanted"),
    [
        ("both", "$a Genre/form term Terme de genre / forme NR"),
        ("fr", "$a Terme de genre / forme NR"),
        ("en", "$a Genre/form term NR"),
    ],
)
def test_a_subfield_shows_its_code_its_labels_and_its_repeatability(make_user, editor_of, genre, preference, wanted):
    page = editor_of(make_user("reader", labels=preference), genre).page
    label = page.xpath("//fieldset[@data-tag='155']//div[@class='sub']/label")[0]
    assert "".join(text_of(label).split()) == "".join(wanted.split())


def test_both_languages_are_the_default(cataloguer):
    assert cataloguer.labels == "both"


def test_indicators_are_menus_and_undefined_ones_are_not_shown(reviewer, editor_of, genre):
    page = editor_of(reviewer, genre).page
    assert not page.xpath("//fieldset[@data-tag='155']//*[@data-position]")
    (menu,) = page.xpath("//fieldset[@data-tag='755']//select")
    assert (menu.get("data-position"), menu.value, menu.value_options) == ("ind2", "0", list("01234567"))


def test_the_leader_008_and_w_are_grids(reviewer, editor_of, genre):
    page = editor_of(reviewer, genre).page
    positions = {
        tag: page.xpath(f"//fieldset[@data-tag='{tag}']//select/@data-position") for tag in ("LDR", "008", "555")
    }
    assert {"05", "17"} <= set(positions["LDR"])
    assert {"09", "29", "32"} <= set(positions["008"])
    assert positions["555"] == ["00", "01", "02", "03"]


def test_a_field_offers_only_its_own_subfields_and_not_those_it_may_not_repeat(reviewer, editor_of, genre):
    page = editor_of(reviewer, genre).page
    offers = {
        button.get("data-subfield"): "disabled" in button.attrib
        for button in page.xpath("//fieldset[@data-tag='155']//*[@data-action='add-subfield']")
    }
    assert offers == {"a": True, **dict.fromkeys("vxyz678", False)}


@pytest.mark.parametrize(
    ("query", "status"),
    [("code=x&present=ax", 200), ("code=a&present=x", 200), ("code=a&present=a", 409), ("code=%3C", 400)],
)
def test_the_server_gives_a_subfield_only_when_it_may_be_added(cataloguer, client_of, query, status):
    assert client_of(cataloguer).get(f"{FRAGMENTS}/subfield/?key=f1&tag=155&{query}").status_code == status


@pytest.mark.parametrize(
    ("tag", "present", "status"),
    [
        ("455", "455", 200),
        ("990", "990", 200),
        ("040", "040", 409),
        ("150", "155", 409),
        ("150", "", 200),
        ("123", "", 400),
        ("123", "123", 409),
    ],
)
def test_the_server_gives_a_field_only_when_it_may_be_added(cataloguer, client_of, tag, present, status):
    assert client_of(cataloguer).get(f"{FRAGMENTS}/field/?tag={tag}&present={present}").status_code == status


@pytest.mark.parametrize("query", ["380", "form of work", "genre de l'oeuvre", "GENRE ŒUVRE"])
def test_a_field_is_found_by_tag_or_by_name_in_either_language(cataloguer, client_of, query):
    page = parse(client_of(cataloguer).get(f"{FRAGMENTS}/fields/", {"q": query}))
    assert page.xpath("//li/@data-value")[0] == "380"


@pytest.mark.parametrize(
    ("format", "query", "first"),
    [
        ("marc21-authority", "ISNI", ("024", None)),
        ("marc21-authority", "lieu de naissance", ("370", "a")),
        ("marc21-authority", "date of death", ("046", "g")),
        ("marc21-authority", "profession", ("374", None)),
        ("unimarc-authority", "isni", ("010", None)),
    ],
)
def test_a_field_is_found_as_in_the_guide_the_best_match_first(cataloguer, client_of, format, query, first):
    choice = parse(client_of(cataloguer).get(f"/editor/{format}/fields/", {"q": query})).xpath("//li")[0]
    assert (choice.get("data-value"), choice.get("data-part")) == first


def test_a_tag_may_become_that_of_any_data_field_that_the_record_can_take(cataloguer, client_of):
    def offered(query):
        asked = {"q": query, "tag": "400", "codes": "ad", "present": "100"}
        return parse(client_of(cataloguer).get(f"{FRAGMENTS}/fields/", asked)).xpath(
            "//li[not(@aria-disabled)]/@data-value"
        )

    assert offered("")[:3] == ["500", "700", "410"]
    assert (offered("110"), offered("008"), offered("990")) == ([], [], ["990"])


@pytest.mark.parametrize(("tag", "indicators"), [("500", ["1"]), ("410", ["2"]), ("450", [])])
def test_a_new_tag_keeps_the_subfields_and_only_indicators_that_mean_the_same(cataloguer, client_of, tag, indicators):
    sent = {"f1-tag": "400", "f1-ind1": "1", "f1-ind2": " ", "f1-s0-a": "Roy", "f1-s1-q": "(Zoé)", "tag": tag}
    page = parse(client_of(cataloguer).post(f"{FRAGMENTS}/redraw/", sent))
    assert page.xpath("//fieldset/@data-tag") == [tag]
    assert [menu.value for menu in page.xpath("//select")] == indicators
    assert [(box.get("data-code"), box.value) for box in page.xpath("//*[@data-code]")] == [
        ("a", "Roy"),
        ("q", "(Zoé)"),
    ]


@pytest.mark.parametrize("tag", ["LDR", "008", "123", ""])
def test_a_tag_cannot_become_one_that_is_not_a_data_field(cataloguer, client_of, tag):
    sent = {"f1-tag": "400", "f1-s0-a": "Roy", "tag": tag}
    assert client_of(cataloguer).post(f"{FRAGMENTS}/redraw/", sent).status_code == 400


@pytest.mark.parametrize(
    ("tag", "query", "codes"),
    [("155", "", "vxyz678"), ("155", "$X", "x"), ("155", "chrono", "y"), ("155", "q", ""), ("990", "q", "q")],
)
def test_a_subfield_may_take_the_codes_that_its_field_still_allows(cataloguer, client_of, tag, query, codes):
    page = parse(client_of(cataloguer).get(f"{FRAGMENTS}/subfields/", {"tag": tag, "q": query, "present": "ax"}))
    assert "".join(page.xpath("//li[not(@aria-disabled)]/@data-value")) == codes


@pytest.mark.parametrize(
    ("name", "folded"),
    [
        ("marc21-authority", "LDR 008 040"),
        ("marc21-bibliographic", "LDR 007 008"),
        ("unimarc-authority", "LDR 100 152 801"),
    ],
)
def test_each_format_says_which_fields_are_folded(name, folded):
    widget = RecordWidget(standard_format(name), ("fr",))
    tags = [*folded.split(), "400", "810"]
    assert [tag for tag in tags if " data-folded" in widget.field(FieldRow("f1", tag), "")] == folded.split()


def test_a_draft_is_answered_with_the_shown_problems_that_remain_and_no_new_one(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("155", "a", "").type("755", "a", "")
    editor.send("check")
    heading, _ = editor.page.xpath("//fieldset//*[@data-problem='emptySubfield']/@data-cause")
    editor.values["cause"] = heading
    assert parse(editor.keep()).xpath("//*[@data-uncorrected]//@data-cause") == [heading]
    assert parse(editor.type("155", "a", "Polars").keep()).xpath("//*[@data-uncorrected]//@data-cause") == []


def test_an_extension_is_offered_only_when_the_profile_asks(cataloguer, client_of, settings):
    def offered():
        return parse(client_of(cataloguer).get(f"{FRAGMENTS}/fields/?q=07")).xpath("//li/@data-value")

    assert "079" not in offered()
    (settings.DATA_DIR / "profile.yaml").write_text("formats: {marc21-authority: {extensions: [gnd]}}")
    assert "079" in offered()


def test_codes_are_suggested_by_their_name_in_the_users_language(make_user, client_of):
    page = parse(client_of(make_user("zoe", language="fr")).get("/editor/codes/languages/?q=allem"))
    assert text_of(page.xpath("//li")[0]) == "ger Allemand"


@pytest.mark.parametrize("name", FORMATS)
def test_every_field_of_every_format_can_be_drawn(name):
    spec = standard_format(name)
    widget = RecordWidget(spec, ("fr", "en"))
    for tag, definition in spec.fields.items():
        html = widget.field(row_to_fill(new_field(tag, definition), "n1"), "00000nam a2200000 i 4500")
        assert f'data-tag="{tag}"' in html
        assert "\0" not in html


@pytest.mark.parametrize("action", ["open", "save"])
def test_the_number_of_queries_does_not_follow_the_number_of_fields(reviewer, editor_of, action):
    def queries(size):
        lines = [line for n in range(size) for line in (f"450 ## $aVariante {size} {n}", f"550 ## $aVoisin {n}")]
        record = publish(reviewer, authority(f"150 ## $aSujet {size}", "670 ## $aSource", *lines))
        editor = editor_of(reviewer, record).type("670", "a", "Autre source")
        with CaptureQueriesContext(connection) as captured:
            response = editor.send("save") if action == "save" else editor.client.get(editor.url)
        assert response.status_code == (302 if action == "save" else 200)
        # Rows written by one executemany are one statement.
        return len(captured)

    queries(1)
    assert queries(2) == queries(60)
