"""What linking in bulk does with one heading: give it a number, reword it, or leave it and say why."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from catalog.batches.linking.subdivisions import Subdivisions
from catalog.changes.errors import adds_an_error
from catalog.links.resolving import Resolved
from catalog.links.safety import Doubt, as_spelled, doubt_about
from catalog.links.successors import heir_of
from catalog.records.index.targets import Status, accented_words
from catalog.records.models import Revision
from catalog.records.versions import RecordVersion
from fieldspecs.headings.display import sort_key_of
from fieldspecs.links.numbering import has_another_number, numbered
from fieldspecs.links.pointers import pointers
from fieldspecs.links.updating import updated_record
from fieldspecs.record import Field, Record

_VERSIONS_READ = 50


@dataclass(frozen=True)
class Found(Resolved):
    """`near` is read only for a link in which something may be written."""

    near_id: int | None = None


class Finding(NamedTuple):
    link: Found
    doubt: Doubt | None = None
    """Why it was not changed."""
    subdivisions: tuple[str, ...] = ()
    """Those that are not established."""

    @property
    def status(self) -> Status:
        return self.link.status


def decide(
    fields: tuple[Field, ...], links: list[Found], subdivisions: Subdivisions
) -> tuple[tuple[Field, ...], list[Finding], bool]:
    """The fields as they become, a finding for each link, and whether any words changed.

    `fields` is one field, or a 1XX and its 240. It comes back itself when nothing changes.
    """
    record, findings, is_reworded = Record("", fields), [], False
    # From the end, since a number added after one term shifts the next. A 240 thus comes before its 1XX.
    for link in reversed(links):
        pointer, doubt, unknown = link.pointer, None, tuple[str, ...]()
        if len(fields) > 1 and record.fields[pointer.index] != pointer.field:
            pass  # The 1XX has just followed its 240.
        elif link.near is None:
            field, unknown = subdivisions.checked(link)
            if field is not pointer.field:
                record, is_reworded = record.replacing(pointer.index, field), True
        elif link.status == "linked" and not _has_other_accents(link):
            record, doubt = _with_number(record, link, link.near)
        else:
            new, doubt = _reworded(record, link, link.near, is_name_settled=links[0].status == "linked")
            record, is_reworded = new, is_reworded or new != record
        findings.append(Finding(link, doubt, unknown))
    return fields if record.fields == fields else record.fields, findings, is_reworded


def _has_other_accents(link: Found) -> bool:
    """Its number settles who is meant, so the heading's own spelling is due."""
    if not link.is_by_number or link.form is None or link.pointer.name_index is not None:
        return False
    return accented_words(link.pointer.texts[0]) != accented_words(link.form.text) and link.form.role == "heading"


def _with_number(record: Record, link: Found, near: RecordVersion) -> tuple[Record, Doubt | None]:
    pointer, spec = link.pointer, link.source.spec
    if pointer.role in ("related", "equivalent"):
        # An authority record's tracings are often another agency's work, and are sound without a number.
        return record, None
    if doubt := _doubt(link, near):
        return record, doubt
    field = numbered(pointer, record.fields[pointer.index], spec, near.marc, near.spec)
    return record.replacing(pointer.index, field), None


def _reworded(
    record: Record, link: Found, near: RecordVersion, *, is_name_settled: bool
) -> tuple[Record, Doubt | None]:
    spec, target, former = link.source.spec, near, as_spelled(link, near)
    if link.status == "deleted" and link.is_by_number and (heir := heir_of(near)):
        target, doubt = (
            heir,
            doubt_about(replace(link, status="outdated", near=heir), follows_a_change=former is not near.marc),
        )
    elif (doubt := _doubt(link, near)) is Doubt.OTHER_TEXT and (earlier := _as_it_was(link, near)):
        former, doubt = earlier, None
    if doubt:
        return record, doubt
    new = updated_record(record, link.pointer, spec, target.marc, target.spec, former)
    if link.pointer.name_index is not None:
        keys = [key for each in pointers(new, spec) if each.name_index is not None for key in each.keys]
        if target.access_points[0].key not in keys or (is_name_settled and new.fields[0] != record.fields[0]):
            return record, Doubt.OTHER_NAME
    leader = link.source.marc.leader
    if adds_an_error(Record(leader, record.fields), Record(leader, new.fields), spec):
        return record, Doubt.ERROR
    return new, None


def _doubt(link: Found, near: RecordVersion) -> Doubt | None:
    doubt = doubt_about(link)
    if doubt or not link.pointer.numbers:
        return doubt
    is_other = has_another_number(link.pointer, link.source.spec, near.marc, near.spec, is_by_number=link.is_by_number)
    return Doubt.OTHER_NUMBER if is_other else None


def _as_it_was(link: Found, near: RecordVersion) -> Record | None:
    """The version of the record whose heading the link has. Agencies often keep no variant for a former heading."""
    keys = set(map(sort_key_of, link.pointer.keys))
    revisions = Revision.objects.published().filter(record=near.id).order_by("-pk")[:_VERSIONS_READ]
    versions = map(RecordVersion.as_in, revisions)
    return next((version.marc for version in versions if version.access_points[0].sort_key in keys), None)
