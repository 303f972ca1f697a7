"""Repairs, proposals, the text view, pasting, templates, and the questions before a save."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.editor.models import SavedTemplate
from catalog.records.models import ChangeSet, Record
from fieldspecs.files.writing import write_records
from fieldspecs.notation import field_line
from tests.support.pages import parse, text_of
from tests.support.records import authority, publish

PERSON = "/records/new/marc21-authority/person/"
GENRE = "/records/new/marc21-authority/genre/"
CONNEXION = "010  n  79021164 \n1001 Twain, Mark, ǂd 1835-1910\n4001 Clemens, Samuel Langhorne, ǂd 1835-1910"


@pytest.fixture
def fables(reviewer):
    return publish(reviewer, authority("155 ## $aFables", "670 ## $aUn dictionnaire"))


def lines(pk, *tags):
    return [field_line(field) for field in Record.objects.get(pk=pk).current.marc.fields if field.tag in tags]


def test_one_repair_changes_only_its_place_and_saves_nothing(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables).type("155", "a", " Fables").type("670", "a", " Source")
    editor.send("check")
    (name,) = editor.page.xpath("//fieldset[@data-tag='670']//*[@data-action='repair']/@value")
    editor.send("repair", what=name)
    assert (editor.subfields("155"), editor.subfields("670")) == ([("a", " Fables")], [("a", "Source")])
    editor.send("repair", what="all")
    assert editor.subfields("155") == [("a", "Fables")]
    assert fables.revisions.count() == 1


def test_a_proposed_field_lands_in_tag_order_among_the_empty_rows(reviewer, editor_of):
    editor = editor_of(reviewer, PERSON).type("100", "a", "Joliot-Curie, Irène,").type("100", "d", "1897-1956")
    editor.send("propose", what="routine")
    editor.send("propose", what=editor.page.xpath("//*[@data-action='propose']/@value")[0])
    assert editor.tags[1:] == sorted(editor.tags[1:])
    # The new variant calls for another code in 008, which is a warning.
    assert editor.send("save").status_code == 409
    editor.send("save")
    assert lines(1, "046", "400") == ["046 ## $f1897$g1956$2edtf", "400 1# $aCurie, Irène Joliot-,$d1897-1956"]


def test_typed_lines_become_fields_and_a_line_that_is_none_is_kept_and_named(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables)
    editor.send("view", what="text")
    text = editor.values["text"].strip()
    editor.values["text"] = f"{text}\n\nà vérifier\n455 ## $aApologues\n680 ## $i Prix : 5 {{dollar}}"
    assert editor.send("save").status_code == 422
    assert editor.page.xpath("//*[@data-severity='error']/@data-line") == [str(text.count("\n") + 3)]
    editor.send("view", what="form")
    assert (editor.subfields("455"), editor.subfields("680")) == ([("a", "Apologues")], [("i", "Prix : 5 $")])
    editor.send("view", what="text")
    assert "\nà vérifier\n" in editor.values["text"]


def test_a_pasted_record_replaces_the_templates_heading_and_empty_rows(reviewer, editor_of):
    editor = editor_of(reviewer, GENRE)
    editor.send("paste", pasted=f"001 oca123\n003 OCoLC\n{CONNEXION}")
    assert editor.tags == ["LDR", "008", "010", "035", "040", "100", "400"]
    assert editor.subfields("035") == [("a", "(OCoLC)oca123")]
    assert editor.subfields("100") == [("a", "Twain, Mark,"), ("d", "1835-1910")]


def test_pasted_fields_join_the_record_and_are_not_doubled(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables)
    editor.send("paste", pasted="670 __ $$a Un dictionnaire\n455 __ $$a Apologues")
    assert editor.tags == ["LDR", "001", "003", "005", "008", "040", "155", "455", "670"]


def test_a_record_of_another_format_is_not_pasted(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables)
    editor.send(
        "paste", pasted="LDR 00000nx##a2200000###45##\n100 ## $a20200101afrey50      ba0\n200 #1 $aHugo$bVictor"
    )
    assert "another format" in text_of(editor.page.get_element_by_id("problems"))
    assert "200" not in editor.tags


def test_an_uploaded_record_opens_as_a_draft_with_its_number_in_035(cataloguer, client_of, editor_of):
    data = b"".join(write_records([authority("001 n1", "003 DLC", "150 ## $aChats")], "iso2709", refused=print))
    response = client_of(cataloguer).post("/records/new/", {"file": SimpleUploadedFile("one.mrc", data)})
    editor = editor_of(cataloguer, response.url)
    assert (editor.subfields("035"), editor.subfields("150")) == ([("a", "(DLC)n1")], [("a", "Chats")])
    assert editor.send("save").status_code == 302


def test_variable_fields_pasted_alone_get_the_008_and_040_of_their_kind(cataloguer, client_of, editor_of):
    editor = editor_of(cataloguer, client_of(cataloguer).post("/records/new/", {"pasted": CONNEXION}).url)
    assert editor.tags == ["LDR", "008", "010", "040", "100", "400"]
    assert editor.send("save").status_code == 302


def test_a_leader_deleted_in_the_text_view_comes_back_with_the_form(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables)
    editor.send("view", what="text")
    editor.send("view", what="form", text="155 ## $aFables")
    assert editor.tags == ["LDR", "155"]


def test_text_that_is_no_record_is_refused_and_kept(cataloguer, client_of):
    response = client_of(cataloguer).post("/records/new/", {"pasted": "bonjour"})
    assert response.status_code == 422
    assert parse(response).get_element_by_id("pasted").text.strip() == "bonjour"


@pytest.mark.parametrize(
    ("value", "codes"), [("$aFoo$xBar", ["a", "x"]), ("Foo ‡x Bar", ["a", "x"]), ("Tout à 1$ inc.", []), ("US$5", [])]
)
def test_only_real_delimiters_bring_an_offer_to_split(cataloguer, client_of, value, codes):
    response = client_of(cataloguer).post(
        "/editor/marc21-authority/split/", {"key": "f1", "tag": "150", "code": "a", "value": value}
    )
    assert (parse(response).xpath("//@data-code") if response.content else []) == codes


def test_parallel_fields_get_the_next_link_number(reviewer, editor_of, fables):
    editor = editor_of(reviewer, fables)
    for tag in ("155", "670"):
        editor.send("parallel", at=editor.key(tag))
    assert editor.subfields("670") == [("6", "880-02"), ("a", "Un dictionnaire")]
    assert editor.subfields("880") == [("6", "155-01"), ("a", ""), ("6", "670-02"), ("a", "")]


def test_a_derived_record_is_a_new_one(reviewer, editor_of, fables):
    editor_of(reviewer, f"/records/{fables.pk}/derive/").type("155", "a", "Contes").send("save")
    assert lines(2, "001", "155", "670") == ["001 v0000002", "155 ## $aContes", "670 ## $aUn dictionnaire"]
    assert lines(1, "155") == ["155 ## $aFables"]


@pytest.mark.parametrize("shared", [{}, {"template_shared": "on"}])
def test_a_saved_template_is_for_its_owner_unless_shared(reviewer, cataloguer, client_of, editor_of, fables, shared):
    editor_of(reviewer, fables).type("155", "a", "").send("template", template_name="Genre sourcé", **shared)
    url = f"/templates/{SavedTemplate.objects.get().pk}/"
    editor = editor_of(reviewer, url)
    assert (editor.tags, editor.subfields("155")) == (["LDR", "008", "040", "155", "670"], [("a", "")])
    assert client_of(cataloguer).get(url).status_code == (200 if shared else 404)
    assert client_of(cataloguer).post(f"{url}delete/").status_code == (403 if shared else 404)
    client_of(reviewer).post(f"{url}delete/")
    assert not SavedTemplate.objects.exists()


def test_a_conflict_must_be_acknowledged_and_again_if_it_changes(reviewer, editor_of, fables):
    publish(reviewer, authority("155 ## $aContes"))
    editor = editor_of(reviewer, f"/records/{fables.pk}/derive/")
    assert editor.send("save").status_code == 409
    first = editor.values["shown"]
    assert editor.send("save").status_code == 409
    assert editor.type("155", "a", "Contes").send("save", ticked=first).status_code == 409
    assert editor.send("save", ticked=editor.values["shown"]).status_code == 302


def test_choosing_a_heading_fills_in_the_link(reviewer, editor_of, fables):
    editor = (
        editor_of(reviewer, f"/records/{fables.pk}/derive/")
        .type("155", "a", "Isopets")
        .add("555", "  ", ("w", "g"), ("a", "fab"))
    )
    editor.send("check")
    editor.send("link", at=editor.key("555"), what=fables.pk)
    assert editor.subfields("555") == [("w", "g"), ("a", "Fables"), ("0", "(Vedette)v0000001")]


@pytest.mark.parametrize("is_ticked", [True, False])
def test_records_that_point_here_follow_a_heading_only_once_the_offer_was_seen(reviewer, editor_of, fables, is_ticked):
    narrower = publish(reviewer, authority("155 ## $aIsopets", "555 ## $wg$aFables"))
    editor = editor_of(reviewer, fables).type("155", "a", "Apologues")
    assert editor.send("save").status_code == 409
    (offer,) = editor.page.xpath("//input[@name='ticked'][@checked]/@value")
    assert editor.send("save", shown=offer, **({"ticked": offer} if is_ticked else {})).status_code == 302
    assert ("Apologues" in lines(narrower.pk, "555")[0]) == is_ticked
    assert lines(fables.pk, "455") == []
    assert ChangeSet.objects.count() == 3


def test_proposed_dates_take_the_place_of_the_templates_empty_row(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-authority/person/").type("100", "a", "Hugo, Victor,")
    editor.type("100", "d", "1802-1885").send("propose", what="routine")
    assert editor.subfields("046") == [("f", "1802"), ("g", "1885"), ("2", "edtf")]


def test_a_likely_repair_has_its_own_button_and_is_not_among_the_certain_ones(reviewer, editor_of):
    editor = editor_of(reviewer, PERSON).type("100", "a", "Roy, Gabrielle").add("400", "  ", ("a", "Carbotte, G."))
    editor.send("repair", what="all")
    [button] = editor.page.xpath("//button[@data-likely]")
    assert text_of(button) == "Likely repair. Indicator 1: 1 (Surname)"
    editor.send("repair", what=button.get("value"))
    assert editor.page.xpath("//button[@data-likely]") == []
