"""The backup file: a zip that ends with a checksum of its bytes. docs/administrators/backup.md describes the format."""

import hashlib
import os
import re
import shutil
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import IO, Any, Literal
from uuid import UUID
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import msgspec

from catalog.backups import folder, schema
from catalog.site.data_folder import sync_folder
from catalog.site.language import bilingual
from fieldspecs.text import Refusal, Text

FORMAT = 1
Kind = Literal["integer", "float", "boolean", "text", "json", "time", "uuid", "bytes"]

# Every version of the backup format begins with this entry and ends with this seal, which holds the checksum.
_LABEL = "vedette-backup"
_SEAL, _DIGEST_SIZE = b"vedette-backup sha256:", 64
_MANIFEST = "manifest.json"
_FIRST_NAME_AT = 30
_BLOCK = 1 << 20
_TYPES: dict[Kind, type] = {
    "integer": int,
    "float": float,
    "boolean": bool,
    "text": str,
    "json": str,
    "time": datetime,
    "uuid": UUID,
    "bytes": bytes,
}
_ENCODER = msgspec.json.Encoder(uuid_format="hex")


class Table(msgspec.Struct):
    columns: dict[str, Kind]
    rows: int
    last_id: int
    """The highest id ever assigned, even to a row since deleted. 0 for a table without automatic ids."""


class Manifest(msgspec.Struct):
    release: str
    created_at: datetime
    migrations: list[str]
    tables: dict[str, Table]
    files: list[str]

    @property
    def records(self) -> int:
        return self.tables["records_record"].rows


class Writer:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        archive.writestr(_LABEL, f"{FORMAT}\n")
        archive.comment = _SEAL + b"0" * _DIGEST_SIZE

    def add_table(self, name: str, chunks: Iterator[list[Any]]) -> int:
        count = 0
        with self._archive.open(_table_entry(name), "w", force_zip64=True) as entry:
            for rows in chunks:
                entry.write(_ENCODER.encode_lines(rows))
                count += len(rows)
        return count

    def add_file(self, name: str, file: IO[bytes]) -> None:
        with self._archive.open(_file_entry(name), "w", force_zip64=True) as entry:
            shutil.copyfileobj(file, entry, _BLOCK)

    def add_manifest(self, manifest: Manifest) -> None:
        self._archive.writestr(_MANIFEST, msgspec.json.format(_ENCODER.encode(manifest)))


class Backup:
    """A file that has been read to its end and found sound. Raises `Refusal` for any other."""

    def __init__(self, file: IO[bytes], path: Path) -> None:
        self.path = path
        size = file.seek(0, os.SEEK_END)
        file.seek(max(0, size - len(_SEAL) - _DIGEST_SIZE))
        ending = file.read(len(_SEAL) + _DIGEST_SIZE)
        if not ending.startswith(_SEAL):
            if is_labelled(file):
                raise self.damage(bilingual("its end is missing or altered"))
            raise Refusal(bilingual("%(path)s is not a backup of Vedette.", path=path))
        if ending[len(_SEAL) :] != _digest(file):
            raise self.damage(bilingual("its content does not match its checksum"))
        try:
            self._archive = ZipFile(file)
            if (number := int(self._archive.read(_LABEL))) > FORMAT:
                raise Refusal(
                    bilingual(
                        "The backup %(path)s is in format %(number)s, which a newer release of Vedette wrote. Upgrade "
                        "Vedette to restore it.",
                        path=path,
                        number=number,
                    )
                )
            self.manifest = msgspec.json.decode(self._archive.read(_MANIFEST), type=Manifest)
            if unknown := schema.unknown(self.manifest.migrations):
                raise Refusal(
                    bilingual(
                        "The backup %(path)s comes from a newer release of Vedette (%(release)s, migration "
                        "%(migration)s). Upgrade Vedette to restore it.",
                        path=path,
                        release=self.manifest.release,
                        migration=unknown[0],
                    )
                )
            self._check_entries()
        except (BadZipFile, EOFError, KeyError, RuntimeError, ValueError, msgspec.DecodeError, zlib.error) as error:
            raise self.damage(bilingual("it cannot be read (%(cause)s)", cause=error)) from None

    def damage(self, how: Text) -> Refusal:
        return Refusal(
            bilingual("The backup %(path)s is damaged: %(how)s. Nothing was changed.", path=self.path, how=how)
        )

    def damaged_table(self, name: str) -> Refusal:
        return self.damage(bilingual("the table %(name)s does not have the expected columns or rows", name=ascii(name)))

    def rows(self, name: str) -> Iterator[list[Any]]:
        """A table's rows, in chunks."""
        types = tuple(_TYPES[kind] | None for kind in self.manifest.tables[name].columns.values())
        decoder = msgspec.json.Decoder(tuple[types])  # type: ignore[valid-type]
        with self._archive.open(_table_entry(name)) as entry:
            while lines := entry.read(_BLOCK) + entry.readline():
                yield decoder.decode_lines(lines)

    def blocks(self, name: str) -> Iterator[bytes]:
        """The content of a file from the data folder."""
        with self._archive.open(_file_entry(name)) as entry:
            while block := entry.read(_BLOCK):
                yield block

    def _check_entries(self) -> None:
        tables, files = self.manifest.tables, self.manifest.files
        expected = {_LABEL, _MANIFEST, *map(_table_entry, tables), *map(_file_entry, files)}
        for name in self._archive.namelist():
            if name not in expected:
                raise self.damage(bilingual("the entry %(name)s does not belong in it", name=ascii(name)))
            expected.remove(name)
        if expected:
            raise self.damage(bilingual("the entry %(name)s is missing", name=ascii(min(expected))))
        for name in files:
            if not folder.is_carried(name):
                raise self.damage(bilingual("the entry %(name)s does not belong in it", name=ascii(_file_entry(name))))
            for _ in self.blocks(name):
                pass
        for name, table in tables.items():
            if not re.fullmatch(r"\w+", name) or sum(map(len, self.rows(name))) != table.rows:
                raise self.damaged_table(name)


@contextmanager
def writing(path: Path) -> Iterator[Writer]:
    """The file takes its name only once it is whole, on the disk, and read back as `restore` would read it."""
    draft = None
    try:
        descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name[:50]}.", suffix=".partial")
        draft = Path(name)
        with os.fdopen(descriptor, "w+b") as file:
            archive = ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1)
            try:
                yield Writer(archive)
            except BaseException:
                with suppress(OSError, ValueError):
                    archive.close()
                raise
            archive.close()
            seal(file)
            os.fsync(descriptor)
            Backup(file, path)
        draft.replace(path)
        # Some network drives cannot sync a folder.
        with suppress(OSError):
            sync_folder(path.parent)
    except OSError as error:
        if not error.filename or str(error.filename).endswith(".partial"):
            error.filename = str(path)
        raise
    finally:
        if draft:
            draft.unlink(missing_ok=True)


def seal(file: IO[bytes]) -> None:
    digest = _digest(file)
    file.seek(-_DIGEST_SIZE, os.SEEK_END)
    file.write(digest)
    file.flush()


def is_labelled(file: IO[bytes]) -> bool:
    """Whether it begins as a backup does."""
    file.seek(_FIRST_NAME_AT)
    return file.read(len(_LABEL)) == _LABEL.encode()


def _digest(file: IO[bytes]) -> bytes:
    digest, left = hashlib.sha256(), file.seek(0, os.SEEK_END) - _DIGEST_SIZE
    file.seek(0)
    while block := file.read(min(left, _BLOCK)):
        digest.update(block)
        left -= len(block)
    return digest.hexdigest().encode()


def _table_entry(name: str) -> str:
    return f"tables/{name}.jsonl"


def _file_entry(name: str) -> str:
    return f"files/{name}"
