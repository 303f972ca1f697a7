import pytest
from hypothesis import given

from fieldspecs.compare.merge import merge
from tests.support.edits import SPEC, edited_twice, record

HEADING = "150 ## $aChats"


def merged(base, mine, theirs):
    return merge(record(*base), record(*mine), record(*theirs), SPEC)


def test_changes_to_different_fields_combine_in_tag_order():
    found = merged(
        [HEADING, "670 ## $aRobert", "675 ## $aLittré"],
        [HEADING, "450 ## $aMatous", "670 ## $aRobert, 2020", "675 ## $aLittré"],
        ["150 ## $aChat domestique", "550 ## $aFélins", "670 ## $aRobert"],
    )
    assert [part.changed_by for part in found.parts] == ["nobody", "theirs", "mine", "theirs", "mine", "theirs"]
    assert found.record() == record(
        "150 ## $aChat domestique", "450 ## $aMatous", "550 ## $aFélins", "670 ## $aRobert, 2020"
    )


def test_two_changes_to_one_field_need_a_choice():
    found = merged(["670 ## $aRobert"], ["670 ## $aRobert, 2020"], ["670 ## $aRobert, 2021"])
    (conflict,) = found.conflicts
    with pytest.raises(ValueError, match="choices"):
        found.record()
    assert found.record({conflict.number: "mine"}) == record("670 ## $aRobert, 2020")
    assert found.record({conflict.number: "both"}) == record("670 ## $aRobert, 2021", "670 ## $aRobert, 2020")


def test_a_change_conflicts_with_a_removal():
    found = merged(["670 ## $aRobert"], ["670 ## $aRobert, 2020"], [])
    (conflict,) = found.conflicts
    assert (conflict.my_change.status, conflict.their_change.status) == ("changed", "removed")
    assert found.record({conflict.number: "theirs"}) == record()


@pytest.mark.parametrize(("mine", "theirs"), [("010 ## $a1", "010 ## $a2"), (HEADING, "155 ## $aContes")])
def test_two_additions_that_cannot_stand_together_conflict(mine, theirs):
    found = merged([], [mine], [theirs])
    (conflict,) = found.conflicts
    with pytest.raises(ValueError, match="choices"):
        found.record({conflict.number: "both"})


@pytest.mark.parametrize("mine", [["450 ## $aMatous"], ["450 ## $aMatou", "450 ## $aMatous"]])
def test_a_field_that_both_arrived_at_is_kept_once(mine):
    assert merged(["450 ## $aMatou"], mine, ["450 ## $aMatous"]).record() == record("450 ## $aMatous")


def test_their_stamps_never_conflict_and_are_kept():
    base = record("005 20260101000000.0", "040 ## $aA")
    mine = record("005 20260101000000.0", "040 ## $aA$erda")
    theirs = record("005 20270101000000.0", "040 ## $aA$dB", status="c")
    assert merge(base, mine, theirs, SPEC).record() == record("005 20270101000000.0", "040 ## $aA$erda$dB", status="c")


def test_moves_in_different_tags_combine():
    a, b, c, d = "450 ## $aA", "450 ## $aB", "670 ## $aC", "670 ## $aD"
    assert merged([a, b, c, d], [b, a, c, d], [a, b, d, c]).record() == record(b, a, d, c)


@given(edited_twice())
def test_an_edit_merged_with_no_edit_or_with_itself_is_that_edit(versions):
    base, edit, _ = versions
    for mine, theirs in ((edit, base), (base, edit), (edit, edit)):
        assert merge(base, mine, theirs, SPEC).record() == edit


@given(edited_twice())
def test_what_the_chosen_side_wrote_is_never_lost_and_nothing_is_invented(versions):
    base, mine, theirs = versions
    found = merge(base, mine, theirs, SPEC)
    for choice, side in (("mine", mine), ("theirs", theirs)):
        result = set(found.record({part.number: choice for part in found.conflicts}).fields)
        assert set(side.fields) - set(base.fields) <= result <= {*mine.fields, *theirs.fields}


@given(edited_twice())
def test_who_saved_first_does_not_change_what_conflicts(versions):
    base, one, other = versions
    assert len(merge(base, one, other, SPEC).conflicts) == len(merge(base, other, one, SPEC).conflicts)
