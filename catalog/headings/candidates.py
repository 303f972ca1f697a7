"""The records that a heading in use may mean. None of them is ever applied unasked."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from django.utils.translation import gettext_lazy as _

from catalog.links.resolving import Resolved
from catalog.links.successors import successors
from catalog.links.uses import use_counts
from catalog.records.index import lookups
from catalog.records.index.access_points import Category
from catalog.records.index.models import Heading
from catalog.records.labels import kind_label, vocabulary_label
from catalog.records.models import Record
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from catalog.search.spelling import near_spelling
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import sort_key_of
from fieldspecs.headings.vocabularies import Vocabulary, is_reference_record
from fieldspecs.text import Text

REASONS = {
    "number": _("The field has its number"),
    "heading": _("The same heading"),
    "variant": _("It has this variant"),
    "successor": _("It replaces the record that is gone"),
    "coding": _("Near match: another tag or subfield code"),
    "dates": _("Near match: other dates or numbers"),
    "spelling": _("Near match: another spelling"),
    "search": _("Found by your search"),
}
_MOST = 20
_NEIGHBOURS = 30
_LEAST_LIKENESS = 0.85
_DATES = re.compile(r" (?:(?:b|d|ca|fl|active|approximately) )*\d+\b")


@dataclass(frozen=True)
class Candidate:
    record: RecordVersion
    reason: str
    rank: int
    """Which of the link's keys it stands for: 0 for the whole heading, more for the start of it."""
    uses: int

    @property
    def why(self) -> str:
        return str(REASONS[self.reason])

    @property
    def kind(self) -> Text:
        return kind_label(self.record.spec.name, self.record.access_points[0].kind)

    @property
    def vocabulary(self) -> Text:
        return vocabulary_label(self.record.vocabulary)

    @property
    def number(self) -> str:
        return self.record.marc.control("001") or ""


def candidates_for(link: Resolved, typed: str = "") -> list[Candidate]:
    """The likeliest first, or those that a search for `typed` finds."""
    categories = {category for category in lookups.categories() if _suits(link, category)}
    found: dict[int, tuple[str, int]] = {}
    for pk, reason, rank in _searched(link, typed, categories) if typed else _likely(link, categories):
        found.setdefault(pk, (reason, rank))
    # A heading that is right as far as it goes has nothing to gain from the record that it leads to.
    if link.is_current and link.near:
        found.pop(link.near.id, None)
    records = published(found)
    usable = [
        pk
        for pk in found
        if (record := records[pk]).is_live and Category(*record.access_points[0][5:]) in categories
        if record.access_points[0].key and not is_reference_record(record.marc, record.spec.name)
    ][:_MOST]
    uses = use_counts(usable)
    return [Candidate(records[pk], *found[pk], uses.get(pk, 0)) for pk in usable]


def _suits(link: Resolved, category: Category) -> bool:
    """A subject must be of the thesaurus that the field names. A name serves in any."""
    if category.format != link.scope.format:
        return False
    is_subject = category.kind in conventions(category.format).subjects
    if is_subject and link.scope.role == "access_point" and not link.pointer.field.tag.startswith("6"):
        return False
    return not is_subject or link.scope.wanted.may_be(Vocabulary.parse(category.vocabulary))


def _searched(link: Resolved, typed: str, categories: set[Category]) -> Iterator[tuple[int, str, int]]:
    """What is found replaces the part of the heading that is most like it."""
    ids = finding.ranked(finding.Query(typed), categories, most=_MOST) if categories else []
    keys, records = [sort_key_of(key) for key in link.pointer.keys] or [""], published(ids)
    for pk in ids:
        likenesses = [SequenceMatcher(None, key, records[pk].access_points[0].sort_key).ratio() for key in keys]
        yield pk, "search", likenesses.index(max(likenesses)) if max(likenesses) > _LEAST_LIKENESS else len(keys) - 1


def _likely(link: Resolved, categories: set[Category]) -> Iterator[tuple[int, str, int]]:
    keys = link.pointer.keys
    filed = lookups.access_points_filed_under([sort_key_of(key) for key in keys], [link.scope.format])
    same = [
        (pk, form, rank) for rank, key in enumerate(keys) for pk, form in filed if form.sort_key == sort_key_of(key)
    ]
    rank_of = {pk: rank for pk, _form, rank in reversed(same)}
    if (near := link.near) and near.is_live and link.status in ("variant", "outdated"):
        yield near.id, "number" if link.is_by_number else "variant", rank_of.get(near.id, -1)
    elif near and not near.is_live:
        for heir in successors(Record.objects.get(pk=near.id)):
            yield heir.pk, "successor", rank_of.get(heir.pk, -1)
    for pk, form, rank in same:
        is_of_kind = not link.scope.kinds or form.kind in link.scope.kinds
        is_exact = is_of_kind and (form.key == keys[rank] or link.scope.is_written_out)
        yield pk, ("heading" if form.role in Heading.ESTABLISHED else "variant") if is_exact else "coding", rank
    for rank, key in enumerate(keys if categories else ()):
        near_matches = sorted(_near(sort_key_of(key), categories), key=lambda match: match[1] != "dates")
        yield from ((pk, reason, rank) for pk, reason in near_matches)


def _near(key: str, categories: set[Category]) -> Iterator[tuple[int, str]]:
    """Among the headings that are filed nearby, and those that the search finds for its words or a near spelling."""
    undated = _DATES.sub("", key)
    query = finding.Query(undated)
    texts = [query.text, near_spelling(query, categories)]
    found = [pk for text in texts if text for pk in finding.ranked(finding.Query(text), categories, most=_NEIGHBOURS)]
    rows = Heading.objects.values_list("record", "sort_key")
    before = rows.filter(sort_key__lt=key).order_by("-sort_key")[:_NEIGHBOURS]
    after = rows.filter(sort_key__gt=key).order_by("sort_key")[:_NEIGHBOURS]
    others = {*before, *after, *rows.filter(record__in=found)}
    scored = [(SequenceMatcher(None, key, other).ratio(), pk, other) for pk, other in others if other != key]
    for likeness, pk, other in sorted(scored, reverse=True):
        if _DATES.sub("", other) == undated:
            yield pk, "dates"
        elif likeness >= _LEAST_LIKENESS:
            yield pk, "spelling"
