"""The word index of the engine in use, against a plain reading of the same words."""

import random

import pytest
from django.db import connection
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.db.rows import fetch
from catalog.records.index import fulltext
from catalog.records.index.access_points import Category
from catalog.records.index.words import Search, document

pytestmark = pytest.mark.django_db

SHELVES = [Category("marc21-authority", kind, "/") for kind in ("topic", "person")]
WORDS = ["a", "ab", "abc", "abcd", "abce", "b", "ba", "1900", "жук", "жуки", "rare", "rarest"]


def test_a_search_gives_the_lowest_ids_that_have_a_word_for_each_prefix():
    chance, weights = random.Random(1), [2**-rank for rank in range(len(WORDS))]
    records = {
        pk: (chance.choices(WORDS, weights, k=2), chance.choices(WORDS, weights, k=2), chance.choice(SHELVES))
        for pk in sorted(chance.sample(range(1, 9000), 4000))
    }
    rows = [(pk, document(" ".join(a), " ".join(b), category)) for pk, (a, b, category) in records.items()]
    fulltext.add(rows)
    # Written again, so that they no longer lie in the order of their ids.
    fulltext.remove([pk for pk, _ in rows[::3]])
    fulltext.add(rows[::3])

    @settings(max_examples=80)
    @given(
        st.lists(st.sampled_from([*WORDS, "ra", "ж", "none"]), min_size=1, max_size=3),
        st.booleans(),
        st.sampled_from([None, [], SHELVES[:1], SHELVES]),
        st.sampled_from([1, 20, 501]),
    )
    def agrees(prefixes, anywhere, categories, limit):
        expected = [
            pk
            for pk, (names, other, category) in records.items()
            if all(any(word.startswith(prefix) for word in names + other * anywhere) for prefix in prefixes)
            and (categories is None or category in categories)
        ]
        search = Search(" ".join(prefixes), anywhere, categories)
        every = fulltext.matching(search)
        assert sorted(pk for (pk,) in fetch(every.sql, *every.params)) == expected
        assert fulltext.first_matches(search, limit) == expected[:limit]

    agrees()


@given(st.text(max_size=20))
def test_no_text_is_query_syntax_and_any_word_finds_its_record(text):
    indexed = document(f"{text} anchor", text, SHELVES[0])
    fulltext.remove([1])
    fulltext.add([(1, indexed)])
    assert fulltext.misindexed({1: indexed, 2: None}) == []
    assert fulltext.first_matches(Search(f"{text} anchor"), 5) == [1]


def test_a_huge_word_and_a_huge_record_are_indexed_as_far_as_both_engines_go():
    notes = " ".join(f"{number}ж" for number in range(200_000))
    fulltext.add([(1, document("ж" * 5000, notes, SHELVES[0]))])
    assert fulltext.first_matches(Search(f"{'ж' * 900} 20000ж", anywhere=True), 5) == [1]


def test_a_search_goes_through_the_index_of_the_engine():
    # PostgreSQL rightly reads a table whole when it knows it to be small.
    fulltext.add([(pk, document(f"art {pk}", "", SHELVES[0])) for pk in range(1, 20_000)])
    fetch("ANALYZE records_words")
    rare = fulltext.matching(Search("rare"))
    plan = str(fetch(f"{connection.ops.explain_query_prefix()} {rare.sql}", *rare.params))
    assert {"sqlite": "VIRTUAL TABLE INDEX 0:M", "postgresql": "records_words_index"}[connection.vendor] in plan


@pytest.mark.skipif(connection.vendor != "postgresql", reason="About PostgreSQL's planner")
def test_looking_for_other_spellings_does_not_scan_the_table():
    fulltext.add([(pk, document(f"art {pk}", "", SHELVES[0])) for pk in range(1, 2000)])
    fetch("ANALYZE records_words")
    scans = "SELECT pg_stat_get_xact_numscans('records_words'::regclass)"
    before = fetch(scans)
    assert not fulltext.commonest_of([f"rare{number}" for number in range(400)])
    assert fetch(scans) == before
