"""The editor's page, on a record that an import rejected."""

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.compare import keeping
from catalog.batches.imports import decisions
from catalog.batches.models import Item, Verdict
from catalog.batches.previews import line_of
from catalog.editor.views import Subject, editor
from catalog.site.profile import current_profile


@requires(Role.ADMIN)
def correct(request: Request, pk: int) -> HttpResponse:
    item = get_object_or_404(Item.objects.select_related("batch"), pk=pk)
    if item.marc is None or item.verdict != Verdict.REJECTED or not item.is_supported:
        raise Http404
    if item.reason == Item.Reason.MENDED and request.method != "POST":
        return redirect(item)
    matched = item.matched_records()
    record = matched[0] if len(matched) == 1 and matched[0].is_live else None
    content = keeping(item.marc, record.current.marc, item.batch.import_options.keep) if record else item.marc
    spec = current_profile().spec(item.format)
    title = line_of(item).heading or _("Record %(number)s") % {"number": item.number}
    return editor(request, Subject(spec, content, record, title=title, on_saved=lambda _: decisions.mark_mended(item)))
