import signal
import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.backups.upgrading import prepare_database
from catalog.backups.writing import write_backup
from catalog.management import base


class Command(base.Command):
    help = "Write the whole catalogue to one file. People may keep working."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="a new file, or an earlier backup to replace")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        # An ordinary exit removes the unfinished file.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(base.NOTHING_DONE))
        prepare_database(upgrade=False)
        records = write_backup(file).records
        self.stderr.write(_("The backup is in %(path)s. Records: %(records)s.") % {"path": file, "records": records})
        if not records:
            self.stderr.write(_("This catalogue has no records. If it should, check VEDETTE_DATA and DATABASE_URL."))
