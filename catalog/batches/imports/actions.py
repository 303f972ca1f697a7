"""Start an import, or stage its file again."""

import msgspec

from catalog.accounts.models import User
from catalog.batches import left_out
from catalog.batches.actions import require_admin, start_job, take_over
from catalog.batches.imports.reading import stage_import
from catalog.batches.models import Batch
from catalog.batches.options import ImportOptions
from catalog.db import write_lock
from catalog.records.models import ChangeSet


def start_import(upload: str, name: str, options: ImportOptions, *, user: User | None, publish: bool = False) -> Batch:
    """`upload` comes from `keep_upload`. It is removed if the import cannot start."""
    batch = Batch(name=name, upload=upload, options=msgspec.to_builtins(options))
    try:
        require_admin(user)
        with write_lock():
            batch.change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.IMPORT, author=user, reason=name)
            batch.save(force_insert=True)
            return start_job(batch, Batch.Phase.STAGING, stage_import, user=user, then_publish=publish)
    except BaseException:
        batch.path.unlink(missing_ok=True)
        raise


@write_lock()
def restage(batch: Batch, options: ImportOptions, *, user: User) -> None:
    """Read the file again, with other options or under another profile."""
    take_over(batch, user, Batch.Phase.STAGING, Batch.Phase.PREVIEW)
    chosen = left_out.chosen_lines(Batch.objects.get(pk=batch.pk))
    batch.options = msgspec.to_builtins(options) | {left_out.OPTION: msgspec.to_builtins(chosen)}
    batch.save(update_fields=["options"])
    start_job(batch, Batch.Phase.STAGING, stage_import, user=user)
