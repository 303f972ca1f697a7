"""The pages of a batch that was discarded, to which Back, another tab or a bookmark may still lead."""

from collections.abc import Callable
from functools import wraps

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.batches.actions import remove_batch
from catalog.jobs.models import Job
from catalog.jobs.queue import registered_name


def say_discarded(request: Request) -> HttpResponse:
    messages.info(request, _("It was discarded. The catalogue has not changed."))
    return redirect("batches:index")


def unless_discarded(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For a view whose address has the batch's number as `batch_id`, or else as `pk`."""

    @wraps(view)
    def answer(request: Request, **numbers: int) -> HttpResponseBase:
        try:
            return view(request, **numbers)
        except Http404:
            # The job that removed it is all that is left.
            removals = Job.objects.filter(function=registered_name(remove_batch))
            if removals.filter(arguments__batch_id=numbers.get("batch_id", numbers["pk"])).exists():
                return say_discarded(request)
            raise

    return answer
