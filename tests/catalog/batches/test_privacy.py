"""What an import has not published is for administrators."""

import pytest

from catalog.batches.chunks import Chunk
from catalog.batches.models import Batch
from catalog.records.models import ChangeSet
from tests.support.batches import load, stage, stored, term


@pytest.mark.parametrize("is_half_published", [False, True])
def test_no_page_shows_a_cataloguer_what_an_import_has_not_published(admin, reviewer, client_of, is_half_published):
    load(term(1, "Odes"))
    batch = stage(term(2, "Lays"), term(1, "Secret"), term(3, "Secret", "155 ## $aTwice"), user=admin)
    if is_half_published:
        Chunk(batch, batch.change_set.revisions.all()).prepare().publish()
        ChangeSet.objects.filter(pk=batch.pk).update(status="publishing")
        Batch.objects.filter(pk=batch.pk).update(phase="publishing")
    record, item = stored("Odes").get_absolute_url(), batch.items.get(verdict="rejected")
    change_set = batch.change_set.get_absolute_url()
    assert b"Secret" in client_of(admin).get(change_set).content
    client = client_of(reviewer)
    open_to_all = ["/", "/activity/", "/review/", record, f"{record}history/", f"{record}edit/"]
    for_admins = [batch.get_absolute_url(), item.get_absolute_url(), f"/rejects/{item.pk}/correct/"]
    for_admins.append(f"/jobs/{batch.job_id}/")
    (open_to_all if is_half_published else for_admins).append(change_set)
    for url in open_to_all + for_admins:
        response = client.get(url)
        assert (response.status_code == 200, b"Secret" in response.content) == (url in open_to_all, False), url
    if not is_half_published:
        assert client.post(change_set, {"action": "comment", "comment": "Seen", "version": 1}).status_code == 404
