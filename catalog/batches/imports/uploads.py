"""Files that await an import. They are in the data folder, where any worker can read them."""

import os
import re
import time
from contextlib import suppress
from typing import IO
from uuid import uuid4

from catalog.batches.models import Batch
from catalog.site.durable import sync_folder
from catalog.site.language import bilingual
from fieldspecs.files import limits
from fieldspecs.text import Refusal

_BLOCK = 1 << 20
# Long enough for a file that is still arriving, and for the clocks of two machines to differ.
_SECONDS_SPARED = 24 * 3600


def keep_upload(stream: IO[bytes]) -> str:
    """Returns the copy's name, once it would survive a power cut."""
    path = Batch(upload=uuid4().hex).path
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("wb") as copy:
            while block := stream.read(_BLOCK):
                copy.write(block)
                if copy.tell() > limits.MAX_FILE:
                    raise Refusal(
                        bilingual(
                            "This file is larger than %(limit)s GB. Split it, or compress it with gzip.",
                            limit=limits.MAX_FILE >> 30,
                        )
                    )
            copy.flush()
            os.fsync(copy.fileno())
        sync_folder(path.parent)
        sync_folder(path.parent.parent)
    except BaseException:
        path.unlink(missing_ok=True)
        raise
    return path.name


def remove_orphans() -> None:
    """Those that a process left when it died before starting the import, or just after publishing it."""
    for path in Batch(upload="").path.glob("*"):
        with suppress(FileNotFoundError):
            is_old = path.stat().st_ctime < time.time() - _SECONDS_SPARED
            needing = Batch.objects.filter(upload=path.name).exclude(phase=Batch.Phase.PUBLISHED)
            if is_old and re.fullmatch("[0-9a-f]{32}", path.name) and not needing.exists():
                path.unlink()
