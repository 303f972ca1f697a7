"""Receive a file to import: whole with its form, or in the pieces that `upload.js` sends before the form."""

from typing import IO, cast

from django.core.exceptions import BadRequest
from django.forms import Form
from django.http import JsonResponse, QueryDict
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.forms import ImportForm
from catalog.batches.imports.uploads import PartialUpload, keep_upload
from catalog.batches.models import Batch
from catalog.db.outages import outage_of
from catalog.site.form_limits import LARGEST_UPLOAD
from catalog.site.language import localised
from catalog.site.parameters import number_in, text_in
from fieldspecs.text import Refusal


@requires(Role.ADMIN)
@require_POST
def piece(request: Request) -> JsonResponse:
    """The body goes at `offset`. The answer says where to go on from, so an empty body just asks that."""
    upload = _partial_upload(request, request.GET)
    upload.add(number_in(request.GET, "offset"), request.body)
    return JsonResponse({"received": upload.received()})


def import_upload(request: Request, form: ImportForm) -> Batch | None:
    """Start the import, or add to the form the reason why not."""
    kept = received_file(request, form)
    return kept and start_import(*kept, form.options(), user=request.user)


def received_file(request: Request, form: Form) -> tuple[str, str] | None:
    """Where it is kept, and its name. None when the form has errors, to which this may add."""
    file = request.FILES.get("file")
    if file is None and "checksum" not in request.POST:
        form.add_error(None, _("Choose a file."))
    if not form.is_valid():
        return None
    try:
        if file is None:
            upload, name = _partial_upload(request, request.POST).keep(), text_in(request.POST, "name")[:255]
        else:
            upload, name = keep_upload(cast("IO[bytes]", file)), file.name or ""
    except Refusal as refusal:
        form.add_error(None, localised(refusal.message))
    except OSError as error:
        if outage_of(error):
            raise
        form.add_error(None, _("The server could not store the file: %(cause)s") % {"cause": error.strerror})
    else:
        return upload, name
    return None


def _partial_upload(request: Request, values: QueryDict) -> PartialUpload:
    size = number_in(values, "size")
    if not 0 < size <= LARGEST_UPLOAD:
        raise BadRequest
    return PartialUpload(request.user.pk, size, number_in(values, "checksum"))
