"""Submissions of several records, and changes that reach others, through the pages."""

import pytest

from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.changes.succession import link_key
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import comment
from tests.support.linked import book, change, known, lines_of, store, term
from tests.support.pages import name_of, parse, text_of
from tests.support.records import add_line

pytestmark = pytest.mark.django_db


class Tab:
    """The main form of a page, sent as a browser would."""

    def __init__(self, client, url):
        self.client, self.url = client, url
        self.page = parse(client.get(url))

    def press(self, action=None, **typed):
        (form,) = self.page.xpath("//main//form[@method='post'][not(@hidden)]")[:1]
        values = {}
        outside = self.page.xpath("//input[@form=$id][not(ancestor::form)]", id=form.get("id", ""))
        sent = [(box.name, box.get("value")) for box in outside if box.type != "checkbox" or box.checked]
        for name, value in [*form.form_values(), *sent]:
            values.setdefault(name, []).append(value)
        response = self.client.post(self.url, values | typed | ({"action": action} if action else {}))
        self.page = parse(response) if response.content else None
        return response.status_code

    def text(self, path):
        return [text_of(element) for element in self.page.xpath(path)]


def status(change_set):
    return ChangeSet.objects.get(pk=change_set.pk).status


def editor(client, change_set, rank=0):
    return Tab(client, Tab(client, change_set.get_absolute_url()).page.xpath("//a[@data-action='revise']/@href")[rank])


def save(tab, **typed):
    """Once more if the editor has something to show first."""
    return first if (first := tab.press("save", **typed)) != 409 else tab.press("save")


@pytest.fixture
def records():
    return store(
        term("150 ## $aChats", number="a"),
        term("150 ## $aMatous", number="b"),
        book("650 #7 $aMatous$0(Test)b$2local", title="Essais"),
    )


@pytest.fixture
def merge(records, cataloguer):
    return merge_records(Merge(records[1], records[0]), user=cataloguer)


def test_the_queue_and_the_page_say_that_it_is_a_merge_and_how_many_follow(merge, reviewer, client_of):
    client = client_of(reviewer)
    assert Tab(client, "/review/").text("//tbody//*[@class='badge']") == ["Merge", "1 other record follows"]
    page = Tab(client, merge.get_absolute_url())
    assert page.text("//*[@data-reach]/p")[0] == "Merge. “Matous” is merged into “Chats”."
    assert page.text("//div[contains(@class, 'record')]//h2") == ["Chats", "Matous", "Essais"]


def test_a_link_made_while_the_reviewer_reads_is_shown_before_approval(merge, reviewer, client_of):
    page = Tab(client_of(reviewer), merge.get_absolute_url())
    (late,) = store(book("650 #7 $aMatous$2local"))
    assert (page.press("approve"), status(merge)) == (409, "submitted")
    assert page.press("approve") == 302
    assert lines_of(late, "6") == ["650 #7 $aChats$0(Test)a$2local"]


def test_approving_in_bulk_leaves_out_what_breaks_links(records, cataloguer, reviewer, client_of):
    store(book("650 #7 $aChats$2local"))
    breaking = save_changes([deletion(records[1].current)], user=cataloguer)
    rename = save_changes([change(term("150 ## $aFélins"), records[0])], user=cataloguer)
    queue = Tab(client_of(reviewer), "/review/")
    assert queue.text("//*[@data-breaks]") == ["Breaks 1 link"]
    queue.press(chosen=queue.page.xpath("//input[@name='chosen']/@value"))
    assert (status(breaking), status(rename)) == ("submitted", "published")


def test_a_merge_whose_records_all_changed_is_corrected_and_published_whole(merge, records, reviewer, client_of):
    cats, duplicate, record = records
    add_line(reviewer, duplicate, "670 ## $aLittré")
    save_changes([change(book("650 #7 $aMatous$zQuébec$2local"), record)], user=reviewer)
    tab = editor(client_of(reviewer), merge)
    assert save(tab, **{name_of(tab.page, "150", "a"): "Félins"}) == 302
    assert (status(merge), lines_of(cats, "1", "6")) == ("published", ["150 ## $aFélins", "670 ## $aLittré"])
    assert lines_of(duplicate, "682") == ["682 ## $iCette vedette a été remplacée par$aFélins$0(Test)a"]
    assert lines_of(record, "6") == ["650 #7 $aFélins$zQuébec$2local"]


def test_a_merge_whose_duplicate_is_gone_can_only_be_withdrawn(merge, records, cataloguer, reviewer, client_of):
    save_changes([deletion(records[1].current)], user=reviewer)
    page = Tab(client_of(cataloguer), merge.get_absolute_url())
    assert page.page.xpath("//button[@name='action']/@value")[-2:] == ["comment", "withdraw"]
    assert not page.page.xpath("//a[@data-action='revise']")
    assert (page.press("drop"), lines_of(records[0], "4")) == (400, [])


def test_correcting_a_successor_corrects_its_links_and_the_note(records, cataloguer, reviewer, client_of):
    _, old, record = records
    split = Split(old)
    shares = [Share("Matous (Animaux)"), Share("Matous (Persones)", [link_key(split.incoming.links[0])])]
    submission = split_record(split, shares, user=cataloguer)
    tab = editor(client_of(reviewer), submission, 1)
    assert save(tab, **{name_of(tab.page, "150", "a"): "Matous (Personnes)"}) == 302
    number = Record.objects.get(heading="Matous (Personnes)").number
    assert lines_of(record, "6") == [f"650 #7 $aMatous (Personnes)$0(Vedette){number}$2local"]
    assert known(old).marc.first("682").values("a") == ["Matous (Animaux)", "Matous (Personnes)"]


def test_correcting_a_successor_offers_no_reciprocal_that_the_split_makes(cataloguer, reviewer, client_of):
    old, other = store(
        term("150 ## $aMercure", "550 ## $aVénus", number="1"), term("150 ## $aVénus", "550 ## $aMercure")
    )
    split = Split(old)
    keys = [link_key(split.incoming.links[0]), *(entry.key for entry in split.entries)]
    submission = split_record(split, [Share("Mercure (Métal)"), Share("Mercure (Planet)", keys)], user=cataloguer)
    tab = editor(client_of(reviewer), submission, 1)
    assert tab.page.xpath("//fieldset[@data-tag='550']")
    tab.press(**{name_of(tab.page, "150", "a"): "Mercure (Planète)"})
    assert tab.page is None or "reciprocal link" not in text_of(tab.page)
    assert tab.page is None or tab.press() == 302
    assert [line.partition("$0")[0] for line in lines_of(other, "5")] == ["550 ## $aMercure (Planète)"]


def test_whoever_revises_sees_each_comment_beside_its_field(merge, cataloguer, reviewer, client_of):
    comment(merge, "Au singulier ?", user=reviewer, revision=merge.contents()[0], field="150 ## $aChats")
    tab = editor(client_of(cataloguer), merge)
    assert tab.text("//fieldset[@data-tag='150']//*[@data-comment]") == ["reviewer Au singulier ?"]
    assert len(tab.text("//*[@data-comment]")) == 1


def test_the_editor_can_leave_one_record_out_and_keep_the_old_form(records, reviewer, client_of):
    _, duplicate, record = records
    (other,) = store(book("650 #7 $aMatous$2local"))
    tab = Tab(client_of(reviewer), f"/records/{duplicate.pk}/edit/")
    assert tab.press("save", **{name_of(tab.page, "150", "a"): "Minets"}) == 409
    assert tab.press("save", left_out=[other.pk], ticked=tab.page.xpath("//input[@name='shown']/@value")) == 302
    assert [lines_of(each, "6")[0][:15] for each in (record, other)] == ["650 #7 $aMinets", "650 #7 $aMatous"]
    assert lines_of(duplicate, "4") == ["450 ## $wnne$aMatous"]
    assert not reviewer.drafts.exists()


@pytest.mark.parametrize("how", ["restore", "undo"])
def test_a_conflict_must_be_acknowledged_before_an_old_heading_comes_back(how, records, reviewer, client_of):
    cats = records[0]
    change_set = save_changes([change(term("150 ## $aFélins"), cats)], user=reviewer)
    store(term("150 ## $aChats"))
    url = f"/records/{cats.pk}/history/1/" if how == "restore" else f"/change-sets/{change_set.pk}/undo/"
    tab = Tab(client_of(reviewer), url)
    assert (tab.press(), known(cats).heading) == (409, "Félins")
    tab.page.xpath("//*[@data-conflicts]//input")[0].checked = True
    assert (tab.press(), known(cats).heading) == (302, "Chats")


def test_undoing_a_creation_shows_the_links_that_it_would_break(reviewer, client_of):
    change_set = save_changes([change(term("150 ## $aLoups"))], user=reviewer)
    tab = Tab(client_of(reviewer), f"/change-sets/{change_set.pk}/undo/")
    store(book("650 #7 $aLoups$2local"))
    assert (tab.press(), tab.text("//*[@data-breaks]//li")) == (409, ["Essais 650"])
    assert tab.press() == 302
