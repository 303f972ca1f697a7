"""The records that were loaded with errors, their repair as a batch, and the walk through them in the editor."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.library.marks import follow_profile
from catalog.quality import figures
from catalog.quality.repairs import can_repair_errors, start_error_repair
from catalog.records import kept_errors
from catalog.records.models import Record, Revision
from catalog.site.parameters import number_in, text_in
from fieldspecs.problem import Problem
from fieldspecs.validation import validate_import

PAGE_SIZE = 50


@requires(Role.CATALOGUER)
def to_correct(request: Request) -> HttpResponse:
    follow_profile()
    kind = text_in(request.GET, "problem")
    records = kept_errors.to_correct(kind).select_related("current")
    page = Paginator(records, PAGE_SIZE).get_page(request.GET.get("page"))
    can_repair = request.user.is_admin and can_repair_errors(kind, page)
    if "repair" in request.POST:
        request.user.require_role(Role.ADMIN)
        if can_repair:
            return redirect(start_error_repair(kind, user=request.user))
        messages.error(request, _("No record of this list has a repair that is certain or likely."))
    pending = Revision.objects.under_review().filter(record__in=[record.pk for record in page])
    submitted = set(pending.values_list("record", flat=True))
    counts = kept_errors.count_by_kind()
    context = {
        "page": page,
        "problem": kind,
        "can_repair": can_repair,
        "total": kept_errors.to_correct().count(),
        "kinds": [
            (key, key.partition(" ")[2], figures.name_of(key.partition(" ")[0]), count)
            for key, count in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))
        ],
        "lines": [(record, _errors(record, kind), record.pk in submitted) for record in page],
    }
    return render(request, "quality/to_correct.html", context)


@requires(Role.CATALOGUER)
def following(request: Request) -> HttpResponse:
    """Open the next record of the list, passing over those whose correction awaits review."""
    kind, after = text_in(request.GET, "problem"), number_in(request.GET, "after")
    submitted = Revision.objects.under_review().filter(record__isnull=False).values("record")
    record = kept_errors.to_correct(kind).filter(pk__gt=after).exclude(pk__in=submitted).first()
    if record is None:
        messages.info(request, _("You have reached the end of the list."))
        return redirect("quality:to_correct")
    return redirect(reverse("editor:edit", args=[record.pk], query={"to_correct": kind}))


def _errors(record: Record, kind: str) -> list[Problem]:
    """Those of the chosen kind first."""
    errors = [problem for problem in validate_import(record.current.marc, record.spec) if problem.is_error]
    return sorted(errors, key=lambda problem: kept_errors.kind_of(problem) != kind)
