"""Start an import or a batch edit, read its preview, and publish or discard it."""

from tempfile import TemporaryFile
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect
from msgspec.structs import replace

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches import actions
from catalog.batches.edits.forms import RuleForm
from catalog.batches.edits.rewriting import start_edit
from catalog.batches.imports import decisions
from catalog.batches.imports.actions import restage
from catalog.batches.imports.forms import ImportForm, template_choices
from catalog.batches.imports.reading import template_record
from catalog.batches.imports.rejects import write_rejects
from catalog.batches.imports.repairs import certain_choices, likely_choices
from catalog.batches.imports.upload_views import import_upload
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.options import ImportOptions
from catalog.batches.preview import previews
from catalog.batches.preview.discarded import say_discarded, unless_discarded
from catalog.batches.undo import can_undo, undo, undone_with, unfinished_undos
from catalog.records.models import ChangeSet, Revision
from catalog.search.forms import selection
from catalog.site.form_limits import LARGEST_UPLOAD
from catalog.site.language import interface_language, localised
from catalog.site.profile import current_profile
from fieldspecs.files.writing import OUTPUTS, model_spreadsheet
from fieldspecs.text import Refusal

_BATCHES = Batch.objects.select_related("job", "change_set__author").exclude(phase=Batch.Phase.DISCARDING)


@requires(Role.ADMIN)
def index(request: Request) -> HttpResponse:
    if request.method == "POST":
        form = ImportForm(request.POST)
        if batch := import_upload(request, form):
            return HttpResponseClientRedirect(batch.get_absolute_url()) if request.htmx else redirect(batch)
        if request.htmx:
            return render(request, "batches/imports/_upload_errors.html", {"form": form}, status=422)
    else:
        # The fields that a library protects seldom change from one month to the next.
        last = _BATCHES.filter(change_set__origin=ChangeSet.Origin.IMPORT, change_set__author__isnull=False).last()
        form = ImportForm.showing(ImportOptions(keep=last.import_options.keep if last else ()))
    page = Paginator(_BATCHES.defer("options", "findings").order_by("-pk"), 20).get_page(request.GET.get("page"))
    held = Item.objects.filter(batch__in=[batch.pk for batch in page], verdict=Verdict.HELD)
    waiting = dict(held.values_list("batch").annotate(Count("pk")))
    context = {
        "form": form,
        "page": page,
        "batches": [(batch, waiting.get(batch.pk)) for batch in page],
        "templates": template_choices(),
        "largest": LARGEST_UPLOAD,
    }
    return render(request, "batches/index.html", context, status=422 if form.is_bound else 200)


@requires(Role.ADMIN)
def model(request: Request) -> HttpResponse:
    name = request.GET.get("template", "")
    if (template := template_record(name)) is None:
        raise Http404
    format_name, _slash, template_name = name.partition("/")
    content = model_spreadsheet(current_profile().spec(format_name), template, interface_language())
    disposition = content_disposition_header(True, f"{template_name}.xlsx") or ""
    return HttpResponse(content, OUTPUTS["xlsx"].media_type, headers={"Content-Disposition": disposition})


@requires(Role.ADMIN)
def edit(request: Request) -> HttpResponse:
    """The query string is a search, and may also fill in the form."""
    query = urlencode([pair for pair in request.GET.lists() if pair[0] not in RuleForm.base_fields], doseq=True)
    form = RuleForm(request.POST if request.method == "POST" else None, initial=request.GET.dict())
    if form.is_valid():
        return redirect(start_edit(query, form.rule, user=request.user, reason=form.cleaned_data["reason"]))
    context = {"form": form, "count": selection(query).count(), "query": query}
    return render(request, "batches/edits/edit.html", context, status=422 if form.is_bound else 200)


@requires(Role.ADMIN)
@unless_discarded
def detail(request: Request, pk: int) -> HttpResponse:
    return _detail(request, get_object_or_404(_BATCHES, pk=pk))


def _detail(request: Request, batch: Batch, form: ImportForm | None = None) -> HttpResponse:
    context: dict[str, Any] = {"batch": batch, "job": batch.job, "report": batch.report}
    if batch.is_import:
        context |= {"form": form or ImportForm.showing(batch.import_options), "detected": previews.detected(batch)}
    elif "query" in batch.options:
        given = {name: value for name, value in batch.options["arguments"].items() if value}
        address = f"{batch.options['query']}&{urlencode({**given, 'reason': batch.name})}"
        context |= {"rule": previews.rule_lines(given), "rule_url": f"{reverse('batches:edit')}?{address}"}
    if not batch.is_busy and batch.phase != Batch.Phase.STAGING:
        context |= previews.preview(batch, request.GET)
        context["can_undo"] = context["changes"] and can_undo(batch.change_set)
        context["undone_by"] = batch.change_set.undo_batches.last()
        context["unfinished_undo"] = unfinished_undos(batch.change_set).last()
        if batch.phase == Batch.Phase.PUBLISHING and not context["undone_by"]:
            context["published"] = batch.change_set.revisions.filter(outcome=Revision.Outcome.PUBLISHED).count()
    return render(request, "batches/detail.html", context, status=422 if form else 200)


@requires(Role.ADMIN)
@require_POST
@unless_discarded
def act(request: Request, pk: int) -> HttpResponse:
    batch, user, data = get_object_or_404(_BATCHES, pk=pk), request.user, request.POST
    kinds = batch.report.kinds
    try:
        if "publish" in data:
            actions.publish(batch, user=user, previewed=data["publish"])
        elif "discard" in data:
            actions.discard(batch, user=user)
            return say_discarded(request)
        elif "resume" in data:
            actions.resume(batch, user=user)
        elif not batch.is_import:
            raise BadRequest
        elif "accept" in data:
            keys = [key for key, kind in kinds.items() if kind.is_undefined and data["accept"] in (key, "undefined")]
            if not keys:
                raise actions.too_late()
            decisions.accept(batch, keys, user=user)
            messages.success(request, _("The library profile now accepts this."))
        elif "repair" in data:
            codes = certain_choices(batch, str(data["repair"]))
            if data["repair"] and not codes:
                raise actions.too_late()
            decisions.repair(batch, codes, user=user)
        elif "likely" in data:
            if not (choices := likely_choices(batch, str(data["likely"]))):
                raise actions.too_late()
            decisions.repair_likely(batch, choices, user=user)
        elif data.get("rejects") in ("load", "leave"):
            decisions.keep_errors(batch, is_wanted=data["rejects"] == "load", user=user)
        elif (form := ImportForm(data)).is_valid():
            chosen = batch.import_options
            restage(batch, replace(form.options(chosen.repairs), likely_repairs=chosen.likely_repairs), user=user)
        else:
            return _detail(request, batch, form)
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
    return redirect(batch)


@requires(Role.ADMIN)
@unless_discarded
def rejects(request: Request, pk: int) -> FileResponse:
    batch = get_object_or_404(_BATCHES, pk=pk)
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    write_rejects(batch, file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"rejects-{batch.pk}.zip")


@requires(Role.ADMIN)
@unless_discarded
def confirm_undo(request: Request, pk: int) -> HttpResponse:
    batch = get_object_or_404(_BATCHES, pk=pk)
    if request.method == "POST":
        reason = request.POST.get("reason", "").replace("\0", "").strip()
        try:
            return redirect("batches:detail", undo(batch.change_set, user=request.user, reason=reason).pk)
        except Refusal as refusal:
            messages.error(request, localised(refusal.message))
    if not can_undo(batch.change_set):
        return redirect(batch)
    count = undone_with(batch.change_set).values("record").distinct().count()
    return render(request, "batches/undo.html", {"batch": batch, "count": count})
