"""What is wrong with some records, as far as each shows it beside the indexes. A fixed number of queries."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext_noop

from catalog.changes.conflicts import conflicts_among
from catalog.links import reciprocals, resolving
from catalog.links.resolving import Resolved
from catalog.quality import figures
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.text import Text
from fieldspecs.validation import validate
from fieldspecs.validation.report import quoted, severity_of

# Narrower terms are derived, so a broader link is never one-way.
_ANSWERED = tuple(relation for relation in resolving.TRACINGS if relation != "broader")

_CONFLICT = gettext_noop("%(tag)s %(text)s compares the same as %(other)s, in")
_OWN_CONFLICT = gettext_noop("%(tag)s %(text)s compares the same as %(other)s, in this very record.")


@dataclass(frozen=True, slots=True)
class Fault:
    record_id: int
    figure: str
    text: Text
    other_id: int | None = None
    """The record with which the sentence ends."""
    is_repairable: bool = False
    is_error: bool = False


def faults_of(records: Sequence[RecordVersion], outgoing: Sequence[Resolved]) -> Iterator[Fault]:
    """Of live records, given their links."""
    for record in records:
        for problem in validate(record.marc, record.spec):
            yield Fault(record.id, problem.code, problem.message, None, problem.repair is not None, problem.is_error)
    yield from _conflicts(records)
    authorities = [record for record in records if is_authority(record.spec.name)]
    tracings = tracings_to(authorities)
    for link in reciprocals.one_way(tracings):
        if link.target:
            text = bilingual("Nothing here answers the %(tag)s of", tag=link.pointer.field.tag)
            yield Fault(link.target.id, figures.ONE_WAY, text, link.source.id, is_repairable=True)
    yield from _without_equivalent(authorities, [*outgoing, *tracings])


def tracings_to(records: Sequence[RecordVersion]) -> list[Resolved]:
    """The links to these records that may call for an answer."""
    pages = resolving.incoming_each(records, _ANSWERED)
    return [
        link
        for record, page in zip(records, pages, strict=True)
        for link in (resolving.all_incoming(record, _ANSWERED) if page.next else page.links)
    ]


def _is_minded(record: RecordVersion, code: str, tag: str) -> bool:
    return severity_of(record.spec, code, tag, "warning") is not None


def _conflicts(records: Sequence[RecordVersion]) -> Iterator[Fault]:
    conflicts = conflicts_among([(each.id, each.access_points) for each in records])
    for record, clashes in zip(records, conflicts, strict=True):
        for clash in clashes:
            tag = record.marc.fields[clash.form.position].tag
            if clash.other.change_set_id is None and _is_minded(record, "headingConflict", tag):
                message, other_id = (_OWN_CONFLICT, None) if clash.is_own else (_CONFLICT, clash.other.record_id)
                text = bilingual(message, tag=tag, text=quoted(clash.form.text), other=quoted(clash.other.form.text))
                yield Fault(record.id, figures.CONFLICTS, text, other_id)


def _without_equivalent(records: Sequence[RecordVersion], found: Collection[Resolved]) -> Iterator[Fault]:
    """An equivalent that the catalogue does not hold is taken on trust, and so is one of unstated language."""
    paired = set()
    for link in (link for link in found if link.pointer.role == "equivalent"):
        ends = [link.source, link.target] if link.target else [link.source]
        languages = [end.vocabulary.language for end in ends]
        if len(set(languages)) == len(ends) or not all(languages):
            paired |= {end.id for end in ends}
    for record in records:
        main = record.access_points[0]
        is_term = main.role == "heading" and main.kind in conventions(main.format).subjects
        if is_term and record.id not in paired and not any(form.role == "parallel" for form in record.access_points):
            yield Fault(record.id, figures.NO_EQUIVALENT, vocabulary_label(record.vocabulary))
