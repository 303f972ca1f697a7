"""The editor's page, on a record that an import rejected."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.compare import replacement
from catalog.batches.imports import decisions, retrying
from catalog.batches.imports.verdicts import last_imported
from catalog.batches.models import Item, Verdict
from catalog.batches.reports import heading_of
from catalog.editor.answers import answer, leave
from catalog.editor.forms import RecordForm
from catalog.editor.saving.actions import save
from catalog.editor.saving.combining import newer_version
from catalog.editor.subject import Subject
from catalog.editor.views import editor
from catalog.records.models import encode
from catalog.site.language import bilingual, localised
from catalog.site.profile import current_profile
from fieldspecs.text import Refusal, Text


@requires(Role.ADMIN)
def correct(request: Request, pk: int) -> HttpResponse:
    item = get_object_or_404(Item.objects.select_related("batch__change_set", "batch__job"), pk=pk)
    if item.marc is None or not item.is_supported or not item.batch.is_import:
        raise Http404
    if not item.can_be_corrected and request.method != "POST":
        return redirect(item)
    return editor(request, _subject(item), save=_save)


def _subject(item: Item) -> Subject:
    """If it replaces a record, all that was saved here since the last import of that counts as a newer version."""
    assert item.marc is not None
    spec = current_profile().spec(item.format)
    heading = heading_of(item)
    title = Text(heading, heading) if heading else bilingual("Record %(number)s", number=item.number)
    subject = Subject(spec, item.marc, title=title, rejected=item, on_saved=lambda _: decisions.mark_corrected(item))
    if record := retrying.stored_match(item):
        subject.record = record
        subject.base = last_imported(record.pk) or record.revisions.published().earliest("version")
        subject.marc = replacement(item.marc, subject.base.marc, spec, item.batch.import_options.keep)
    return subject


def _save(request: Request, form: RecordForm) -> HttpResponse:
    """Once its import is published, a correction is an edit like any other."""
    item = form.subject.rejected
    assert item is not None
    if not form.subject.is_in_preview and (item.can_be_corrected or form.moved_to):
        return save(request, form)
    if item.batch.corrections.filter(number=item.number, content=encode(form.record)).exists():
        # The same form, sent twice.
        return leave(request, form, item.batch.get_absolute_url())
    form.show()
    if newer := newer_version(form):
        return answer(request, form, status=409, is_refused=True, newer=newer)
    if form.findings.errors:
        return answer(request, form, status=422, is_refused=True)
    combined_with = form.base if form.base_id != form.subject.base_id else None
    try:
        item = retrying.correct(item, form.record, combined_with, user=request.user)
    except Refusal as refusal:
        return answer(request, form, status=409, is_refused=True, remarks=[localised(refusal.message)])
    if item.verdict == Verdict.HELD:
        messages.warning(request, _("The record was corrected, and is now held."))
        return leave(request, form, item.get_absolute_url())
    messages.success(request, _("The correction is part of this import, and will be published with it."))
    return leave(request, form, item.batch.get_absolute_url())
