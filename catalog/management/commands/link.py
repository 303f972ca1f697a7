"""Link a bibliographic file against the catalogue, and store nothing."""

import gc
import json
import sys
from contextlib import ExitStack, closing
from itertools import chain, islice
from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.batches.exports.writing import export
from catalog.batches.linking.files import FileLinking, type_like
from catalog.batches.linking.report import Workbook, status_lines
from catalog.batches.reports import refusal_line
from catalog.management import base, files
from catalog.records.models import Record
from catalog.site.language import bilingual
from fieldspecs.files.messages import say
from fieldspecs.files.reading import read_records
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.text import Refusal, Text

_BY_EXTENSION = {f".{output.extension}": name for name, output in reversed(OUTPUTS.items())}


class Command(base.Command):
    help = "Link the headings of a bibliographic file, and store nothing. Status 1: some record could not be linked."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", help="the file to link, or - for standard input")
        add("-o", "--output", required=True, metavar="OUT", help="the file to write, or - for standard output")
        add("--to", choices=OUTPUTS, help="its type (default: by its extension, or else that of the file read)")
        add("--report", metavar="FILE", help="write an Excel workbook of the headings")
        add("--authorities", metavar="FILE", help="write the authority records that the file uses")
        add("--json", action="store_true", help="print the counts as JSON")
        files.add_reading_options(parser)

    def handle(self, *args: Any, file: str, output: str, report: str | None, **options: Any) -> None:
        authorities, used = options["authorities"], set[int]()
        _require_apart(file, [output, report, authorities, "-" if options["json"] else None])
        self.has_failed = False
        # Linking keeps many small objects and makes no cycles, so Python's default would mostly scan in vain.
        gc.set_threshold(100_000)
        with files.source(file) as stream, closing(Workbook()) as workbook:
            readings = read_records(stream, files.reading_options(options))
            # A file that is not MARC is refused here, before anything is written.
            first = list(islice(readings, 1))
            to = options["to"] or _type_named(output) or type_like(next(iter(first), None))
            if output == "-" and to == "xlsx" and sys.stdout.isatty():
                raise Refusal(say("workbookToTerminal"))
            linking = FileLinking(self._note, workbook if report else None, used if authorities else None)
            # All are opened first, so that a wrong path stops it before the work and not after.
            with ExitStack() as stack:
                out = {
                    name: stack.enter_context(files.destination(name)) for name in (output, report, authorities) if name
                }
                out[output].writelines(linking.blocks(chain(first, readings), to))
                if report:
                    out[report].writelines(workbook.blocks())
                if authorities:
                    blocks = export(sorted(used), _type_named(authorities) or to, refused=self._refused)
                    out[authorities].writelines(blocks)
        self._summarise(linking.counts, as_json=options["json"])
        if linking.faults or self.has_failed:
            self.some_failed()

    def _summarise(self, counts: dict[str, int], *, as_json: bool) -> None:
        if as_json:
            self.stdout.write(json.dumps(counts))
            return
        self.stderr.write(_("Records: %(records)s. Changed: %(changed)s. Headings: %(headings)s.") % counts)
        for _status, label, count in status_lines(counts):
            self.stderr.write(f"{count:>10}  {label}")

    def _note(self, message: Text) -> None:
        self.stderr.write(message.in_language(self.language))

    def _refused(self, record: Record, reason: Text) -> None:
        self.has_failed = True
        self.stderr.write(refusal_line(record, reason))


def _type_named(name: str) -> str | None:
    return _BY_EXTENSION.get(Path(name).suffix.lower())


def _require_apart(read: str, written: list[str | None]) -> None:
    paths = [name if name == "-" else Path(name).resolve() for name in written if name]
    if read != "-" and Path(read).resolve() in paths:
        raise Refusal(say("sameFile"))
    if len(set(paths)) < len(paths):
        raise Refusal(bilingual("Two of the outputs go to the same place. Give each a file of its own."))
