"""Links to a record that had no number yet when its change set was written."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace

from catalog.links import resolving
from catalog.records.models import Revision
from catalog.records.versions import RecordVersion
from fieldspecs.links.numbers import written_number
from fieldspecs.links.updating import updated_field


def number_links(revisions: Sequence[Revision], just_numbered: Collection[int]) -> None:
    """Add the number to each link that names one of these records by heading alone. Nothing else is rewritten."""
    if not just_numbered or len(revisions) < 2:
        return
    by_id = {revision.record_id or 0: revision for revision in revisions if revision.is_live}
    together = [RecordVersion(record_id, revision.spec, revision.marc) for record_id, revision in by_id.items()]
    # Backwards, so that a number added to a field of several terms moves none of those still to come.
    for link in reversed(resolving.resolve(together, together)):
        pointer, target, revision = link.pointer, link.target, by_id[link.source.id]
        if target is None or target.id not in just_numbered or pointer.numbers:
            continue
        field, number = revision.marc.fields[pointer.index], written_number(target.marc, target.spec)
        filled = updated_field(pointer, field, revision.spec, target.marc, target.spec, target.marc).subfields
        at = next((at for at, part in enumerate(filled) if part.value == number), None)
        if at is not None and len(filled) == len(field.subfields) + 1:
            subfields = (*field.subfields[:at], filled[at], *field.subfields[at:])
            revision.marc = revision.marc.replacing(pointer.index, replace(field, subfields=subfields))
