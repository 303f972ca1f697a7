"""Small files that were once linked wrongly."""

from importlib import import_module

import pytest
from django.apps import apps

from catalog.batches.models import Batch
from catalog.changes.actions import save_changes
from catalog.jobs.models import Job
from catalog.links import relinking
from catalog.records.index.models import Link
from fieldspecs.notation import parse_field
from tests.catalog.batches.links.test_updating import about, numbered, subjects, topic
from tests.support.batches import fresh, load, work
from tests.support.corpus import shared_path
from tests.support.linked import change, known, lines_of
from tests.support.records import submit

pytestmark = pytest.mark.django_db


def case(name):
    load(shared_path(f"cases/links/{name}.mrk").read_bytes())


def renamed(number, line):
    record, field = known(numbered(number)).marc, parse_field(line)
    return record.replacing(record.fields.index(record.first(field.tag)), field)


def test_a_work_and_its_book_follow_the_name():
    case("name-title")
    load(renamed("z6", "100 1# $aOstrey, Mabel,$d1900-1980"))
    assert lines_of(numbered("z7"), "1") == ["100 1# $aOstrey, Mabel,$d1900-1980.$tSalt songs"]
    assert lines_of(numbered("bz6"), "1", "240", "7") == [
        "100 1# $aOstrey, Mabel,$d1900-1980.$0(XX)z6",
        "240 10 $aSalt songs",
        "700 12 $aOstrey, Mabel,$d1900-1980.$tSalt songs.",
    ]


def test_a_blocked_edit_of_a_work_shows_only_what_its_author_changed(cataloguer, reviewer, client_of):
    case("name-title")
    heading = lines_of(numbered("z7"), "1")[0]
    edit = renamed("z7", heading.replace("Salt songs", "Sea songs"))
    waiting = submit(cataloguer, edit, replacing=numbered("z7"))
    load(renamed("z6", "100 1# $aOstrey-Lund, Mabel,$d1900-1980"))
    page = client_of(reviewer).get(waiting.get_absolute_url())
    card = page.context["cards"][0]
    assert page.context["is_blocked"]
    assert [row.after for row in card.difference.changes] == [edit.first("100")]


def test_the_exact_spelling_wins_and_another_accent_does_not_follow():
    case("accents")
    assert Link.objects.get(record__number="bd2").citation.target == numbered("d2")
    load(renamed("d1", "100 1# $aMörvik, T."), renamed("d3", "100 1# $aHalden, S."))
    assert (numbered("bd1").version, numbered("bd2").version) == (1, 1)


def test_a_link_job_that_an_earlier_release_left_waiting_is_carried_out(admin, monkeypatch):
    monkeypatch.setattr(relinking, "MOST_AT_ONCE", 0)
    load(topic("1", "Chats"), about("Chats"))
    revision = save_changes([change(topic("1", "Félins"), numbered("1"))], user=admin).contents().get()
    batch = revision.change_set.followers.get()
    options = {"ids": [numbered("b").pk], "function": "link_update", "arguments": {"revision_id": revision.pk}}
    Batch.objects.filter(pk=batch.pk).update(follows=None, phase="staging", options=options)
    arguments = {"batch_id": batch.pk, "then_publish": True}
    Job.objects.filter(pk=batch.job_id).update(function="stage_rewrites", arguments=arguments)
    import_module("catalog.batches.migrations.0006_link_jobs").make_followers(apps, None)
    work()
    assert (subjects(), fresh(batch).follows) == (["650 #7 $aFélins$0(Test)1$2local"], revision.change_set)
