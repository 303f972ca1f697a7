"""A successor whose heading starts with the one that it replaces."""

import pytest

from catalog.batches.edits.link_updates import move_all
from catalog.changes.planner import Plan
from catalog.jobs.queue import run_next
from catalog.links.successors import successors
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.records.models import Record
from fieldspecs.notation import field_line
from tests.support.linked import book, store, term

pytestmark = pytest.mark.django_db

SHARES = [Share("$aMercure$xToxicologie"), Share("Mercure (Planète)")]


def line(record, tag):
    return field_line(Record.objects.get(pk=record.pk).current.marc.first(tag))


def subject(text):
    return book(f"650 #7 {text}$2local", title=text.replace("$", " "))


def test_a_successor_is_no_broken_link():
    old, left = store(term("150 ## $aMercure", number="1"), subject("$aMercure"))
    (broken,) = Plan(Split(old).changes(SHARES)).broken
    assert [link.source.id for link in broken.links] == [left.pk]


@pytest.mark.parametrize("chosen", [0, 1])
def test_the_links_that_wait_after_a_split_are_not_those_of_a_successor(client, reviewer, chosen):
    old, left = store(term("150 ## $aMercure", number="1"), subject("$aMercure"))
    split_record(Split(old), SHARES, user=reviewer)
    (settled,) = store(subject("$aMercure$xToxicologie"))
    old = Record.objects.get(pk=old.pk)
    heirs = successors(old)
    client.force_login(reviewer)
    assert [link.source.id for _, link in client.get(f"/records/{old.pk}/split/").context["links"]] == [left.pk]
    assert [row[0].record_id for row in client.get(f"/records/{old.pk}/links/").context["incoming"]] == [left.pk]
    assert client.get(old.get_absolute_url()).context["uses"] == 1
    move_all(old.current, heirs[chosen], user=reviewer)
    while run_next():
        pass
    assert line(left, "650").startswith(["650 #7 $aMercure$xToxicologie$", "650 #7 $aMercure (Planète)$"][chosen])
    assert line(heirs[0], "150") == "150 ## $aMercure$xToxicologie"
    assert line(settled, "650") == "650 #7 $aMercure$xToxicologie$2local"


def test_a_merge_into_a_subdivided_heading_does_not_repeat_the_subdivision(reviewer):
    old, kept, moving, settled = store(
        term("150 ## $aMercure", number="1"),
        term("150 ## $aMercure$xToxicologie", number="2"),
        subject("$aMercure"),
        subject("$aMercure$xToxicologie"),
    )
    plan = Merge(old, kept)
    merge_records(plan, plan.defaults, user=reviewer)
    assert line(kept, "150") == "150 ## $aMercure$xToxicologie"
    assert line(moving, "650").startswith("650 #7 $aMercure$xToxicologie$")
    assert line(moving, "650").count("Toxicologie") == 1
    assert line(settled, "650") == "650 #7 $aMercure$xToxicologie$2local"
