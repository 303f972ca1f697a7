"""Carry a new heading into the records that point to it."""

from collections.abc import Iterable

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.index import lookups
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.display import main_heading
from fieldspecs.headings.identifiers import link_number
from fieldspecs.links.rewriting import refreshed_field
from fieldspecs.normal_forms import normalize
from fieldspecs.notation import field_line

MOST_AT_ONCE = 100
"""More records than this are updated in the background."""


def affects_links(old: RecordVersion, new: RecordVersion) -> bool:
    """Whether a link to the record would now be written differently."""
    return old.is_live and new.is_live and is_authority(new.spec.name) and _as_linked(old) != _as_linked(new)


def has_many_links(record: RecordVersion) -> bool:
    """Worked out from the index alone, so that an offer and the publication that follows it agree."""
    return len(set(lookups.citing([record.checksums], resolving.RELATIONS, 0, 20 * MOST_AT_ONCE)[0])) > MOST_AT_ONCE


def relinked(record: RecordVersion, found: Iterable[Resolved], old: RecordVersion, new: RecordVersion) -> marc.Record:
    """`record` with those of its links that point to `old` rewritten. A field that says the same is left untouched."""
    result = record.marc
    # From the end, since a number added after one term of a field shifts the next.
    for link in sorted(found, key=lambda link: link.pointer.term or 0, reverse=True):
        if link.source.id == record.id and link.target and link.target.id == old.id:
            field = result.fields[link.pointer.index]
            fresh = refreshed_field(link.pointer, field, record.spec, new.marc, new.spec, old.marc)
            if _spelling(fresh) != _spelling(field):
                result = result.replacing(link.pointer.index, fresh)
    return result


def _as_linked(record: RecordVersion) -> tuple[object, ...]:
    found = main_heading(record.marc, record.spec)
    heading = (found[0].tag, found[0].ind1, found[0].ind2, record.access_points[0].key) if found else None
    text = normalize("NFC", record.heading)
    return heading, text, link_number(record.marc, record.spec.name), record.vocabulary.source


def _spelling(field: marc.Field) -> str:
    return normalize("NFC", field_line(field))
