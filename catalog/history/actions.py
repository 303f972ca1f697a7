from uuid import UUID

from catalog.accounts.models import User
from catalog.changes.actions import save_changes
from catalog.changes.change import Change
from catalog.changes.follow_ups import with_link_updates
from catalog.records.models import ChangeSet, Revision


def restoration(version: Revision, base: Revision) -> list[Change]:
    """The version's content after `base`, then the records whose links must follow its heading."""
    return with_link_updates([Change(version.format, version.marc, base)])


def restore(version: Revision, base: Revision, *, user: User, reason: str = "", token: UUID | None = None) -> ChangeSet:
    """Make an earlier version the next one after `base`, through review like any edit. Raises `Invalid` or `Stale`."""
    if version.record_id != base.record_id or version.version is None or not version.is_live:
        raise ValueError("only a published, live version of the same record can be restored")
    changes = restoration(version, base)
    return save_changes(changes, user=user, reason=reason, origin=ChangeSet.Origin.RESTORE, token=token)
