"""Check a file of records against the definitions in force, without a database."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import starmap
from typing import Any

import msgspec
from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.management import base, files
from catalog.site.profile import current_profile
from fieldspecs.files.reading import Reading, read_records
from fieldspecs.headings.display import heading_text
from fieldspecs.problem import Problem
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Refusal
from fieldspecs.validation import check_reading
from fieldspecs.validation.report import visible

_BATCH = 50


class Command(base.Command):
    help = "Check every record of a file. Exit status 1 means that some record has an error."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="the file to check, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print one line of JSON for every record")
        files.add_reading_options(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        self.spec_for = cache(current_profile().spec)
        self.counts: Counter[str] = Counter()
        read = files.reading_options(options)
        stopped = False
        with files.source(options["file"]) as stream:
            try:
                for batch in _batches(read_records(stream, read)):
                    self._check(batch, as_json=options["json"])
            except Refusal as refusal:
                if not self.counts["total"]:
                    raise
                self.stderr.write(refusal.message.in_language(self.language))
                stopped = True
        summary = _("Records checked: %(total)s. With errors: %(error)s. With warnings only: %(warning)s.")
        self.stderr.write(summary % self.counts)
        if stopped or self.counts["error"]:
            self.some_failed()

    def _check(self, readings: list[Reading], as_json: bool) -> None:
        checked = [(reading, check_reading(reading, self.spec_for)) for reading in readings]
        faulty = [(reading, problems) for reading, problems in checked if problems]
        errors = sum(any(problem.is_error for problem in problems) for _reading, problems in faulty)
        self.counts.update(total=len(checked), error=errors, warning=len(faulty) - errors)
        if lines := list(starmap(self._as_json, checked) if as_json else starmap(self._as_text, faulty)):
            self.stdout.write("\n".join(lines))
            self.stdout.flush()

    def _identify(self, reading: Reading) -> tuple[str | None, str]:
        """The record's control number and heading."""
        if reading.record is None:
            return None, ""
        heading = heading_text(reading.record, self.spec_for(reading.format)) if reading.format in FORMATS else ""
        return reading.record.control("001"), heading

    def _as_json(self, reading: Reading, problems: list[Problem]) -> str:
        number, heading = self._identify(reading)
        line = {
            "record": reading.number,
            "id": number,
            "format": reading.format,
            "heading": heading,
            "problems": [problem.as_json(self.language) for problem in problems] if problems else (),
        }
        return msgspec.json.encode(line).decode()

    def _as_text(self, reading: Reading, problems: list[Problem]) -> str:
        place = reading.place.text.in_language(self.language)
        title = _("Record %(number)s (%(place)s)") % {"number": reading.number, "place": place}
        lines = [" · ".join(visible(part.strip()) for part in (title, *self._identify(reading)) if part)]
        for problem in problems:
            severity = _("error") if problem.is_error else _("warning")
            lines.append(f"  {severity}  {problem.message.in_language(self.language)} [{problem.code}]")
        return "\n".join(lines)


def _batches(readings: Iterator[Reading]) -> Iterator[list[Reading]]:
    """Reading, checking and printing each run faster on many records in a row than in turn on one."""
    batch = []
    try:
        for reading in readings:
            batch.append(reading)
            if len(batch) == _BATCH:
                yield batch
                batch = []
    except Refusal:
        yield batch
        raise
    yield batch
