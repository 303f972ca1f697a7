import pytest

from catalog.batches import actions
from catalog.batches.imports.actions import restage
from catalog.batches.models import Correction
from catalog.records.models import Revision
from tests.support.batches import counts, fresh, lines, live, load, publish_staged, stage, stored, term, work
from tests.support.pages import form_values, name_of, parse, post
from tests.support.records import publish

WRONG = "755 #7 $aOdes$2"


@pytest.fixture
def client(admin, client_of):
    return client_of(admin)


def opened(client, batch):
    """The address of its first reject, and that form once corrected."""
    url = f"/rejects/{batch.rejects().earliest('number').pk}/correct/"
    page = parse(client.get(url))
    return url, {**form_values(page), name_of(page, "755", "2"): "lcgft"}


def test_once_its_import_is_published_a_correction_replaces_its_match(client):
    load(term(1, "Old"))
    batch = load(term(1, "New", WRONG))
    post(client, *opened(client, batch))
    assert (live(), batch.items.get().reason) == (["New"], "corrected")


@pytest.mark.parametrize("is_published", [False, True])
@pytest.mark.parametrize("moment", ["before the import", "before opening", "while typing"])
def test_what_a_colleague_saved_is_compared_and_kept(client, admin, reviewer, moment, is_published):
    def colleague(now):
        if now == moment:
            publish(reviewer, term(1, "Old", "667 ## $aOurs"), replacing=stored("Old"))

    load(term(1, "Old"))
    colleague("before the import")
    batch = stage(term(1, "New", WRONG), publish=is_published)
    colleague("before opening")
    url, values = opened(client, batch)
    colleague("while typing")
    assert (post(client, url, values).status_code, live()) == (409, ["Old"])
    combined = parse(client.post(url, {**values, "action": "combine", "newer": stored("Old").current_id}))
    assert post(client, url, form_values(combined)).status_code == 302
    if not is_published:
        restage(fresh(batch), batch.import_options, user=admin)
        work()
        publish_staged(batch, admin)
    assert (lines("New", "667"), lines("New", "755")) == (["667 ## $aOurs"], ["755 #7 $aOdes$2lcgft"])
    assert counts(load(term(1, "Newer"))) == {"held": 1}


def test_a_correction_during_a_preview_is_counted_and_published_with_its_import(client, admin):
    batch = stage(term(1, "Fine"), term(2, "Lays", WRONG))
    url, values = opened(client, batch)
    assert post(client, url, {**values, "action": "save"} | form_values(parse(client.get(url)))).status_code == 422
    for _ in "twice":
        assert post(client, url, values).url == batch.get_absolute_url()
    assert (live(), counts(batch)) == ([], {"created": 2})
    assert not [kind for kind in fresh(batch).report.kinds.values() if kind.is_error]
    publish_staged(batch, admin)
    assert (live(), stored("Lays").current.change_set_id) == (["Fine", "Lays"], batch.pk)


def test_it_is_discarded_with_its_import(client, admin):
    batch = stage(term(2, "Lays", WRONG))
    post(client, *opened(client, batch))
    actions.discard(fresh(batch), user=admin)
    work()
    assert (Revision.objects.count(), Correction.objects.count()) == (0, 0)


def test_it_does_not_load_a_record_of_the_file_twice(client, admin):
    batch = stage(term(1, "Earlier", WRONG), term(1, "Later"))
    post(client, *opened(client, batch))
    publish_staged(batch, admin)
    assert (live(), counts(batch)) == (["Later"], {"created": 1, "held": 1})
