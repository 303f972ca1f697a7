"""The page of duplicates, and that of the records which were told apart."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.duplicates.groups import LARGEST, duplicate_ids, groups_of, keep_apart, show_again
from catalog.duplicates.merging import start_merges
from catalog.quality.models import NotDuplicate
from catalog.records.models import Record
from catalog.site.parameters import number_from, number_in

PAGE_SIZE = 200


@requires(Role.CATALOGUER)
def index(request: Request) -> HttpResponse:
    if "apart" in request.POST:
        return _keep_apart(request)
    every = duplicate_ids()
    if "merge" in request.POST:
        request.user.require_role(Role.ADMIN)
        chosen, unseen = _ticked(request, every)
        if chosen is None:
            messages.error(request, _("Some of the ticked records have changed. Look at the groups again."))
        elif chosen or unseen:
            return redirect(start_merges(chosen, unseen, user=request.user))
        else:
            messages.error(request, _("Tick at least one group."))
    page = Paginator(every, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"page": page, "groups": groups_of(list(page)), "apart": NotDuplicate.objects.count()}
    return render(request, "duplicates/index.html", context, status=422 if "merge" in request.POST else 200)


@requires(Role.CATALOGUER)
def apart(request: Request) -> HttpResponse:
    pairs = NotDuplicate.objects.select_related("record__current", "later__current", "author").order_by("-pk")
    return render(request, "duplicates/apart.html", {"page": Paginator(pairs, 50).get_page(request.GET.get("page"))})


@requires(Role.REVIEWER)
@require_POST
def propose_again(request: Request) -> HttpResponse:
    show_again(number_in(request.POST, "pair"), user=request.user)
    return redirect("duplicates:apart")


def _ticked(request: Request, every: list[list[int]]) -> tuple[list[list[int]] | None, list[list[int]]]:
    """The ticked groups with their survivor first, or None if one is no longer a group; then those of other pages."""
    group_of = {pk: set(ids) for ids in every for pk in ids}
    chosen, taken = [], set[int]()
    for key in dict.fromkeys(request.POST.getlist("group")):
        ids, survivor = _ids_in(key), number_in(request.POST, f"keep-{key}")
        if survivor not in ids or not ids <= group_of.get(survivor, set()) or ids & taken:
            return None, []
        taken |= ids
        chosen.append([survivor, *sorted(ids - {survivor})])
    shown = taken.union(*map(_ids_in, request.POST.getlist("shown")))
    return chosen, [ids for ids in every if shown.isdisjoint(ids)] if "other_pages" in request.POST else []


def _keep_apart(request: Request) -> HttpResponse:
    """`apart` is the key of a group, with `:ID` to take just that record out of it."""
    key, _colon, only = request.POST["apart"].partition(":")
    ids = _ids_in(key)
    if Record.objects.filter(pk__in=ids).count() != len(ids):
        raise BadRequest
    keep_apart(ids, number_from(only) if only else None, user=request.user)
    if not request.htmx:
        return redirect(request.get_full_path())
    return render(request, "duplicates/_kept_apart.html", {"groups": groups_of(duplicate_ids(ids))})


def _ids_in(key: str) -> set[int]:
    ids = set(map(number_from, key.split("-")))
    if 0 in ids or not 1 < len(ids) <= LARGEST:
        raise BadRequest
    return ids
