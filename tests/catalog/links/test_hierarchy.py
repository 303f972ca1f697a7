from hypothesis import given
from hypothesis import strategies as st

from catalog.links.hierarchy import Ancestry


@given(st.lists(st.lists(st.integers(0, 7), max_size=3), min_size=8, max_size=8))
def test_any_tangle_of_parents_gives_the_answers_of_a_plain_climb(lists):
    ancestry = Ancestry(dict(enumerate(lists)))
    for term in range(8):
        above = {term}
        for _ in range(8):
            above |= {parent for each in above for parent in lists[each]}
        assert {upper for upper in range(8) if ancestry.is_above(upper, term)} == above


def test_a_hierarchy_may_be_deeper_than_the_stack():
    ancestry = Ancestry({term: [term - 1] if term else [] for term in range(5000)})
    assert (ancestry.is_above(0, 4999), ancestry.is_above(4999, 0)) == (True, False)
