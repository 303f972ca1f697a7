import pytest

from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Rule
from tests.support.batches import counts, load, publish_staged, stage, work
from tests.support.linked import store, term

pytestmark = pytest.mark.django_db


def topic(name, above="", below=""):
    links = [f"550 ## $wg$a{other}" for other in above] + [f"550 ## $wh$a{other}" for other in below]
    return term(f"150 ## $a{name}", *links, number=name)


def rejected(batch):
    return [item.marc.control("001") for item in batch.items.filter(verdict="rejected").order_by("number")]


@pytest.mark.parametrize(
    ("stored", "brought", "kept_out"),
    [
        ([], [topic("A", "B"), topic("B", "C"), topic("C", "A")], ["C"]),
        ([], [topic("A", "B", "B"), topic("B")], ["A"]),
        ([], [topic("A", "B"), topic("B", below="A"), topic("C", "AB")], []),
        ([topic("A", "B"), topic("B", "C"), topic("C")], [topic("C", "A")], ["C"]),
        ([topic("A", "B")], [topic("B", "A")], ["B"]),
        ([topic("A"), topic("B", below="A"), topic("C", below="B")], [topic("A", below="C")], ["A"]),
        ([topic("A", "B"), topic("B")], [topic("B", "A"), topic("A")], []),
        ([topic("A", "B"), topic("B", "A")], [topic("B", "AZ")], []),
        ([topic("A", "B"), topic("B")], [topic("B", "A"), topic("C", "A"), topic("A", "C")], ["B", "A"]),
    ],
)
def test_an_import_keeps_out_the_record_that_closes_a_loop(stored, brought, kept_out):
    store(*stored)
    assert rejected(load(*brought)) == kept_out


def test_a_loop_by_numbers_is_caught_whatever_the_text():
    first, second = (term(f"150 ## $a{a}", f"550 ## $wg$aOld$0(Test){b}", number=a) for a, b in ("AB", "BA"))
    assert rejected(load(first, second)) == ["B"]


def test_the_preview_names_the_loop():
    [problem] = stage(topic("A", "B"), topic("B", "A")).items.get(verdict="rejected").problems[:1]
    assert (problem.code, "B → A → B" in problem.message.en) == ("broaderLoop", True)


def test_a_loop_that_arises_after_the_preview_is_caught(admin):
    batch = stage(topic("A", "B"), user=admin)
    load(topic("B", "A"))
    assert rejected(publish_staged(batch, admin)) == ["A"]


def test_a_library_that_keeps_errors_gets_the_record_with_its_error():
    batch = load(topic("A", "B"), topic("B", "A"), keep_errors=True)
    assert (counts(batch), batch.with_errors().count()) == ({"created": 2}, 1)


def test_a_batch_edit_closes_no_loop(admin):
    store(topic("A", "B"), topic("B"))
    batch = start_edit("q=B", Rule(action="add_field", line="550 ## $wg$aA"), user=admin, reason="Loop")
    work()
    assert rejected(batch) == ["B"]
