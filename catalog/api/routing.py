"""Declares routes, and puts each behind a token and a role."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from django.views.decorators.csrf import csrf_exempt
from ninja import NinjaAPI

from catalog.accounts.access import View
from catalog.accounts.models import Role
from catalog.accounts.tokens import bearer_token
from catalog.api import faults, schemas
from catalog.api.answers import refusal
from fieldspecs.text import LANGUAGES

Answers = dict[int, tuple[type[schemas.Shape], str]]
Operation = Callable[..., HttpResponse]

api = NinjaAPI(title="Vedette", version="1", openapi_url=None, urls_namespace="api", parser=faults.StrictParser())
faults.answer_faults(api)

roles: dict[str, Role] = {}
"""By the name of the route. The methods of one path share a view, and so must share a role."""

_USUAL: Answers = {
    400: (schemas.Refusal, gettext_noop("The request is malformed.")),
    401: (schemas.Refusal, gettext_noop("The token is missing, wrong or revoked.")),
}
_READ_ONLY: Answers = {403: (schemas.Refusal, gettext_noop("The token is read-only."))}
_TOO_LARGE: Answers = {413: (schemas.Refusal, gettext_noop("The body is too large."))}
NO_SUCH_ID: Answers = {404: (schemas.Refusal, gettext_noop("Nothing has this id."))}
HAS_ERRORS: Answers = {422: (schemas.Problems, gettext_noop("A record has errors. Nothing changed."))}
SUBMITTED: Answers = {202: (schemas.Receipt, gettext_noop("The change awaits review."))}


def route(method: str, path: str, role: Role, summary: str, answers: Answers) -> Callable[[Operation], Operation]:
    """`summary` and the sentences of `answers` are translated when the OpenAPI document is served."""

    def register(operation: Operation) -> Operation:
        roles[operation.__name__] = role
        usual = _USUAL | (_READ_ONLY if _writes(method, f"/{path}") else {})
        every = sorted((usual | answers | (_TOO_LARGE if method in ("POST", "PUT") else {})).items())
        return api.api_operation(
            [method],
            path,
            operation_id=operation.__name__,
            summary=summary,
            response={status: shape for status, (shape, _meaning) in every},
            openapi_extra={
                "x-role": role.value,
                "responses": {status: {"description": meaning} for status, (_shape, meaning) in every},
            },
        )(operation)

    return register


def _writes(method: str, path: str) -> bool:
    return method not in ("GET", "HEAD", "OPTIONS") and not path.endswith("/validate")


def use_language(request: HttpRequest) -> None:
    """`?lang=` wins over Accept-Language."""
    if (language := request.GET.get("lang", "")) in LANGUAGES:
        translation.activate(language)


def guarded(view: View, role: Role) -> View:
    """A session never opens the API, so no other site can make a browser call it, and CSRF checks are not needed."""

    @csrf_exempt
    @wraps(view)
    def checked(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        use_language(request)
        token = bearer_token(request)
        if token is None:
            advice = _("Send a valid token in the header “Authorization: Bearer TOKEN”.")
            return refusal(401, advice, **{"WWW-Authenticate": 'Bearer realm="Vedette"'})
        if token.is_read_only and _writes(request.method or "", request.path):
            return refusal(403, _("This token is read-only. To change records, create one that may."))
        if not token.user.has_role(role):
            return refusal(403, _("Your role does not allow this. An administrator can change it."))
        if not set(request.GET.getlist("lang")) <= set(LANGUAGES):
            values = {"name": "lang", "choices": ", ".join(LANGUAGES)}
            return refusal(400, _("“%(name)s” must be one of: %(choices)s.") % values)
        request.user = token.user
        response = view(request, **arguments)
        if response.status_code == 405:
            allowed = ", ".join(sorted(response["Allow"].split(", ")))
            return refusal(405, _("This address takes only %(methods)s.") % {"methods": allowed}, Allow=allowed)
        return response

    checked.__dict__["required_role"] = role
    return checked
