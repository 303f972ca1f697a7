"""What becomes of the records that an import finds errors in."""

import json
from collections import Counter
from contextlib import suppress
from io import StringIO

import pytest
from django.core.management import call_command

from catalog.batches.exports.writing import everything, export
from catalog.batches.imports import retrying
from catalog.batches.undo import undo
from catalog.library import marks
from catalog.records.kept_errors import to_correct
from catalog.records.models import Record
from catalog.site.profile import profile_text, replace_profile
from fieldspecs.files.writing import OUTPUTS
from tests.support.batches import counts, file_of, fresh, live, load, publish_staged, stage, stored, term, work
from tests.support.corpus import shared_path
from tests.support.pages import parse, text_of
from tests.support.records import publish

REPAIRABLE, WRONG = "667 1# $aNote", "667 ## $aOne$aTwo"


@pytest.fixture
def client(admin, client_of):
    return client_of(admin)


def offered(client, batch):
    return list(map(text_of, parse(client.get(batch.get_absolute_url())).xpath("//*[@class='card rejects']//button")))


def press(client, batch, label):
    page = parse(client.get(batch.get_absolute_url()))
    [button] = page.xpath(f"//*[@class='card rejects']//button[normalize-space()='{label}']")
    client.post(f"/batches/{batch.pk}/act/", {button.get("name"): button.get("value")})
    work()


def marked():
    return [record.heading for record in to_correct()]


@pytest.mark.parametrize("is_published", [False, True])
def test_rejects_are_repaired_or_loaded_before_or_after_publishing_and_undone_with_their_import(
    client, admin, is_published
):
    records = term(1, "Fine"), term(2, "Slip", REPAIRABLE), term(3, "Wrong", WRONG), term(4, "A*B")
    batch = stage(file_of(*records, to="json").replace(b"*", b"\\u001f"), publish=is_published)
    assert offered(client, batch)[:2] == ["Repair 1 record", "Load them as they are"]
    press(client, batch, "Repair 1 record")
    assert counts(batch) == {"created": 2, "rejected": 2}
    press(client, batch, "Load them as they are")
    assert (counts(batch), fresh(batch).with_errors().count()) == ({"created": 3, "rejected": 1}, 1)
    if not is_published:
        publish_staged(batch, admin)
    assert (live(), marked(), offered(client, batch), profile_text()) == (["Fine", "Slip", "Wrong"], ["Wrong"], [], "")
    assert stored("Wrong").current.marc.fields == records[2].fields
    undo(fresh(batch).change_set, user=admin)
    assert (live(), marked()) == ([], [])


def test_a_preview_can_leave_them_out_again(client):
    batch = stage(term(1, "Fine"), term(2, "Wrong", WRONG), keep_errors=True)
    press(client, batch, "Leave them out")
    press(client, batch, "Leave them out and publish")
    assert (live(), offered(client, batch)) == (["Fine"], ["Load them as they are"])


@pytest.mark.parametrize("at_once", [1, 200])
def test_rejects_that_are_loaded_later_overwrite_nothing(client, admin, monkeypatch, at_once):
    monkeypatch.setattr(retrying, "_AT_ONCE", at_once)
    lccn = "010 ## $an1"
    batch = load(
        *(term(1, "Earlier", WRONG), term(1, "Later")),
        *(term(2, "Twin", lccn), term(3, "Twin", lccn, WRONG)),
        term(4, "Theirs", WRONG),
        *(term(5, "Twice", WRONG), term(5, "Twice", WRONG)),
    )
    publish(admin, term(4, "Ours"))
    press(client, batch, "Load them as they are")
    assert live() == ["Later", "Twin", "Ours", "Twin", "Twice"]
    assert list(batch.items.filter(verdict="held").order_by("number").values_list("reason", flat=True)) == [
        "twice",
        "edited",
    ]


def test_the_mark_follows_the_versions_of_a_record(admin):
    load(term(1, "Odes", WRONG), keep_errors=True)
    assert counts(load(term(1, "Odes", WRONG))) == {"unchanged": 1}
    assert stored("Odes").errors == "|nonrepeatableSubfield 667|"
    corrected = load(term(1, "Odes"))
    assert marked() == []
    undo(corrected.change_set, user=admin)
    assert marked() == ["Odes"]


def test_the_mark_goes_when_the_profile_allows_the_error(db, monkeypatch):
    monkeypatch.setattr(marks, "AT_ONCE", 1)
    load(term(1, "A", WRONG), term(2, "B", REPAIRABLE), term(3, "C", WRONG), keep_errors=True)
    replace_profile("formats: {marc21-authority: {severities: {nonrepeatableSubfield: warning}}}")
    marks.follow_profile()
    work()
    assert marked() == ["B"]


def test_a_house_rule_neither_rejects_nor_marks(admin):
    batch = stage(term(1, "Odes"), keep_errors=True)
    replace_profile("formats: {marc21-authority: {fields: {670: {required: true}}}}")
    publish_staged(batch, admin)
    load(term(2, "Lays"))
    assert (live(), marked()) == (["Odes", "Lays"], [])


@pytest.mark.exhaustive
def test_four_real_files_load_with_their_errors_and_are_exported(db):
    total = Counter()
    for name in ("koha-authorities.xml", "koha-bibs.xml", "gpo-vermont.mrc", "laurentian-french-500.mrc"):
        path, output = shared_path(f"linking/{name}.gz"), StringIO()
        with suppress(SystemExit):
            call_command("import_records", str(path), "--keep-errors", "--json", stdout=output)
        total.update(json.loads(output.getvalue()))
    assert total["read"] == 4269
    assert Record.objects.count() >= 0.99 * total["read"]
    assert to_correct().count() == total["with_errors"] > 2000
    for to in OUTPUTS:
        assert b"".join(export(to_correct(), to, refused=lambda *why: pytest.fail(str(why))))
    assert everything(None).count() == Record.objects.count()
