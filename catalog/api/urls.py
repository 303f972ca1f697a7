from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path, re_path
from django.utils.translation import gettext as _

from catalog.accounts.models import Role
from catalog.api import (
    change_sets,  # noqa: F401 - importing them declares their routes
    records,  # noqa: F401 - importing them declares their routes
    reference,
)
from catalog.api.answers import refusal
from catalog.api.routing import api, guarded, roles


def _no_such_route(request: HttpRequest, rest: str) -> HttpResponse:
    return refusal(404, _("The API has no such route. They are listed at /api/v1/docs."))


app_name = "api"
urlpatterns = [
    path("v1/openapi.json", reference.openapi, name="openapi"),
    path("v1/docs", reference.reference, name="docs"),
    *(
        path(f"v1/{each.pattern}", guarded(each.callback, roles[each.name]), name=each.name)
        for each in api.urls[0]
        if isinstance(each, URLPattern) and each.name in roles
    ),
    re_path(r"^(?P<rest>[\s\S]*)$", guarded(_no_such_route, Role.CATALOGUER)),
]
