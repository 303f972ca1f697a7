"""The word index in PostgreSQL: a `tsvector` for each record, under a GIN index.

Text is cast to `tsvector` and `tsquery`, never parsed, so no dictionary or locale of the server plays a part.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import connection
from django.db.models.expressions import RawSQL

from catalog.db.rows import copy_rows, fetch, select
from catalog.records.index.words import Terms

# A function, which no index serves, where `@@` would use the GIN index.
_HOLDS = "ts_match_vq(words, %s::tsquery)"
_FIRST_STRETCH = 500
# The index is slow on a short prefix, which starts many words. So it is asked for the other words alone, unless a
# sample shows that they leave many records to check.
_SHORT_PREFIX = 2
_ASKED = f"""SELECT CASE WHEN COUNT(*) < 3 THEN %s::tsquery ELSE %s::tsquery END
    FROM records_words WHERE id <= {_FIRST_STRETCH} AND {_HOLDS}"""
_INDEXED = f"FROM records_words WHERE words @@ ({_ASKED}) AND {_HOLDS}"
# GIN gives all the matches before the first. Reading records in order is quicker while one in this many matches.
_SPARSEST = 200


class GinIndex:
    key = "id"

    def add(self, rows: Sequence[tuple[int, str]]) -> None:
        copy_rows("records_words", ["id", "words"], rows)

    def remove(self, record_ids: Sequence[int]) -> None:
        fetch("DELETE FROM records_words WHERE id = ANY(%s)", list(record_ids))

    def stored(self, record_ids: Iterable[int]) -> dict[int, set[str]]:
        rows = select("SELECT id, tsvector_to_array(words) FROM records_words WHERE id IN ({})", record_ids)
        return {pk: set(words) for pk, words in rows}

    def matching(self, terms: Terms) -> RawSQL:
        return RawSQL(f"SELECT id {_INDEXED}", _indexed_values(terms))

    def first(self, terms: Terms, limit: int, conditions: str, values: list[Any]) -> list[int]:
        """Reads longer and longer stretches of records while they match often, and asks the index for the rest."""
        ending = f"{conditions} ORDER BY id LIMIT {limit} - cardinality(found)"
        statement = f"""
            WITH RECURSIVE stretches (read, found) AS (
                SELECT 0::bigint, ARRAY[]::bigint[]
                UNION ALL
                SELECT until, found || ARRAY(
                    SELECT id FROM records_words WHERE id > read AND id <= until AND {_HOLDS}{ending})
                FROM stretches, GREATEST(4 * read, {max(_FIRST_STRETCH, 2 * limit)}) AS until
                WHERE cardinality(found) < {limit} AND cardinality(found) * {_SPARSEST} >= read)
            SELECT CASE WHEN cardinality(found) = {limit} THEN found ELSE found || ARRAY(
                SELECT id FROM (SELECT id {_INDEXED} OFFSET 0) AS records_words WHERE id > read{ending}) END
            FROM (SELECT * FROM stretches ORDER BY read DESC LIMIT 1) AS last"""
        return list(_fetch_by_index(statement, _query(terms), *values, *_indexed_values(terms), *values)[0][0])

    def some(self, terms: Terms, limit: int) -> list[set[str]]:
        statement = "SELECT tsvector_to_array(words) FROM records_words WHERE words @@ %s::tsquery LIMIT %s"
        return [set(words) for (words,) in _fetch_by_index(statement, _query(terms), limit)]


def _fetch_by_index(statement: str, *values: Any) -> list[Any]:
    """Given a LIMIT, the planner expects early matches and scans the table: all of it, when the words are rare."""
    with connection.cursor() as cursor:
        # Statements sent together are one transaction, and the setting ends with it.
        cursor.execute(f"SET LOCAL enable_seqscan = off; {statement}", values)
        cursor.nextset()
        return list(cursor.fetchall())


def _indexed_values(terms: Terms) -> list[str]:
    is_long = [term.is_prefix and len(term.word) > _SHORT_PREFIX for term, *_ in terms]
    selective = [group for group, long in zip(terms, is_long, strict=True) if long or not group[0].is_prefix]
    return [_query(selective if any(is_long) else terms), _query(terms)] * 2


def _query(terms: Terms) -> str:
    groups = (" | ".join(f"'{word}'{':*' * is_prefix}" for word, is_prefix in group) for group in terms)
    return " & ".join(f"({group})" for group in groups)
