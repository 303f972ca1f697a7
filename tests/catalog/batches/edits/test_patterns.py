"""No pattern typed for a batch edit can hang the web process, which compiles it, or the worker, which runs it."""

import itertools
from types import SimpleNamespace

import pytest

from catalog.batches.edits import rewriting
from catalog.batches.edits.patterns import LONGEST, Pattern
from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Editor, Rule
from catalog.jobs import queue
from fieldspecs.spec.formats import DEFAULT_FORMAT, standard_format
from fieldspecs.text import Refusal
from tests.support.batches import fresh, load, term, work
from tests.support.confinement import confined, needs_linux

COSTLY = "needs too much time or memory"


def refusal_of(find, value="", *lines):
    try:
        editor = Editor(Rule(action="replace", tag="6XX", find=find, is_regex=True, value=value))
        editor.apply(term(1, "Odes", *lines), standard_format(DEFAULT_FORMAT))
    except Refusal as refusal:
        return refusal.message.en
    return ""


@needs_linux
@pytest.mark.parametrize(
    "find",
    [
        "a" * (LONGEST + 1),
        "((a{999}){999}){999}",
        "a{99999999}",
        "(" * 40 + "a" + ")+" * 40,
        "(" * 12 + r"\R" * 125 + ")+" * 12,
        r"\R{4999}" * 37,
    ],
    ids=lambda find: find[:20],
)
def test_a_pattern_that_would_take_much_memory_is_refused_before_it_is_compiled(find):
    assert COSTLY in confined(refusal_of, find)


@pytest.mark.parametrize("find", ["(?R)", "(a)(?1)", "(?x)a{9 999}", "(" * 300])
def test_recursion_and_other_ways_of_writing_repeats_are_refused(find):
    with pytest.raises(Refusal):
        Pattern(find, is_regex=True)


@needs_linux
@pytest.mark.exhaustive
def test_the_largest_patterns_that_are_taken_compile_in_little_memory():
    def count_taken():
        repeats = ["+", "++", "+?", "*", "{2}", "{2,}", "{1,9}", "{9}+", "(?i)+"]
        shapes = itertools.product([r"\R", r"\X", "(?i)ß"], [1, 30], repeats, [1, 4, 8, 16])
        return sum(not refusal_of("(" * depth + atom * n + f"){repeat}" * depth) for atom, n, repeat, depth in shapes)

    assert confined(count_taken) > 50


@needs_linux
@pytest.mark.parametrize(
    ("find", "value", "lines"),
    [
        ("^(a|aa)+$", "", ["680 ## $i" + "a" * 60 + "!"]),
        ("(?<=^(a|aa)+)!", "", ["680 ## $i?" + "a" * 60 + "!"]),
        (r"(.*)(.*)(.*)\3\2\1[!?]\d", "", ["680 ## $i" + "a" * 1_000_000]),
        ("(?:(?:a|aa)+[bc]){e<=9}[de]", "", ["680 ## $i" + "a" * 9000]),
        ("^(a|aa)+$", "", ["680 ## " + ("$i" + "a" * 20 + "!") * 20_000]),
        ("(?=(.*))", r"\1" * 50, ["680 ## $i" + "a" * 9000]),
        (".+", r"\g<0>" * 1800, ["680 ## $i" + "a" * 1_000_000]),
        ("a", "b" * 9000, ["680 ## " + "$ia" * 40_000]),
    ],
    ids=["nested", "behind", "groups", "fuzzy", "many values", "overlapping", "copies", "many additions"],
)
def test_a_pattern_that_would_run_or_grow_without_end_is_stopped(find, value, lines):
    assert COSTLY in confined(refusal_of, find, value, *lines)


def test_a_pattern_just_within_its_time_on_every_record_can_be_cancelled(admin, monkeypatch):
    load(*(term(number, f"Odes {number}") for number in range(1, 101)))
    batch = start_edit("", Rule(action="replace", tag="155", find="O+", is_regex=True), user=admin, reason="")
    seen = []

    def slowly(editor, record, spec):
        seen.append(record)
        if len(seen) == 30:
            queue.cancel(batch.job)
        return record

    monkeypatch.setattr(Editor, "apply", slowly)
    monkeypatch.setattr(rewriting, "time", SimpleNamespace(monotonic=lambda: 0.099 * len(seen)))
    work()
    assert fresh(batch).job.status == "cancelled"
    assert 30 <= len(seen) <= 30 + 2 / 0.099
    assert 0 < fresh(batch).read < 30
