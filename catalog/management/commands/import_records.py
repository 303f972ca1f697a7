import json
from argparse import ArgumentTypeError
from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from django.utils.translation import gettext as _
from msgspec.structs import replace

from catalog.batches import actions
from catalog.batches.console import run_here, why_stopped
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.reading import known_records
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.links.preview import link_counts, waiting_headings
from catalog.batches.models import Batch, Verdict
from catalog.batches.options import ImportOptions, Policy, protected_tags, vocabulary_code
from catalog.batches.reports import describe
from catalog.library.versions import changing_profile
from catalog.management import base, files
from catalog.site.profile import amend_profile, profile_text
from fieldspecs.files.encodings.charsets import standard_name
from fieldspecs.files.messages import say as reader_messages
from fieldspecs.headings.languages import UNCODED, language_code
from fieldspecs.spec.names import CODES, LIKELY_REPAIRS
from fieldspecs.spec.profile.accept import accept_undefined
from fieldspecs.validation.report import visible


class Command(base.Command):
    help = "Load a file of records. Exit status 1 means that some record was rejected, and the others were loaded."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("file", help="the file to load, or - for standard input")
        add("--dry-run", action="store_true", help="say what would happen, and change nothing")
        add(
            "--accept-undefined", action="store_true", help="add the file's undefined tags and subfields to the profile"
        )
        add("--json", action="store_true", help="print the counts as JSON")
        files.add_reading_options(parser)
        add("--vocabulary", type=_vocabulary, default="", metavar="CODE", help="of SKOS or a spreadsheet: local, lcgft")
        add("--kind", default="", metavar="KIND", help="likewise, the kind of term: topic, genre, place")
        add("--language", type=_language, default="", metavar="CODE", help="likewise, of untagged labels: fre, eng")
        add("--match-heading", action="store_true", help="match by heading when no number matches")
        add("--policy", choices=Policy.values, default=Policy.REPLACE.value, help="add: leave matched records alone")
        add("--keep", type=_tags, default=(), metavar="TAGS", help="local fields that a replacement keeps: 9XX,667")
        add("--replace-edited", action="store_true", help="replace records edited here instead of holding them")
        add("--repair", action="store_true", help="apply every repair that is certain")
        add("--repair-likely", action="store_true", help="apply the likely repairs as well as the certain ones")
        add("--keep-errors", action="store_true", help="also load records that have errors, to correct them later")
        add("--no-link-updates", action="store_true", help="leave alone the records that point to a changed heading")

    def handle(self, *args: Any, dry_run: bool, **given: Any) -> None:
        is_piped = given["file"] == "-"
        with files.source(given["file"]) as stream:
            upload = keep_upload(stream)
        name = "" if is_piped else Path(given["file"]).name.encode(errors="replace").decode()
        try:
            options = _options(given, Batch(upload=upload).path, dry_run)
        except BaseException:
            Batch(upload=upload).path.unlink()
            raise
        batch = run_here(lambda: start_import(upload, name, options, user=None, publish=not dry_run))
        stopped = why_stopped(batch, self.language)
        is_staged = batch.phase != Batch.Phase.STAGING
        try:
            if stopped and not is_staged:
                flags = _("Use --vocabulary, --kind and --language.")
                self.refuse(f"{stopped} {flags}" if batch.has_questions else stopped)
            rejected = self._report(batch, as_json=given["json"], dry_run=dry_run)
        finally:
            if dry_run or not is_staged:
                run_here(lambda: actions.discard(batch, user=None))
        if stopped:
            self.stderr.write(stopped)
        if rejected or stopped or batch.report.stopped:
            self.some_failed()

    def _report(self, batch: Batch, *, as_json: bool, dry_run: bool) -> int:
        """Returns the number of rejected records."""
        for item in batch.items.filter(verdict__in=[Verdict.REJECTED, Verdict.HELD]).order_by("number").iterator(100):
            self.stderr.write(describe(item))
        self._warn(batch)
        for remark in batch.report.remarks:
            self.stderr.write(visible(remark.in_language(self.language)))
        if batch.report.stopped:
            self.stderr.write(batch.report.stopped.in_language(self.language))
        counts = {"change_set": None if dry_run else batch.pk, "read": batch.read, **batch.counts()}
        del counts[Verdict.SKIPPED]
        counts["with_errors"] = batch.with_errors().count()
        if batch.updates_links:
            counts["links_updated"] = link_counts(batch)["following"]
        summary = _(
            "Read: %(read)s. New: %(created)s. Changed: %(updated)s. Unchanged: %(unchanged)s. "
            "Deleted: %(deleted)s. Rejected: %(rejected)s. Held: %(held)s."
        )
        self.stdout.write(json.dumps(counts) if as_json else summary % counts)
        if counts["with_errors"] and not as_json:
            self.stdout.write(_("With errors, to be corrected: %(with_errors)s.") % counts)
        if counts.get("links_updated") and not as_json:
            self.stdout.write(_("Records whose links follow: %(links_updated)s.") % counts)
        for record, uses in waiting_headings(batch):
            line = _("Split or deleted: %(heading)s. Records whose links wait for a person: %(count)s.")
            self.stderr.write(line % {"heading": visible(str(record)), "count": uses})
        if dry_run:
            self.stderr.write(_("This was a dry run: nothing was changed."))
        elif not as_json:
            self.stdout.write(_("Change set: %(number)s") % {"number": batch.pk})
        if counts[Verdict.HELD] and not dry_run:
            self.stderr.write(_("The held records await a decision on the Imports page."))
        return counts[Verdict.REJECTED] or 0

    def _warn(self, batch: Batch) -> None:
        """What was guessed, repaired or left out: the first few different messages of each kind."""
        for key, kind in batch.report.kinds.items():
            if not kind.is_error and (kind.code in reader_messages.sentences or kind.code == "likelyRepair"):
                first: dict[str, int] = {}
                for item in batch.items.filter(kinds__contains=f"|{key}|").order_by("number")[:200]:
                    for problem in item.problems:
                        if problem.code == kind.code:
                            first.setdefault(problem.message.in_language(self.language), item.number)
                title = _("Warning %(code)s. Records: %(count)s.") % {"code": kind.code, "count": kind.records}
                lines = [reader_messages("notRead", number=number, message=text) for text, number in first.items()]
                self.stderr.write("\n  ".join([title, *(line.in_language(self.language) for line in lines[:10])]))


def _options(given: dict[str, Any], path: Path, dry_run: bool) -> ImportOptions:
    options = ImportOptions(
        **{name: given[name] for name in ("serialisation", "format", "policy", "keep", "replace_edited")},
        vocabulary=given["vocabulary"],
        kind=given["kind"],
        label_language=given["language"],
        keep_errors=given["keep_errors"],
        leave_links=given["no_link_updates"],
        encoding=given["encoding"] and standard_name(given["encoding"]),
        by_heading=given["match_heading"],
        repairs=tuple(CODES) if given["repair"] or given["repair_likely"] else (),
        likely_repairs=LIKELY_REPAIRS if given["repair_likely"] else (),
    )

    def accepting(text: str) -> str:
        with path.open("rb") as stream:
            return accept_undefined(text, known_records(stream, options))

    if given["accept_undefined"] and dry_run:
        return replace(options, trial_profile=accepting(profile_text()))
    if given["accept_undefined"]:
        with changing_profile(user=None):
            amend_profile(accepting)
    return options


def _vocabulary(text: str) -> str:
    try:
        return vocabulary_code(text)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None


def _language(text: str) -> str:
    """`fr` and `fra` are taken for `fre`."""
    code = language_code(text) if text else ""
    if code == UNCODED:
        raise ArgumentTypeError(_("“%(text)s” is not a language code, such as fre or eng.") % {"text": text})
    return code


def _tags(text: str) -> tuple[str, ...]:
    try:
        return protected_tags(text)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None
