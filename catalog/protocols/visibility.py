"""What a reader is shown of a record. MARC is whole for staff and for a token; all else is made of its public part."""

from collections.abc import Sequence

from catalog.accounts.access import ReaderRequest
from catalog.links.relations import Reference, references_of
from catalog.links.successors import successors
from catalog.records.models import Record, Revision
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc
from fieldspecs.links.pointers import link_role
from fieldspecs.spec.public import public_fields, public_record


def marc_for(request: ReaderRequest, revision: Revision) -> marc.Record:
    return public_record(revision.marc, revision.spec) if request.is_visitor else revision.marc


def hides_heading(request: ReaderRequest, record: Record) -> bool:
    """A record may have been deleted because its heading was not to be known. One that was replaced was not."""
    return request.is_visitor and not record.is_live and not successors(record)


def public_references(records: Sequence[RecordVersion], *, most: int | None = None) -> dict[int, list[Reference]]:
    """A reference does not name its field, so a record with a non-public field of terms (386) shows no term."""
    references = references_of(records, most=most)
    for record in records:
        if any(each.relation == "term" for each in references[record.id]) and _hides_a_term(record):
            references[record.id] = [each for each in references[record.id] if each.relation != "term"]
    return references


def _hides_a_term(record: RecordVersion) -> bool:
    return any(
        part.code != "9" and (shown is None or part not in shown.subfields)
        for field, shown in zip(record.marc.fields, public_fields(record.marc, record.spec), strict=True)
        if link_role(field.tag, record.spec) == "term"
        for part in field.subfields
    )
