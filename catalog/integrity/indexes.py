"""Faults in the indexes: each is derived again, and compared with what is stored."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.utils.translation import gettext_noop

from catalog.changes.submitting.submissions import pending_headings
from catalog.db.rows import ids_of, in_parts
from catalog.integrity.faults import Fault
from catalog.integrity.history import is_readable
from catalog.records.index import fulltext, link_table, terms, used_headings
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.entries import index_entry
from catalog.records.index.models import Citation, CitationKey, Heading, Identifier, Link, RetiredHeading, Tally, Term
from catalog.records.index.statements import Statement
from catalog.records.index.targets import Candidates
from catalog.records.index.withdrawn import without_withdrawn_headings
from catalog.records.models import PendingHeading, Record, Revision, State, decode
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text
from fieldspecs.validation.report import quoted

_AT_ONCE = 2000
_PENDING_COLUMNS = ("role", "kind", "vocabulary", "sort_key")


def entry_faults(records: Sequence[Record]) -> Iterator[Fault]:
    """For records that follow each other by id."""
    span, profile = (records[0].pk, records[-1].pk), current_profile()
    headings = _rows(Heading.objects.filter(record__id__range=span), *AccessPoint._fields)
    identifiers = _rows(Identifier.objects.filter(record__id__range=span), "tag", "value")
    links = _rows(Link.objects.filter(record__id__range=span), "position", "tag", "citation")
    retired = _rows(RetiredHeading.objects.filter(record__id__range=span), *AccessPoint._fields)
    said: dict[int, dict[int, Statement]] = {}
    summaries = {record.pk: (record.heading, record.sort_key, record.kind, record.number) for record in records}
    documents = {}
    contents = Record.objects.filter(pk__range=span).values_list("pk", "format", "state", "current__content")
    for pk, name, state, content in contents.order_by("pk").iterator(50):
        if not is_readable(name, content):
            continue
        entry = index_entry(decode(content), profile.spec(name), is_live=state == State.LIVE)
        entry = without_withdrawn_headings({pk: entry})[pk]
        documents[pk] = entry.words
        if summaries[pk] != entry.summary:
            yield _fault(bilingual("Record %(id)s: lists show another heading, kind or number than its own.", id=pk))
        if Counter(headings[pk]) != Counter(entry.headings) or retired[pk] != list(entry.retired):
            yield _fault(bilingual("Record %(id)s: the index of headings is wrong.", id=pk))
        if Counter(identifiers[pk]) != Counter(entry.identifiers):
            yield _fault(bilingual("Record %(id)s: the index of numbers is wrong.", id=pk))
        rows, said[pk] = link_table.links_of({pk: entry})
        if Counter(links[pk]) != Counter(row[1:] for row in rows):
            del said[pk]
            yield _fault(bilingual("Record %(id)s: the index of links is wrong.", id=pk))
    wrong = _wrong_citations({digest: each for own in said.values() for digest, each in own.items()})
    for pk in (pk for pk, own in said.items() if not wrong.isdisjoint(own)):
        yield _fault(bilingual("Record %(id)s: the index of links is wrong.", id=pk))
    for pk in fulltext.misindexed(documents):
        yield _fault(bilingual("Record %(id)s: the index of words is wrong.", id=pk))


def term_faults() -> Iterator[Fault]:
    """Terms are derived from the headings and the links, so this says nothing until those are right."""
    for ids in in_parts(ids_of(Record.objects.filter(format__in=filter(is_authority, FORMATS)))):
        stored, derived = terms.stored(ids), terms.derived(ids)
        for pk in (pk for pk in ids if stored.get(pk) != derived.get(pk)):
            yield _fault(bilingual("Record %(id)s: the index of terms is wrong.", id=pk))


def _wrong_citations(said: dict[int, Statement]) -> set[int]:
    """Those that are missing, that say something else, that lead elsewhere, or that a change would not find."""
    candidates, columns = Candidates(said.values()), link_table.STATED_COLUMNS.split()
    stored: dict[int, tuple[object, ...]] = {}
    keys = set[tuple[int, int]]()
    for start in range(0, len(ids := list(said)), _AT_ONCE):
        some = ids[start : start + _AT_ONCE]
        rows = Citation.objects.filter(pk__in=some).values_list("pk", *columns, "status", "target")
        stored |= {row[0]: row[1:] for row in rows}
        checksums = {checksum for pk in some for checksum in said[pk].checksums}
        found = CitationKey.objects.filter(checksum__in=checksums)
        keys |= set(found.values_list("citation", "checksum"))
    matches = ((pk, each, candidates.match(each)) for pk, each in said.items())
    return {
        pk
        for pk, each, match in matches
        if stored.get(pk) != (*link_table.stated_columns(each), match.status, match.target_id)
        or any((pk, checksum) not in keys for checksum in each.checksums)
    }


def use_faults() -> Iterator[Fault]:
    links = Link.objects.filter(citation=OuterRef("pk")).values("citation").annotate(count=Count("pk"))
    counted = Citation.objects.annotate(counted=Coalesce(Subquery(links.values("count")), 0))
    for text in counted.filter(~Q(uses=F("counted")) | Q(uses=0)).values_list("text", flat=True).iterator():
        yield _fault(bilingual("The index of links miscounts the uses of %(heading)s.", heading=quoted(text)))
    if used_headings.is_miscounted():
        yield _fault(bilingual("The figures of the headings page do not agree with the index of links."))


def orphans() -> list[QuerySet[Any]]:
    """The rows of each index whose record does not exist."""
    is_orphan = ~Exists(Record.objects.filter(pk=OuterRef("record")))
    return [model.objects.filter(is_orphan) for model in (Heading, RetiredHeading, Identifier, Link, Term)]


def orphan_faults() -> Iterator[Fault]:
    message = gettext_noop("Record %(id)s does not exist, but is in an index (%(table)s).")
    for rows in orphans():
        for pk in rows.values_list("record", flat=True).distinct().iterator():
            yield _fault(bilingual(message, id=pk, table=rows.model._meta.db_table))
    yield from (_fault(bilingual(message, id=pk, table="records_words")) for pk in fulltext.strays())


def tally_faults() -> Iterator[Fault]:
    main = Heading.objects.filter(role__in=Heading.MAIN).values_list(*Category._fields).annotate(Count("pk"))
    counted, stored = (
        Counter({row[:-1]: row[-1] for row in rows})
        for rows in (main, Tally.objects.values_list(*Category._fields, "records"))
    )
    for category in sorted(counted.keys() | stored.keys()):
        if counted[category] != stored[category]:
            yield _fault(
                bilingual(
                    "Records of %(category)s: the count says %(stored)s, and the index of headings %(counted)s.",
                    category=", ".join(filter(None, category)),
                    stored=stored[category],
                    counted=counted[category],
                )
            )


def pending_faults() -> Iterator[Fault]:
    under_review = Revision.objects.under_review()
    for revision in under_review.order_by("pk").iterator(50):
        if not is_readable(revision.format, revision.content):
            yield Fault(
                bilingual("Change set %(id)s: a record that awaits review cannot be read.", id=revision.change_set_id)
            )
            continue
        derived = (tuple(getattr(row, name) for name in _PENDING_COLUMNS) for row in pending_headings(revision))
        if Counter(derived) != Counter(revision.pending_headings.values_list(*_PENDING_COLUMNS)):
            yield _fault(
                bilingual("Change set %(id)s: the index of headings under review is wrong.", id=revision.change_set_id)
            )
    left = PendingHeading.objects.exclude(revision__in=under_review)
    for pk in left.values_list("revision__change_set", flat=True).distinct().iterator():
        yield _fault(bilingual("Change set %(id)s: the index of headings under review is wrong.", id=pk))


def _rows(rows: QuerySet[Any], *columns: str) -> dict[int, list[tuple[Any, ...]]]:
    by_record = defaultdict(list)
    for row in rows.values_list("record", *columns):
        by_record[row[0]].append(row[1:])
    return by_record


def _fault(message: Text) -> Fault:
    return Fault(message, is_of_index=True)
