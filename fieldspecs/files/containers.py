"""Streams of bytes: gzip and zip unpacked within the limits."""

import gzip
import io
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO, cast

from fieldspecs.files import limits
from fieldspecs.files.messages import say
from fieldspecs.text import Refusal

BLOCK = 1 << 16
_DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile)


class Stream:
    """A stream, perhaps a pipe, whose first block can be looked at before it is read."""

    def __init__(self, file: IO[bytes], packed: "Stream | None" = None) -> None:
        self._file = file
        self._packed = packed
        self._outermost: Stream = packed._outermost if packed else self
        self._unpacked = 0
        self.size = 0
        self.head = b""
        while len(self.head) < BLOCK and (more := self._take(BLOCK - len(self.head))):
            self.head += more
        self._unread = self.head

    def read(self, size: int = BLOCK) -> bytes:
        if not self._unread:
            return self._take(size)
        block, self._unread = self._unread[:size], self._unread[size:]
        return block

    def blocks(self) -> Iterator[bytes]:
        return iter(self.read, b"")

    def count_unpacked(self, size: int) -> None:
        """Raises Refusal once too much has come out of the file as it was given."""
        given = self._outermost
        given._unpacked += size
        if given._unpacked > limits.MAX_UNPACKED:
            raise Refusal(say("unpackedTooLarge", limit=limits.MAX_UNPACKED >> 30))
        if given._unpacked > max(limits.RATIO_GRACE, given.size * limits.MAX_RATIO):
            raise Refusal(say("packedTooTightly", limit=limits.MAX_RATIO))

    def _take(self, size: int) -> bytes:
        try:
            block = self._file.read(size)
        except _DAMAGE:
            raise Refusal(say("damagedArchive")) from None
        self.size += len(block)
        if self._packed:
            self.count_unpacked(len(block))
        elif self.size > limits.MAX_FILE:
            raise Refusal(say("fileTooLarge", limit=limits.MAX_FILE >> 30))
        return block


def gunzipped(stream: Stream) -> Stream:
    return Stream(cast("IO[bytes]", gzip.GzipFile(fileobj=cast("IO[bytes]", stream), mode="rb")), stream)


class _Sparing(io.BufferedReader):
    """`zipfile` takes the table of contents in one read, and makes an object of each entry."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size and size > limits.MAX_ZIP_LISTING:
            raise Refusal(say("tooManyFiles", limit=limits.MAX_ZIP_LISTING // limits.MEGABYTE))
        return super().read(size)


@contextmanager
def opened_zip(stream: Stream) -> Iterator[zipfile.ZipFile]:
    """A zip's table of contents is at its end, so the stream is first copied to a temporary file."""
    with tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(stream, copy, BLOCK)
        copy.flush()
        with _Sparing(io.FileIO(copy.fileno(), closefd=False)) as file:
            try:
                archive = zipfile.ZipFile(file)
            except (*_DAMAGE, NotImplementedError, ValueError, OSError):
                raise Refusal(say("damagedArchive")) from None
            with archive:
                yield archive


def members(archive: zipfile.ZipFile, stream: Stream) -> Iterator[tuple[str, Stream]]:
    """The files of an archive, without those that macOS and Windows add by themselves."""
    for entry in archive.infolist():
        name = PurePosixPath(entry.filename).name
        if name and not (entry.is_dir() or name.startswith(".") or name in ("Thumbs.db", "desktop.ini")):
            yield entry.filename, member(archive, entry, stream)


def member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, stream: Stream) -> Stream:
    locked = Refusal(say("lockedArchive", part=entry.filename))
    # With bzip2 or LZMA, `zipfile` unpacks all that it has read at once, and a kilobyte can hold gigabytes.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise locked
    try:
        file = archive.open(entry)
    except RuntimeError:
        raise locked from None
    except (*_DAMAGE, ValueError, OSError, OverflowError):
        raise Refusal(say("damagedArchive")) from None
    return Stream(file, stream)
