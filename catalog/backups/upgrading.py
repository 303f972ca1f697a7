"""Make the database ready for a command that needs it."""

import sys

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.backups import access, folder, schema
from catalog.backups.writing import write_backup
from catalog.db import is_postgresql
from catalog.records.index.writing import finish_upgrade
from catalog.site.language import bilingual
from fieldspecs.text import Refusal


def prepare_database(*, upgrade: bool = True) -> None:
    """Create or migrate it, and mark it as in use for as long as this process lives."""
    with access.one_at_a_time():
        folder.settle()
        applied = schema.applied()
        if unknown := schema.unknown(applied):
            raise Refusal(
                bilingual(
                    "A newer release of Vedette has upgraded this catalogue (migration %(migration)s). Install that "
                    "release, or restore an earlier backup with --overwrite. Nothing was changed.",
                    migration=unknown[0],
                )
            )
        if not applied:
            schema.migrate()
        elif upgrade and schema.is_behind(applied):
            access.require_unused(
                bilingual(
                    "The catalogue must be upgraded, but it is in use. Stop every Vedette server, worker and "
                    "command that uses it, then try again."
                )
            )
            if not is_postgresql():
                _back_up_before_upgrade(len(applied))
            schema.migrate()
        if upgrade:
            finish_upgrade()
        access.mark_in_use()


def _back_up_before_upgrade(migrations: int) -> None:
    """Attempts on one day share a file name, so that a service that keeps failing does not fill the disk."""
    path = folder.safety_copies() / f"before-upgrade-{timezone.localdate()}-{migrations}.zip"
    path.parent.mkdir(mode=0o700, exist_ok=True)
    for leftover in path.parent.glob(".before-upgrade-*.partial"):
        leftover.unlink()
    print(
        _("The catalogue is about to be upgraded. It is first backed up in %(path)s.") % {"path": path}, file=sys.stderr
    )
    write_backup(path)
