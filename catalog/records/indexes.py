"""What is derived from a record's current revision, to list, find and match it."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from zlib import crc32

from django.db.models import Count

from catalog.engines import turn
from catalog.profile import current_profile
from catalog.records import fulltext
from catalog.records.index_models import Heading, Identifier, Link, Tally
from catalog.records.lookups import Form, Shelf
from catalog.records.models import Record, State, decode
from catalog.records.rows import delete_rows, fetch, insert_rows, select, update_rows
from fieldspecs import record as marc
from fieldspecs.conventions import conventions
from fieldspecs.headings import KEY_LENGTH as KEY_LENGTH
from fieldspecs.headings import comparison_key, display_text, main_heading, sort_key_of
from fieldspecs.identifiers import aliases, identifiers
from fieldspecs.links import pointers, roles_of
from fieldspecs.relations import is_hidden
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.vocabularies import is_reference_record, vocabulary_of

SUMMARY_COLUMNS = "heading sort_key kind number"
_COUNT = """INSERT INTO records_tally (format, kind, vocabulary, records) VALUES (%s, %s, %s, %s)
    ON CONFLICT (format, kind, vocabulary) DO UPDATE SET records = records_tally.records + excluded.records"""
_NAMING = ("heading", "variant", "linked")

after_revising: list[Callable[[list[int]], None]] = []
"""What other subjects do, in the same transaction, with the ids of records whose new version has been indexed."""


@dataclass(slots=True)
class Entry:
    """Worked out before a transaction begins, to keep that short."""

    summary: tuple[str, str, str, str]
    identifiers: list[tuple[str, str]]
    headings: list[Form]
    """The main heading first. None for a record that is not live."""
    links: set[tuple[str, int]]
    words: str | None


def clue(key: str) -> int:
    """What `Link` holds for a sort key or a number: a small integer keeps that index quick to write."""
    return crc32(key.encode(errors="surrogatepass")) >> 1


def forms_of(record: marc.Record, spec: FormatSpec) -> list[Form]:
    """The main heading, which is empty when the record has none, then its parallel forms and variants."""
    roles, name = roles_of(spec), spec.name
    named = [(at, field) for at, field in enumerate(record.fields) if roles[field.tag] in _NAMING]
    main = main_heading(record, spec)
    kind, vocabulary = (main and main[1].kind) or "", str(vocabulary_of(record, name))
    main_role = "reference" if is_reference_record(record, name) else "heading"
    relations = conventions(name).relations
    forms = [] if main else [Form(0, main_role, "", "", "", name, kind, vocabulary)]
    for position, field in named:
        definition = spec.definition_of(field)
        if definition is None or definition.role not in _NAMING:
            continue
        text, key = display_text(field, definition), comparison_key(field, definition)
        if main and field is main[0]:
            forms.insert(0, Form(position, main_role, text, key, sort_key_of(key), name, kind, vocabulary))
            main = None
        elif key:
            is_parallel = definition.role == "heading" and main_role == "heading"
            role = "parallel" if is_parallel else "hidden" if is_hidden(field, relations) else "variant"
            forms.append(Form(position, role, text, key, sort_key_of(key), name, kind, vocabulary))
    return forms


def numbers_of(record: marc.Record, spec: FormatSpec) -> list[tuple[str, str]]:
    """The rows of `Identifier`: tag and value."""
    numbers = [(tag, value[:KEY_LENGTH]) for tag, value in identifiers(record, spec)]
    if others := aliases(record, spec.name).difference([value for _, value in numbers]):
        numbers += [(Identifier.ALIAS, Identifier.ALIAS + value[:KEY_LENGTH]) for value in sorted(others)]
    return numbers


def index_entry(record: marc.Record, spec: FormatSpec, state: str) -> Entry:
    forms, numbers = forms_of(record, spec), numbers_of(record, spec)
    main, number = forms[0], (record.control("001") or "").strip()
    summary = (main.text, main.sort_key, main.kind, number)
    if state != State.LIVE:
        return Entry(summary, numbers, [], set(), None)
    links = set()
    for pointer in pointers(record, spec):
        for key in pointer.keys:
            links.add((pointer.relation, clue(sort_key_of(key))))
        if pointer.numbers:
            keys = pointer.number_keys(conventions(spec.name).links_to)
            links.update((pointer.relation, clue(key[:KEY_LENGTH])) for key in keys)
    named = {form.position for form in forms if form.key}
    # Without its agency or its address, which every record of a file would answer to.
    digits = {value.rpartition(")")[2] for _, value in numbers if "://" not in value}
    names = " ".join([*[form.text for form in forms], number, *sorted(digits)])
    other = [part.value for at, field in enumerate(record.fields) if at not in named for part in field.subfields]
    return Entry(summary, numbers, forms, links, fulltext.document(names, " ".join(other), Shelf(*main[5:])))


def write_entries(entries: Mapping[int, Entry], *, replacing: list[int]) -> None:
    """Index records by id as they are published. Those in `replacing` had an earlier version."""
    _write(entries, replacing)
    for listener in after_revising if replacing else ():
        listener(replacing)


def _write(entries: Mapping[int, Entry], replacing: list[int]) -> None:
    tally = Counter(entry.headings[0][5:] for entry in entries.values() if entry.headings)
    if replacing:
        main = (
            f"SELECT format, kind, vocabulary FROM records_heading WHERE role IN {Heading.MAIN} AND record_id IN ({{}})"
        )
        tally.subtract(select(main, replacing))
        for model in (Heading, Identifier, Link):
            delete_rows(model, "record_id", replacing)
        fulltext.remove(replacing)
    items = entries.items()
    insert_rows(Heading, f"record_id {' '.join(Form._fields)}", [(pk, *row) for pk, e in items for row in e.headings])
    insert_rows(Identifier, "record_id tag value", [(pk, *row) for pk, e in items for row in e.identifiers])
    insert_rows(Link, "record_id relation clue", [(pk, *row) for pk, e in items for row in e.links])
    fulltext.add([(pk, entry.words) for pk, entry in sorted(items) if entry.words])
    for shelf, change in tally.items():
        if change:
            fetch(_COUNT, *shelf, change)


def rebuild_indexes() -> int:
    """Derive everything again, as after a profile has given a local field a role. Returns the number of records."""
    profile = current_profile()
    rows = Record.objects.order_by("pk").values_list("pk", "format", "state", "current__content")
    count = last = 0
    while True:
        with turn():
            entries = {
                pk: index_entry(decode(content), profile.spec(name), state)
                for pk, name, state, content in rows.filter(pk__gt=last)[:500]
            }
            update_rows(Record, SUMMARY_COLUMNS, ((*entry.summary, pk) for pk, entry in entries.items()))
            _write(entries, list(entries))
        if not entries:
            break
        count, last = count + len(entries), max(entries)
    with turn():
        Tally.objects.all().delete()
        counted = Heading.objects.filter(role__in=Heading.MAIN).values(*Shelf._fields).annotate(records=Count("pk"))
        Tally.objects.bulk_create(Tally(**row) for row in counted)
    return count
