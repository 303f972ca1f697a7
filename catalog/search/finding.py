"""Find live records. Case, accents, ligatures and word order do not count."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.db.models.expressions import RawSQL
from django.utils import timezone

from catalog.db import is_postgresql
from catalog.db.rows import among
from catalog.records.index import fulltext, lookups
from catalog.records.index.access_points import Category
from catalog.records.index.models import Heading, Identifier
from catalog.records.index.scripts import common_form
from catalog.records.index.words import AMPERSAND, Search, holds
from catalog.records.models import Record, Revision, State
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.identifiers import issued_keys, number_keys
from fieldspecs.keys import filing_key
from fieldspecs.spec.formats import FORMATS

MOST_RANKED = 500
"""A search ranks this many records at most, so that its cost does not follow the size of the catalogue."""

LONGEST_TEXT = 1000
_MOST_ALIKE = 100
# Fewer records than this are quicker to sort than to come across in alphabetical order.
_FEW = 2000


@dataclass(frozen=True)
class Query:
    text: str = ""
    anywhere: bool = False
    """Look in every field, not only in headings, variants and numbers."""
    format: str = ""
    kind: str = ""
    vocabulary: str = ""
    """As `str(Vocabulary)` writes it."""
    since: date | None = None
    until: date | None = None
    """The first and last day of the last change."""
    with_vocabularies: frozenset[str] = frozenset()
    """Others that count as `vocabulary`."""

    def __post_init__(self) -> None:
        """No database takes a null character or half a surrogate pair."""
        text = self.text[:LONGEST_TEXT].replace("\0", " ").encode(errors="replace").decode().strip()
        object.__setattr__(self, "text", text)

    @property
    def is_filtered(self) -> bool:
        return bool(self.format or self.kind or self.vocabulary or self.since or self.until)

    def takes(self, category: Category) -> bool:
        vocabulary = category.vocabulary if category.vocabulary in self.with_vocabularies else self.vocabulary
        asked = (self.format, self.kind, vocabulary)
        return all(wanted in ("", value) for wanted, value in zip(asked, category, strict=True))

    @property
    def period(self) -> tuple[datetime | None, datetime | None]:
        """From the first moment, up to but without the second."""
        end = self.until + timedelta(days=1) if self.until else None
        since, before = (
            timezone.make_aware(datetime.combine(day, time())) if day else None for day in (self.since, end)
        )
        return since, before


def matching(query: Query) -> QuerySet[Record]:
    """Every record that the query finds, in no order: for exports and batch edits."""
    records = _dated(Record.objects.filter(state=State.LIVE), query)
    records = records.filter(**{name: value for name in ("format", "kind") if (value := getattr(query, name))})
    if query.vocabulary:
        vocabularies = {query.vocabulary, *query.with_vocabularies}
        records = records.filter(headings__role__in=Heading.MAIN, headings__vocabulary__in=vocabularies)
    if query.text:
        words = fulltext.matching(Search(query.text, query.anywhere))
        numbered = Identifier.objects.filter(value__in=stored_numbers(query.text)).values("record_id")
        alike = headings_starting(filing_key(query.text)).values("record_id")
        records = records.filter(Q(pk__in=words) | Q(pk__in=numbered) | Q(pk__in=alike))
    return records


def ranked(query: Query, categories: Collection[Category] | None = None, *, most: int = MOST_RANKED) -> list[int]:
    """Ids, at most one more than `most`, from the given categories or else from those that the query names.

    First a number or an exact heading, then an exact variant, headings that start alike, headings that hold the words,
    the rest. With no text: alphabetical order or, within dates, the latest change first.
    """
    if categories is None and (query.format or query.kind or query.vocabulary):
        categories = {category for category in lookups.categories() if query.takes(category)}
    if not query.text:
        return _latest(query, most) if query.since or query.until else list(Listing(query)[: most + 1])
    key = filing_key(query.text)
    # The inner limit bounds the work when few of the headings that start alike are on these categories.
    near = (
        headings_starting(key)
        .order_by("sort_key", "pk")
        .values("pk")[: _MOST_ALIKE if categories is None else most + _MOST_ALIKE]
    )
    alike = Heading.objects.filter(pk__in=near).order_by("sort_key", "pk")
    starting = in_categories(alike, categories).values_list("record_id", "sort_key")[: min(most, _MOST_ALIKE)]
    closeness = {record_id: 1 if order == key else 3 for record_id, order in reversed(list(starting))}
    # Hundreds of titles or variants may be filed under the very words of a heading.
    keys = _spellings(key)
    exact = in_categories(
        Heading.objects.filter(sort_key__in=keys, role="heading", format__in=filter(is_authority, FORMATS)), categories
    )
    closeness |= dict.fromkeys(exact.order_by("pk").values_list("record_id", flat=True)[:most], 1)
    closeness |= {holder[0]: 0 for holder in lookups.holders_of(stored_numbers(query.text))[:most]}
    found = fulltext.first_matches(Search(query.text, query.anywhere, categories), most + 1, *query.period)
    ids = {*closeness, *found}
    if query.since or query.until:
        ids = set(_dated(Record.objects.filter(pk__in=ids), query).values_list("pk", flat=True))
    words, typed, forms = key.split(), query.text.casefold(), set(map(common_form, keys))

    def rank(record_id: int, text: str, order: str, name: str) -> tuple[int, bool, bool, str, int]:
        is_exact = common_form(order) in forms
        own = 0 if is_exact else 2 if order.startswith(key) else 4 if all(w in order for w in words) else 5
        return min(own, closeness.get(record_id, 5)), not is_authority(name), text.casefold() != typed, order, record_id

    headings = Heading.objects.filter(role__in=Heading.MAIN).values_list(
        "record", "text", "sort_key", *Category._fields
    )
    rows = [row for row in among(headings, "record", ids) if categories is None or row[3:] in categories]
    return [order[-1] for order in sorted(rank(*row[:4]) for row in rows)][: most + 1]


class Listing:
    """The ids of the records on a query's categories in alphabetical order, for a `Paginator`."""

    def __init__(self, query: Query, counts: dict[Category, int] | None = None) -> None:
        counts = lookups.categories() if counts is None else counts
        categories = [category for category in counts if query.takes(category)]
        self.size = sum(counts[category] for category in categories)
        self.headings = headings_on(categories, counts).filter(role__in=Heading.MAIN).order_by("sort_key", "pk")

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, span: slice) -> list[int]:
        return list(self.headings.values_list("record_id", flat=True)[span])


def headings_on(categories: Collection[Category], counts: dict[Category, int]) -> QuerySet[Heading]:
    """The headings and variants on some of the categories in `counts`, to be read in alphabetical order."""
    if len(categories) == len(counts):
        return Heading.objects.all()
    if sum(counts[category] for category in categories) <= _FEW:
        return Heading.objects.filter(pk__in=_headings_of(fulltext.matching(Search("", categories=categories))))
    return in_categories(Heading.objects.all(), categories)


def _headings_of(records: RawSQL) -> RawSQL:
    """The ids of the headings of a few records.

    PostgreSQL cannot tell that they are few, and would look for them along the whole alphabet. It takes an array to be
    short, whatever its statistics say.
    """
    if is_postgresql():
        inner = f"SELECT id FROM records_heading WHERE record_id = ANY(ARRAY({records.sql}))"
        return RawSQL(f"SELECT unnest(ARRAY({inner}))", records.params)
    return RawSQL(f"SELECT id FROM records_heading WHERE record_id IN ({records.sql})", records.params)


def matched_variants(headings: dict[int, str], query: Query) -> dict[int, str]:
    """Given headings by record id: for each record that was found through a variant, that variant."""
    key = filing_key(query.text)
    indirect = {record_id for record_id, heading in headings.items() if not holds(heading, query.text)}
    rows = Heading.objects.exclude(role__in=Heading.MAIN).values_list("record", "text", "sort_key")
    variants = sorted(among(rows, "record", indirect), key=lambda row: (row[2] != key, row[2]), reverse=True)
    return {record_id: text for record_id, text, _ in variants if holds(text, query.text)}


def headings_starting(key: str) -> QuerySet[Heading]:
    return Heading.objects.filter(sort_key__gte=key, sort_key__lt=f"{key}\U0010ffff")


def in_categories(headings: QuerySet[Heading], categories: Collection[Category] | None) -> QuerySet[Heading]:
    """Filters choose formats, kinds and vocabularies each on their own, so their product is the same categories."""
    if categories is None:
        return headings
    return headings.filter(
        **{f"{name}__in": {category[at] for category in categories} for at, name in enumerate(Category._fields)}
    )


def stored_numbers(text: str) -> set[str]:
    keys = {key for name in FORMATS for key in number_keys(text, name)}
    if "://" in text:
        keys.update(issued_keys(text))
    return keys | {Identifier.ALIAS + key for key in keys}


def _dated(records: QuerySet[Record], query: Query) -> QuerySet[Record]:
    since, before = query.period
    records = records.filter(updated_at__gte=since) if since else records
    return records.filter(updated_at__lt=before) if before else records


def _latest(query: Query, most: int) -> list[int]:
    """Through the revisions, whose time is indexed."""
    since, before = query.period
    undated = matching(Query(format=query.format, kind=query.kind, vocabulary=query.vocabulary))
    revisions = Revision.objects.filter(Exists(undated.filter(pk=OuterRef("record_id"), current=OuterRef("pk"))))
    revisions = revisions.filter(published_at__gte=since) if since else revisions
    revisions = revisions.filter(published_at__lt=before) if before else revisions
    return [
        pk for pk in revisions.order_by("-published_at", "-pk").values_list("record_id", flat=True)[: most + 1] if pk
    ]


def _spellings(key: str) -> set[str]:
    """A sort key as it is, with `&` for its "and" or "et", and with each of these for its `&`."""
    words = key.split()
    signed = " ".join("&" if word in AMPERSAND and 0 < at < len(words) - 1 else word for at, word in enumerate(words))
    return {key, signed, *(key.replace(" & ", f" {word} ") for word in AMPERSAND)}
