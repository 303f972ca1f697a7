import pytest

from catalog.batches.undo import undo
from catalog.records.index.models import UsedHeading
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from catalog.site.profile import replace_profile
from tests.support.linked import store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.thesauri import ENGLISH, FRENCH, act, errors, fields, genre, live, send, whole_tree

pytestmark = pytest.mark.django_db
LIST = f"{FRENCH}translate/"


@pytest.fixture
def client(client_of, reviewer):
    return client_of(reviewer)


def left(client, address=LIST):
    return [text_of(label) for label in parse(client.get(address)).xpath("//form[@class='pair']//label")]


def translate(client, heading, text):
    return send(client, client.get(LIST), f"//form[.//label[normalize-space()='{heading}']]", text=text)


def test_a_translation_gets_a_record_and_links_both_ways(client, music, reviewer):
    store(genre("Valses", "555 ## $aMusique", under=["Danse"], number="v"))
    assert left(client) == ["Valses"]
    assert "Added" in translate(client, "Valses", "Waltzes").text
    assert fields("Waltzes", "040", "5", "7") == [
        "040 ## $aVedette$beng$cVedette$flocal",
        "555 ## $wg$aDance$0(Test)e3",
        "555 ## $aMusic$0(Test)e0",
        "755 #7 $aValses$0(Test)v$2local",
    ]
    assert fields("Valses", "7") == [f"755 #7 $aWaltzes$0(Vedette){live('Waltzes').number}$2local"]
    assert left(client) == []
    undo(ChangeSet.objects.latest("pk"), user=reviewer)
    assert (left(client), fields("Valses", "7")) == (["Valses"], [])


@pytest.mark.parametrize("stores_narrower", ["false", "true"])
@pytest.mark.parametrize("order", ["ABC", "CBA", "ACB"])
def test_the_hierarchy_is_mirrored_in_whatever_order_terms_are_translated(client, order, stores_narrower):
    replace_profile(f"store_narrower: {stores_narrower}")
    store(genre("A"), genre("B", under="A"), genre("C", under="B"))
    for name in order:
        translate(client, name, f"{name} too")
    assert whole_tree(client, ENGLISH) == ["A too", ".B too", "..C too"]
    assert all("$0" in line for line in fields("B too", "5"))
    assert len(fields("B too", "5")) == 1 + (stores_narrower == "true")


@pytest.mark.parametrize("order", ["ABC", "CBA", "ACB"])
def test_translations_that_await_review_together_find_each_other(client, client_of, cataloguer, reviewer, order):
    store(genre("A"), genre("B", under="A"), genre("C", under="B"))
    for name in order:
        translate(client_of(cataloguer), name, f"{name} too")
    *first, last = ChangeSet.objects.filter(status="submitted").order_by("pk")
    for submission in first:
        approve(submission, user=reviewer)
    assert f"{order[1]} too" in text_of(parse(client.get(last.get_absolute_url())))
    approve(last, user=reviewer)
    assert whole_tree(client, ENGLISH) == ["A too", ".B too", "..C too"]


def test_the_same_spelling_serves_both_languages(client):
    store(genre("Jazz"))
    translate(client, "Jazz", "Jazz")
    assert (left(client), left(client, f"{ENGLISH}translate/"), Record.objects.count()) == ([], [], 2)


def test_a_term_that_exists_is_linked(client):
    store(genre("Valses", number="1"), genre("Waltzes", language="eng", number="2"))
    assert "Linked" in translate(client, "Valses", "waltzes").text
    assert fields("Valses", "7") == ["755 #7 $aWaltzes$0(Test)2$2local"]
    assert fields("Waltzes", "7") == ["755 #7 $aValses$0(Test)1$2local"]


def test_a_national_vocabulary_is_linked_to_its_counterpart(client):
    store(genre("Valses", source="rvmgf"), genre("Waltzes", source="lcgft", language="eng", number="2"))
    act(client, "Valses", "translate", text="Waltzes")
    assert fields("Valses", "7") == ["755 #7 $aWaltzes$0(Test)2$2lcgft"]


def test_a_term_that_translates_another_is_linked_only_when_sent_again(client, music):
    store(genre("Bal"))
    asked = translate(client, "Bal", "Dance")
    assert "already translates “Danse”" in errors(asked)[0]
    assert "Linked" in send(client, asked, "//form").text


def test_a_mapping_and_a_link_to_nothing_are_no_translations(client):
    store(genre("Music", source="lcgft", language="eng"), genre("Valses", "755 #7 $aWaltzes$2local"))
    store(genre("Airs", "755 #7 $4BM$aMusic$2lcgft"), genre("Musique", "755 #7 $aMusic$2lcgft"))
    assert left(client) == ["Airs", "Valses"]
    translate(client, "Valses", "Waltzes")
    assert (left(client), len(fields("Valses", "7"))) == (["Airs"], 1)


def test_a_submitted_translation_is_marked_and_published_whole(client_of, cataloguer, reviewer):
    store(genre("Valses"))
    client, page = client_of(cataloguer), client_of(cataloguer).get(LIST)
    assert "Awaits review" in translate(client, "Valses", "Waltzes").text
    assert "Awaits review" in client.get(LIST).text
    assert "already awaits review" in errors(send(client, page, "//form[@class='pair']", text="Waltz"))[0]
    approve(ChangeSet.objects.latest("pk"), user=reviewer)
    assert "$aWaltzes$0" in fields("Valses", "7")[0]


def test_unimarc_keeps_the_translation_in_the_same_record(client):
    store(unimarc("250 ## $aChats", entity="j"))
    act(client, "Chats", "translate", text="Cats")
    assert (fields("Chats", "7"), Record.objects.count()) == (["750 ## $8engeng$aCats"], 1)
    assert "already translated" in errors(act(client, "Chats", "translate", text="Felines"))[0]


def test_the_records_page_has_the_action_until_it_is_done(client):
    (record,) = store(genre("Valses"))
    (address,) = parse(client.get(record.get_absolute_url())).xpath("//a[contains(@href, 'translate')]/@href")
    assert send(client, client.get(address), text="Waltzes").url == record.get_absolute_url()
    assert address not in client.get(record.get_absolute_url()).text


def test_a_name_and_a_term_with_no_language_are_refused(client):
    store(term("100 1# $aDavis, Miles"), genre("Odes", source="aucun", language=""))
    assert "A name" in errors(act(client, "Davis, Miles", "translate", text="X"))[0]
    assert "states no language" in errors(act(client, "Odes", "translate", text="X"))[0]


def test_a_variant_leads_to_its_term_and_the_row_keeps_its_context(client, music):
    store(genre("Valses", under=["Danse"]), genre("Waltzes", "455 ## $aValses (Music)", language="eng"))
    row = parse(translate(client, "Valses", "Valses (Music)"))
    assert "variant of “Waltzes”" in row.xpath("string(//*[@data-variant-of])")
    assert row.xpath("string(//*[contains(@class, 'above')])") == "Danse"


def test_a_submission_shows_beside_the_term_to_staff_alone(client_of, cataloguer, music, settings):
    settings.PUBLIC, client = True, client_of(cataloguer)
    act(client, "Danse", "move", {"to": "Musique"})
    for address, count in ((FRENCH, 1), (f"/catalogue{FRENCH}", 0)):
        assert len(parse(client.get(address, {"term": music["Danse"]})).xpath("//*[@data-pending]")) == count
    assert "data-pending" not in client.get(FRENCH, {"term": music["Bebop"]}).text


@pytest.mark.parametrize(
    ("stated", "shown"),
    [("(dpeloe)ger", "German"), ("(bcp47)de-AT", "German (de-AT)"), ("(bcp47)yue", "yue")],
)
def test_an_equivalent_in_a_third_language_names_it(client, stated, shown):
    store(genre("Valses", f"755 #4 $aWalzer$7{stated}"))
    page = parse(client.get(FRENCH, {"term": live("Valses").pk}))
    assert page.xpath("//li[bdi='Walzer']/span/text()") == [shown]


def test_the_count_drops_with_each_translation(client):
    store(genre("Valses"), genre("Tangos"), genre("Polkas"))
    assert len(parse(client.get(LIST)).xpath("//*[@id='left']")) == 1
    (count,) = parse(translate(client, "Valses", "Waltzes")).xpath("//*[@id='left'][@hx-swap-oob]")
    assert text_of(count) == "2 terms lack an equivalent."


def test_a_new_term_that_breaks_a_house_rule_is_completed_in_the_editor(client):
    store(genre("Valses"))
    replace_profile("formats: {marc21-authority: {fields: {'670': {required: true}}}}")
    (address,) = parse(translate(client, "Valses", "Waltzes")).xpath("//a[contains(., 'in the editor')]/@href")
    editor = parse(client.get(address))
    typed = {tag: editor.xpath(f"//fieldset[@data-tag='{tag}']//*[@data-code='a']") for tag in ("155", "755")}
    assert {tag: found[0].value for tag, found in typed.items()} == {"155": "Waltzes", "755": "Valses"}


def test_a_label_in_a_third_language_is_no_heading_to_decide(client):
    store(genre("Valses", "755 #7 $aWalzer$7(dpeloe)ger$2local"), term("150 ## $aChats", source=None, language=""))
    assert UsedHeading.objects.get(text="Walzer").status == "outside"
