import gzip
import unicodedata
from datetime import date

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from catalog.batches import staging
from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.records.models import Record
from fieldspecs import record as marc
from fieldspecs.notation import parse_record
from fieldspecs.spec import templates
from fieldspecs.stamps import with_status
from tests.support.batches import counts, file_of, lines, live, load, publish_staged, stage, stored, term
from tests.support.records import authority, forbid_field, publish

pytestmark = pytest.mark.django_db
BAD = "155 ## $aA second heading"


@pytest.fixture(params=[1, 1000], ids=["across chunks", "in one chunk"])
def _any_chunk(request, monkeypatch):
    monkeypatch.setattr(staging, "CHUNK", request.param)


def edit(user, heading, *added, new_heading=None):
    record = stored(heading)
    return publish(user, term(record.number, new_heading or heading, *added), replacing=record)


def test_a_preview_changes_nothing_and_its_counts_add_up(admin):
    load(term(1, "Same"), term(2, "Old"), term(3, "Gone"), term(4, "Edited"))
    edit(admin, "Edited", "667 ## $aOurs")
    gone = with_status(term(3, "Gone"), "d")
    batch = stage(term(1, "Same"), term(2, "New"), gone, term(4, "Theirs"), term(5, "Fresh"), term(6, "Bad", BAD))
    expected = dict.fromkeys(["created", "updated", "unchanged", "deleted", "rejected", "held"], 1)
    assert (batch.read, counts(batch)) == (6, expected)
    assert live() == ["Same", "Old", "Gone", "Edited"]
    assert counts(publish_staged(batch, admin)) == expected
    assert live() == ["Same", "New", "Edited", "Fresh"]
    assert not batch.path.exists()


def test_an_import_keeps_the_stamps_of_its_source():
    records = [term(1, "Odes", "005 19990101000000.0"), term(2, "Fables")]
    load(*records)
    assert [record.current.marc for record in Record.objects.order_by("pk")] == records


def test_unicode_form_and_the_lengths_in_the_leader_are_no_change():
    load(term(1, "Comédies"))
    assert counts(load(file_of(term(1, unicodedata.normalize("NFD", "Comédies")), to="iso2709"))) == {"unchanged": 1}


def test_a_new_005_is_a_change():
    load(term(1, "Odes", "005 19990101000000.0"))
    assert counts(load(term(1, "Odes", "005 20200101000000.0"))) == {"updated": 1}


@pytest.mark.parametrize(
    ("first", "second", "verdict"),
    [
        (["001 1", "003 XX"], ["001 1", "003 YY"], "created"),
        (["001 1", "010 ## $an##1"], ["001 2", "010 ## $an##1"], "updated"),
        (["010 ## $ash 85000001 "], ["010 ## $ash85000001"], "updated"),
        (["001 1", "016 ## $a0001A0001"], ["001 2", "016 ## $a0001A0001"], "updated"),
        (["001 1", "035 ## $a(OCoLC)7"], ["001 2", "035 ## $a(OCoLC)7"], "updated"),
        (["001 1", "035 ## $a(DLC)7"], ["001 7", "003 DLC"], "updated"),
        (["001 1", "035 ## $z(OCoLC)7"], ["001 2", "035 ## $a(OCoLC)7"], "created"),
        (["001 1", "024 7# $aQ1$2wikidata"], ["001 2", "024 7# $aQ1$2wikidata"], "created"),
        (["001 n1"], ["010 ## $an1"], "created"),
    ],
)
def test_records_match_by_their_numbers(first, second, verdict):
    load(authority("155 ## $aOld", *first))
    assert counts(load(authority("155 ## $aNew", *second))) == {verdict: 1}


def test_the_control_number_settles_what_other_numbers_leave_open():
    shared = "035 ## $a(OCoLC)7"
    assert counts(load(term(1, "A", shared), term(2, "B", shared))) == {"created": 2}
    batch = load(term(2, "B2", shared), term(3, "C", shared))
    assert counts(batch) == {"updated": 1, "held": 1}
    held = batch.items.get(verdict="held")
    assert (held.reason, [record.heading for record in held.matched_records()]) == ("ambiguous", ["A", "B2"])


@pytest.mark.usefixtures("_any_chunk")
def test_a_new_record_does_not_replace_one_that_the_file_also_gives(admin):
    shared = "035 ## $a(OCoLC)7"
    load(term(1, "A", shared))
    batch = stage(term(1, "A", shared), term(2, "B", shared))
    publish(admin, term(9, "Meanwhile"))
    assert (counts(publish_staged(batch, admin)), live()) == ({"unchanged": 1, "created": 1}, ["A", "Meanwhile", "B"])


def test_a_match_never_crosses_formats():
    load(authority("001 7", "155 ## $aOdes"))
    book = parse_record(
        f"LDR 00000nam#a2200000#i#4500\n001 7\n008 260101s2026####quc{'#' * 11}000#0#fre#d\n245 00 $aOdes."
    )
    assert counts(load(book, by_heading=True)) == {"created": 1}


def test_matching_by_heading_is_a_choice_and_keeps_to_one_kind():
    load(term(1, "Comédies"))
    again = term(2, "COMEDIES")
    assert counts(stage(again)) == {"created": 1}
    assert counts(stage(again, by_heading=True)) == {"updated": 1}
    assert counts(stage(authority("150 ## $aComédies"), by_heading=True)) == {"created": 1}


def test_a_replacement_that_has_no_number_keeps_the_stored_one():
    load(term(1, "Odes"))
    for expected in ("updated", "unchanged"):
        assert counts(load(term(None, "Odes", "667 ## $aNew"), by_heading=True)) == {expected: 1}
    assert (stored("Odes").number, lines("Odes", "667")) == ("1", ["667 ## $aNew"])


def test_the_add_policy_leaves_matched_records_alone():
    load(term(1, "Old"), term(2, "Stays"))
    batch = load(term(1, "New"), with_status(term(2, "Stays"), "d"), term(3, "Fresh"), policy="add")
    assert (counts(batch), live()) == ({"created": 1, "unchanged": 2}, ["Old", "Stays", "Fresh"])


def test_an_edit_of_protected_fields_alone_is_kept_and_holds_nothing(admin):
    load(term(1, "Odes"), term(2, "Fables"))
    edit(admin, "Odes", "990 ## $aOurs")
    edit(admin, "Fables", "990 ## $aOurs", "667 ## $aOurs too")
    update = term(1, "Odes", "680 ## $iTheirs", "990 ## $aTheirs"), term(2, "Fables", "680 ## $iTheirs")
    assert counts(stage(*update)) == {"held": 2}
    assert counts(load(*update, keep=("9XX",))) == {"updated": 1, "held": 1}
    assert lines("Odes", "680") + lines("Odes", "990") == ["680 ## $iTheirs", "990 ## $aOurs"]
    assert counts(load(*update, keep=("9XX",))) == {"unchanged": 1, "held": 1}
    assert counts(load(*update, keep=("9XX",), replace_edited=True)) == {"unchanged": 1, "updated": 1}


def test_a_record_made_or_deleted_here_is_held(admin):
    publish(admin, term(1, "Ours"))
    load(term(2, "Unwanted"))
    save_changes([deletion(stored("Unwanted").current)], user=admin)
    assert counts(load(term(1, "Theirs"), term(2, "Unwanted"))) == {"held": 2}
    assert live() == ["Ours"]


@pytest.mark.parametrize("status", "dsx")
def test_a_bare_notice_of_deletion_deletes_and_the_record_can_come_back(status):
    load(term(1, "Odes"))
    notice = marc.Record(with_status(term(1, "Odes"), status).leader, term(1, "Odes").fields[:2])
    assert counts(load(file_of(notice), format="marc21-authority")) == {"deleted": 1}
    assert (live(), stored("Odes").current.marc.leader[5]) == ([], status)
    assert counts(load(file_of(notice), format="marc21-authority")) == {"unchanged": 1}
    assert counts(load(term(1, "Odes"))) == {"created": 1}
    assert stored("Odes").version == 3


@pytest.mark.usefixtures("_any_chunk")
def test_the_last_version_in_a_file_is_loaded_and_an_earlier_one_is_held():
    batch = load(term(1, "First"), term(1, "First"), term(2, "Other"), term(1, "Last"))
    assert (counts(batch), live()) == ({"created": 2, "unchanged": 1, "held": 1}, ["Other", "Last"])
    held = batch.items.get(verdict="held")
    assert (held.number, held.reason, held.marc) == (1, "repeated", term(1, "First"))
    assert counts(load(term(1, "First"), term(2, "Other"), term(1, "Last"))) == {"held": 1, "unchanged": 2}


def files(numbers, others):
    record = st.builds(
        lambda number, heading, other, status: with_status(term(number, heading, *other), status),
        st.sampled_from(numbers),
        st.sampled_from("AB"),
        st.sampled_from([(), (BAD,), *others]),
        st.sampled_from("nnnd"),
    )
    return st.lists(record, min_size=1, max_size=5)


@pytest.mark.usefixtures("_any_chunk")
@pytest.mark.parametrize(
    ("numbers", "other", "by_heading"),
    [([None, 1, 2], "667 ## $aNote", False), ([None], "667 ## $aNote", True), ([None], "035 ## $a(OCoLC)7", False)],
)
@settings(max_examples=8, suppress_health_check=list(HealthCheck), phases=[Phase.generate])
@given(data=st.data())
def test_loading_a_file_twice_changes_nothing(numbers, other, by_heading, data):
    earlier, records = (data.draw(files(numbers, [(other,)])) for _ in range(2))
    with transaction.atomic():
        load(*earlier, by_heading=by_heading)
        load(*records, by_heading=by_heading)
        assert not load(*records, by_heading=by_heading).change_set.revisions.exists()
        transaction.set_rollback(True)


def test_a_record_with_no_number_is_known_again_even_after_an_edit(admin):
    load(term(None, "Odes"))
    publish(admin, term(None, "Odes", "667 ## $aOurs"), replacing=stored("Odes"))
    assert counts(load(term(None, "Odes"))) == {"held": 1}


def test_a_spreadsheet_loaded_again_another_day_changes_nothing(monkeypatch):
    sheet = b"155$a;455$a\nOdes;Chants\nFables;\n"
    assert counts(load(sheet)) == {"created": 2}
    monkeypatch.setattr(templates, "date", type("Later", (), {"today": lambda: date(2031, 2, 3)}))
    assert counts(load(sheet)) == {"unchanged": 2}


def test_two_previews_of_one_file_create_each_record_once(admin):
    first, second = stage(term(1, "Odes"), term(2, "Fables")), stage(term(1, "Odes"), term(2, "Tales"), term(3, "Lays"))
    publish_staged(first, admin)
    assert counts(publish_staged(second, admin)) == {"unchanged": 1, "held": 1, "created": 1}
    assert live() == ["Odes", "Fables", "Lays"]


def test_an_edit_made_after_the_preview_is_not_overwritten(admin):
    load(term(1, "Old"))
    batch = stage(term(1, "Theirs"))
    edit(admin, "Old", new_heading="Ours")
    assert (counts(publish_staged(batch, admin)), live()) == ({"held": 1}, ["Ours"])


def test_a_profile_tightened_after_the_preview_is_obeyed(admin):
    batch = stage(term(1, "Odes", "667 ## $aNote"), term(2, "Fables"))
    forbid_field("667")
    assert (counts(publish_staged(batch, admin)), live()) == ({"created": 1, "rejected": 1}, ["Fables"])


def test_an_unreadable_record_keeps_its_bytes_and_its_place():
    one, two, three = (file_of(term(n, f"Term {n}"), to="iso2709") for n in (1, 2, 3))
    damaged = two.replace(b"Term 2", b"Term \xff")
    item = load(one + damaged + three, encoding="utf-8").items.get(verdict="rejected")
    assert (item.number, item.place.number, bytes(item.raw)) == (2, len(one), damaged)
    assert live() == ["Term 1", "Term 3"]


def test_what_comes_before_the_damage_in_an_archive_is_kept():
    whole = gzip.compress(file_of(*(term(n, f"Term {n}") for n in range(1, 900)), to="iso2709"))
    batch = stage(whole[:-200])
    assert batch.report.stopped is not None
    assert 0 < counts(batch)["created"] < 899


def test_a_file_that_is_not_marc_fails_with_a_message():
    batch = stage(b"bonjour")
    assert (batch.job.status, batch.read) == ("failed", 0)
    assert batch.job.message.en != batch.job.message.fr


@pytest.mark.usefixtures("_any_chunk")
def test_a_preview_reports_conflicts_with_the_catalogue_and_within_the_file():
    load(term(1, "Comédies"), term(2, "Lays"))
    batch = stage(term(3, "Comedies"), term(4, "Odes"), term(5, "ODES"), term(6, "Lays"), term(2, "Lais"))
    flagged = {item.number for item in batch.items.all() if "headingConflict" in [p.code for p in item.problems]}
    assert flagged == {1, 2, 3}
    assert [kind.records for kind in batch.report.kinds.values() if kind.code == "headingConflict"] == [len(flagged)]


@pytest.mark.usefixtures("_any_chunk")
def test_each_side_of_a_conflict_is_flagged_wherever_the_other_is_in_the_file():
    batch = stage(
        term(1, "Lays", "455 ## $aOdes"),
        term(2, "Hymns", "455 ## $aOdes", "455 ## $aSongs"),
        term(3, "Carols", "455 ## $aSongs"),
        term(4, "Odes"),
        term(5, "HYMNS"),
    )
    tags = {item.number: [p.tag for p in item.problems if p.code == "headingConflict"] for item in batch.items.all()}
    assert tags == {1: ["455"], 2: ["155", "455"], 3: [], 4: ["155"], 5: ["155"]}
