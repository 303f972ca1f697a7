"""Write a backup of one moment of the catalogue, while people and jobs go on writing."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib import metadata
from pathlib import Path
from typing import IO

from django.conf import settings
from django.db.models import Model
from django.utils import timezone

from catalog.backups import archive, folder, schema, tables
from catalog.backups.archive import Manifest, Table
from catalog.db.snapshots import snapshot
from catalog.site.language import bilingual
from fieldspecs.text import Refusal


def write_backup(path: Path) -> Manifest:
    path = path.resolve()
    _require_replaceable(path, is_empty=tables.are_empty(schema.applied()))
    return write_archive(path)


def write_archive(path: Path) -> Manifest:
    """Uses the models as of the migrations applied, which need not be the latest."""
    migrations = schema.applied()
    models = tables.carried(schema.models_at(migrations))
    with archive.writing(path) as writer, _snapshot_with_files(models["batches_batch"]) as files:
        own = sorted(name for name in migrations if name.partition(".")[0] not in tables.LEFT_OUT)
        manifest = Manifest(_release(), timezone.now(), own, {}, list(files))
        for name, file in files.items():
            writer.add_file(name, file)
        for name, model in models.items():
            count = writer.add_table(name, tables.read(model))
            manifest.tables[name] = Table(tables.columns_of(model), count, tables.last_id(model))
        count = writer.add_table(tables.WORDS, tables.read_words())
        manifest.tables[tables.WORDS] = Table(tables.WORD_COLUMNS, count, 0)
        writer.add_manifest(manifest)
    return manifest


def _require_replaceable(path: Path, *, is_empty: bool) -> None:
    if folder.is_own(path):
        raise Refusal(
            bilingual(
                "%(path)s is a place where Vedette keeps the catalogue’s own files. Choose another name for the "
                "backup.",
                path=path,
            )
        )
    if path.exists() and not path.is_file():
        raise Refusal(bilingual("%(path)s is a folder or a device. Give the name of a file for the backup.", path=path))
    if path.exists() and path.stat().st_size:
        with path.open("rb") as file:
            if not archive.is_labelled(file):
                raise Refusal(
                    bilingual(
                        "%(path)s exists and is not a backup of Vedette, so it was not replaced. Choose another name.",
                        path=path,
                    )
                )
        if is_empty:
            raise Refusal(
                bilingual(
                    "The catalogue is empty, so the backup %(path)s was not replaced. Check VEDETTE_DATA and "
                    "DATABASE_URL.",
                    path=path,
                )
            )


@contextmanager
def _snapshot_with_files(batches: type[Model]) -> Iterator[dict[str, IO[bytes]]]:
    """The files are open, so a job that removes one no longer matters.

    One may go between the snapshot and its opening. So a snapshot is kept only if whatever it lacks was known to be
    gone before it began.
    """
    gone: set[str] = set()
    while True:
        with snapshot(), ExitStack() as opened:
            uploads = _uploads_of(batches)
            files: dict[str, IO[bytes]] = {}
            for name in (*sorted(uploads), *folder.PROFILES):
                with suppress(FileNotFoundError):
                    files[name] = opened.enter_context(Path(settings.DATA_DIR, name).open("rb"))
            if uploads.difference(files) <= gone:
                yield files
                return
            gone = uploads.difference(files)


def _uploads_of(batches: type[Model]) -> set[str]:
    return {f"uploads/{name}" for name in batches._base_manager.exclude(upload="").values_list("upload", flat=True)}


def _release() -> str:
    try:
        return metadata.version("vedette")
    except metadata.PackageNotFoundError:
        return "?"
