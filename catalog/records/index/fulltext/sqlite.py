"""The word index in SQLite: an FTS5 table with one column and no positions."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db.models.expressions import RawSQL

from catalog.db.rows import execute_many, fetch, select
from catalog.records.index.words import Term, Terms

# FTS5 keeps a list for each prefix this short. For a longer one it merges the lists of every word that it starts.
_INDEXED_PREFIX = 3
_MOST_COMPLETIONS = 16
# Asked for in place of nothing: a null would make SQLite read every word.
_PAST_ALL = "\U0010ffff"
_MATCHING = "SELECT rowid FROM records_words WHERE records_words MATCH %s"
_NEXT_TERM = "(SELECT term FROM records_terms WHERE term >= {} ORDER BY term LIMIT 1)"
_COMPLETIONS = f"""
    WITH RECURSIVE typed(prefix) AS (VALUES {{}}), found(prefix, word, place) AS (
        SELECT prefix, {_NEXT_TERM.format("prefix")}, 0 FROM typed
        UNION ALL SELECT prefix, {_NEXT_TERM.format("word || ' '")}, place + 1 FROM found
        WHERE substr(word, 1, length(prefix)) = prefix AND place < {_MOST_COMPLETIONS})
    SELECT prefix, word FROM found WHERE substr(word, 1, length(prefix)) = prefix"""


class Fts5Index:
    key = "rowid"

    def add(self, rows: Sequence[tuple[int, str]]) -> None:
        execute_many("INSERT INTO records_words (rowid, words) VALUES (%s, %s)", rows)

    def remove(self, record_ids: Sequence[int]) -> None:
        execute_many("DELETE FROM records_words WHERE rowid = %s", ([record_id] for record_id in record_ids))

    def stored(self, record_ids: Iterable[int]) -> dict[int, set[str]]:
        rows = select("SELECT rowid, words FROM records_words WHERE rowid IN ({})", record_ids)
        return {pk: set(text.split()) for pk, text in rows}

    def matching(self, terms: Terms) -> RawSQL:
        return RawSQL(_MATCHING, [_expression(terms)])

    def first(self, terms: Terms, limit: int, conditions: str, values: list[Any]) -> list[int]:
        rows = fetch(f"{_MATCHING}{conditions} LIMIT %s", _expression(_completed(terms)), *values, limit)
        return [pk for (pk,) in rows]

    def some(self, terms: Terms, limit: int) -> list[set[str]]:
        rows = fetch("SELECT words FROM records_words WHERE records_words MATCH %s LIMIT %s", _expression(terms), limit)
        return [set(text.split()) for (text,) in rows]


def _completed(terms: Terms) -> Terms:
    """Each long prefix replaced by the whole words that it starts, when they are few. FTS5 can stop early on those."""
    long = (term for group in terms for term in group if term.is_prefix and len(term.word) > _INDEXED_PREFIX)
    found: dict[str, list[Term]] = {term.word: [] for term in long}
    statement = _COMPLETIONS.format(", ".join(["(%s)"] * (len(found) or 1)))
    for prefix, word in fetch(statement, *(found or [_PAST_ALL])):
        found[prefix].append(Term(word))
    few = {prefix: words or [Term(prefix)] for prefix, words in found.items() if len(words) <= _MOST_COMPLETIONS}
    return [[whole for term in group for whole in few.get(term.word, [term])] for group in terms]


def _expression(terms: Terms) -> str:
    groups = (" OR ".join(f'"{word}"{"*" * is_prefix}' for word, is_prefix in group) for group in terms)
    return " AND ".join(f"({group})" for group in groups)
