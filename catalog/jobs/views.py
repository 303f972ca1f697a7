"""What `jobs/_progress.html` calls."""

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.jobs import queue
from catalog.jobs.models import Job


@requires(Role.CATALOGUER)
def progress(request: Request, pk: int) -> HttpResponse:
    job = get_object_or_404(Job, pk=pk)
    if "batch_id" in job.arguments and job.author_id != request.user.pk and not request.user.is_admin:
        raise Http404
    return render(request, "jobs/_gauge.html", {"job": job}) if job.is_active else HttpResponseClientRefresh()


@requires(Role.CATALOGUER)
@require_POST
def cancel(request: Request, pk: int) -> HttpResponse:
    job = get_object_or_404(Job, pk=pk)
    if job.author_id != request.user.pk and not request.user.is_admin:
        raise PermissionDenied
    queue.cancel(job)
    return HttpResponseClientRefresh()
