import pytest

from catalog.batches.imports import held
from catalog.batches.undo import undo
from catalog.records.models import Record
from fieldspecs import record as marc
from fieldspecs.stamps import with_status
from tests.support.batches import counts, file_of, fresh, lines, live, load, publish_staged, stage, stored, term, work
from tests.support.pages import parse, text_of
from tests.support.records import authority, publish

pytestmark = pytest.mark.django_db


@pytest.fixture
def client(admin, client_of):
    return client_of(admin)


def of(agency, number, heading, *more):
    """With a 001 that does not say who gave it."""
    return authority(f"001 {number}", f"040 ## $a{agency}$bfre$c{agency}", f"155 ## $a{heading}", *more)


def form_for(client, batch, reason):
    [form] = parse(client.get(batch.get_absolute_url())).xpath(f"//*[@data-reason='{reason}']/form")
    return form


def send(client, form, choice):
    client.post(form.action, {**form.fields, "choice": choice})
    work()


def test_a_held_record_shows_both_headings_agencies_and_dates(client):
    load(of("LibA", 1, "Odes", "005 20250102030400.0"))
    batch = stage(of("LibB", 1, "Lays", "005 20100101000000.0"))
    for page in (batch, batch.items.get()):
        rows = parse(client.get(page.get_absolute_url())).xpath("//table[@class='sides']/tbody/tr")
        assert [[text_of(cell) for cell in row] for row in rows] == [
            ["This record", "Lays", "1", "LibB", "2010-01-01 00:00"],
            ["In the catalogue", "Odes", "1", "LibA", "2025-01-02 03:04"],
        ]


@pytest.mark.parametrize("at_once", [1, 50], ids=["by a job", "at once"])
@pytest.mark.parametrize("is_published", [False, True])
@pytest.mark.parametrize(("choice", "expected"), [("keep", "ABC"), ("add", "ABCXY"), ("replace", "CXY")])
def test_one_action_decides_all_those_held_for_one_reason(
    client, admin, monkeypatch, choice, expected, is_published, at_once
):
    monkeypatch.setattr(held, "AT_ONCE", at_once)
    load(of("LibA", 1, "A"), of("LibA", 2, "B"), term(3, "C", "005 20250101000000.0"))
    batch = stage(of("LibB", 1, "X"), of("LibB", 2, "Y"), term(3, "Z", "005 20100101000000.0"), publish=is_published)
    send(client, form_for(client, batch, "no_issuer"), choice)
    if not is_published:
        assert live() == list("ABC")
        publish_staged(batch, admin)
    assert (sorted(live()), counts(batch)["held"]) == (list(expected), 1)
    assert Record.objects.filter(number="1").count() == 1
    undo(fresh(batch).change_set, user=admin)
    assert live() == list("ABC")


def test_a_record_that_was_added_apart_is_known_again_and_updated(client):
    load(of("LibA", 1, "Odes"))
    send(client, form_for(client, load(of("LibB", 1, "Lais"), of("LibB", 1, "Lays")), "no_issuer"), "add")
    number = stored("Lays").number
    assert counts(load(of("LibB", 1, "Lays"))) == {"unchanged": 1}
    assert counts(load(of("LibB", 1, "Ballads"))) == {"updated": 1}
    assert (live(), stored("Ballads").number, lines("Ballads", "035")) == (["Odes", "Ballads"], number, ["035 ## $z1"])


def test_a_record_changed_since_the_list_was_shown_is_not_replaced(client, admin):
    load(of("LibA", 1, "A"), of("LibA", 2, "B"))
    batch = load(of("LibB", 1, "X"), of("LibB", 2, "Y"))
    form = form_for(client, batch, "no_issuer")
    publish(admin, of("LibA", 1, "Edited"), replacing=stored("A"))
    send(client, form, "replace")
    assert (live(), counts(batch)) == (["Edited", "Y"], {"held": 1, "updated": 1})


def test_a_bare_notice_that_was_held_deletes_the_record_without_emptying_it(client):
    record = of("LibA", 1, "Odes")
    load(record)
    batch = load(file_of(marc.Record(with_status(record, "d").leader, record.fields[:1])), format="marc21-authority")
    send(client, form_for(client, batch, "no_issuer"), "replace")
    assert (live(), stored("Odes").current.marc.fields) == ([], record.fields)


def test_a_record_held_against_another_of_its_file_is_added_without_their_001(client):
    send(client, form_for(client, load(of("LibA", 1, "Odes"), of("LibB", 1, "Lays")), "no_issuer"), "add")
    assert (stored("Odes").number, lines("Lays", "035")) == ("1", ["035 ## $z1"])


@pytest.mark.parametrize(("is_edited", "said"), [(False, "applied to all of them"), (True, "1 record is still held")])
def test_the_page_says_how_many_are_still_held(client, admin, is_edited, said):
    load(of("LibA", 1, "A"), of("LibA", 2, "B"))
    batch = stage(of("LibB", 1, "X"), of("LibB", 2, "Y"))
    form = form_for(client, batch, "no_issuer")
    if is_edited:
        publish(admin, of("LibA", 1, "Edited"), replacing=stored("A"))
    send(client, form, "replace")
    assert said in client.get(batch.get_absolute_url()).text


def read_again(client, batch, **options):
    client.post(f"/batches/{batch.pk}/act/", {"policy": "replace", **options})
    work()
    assert (fresh(batch).job_id != batch.job_id, fresh(batch).phase) == (True, "preview")


def test_decisions_survive_reading_the_file_again(client, admin):
    load(*(of("LibA", number, heading) for number, heading in enumerate("ABCDE", 1)))
    batch = stage(*(of("LibB", number, heading) for number, heading in enumerate("VWXYZ", 1)))
    for number, choice in enumerate(["keep", "add", stored("C").current_id, "add"], 1):
        client.post(batch.items.get(number=number).get_absolute_url(), {"choice": choice})
    client.post(f"/batches/{batch.pk}/lines/", {"item": f"out:{batch.items.get(number=4).pk}"})
    for _ in range(2):
        read_again(client, batch)
        assert counts(batch) == {"unchanged": 1, "created": 1, "updated": 1, "skipped": 1, "held": 1}
    publish_staged(batch, admin)
    assert live() == list("ABXDEW")


def test_a_decision_to_replace_does_not_reach_a_version_that_nobody_read(client, admin):
    load(of("LibA", 1, "A"))
    batch = stage(of("LibB", 1, "X"))
    send(client, form_for(client, batch, "no_issuer"), "replace")
    publish(admin, of("LibA", 1, "Edited"), replacing=stored("A"))
    read_again(client, batch)
    assert counts(batch) == {"held": 1}
    send(client, form_for(client, batch, batch.items.get().reason), "keep")
    read_again(client, batch)
    assert counts(batch) == {"unchanged": 1}


def test_a_record_that_was_kept_is_left_out_when_an_option_would_replace_it(client, admin):
    publish(admin, term(1, "Odes"))
    batch = stage(term(1, "Lays"))
    send(client, form_for(client, batch, "edited"), "keep")
    read_again(client, batch, replace_edited="on")
    assert counts(batch) == {"skipped": 1}
    client.post(f"/batches/{batch.pk}/lines/", {"item": f"in:{batch.items.get().pk}"})
    read_again(client, batch, replace_edited="on")
    assert counts(batch) == {"updated": 1}
