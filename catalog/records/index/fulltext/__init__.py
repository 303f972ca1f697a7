"""The word index: the table `records_words`, which each engine keeps in its own way. Both find the same records."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime

from django.db.models.expressions import RawSQL

from catalog.db import is_postgresql
from catalog.db.rows import fetch, stored_time
from catalog.records.index.fulltext.postgresql import GinIndex
from catalog.records.index.fulltext.sqlite import Fts5Index
from catalog.records.index.words import NOTHING, Search, Term, terms_of


def add(rows: Sequence[tuple[int, str]]) -> None:
    """Record ids, each with its `document`."""
    _index().add(rows)


def remove(record_ids: Sequence[int]) -> None:
    _index().remove(record_ids)


def strays() -> list[int]:
    """The ids that are indexed and are no record's."""
    key = f"records_words.{_index().key}"
    statement = f"SELECT {key} FROM records_words WHERE NOT EXISTS (SELECT 1 FROM records_record r WHERE r.id = {key})"
    return [pk for (pk,) in fetch(statement)]


def stored(record_ids: Iterable[int]) -> dict[int, set[str]]:
    """The words of those that are indexed."""
    return _index().stored(record_ids)


def misindexed(documents: Mapping[int, str | None]) -> list[int]:
    """The records whose stored words are not those of their document. None: it should have no words."""
    found = stored(documents)
    return [pk for pk, text in documents.items() if found.get(pk) != (text and set(text.split()))]


def matching(search: Search) -> RawSQL:
    """A subquery for the ids of every record found."""
    return _index().matching(terms_of(search))


def first_matches(
    search: Search, limit: int, since: datetime | None = None, before: datetime | None = None
) -> list[int]:
    """The lowest ids of the records found, at a cost that follows `limit` more than their number."""
    index = _index()
    bounds = {comparison: time for comparison, time in ((">=", since), ("<", before)) if time is not None}
    updated = f"(SELECT updated_at FROM records_record WHERE id = records_words.{index.key})"
    conditions = "".join(f" AND {updated} {comparison} %s" for comparison in bounds)
    return index.first(terms_of(search), limit, conditions, list(map(stored_time, bounds.values())))


def commonest_of(words: Collection[str]) -> list[str]:
    """Those of these folded words that some heading has, the commonest first, estimated from a sample of records."""
    sample = _index().some([list(map(Term, words)) or NOTHING], 100)
    counts = Counter(word for found in sample for word in found if word in words)
    return sorted(counts, key=lambda word: (-counts[word], word))


def _index() -> GinIndex | Fts5Index:
    return GinIndex() if is_postgresql() else Fts5Index()
