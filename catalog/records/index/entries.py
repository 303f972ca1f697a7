"""What is derived from a record to list, find and match it."""

from collections.abc import Sequence
from dataclasses import dataclass

from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.carried import carried_keys
from catalog.records.index.statements import Statement, statement_of
from catalog.records.index.words import document
from fieldspecs import record as marc
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.display import KEY_LENGTH, comparison_key, display_text, main_heading, sort_key_of
from fieldspecs.headings.identifiers import aliases, identifiers
from fieldspecs.headings.vocabularies import is_reference_record, vocabulary_of
from fieldspecs.links.numbers import declared_aliases
from fieldspecs.links.pointers import pointers, roles_of
from fieldspecs.links.relations import is_hidden
from fieldspecs.links.retirement import succession
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.public import profile_marks, public_fields

ALIAS = "~"
"""The tag of a number that only links use. Its value starts with this too, so that no import matches on it."""
DELETED, SPLIT = "deleted", "split"
"""The roles of a retired heading."""

_NAMING = ("heading", "variant", "linked")


@dataclass(slots=True)
class Entry:
    """Worked out before a transaction begins, to keep that short."""

    summary: tuple[str, str, str, str]
    identifiers: list[tuple[str, str]]
    headings: list[AccessPoint]
    """The main heading first. Empty for a record that is not live."""
    links: list[tuple[int, str, Statement]]
    """Each with the index and the tag of its field."""
    words: str | None
    is_authority: bool
    retired: Sequence[AccessPoint] = ()


def access_points_of(record: marc.Record, spec: FormatSpec) -> list[AccessPoint]:
    """The main heading, which is empty when the record has none, then its parallel forms and variants."""
    roles, name = roles_of(spec), spec.name
    named = [(at, field) for at, field in enumerate(record.fields) if roles[field.tag] in _NAMING]
    main = main_heading(record, spec)
    kind, vocabulary = (main and main[1].kind) or "", str(vocabulary_of(record, name))
    main_role = "reference" if is_reference_record(record, name) else "heading"
    relations = conventions(name).relations
    forms = [] if main else [AccessPoint(0, main_role, "", "", "", name, kind, vocabulary)]
    for position, field in named:
        definition = spec.definition_of(field)
        if definition is None or definition.role not in _NAMING:
            continue
        text, key = display_text(field, definition), comparison_key(field, definition)
        if main and field is main[0]:
            forms.insert(0, AccessPoint(position, main_role, text, key, sort_key_of(key), name, kind, vocabulary))
            main = None
        elif key:
            is_parallel = definition.role == "heading" and main_role == "heading"
            role = "parallel" if is_parallel else "hidden" if is_hidden(field, relations) else "variant"
            forms.append(AccessPoint(position, role, text, key, sort_key_of(key), name, kind, vocabulary))
    return forms


def retired_headings(forms: list[AccessPoint], record: marc.Record, spec: FormatSpec) -> list[AccessPoint]:
    """The rows of `RetiredHeading` for a record that is not live, given its headings and variants."""
    if not is_authority(spec.name) or forms[0].role != "heading" or not forms[0].key:
        return []
    stated = succession(record, spec.name)
    return [forms[0]._replace(role=SPLIT if stated and stated.is_split else DELETED)]


def numbers_of(record: marc.Record, spec: FormatSpec) -> list[tuple[str, str]]:
    """The rows of `Identifier`: tag and value."""
    numbers = [(tag, value[:KEY_LENGTH]) for tag, value in identifiers(record, spec)]
    if others := (aliases(record, spec.name) | declared_aliases(record, spec)).difference([row[1] for row in numbers]):
        numbers += [(ALIAS, ALIAS + value[:KEY_LENGTH]) for value in sorted(others)]
    return numbers


def index_entry(record: marc.Record, spec: FormatSpec, *, is_live: bool = True) -> Entry:
    forms, numbers = access_points_of(record, spec), numbers_of(record, spec)
    main, number = forms[0], (record.control("001") or "").strip()
    summary = (main.text, main.sort_key, main.kind, number)
    establishes = is_authority(spec.name)
    if not is_live:
        return Entry(summary, numbers, [], [], None, establishes, retired_headings(forms, record, spec))
    links = [(each.index, each.field.tag, statement_of(each, spec, forms, 0)) for each in pointers(record, spec)]
    named = {form.position for form in forms if form.key}
    # Without its agency or its address, which every record of a file would answer to.
    digits = {value.rpartition(")")[2] for _, value in numbers if "://" not in value}
    names = " ".join([*[form.text for form in forms], number, *sorted(digits)])
    other: list[str] = []
    nonpublic: list[str] = []
    public = list(public_fields(record, spec))
    for at, (field, shown) in enumerate(zip(record.fields, public, strict=True)):
        if field.subfields and at not in named:
            other += [part.value for part in shown.subfields] if shown else []
            if shown is not field:
                nonpublic += [part.value for part in field.subfields if not (shown and part in shown.subfields)]
    carried = carried_keys(public, spec)
    words = document(names, " ".join(other), Category(*main[5:]), " ".join(nonpublic), profile_marks(spec), carried)
    return Entry(summary, numbers, forms, links, words, establishes)
