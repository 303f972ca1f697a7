"""Write the `entries` of current revisions into the indexes."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from django.db.models import Count

from catalog.db import write_lock
from catalog.db.rows import delete_rows, fetch, insert_rows, select, update_rows
from catalog.records.index import fulltext, link_table, terms
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.entries import Entry, index_entry
from catalog.records.index.models import Heading, Identifier, RetiredHeading, Tally
from catalog.records.index.statements import checksum
from catalog.records.index.withdrawn import without_withdrawn_headings
from catalog.records.models import Counters, Record, State, decode
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority

SUMMARY_COLUMNS = "heading sort_key kind number"
_INDEXED_KEYS = ("public", "role", "kind", "control", "subdivision", "prefix", "suffix")
"""The keys of a definition that the indexes depend on."""
_COUNT = """INSERT INTO records_tally (format, kind, vocabulary, records) VALUES (%s, %s, %s, %s)
    ON CONFLICT (format, kind, vocabulary) DO UPDATE SET records = records_tally.records + excluded.records
    RETURNING records"""


def write_entries(entries: Mapping[int, Entry], *, replacing: list[int], renew: bool = False) -> None:
    """Index records by id as they are published. Those in `replacing` had an earlier version."""
    entries = without_withdrawn_headings(entries)
    items = entries.items()
    tally = Counter(entry.headings[0][5:] for entry in entries.values() if entry.headings)
    # What links can find each authority record by. Only what is gained or lost concerns them.
    forms = {(pk, *form[1:]) for pk, e in items if e.is_authority for form in (*e.headings, *e.retired)}
    numbers = {(pk, *row, bool(e.headings)) for pk, e in items if e.is_authority for row in e.identifiers}
    if replacing:
        main = (
            f"SELECT format, kind, vocabulary FROM records_heading WHERE role IN {Heading.MAIN} AND record_id IN ({{}})"
        )
        tally.subtract(select(main, replacing))
        old_forms, old_numbers = _known_by([pk for pk in replacing if entries[pk].is_authority])
        forms, numbers = forms ^ old_forms, numbers ^ old_numbers
        for model in (Heading, RetiredHeading, Identifier):
            delete_rows(model, "record_id", replacing)
        fulltext.remove(replacing)
    columns = f"record_id {' '.join(AccessPoint._fields)}"
    insert_rows(Heading, columns, [(pk, *row) for pk, e in items for row in e.headings])
    insert_rows(RetiredHeading, columns, [(pk, *row) for pk, e in items for row in e.retired])
    insert_rows(Identifier, "record_id tag value", [(pk, *row) for pk, e in items for row in e.identifiers])
    fulltext.add([(pk, entry.words) for pk, entry in sorted(items) if entry.words])
    has_other_categories = False
    for category, change in tally.items():
        if change:
            [(count,)] = fetch(_COUNT, *category, change)
            has_other_categories |= count in (0, change) and is_authority(category[0])
    if has_other_categories and not renew:
        link_table.follow_vocabularies()
    keys = {form[4] for form in forms} | {number[2].removeprefix(Identifier.ALIAS) for number in numbers}
    concerned = terms.dependants([pk for pk in replacing if entries[pk].is_authority])
    concerned |= link_table.resolve_again({checksum(key) for key in keys})
    link_table.write_links(entries, replacing, renew=renew)
    if not renew:
        terms.write_terms(entries, replacing, concerned)


def _known_by(record_ids: list[int]) -> tuple[set[tuple[Any, ...]], set[tuple[Any, ...]]]:
    """The headings of these records, and their numbers, as they are indexed."""
    columns = ", ".join(AccessPoint._fields[1:])
    live, retired = (
        set(select(f"SELECT record_id, {columns} FROM {table} WHERE record_id IN ({{}})", record_ids))
        for table in ("records_heading", "records_retiredheading")
    )
    live_ids = {row[0] for row in live}
    numbers = select("SELECT record_id, tag, value FROM records_identifier WHERE record_id IN ({})", record_ids)
    return live | retired, {(*row, row[0] in live_ids) for row in numbers}


def rebuild_indexes() -> int:
    """Derive everything again. Returns the number of records."""
    count = last = 0
    while ids := ids_after(last):
        with write_lock():
            index_again(ids, renew=True)
        count, last = count + len(ids), ids[-1]
    with write_lock():
        Tally.objects.all().delete()
        counted = Heading.objects.filter(role__in=Heading.MAIN).values(*Category._fields).annotate(records=Count("pk"))
        Tally.objects.bulk_create(Tally(**row) for row in counted)
    link_table.finish_rebuilding()
    for start in range(1, last + 1, 2000):
        with write_lock():
            terms.refresh(range(start, start + 2000))
    return count


def ids_after(record_id: int) -> list[int]:
    """As many as are indexed again in one transaction."""
    return list(Record.objects.filter(pk__gt=record_id).order_by("pk").values_list("pk", flat=True)[:500])


def index_again(record_ids: list[int], *, renew: bool = False) -> None:
    """Call it in a `write_lock`."""
    profile, records = current_profile(), Record.objects.filter(pk__in=record_ids).order_by("pk")
    entries = {
        pk: index_entry(decode(content), profile.spec(name), is_live=state == State.LIVE)
        for pk, name, state, content in records.values_list("pk", "format", "state", "current__content")
    }
    update_rows(Record, SUMMARY_COLUMNS, ((*entry.summary, pk) for pk, entry in entries.items()))
    write_entries(entries, replacing=list(entries), renew=renew)


def _profile_mark() -> str:
    """A text that changes with whatever the indexes take from the profile. Empty by default."""
    profile = current_profile()
    settings = [
        f" {name} {tag}${code} {key}={element[key]}"
        for name, overlay in profile.formats.items()
        for tag, field in overlay.fields.items()
        for code, element in [("", field), *field.get("subfields", {}).items()]
        for key in _INDEXED_KEYS
        if key in element
    ]
    return profile.numbers.mark + "".join(sorted(settings))


def note_profile() -> bool:
    """Whether the indexes were written under a profile that reads records otherwise. The caller must see to them."""
    mark = _profile_mark()
    if (Counters.objects.values_list("links_profile", flat=True).first() or "") == mark:
        return False
    Counters.objects.update_or_create(pk=1, defaults={"links_profile": mark})
    return True


def finish_upgrade() -> None:
    """Rebuild the indexes if a migration or the profile asks for it. If that is interrupted, the next start does it."""
    if _profile_mark() or Counters.objects.exclude(links_profile="").exists():
        with write_lock():
            if note_profile():
                Counters.objects.update(needs_reindex=True)
    asking = Counters.objects.filter(needs_reindex=True)
    if asking.exists():
        rebuild_indexes()
        asking.update(needs_reindex=False)
