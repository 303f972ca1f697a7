"""Candidates for a name, and whether one of them is beyond doubt."""

import re
import unicodedata
from dataclasses import dataclass
from difflib import SequenceMatcher

from django.db.models import Q, QuerySet

from catalog.protocols.addresses import record_id_in
from catalog.protocols.descriptions import is_undifferentiated
from catalog.protocols.numbers import numbered
from catalog.protocols.reconcile.types import of_types
from catalog.records.index.access_points import Category
from catalog.records.index.models import Heading
from catalog.records.models import Record
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from catalog.search.finding import in_categories
from fieldspecs.keys import filing_key, fold
from fieldspecs.normal_forms import normalize

_MOST_SCORED = 50
_MOST_COMPARED = 200
_MOST_NAMESAKES = 2000
_STEM = 4
# What tells namesakes apart: a qualifier in brackets, or dates after a comma.
_QUALIFIER = re.compile(r"\(.*|,[^,]*\d.*")


@dataclass(frozen=True)
class Candidate:
    record: RecordVersion
    score: float
    """100 for a number or the heading, 95 for a variant, 90 at most for anything else."""
    form: str
    """The heading or variant that is nearest to the name."""
    is_match: bool = False


def candidates(name: str, numbers: list[str], categories: set[Category], types: set[str], site: str) -> list[Candidate]:
    """The best first. `numbers` are what the client believes to be the wanted record's."""
    key = filing_key(name)
    main = _on(categories).filter(role__in=Heading.MAIN)
    exact = _ids(_on(categories).filter(sort_key=key), types) if key else set()
    stated = {pk for number in numbers for pk in _ids(main.filter(record__in=_holders(numbered(number, site))), types)}
    called = _ids(main.filter(record__in=_holders(numbered(name, site) | Q(pk=record_id_in(name) or 0))), types)
    records = published({*exact, *stated, *called, *_alike(name, categories, types)})
    found = [_scored(record, name, is_numbered=pk in stated | called) for pk, record in records.items()]
    if numbers:
        certain = stated & (exact | called) if name else stated
    elif called:
        # Bare digits may as well be a title or a year.
        certain = set() if name.isdecimal() else called | exact
    else:
        certain = exact if len(exact) == 1 and _is_safe(records[min(exact)], name, categories) else set()
    found = [Candidate(one.record, one.score, one.form, certain == {one.record.id}) for one in found]
    return sorted(
        found, key=lambda one: (-one.score, not one.is_match, one.record.access_points[0].sort_key, one.record.id)
    )


def ranked_of_types(text: str, categories: set[Category], types: set[str], most: int) -> list[int]:
    """More are ranked than are wanted, since an author's many titles share a category with the author."""
    ids = finding.ranked(finding.Query(text), categories, most=max(most, finding.MOST_RANKED) if types else most)
    return of_types(ids, types)[:most]


def _on(categories: set[Category]) -> QuerySet[Heading]:
    return in_categories(Heading.objects.all(), categories)


def _holders(condition: Q) -> QuerySet[Record]:
    return Record.objects.filter(condition)


def _ids(headings: QuerySet[Heading], types: set[str]) -> set[int]:
    ids = list(headings.values_list("record_id", flat=True).distinct()[: finding.MOST_RANKED])
    return set(of_types(ids, types)[:_MOST_SCORED])


def _alike(name: str, categories: set[Category], types: set[str]) -> list[int]:
    """Records with all the words or, failing any, without the qualifier, then with only the start of each word."""
    plain = _QUALIFIER.sub("", name)
    stems = " ".join(word[:_STEM] for word in fold(plain).split())
    for text in dict.fromkeys(filter(None, (fold(name), fold(plain), stems))):
        if ids := ranked_of_types(text, categories, types, _MOST_SCORED):
            return ids
    return []


def _scored(record: RecordVersion, name: str, *, is_numbered: bool) -> Candidate:
    if is_numbered:
        return Candidate(record, 100, record.heading)
    key = filing_key(name)
    for form in record.access_points:
        if form.sort_key == key:
            return Candidate(record, 100 if form.role in Heading.ESTABLISHED else 95, form.text)
    matcher = SequenceMatcher(None, "", _in_any_order(name), autojunk=False)

    def likeness(text: str) -> float:
        matcher.set_seq1(_in_any_order(text))
        return matcher.ratio()

    # A name is often written without the dates of its heading.
    scores = {
        form.text: 45
        * (likeness(form.text) + likeness(_QUALIFIER.sub("", form.text) if "(" not in name else form.text))
        for form in record.access_points[:_MOST_COMPARED]
    }
    nearest = max(scores, key=lambda text: scores[text])
    return Candidate(record, round(scores[nearest], 1), nearest)


def _in_any_order(text: str) -> str:
    return " ".join(sorted(fold(text[:200]).split()))


def _is_safe(record: RecordVersion, name: str, categories: set[Category]) -> bool:
    """Whether the only record that has a form is the one meant by it."""
    key = filing_key(name)
    if record.access_points[0].role == "reference" or is_undifferentiated(record.marc, record.spec.name):
        return False
    # Accents that were left out say nothing, but « Péché » is not « Pêche ».
    if _accents(name) and all(
        _accents(form.text) != _accents(name) for form in record.access_points if form.sort_key == key
    ):
        return False
    longer = _on(categories).filter(sort_key__gte=f"{key} ", sort_key__lt=f"{key}!").exclude(record=record.id)
    texts = list(longer.filter(text__regex=r"[(0-9]").values_list("text", flat=True)[:_MOST_NAMESAKES])
    return len(texts) < _MOST_NAMESAKES and all(filing_key(_QUALIFIER.sub("", text)) != key for text in texts)


def _accents(text: str) -> list[str]:
    """Each accent with the letter before it."""
    letters = normalize("NFD", text.casefold())
    return [letters[at - 1 : at + 1] for at, mark in enumerate(letters) if unicodedata.combining(mark)]
