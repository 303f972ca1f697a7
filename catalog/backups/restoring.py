"""Put a backup in the catalogue's place, all or nothing."""

from pathlib import Path

from django.conf import settings
from django.db import DatabaseError, connection
from django.db.models import Model

from catalog.backups import access, folder, schema, tables, targets
from catalog.backups.archive import Backup
from catalog.db import is_postgresql
from catalog.db.rows import fetch
from catalog.records.index import fulltext
from catalog.records.index.writing import finish_upgrade
from catalog.records.numbering import skip_lost_ids
from catalog.site.language import bilingual
from fieldspecs.text import Refusal


def restore(backup: Backup, *, overwrite: bool) -> Path | None:
    """Returns the folder that now has the files that were replaced, if there were any."""
    models = _models_of(backup)
    with access.one_at_a_time():
        access.require_unused(
            bilingual(
                "The catalogue is in use. Stop every Vedette server, worker and command that uses it, then restore."
            )
        )
        folder.settle()
        if not overwrite:
            _require_nothing_to_lose(backup)
        try:
            building = folder.begin_building()
            for name in backup.manifest.files:
                folder.build_file(building / name, backup.blocks(name))
            with targets.new_database(building):
                _load(backup, models)
        except BaseException as error:
            # Past the commit, or during it, only `settle` can tell what is to be done.
            if not folder.may_be_committed():
                folder.discard()
                if isinstance(error, DatabaseError | OSError):
                    raise Refusal(
                        bilingual("The restore failed, and the catalogue is as it was. Cause: %(cause)s", cause=error)
                    ) from None
            raise
        replaced = folder.settle()
        finish_upgrade()
        return replaced


def _models_of(backup: Backup) -> dict[str, type[Model]]:
    models = tables.carried(schema.models_at(backup.manifest.migrations))
    expected = {name: tables.columns_of(model) for name, model in models.items()} | {tables.WORDS: tables.WORD_COLUMNS}
    found = {name: table.columns for name, table in backup.manifest.tables.items()}
    for name in sorted({*expected, *found}):
        if found.get(name) != expected.get(name):
            raise backup.damaged_table(name)
    return models


def _require_nothing_to_lose(backup: Backup) -> None:
    if is_postgresql() or Path(connection.settings_dict["NAME"]).exists():
        applied = schema.applied()
        if schema.unknown(applied) or not tables.are_empty(applied):
            raise Refusal(
                bilingual(
                    "The database %(name)s already holds a catalogue. Add --overwrite to replace it with the backup.",
                    name=connection.settings_dict["NAME"],
                )
            )
    name = folder.PROFILES[0]
    profile = Path(settings.DATA_DIR, name)
    coming = b"".join(backup.blocks(name)) if name in backup.manifest.files else b""
    if profile.exists() and profile.read_bytes() not in (coming, b""):
        raise Refusal(
            bilingual("The profile %(path)s is not that of the backup. Add --overwrite to replace it.", path=profile)
        )


def _load(backup: Backup, models: dict[str, type[Model]]) -> None:
    """Into the tables of the release that made it. Migrations then do what they would have done to that catalogue."""
    described = backup.manifest.tables
    schema.migrate(backup.manifest.migrations)
    with targets.without_indexes(described):
        for name, model in models.items():
            # A migration may have put rows there, and the backup has those too.
            fetch(f"DELETE FROM {name}")
            tables.write(model, described[name].columns, backup.rows(name))
            tables.number_after(model, described[name].last_id)
        for rows in backup.rows(tables.WORDS):
            fulltext.add(rows)
    schema.migrate()
    skip_lost_ids(backup.manifest.created_at)
