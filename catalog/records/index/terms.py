"""Keep the table of terms true as records are published. Call it in a `write_lock`.

A term's row depends on the records that it is tied to, so those are looked at again with it.
"""

from collections.abc import Collection, Mapping
from typing import Any

from catalog.db.rows import delete_rows, insert_rows, select
from catalog.records.index.entries import Entry
from catalog.records.index.models import Term
from catalog.records.index.neighbours import Neighbours, are_in_one_tree, is_name

RELATIONS = ("broader", "narrower", "equivalent")
"""Those that a row depends on."""

_COLUMNS = "record_id format kind vocabulary sort_key is_top languages"
_Rows = dict[int, tuple[Any, ...]]


def dependants(record_ids: Collection[int]) -> set[int]:
    """The records whose rows depend on what these ones now say. A broader term's does only if it is a name."""
    statement = f"""SELECT c.target_id, c.relation, r.format, r.kind FROM records_link l
        JOIN records_citation c ON c.id = l.citation_id JOIN records_record r ON r.id = c.target_id
        WHERE c.relation IN {RELATIONS} AND l.record_id IN ({{}})"""
    rows = select(statement, record_ids) if record_ids else ()
    return {pk for pk, relation, name, kind in rows if relation != "broader" or is_name(name, kind)}


def write_terms(entries: Mapping[int, Entry], replacing: Collection[int], concerned: Collection[int]) -> None:
    """Once the links are written. `concerned`: the former `dependants`, and both ends of the links that changed."""
    replaced = {pk for pk in replacing if entries[pk].is_authority}
    tied = {pk for pk, entry in entries.items() if any(said.relation in RELATIONS for *_, said in entry.links)}
    # A new name that is tied to nothing needs no row, so a name file loads at no cost.
    new = {pk for pk, e in entries.items() if e.is_authority and e.headings and not is_name(*e.headings[0][5:7])}
    changed = refresh(replaced | tied | new | dependants(tied) | set(concerned))
    if refiled := changed & replaced:
        statement = f"""SELECT l.record_id FROM records_link l JOIN records_citation c ON c.id = l.citation_id
            WHERE c.relation IN {RELATIONS} AND c.target_id IN ({{}})"""
        refresh({pk for (pk,) in select(statement, refiled)})


def refresh(record_ids: Collection[int]) -> set[int]:
    """Write the rows that differ. Returns the records that gained or lost theirs, or changed category."""
    if not record_ids:
        return set()
    old, new = stored(record_ids), derived(record_ids)
    differing = [pk for pk in sorted(old.keys() | new.keys()) if old.get(pk) != new.get(pk)]
    delete_rows(Term, "record_id", [pk for pk in differing if pk in old])
    if rows := [(pk, *new[pk]) for pk in differing if pk in new]:
        insert_rows(Term, _COLUMNS, rows)
    return {pk for pk in differing if old.get(pk, ())[:3] != new.get(pk, ())[:3]}


def stored(record_ids: Collection[int]) -> _Rows:
    statement = f"SELECT {_COLUMNS.replace(' ', ', ')} FROM records_term WHERE record_id IN ({{}})"
    return {row[0]: tuple(row[1:]) for row in select(statement, record_ids)}


def derived(record_ids: Collection[int]) -> _Rows:
    neighbours = Neighbours(record_ids, ("broader", "equivalent"))
    above, filed = neighbours.ends("broader"), neighbours.filed
    alone = {pk for pk in neighbours.ids if pk in filed and filed[pk].is_name and not above[pk]}
    alone -= Neighbours(alone, ["narrower"]).ends("narrower").keys() if alone else set()
    return {
        pk: (
            *filed[pk],
            not any(are_in_one_tree(filed[pk].vocabulary, filed[parent].vocabulary) for parent in above[pk]),
            " ".join(sorted({each.language for each in neighbours.translations.get(pk, ())})),
        )
        for pk in (neighbours.ids & filed.keys()) - alone
    }
