from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.backups.archive import Backup
from catalog.backups.restoring import restore
from catalog.management import base


class Command(base.Command):
    help = "Bring back the catalogue that a backup holds. Stop Vedette first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--overwrite", action="store_true", help="replace a catalogue that is not empty")

    def handle(self, *args: Any, file: Path, overwrite: bool, **options: Any) -> None:
        with file.open("rb") as stream:
            backup = Backup(stream, file)
            replaced = restore(backup, overwrite=overwrite)
        time = f"{timezone.localtime(backup.manifest.created_at):%Y-%m-%d %H:%M %Z}"
        self.stderr.write(
            _("The catalogue is as it was on %(time)s. Records: %(records)s.")
            % {"time": time, "records": backup.manifest.records}
        )
        if replaced:
            self.stderr.write(
                _("The files that were replaced are in %(path)s. Delete that folder when you no longer need it.")
                % {"path": replaced}
            )
