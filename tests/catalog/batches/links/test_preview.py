import pytest
from django.core.management import call_command

from catalog.batches.links.preview import link_counts
from tests.catalog.batches.links.test_updating import about, numbered, retired, subjects, topic
from tests.support.batches import counts, fresh, load, publish_staged, stage, work

pytestmark = pytest.mark.django_db


@pytest.fixture
def batch(client, admin):
    client.force_login(admin)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    load(topic("1", "Élans"), about("Élans"), about("Élans", number="c"), about("Elans", number="plain"))
    return stage(topic("1", "Orignaux"), topic("2", "Art"), user=admin)


def choose(client, batch, **data):
    assert client.post(f"/batches/{batch.pk}/lines/", data).status_code == 302


def test_the_preview_counts_and_shows_the_updates_and_offers_the_doubtful_ones(client, batch):
    assert link_counts(batch) == {"following": 2, "links": 2, "doubtful": 1}
    page = client.get(f"/batches/{batch.pk}/?show=links").text
    assert page.count('name="link"') == 2
    assert "Orignaux" in page
    assert "the accents differ" in client.get(f"/batches/{batch.pk}/?show=doubtful").text


def test_a_line_is_left_out_and_a_doubtful_one_taken_in(client, admin, batch):
    choose(client, batch, link=f"out:{batch.link_updates.get(record__number='c').pk}")
    choose(client, batch, link=f"in:{batch.link_updates.get(record__number='plain').pk}")
    publish_staged(batch, admin)
    assert subjects() == subjects("plain") == ["650 #7 $aOrignaux$0(Test)1$2local"]
    assert subjects("c") == ["650 #7 $aÉlans$2local"]
    assert "See the link updates" in client.get(f"/batches/{batch.pk}/").text


def test_a_heading_that_is_left_out_moves_no_link_and_can_be_put_back(client, admin, batch):
    item = batch.items.get(verdict="updated")
    for choice, following in (("out", 0), ("in", 2), ("out", 0)):
        choose(client, batch, item=f"{choice}:{item.pk}")
        assert link_counts(fresh(batch))["following"] == following
    assert counts(publish_staged(batch, admin)) == {"created": 1, "skipped": 1}
    assert (numbered("1").heading, subjects()) == ("Élans", ["650 #7 $aÉlans$2local"])
    call_command("verify")
    choose(client, batch, item=f"in:{item.pk}")
    assert counts(batch) == {"created": 1, "skipped": 1}


@pytest.mark.parametrize("data", [{}, {"item": "out:x"}, {"link": "up:1"}])
def test_a_line_must_be_named(client, batch, data):
    assert client.post(f"/batches/{batch.pk}/lines/", data).status_code == 400


def test_the_links_of_a_split_wait_in_a_list_with_the_successors(client, batch):
    split = load(retired(topic("1", "Élans"), "s"), *(topic(name, name, "450 ## $aÉlans") for name in ("Nord", "Sud")))
    address = f"/records/{numbered('1').pk}/links/"
    assert address in client.get(split.get_absolute_url()).text
    page = client.get(address)
    assert [record.heading for record in page.context["successors"]] == ["Nord", "Sud"]
    assert [link.record.number for link, *_ in page.context["incoming"]] == ["b", "c", "plain"]
    assert len(client.get(f"/records/{numbered('1').pk}/split/").context["links"]) == 3


def read_again(client, batch, **options):
    client.post(f"/batches/{batch.pk}/act/", {"policy": "replace", **options})
    work()
    assert fresh(batch).job_id != batch.job_id


def test_the_choice_of_lines_survives_reading_the_file_again(client, admin, batch):
    choose(client, batch, item=f"out:{batch.items.get(verdict='created').pk}")
    choose(client, batch, link=f"out:{batch.link_updates.get(record__number='c').pk}")
    choose(client, batch, link=f"in:{batch.link_updates.get(record__number='plain').pk}")
    # The first reading changes no heading, and so has no link update.
    read_again(client, batch, policy="add")
    read_again(client, batch)
    assert counts(publish_staged(batch, admin)) == {"updated": 1, "skipped": 1}
    assert subjects() == subjects("plain") == ["650 #7 $aOrignaux$0(Test)1$2local"]
    assert subjects("c") == ["650 #7 $aÉlans$2local"]


def test_a_line_put_back_after_a_reading_stays_in(client, batch):
    for choice, skipped, following in (("out", 1, 0), ("in", 0, 2)):
        choose(client, batch, item=f"{choice}:{batch.items.get(number=1).pk}")
        read_again(client, batch)
        assert (counts(batch).get("skipped", 0), link_counts(fresh(batch))["following"]) == (skipped, following)


def test_leaving_a_line_out_keeps_the_place_in_the_list(client, admin, batch):
    batch = stage(topic("3", "Danse"), topic("4", "Opéra"), user=admin)
    first, second = batch.items.order_by("number")
    for item, place in ((first, f"?show=created#item-{second.pk}"), (second, f"?show=skipped#item-{second.pk}")):
        response = client.post(f"/batches/{batch.pk}/lines/?show=created", {"item": f"out:{item.pk}"})
        assert response.url == batch.get_absolute_url() + place
