"""Count the uses of each distinct heading as citations change, so that no page has to go through the links."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from hashlib import blake2b
from typing import NamedTuple

import msgspec
from django.db.models import Count, Sum

from catalog.db.rows import delete_rows, execute_many, in_chunks, insert_rows, select, update_rows
from catalog.records.index.models import Citation, UsedHeading, UseTally
from catalog.records.index.statements import BASE, Scope, Statement
from fieldspecs.headings.conventions import conventions

NAMES = "names"
"""Stands for the vocabulary of a name or a title, which is one heading whether it is an author or a subject."""

_ROLES = {"access_point": "access_point", "term": "term"}
_AT_ONCE = 5000
_COUNT = """INSERT INTO records_usetally (role, format, kind, vocabulary, status, headings, uses)
    VALUES (%s, %s, %s, %s, %s, %s, %s) ON CONFLICT (role, format, kind, vocabulary, status) DO UPDATE
    SET headings = records_usetally.headings + excluded.headings, uses = records_usetally.uses + excluded.uses"""


class Line(NamedTuple):
    """What tells one row of `UsedHeading` from another."""

    heading: int
    role: str
    status: str
    target_id: int | None


class UseChanges:
    """Gathers what citations gain and lose. Call `save` in the `write_lock` that changes them."""

    def __init__(self) -> None:
        self._uses: Counter[Line] = Counter()
        self._statements: dict[Line, Statement] = {}

    def add(self, statement: Statement, status: str, target_id: int | None, uses: int) -> None:
        if uses and (line := line_of(statement, status, target_id)):
            self._uses[line] += uses
            self._statements.setdefault(line, statement)

    def save(self) -> None:
        if not (changes := {line: by for line, by in self._uses.items() if by}):
            return
        query = "SELECT id, uses, heading, role, status, target_id FROM records_usedheading WHERE heading IN ({})"
        stored = {row[2:]: row[:2] for row in select(query, {line.heading for line in changes})}
        tallies: dict[tuple[str, ...], list[int]] = defaultdict(lambda: [0, 0])
        new, changed, gone = [], [], []
        for line, by in changes.items():
            statement = self._statements[line]
            pk, before = stored.get(line, (None, 0))
            after, category = max(before + by, 0), _category(statement.scope)
            if pk and after:
                changed.append((after, pk))
            elif pk:
                gone.append(pk)
            elif after:
                new.append((*line, *category, _key(statement), (statement.texts or statement.numbers)[0], after))
            tally = tallies[line.role, *category, line.status]
            tally[0] += bool(after) - bool(before)
            tally[1] += after - before
        insert_rows(UsedHeading, "heading role status target_id format kind vocabulary key text uses", new)
        update_rows(UsedHeading, "uses", changed)
        delete_rows(UsedHeading, "id", gone)
        execute_many(_COUNT, [(*cell, *tally) for cell, tally in tallies.items()])


def line_of(statement: Statement, status: str, target_id: int | None) -> Line | None:
    """A link to part of a field counts only in a record's own headings, and only if it needs a new form."""
    role = statement.scope.role
    if statement.relation == BASE and (role not in ("heading", "variant") or status not in ("variant", "outdated")):
        return None
    if not (statement.keys or statement.numbers):
        return None
    return Line(heading_id(statement), _ROLES.get(role, "tracing"), status, target_id)


def heading_id(statement: Statement) -> int:
    """The same for the links that differ only in punctuation, case, accents or numbers. `LeftAlone` stores it."""
    said = " ".join((*_category(statement.scope), _key(statement))).encode(errors="surrogatepass")
    return int.from_bytes(blake2b(said, digest_size=8).digest()) >> 1


def is_miscounted() -> bool:
    """Compares sums of hashes, so that memory does not grow with the catalogue. Call it in a snapshot or a lock."""
    lines = ((line, row[3]) for row in _citations() if (line := line_of(*row[:3])))
    rows = UsedHeading.objects.values_list(*Line._fields, "uses").iterator(_AT_ONCE)
    if sum(hash(line) * uses for line, uses in lines) != sum(hash(row[:-1]) * row[-1] for row in rows):
        return True
    cell = ("role", "format", "kind", "vocabulary", "status")
    counted = UsedHeading.objects.values_list(*cell).annotate(Count("pk"), Sum("uses"))
    return set(counted) != set(UseTally.objects.exclude(headings=0, uses=0).values_list(*cell, "headings", "uses"))


def count_again() -> None:
    """Call it in a `write_lock`."""
    UsedHeading.objects.all().delete()
    UseTally.objects.all().delete()
    changes = UseChanges()
    for rank, row in enumerate(_citations(), 1):
        changes.add(*row)
        if rank % _AT_ONCE == 0:
            changes.save()
            changes = UseChanges()
    changes.save()


def _citations() -> Iterator[tuple[Statement, str, int | None, int]]:
    for chunk in in_chunks(Citation.objects.values_list("pk", "statement", "status", "target", "uses"), _AT_ONCE):
        for _, text, status, target_id, uses in chunk:
            # A damaged row is reported by the check of its record's links.
            with suppress(msgspec.DecodeError):
                yield msgspec.json.decode(text, type=Statement), status, target_id, uses


def _key(statement: Statement) -> str:
    return (statement.keys or statement.numbers)[0]


@lru_cache(maxsize=4096)
def _category(scope: Scope) -> tuple[str, str, str]:
    """Format, kind and vocabulary."""
    kind = scope.kinds[0] if scope.kinds else ""
    is_name = kind in conventions(scope.format).names and scope.role != "equivalent"
    return scope.format, kind, NAMES if is_name else str(scope.wanted)
