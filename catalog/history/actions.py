from collections.abc import Collection
from uuid import UUID

from catalog.accounts.models import User
from catalog.changes.actions import save_changes
from catalog.changes.change import Change
from catalog.changes.reach import ANYTHING
from catalog.records.models import ChangeSet, Revision


def restoration(version: Revision, base: Revision) -> list[Change]:
    return [Change(version.format, version.marc, base)]


def restore(
    version: Revision,
    base: Revision,
    *,
    user: User,
    reason: str = "",
    token: UUID | None = None,
    seen: Collection[str] = ANYTHING,
) -> ChangeSet:
    """Make an earlier version the next one after `base`, through review like any edit. Raises as `save_changes`."""
    if version.record_id != base.record_id or version.version is None or not version.is_live:
        raise ValueError("only a published, live version of the same record can be restored")
    changes, origin = restoration(version, base), ChangeSet.Origin.RESTORE
    return save_changes(changes, user=user, reason=reason, origin=origin, token=token, seen=seen)
