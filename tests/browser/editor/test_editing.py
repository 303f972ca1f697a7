"""The form by mouse and keyboard: rows, grids, focus and failures."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from catalog.editor.models import Draft
from fieldspecs.stamps import without_stamps
from tests.browser.editing import field, keys, settle, stored, subfields, tags, unfold, value
from tests.support.records import PASSWORD, authority, publish

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def genre(reviewer):
    lines = ["155 ## $aRomans policiers", "455 ## $aPolars", "670 ## $aUn dictionnaire", "755 #7 $aMysteries$2lcgft"]
    return publish(reviewer, authority(*lines))


@pytest.fixture
def page(page_of, reviewer, genre):
    page = page_of(reviewer, "fr")
    page.goto(f"/records/{genre.pk}/edit/")
    expect(value(page, "155", "a")).to_be_focused()
    return page


def save(page):
    page.locator("[data-action=save]").click()
    expect(page.locator(".notice.success")).to_be_visible()


def test_a_subfield_that_may_not_repeat_is_offered_only_while_absent(page):
    value(page, "755", "a").click()
    add = field(page, "755").locator("[data-action=add-subfield][data-subfield='2']")
    expect(add).to_be_disabled()
    field(page, "755").locator("[data-action=remove-subfield][data-subfield='2']").click()
    expect(value(page, "755", "a")).to_be_focused()
    add.dblclick()
    expect(value(page, "755", "2")).to_be_focused()
    expect(add).to_be_disabled()
    assert subfields(page, "755") == "$aMysteries$2"


def test_a_subdivision_lands_before_the_control_subfields_and_w_first(page):
    value(page, "755", "a").click()
    for code in "xw":
        field(page, "755").locator(f"[data-action=add-subfield][data-subfield={code}]").click()
        expect(value(page, "755", code)).to_be_focused()
    assert subfields(page, "755") == "$w$aMysteries$x$2lcgft"


def test_a_field_chosen_by_name_lands_in_tag_order(page, genre):
    page.get_by_label("Ajouter une zone", exact=True).press_sequentially("form of work")
    page.get_by_role("option", name="380").click()
    expect(value(page, "380", "a")).to_be_focused()
    page.keyboard.type("Roman")
    assert tags(page)[-5:] == ["155", "380", "455", "670", "755"]
    save(page)
    assert stored(genre, "380") == ["380 ## $aRoman"]


def test_fields_and_subfields_are_saved_in_the_order_that_they_were_moved_to(page, genre):
    value(page, "755", "2").click()
    for command in ("move-up", "move-field-up"):
        field(page, "755").get_by_label("Autres commandes").click()
        page.locator(f"#field-menu [data-command={command}]").click()
    save(page)
    assert stored(genre, "670", "755") == ["755 #7 $2lcgft$aMysteries", "670 ## $aUn dictionnaire"]


def test_grids_write_their_position_and_pad_the_earlier_ones(page, genre):
    before = genre.current.marc.control("008")
    unfold(page)
    field(page, "008").locator("summary").click()
    field(page, "008").get_by_label("Langue du catalogage").select_option("f")
    value(page, "455", "a").click()
    field(page, "455").locator("[data-action=add-subfield][data-subfield=w]").click()
    field(page, "455").locator("select[data-position='02']").select_option("e")
    save(page)
    genre.refresh_from_db()
    assert genre.current.marc.control("008") == f"{before[:8]}f{before[9:]}"
    assert stored(genre, "455") == ["455 ## $wnne$aPolars"]


def test_the_008_grid_follows_the_type_of_material(page):
    page.goto("/records/new/marc21-bibliographic/book/")
    unfold(page)
    expect(field(page, "008").locator("summary")).to_contain_text("Livres")
    field(page, "LDR").locator("summary").click()
    field(page, "LDR").locator("select[data-position='06']").select_option("e")
    expect(field(page, "008").locator("summary")).to_contain_text("Cartes")


def test_a_code_is_found_by_its_name(page):
    unfold(page)
    value(page, "040", "b").fill("")
    page.keyboard.type("allem")
    expect(page.get_by_role("option", name="ger Allemand", exact=True)).to_be_visible()
    keys(page, ["ArrowDown", "Enter"])
    expect(value(page, "040", "b")).to_have_value("ger")


def test_a_long_note_wraps_and_grows(page):
    note = value(page, "670", "a")
    short = note.bounding_box()["height"]
    note.fill("mot " * 160)
    assert note.bounding_box()["height"] > 3 * short


def test_a_refused_save_leads_to_the_fault_and_offers_the_repair(page, genre):
    value(page, "755", "a").fill("Detective fiction")
    page.get_by_label("Retirer $2").click()
    page.locator("[data-action=save]").click()
    expect(page.locator(".refused")).to_be_focused()
    assert page.title().startswith("Erreur.")
    keys(page, ["Tab", "Enter"])
    expect(value(page, "755", "a")).to_be_focused()
    page.get_by_role("button", name="Ajouter $2").click()
    page.keyboard.type("lcgft")
    settle(page)
    save(page)
    assert stored(genre, "755") == ["755 #7 $aDetective fiction$2lcgft"]


def test_a_repair_is_shown_before_it_is_saved_and_can_be_undone(page):
    value(page, "455", "a").fill(" Polars")
    page.keyboard.press("F8")
    field(page, "455").locator("[data-action=repair]").click()
    expect(value(page, "455", "a")).to_have_value("Polars")
    expect(page.locator("#problems")).to_contain_text("Corrigé, pas encore enregistré")
    settle(page)
    page.keyboard.press("Control+z")
    expect(value(page, "455", "a")).to_have_value(" Polars")


def test_switching_language_or_labels_keeps_the_input(page):
    value(page, "455", "a").fill("Romans noirs ")
    page.get_by_role("button", name="English").click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    page.locator(".menu summary").click()
    page.get_by_role("button", name="English only").click()
    expect(field(page, "455")).not_to_contain_text("Terme")
    expect(value(page, "455", "a")).to_have_value("Romans noirs ")


def test_what_was_typed_just_before_the_tab_closed_is_in_the_draft(page, genre):
    page.keyboard.type(" québécois")
    other = page.context.new_page()
    page.on("dialog", lambda dialog: dialog.accept())
    page.close(run_before_unload=True)
    for _ in range(100):
        if not Draft.objects.exists():
            other.wait_for_timeout(100)
    other.goto(f"/records/{genre.pk}/edit/")
    expect(value(other, "155", "a")).to_have_value("Romans policiers québécois")


def test_a_save_without_a_connection_says_so_and_can_be_tried_again(page, genre):
    page.context.set_offline(True)
    value(page, "455", "a").fill("Romans noirs")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("alert")).to_contain_text("n’a pas répondu")
    page.context.set_offline(False)
    keys(page, ["End", "Backspace"], "s")
    expect(page.locator("#status")).to_contain_text("Brouillon conservé")
    expect(page.get_by_role("alert")).to_be_visible()
    save(page)
    assert stored(genre, "455") == ["455 ## $aRomans noirs"]


def test_a_save_after_the_sign_in_expired_works_once_signed_in_again(page, genre):
    Session.objects.all().delete()
    value(page, "455", "a").fill("Romans noirs")
    page.keyboard.press("Control+s")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Reconnectez-vous").click()
    opened.value.locator("[name=username]").fill("reviewer")
    opened.value.locator("[name=password]").fill(PASSWORD)
    opened.value.keyboard.press("Enter")
    expect(opened.value.locator(".menu")).to_be_visible()
    save(page)
    assert stored(genre, "455") == ["455 ## $aRomans noirs"]


def test_a_browser_sends_back_500_fields_and_awkward_text_unharmed(page, reviewer):
    awkward = [
        "010 ## $an  79021164 ",
        "150 ## $aCome\u0301dies \x98d’\x9cété 𠮷",
        "670 ## $a<b>&amp;  \u200fكوميديا$b1{dollar}",
    ]
    record = publish(reviewer, authority(*awkward, *(f"450 ## $aForme {n}$zB$xA" for n in range(500))))
    before = without_stamps(record.current.marc, record.spec)
    page.goto(f"/records/{record.pk}/edit/")
    keys(page, ["Control+Enter"], "999", ["Enter"], "x", ["Control+s"])
    expect(page.locator(".notice.success")).to_be_visible(timeout=60_000)
    record.refresh_from_db()
    assert stored(record, "999") == ["999 ## $ax"]
    assert without_stamps(record.current.marc, record.spec).fields[:-1] == before.fields
