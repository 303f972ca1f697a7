"""The editor on a small laptop, in French with both labels: what fits, what folds, and what can be changed in place."""

from statistics import median

import pytest
from playwright.sync_api import expect

from catalog.records.models import Record
from catalog.site.profile import replace_profile
from fieldspecs.files.reading import read_records
from tests.browser.accessibility import barriers
from tests.browser.editing import field, keys, settle, stored, subfields, tags, value
from tests.support.corpus import shared_path
from tests.support.records import authority, publish

pytestmark = pytest.mark.exhaustive

LAPTOP = {"width": 1366, "height": 768}
CUT_VALUES = """() => [...document.querySelectorAll("[data-code]")]
  .filter(box => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1)
  .map(box => box.value)"""


@pytest.fixture
def person(reviewer):
    lines = """
        008 260101nn#acannaabn###########a#aaa#####d
        024 7# $a0000000120999104$2isni
        046 ## $f1931$g2024$2edtf
        100 1# $aLévesque, Zoé,$d1931-2024
        370 ## $aRimouski (Québec)$bMontréal (Québec)
        374 ## $aRomancières$aTraductrices$2rvm
        400 1# $wnne$aLévesque, Zoé,$d1931-
        670 ## $aLe sel des battures, 1968 :$bpage de titre (Zoé Lévesque) ; couverture (née à Rimouski en 1931)
        700 17 $aLevesque, Zoe,$d1931-2024$2naf
    """
    return publish(reviewer, authority(lines))


@pytest.fixture
def page(page_of, reviewer, person):
    page = page_of(reviewer, "fr", viewport=LAPTOP)
    page.goto(f"/records/{person.pk}/edit/")
    expect(value(page, "100", "a")).to_be_focused()
    return page


def save(page):
    keys(page, ["Control+s"])
    expect(page.locator(".notice.success")).to_be_visible()


def test_real_names_start_within_250_px_and_their_median_ends_within_720(page_of, reviewer):
    """One name in five, which includes the one with the most warnings above its heading."""
    with shared_path("corpus/marc21-authority/lc-names-100.mrc").open("rb") as file:
        records = [publish(reviewer, reading.record) for reading in list(read_records(file))[::5]]
    page = page_of(reviewer, "fr", viewport=LAPTOP)
    starts, ends = [], []
    for record in records:
        # The panel's answer may bring messages, which take room.
        with page.expect_response(lambda response: response.request.method == "POST"):
            page.goto(f"/records/{record.pk}/edit/")
        expect(page.locator(".htmx-request")).to_have_count(0)
        heading = page.locator("[data-role=heading].active").bounding_box()
        rows, scrolled = page.locator("#fields").bounding_box(), page.evaluate("scrollY")
        starts.append(scrolled + heading["y"])
        ends.append(scrolled + rows["y"] + rows["height"])
        assert page.evaluate(CUT_VALUES) == []
    assert max(starts) <= 250
    assert median(ends) <= 720


@pytest.mark.parametrize("width", [1366, 683, 320])
def test_no_value_is_cut_and_no_barrier_appears_at_any_zoom(page, width):
    page.set_viewport_size({"width": width, "height": 768})
    value(page, "700", "a").fill("Un nom très long, " * 12)
    value(page, "370", "a").fill("x" * 300)
    keys(page, ["Shift+F3"])
    assert page.evaluate(CUT_VALUES) == []
    assert barriers(page) == []


def test_a_label_that_is_cut_is_whole_under_the_pointer_and_in_the_panel(page):
    whole = "Type de vedette de nom de personne"
    label = field(page, "100").locator(".indicator .label")
    label.click()
    expect(label).to_have_attribute("title", f"{whole}\nType of personal name entry element")
    expect(page.locator("#help")).to_contain_text(whole)


def test_the_control_data_is_one_line_that_opens_by_key_and_can_stay_open(page):
    expect(page.locator("#control-summary")).to_contain_text("046 1931, 2024")
    expect(field(page, "046")).to_be_hidden()
    keys(page, ["Shift+F3"])
    value(page, "046", "g").fill("2025")
    keys(page, ["Shift+F3"])
    expect(value(page, "100", "a")).to_be_focused()
    expect(page.locator("#control-summary")).to_contain_text("046 1931, 2025")
    page.get_by_text("Données de contrôle", exact=True).click()
    page.get_by_label("Toujours ouvertes").check()
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(field(page, "046")).to_be_visible()


def test_the_control_data_opens_on_a_problem_and_the_message_goes_once_it_is_corrected(page):
    keys(page, ["Shift+F3"])
    value(page, "046", "f").fill("")
    keys(page, ["Shift+F3", "Control+s"])
    expect(field(page, "046").locator("[data-problem=emptySubfield]")).to_be_visible()
    settle(page)
    value(page, "370", "a").fill("")
    value(page, "046", "f").fill("1931")
    expect(page.locator("#problems h2")).to_have_text("1 avertissement")
    expect(page.locator("[data-problem=emptySubfield], [aria-invalid=true], .invalid, .refused")).to_have_count(0)
    assert not page.title().startswith("Erreur")


def test_a_tag_and_a_code_are_changed_from_a_list_and_the_change_can_be_undone(page, person):
    before = tags(page)
    field(page, "700").get_by_label("Changer l’étiquette").click()
    page.get_by_role("option", name="400").click()
    expect(value(page, "400", "a", 1)).to_be_focused()
    assert tags(page)[-3:] == ["400", "400", "670"]
    keys(page, ["Control+z"])
    assert tags(page) == before

    value(page, "370", "b").focus()
    keys(page, ["Control+Shift+d"])
    expect(page.get_by_role("option", name="Lieu de naissance")).to_be_disabled()
    keys(page, "e", ["Enter"], ", Canada", ["Control+Shift+d", "Escape"])
    expect(value(page, "370", "e")).to_be_focused()
    value(page, "374", "a").focus()
    keys(page, ["Control+Shift+Enter"], "372", ["Enter"])
    expect(value(page, "372", "a")).to_be_focused()
    save(page)
    assert stored(person, "370", "372") == [
        "370 ## $aRimouski (Québec)$eMontréal (Québec), Canada",
        "372 ## $aRomancières$aTraductrices$2rvm",
    ]


def test_a_subfield_is_repeated_by_its_own_button(page):
    field(page, "374").get_by_label("Ajouter une autre sous-zone $a").first.click()
    keys(page, "Poètes")
    settle(page)
    assert subfields(page, "374") == "$aRomancières$aPoètes$aTraductrices$2rvm"


def test_a_field_found_by_the_name_of_a_subfield_comes_with_it(page):
    keys(page, ["Control+Enter"], "lieu de décès", ["Enter"], "Québec")
    expect(value(page, "370", "b", 1)).to_have_value("Québec")


def test_a_notice_outlasts_the_keeping_of_the_draft(page):
    value(page, "370", "b").focus()
    keys(page, ["Alt+Delete"])
    expect(page.locator("#status")).to_contain_text("Brouillon conservé")
    expect(page.locator("#notice")).to_contain_text("Ctrl+Z")


def test_enter_in_a_code_list_takes_what_the_list_shows_first_and_nothing_else_takes_a_part_of_the_name(page):
    replace_profile("language: fre")
    page.goto("/records/new/marc21-bibliographic/book/")
    value(page, "245", "a").fill("Un titre")
    keys(page, ["Shift+F3"])
    field(page, "008").locator("summary").click()
    language = field(page, "008").locator("[data-position='35-37']")
    for typed, key, wanted in [("allemand", "Enter", "ger"), ("anglais", "Tab", "ger"), ("anglais", "Enter", "eng")]:
        language.select_text()
        keys(page, typed, [key])
        settle(page)
        expect(language).to_have_value(wanted)
    value(page, "040", "b").select_text()
    keys(page, "anglais", ["Enter"])
    expect(value(page, "040", "b")).to_have_value("eng")
    settle(page)
    save(page)
    assert Record.objects.latest("pk").current.marc.control("008")[35:38] == "eng"
