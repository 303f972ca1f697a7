"""A batch prepared for its page."""

from dataclasses import dataclass
from typing import Any

from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import QueryDict
from django.utils.translation import gettext as _

from catalog.batches.edits.forms import RuleForm
from catalog.batches.imports import repairs
from catalog.batches.links import preview as links
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.options import CERTAIN, LIKELY, ProblemKind
from catalog.batches.reports import Side, heading_of, number_of, sides_of
from catalog.batches.staging import STAGED
from catalog.records.models import ChangeSet, Record
from catalog.records.publishing import last_sequence
from catalog.site.profile import current_profile
from fieldspecs.compare.diff import Difference, difference
from fieldspecs.files.detection import UNSUPPORTED
from fieldspecs.files.encodings.charsets import encoding_label
from fieldspecs.files.reading import SERIALISATIONS
from fieldspecs.problem import Problem
from fieldspecs.spec.names import CODES
from fieldspecs.text import Text

_PAGE_SIZE = 25
# Errors that no profile can lower.
_NO_RULE = ("unreadableRecord", "unsupportedFormat")
# The list that a preview opens on.
_URGENCY = (Verdict.HELD, Verdict.SKIPPED, Verdict.REJECTED, Verdict.UPDATED, Verdict.DELETED, Verdict.CREATED)


@dataclass
class Line:
    item: Item
    heading: str
    number: str
    difference: Difference | None
    record_url: str
    sides: list[Side]

    @property
    def likely_problems(self) -> list[Problem]:
        return [problem for problem in self.item.problems if problem.likely]


@dataclass
class HeldGroup:
    reason: Item.Reason
    count: int
    can_replace: bool


@dataclass
class Rejects:
    """What can still be done about an import's records that have errors."""

    count: int
    loadable: int
    """How many of them could be loaded as they are."""
    repairable: int
    """How many have a certain repair of an error."""
    likely: int
    kept: int
    """How many others are loaded with their errors."""


@dataclass
class KindLine:
    key: str
    name: Text
    kind: ProblemKind
    certain: int | None
    """How many records have a certain repair. None in a report made before they were counted."""
    likely: int


def preview(batch: Batch, parameters: QueryDict) -> dict[str, Any]:
    counts = batch.counts()
    counted = batch.report.repairs
    kinds = [
        KindLine(
            key, CODES.get(kind.code, kind.example), kind, counted.get(CERTAIN + key), counted.get(LIKELY + key, 0)
        )
        for key, kind in batch.report.kinds.items()
    ]
    kinds.sort(key=lambda line: (not line.kind.is_error, not line.kind.is_undefined, -line.kind.records, line.key))
    chosen = next((line for line in kinds if line.key == parameters.get("kind")), None)
    shown, likely = None, parameters.get("likely", "")
    if not (batch.is_import and batch.takes_decisions) or likely not in ("all", *batch.report.kinds):
        likely = ""
    if likely:
        items = repairs.with_likely(batch, likely)
    elif chosen:
        items = batch.items.filter(kinds__contains=f"|{chosen.key}|")
    else:
        shown = parameters.get("show") if parameters.get("show") in counts else None
        shown = shown or next((verdict for verdict in _URGENCY if counts[verdict]), Verdict.UNCHANGED)
        items = batch.items.filter(verdict=shown)
        if parameters.get("reason") in Item.Reason.values:
            items = items.filter(reason=parameters["reason"])
    page = Paginator(items.select_related("revision__base").order_by("number"), _PAGE_SIZE)
    context = {
        "counts": counts,
        "changes": sum(counts[verdict] for verdict in STAGED),
        "tiles": [(verdict, counts[verdict]) for verdict in _verdicts(batch, counts)],
        "shown": shown and Verdict(shown),
        "chosen": chosen,
        "seen": last_sequence(),
        "held_groups": _held_groups(batch) if shown == Verdict.HELD else [],
        "rejects": _rejects(batch, counts) if batch.is_import and batch.takes_decisions else None,
        "kinds": kinds,
        "has_undefined": any(line.kind.is_undefined for line in kinds),
        "has_broken_rule": any(line.kind.is_error and line.kind.code not in _NO_RULE for line in kinds),
        "has_repairs": any(line.kind.is_repairable for line in kinds),
        "repairs": repairs.applied(batch.import_options) if batch.is_import else [],
        "repairable": counted.get(CERTAIN),
        "likely_repairable": counted.get(LIKELY),
        "likely": likely,
        "page": (current := page.get_page(parameters.get("page"))),
        "lines": [line_of(item) for item in current],
        "links": links.link_counts(batch),
        "waiting_headings": links.waiting_headings(batch),
    }
    if batch.is_unpublished and parameters.get("show") in links.LISTS:
        context |= links.link_page(batch, parameters.get("show", ""), parameters.get("page"))
    return context


def line_of(item: Item) -> Line:
    revision, changes = item.revision, None
    if revision and revision.base and item.verdict in (Verdict.UPDATED, Verdict.SKIPPED):
        changes = difference(revision.base.marc, revision.marc, revision.spec)
    record_id = revision.record_id if revision else item.match_ids[0] if len(item.match_ids) == 1 else None
    url = Record(pk=record_id).get_absolute_url() if record_id else ""
    return Line(item, heading_of(item), number_of(item), changes, url, sides_of(item))


def detected(batch: Batch) -> list[tuple[str, list[tuple[Text, int]]]]:
    """For the file type, the encoding and the format: what was found, and in how many records."""
    report, spec = batch.report, current_profile().spec
    formats = [(UNSUPPORTED.get(name) or spec(name).outline.label, n) for name, n in report.formats.items()]
    found = [
        (_("File type"), [(SERIALISATIONS[name], count) for name, count in report.serialisations.items()]),
        (_("Character encoding"), [(encoding_label(name), count) for name, count in report.encodings.items()]),
        (_("Format"), formats),
    ]
    return [pair for pair in found if pair[1]]


def rule_lines(given: dict[str, Any]) -> list[tuple[Any, Any]]:
    """A batch edit's inputs that were filled in, each with its label."""
    lines = []
    for name, field in RuleForm().fields.items():
        if name in given:
            value = dict(getattr(field, "choices", ())).get(given[name], given[name])
            lines.append((field.label, _("Yes") if value is True else value))
    return lines


def _rejects(batch: Batch, counts: dict[str, int]) -> Rejects:
    kept = batch.with_errors().count()
    if not counts[Verdict.REJECTED]:
        return Rejects(0, 0, 0, 0, kept)
    return Rejects(
        batch.items.filter(verdict=Verdict.REJECTED, reason="").count(),
        batch.rejects().exclude(problem_list__contains='"is_unwritable":true').count(),
        repairs.with_repairable_errors(batch).count(),
        repairs.with_likely(batch, "all").count(),
        kept,
    )


def _held_groups(batch: Batch) -> list[HeldGroup]:
    has_one_match = Q(rival=None) & ~Q(matches="") & ~Q(matches__contains=" ") & ~Q(reason=Item.Reason.REPEATED)
    reasons = batch.items.filter(verdict=Verdict.HELD).values_list("reason").order_by("reason")
    rows = reasons.annotate(Count("pk"), replacing=Count("pk", filter=has_one_match))
    return [HeldGroup(Item.Reason(reason), count, replacing > 0) for reason, count, replacing in rows]


def _verdicts(batch: Batch, counts: dict[str, int]) -> list[Verdict]:
    if batch.change_set.origin == ChangeSet.Origin.IMPORT:
        return [verdict for verdict in Verdict if counts[verdict] or verdict != Verdict.SKIPPED]
    return [verdict for verdict in Verdict if counts[verdict] or verdict == Verdict.UPDATED]
