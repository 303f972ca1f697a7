"""Convert a file of records to another serialisation or authority format, in UTF-8, without a database."""

import sys
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from catalog.management import base, files
from fieldspecs.crosswalk import conversion
from fieldspecs.files.messages import say
from fieldspecs.files.reading import Reading, read_records
from fieldspecs.files.writing import OUTPUTS, write_records
from fieldspecs.headings.display import heading_text
from fieldspecs.record import Record
from fieldspecs.spec.formats import standard_format
from fieldspecs.text import Refusal, Text

_WARNINGS_OF_A_KIND = 10


class Command(base.Command):
    help = "Convert a file of records. Exit status 1 means that some record could not be read or written."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="the file to convert, or - for standard input")
        parser.add_argument("--to", choices=OUTPUTS, required=True)
        parser.add_argument(
            "--to-format",
            choices=conversion.OTHER_FORMAT,
            help="also convert authority records to this format, and name what is not carried over",
        )
        parser.add_argument("-o", "--output", default="-", help="the file to write, instead of standard output")
        parser.add_argument("--normalise", choices=("NFC", "NFD"), help="compose or decompose accented letters")
        files.add_reading_options(parser)

    def handle(self, *args: Any, file: str, to: str, output: str, **options: Any) -> None:
        target = None if output == "-" else Path(output)
        if target is None and to == "xlsx" and sys.stdout.isatty():
            raise Refusal(say("workbookToTerminal"))
        if target and file != "-" and target.is_file() and target.samefile(file):
            raise Refusal(say("sameFile"))
        self.read = self.left_out = 0
        self.stopped = False
        self.to_format = options["to_format"]
        self.warnings: Counter[str] = Counter()
        overrides = files.reading_options(options)
        with files.source(file) as stream:
            readings = read_records(stream, overrides)
            # A file that is not MARC is refused here, before anything is written.
            records = self._records(chain(list(islice(readings, 1)), readings))
            with files.destination(output) as out:
                out.writelines(write_records(records, to, refused=self._refused, normalisation=options["normalise"]))
        for code, count in self.warnings.items():
            if count > _WARNINGS_OF_A_KIND:
                self._note(say("moreNotes", count=count - _WARNINGS_OF_A_KIND, code=code))
        self._note(say("converted", written=self.read - self.left_out, read=self.read))
        if self.left_out or self.stopped:
            self.some_failed()

    def _records(self, readings: Iterator[Reading]) -> Iterator[Record]:
        try:
            for reading in readings:
                self.read, self.current = reading.number, reading
                if reading.problems:
                    self._report(reading)
                if reading.record is None:
                    self.left_out += 1
                elif self.to_format in (None, reading.format):
                    yield reading.record
                else:
                    yield from self._in_other_format(reading, reading.record)
        except Refusal as refusal:
            # The records so far still make a well-formed file.
            self._note(refusal.message)
            self.stopped = True

    def _in_other_format(self, reading: Reading, record: Record) -> Iterator[Record]:
        try:
            converted = conversion.convert(record, reading.format)
        except Refusal as refusal:
            self._refused(reading.number, record, refusal.message)
            return
        heading = heading_text(record, standard_format(reading.format))
        for key, places in (("lost", converted.lost), ("approximate", converted.approximate)):
            if places:
                self._note(conversion.say(key, number=reading.number, heading=heading, places=", ".join(places)))
        yield converted.record

    def _report(self, reading: Reading) -> None:
        for problem in reading.problems:
            if problem.is_error:
                self._note(say("notRead", number=reading.number, message=problem.message))
                continue
            self.warnings[problem.code] += 1
            if self.warnings[problem.code] <= _WARNINGS_OF_A_KIND:
                self._note(say("recordNote", number=reading.number, place=reading.place.text, message=problem.message))

    def _refused(self, number: int, record: Record, reason: Text) -> None:
        """`number` skips the unreadable records, so the input's own is given."""
        self.left_out += 1
        self._note(say("notWritten", number=self.current.number, place=self.current.place.text, message=reason))

    def _note(self, message: Text) -> None:
        text = message.in_language(self.language)
        # A message may quote a record, whose control characters must not reach the terminal.
        self.stderr.write("".join(c if c.isprintable() or c == "\xa0" else ascii(c)[1:-1] for c in text))
