"""The job that stages a file."""

from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import islice
from typing import IO

import msgspec

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.imports.held import decide_again
from catalog.batches.imports.repeats import Repeats
from catalog.batches.imports.thesauri import earlier_terms, loaded_terms
from catalog.batches.imports.verdicts import Verdicts
from catalog.batches.models import Batch
from catalog.batches.options import ImportOptions, Report
from catalog.batches.publish import finish_staging
from catalog.jobs.queue import Run
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs.files.reading import Reading, ReadOptions, read_records
from fieldspecs.files.source import Thesaurus, Unanswered
from fieldspecs.headings.display import heading_text
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.profile import read_profile
from fieldspecs.spec.templates import new_record
from fieldspecs.text import Refusal

_MOST_ACCENTED = 5


def stage_import(run: Run, batch_id: int, then_publish: bool = False) -> None:
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    if batch.phase == Batch.Phase.STAGING:
        _stage(run, batch, passes=1 if then_publish else 2)
        decide_again(run, batch)
    finish_staging(run, batch, then_publish=then_publish)


def known_records(stream: IO[bytes], options: ImportOptions) -> Iterator[tuple[str, Record]]:
    """Each readable record of a supported format, beside its format, as far as the file can be read."""
    with suppress(Refusal):
        for reading in read_records(stream, _read_options(options)):
            if reading.record is not None and reading.format in FORMATS:
                yield reading.format, reading.record


def template_record(name: str, language: str = "") -> Record | None:
    """The template `format/name` with the library's own codes, or None when there is no such template."""
    profile, (format_name, _, template) = current_profile(), name.partition("/")
    if format_name not in FORMATS or template not in (spec := profile.spec(format_name)).templates:
        return None
    return new_record(spec, template, **profile.template_values(language))


def _stage(run: Run, batch: Batch, passes: int) -> None:
    """Before a preview, the search for conflicts is a second pass, and has the second half of the progress bar."""
    options = batch.import_options
    profile = current_profile() if options.trial_profile is None else read_profile(options.trial_profile)
    staging.begin(run, batch, profile)
    verdicts = Verdicts(profile, batch)
    size = batch.path.stat().st_size
    with batch.path.open("rb") as file, closing(Repeats(batch, verdicts.identity)) as repeats:
        readings = _readings(file, _read_options(options, batch.change_set.author), batch.report)
        earlier = islice(readings, batch.read)
        while recalled := list(islice(earlier, 100)):
            verdicts.recall(recalled)
        proposals = map(verdicts.propose, readings)
        for chunk in staging.chunked(proposals, lambda pair: len(pair[1].content) + len(pair[1].raw or b"")):
            _note_detection(batch.report, [reading for reading, _ in chunk])
            repeats.settle(verdicts.decide(chunk))
            # A zip is taken in whole before its first record, so its position says nothing.
            done = file.tell()
            with run.step(0, done, passes * size if done < size or run.job.total else None, is_staging=True):
                staging.store(batch, [proposal for _, proposal in chunk])
                repeats.stored()
    if not batch.read:
        batch.report.stopped = batch.report.stopped or bilingual("This file holds no records.")
        with run.step(None, 0, None):
            batch.save_report()
        raise Refusal(batch.report.stopped)
    batch.findings = msgspec.to_builtins(batch.report)


def _read_options(options: ImportOptions, author: User | None = None) -> ReadOptions:
    """The rows of a spreadsheet take the language that was given, or else the author's, or else the library's."""
    language = options.label_language or (author.cataloguing_language if author else "")
    template, values = template_record(options.template or "", language), current_profile().template_values(language)
    answers = options.vocabulary, options.kind, options.label_language
    thesaurus = Thesaurus(current_profile(), loaded_terms, *answers, earlier_terms)
    return ReadOptions(options.serialisation, options.encoding, options.format, template, values, thesaurus)


def _readings(stream: IO[bytes], options: ReadOptions, report: Report) -> Iterator[Reading]:
    """What came before a fault that ends the file is kept."""
    try:
        yield from read_records(stream, options)
    except Refusal as refusal:
        report.stopped, report.has_questions = refusal.message, isinstance(refusal, Unanswered)


def _note_detection(report: Report, readings: list[Reading]) -> None:
    for reading in readings:
        report.remarks += reading.remarks
        if reading.record is not None:
            report.formats[reading.format] = report.formats.get(reading.format, 0) + 1
            report.encodings[reading.encoding] = report.encodings.get(reading.encoding, 0) + 1
            if len(report.accented) < _MOST_ACCENTED and reading.format in FORMATS:
                heading = heading_text(reading.record, standard_format(reading.format))[:200]
                if not heading.isascii() and heading not in report.accented:
                    report.accented.append(heading)
        report.serialisations[reading.serialisation] = report.serialisations.get(reading.serialisation, 0) + 1
