"""Carry a new heading into the records that point to it."""

from collections.abc import Iterable

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.links.safety import Doubt, doubt_about
from catalog.records.index import lookups
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.display import main_heading
from fieldspecs.headings.identifiers import link_number
from fieldspecs.links.updating import updated_record
from fieldspecs.normal_forms import normalize
from fieldspecs.notation import field_line

MOST_AT_ONCE = 100
"""More records than this are updated in the background."""


def affects_links(old: RecordVersion, new: RecordVersion) -> bool:
    """Whether a link to the record would now be written differently."""
    return old.is_live and new.is_live and is_authority(new.spec.name) and _as_linked(old) != _as_linked(new)


def has_many_links(record: RecordVersion) -> bool:
    """Worked out from the index alone, so that an offer and the publication that follows it agree."""
    return len(lookups.citing([record.checksums], resolving.RELATIONS, 0, MOST_AT_ONCE + 1)[0]) > MOST_AT_ONCE


def relinked(
    record: RecordVersion, found: Iterable[Resolved], old: RecordVersion, new: RecordVersion, doubt: Doubt | None = None
) -> marc.Record:
    """`record` with its safe links to `old` rewritten, or else those about which there is that `doubt`.

    A field that says the same is left untouched.
    """
    result = record.marc
    own = [link for link in found if link.source.id == record.id and link.target and link.target.id == old.id]
    # From the end, since a number added after one term of a field shifts the next.
    for link in sorted(own, key=lambda link: link.pointer.term or 0, reverse=True):
        if doubt_about(link, follows_a_change=True) is doubt:
            fresh = updated_record(result, link.pointer, record.spec, new.marc, new.spec, old.marc)
            if any(a != b and _spelling(a) != _spelling(b) for a, b in zip(fresh.fields, result.fields, strict=True)):
                result = fresh
    return result


def _as_linked(record: RecordVersion) -> tuple[object, ...]:
    found = main_heading(record.marc, record.spec)
    heading = (found[0].tag, found[0].ind1, found[0].ind2, record.access_points[0].key) if found else None
    return heading, normalize("NFC", record.heading), link_number(record.marc, record.spec.name)


def _spelling(field: marc.Field) -> str:
    return normalize("NFC", field_line(field))
