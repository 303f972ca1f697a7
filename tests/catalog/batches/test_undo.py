import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catalog.batches import staging
from catalog.batches import undo as undoing
from catalog.batches.actions import publish as publish_batch
from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.changes.actions import Stale
from catalog.jobs import queue
from catalog.records.models import ChangeSet
from fieldspecs.stamps import with_status
from fieldspecs.text import Refusal
from tests.support.batches import counts, fresh, lines, live, load, stage, stored, term, work
from tests.support.pages import parse
from tests.support.records import forbid_field, publish


def test_undo_reverses_an_import_and_skips_what_was_edited_since(admin):
    load(term(1, "Old"), term(2, "Gone"), term(3, "Before"))
    batch = load(term(1, "New"), with_status(term(2, "Gone"), "d"), term(3, "After"), term(4, "Fresh"))
    publish(admin, term(3, "Ours"), replacing=stored("After"))
    reversal = undo(batch.change_set, user=admin)
    assert live() == ["Old", "Gone", "Ours"]
    assert counts(reversal) == {"updated": 1, "created": 1, "deleted": 1, "skipped": 1}
    assert reversal.batch.items.get(verdict="skipped").match_ids == [stored("Ours").pk]
    assert (reversal.status, fresh(batch).change_set.status) == ("published", "undone")
    assert lines("Old", "040") == ["040 ## $aCaQMBN$bfre$cCaQMBN$dVedette"]
    with pytest.raises(Refusal):
        undo(batch.change_set, user=admin)


def test_imports_are_undone_one_after_another_and_can_be_loaded_again(admin):
    first, second = load(term(1, "One")), load(term(1, "Two"))
    undo(second.change_set, user=admin)
    assert counts(stage(term(1, "One"))) == {"unchanged": 1}
    assert counts(stage(term(1, "Two"))) == {"updated": 1}
    undo(first.change_set, user=admin)
    assert live() == []
    assert counts(load(term(1, "One"))) == {"created": 1}
    assert stored("One").version == 5


def test_undoing_an_undo_puts_the_import_back_in_force(admin):
    batch = load(term(1, "Odes"))
    last = batch.change_set
    for expected in [([], "undone"), (["Odes"], "published")] * 2:
        last = undo(last, user=admin)
        assert (live(), fresh(batch).change_set.status) == expected


def test_an_old_version_comes_back_even_if_the_profile_has_tightened(admin):
    load(term(1, "Odes", "667 ## $aNote"))
    batch = load(term(1, "Odes"))
    forbid_field("667")
    undo(batch.change_set, user=admin)
    assert lines("Odes", "667") == ["667 ## $aNote"]


def test_a_large_batch_is_undone_once_in_the_background(admin, monkeypatch):
    monkeypatch.setattr(undoing, "AT_ONCE", 1)
    batch = load(term(1, "A"), term(2, "B"))
    assert undo(batch.change_set, user=admin).status == "staged"
    with pytest.raises(Refusal):
        undo(batch.change_set, user=admin)
    work()
    assert live() == []


def test_starting_the_undo_of_a_batch_reads_none_of_its_records(admin):
    """It holds the write lock, and the batch may have a million."""
    batch = load(term(1, "A"), term(2, "B"))
    with CaptureQueriesContext(connection) as queries:
        undoing.start_undo(batch.change_set, user=admin)
    assert queries
    assert not [query["sql"] for query in queries if '"records_revision"."content"' in query["sql"]]


def test_an_import_that_was_stopped_half_way_can_be_undone(admin, client_of, monkeypatch):
    monkeypatch.setattr(staging, "CHUNK", 1)
    batch = stage(term(1, "A"), term(2, "B"))
    publish_batch(batch, user=admin, previewed=str(batch.job_id))
    queue.claim(batch.job)
    queue.execute(batch.job, queue.cancel)
    assert live() == ["A"]
    assert "published so far: 1 of 2." in client_of(admin).get(batch.get_absolute_url()).text
    undo(fresh(batch).change_set, user=admin)
    assert live() == []
    assert "published so far" not in client_of(admin).get(batch.get_absolute_url()).text


@pytest.mark.parametrize("has_begun", [False, True])
def test_a_stopped_publication_can_be_discarded_only_before_its_first_change(admin, client_of, monkeypatch, has_begun):
    monkeypatch.setattr(staging, "CHUNK", 1)
    batch = stage(term(1, "A"), term(2, "B"))
    publish_batch(batch, user=admin, previewed=str(batch.job_id))
    if has_begun:
        queue.claim(batch.job)
        queue.execute(batch.job, queue.cancel)
    else:
        queue.cancel(batch.job)
    client = client_of(admin)
    assert bool(parse(client.get(batch.get_absolute_url())).xpath("//button[@name='discard']")) != has_begun
    client.post(reverse("batches:act", args=[batch.pk]), {"discard": ""})
    work()
    assert (Batch.objects.count(), live()) == ((1, ["A"]) if has_begun else (0, []))


def test_an_undo_that_was_stopped_is_not_called_undone_and_can_be_taken_back(admin, client_of, monkeypatch):
    def notices():
        page = parse(client_of(admin).get(batch.get_absolute_url()))
        return [notice.get("class") for notice in page.xpath("//p[contains(@class, 'notice')][a]")]

    monkeypatch.setattr(staging, "CHUNK", 1)
    batch = load(term(1, "A"), term(2, "B"), term(3, "C"))
    stopped = undoing.start_undo(batch.change_set, user=admin)
    queue.claim(stopped.job)
    queue.execute(stopped.job, lambda job: "A" in live() or queue.cancel(job))
    assert ("C" in live(), fresh(batch).is_undone, notices()) == (True, False, ["notice warning"])
    undo(fresh(stopped).change_set, user=admin)
    assert (live(), notices()) == (["A", "B", "C"], [])
    undo(fresh(batch).change_set, user=admin)
    assert (live(), notices()) == ([], ["notice"])


def test_only_an_administrator_undoes_a_batch(reviewer):
    with pytest.raises(PermissionDenied):
        undo(load(term(1, "Odes")).change_set, user=reviewer)


def test_a_creation_by_hand_is_undone_by_a_deletion(reviewer):
    change_set = publish(reviewer, term(None, "Odes")).current.change_set
    undo(change_set, user=reviewer)
    assert (live(), ChangeSet.objects.get(pk=change_set.pk).status) == ([], "undone")


def test_a_cataloguers_undo_goes_to_review(cataloguer):
    change_set = publish(cataloguer, term(None, "Odes")).current.change_set
    assert (undo(change_set, user=cataloguer).status, live()) == ("submitted", ["Odes"])


def test_a_change_by_hand_is_not_undone_over_a_later_edit(reviewer):
    record = publish(reviewer, term(None, "Odes"))
    publish(reviewer, term(None, "Lays"), replacing=record)
    with pytest.raises(Stale):
        undo(record.current.change_set, user=reviewer)
