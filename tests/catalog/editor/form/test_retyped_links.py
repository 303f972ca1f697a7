import pytest

from catalog.records.models import Record
from fieldspecs.notation import field_line, parse_record
from tests.support.records import authority, publish

LOCAL = "555 ## $wg$aFables$0(Vedette)v0000001"
FOREIGN = "755 #7 $aTales$0http://example.org/1$1http://example.org/thing$2lcgft"


@pytest.fixture
def fables(reviewer):
    return publish(reviewer, authority("155 ## $aFables"))


@pytest.fixture
def record(reviewer, fables):
    publish(reviewer, authority("155 ## $aContes"))
    return publish(reviewer, authority("155 ## $aIsopets", LOCAL, FOREIGN))


def stored(record, tag):
    return field_line(Record.objects.get(pk=record.pk).current.marc.first(tag))


def test_the_old_number_goes_and_the_form_shows_that_before_it_saves(reviewer, editor_of, record):
    editor = editor_of(reviewer, record).type("555", "a", "Contes")
    assert editor.send("save").status_code == 409
    assert editor.subfields("555") == [("w", "g"), ("a", "Contes")]
    assert editor.send("save").status_code == 302
    assert (stored(record, "555"), stored(record, "755")) == ("555 ## $wg$aContes", FOREIGN)


def test_so_does_another_systems_number_in_the_text_view(reviewer, editor_of, record):
    editor = editor_of(reviewer, record)
    editor.send("view", what="text")
    editor.send("save", text=editor.values["text"].replace("Tales", "Legends"))
    editor.send("save")
    assert stored(record, "755") == "755 #7 $aLegends$2lcgft"


def test_a_number_that_is_put_back_stays(reviewer, editor_of, record):
    editor = editor_of(reviewer, record).type("755", "a", "Folk tales")
    before = dict(editor.values)
    editor.send("save")
    editor.values = {**before, "warned": editor.values["warned"]}
    editor.send("save")
    assert stored(record, "755") == FOREIGN.replace("Tales", "Folk tales")


def test_another_spelling_keeps_the_number(reviewer, editor_of, record):
    assert editor_of(reviewer, record).type("755", "a", "tales").send("save").status_code == 302
    assert stored(record, "755") == FOREIGN.replace("Tales", "tales")


def test_so_does_the_present_heading_of_the_same_record(reviewer, editor_of, record, fables):
    publish(reviewer, authority("155 ## $aApologues"), replacing=fables)
    editor = editor_of(reviewer, record).type("555", "a", "Apologues")
    editor.send("save")
    assert "$aApologues$0(Vedette)v0000001" in stored(record, "555")


def test_a_link_that_was_chosen_a_moment_ago_is_no_different(reviewer, editor_of, fables):
    editor = editor_of(reviewer, "/records/new/marc21-authority/genre/").type("155", "a", "Isopets")
    editor.send("link", at=editor.key("555"), what=fables.pk)
    editor.type("555", "a", "Contes").send("save")
    assert editor.subfields("555") == [("w", "g"), ("a", "Contes")]


def test_unimarc_loses_its_3(reviewer, editor_of):
    lines = ["100 ## $a20200101afrey50      ba0", "250 ## $aChats", "550 ## $3027253139$5g$aFélins", "801 #0 $aFR$bX"]
    marc = parse_record("\n".join(["LDR 00000nx##j2200000###45##", *lines]))
    editor = editor_of(reviewer, publish(reviewer, marc, format="unimarc-authority")).type("550", "a", "Animaux")
    editor.send("save")
    assert editor.subfields("550") == [("5", "g"), ("a", "Animaux")]
