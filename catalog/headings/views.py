"""The chart, the list behind each of its figures, and that list as a spreadsheet."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.headings import chart
from catalog.headings.establishing import WITHOUT_RECORD, start_provisional
from catalog.headings.lists import LEFT, ROLES, STATUSES, Filter, kind_name, vocabulary_name
from catalog.headings.pending import decided_headings
from catalog.links.koha import has_undeclared_koha_links
from catalog.records.index.models import LeftAlone, UsedHeading
from catalog.site.language import localised
from fieldspecs.files.spreadsheets import xlsx
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.text import Refusal

PAGE_SIZE = 50


@dataclass(frozen=True)
class Line:
    heading: UsedHeading
    status: str

    @property
    def status_name(self) -> str:
        return str(STATUSES[self.status][0])

    @property
    def kind(self) -> str:
        return kind_name(self.heading.format, self.heading.kind)

    @property
    def vocabulary(self) -> str:
        return vocabulary_name(self.heading.vocabulary)


@requires(Role.CATALOGUER)
def index(request: Request) -> HttpResponse:
    every, role = chart.tallies(), Filter.read(request.GET).role
    if "role" not in request.GET:
        role = next((name for name in ROLES if any(each.role == name for each in every)), role)
    own = [each for each in every if each.role == role]
    context = {
        "role": role,
        "roles": ROLES,
        "is_from_koha": request.user.is_admin and has_undeclared_koha_links(),
        "whole": chart.whole(own, role),
        "kinds": chart.by_kind(own, role),
        "vocabularies": chart.by_vocabulary(own, role),
    }
    return render(request, "headings/index.html", context)


@requires(Role.CATALOGUER)
def listing(request: Request) -> HttpResponse:
    chosen = Filter.read(request.GET)
    if "provisional" in request.POST:
        try:
            return redirect(start_provisional(chosen, user=request.user))
        except Refusal as refusal:
            messages.error(request, localised(refusal.message))
    every, paginator = chart.tallies(), Paginator(_rows(chosen).select_related("target__current"), PAGE_SIZE)
    if not chosen.q and not chosen.least:
        paginator.count = chart.count_of(chosen, every)
    page, own = paginator.get_page(request.GET.get("page")), [each for each in every if each.role == chosen.role]
    context = {
        "chosen": chosen,
        "roles": ROLES,
        "statuses": STATUSES,
        "status": STATUSES.get(chosen.status),
        "kinds": chart.by_kind(own, chosen.role),
        "vocabularies": chart.by_vocabulary(own, chosen.role),
        "page": page,
        "lines": list(pairwise([*map(_line, page), None])),
        "decided": decided_headings(),
        "can_establish": chosen.status in WITHOUT_RECORD,
    }
    return render(request, "headings/list.html", context)


@requires(Role.CATALOGUER)
def download(request: Request) -> StreamingHttpResponse:
    rows = _rows(Filter.read(request.GET))

    def cells() -> Iterator[list[list[str]]]:
        for line in map(_line, rows.iterator(1000)):
            heading, target = line.heading, line.heading.target
            found = [target.heading, target.number] if target else ["", ""]
            yield [[str(heading), str(heading.uses), line.status_name, line.kind, line.vocabulary, *found]]

    header = [_("Heading"), _("Number of uses"), _("Status"), _("Kind"), _("Vocabulary"), _("Authority record"), "001"]
    content = xlsx.write(header, [60, 16, 14, 20, 24, 60, 16], cells())
    disposition = content_disposition_header(True, "headings.xlsx") or ""
    return StreamingHttpResponse(content, OUTPUTS["xlsx"].media_type, headers={"Content-Disposition": disposition})


def _rows(chosen: Filter) -> QuerySet[UsedHeading]:
    is_left = Exists(LeftAlone.objects.filter(pk=OuterRef("heading")))
    return chosen.headings().select_related("target").annotate(is_left=is_left)


def _line(heading: UsedHeading) -> Line:
    return Line(heading, LEFT if getattr(heading, "is_left", False) and heading.status != "linked" else heading.status)
