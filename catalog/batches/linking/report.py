"""What linking found: counts, and a workbook that lists each distinct heading by frequency."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import get_args

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from catalog.batches.linking.decisions import Finding
from catalog.batches.linking.linker import Outcome
from catalog.db.scratch import Scratch
from catalog.links.safety import Doubt
from catalog.records.index.targets import Status
from catalog.site.language import localised
from fieldspecs.files.spreadsheets import xlsx
from fieldspecs.notation import field_line

STATUSES: tuple[str, ...] = get_args(Status)
_LISTED = ("ambiguous", "deleted", "unmatched", "partial")


def status_counts(outcomes: Iterable[Outcome]) -> Counter[str]:
    return Counter(status for outcome in outcomes for status in outcome.statuses)


def status_lines(counts: Mapping[str, int]) -> list[tuple[str, str, int]]:
    """Each status with its name and its count."""
    names = {
        "linked": _("Match an authority whole"),
        "partial": _("Match in part"),
        "variant": _("Have a variant"),
        "outdated": _("Are out of date"),
        "ambiguous": _("Fit several records"),
        "deleted": _("Name a deleted record"),
        "unmatched": _("Match nothing"),
        "outside": _("Are of a vocabulary not held"),
    }
    return [(status, name, counts.get(status, 0)) for status, name in names.items()]


class Workbook:
    """Lines wait in a scratch file, so memory stays flat. It is written in the current language."""

    def __init__(self) -> None:
        self._scratch = Scratch("lines (sheet, cells, uses, example, PRIMARY KEY (sheet, cells))")
        self.close = self._scratch.close

    def add(self, record_name: str, outcomes: Iterable[Outcome]) -> None:
        statement = "INSERT INTO lines VALUES (?, ?, 1, ?) ON CONFLICT DO UPDATE SET uses = uses + 1"
        lines = (line for outcome in outcomes for line in _lines(outcome))
        example = json.dumps(record_name)
        self._scratch.executemany(statement, [(sheet, json.dumps(cells), example) for sheet, cells in lines])

    def blocks(self) -> Iterator[bytes]:
        heading = [_("Field"), _("Heading"), _("Vocabulary")]
        sheets = {
            "changed": (pgettext("headings", "Changed"), [_("Before"), _("After")]),
            "ambiguous": (pgettext("headings", "Ambiguous"), heading),
            "unsafe": (pgettext("headings", "Unsafe"), [*heading, _("Authority record"), _("Why it was left")]),
            "deleted": (pgettext("headings", "Deleted"), heading),
            "unmatched": (pgettext("headings", "Unmatched"), [*heading, _("Subdivisions not established")]),
            "partial": (
                pgettext("headings", "Partial"),
                [*heading, _("Authority record"), _("Subdivisions not established")],
            ),
        }
        narrow = (_("Field"), _("Vocabulary"))
        return xlsx.write_sheets(
            xlsx.Sheet(
                name,
                [_("Uses"), *columns, _("First record")],
                [9, *(12 if column in narrow else 60 for column in columns), 20],
                self._rows(sheet),
            )
            for sheet, (name, columns) in sheets.items()
        )

    def _rows(self, sheet: str) -> Iterator[list[xlsx.Row]]:
        statement = "SELECT uses, cells, example FROM lines WHERE sheet = ? ORDER BY uses DESC, cells"
        for uses, cells, example in self._scratch.execute(statement, [sheet]):
            yield [[uses, *json.loads(cells), json.loads(example)]]


def _lines(outcome: Outcome) -> Iterator[tuple[str, list[str]]]:
    for before, after in zip(outcome.before, outcome.after, strict=True):
        if before != after:
            yield "changed", [field_line(before), field_line(after)]
    for finding in outcome.findings:
        if line := _line(finding):
            yield line


def _line(finding: Finding) -> tuple[str, list[str]] | None:
    link, doubt = finding.link, finding.doubt
    is_unsafe = doubt not in (None, Doubt.SEVERAL, Doubt.DELETED)
    if not is_unsafe and link.status not in _LISTED:
        return None
    pointer, unknown = link.pointer, "; ".join(finding.subdivisions)
    # The full stop that ends a field would make two lines of one heading.
    text = (pointer.texts[0] if pointer.texts else pointer.text).rstrip(" ,;.")
    heading = [pointer.field.tag, text, link.scope.wanted.source]
    if doubt and is_unsafe:
        return "unsafe", [*heading, link.near.heading if link.near else "", localised(doubt.text)]
    if link.status == "partial":
        return "partial", [*heading, link.form.text if link.form else "", unknown]
    return link.status, [*heading, unknown] if link.status == "unmatched" else heading
