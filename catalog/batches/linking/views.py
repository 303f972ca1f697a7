"""Start linking the catalogue's records or a file, and give the file back."""

from pathlib import PurePath

import msgspec
from django import forms
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_htmx.http import HttpResponseClientRedirect

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.exports.views import batch_in
from catalog.batches.imports.upload_views import received_file
from catalog.batches.linking import jobs
from catalog.jobs.models import Job
from catalog.library.marks import follow_profile
from catalog.links.koha import has_undeclared_koha_links
from catalog.site.form_limits import LARGEST_UPLOAD
from catalog.site.language import choices_of
from fieldspecs.files.writing import OUTPUTS

_FILE_JOBS = Job.objects.filter(function="link_file").select_related("author")
_RECENT = 10


class ReasonForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), required=False, max_length=500)


class FileForm(forms.Form):
    to = forms.ChoiceField(
        label=_("Type of the file that comes back"),
        required=False,
        choices=lambda: [("", _("The same")), *choices_of({name: each.label for name, each in OUTPUTS.items()})],
    )


@requires(Role.ADMIN)
def start(request: Request) -> HttpResponse:
    """The query string is a search, or names a `batch`."""
    follow_profile()
    batch, form = batch_in(request.GET), ReasonForm(request.POST if request.method == "POST" else None)
    query, batch_id = request.GET.urlencode(), batch.pk if batch else None
    if form.is_valid():
        reason = form.cleaned_data["reason"] or gettext("Link in bulk")
        return redirect(jobs.start_linking(query, batch_id, user=request.user, reason=reason))
    context = {"form": form, "batch": batch, "query": query, "count": jobs.chosen_records(query, batch_id).count()}
    context["is_from_koha"] = has_undeclared_koha_links()
    return render(request, "batches/linking/start.html", context, status=422 if form.is_bound else 200)


@requires(Role.ADMIN)
def upload(request: Request) -> HttpResponse:
    follow_profile()
    form = FileForm(request.POST if request.method == "POST" else None)
    if form.is_bound and (kept := received_file(request, form)):
        job = jobs.start_file(*kept, form.cleaned_data["to"], user=request.user)
        address = reverse("batches:linked_file", args=[job.pk])
        return HttpResponseClientRedirect(address) if request.htmx else redirect(address)
    if form.is_bound and request.htmx:
        return render(request, "batches/imports/_upload_errors.html", {"form": form}, status=422)
    context = {"form": form, "largest": LARGEST_UPLOAD, "jobs": _FILE_JOBS.defer("cursor").order_by("-pk")[:_RECENT]}
    return render(request, "batches/linking/upload.html", context, status=422 if form.is_bound else 200)


@requires(Role.ADMIN)
def linked_file(request: Request, pk: int) -> HttpResponse | FileResponse:
    """With `download` in the query string, one of its files."""
    job = get_object_or_404(_FILE_JOBS, pk=pk)
    result = msgspec.convert(job.cursor, jobs.FileResult | None)
    is_kept = result is not None and all(jobs.kept_path(name).exists() for name in result.files.values())
    if result and is_kept and (kind := request.GET.get("download")):
        if kind not in result.files:
            raise Http404
        output = OUTPUTS["xlsx" if kind == "report" else result.to]
        ending = {"records": gettext("linked"), "report": gettext("report"), "authorities": gettext("authorities")}
        name = f"{PurePath(job.arguments['name'].removesuffix('.gz')).stem}-{ending[kind]}.{output.extension}"
        file = jobs.kept_path(result.files[kind]).open("rb")
        return FileResponse(file, as_attachment=True, filename=name, content_type=output.media_type)
    context = {"job": job, "result": result, "is_kept": is_kept}
    return render(request, "batches/linking/file.html", context)
