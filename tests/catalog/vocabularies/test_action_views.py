import pytest

from catalog.batches.undo import undo
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from catalog.site.profile import replace_profile
from tests.support.linked import book, lines_of, store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.records import add_line
from tests.support.thesauri import ENGLISH, FRENCH, act, errors, fields, genre, live, send, whole_tree

pytestmark = pytest.mark.django_db
MOVE = {"from": "Musique", "to": "Danse"}


@pytest.fixture
def client(client_of, reviewer):
    return client_of(reviewer)


def latest():
    return ChangeSet.objects.latest("pk")


def test_a_narrower_term_is_a_valid_record_of_the_same_vocabulary(client, music):
    response = act(client, "Danse", "narrower", text="  Valses  -- Autriche ")
    new = live("Valses-Autriche")
    assert response.url == f"{FRENCH}?term={new.pk}&under={music['Danse']}"
    assert lines_of(new, "04", "1", "5") == [
        "040 ## $aVedette$bfre$cVedette$flocal",
        "155 ## $aValses$xAutriche",
        "555 ## $wg$aDanse$0(Test)f3",
    ]
    assert latest().reason == "Add “Valses-Autriche” under “Danse”"


def test_a_narrower_term_in_unimarc_and_in_a_demographic_group(client):
    store(unimarc("152 ## $brameau", "250 ## $aChats", entity="j", number="7"))
    store(term("072 #7 $aocc$2lcdgt", "150 ## $aArtistes"))
    act(client, "Chats", "narrower", text="Siamois")
    act(client, "Artistes", "narrower", text="Peintres")
    assert fields("Siamois", "152", "2", "5") == ["152 ## $brameau", "250 ## $aSiamois", "550 ## $5g$37$aChats"]
    assert fields("Peintres", "072") == ["072 #7 $aocc$2lcdgt"]


@pytest.mark.parametrize(("text", "said"), [(" ", "Type a term"), ("A$xB", "subfield codes"), ("A--", "Type a term")])
def test_what_is_no_term_is_refused_and_kept(client, music, text, said):
    response = act(client, "Danse", "narrower", text=text)
    assert said in errors(response)[0]
    assert parse(response).xpath("//input[@name='text']/@value") == [text]


def test_a_conflict_must_be_acknowledged_and_a_double_click_saves_once(client, music):
    asked = act(client, "Danse", "narrower", text="bebop")
    assert (asked.status_code, send(client, asked).status_code) == (409, 409)
    marks = parse(asked).xpath("//input[@name='reach']/@value")
    assert [send(client, asked, reach=marks).status_code for _ in range(2)] == [302, 302]
    assert Record.objects.filter(heading="bebop").count() == 1


def test_a_renaming_shows_the_links_that_follow_and_keeps_the_old_form(client, music):
    (used,) = store(book("655 #7 $aJazz (fr)$2local"))
    asked = act(client, "Jazz (fr)", "rename", part0="Jazz")
    assert "3 other records follow" in text_of(parse(asked))
    assert not errors(asked)
    assert send(client, asked).status_code == 302
    assert fields("Jazz", "4") == ["455 ## $wnne$aJazz (fr)"]
    assert lines_of(used, "655") == ["655 #7 $aJazz$0(Test)f1$2local"]
    assert whole_tree(client, FRENCH) == ["Danse", "Musique", ".Jazz", "..Bebop"]


def test_a_move_takes_the_branch_in_both_trees_and_is_undone_as_one(client, music, reviewer):
    before = [whole_tree(client, tree) for tree in (FRENCH, ENGLISH)]
    act(client, "Jazz (fr)", "move", MOVE)
    assert whole_tree(client, FRENCH) == ["Danse", ".Jazz (fr)", "..Bebop", "Musique"]
    assert whole_tree(client, ENGLISH) == ["Dance", ".Jazz (en)", "..Bop", "Music"]
    undo(latest(), user=reviewer)
    assert [whole_tree(client, tree) for tree in (FRENCH, ENGLISH)] == before


def test_the_other_tree_stays_if_the_offer_is_declined_or_the_parent_untranslated(client, music):
    store(genre("Arts"))
    act(client, "Jazz (fr)", "move", MOVE, mirror=None)
    act(client, "Bebop", "move", {"from": "Jazz (fr)", "to": "Arts"})
    assert whole_tree(client, FRENCH) == ["Arts", ".Bebop", "Danse", ".Jazz (fr)", "Musique"]
    assert whole_tree(client, ENGLISH) == ["Dance", "Music", ".Jazz (en)", "..Bop"]


def test_a_second_parent_is_added_and_a_parent_removed(client, music):
    act(client, "Bebop", "move", {"to": "Danse"})
    assert fields("Bop", "5") == ["555 ## $wg$aJazz (en)", "555 ## $wg$aDance$0(Test)e3"]
    act(client, "Jazz (fr)", "move", {"from": "Musique", "to": ""})
    assert whole_tree(client, FRENCH) == ["Danse", ".Bebop", "Jazz (fr)", ".Bebop", "Musique"]


@pytest.mark.parametrize("under", [[], ["A"]])
def test_a_move_keeps_the_stored_narrower_links_true(client, under):
    replace_profile("store_narrower: true")
    store(genre("A", "555 ## $wh$aC", number="1"), genre("B", number="2"), genre("C", under=under, number="3"))
    act(client, "C", "move", {"from": "A", "to": "B"})
    assert [fields(name, "5") for name in "ABC"] == [[], ["555 ## $wh$aC$0(Test)3"], ["555 ## $wg$aB$0(Test)2"]]


@pytest.mark.parametrize(
    ("moved", "to", "said"),
    [
        ("Musique", "Bebop", "loop"),
        ("Musique", "Musique", "other than"),
        ("Bebop", "Jazz (fr)", "already under"),
        ("Bebop", "Dance", "same vocabulary"),
    ],
)
def test_a_wrong_move_is_refused_before_and_when_it_is_sent(client, music, moved, to, said):
    page = client.get(f"/records/{music[moved]}/tree/move/", {"to": music[to]})
    assert said in errors(page)[0]
    assert send(client, page).status_code == 422


def test_a_term_that_changed_meanwhile_is_shown_again(client, music, admin):
    page = client.get(f"/records/{music['Bebop']}/tree/move/", {"to": music["Danse"]})
    add_line(admin, live("Bebop"), "680 ## $iNote")
    again = send(client, page)
    assert (again.status_code, send(client, again).status_code) == (409, 302)
    assert len(fields("Bebop", "5", "680")) == 3


def test_a_cataloguers_move_awaits_review(client, client_of, cataloguer, reviewer, music):
    act(client_of(cataloguer), "Jazz (fr)", "move", MOVE)
    assert whole_tree(client, ENGLISH)[:2] == ["Dance", "Music"]
    approve(latest(), user=reviewer)
    assert whole_tree(client, ENGLISH)[:2] == ["Dance", ".Jazz (en)"]


def test_deprecating_hands_over_labels_children_and_uses_in_both_languages(client, music, reviewer):
    (used,) = store(book("655 #7 $aJazz (fr)$2local"))
    before = whole_tree(client, ENGLISH)
    assert act(client, "Jazz (fr)", "deprecate", {"to": "Danse"}).status_code == 302
    assert whole_tree(client, FRENCH) == ["Danse", ".Bebop", "Musique"]
    assert whole_tree(client, ENGLISH) == ["Dance", ".Bop", "Music"]
    assert fields("Danse", "4", "5", "7") == ["455 ## $wnne$aJazz (fr)", "755 #7 $aDance$0(Test)e3$2local"]
    assert lines_of(used, "655") == ["655 #7 $aDanse$0(Test)f3$2local"]
    undo(latest(), user=reviewer)
    assert whole_tree(client, ENGLISH) == before


def test_a_narrower_term_that_succeeds_takes_the_place_of_the_old_one(client, music):
    act(client, "Jazz (fr)", "deprecate", {"to": "Bebop"})
    assert whole_tree(client, FRENCH) == ["Danse", "Musique", ".Bebop"]
    assert whole_tree(client, ENGLISH) == ["Dance", "Music", ".Bop"]


def test_the_second_term_is_searched_for_in_the_same_vocabulary(read, music):
    page = read(f"/records/{music['Bebop']}/tree/move/", q="jazz", part="found")
    assert [text_of(button) for button in page.xpath("//button")] == ["Jazz (fr)"]
