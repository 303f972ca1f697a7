from datetime import UTC, date, datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.db import is_postgresql
from catalog.db.rows import fetch, insert_rows
from catalog.records.index import fulltext, lookups
from catalog.records.index.access_points import Category
from catalog.records.index.models import Heading
from catalog.records.index.words import document
from catalog.records.models import Record, Revision
from catalog.search import finding
from catalog.search.finding import Query
from catalog.search.spelling import near_spelling
from tests.support.linked import BIBLIOGRAPHIC, UNIMARC, book, change, store, term, unimarc

pytestmark = pytest.mark.django_db


def found(text="", **options):
    """The headings in their rank, having checked that an export of the search would hold the same records."""
    ids = finding.ranked(Query(text, **options))
    assert sorted(ids) == sorted(finding.matching(Query(text, **options)).values_list("pk", flat=True))
    return [Record.objects.get(pk=pk).heading for pk in ids]


@pytest.mark.parametrize(
    ("heading", "typed"),
    [
        ("Lévesque, Zoé", "levesque zoe"),
        ("Lévesque, Zoé", "ZOÉ lév"),
        ("Come\u0301dies", "Comédies"),
        ("Œuvres d’été", "oeuvres d'ete"),
        ("Œuvres d’été", "été"),
        ("O'Brien, Pat", "pat obrien"),
        ("Straße", "strasse"),
        ("Łódź (Pologne)", "lodz"),
        ("Толстой, Лев", "лев толст"),
        ("Όμηρος", "ΟΜΗΡΟΣ"),
        ("أَلْف ليلة", "ليلة الف"),
        ("赤毛のアン", "毛のア"),
        ("赤毛のアン", "ン"),
        ("한국 문학", "문학"),
        ("C++ (Langage)", "c++"),
        ("!!!", "!!!"),
        ("AND OR NOT", "not and"),
    ],
)
def test_a_heading_is_found_however_it_is_typed(heading, typed):
    store(term(f"150 ## $a{heading}"), term("150 ## $aAutre"), term("150 ## $a毛布アの"))
    assert found(typed) == [heading]


def test_an_exact_heading_comes_first_then_a_variant_then_those_that_start_alike():
    store(
        book(title="Art"),
        term("150 ## $aAbstrait, Art"),
        term("150 ## $aArtisans"),
        term("150 ## $aBeaux-arts", "450 ## $aArt"),
        term("150 ## $aArt", source="rvm"),
        term("150 ## $aAcier", "670 ## $aTraité d’art"),
    )
    assert found("art") == ["Art", "Art", "Beaux-arts", "Artisans", "Abstrait, Art"]
    assert Record.objects.get(pk=finding.ranked(Query("art"))[0]).format != BIBLIOGRAPHIC
    assert found("art", anywhere=True)[-1] == "Acier"


def test_an_exact_heading_comes_first_among_more_records_than_are_ranked():
    *_, exact = store(*(term(f"150 ## $aAbc {n}", "450 ## $aArt") for n in range(120)), term("150 ## $aArt"))
    ids = finding.ranked(Query("art"), most=10)
    assert (ids[0], len(ids)) == (exact.pk, 11)


def test_a_prefix_of_many_words_finds_them_all():
    store(*(term(f"150 ## $aLe roman{n}") for n in range(40)), term("150 ## $aLe rôle"))
    assert (len(found("roman")), len(found("roman3")), len(found("le ro"))) == (40, 11, 41)


@pytest.mark.parametrize(
    "typed", ["g1", "(Test)g1", "sh 85", "sh85", "(DLC)sh12", "https://id.loc.gov/authorities/subjects/sh85.html"]
)
def test_a_record_is_found_by_its_numbers(typed):
    store(term("150 ## $aArt", "010 ## $ash 85$zsh 12", number="g1"), term("150 ## $aAutre", number="x2"))
    assert found(typed) == ["Art"]
    assert found("test") == []


@pytest.mark.parametrize("few", [0, 2000])
def test_filters_apply_with_or_without_text(few, monkeypatch):
    monkeypatch.setattr(finding, "_FEW", few)
    store(
        term("150 ## $aArt b"),
        term("155 ## $aArt a", "455 ## $aAa"),
        term("150 ## $aArt c", source="rvm"),
        unimarc("250 ## $aArt d"),
    )
    for text in ("", "art"):
        assert found(text) == ["Art a", "Art b", "Art c", "Art d"]
        assert found(text, format=UNIMARC) == ["Art d"]
        assert found(text, kind="topic") == ["Art b", "Art c", "Art d"]
        assert found(text, kind="topic", vocabulary="local/fre") == ["Art b"]
        assert found(text, kind="place") == []


@pytest.mark.parametrize("has_statistics", [False, True])
def test_a_small_category_is_read_without_walking_the_headings_of_the_others(has_statistics):
    if is_postgresql():
        # A vacuum after another test's rollback leaves an estimate of no rows, however many are added.
        fetch("TRUNCATE records_heading, records_words")
    small, large = (Category("marc21-authority", kind, "/") for kind in ("genre", "topic"))
    filed = [(1, "romans", small), *((pk, f"art {pk}", large) for pk in range(2, 50_000))]
    columns = "record_id position role text key sort_key format kind vocabulary"
    insert_rows(Heading, columns, [(pk, 0, "heading", key, key, key, *category) for pk, key, category in filed])
    fulltext.add([(pk, document(key, "", category)) for pk, key, category in filed])
    if has_statistics:
        fetch("ANALYZE records_heading")
        fetch("ANALYZE records_words")
    headings = finding.headings_on([small], {small: 1, large: len(filed) - 1})
    for first in (headings, headings.filter(sort_key__lte="s")):
        assert [heading.text for heading in first.order_by("sort_key", "pk")[:1]] == ["romans"]
        assert "heading_order" not in first.order_by("sort_key", "pk")[:1].explain()


def test_dates_hold_the_whole_of_their_first_and_last_days():
    times = [
        datetime(2025, 3, 1, tzinfo=UTC),
        datetime(2025, 3, 2, 23, 59, tzinfo=UTC),
        datetime(2025, 3, 3, tzinfo=UTC),
    ]
    for record, time in zip(store(*(term(f"150 ## $aArt {n}") for n in range(3))), times, strict=True):
        Record.objects.filter(pk=record.pk).update(updated_at=time)
        Revision.objects.filter(record=record).update(published_at=time)
    period = {"since": date(2025, 3, 1), "until": date(2025, 3, 2)}
    assert found(**period) == ["Art 1", "Art 0"]
    assert found("art", **period) == ["Art 0", "Art 1"]
    assert found("art", since=date(2025, 3, 3)) == ["Art 2"]


def test_the_counts_follow_edits_and_deletions(reviewer):
    first, second, _ = store(*(term(f"150 ## $a{name}") for name in "ABC"))
    save_changes([deletion(first.current), change(term("155 ## $aB"), second)], user=reviewer)
    assert {category.kind: count for category, count in lookups.categories().items()} == {"topic": 1, "genre": 1}
    assert found() == ["B", "C"]
    assert found("a") == []


@pytest.mark.parametrize(
    ("typed", "near"),
    [
        ("levesqe zoe", "levesque zoe"),
        ("leevsque", "levesque"),
        ("zoe lavesquue", None),
        ("hugo victer", "hugo victor"),
        ("hugo vector", "hugo victor"),
        ("талстой", "толстои"),
    ],
)
def test_a_near_spelling_is_one_that_finds_something(typed, near):
    store(*(term(f"150 ## $a{name}") for name in ("Lévesque, Zoé", "Hugo, Victor", "Vector", "Толстой")))
    assert near_spelling(Query(typed), None) == near


SYNTAX = st.sampled_from(
    [*"\"'*^():-+{}%_\\§¶‡\0\ud800\x98 ", "NEAR", " AND ", "words:", "%s", "art", "毛", "a" * 2000]
)


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(st.lists(SYNTAX | st.text(max_size=3), max_size=6).map("".join), st.booleans())
def test_no_typed_text_breaks_a_search(text, anywhere):
    if not Record.objects.exists():
        store(term("150 ## $aArt", "670 ## $aNear"))
    assert found(text, anywhere=anywhere) in ([], ["Art"])
    assert near_spelling(Query(text, anywhere), None) != text
