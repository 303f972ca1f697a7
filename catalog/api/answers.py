"""Every answer is JSON, refusals included."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse

from catalog.records.models import ChangeSet, Revision
from catalog.site.language import interface_language
from fieldspecs.files.marcjson import to_marc_json
from fieldspecs.problem import Problem

PAGE_SIZE = 50


class Unusable(Exception):
    """`marc` is not a record, or is in a format that Vedette does not define."""

    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


def answer(content: dict[str, Any], status: int = 200, **headers: str) -> HttpResponse:
    return JsonResponse(content, status=status, headers=headers, json_dumps_params={"ensure_ascii": False})


def refusal(status: int, detail: str, **headers: str) -> HttpResponse:
    return answer({"detail": detail}, status, **headers)


def problems_answer(problems: list[Problem], status: int, **more: str) -> HttpResponse:
    return answer({**more, "problems": [problem.as_json(interface_language()) for problem in problems]}, status)


def receipt(change_set: ChangeSet) -> HttpResponse:
    """202 when it awaits review."""
    if change_set.status == ChangeSet.Status.SUBMITTED:
        return answer({"change_set": change_set.pk}, 202, Location=reverse("api:read_change_set", args=[change_set.pk]))
    return answer({"change_set": change_set.pk})


def provenance(change_set: ChangeSet) -> dict[str, Any]:
    return {
        "author": change_set.author.username if change_set.author else None,
        "reviewer": change_set.reviewer.username if change_set.reviewer else None,
        "origin": change_set.origin,
        "reason": change_set.reason,
    }


def substance(revision: Revision) -> dict[str, Any]:
    return {"deleted": not revision.is_live, "heading": revision.heading, "marc": to_marc_json(revision.marc)}


def window(page: int) -> slice:
    """A page and one item more, which shows whether another page follows."""
    return slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE + 1)


def next_page(request: HttpRequest, page: int, found: int) -> str | None:
    if found <= PAGE_SIZE:
        return None
    query = request.GET.copy()
    query["page"] = str(page + 1)
    path = f"{request.path}?{query.urlencode()}"
    return settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)
