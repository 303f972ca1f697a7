"""Keep what a release writes, for every later one to read: `python -m tests.released`, just before releasing."""

import hashlib
import os
import tempfile
import tomllib
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import django

HERE = Path(__file__).parent
ROOT = HERE.parent.parent


def checksums():
    paths = sorted(ROOT.glob("catalog/**/migrations/[0-9]*.py"))
    return {path.relative_to(ROOT).as_posix(): hashlib.sha256(path.read_text().encode()).hexdigest() for path in paths}


def keep(target, data):
    from tests.released.rich import fill
    from tests.support.backups import succeed

    succeed("reindex")
    fill()
    succeed("backup", target / "backup.zip")
    (target / "backup.zip").chmod(0o644)
    with ZipFile(target / "data-folder.zip", "w", ZIP_DEFLATED) as folder:
        for path in sorted([*data.glob("catalogue.sqlite3*"), *data.glob("profile*"), *data.glob("uploads/*")]):
            folder.write(path, path.relative_to(data))
    (target / "migrations.sha256").write_text("".join(f"{digest}  {name}\n" for name, digest in checksums().items()))


if __name__ == "__main__":
    target = HERE / tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    target.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as data:
        os.environ.update(VEDETTE_DATA=data, DATABASE_URL="", DJANGO_SETTINGS_MODULE="catalog.settings")
        django.setup()
        keep(target, Path(data))
    print(f"Written in {target}")
