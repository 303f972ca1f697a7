"""Files that await an import. They are in the data folder, where any worker can read them."""

import os
import re
import time
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO
from uuid import uuid4

from catalog.batches.models import Batch
from catalog.site.data_folder import sync_folder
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
            _sync(copy, path)
    except BaseException:
        path.unlink(missing_ok=True)
        raise
    return path.name


@dataclass(frozen=True)
class PartialUpload:
    """A file that arrives in pieces. It is known by its sender and content, so choosing it again resumes it."""

    user_id: int
    size: int
    checksum: int
    """The CRC-32 of the whole file."""

    @property
    def path(self) -> Path:
        return Batch(upload=f"{self.user_id}-{self.size}-{self.checksum}.part").path

    def received(self) -> int:
        try:
            return self.path.stat().st_size
        except FileNotFoundError:
            return 0

    def add(self, offset: int, piece: bytes) -> None:
        """A piece may come twice. One that would leave a gap, or go past the end, is ignored."""
        if offset <= self.received() and offset + len(piece) <= self.size:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch()
            with self.path.open("r+b") as file:
                file.seek(offset)
                file.write(piece)

    def keep(self) -> str:
        """Like `keep_upload`. Raises `Refusal` unless the pieces make exactly the file that was announced."""
        path, checksum = Batch(upload=uuid4().hex).path, 0
        try:
            # Renamed first, so that a form that is sent twice starts one import.
            with suppress(FileNotFoundError), self.path.rename(path).open("r+b") as file:
                while block := file.read(_BLOCK):
                    checksum = zlib.crc32(block, checksum)
                if (file.tell(), checksum) == (self.size, self.checksum):
                    _sync(file, path)
                    return path.name
            raise Refusal(bilingual("The file did not arrive whole. Nothing was imported. Send it again."))
        except BaseException:
            path.unlink(missing_ok=True)
            raise


def _sync(file: IO[bytes], path: Path) -> None:
    file.flush()
    os.fsync(file.fileno())
    sync_folder(path.parent)
    sync_folder(path.parent.parent)


def remove_orphans() -> None:
    """Abandoned pieces, and files left by a process that died before starting an import or just after publishing it."""
    for path in Batch(upload="").path.glob("*"):
        with suppress(FileNotFoundError):
            is_old = path.stat().st_ctime < time.time() - _SECONDS_SPARED
            needing = Batch.objects.filter(upload=path.name).exclude(phase=Batch.Phase.PUBLISHED)
            if is_old and re.fullmatch(r"[0-9a-f]{32}|[0-9-]+\.part", path.name) and not needing.exists():
                path.unlink()
