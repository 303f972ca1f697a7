from argparse import ArgumentTypeError
from datetime import datetime
from typing import Any

from django.core.management import CommandParser
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.batches.exports.writing import authorities_used_by, changed_by, changed_since, everything, export
from catalog.batches.reports import refusal_line
from catalog.management import base, files
from catalog.records.models import ChangeSet, Record
from catalog.site.language import bilingual
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Refusal, Text


class Command(base.Command):
    help = "Write the published records. Exit status 1 means that some record could not be written."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("--to", required=True, choices=OUTPUTS)
        add("--since", type=_time, metavar="DATE", help="only changes from then on, deletions included: 2025-01-31")
        add("--format", choices=FORMATS, help="only the records of this format")
        add("--batch", type=int, metavar="ID", help="only the records that this import or batch changed")
        add("--authorities", action="store_true", help="instead, the authority records that the chosen bibs use")
        add("--normalise", choices=("NFC", "NFD"), help="Unicode form (default: as stored)")
        add("-o", "--output", default="-", metavar="OUT", help="the file to write (default: standard output)")

    def handle(self, *args: Any, to: str, since: datetime | None, output: str, **options: Any) -> None:
        name = options["format"] or ""
        records = changed_since(since, name) if since else everything(name)
        if options["batch"] is not None:
            if (change_set := ChangeSet.objects.filter(pk=options["batch"]).first()) is None:
                raise Refusal(bilingual("There is no change set %(number)s.", number=options["batch"]))
            records = changed_by(change_set).filter(pk__in=records) if since else changed_by(change_set)
            records = records.filter(format=name) if name else records
        if options["authorities"]:
            records = authorities_used_by(records)
        self.has_refused = False
        written: list[int] = []
        with files.destination(output) as file:
            form = options["normalise"]
            file.writelines(export(records, to, refused=self._refused, normalisation=form, counted=written.append))
        self.stderr.write(_("Records written: %(count)s.") % {"count": written[0]})
        if self.has_refused:
            self.some_failed()

    def _refused(self, record: Record, reason: Text) -> None:
        self.has_refused = True
        self.stderr.write(refusal_line(record, reason))


def _time(text: str) -> datetime:
    try:
        time = datetime.fromisoformat(text)
        time = time if timezone.is_aware(time) else timezone.make_aware(time)
        return time.astimezone(timezone.get_fixed_timezone(0))
    except (ValueError, OverflowError):
        raise ArgumentTypeError(_("Write the date as 2025-01-31 or 2025-01-31T14:30.")) from None
