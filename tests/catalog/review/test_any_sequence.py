"""After any sequence of actions, every published record is valid, history is whole, and the indexes are true."""

from collections import Counter
from contextlib import contextmanager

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

from catalog.accounts.models import Role
from catalog.batches.undo import undo
from catalog.changes.actions import Invalid, Stale, save_changes
from catalog.changes.change import Change, change_of, deletion
from catalog.changes.checks import check
from catalog.history.actions import restore
from catalog.records.index import fulltext
from catalog.records.index.models import Citation, Heading, Identifier, Link, Tally
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import ChangeSet, PendingHeading, Record, Revision
from catalog.review.actions import approve, return_to_author, withdraw
from fieldspecs.compare.diff import difference
from fieldspecs.notation import parse_field
from fieldspecs.text import Refusal
from tests.support.records import AUTHORITY, authority, publish

TERMS = st.sampled_from(["Chats", "Félins", "Animaux", "Matous"])
# Broader terms can make a loop, and `$q` is undefined.
FIELDS = st.builds(
    str.format, st.sampled_from(["150 ## $a{}", "450 ## $a{}", "550 ## $wg$a{}", "670 ## $a{}", "667 ## $q{}"]), TERMS
)
PEOPLE = st.sampled_from(["cataloguer", "reviewer", "colleague"])
DECIDERS = st.sampled_from(["reviewer", "colleague"])
PICKS = st.integers(0, 11)


def pick(rows, number):
    """The latest first, which is where the shrinker and the generator both lean."""
    found = list(rows.order_by("-pk"))
    return found[number % len(found)]


def with_line(marc, line):
    field = parse_field(line)
    at = next((at for at, old in enumerate(marc.fields) if old.tag == field.tag), None)
    return marc.with_field(field) if at is None else marc.replacing(at, field)


def snapshot(*models):
    names = {model: [field.attname for field in model._meta.concrete_fields if field.name != "id"] for model in models}
    return [Counter(map(repr, model.objects.values_list(*names[model]))) for model in models]


def indexes():
    words = fulltext.strays(), fulltext.stored(Record.objects.values_list("pk", flat=True))
    tallies = set(Tally.objects.filter(records__gt=0).values_list("format", "kind", "vocabulary", "records"))
    return snapshot(Record, Heading, Identifier, Link, Citation), tallies, words


def opened():
    return ChangeSet.objects.filter(status__in=ChangeSet.OPEN)


class Catalogue(RuleBasedStateMachine):
    def __init__(self, people, outcomes):
        super().__init__()
        self.people, self.outcomes, self.history = people, outcomes, {}
        self.savepoint = transaction.savepoint()

    def teardown(self):
        transaction.savepoint_rollback(self.savepoint)

    @contextmanager
    def attempt(self, name):
        """An action may be refused, and must then change nothing."""
        before = snapshot(Record, Revision, ChangeSet, PendingHeading)
        try:
            yield
        except (Invalid, Stale, Refusal, PermissionDenied) as refusal:
            self.outcomes[type(refusal).__name__] += 1
            assert snapshot(Record, Revision, ChangeSet, PendingHeading) == before
        else:
            self.outcomes[name] += 1

    @initialize()
    def start(self):
        for term in ("Chats", "Félins"):
            publish(self.people["reviewer"], authority(f"150 ## $a{term}"))

    @rule(who=PEOPLE, terms=st.lists(TERMS, min_size=1, max_size=2), line=FIELDS, submit=st.booleans())
    def create(self, who, terms, line, submit):
        changes = [Change(AUTHORITY, with_line(authority(f"150 ## $a{term}"), line)) for term in terms]
        with self.attempt("create"):
            save_changes(changes, user=self.people[who], submit=submit)

    @rule(who=PEOPLE, numbers=st.lists(PICKS, min_size=1, max_size=2), line=FIELDS, submit=st.booleans())
    def edit(self, who, numbers, line, submit):
        bases = [pick(Record.objects, number).current for number in numbers]
        changes = [Change(AUTHORITY, with_line(base.marc, line), base) for base in bases]
        with self.attempt("edit"):
            save_changes(changes, user=self.people[who], submit=submit)

    @rule(who=PEOPLE, number=PICKS)
    def delete(self, who, number):
        with self.attempt("delete"):
            save_changes([deletion(pick(Record.objects, number).current)], user=self.people[who])

    @precondition(lambda self: opened().exists())
    @rule(who=DECIDERS, number=PICKS, combine=st.booleans())
    def approve(self, who, number, combine):
        read = list(Record.objects.values_list("current", flat=True)) if combine else []
        with self.attempt("approve"):
            approve(pick(opened(), number), user=self.people[who], combined_with=read)

    @precondition(lambda self: opened().exists())
    @rule(who=PEOPLE, number=PICKS, action=st.sampled_from([return_to_author, withdraw]))
    def send_back(self, who, number, action):
        with self.attempt(action.__name__):
            action(pick(opened(), number), user=self.people[who])

    @precondition(lambda self: opened().exists())
    @rule(who=PEOPLE, number=PICKS, line=FIELDS)
    def revise(self, who, number, line):
        change_set = pick(opened(), number)
        first, *others = map(change_of, change_set.contents())
        with self.attempt("revise"):
            changes = [Change(AUTHORITY, with_line(first.marc, line), first.base), *others]
            save_changes(changes, user=self.people[who], revising=change_set)

    @rule(who=PEOPLE, number=PICKS)
    def restore(self, who, number):
        version = pick(Revision.objects.published().filter(state="live"), number)
        with self.attempt("restore"):
            restored = restore(version, version.record.current, user=self.people[who]).contents()[0]
            assert difference(version.marc, restored.marc, version.spec).is_empty

    @rule(who=PEOPLE, number=PICKS)
    def undo(self, who, number):
        with self.attempt("undo"):
            undo(pick(ChangeSet.objects, number), user=self.people[who])

    @invariant()
    def every_live_record_is_valid(self):
        for record in Record.objects.filter(state="live").select_related("current"):
            problems = check(Change(record.format, record.current.marc, record.current))
            assert [problem.code for problem in problems if problem.is_error] == []

    @invariant()
    def history_is_whole(self):
        published = list(Revision.objects.published().select_related("change_set").order_by("sequence"))
        now = {each.pk: (each.content, each.version, each.sequence, each.change_set_id) for each in published}
        assert self.history.items() <= now.items()
        self.history, latest = now, {}
        for sequence, each in enumerate(published, 1):
            base, version = latest.get(each.record_id, (None, 0))
            assert (each.base_id, each.version, each.sequence) == (base, version + 1, sequence)
            latest[each.record_id] = each.pk, each.version
        assert {record.pk: (record.current_id, record.version) for record in Record.objects.all()} == latest

    @invariant()
    def a_set_is_published_whole_and_after_the_review_that_it_needed(self):
        for change_set in ChangeSet.objects.all():
            is_out = change_set.status in ("published", "undone")
            assert {each.outcome == "published" for each in change_set.contents()} == {is_out}
            if is_out and (change_set.submitted_at or change_set.author_id == self.people["cataloguer"].pk):
                assert change_set.reviewer_id not in (None, change_set.author_id)
        indexed = set(PendingHeading.objects.values_list("revision", flat=True))
        assert indexed == set(Revision.objects.under_review().values_list("pk", flat=True))

    @invariant()
    def the_indexes_equal_rebuilt_ones(self):
        kept = indexes()
        with transaction.atomic():
            rebuild_indexes()
            assert indexes() == kept
            transaction.set_rollback(True)


@pytest.mark.parametrize("examples", [8, pytest.param(100, marks=pytest.mark.exhaustive)])
def test_any_sequence_of_actions_leaves_the_catalogue_sound(examples, cataloguer, reviewer, make_user):
    people = {"cataloguer": cataloguer, "reviewer": reviewer, "colleague": make_user("colleague", Role.REVIEWER)}
    outcomes = Counter()
    effort = settings(max_examples=examples, stateful_step_count=25)
    run_state_machine_as_test(lambda: Catalogue(people, outcomes), settings=effort)
    actions = {"create", "edit", "delete", "approve", "return_to_author", "revise", "restore", "undo"}
    assert set(outcomes) >= actions | {"Invalid", "Stale", "PermissionDenied"}
