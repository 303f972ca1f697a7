"""The figures of the latest report, and the list behind each."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_noop

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links import resolving
from catalog.quality import figures
from catalog.quality.auditing import start_audit
from catalog.quality.examining import Fault, faults_of
from catalog.quality.models import Finding, Report
from catalog.quality.repairs import start_repair
from catalog.records import kept_errors
from catalog.records.labels import vocabulary_label
from catalog.records.publishing import last_sequence
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual, localised
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.spec.names import CODES
from fieldspecs.text import Refusal, Text

PAGE_SIZE = 50
_MOST_SAID = 5

_LIKENESSES = {
    "number": gettext_noop("Has the same identifier as"),
    "heading": gettext_noop("Resembles"),
}


@dataclass(frozen=True)
class Bar:
    figure: str
    name: str
    meaning: str
    records: int
    errors: int
    repairable: int
    share: float
    """Of the records in the file, in percent."""
    width: str
    """In percent of the longest bar, as SVG writes it."""


@dataclass(frozen=True)
class Line:
    record: RecordVersion
    faults: list[tuple[Fault, RecordVersion | None]]
    """Empty when it was corrected since the report."""
    more: int

    @property
    def is_authority(self) -> bool:
        return is_authority(self.record.spec.name)


@requires(Role.CATALOGUER)
def quality(request: Request) -> HttpResponse:
    if "run" in request.POST:
        start_audit(user=request.user)
        return redirect("quality:index")
    report, latest = _finished(), Report.objects.select_related("job").order_by("pk").last()
    context: dict[str, object] = {"report": report, "job": latest.job if latest and latest != report else None}
    context["to_correct"] = kept_errors.to_correct().count()
    if report:
        context |= _narrow(report, request)
        codes = sorted(
            report.counts.keys() & CODES.keys(),
            key=lambda code: (not report.counts[code][1], -report.counts[code][0], code),
        )
        context |= {
            "control": _bars(report, list(figures.CONTROL)),
            "validation": _bars(report, codes),
            "changes": last_sequence() - report.sequence,
        }
    return render(request, "quality/index.html", context)


@requires(Role.CATALOGUER)
def findings(request: Request, figure: str) -> HttpResponse:
    if figure not in figures.CONTROL and figure not in CODES:
        raise Http404
    if (report := _finished()) is None:
        return redirect("quality:index")
    narrowed = _narrow(report, request)
    if "repair" in request.POST:
        try:
            return redirect(start_repair(report, figure, narrowed["vocabulary"], user=request.user))
        except Refusal as refusal:
            messages.error(request, localised(refusal.message))
    rows = Finding.objects.filter(report=report, figure=figure).order_by("record_id")
    rows = rows.filter(vocabulary=narrowed["vocabulary"]) if narrowed["vocabulary"] else rows
    page = Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "report": report,
        "bar": _bars(report, [figure])[0],
        "page": page,
        "lines": _lines(list(page), figure),
        "offers_merge": figure in (figures.DUPLICATES, figures.CONFLICTS),
    }
    return render(request, "quality/list.html", context | narrowed)


def _finished() -> Report | None:
    return Report.objects.exclude(finished_at=None).order_by("pk").last()


def _narrow(report: Report, request: Request) -> dict[str, Any]:
    """Give the report, unsaved, the figures of the vocabulary that is asked for. Returns what the filter shows."""
    vocabulary = request.GET.get("vocabulary", "")
    if own := report.vocabularies.get(vocabulary):
        report.records, report.counts = own["records"], own["counts"]
    names = {value: localised(vocabulary_label(Vocabulary.parse(value))) for value in report.vocabularies}
    return {"vocabulary": vocabulary if own else "", "vocabularies": sorted(names.items(), key=lambda pair: pair[1])}


def _bars(report: Report, names: Sequence[str]) -> list[Bar]:
    # A report that 0.1.0 made also counts links.
    shown = (counts for name, counts in report.counts.items() if name in figures.CONTROL or name in CODES)
    longest = max((counts[0] for counts in shown), default=1)
    bars = []
    for figure in names:
        records, errors, repairable = report.counts.get(figure, (0, 0, 0))
        meaning = str(figures.CONTROL[figure][1]) if figure in figures.CONTROL else ""
        share, width = 100 * records / (report.records or 1), max(100 * records / longest, 0.5) if records else 0
        bars.append(Bar(figure, figures.name_of(figure), meaning, records, errors, repairable, share, f"{width:.1f}%"))
    return bars


def _lines(rows: list[Finding], figure: str) -> list[Line]:
    """Each record is looked at again, so that the list shows what is left to do."""
    records = published([row.record_id for row in rows])
    live = [record for record in records.values() if record.is_live]
    found = defaultdict(list)
    if figure in (figures.DUPLICATES, figures.LOOPS):
        for row in rows:
            text = bilingual(_LIKENESSES[row.note]) if row.other_id else Text(row.note, row.note)
            found[row.record_id].append(Fault(row.record_id, figure, text, row.other_id))
    else:
        for fault in faults_of(live, resolving.resolve(live)):
            if fault.figure == figure:
                found[fault.record_id].append(fault)
    others = published({fault.other_id for some in found.values() for fault in some if fault.other_id})
    lines = []
    for row in rows:
        record = records[row.record_id]
        faults = [(fault, others.get(fault.other_id or 0)) for fault in found[record.id] if record.is_live]
        faults = [pair for pair in faults if figure != figures.DUPLICATES or (pair[1] and pair[1].is_live)]
        lines.append(Line(record, faults[:_MOST_SAID], max(0, len(faults) - _MOST_SAID)))
    return lines
