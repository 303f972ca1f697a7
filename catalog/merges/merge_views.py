"""Choose the other record, compare the two, read the difference, confirm."""

from contextlib import suppress

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import Invalid, ReachesFurther, Stale
from catalog.changes.confirmations import conclude, left_out_in, seen_in
from catalog.changes.conflicts import conflicts_of
from catalog.changes.reach import BREAKS, mark
from catalog.merges.confirming import Posted, preview
from catalog.merges.merging import Merge, merge_records
from catalog.merges.plans import in_use
from catalog.records.labels import vocabulary_label
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from catalog.site.parameters import number_in
from fieldspecs.text import Refusal

MOST_CANDIDATES = 20

_RECORDS = Record.objects.select_related("current")


@requires(Role.CATALOGUER)
def merge(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(_RECORDS, pk=pk)
    if "into" not in request.GET:
        return _choose(request, record) if record.is_live else redirect(record)
    if not (into := number_in(request.GET, "into")):
        raise Http404
    survivor, posted = get_object_or_404(_RECORDS, pk=into), Posted.read(request)
    news = _("“%(old)s” was merged into this record.") % {"old": record}
    if saved := posted.saved(request):
        return conclude(request, saved, survivor, news)
    try:
        plan = Merge(record, survivor)
    except Refusal as refusal:
        return render(request, "merges/refused.html", {"record": record, "refusal": refusal.message}, status=409)
    kept = _kept(request, plan)
    context = posted.context(request, record, survivor) | {"merge": plan, "kept": kept}
    if posted.is_stale(record, survivor):
        return _compare(request, plan, context | {"is_stale": True})
    if posted.step == "confirm":
        try:
            with suppress(Invalid, ReachesFurther):
                return conclude(request, _confirm(request, plan, kept, posted), survivor, news)
        except Stale:
            return _compare(request, plan, context | {"is_stale": True})
    if posted.step in ("preview", "confirm"):
        return preview(request, "merges/merge_preview.html", plan.changes(kept), context)
    return _compare(request, plan, context)


def _confirm(request: Request, plan: Merge, kept: set[str], posted: Posted) -> ChangeSet:
    """Whoever leaves a record out knows that its links stay behind."""
    left_out, ends = left_out_in(request.POST), (plan.old.id, plan.heir.id)
    seen = seen_in(request.POST) | {mark(BREAKS, end, source) for end in ends for source in left_out}
    return merge_records(
        plan, kept, user=request.user, reason=posted.reason, token=posted.token, left_out=left_out, seen=seen
    )


def _kept(request: Request, plan: Merge) -> set[str]:
    """A field that was not on the page, as after someone's edit, takes its default."""
    seen = set(request.POST.get("seen", "").split())
    chosen = {value for name, values in request.POST.lists() if name.startswith("keep") for value in values}
    kept = (plan.defaults - seen) | chosen
    for row in plan.rows:
        if row.slot and row.own and row.other:
            kept.discard(row.own.key if row.other.key in chosen else row.other.key)
            kept.add(row.other.key if row.other.key in chosen else row.own.key)
    return kept


def _compare(request: Request, plan: Merge, context: dict[str, object]) -> HttpResponse:
    spec, pair = plan.old.spec, (plan.survivor, plan.record)
    vocabularies = [vocabulary_label(known.vocabulary) for known in (plan.heir, plan.old)]
    context |= {
        "rows": [(row, spec.field(row.entries[0].field.tag)) for row in plan.rows],
        "sides": list(zip(pair, vocabularies, strict=True)),
        "seen": " ".join(entry.key for row in plan.rows for entry in row.entries),
        "is_unlike": plan.record.kind != plan.survivor.kind or not plan.old.vocabulary.may_be(plan.heir.vocabulary),
        "pending": Revision.objects.under_review().filter(record__in=pair).select_related("change_set__author"),
    }
    return render(request, "merges/compare.html", context, status=409 if "is_stale" in context else 200)


def _choose(request: Request, record: Record) -> HttpResponse:
    """Until something is typed: the records that clash with this one, then those that its heading finds."""
    try:
        own = in_use(record)
    except Refusal as refusal:
        return render(request, "merges/refused.html", {"record": record, "refusal": refusal.message})
    typed = finding.Query(request.GET.get("q", ""), format=record.format)
    clashing = [clash.other.record_id for clash in conflicts_of(own) if not clash.other.change_set_id]
    query = typed if typed.text else finding.Query(record.heading, format=record.format)
    ranked = [*([] if typed.text else clashing), *finding.ranked(query, most=MOST_CANDIDATES)]
    ids = [pk for pk in dict.fromkeys(ranked) if pk and pk != record.pk][:MOST_CANDIDATES]
    found = published(ids)
    candidates = [_candidate(found[pk], pk in clashing) for pk in ids if found[pk].is_live]
    context = {"record": record, "text": typed.text, "candidates": candidates}

    return render(request, "merges/_candidates.html" if request.htmx else "merges/choose.html", context)


def _candidate(other: RecordVersion, clashes: bool) -> dict[str, object]:
    return {
        "record": other,
        "kind": other.spec.outline.kinds.get(other.access_points[0].kind),
        "vocabulary": vocabulary_label(other.vocabulary),
        "number": other.marc.control("001") or "",
        "clashes": clashes,
    }
