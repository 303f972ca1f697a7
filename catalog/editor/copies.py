"""A copy of a record from elsewhere, as it is or converted to the other authority format."""

from uuid import uuid4

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role, User
from catalog.editor import answers, drafts
from catalog.editor.form.blanks import completed
from catalog.editor.form.retyped_links import pairings
from catalog.editor.form.rows import rows_of
from catalog.editor.forms import RecordForm
from catalog.editor.models import Draft
from catalog.records.models import Record, encode
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.crosswalk import conversion
from fieldspecs.editing.copying import copied
from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Refusal


def keep_copy(record: marc.Record, spec: FormatSpec, *, user: User, converted_from: str = "") -> Draft:
    """A draft of the record, whose own number is kept as a source number."""
    start = completed(copied(record, spec), spec, user.cataloguing_language)
    work = drafts.Work(rows_of(start), pairings=pairings(record.fields, spec))
    address, heading = reverse("editor:copy", args=[spec.name]), heading_text(record, spec)
    return drafts.keep(work, user=user, token=uuid4(), address=address, heading=heading, converted_from=converted_from)


def keep_converted(record: marc.Record, format_name: str, *, user: User) -> Draft:
    """Raises Refusal when the record, which is in `format_name`, cannot be converted."""
    converted = conversion.convert(record, format_name)
    spec = current_profile().spec(converted.format)
    return keep_copy(converted.record, spec, user=user, converted_from=encode(record))


def convert(request: Request, form: RecordForm) -> HttpResponse:
    """The editor's action on a copy: its draft gives way to one in the other format."""
    if not form.subject.is_copy:
        raise BadRequest
    try:
        draft = keep_converted(form.record, form.spec.name, user=request.user)
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
        draft = answers.keep_draft(request, form) or Draft(address=request.path, token=form.token)
        return redirect(draft)
    return answers.leave(request, form, draft.get_absolute_url())


@requires(Role.CATALOGUER)
@require_POST
def convert_stored(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    try:
        return redirect(keep_converted(record.current.marc, record.format, user=request.user))
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
        return redirect(record)
