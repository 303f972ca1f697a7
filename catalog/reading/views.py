from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links import resolving
from catalog.links.references import references
from catalog.links.successors import successors, survivor
from catalog.links.uses import use_count
from catalog.reading.display import readable_sections
from catalog.records.labels import vocabulary_label
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from fieldspecs.headings.conventions import is_authority

_MOST_NARROWER = 12


@requires(Role.CATALOGUER)
def detail(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current__change_set__author"), pk=pk)
    if "view" not in request.GET and (heir := survivor(record)):
        messages.info(request, _("“%(heading)s” was merged into this record.") % {"heading": record})
        # Not permanent, since a merge can be undone.
        return redirect(heir)
    view = "marc" if request.GET.get("view") == "marc" else "readable"
    known, establishes = RecordVersion.of(record), is_authority(record.format)
    context = {
        "record": record,
        "view": view,
        "is_authority": establishes,
        "uses": use_count(record),
        "successors": successors(record),
        "vocabulary": vocabulary_label(known.vocabulary) if establishes else None,
    }
    if view == "readable":
        context["sections"] = readable_sections(known.marc, known.spec, resolving.outgoing(known))
        if record.is_live:
            (context["narrower"],) = references([known], most=_MOST_NARROWER, relations=["narrower"])
    return render(request, "reading/record.html", context)
