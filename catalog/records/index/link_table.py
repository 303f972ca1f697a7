"""Keep the table of links true as records are published. Call it in a `write_lock`."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

import msgspec
from django.db.models import Count, Exists, OuterRef, QuerySet

from catalog.db import write_lock
from catalog.db.rows import delete_rows, execute_many, in_chunks, insert_rows, select, update_rows
from catalog.records.index import lookups, terms, used_headings
from catalog.records.index.entries import Entry
from catalog.records.index.models import Citation, CitationKey, Link
from catalog.records.index.neighbours import LEADING
from catalog.records.index.statements import Scope, Statement
from catalog.records.index.targets import Candidates, is_held
from catalog.records.index.used_headings import UseChanges

STATED_COLUMNS = "statement scope relation vocabulary key text"
_AT_ONCE = 2000
_DECODER = msgspec.json.Decoder(Statement)


def links_of(entries: Mapping[int, Entry]) -> tuple[list[tuple[int, int, str, int]], dict[int, Statement]]:
    """The rows of `Link` for records by id, and what they say by the id of its citation."""
    rows, said = [], {}
    for record_id, entry in entries.items():
        for position, tag, statement in entry.links:
            if statement.source_id is not None:
                statement = msgspec.structs.replace(statement, source_id=record_id)
            said[digest := statement.digest] = statement
            rows.append((record_id, position, tag, digest))
    return rows, said


def stated_columns(statement: Statement) -> tuple[str, ...]:
    scope, vocabulary = _scope_columns(statement.scope)
    key, text = (statement.keys[0], statement.texts[0]) if statement.keys else ("", "")
    return msgspec.json.encode(statement).decode(), scope, statement.relation, vocabulary, key, text


def write_links(entries: Mapping[int, Entry], replacing: list[int], *, renew: bool = False) -> None:
    """Once the headings and numbers are written. With `renew`, citations that exist are written again too."""
    rows, said = links_of(entries)
    change = Counter(row[-1] for row in rows)
    if replacing:
        change.subtract(
            pk for (pk,) in select("SELECT citation_id FROM records_link WHERE record_id IN ({})", replacing)
        )
        delete_rows(Link, "record_id", replacing)
    insert_rows(Link, "record_id position tag citation_id", rows)
    query = "SELECT id, statement, status, target_id, uses FROM records_citation WHERE id IN ({})"
    stored = list(select(query, change)) if change else []
    uses, counted = {row[0]: row[-1] for row in stored}, UseChanges()
    known = _decoded(row for row in stored if row[0] not in said) | said
    for pk, _, status, target_id, before in (row for row in stored if row[0] in known):
        counted.add(known[pk], status, target_id, -before if renew and pk in said else change[pk])
    if renew:
        _delete({pk: said[pk] for pk in said.keys() & uses.keys()})
    new = {pk: statement for pk, statement in said.items() if renew or pk not in uses}
    counts = {pk: uses.get(pk, 0) + by for pk, by in change.items()}
    if new:
        candidates = Candidates(new.values())
        matches = [(pk, statement, candidates.match(statement)) for pk, statement in new.items()]
        for pk, each, found in matches:
            counted.add(each, found.status, found.target_id, counts[pk])
        insert_rows(
            Citation,
            f"id {STATED_COLUMNS} status target_id uses",
            [(pk, *stated_columns(each), found.status, found.target_id, counts[pk]) for pk, each, found in matches],
        )
        keys = [(pk, checksum) for pk, statement in new.items() for checksum in statement.checksums]
        insert_rows(CitationKey, "citation_id checksum", keys)
    update_rows(Citation, "uses", [(counts[pk], pk) for pk in uses if change[pk] and pk not in new])
    counted.save()
    if dropped := [pk for pk in uses if pk not in said]:
        statement = """SELECT id, statement FROM records_citation c
            WHERE id IN ({}) AND NOT EXISTS (SELECT 1 FROM records_link l WHERE l.citation_id = c.id)"""
        _delete(_decoded(select(statement, dropped)))


def resolve_again(checksums: Collection[int]) -> set[int]:
    """Find the target of each citation that has one of these headings or numbers. No link is written.

    Returns the records whose row in the table of terms may change with that.
    """
    concerned, redirected = set[int](), []
    statement = """SELECT c.id, c.statement, c.status, c.target_id, c.uses
        FROM records_citationkey k JOIN records_citation c ON c.id = k.citation_id WHERE k.checksum IN ({})"""
    rows = list({row[0]: row for row in select(statement, checksums)}.values()) if checksums else []
    for start in range(0, len(rows), _AT_ONCE):
        stored = {row[0]: row[2:] for row in rows[start : start + _AT_ONCE]}
        said = _decoded(rows[start : start + _AT_ONCE])
        candidates = Candidates(said.values())
        matches = ((pk, candidates.match(each)) for pk, each in said.items())
        changed = [(m.status, m.target_id, pk) for pk, m in matches if (m.status, m.target_id) != stored[pk][:2]]
        _move(changed, said, stored)
        for status, target, pk in changed:
            is_same = stored[pk][1] == target and status in LEADING and stored[pk][0] in LEADING
            if said[pk].relation in terms.RELATIONS and not is_same:
                concerned |= {end for end in (stored[pk][1], target) if end}
                redirected.append(pk)
    holders = select("SELECT record_id FROM records_link WHERE citation_id IN ({})", redirected) if redirected else ()
    return concerned | {pk for (pk,) in holders}


def follow_vocabularies() -> None:
    """When the catalogue gains its first record of a category or loses its last: `unmatched`, or `outside`?"""
    categories = frozenset(lookups.categories())
    lost = Citation.objects.filter(status__in=["unmatched", "outside"])
    wrong: dict[str, list[str]] = {"unmatched": [], "outside": []}
    for scope, status in lost.values_list("scope", "status").distinct():
        right = "unmatched" if is_held(msgspec.json.decode(scope, type=Scope), categories) else "outside"
        if status != right:
            wrong[right].append(scope)
    for status, scopes in wrong.items():
        moving = lost.filter(scope__in=scopes).exclude(status=status)
        for chunk in in_chunks(moving.values_list("pk", "statement", "status", "target", "uses"), _AT_ONCE):
            said = _decoded(chunk)
            _move([(status, None, pk) for pk in said], said, {row[0]: row[2:] for row in chunk})


def finish_rebuilding() -> None:
    """Once every record's links are renewed: count the uses again, and drop what no link says."""
    after = -1
    while True:
        with write_lock():
            stored = dict(Citation.objects.filter(pk__gt=after).order_by("pk").values_list("pk", "uses")[:_AT_ONCE])
            if not stored:
                break
            counted, after = counted_uses(after + 1, max(stored)), max(stored)
            delete_rows(Citation, "id", stored.keys() - counted.keys())
            update_rows(Citation, "uses", [(n, pk) for pk, n in counted.items() if n != stored.get(pk, n)])
    # Looked for outside the write lock, which others would wait for.
    if stray_keys().exists():
        with write_lock():
            stray_keys().delete()
    with write_lock():
        follow_vocabularies()
    # A save in between can only make it seem wrong.
    if used_headings.is_miscounted():
        with write_lock():
            used_headings.count_again()


def counted_uses(first: int, last: int) -> dict[int, int]:
    """By the id of each citation in that range."""
    links = Link.objects.filter(citation__id__range=(first, last))
    return dict(links.values_list("citation").annotate(Count("pk")))


def stray_keys() -> QuerySet[CitationKey]:
    return CitationKey.objects.filter(~Exists(Citation.objects.filter(pk=OuterRef("citation"))))


def _move(
    changed: Sequence[tuple[str, int | None, int]], said: Mapping[int, Statement], stored: Mapping[int, Any]
) -> None:
    """`changed` gives a new status and target by id. `stored` has the old ones, and the number of uses."""
    counted = UseChanges()
    for status, target_id, pk in changed:
        old_status, old_target_id, uses = stored[pk]
        counted.add(said[pk], old_status, old_target_id, -uses)
        counted.add(said[pk], status, target_id, uses)
    update_rows(Citation, "status target_id", changed)
    counted.save()


def _decoded(rows: Iterable[Any]) -> dict[int, Statement]:
    """A damaged row is passed over, or it would stop the very reindex that corrects it."""
    said = {}
    for row in rows:
        with suppress(msgspec.DecodeError):
            said[row[0]] = _DECODER.decode(row[1])
    return said


def _delete(said: Mapping[int, Statement]) -> None:
    delete_rows(Citation, "id", said)
    keys = [(checksum, pk) for pk, statement in said.items() for checksum in statement.checksums]
    execute_many("DELETE FROM records_citationkey WHERE checksum = %s AND citation_id = %s", keys)


@lru_cache(maxsize=1024)
def _scope_columns(scope: Scope) -> tuple[str, str]:
    return msgspec.json.encode(scope).decode(), str(scope.wanted)
