"""Who last changed each field."""

from collections.abc import Iterable

from catalog.records.models import Revision
from fieldspecs.compare.alignment import align, comparable, fields_with_leader
from fieldspecs.record import Field


def last_changes(versions: Iterable[Revision]) -> list[tuple[Field, Revision]]:
    """Each field of the first of `versions`, which go back in time, with the version that gave it its content.

    A stamp is left out, and neither a stamp nor a move counts as a change. Versions are read only as far as needed.
    """
    earlier = iter(versions)
    latest = next(earlier)
    spec = latest.spec

    def content(version: Revision) -> list[Field]:
        return [field for field in fields_with_leader(version.marc) if comparable(field, spec)]

    fields = later = content(latest)
    found = [latest] * len(fields)
    followed = {index: index for index in range(len(fields))}
    for version in earlier:
        old = content(version)
        pairs = align(old, later, spec)
        followed = {
            index: pairs[at]
            for index, at in followed.items()
            if at in pairs and comparable(old[pairs[at]], spec) == comparable(later[at], spec)
        }
        if not followed:
            break
        for index in followed:
            found[index] = version
        later = old
    return list(zip(fields, found, strict=True))
