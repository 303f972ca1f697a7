"""Whichever way changes arrive, the link table is true, and a link that was right is right or listed for a person."""

from collections import Counter
from contextlib import contextmanager
from itertools import count

import pytest
from django.core.exceptions import PermissionDenied
from django.db import transaction
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Rule
from catalog.batches.undo import undo
from catalog.changes.actions import Invalid, Stale, save_changes
from catalog.changes.change import Change, deletion
from catalog.changes.succession import link_key
from catalog.history.actions import restore
from catalog.jobs.models import Job
from catalog.links import relinking
from catalog.links.successors import successors, survivor
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.records.index.models import Link
from catalog.records.index.statements import BASE
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import ChangeSet, Record, Revision
from catalog.review.actions import approve
from fieldspecs.links.retirement import retired
from fieldspecs.notation import parse_field
from fieldspecs.stamps import with_status
from fieldspecs.text import Refusal
from tests.catalog.review.test_any_sequence import PICKS, indexes, opened, pick, with_line
from tests.support.batches import load, publish_staged, work
from tests.support.linked import book, change, store, term
from tests.support.records import AUTHORITY

HEADINGS = st.sampled_from(["Chats", "Félins", "Matous", "Minets", "Lions", "Tigres", "Lynx", "Pumas"])
AUTHORS = st.sampled_from(["cataloguer", "reviewer"])
# With a number or without, whole or with a subdivision.
SHAPES = ["$a{heading}$0{number}", "$a{heading}", "$a{heading}$xMœurs", "$a{heading}$zQuébec$0{number}"]


def terms():
    return Record.objects.filter(format=AUTHORITY, state="live").select_related("current")


def links():
    """The status and target of each link, by its `$3`, which no update touches."""
    found = {}
    for link in Link.objects.exclude(citation__relation=BASE).select_related("citation", "record__current"):
        field = link.record.current.marc.fields[link.position]
        found[link.record_id, field.first("3")] = link.citation.status, link.citation.target_id
    return found


def line_of(record_id):
    """A record, and those that now replace it."""
    return {record_id, *(each.pk for each in successors(Record.objects.get(pk=record_id)))}


class Catalogue(RuleBasedStateMachine):
    def __init__(self, people, outcomes):
        super().__init__()
        self.people, self.outcomes, self.serial = people, outcomes, count()
        self.savepoint = transaction.savepoint()

    def teardown(self):
        transaction.savepoint_rollback(self.savepoint)

    @contextmanager
    def attempt(self, name):
        before = links()
        lines = {pk: line_of(pk) for pk in Record.objects.filter(format=AUTHORITY).values_list("pk", flat=True)}
        try:
            yield
        except (Invalid, Stale, Refusal, PermissionDenied):
            return
        self.outcomes[name] += 1
        work()
        assert not Job.objects.filter(status=Job.Status.FAILED).exists()
        for key, (status, target) in links().items():
            was, former = before.get(key, (None, None))
            if was in ("linked", "partial"):
                self.check_link(key, status, target, former, lines)

    def check_link(self, key, status, target, former, lines):
        record = Record.objects.get(pk=former)
        if status in ("linked", "partial"):
            # It may have gone with a merge or a split, come back with their undo, or name a heading made anew.
            is_kin = target in line_of(former) or former in lines.get(target, ())
            assert is_kin or not record.is_live, (key, "leads to another record")
            self.outcomes["a link stayed" if target == former else "a link moved"] += 1
        elif status != "ambiguous":
            heir = record if record.is_live else survivor(record)
            assert heir is None, (key, status, "was left behind")

    def subject(self, number, shape):
        record = pick(terms(), number)
        stated = shape.format(heading=record.heading, number=f"({record.current.marc.control('003')}){record.number}")
        return f"650 #7 $3{next(self.serial)}{stated}$2local"

    def renamed(self, record, heading):
        return with_line(record.current.marc, f"150 ## $a{heading}")

    @initialize()
    def start(self):
        load(*(term(f"150 ## $a{heading}", number=heading.lower()) for heading in ("Chats", "Matous", "Lions")))
        store(*(book(*(self.subject(number + at, shape) for at, shape in enumerate(SHAPES))) for number in range(2)))

    @rule(who=AUTHORS, heading=HEADINGS)
    def create(self, who, heading):
        with self.attempt("create"):
            save_changes([change(term(f"150 ## $a{heading}"))], user=self.people[who])

    @precondition(lambda self: terms().exists())
    @rule(who=AUTHORS, number=PICKS, shape=st.sampled_from(SHAPES))
    def link(self, who, number, shape):
        with self.attempt("link"):
            save_changes([change(book(self.subject(number, shape)))], user=self.people[who])

    @precondition(lambda self: terms().exists())
    @rule(who=AUTHORS, number=PICKS, heading=HEADINGS)
    def rename(self, who, number, heading):
        record = pick(terms(), number)
        with self.attempt("rename"):
            save_changes([change(self.renamed(record, heading), record)], user=self.people[who])

    @rule(number=PICKS)
    def add_a_note(self, number):
        base = pick(Record.objects.filter(state="live"), number).current
        note = parse_field("667 ## $aNote" if base.format == AUTHORITY else "500 ## $aNote.")
        with self.attempt("note"):
            save_changes([Change(base.format, base.marc.with_field(note), base)], user=self.people["reviewer"])

    @precondition(lambda self: terms().count() > 1)
    @rule(who=AUTHORS, number=PICKS)
    def delete(self, who, number):
        with self.attempt("delete"):
            save_changes([deletion(pick(terms(), number).current)], user=self.people[who])

    @precondition(lambda self: terms().count() > 1)
    @rule(who=AUTHORS, number=PICKS, takes_heading=st.booleans())
    def merge(self, who, number, takes_heading):
        with self.attempt("merge"):
            merge = Merge(pick(terms(), number), pick(terms(), number + 1))
            row = next(row for row in merge.rows if row.slot == "heading")
            kept = merge.defaults - {row.own.key} | {row.other.key} if takes_heading else merge.defaults
            merge_records(merge, kept, user=self.people[who])

    @precondition(lambda self: terms().exists())
    @rule(who=AUTHORS, number=PICKS, headings=st.lists(HEADINGS, min_size=2, max_size=2, unique=True))
    def split(self, who, number, headings):
        with self.attempt("split"):
            split = Split(pick(terms(), number))
            keys = [link_key(link) for link in split.incoming.links]
            split_record(split, [Share(each, keys[at::3]) for at, each in enumerate(headings)], user=self.people[who])

    @precondition(lambda self: terms().count() > 1)
    @rule(number=PICKS, heading=HEADINGS, fate=st.sampled_from(["rename", "rename", "replace", "delete"]))
    def load_a_file(self, number, heading, fate):
        record, other = pick(terms(), number), pick(terms(), number + 1)
        marc = {
            "rename": self.renamed(record, heading),
            "replace": retired(record.current.marc, record.spec, [other.current.marc], record.updated_at.date()),
            "delete": with_status(record.current.marc, "d"),
        }[fate]
        with self.attempt("import"):
            load(marc, user=self.people["admin"])

    @precondition(lambda self: terms().exists())
    @rule(number=PICKS, heading=HEADINGS)
    def edit_in_a_batch(self, number, heading):
        edit = Rule(action="replace", tag="150", code="a", find=pick(terms(), number).heading, value=heading)
        with self.attempt("batch edit"):
            batch = start_edit(f"format={AUTHORITY}", edit, user=self.people["admin"], reason="Usage")
            work()
            publish_staged(batch, self.people["admin"])

    @precondition(lambda self: opened().exists())
    @rule(number=PICKS)
    def approve(self, number):
        read = list(Record.objects.values_list("current", flat=True))
        with self.attempt("approve"):
            approve(pick(opened(), number), user=self.people["admin"], combined_with=read)

    @rule(who=AUTHORS, number=PICKS)
    def restore(self, who, number):
        version = pick(Revision.objects.published().filter(format=AUTHORITY, state="live"), number)
        with self.attempt("restore"):
            restore(version, version.record.current, user=self.people[who])

    @rule(who=st.sampled_from(["cataloguer", "admin", "admin"]), number=st.integers(0, 2))
    def undo(self, who, number):
        # Undoing a link update by itself is asking for the old links back.
        sets = ChangeSet.objects.filter(status="published").exclude(origin="links").exclude(author=None)
        if sets.exists():
            with self.attempt("undo"):
                undo(pick(sets, number), user=self.people[who])

    @invariant()
    def the_link_table_equals_a_rebuilt_one(self):
        kept = indexes()
        with transaction.atomic():
            rebuild_indexes()
            assert indexes() == kept
            transaction.set_rollback(True)


@pytest.mark.exhaustive
@pytest.mark.parametrize("most_at_once", [relinking.MOST_AT_ONCE, 1], ids=["in the set", "by jobs"])
def test_links_stay_right_or_are_listed(most_at_once, cataloguer, reviewer, admin, monkeypatch):
    monkeypatch.setattr(relinking, "MOST_AT_ONCE", most_at_once)
    people, outcomes = {"cataloguer": cataloguer, "reviewer": reviewer, "admin": admin}, Counter()
    effort = settings(max_examples=8, stateful_step_count=20)
    run_state_machine_as_test(lambda: Catalogue(people, outcomes), settings=effort)
    assert set(outcomes) >= {"rename", "import", "batch edit", "merge", "split", "approve", "restore", "undo"}
    assert set(outcomes) >= {"a link stayed", "a link moved"}
