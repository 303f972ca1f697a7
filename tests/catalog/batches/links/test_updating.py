import json
from io import StringIO

import pytest
from django.core.management import call_command

from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Rule
from catalog.batches.imports import held
from catalog.batches.links import updating
from catalog.batches.links.preview import link_counts, waiting_headings
from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.changes.actions import save_changes
from catalog.jobs import queue
from catalog.records.models import Record
from fieldspecs.notation import parse_field
from tests.support.batches import counts, file_of, fresh, load, publish_staged, stage, work
from tests.support.corpus import shared_path
from tests.support.linked import book, change, known, lines_of, term

pytestmark = pytest.mark.django_db


def numbered(number):
    return Record.objects.get(number=number)


def subjects(number="b"):
    return lines_of(numbered(number), "6")


def topic(number, heading, *lines):
    return term(f"150 ## $a{heading}", *lines, number=number)


def about(*headings, number="b"):
    return book(f"001 {number}", "003 Test", *(f"650 #7 $a{heading}$2local" for heading in headings))


def retired(record, status):
    return type(record)(record.leader[:5] + status + record.leader[6:], record.fields)


def annotate(record, user):
    save_changes([change(known(record).marc.with_field(parse_field("500 ## $aA note.")), record)], user=user)


def test_the_monthly_update_is_followed_by_number_and_by_text_and_undone(admin):
    load(shared_path("cases/links/catalogue.mrk").read_bytes())
    before = {number: lines_of(numbered(number), "5", "6", "7") for number in ("b1", "b2", "b3", "sh6")}
    batch = stage(shared_path("cases/links/update.mrk").read_bytes(), user=admin)
    assert link_counts(batch) == {"following": 3, "links": 3, "doubtful": 0}
    waiting = [("Nurses and nursing", 2), ("Obsolete topic", 2)]
    assert [(record.heading, count) for record, count in waiting_headings(batch)] == waiting
    batch = publish_staged(batch, admin)
    assert subjects("b1") == [
        "600 10 $aHarbin, Cass,$d1931-2024.$0(DLC)n1",
        "650 #0 $aNoncitizens$zCanada.$0(DLC)sh2",
        "650 #0 $aNurses and nursing.$0(DLC)sh3",
        "650 #0 $aCooking.$0(DLC)sh41",
        "650 #0 $aObsolete topic.$0(DLC)sh5",
    ]
    assert subjects("b2") == [
        "600 10 $aHarbin, Cass,$d1931-2024.$0(DLC)n1",
        "650 #0 $aNoncitizens$zCanada.",
        "650 #0 $aNurses and nursing.",
        "650 #0 $aCooking.$0(DLC)sh41",
        "650 #0 $aObsolete topic.",
    ]
    assert lines_of(numbered("sh6"), "5") == ["550 ## $wg$aNoncitizens$0(DLC)sh2"]
    assert (link_counts(batch), numbered("b3").version) == ({"following": 3}, 1)
    assert [(record.heading, count) for record, count in waiting_headings(batch)] == waiting
    undo(batch.change_set, user=admin)
    assert {number: lines_of(numbered(number), "5", "6", "7") for number in before} == before
    assert batch.change_set.followers.get().is_undone


@pytest.mark.parametrize(
    ("flags", "updated", "heading"),
    [([], 1, "Félins$0(Test)1"), (["--dry-run"], 1, "Chats"), (["--no-link-updates"], None, "Chats")],
)
def test_the_command_counts_the_records_that_follow(tmp_path, flags, updated, heading):
    load(topic("1", "Chats"), about("Chats"))
    (path := tmp_path / "update.xml").write_bytes(file_of(topic("1", "Félins")))
    call_command("import_records", path, "--json", *flags, stdout=(out := StringIO()), stderr=StringIO())
    assert json.loads(out.getvalue()).get("links_updated") == updated
    assert subjects() == [f"650 #7 $a{heading}$2local"]


def test_a_record_that_the_file_brings_stays_as_given_even_unchanged(admin):
    load(topic("1", "Chats"), about("Chats", number="same"), about("Chats", number="other"))
    others = about("Chats", number="same"), about("Chats", "Art", number="other"), about("Chats", number="new")
    batch = stage(topic("1", "Félins"), *others, user=admin)
    assert link_counts(batch)["following"] == link_counts(publish_staged(batch, admin))["following"] == 0
    assert {subjects(number)[0] for number in ("same", "other", "new")} == {"650 #7 $aChats$2local"}


@pytest.mark.parametrize("by_hand", [False, True])
def test_a_link_update_is_no_hand_edit_and_hides_none(admin, by_hand):
    load(topic("1", "Chats"), about("Chats"), about("Chats", number="edited"))
    annotate(numbered("edited"), admin)
    if by_hand:
        save_changes([change(topic("1", "Félins"), numbered("1"))], user=admin)
    else:
        load(topic("1", "Félins"))
    assert subjects() == subjects("edited") == ["650 #7 $aFélins$0(Test)1$2local"]
    outcomes = load(about("Art"), about("Art", number="edited")).items.order_by("number")
    assert [(item.verdict, item.reason) for item in outcomes] == [("updated", ""), ("held", "edited")]
    assert subjects() == ["650 #7 $aArt$2local"]


def test_headings_that_swap_or_pass_to_a_new_record_keep_their_own_links(monkeypatch):
    monkeypatch.setattr(updating, "AT_ONCE", 1)
    load(topic("1", "A"), topic("2", "B"), topic("3", "C"), about("A$zX", "B$zY"), about("C$zZ", number="c"))
    load(topic("1", "B"), topic("2", "A"), topic("3", "D"), topic("4", "C"))
    assert subjects() + subjects("c") == [f"650 #7 $a{text}$2local" for text in ("B$zX", "A$zY", "D$zZ")]


def test_a_name_and_its_work_that_both_change_leave_the_title_whole():
    def file(name, title):
        return term(f"100 1# $a{name}", number="n"), term(f"100 1# $a{name}.$t{title}", number="w")

    load(*file("Roy, Zoé,$d1950-2000", "Odes"), book("001 b", "700 12 $aRoy, Zoé,$d1950-2000.$tOdes."))
    load(*file("Roy, Zoé", "Chants"))
    assert lines_of(numbered("b"), "7") == ["700 12 $aRoy, Zoé.$tChants.$0(Test)w"]


@pytest.mark.parametrize(
    ("status", "note", "heirs", "result"),
    [
        ("d", [], [["035 ## $z(Test)1"]], "Heir 0$0(Test)h0"),
        ("x", [], [["450 ## $aChats"]], "Heir 0$0(Test)h0"),
        ("x", ["682 ## $aHeir 0"], [[]], "Heir 0$0(Test)h0"),
        ("d", [], [["450 ## $aChats"]], "Chats"),
        ("d", [], [["035 ## $z(Test)1"]] * 2, "Chats"),
        ("s", ["682 ## $aHeir 0"], [[]], "Chats"),
    ],
)
def test_a_replacement_is_followed_and_a_split_or_a_deletion_never_guessed(admin, status, note, heirs, result):
    load(topic("1", "Chats"), about("Chats"))
    new = [topic(f"h{rank}", f"Heir {rank}", *lines) for rank, lines in enumerate(heirs)]
    batch = stage(retired(topic("1", "Chats", *note), status), *new, user=admin)
    assert link_counts(batch)["following"] == (result != "Chats")
    publish_staged(batch, admin)
    assert subjects() == [f"650 #7 $a{result}$2local"]


def test_a_replacement_in_another_vocabulary_is_not_followed():
    load(topic("1", "Chats"), about("Chats"))
    load(retired(topic("1", "Chats", "682 ## $aCats$0(Test)2"), "x"), term("150 ## $aCats", number="2", source="gnd"))
    assert subjects() == ["650 #7 $aChats$2local"]


def test_what_happens_after_the_preview_is_taken_into_account(admin):
    load(topic("1", "Chats"), topic("2", "Chiens"), about("Chats", "Chiens"))
    batch = stage(topic("1", "Félins"), topic("2", "Canidés"), user=admin)
    load(about("Chats", number="late"), topic("2", "Chiens", "680 ## $iOvertaken"))
    annotate(numbered("b"), admin)
    publish_staged(batch, admin)
    assert subjects("late") == ["650 #7 $aFélins$0(Test)1$2local"]
    assert lines_of(numbered("b"), "5", "6") == ["500 ## $aA note.", *subjects("late"), "650 #7 $aChiens$2local"]


def test_a_record_saved_while_its_update_is_under_way_gets_both(admin, monkeypatch):
    load(topic("1", "Chats"), about("Chats"))
    followed = updating.followed

    def overtaken(*arguments):
        if numbered("b").version == 1:
            annotate(numbered("b"), admin)
        return followed(*arguments)

    monkeypatch.setattr(updating, "followed", overtaken)
    batch = load(topic("1", "Félins"))
    assert lines_of(numbered("b"), "5", "6") == ["500 ## $aA note.", "650 #7 $aFélins$0(Test)1$2local"]
    assert counts(batch.change_set.followers.get()) == {"updated": 1}


def test_a_job_that_is_stopped_among_the_links_goes_on_and_takes_none_twice(admin, monkeypatch):
    monkeypatch.setattr(updating, "AT_ONCE", 1)
    load(topic("1", "A"), topic("2", "B"), *(about("A$zX", number=f"b{rank}") for rank in range(3)))
    batch = stage(topic("1", "B"), topic("2", "A"), user=admin)
    Batch.objects.filter(pk=batch.pk).update(phase="publishing")
    job = queue.enqueue(queue.registered_function("publish_batch"), user=admin, batch_id=batch.pk)
    while job.status != "done":
        queue.resume(job)
        queue.claim(job)
        versions = Record.objects.filter(version=2).count()
        queue.execute(job, lambda job, n=versions: Record.objects.filter(version=2).count() > n and queue.cancel(job))
    assert [subjects(f"b{rank}") for rank in range(3)] == [["650 #7 $aB$zX$2local"]] * 3


def test_an_undo_takes_back_links_that_were_annotated_or_made_since_and_no_older_one(admin):
    load(topic("1", "Chats"), about("Chats"), about("Félins", number="early"))
    batch = load(topic("1", "Félins"))
    annotate(numbered("b"), admin)
    load(about("Félins$zX", number="late"))
    undoing = undo(batch.change_set, user=admin)
    assert lines_of(numbered("b"), "5", "6") == ["500 ## $aA note.", "650 #7 $aChats$2local"]
    assert (subjects("late"), subjects("early")) == (["650 #7 $aChats$zX$2local"], ["650 #7 $aFélins$2local"])
    undo(undoing, user=admin)
    assert subjects() + subjects("late") == ["650 #7 $aFélins$0(Test)1$2local", "650 #7 $aFélins$zX$2local"]


def test_a_batch_edit_reaches_the_links_of_the_records_that_it_edits_too(admin):
    load(topic("1", "Vieux chats"), topic("2", "Vieux chiens", "550 ## $aVieux chats"), about("Vieux chiens"))
    batch = start_edit("", Rule(action="replace", tag="150", find="Vieux", value="Jeunes"), user=admin, reason="Age")
    work()
    assert link_counts(fresh(batch))["following"] == 2
    publish_staged(batch, admin)
    assert lines_of(numbered("2"), "1", "5") == ["150 ## $aJeunes chiens", "550 ## $aJeunes chats$0(Test)1"]
    assert subjects() == ["650 #7 $aJeunes chiens$0(Test)2$2local"]
    assert counts(undo(batch.change_set, user=admin)) == {"updated": 3, "unchanged": 1}
    assert lines_of(numbered("2"), "1", "5") == ["150 ## $aVieux chiens", "550 ## $aVieux chats"]


@pytest.mark.parametrize("is_published", [False, True])
def test_a_held_record_that_is_loaded_is_followed(admin, is_published):
    load(topic("1", "Chats"), about("Chats"))
    save_changes([change(topic("1", "Chats", "680 ## $iEdited"), numbered("1"))], user=admin)
    batch = stage(topic("1", "Félins"), user=admin, publish=is_published)
    held.decide(batch.items.get(), held.Choice.REPLACE, numbered("1").current, user=admin)
    work()
    assert link_counts(fresh(batch))["following"] == 1
    if not is_published:
        publish_staged(batch, admin)
    assert subjects() == ["650 #7 $aFélins$0(Test)1$2local"]
    undo(batch.change_set, user=admin)
    assert subjects() == ["650 #7 $aChats$2local"]
