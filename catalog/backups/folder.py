"""The files of the data folder: which ones a backup contains, and how a restore replaces them all or none.

A restore builds its files in `.restore/building`. Renaming that to `committed` is the point of no return; on
PostgreSQL the commit of its transaction is. From there `settle` finishes the work, in whichever command comes next.
"""

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path
from uuid import uuid4

from django.conf import settings
from django.utils import timezone

from catalog.db import is_postgresql
from catalog.db.rows import fetch
from catalog.site.data_folder import sync_folder

PROFILES = ("profile.yaml", "profile.last-good.yaml")
DATABASE = "catalogue.sqlite3"
_DATABASE_FILES = (DATABASE, f"{DATABASE}-wal", f"{DATABASE}-shm", f"{DATABASE}-journal")
_LEFT_OUT = ("secret-key", "backups", "uploads")


def is_carried(name: str) -> bool:
    return name in PROFILES or bool(re.fullmatch("uploads/[0-9a-f]{32}", name))


def is_own(path: Path) -> bool:
    """Whether this path is reserved for the catalogue's own files, so that a backup must not be written there."""
    name = path.name.lower()
    is_reserved = name in (*PROFILES, *_DATABASE_FILES, *_LEFT_OUT) or name.startswith(".")
    return (is_reserved and path.parent == settings.DATA_DIR) or any(
        path.is_relative_to(place.resolve()) for place in (settings.DATA_DIR / "uploads", _work())
    )


def safety_copies() -> Path:
    return Path(settings.DATA_DIR, "backups")


def begin_building() -> Path:
    discard()
    building = _work() / "building"
    _work().mkdir(mode=0o700)
    (building / "uploads").mkdir(parents=True)
    return building


def copy_of_replaced() -> Path:
    """Where a backup of the old catalogue goes, to be kept with the files that the restore replaces."""
    (_work() / "replaced").mkdir()
    return _work() / "replaced" / "catalogue.zip"


def build_file(path: Path, blocks: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(blocks)
        file.flush()
        os.fsync(file.fileno())


def commit() -> None:
    """On PostgreSQL, call it last in the restore's transaction: it leaves a mark that commits with the rows."""
    building = _work() / "building"
    # Made now, while a full disk can still stop everything.
    (_work() / "replaced" / "uploads").mkdir(parents=True)
    safety_copies().mkdir(mode=0o700, exist_ok=True)
    if is_postgresql():
        mark = uuid4().hex
        build_file(_work() / "mark", [mark.encode()])
        fetch(f"COMMENT ON TABLE django_migrations IS '{mark}'")
    for place in (building / "uploads", building, _work(), settings.DATA_DIR):
        sync_folder(place)
    if not is_postgresql():
        _rename(building, _work() / "committed")


def may_be_committed() -> bool:
    return any((_work() / name).exists() for name in ("mark", "committed"))


def settle() -> Path | None:
    """Finish a restore that was committed, or forget one that was not. Returns where the files that it replaced are."""
    building, committed, placing, replaced, mark = (
        _work() / name for name in ("building", "committed", "placing", "replaced", "mark")
    )
    if building.exists() and mark.exists():
        if not is_postgresql():
            return None
        if fetch("SELECT obj_description(to_regclass('django_migrations'), 'pg_class')")[0][0] == mark.read_text():
            _rename(building, committed)
    if committed.exists():
        _move(settings.DATA_DIR, replaced, with_database=(committed / DATABASE).exists())
        _rename(committed, placing)
    kept = None
    if placing.exists():
        _move(placing, settings.DATA_DIR, with_database=True)
        if any(path.is_file() for path in replaced.rglob("*")):
            kept = safety_copies() / f"replaced-{timezone.localtime():%Y-%m-%d-%H%M%S}-{uuid4().hex[:4]}"
            shutil.move(replaced, kept)
    discard()
    return kept


def discard() -> None:
    if _work().exists():
        # First, so that what is left of a half-deleted folder is never taken for a restore to finish.
        (_work() / "mark").unlink(missing_ok=True)
        shutil.rmtree(_work())


def _work() -> Path:
    return Path(settings.DATA_DIR, ".restore")


def _move(source: Path, target: Path, *, with_database: bool) -> None:
    """May be repeated after a kill."""
    uploads = [f"uploads/{path.name}" for path in source.glob("uploads/*") if is_carried(f"uploads/{path.name}")]
    if uploads:
        (target / "uploads").mkdir(parents=True, exist_ok=True)
    for name in (*(_DATABASE_FILES if with_database else ()), *PROFILES, *uploads):
        if (source / name).exists():
            shutil.move(source / name, target / name)
    for place in filter(Path.exists, (target / "uploads", target, source)):
        sync_folder(place)


def _rename(stage: Path, following: Path) -> None:
    stage.rename(following)
    sync_folder(_work())
