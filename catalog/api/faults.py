"""What each fault of a request, and each refusal of an action, looks like to a client."""

import json
from typing import Any

from django.core.exceptions import PermissionDenied, RequestDataTooBig
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from ninja import NinjaAPI
from ninja.errors import HttpError, ValidationError
from ninja.parser import Parser

from catalog.api.answers import Unusable, problems_answer, refusal
from catalog.changes.actions import Invalid, Overtaken, ReachesFurther, Stale
from catalog.site.language import localised
from fieldspecs.files.limits import MAX_RECORD, MEGABYTE
from fieldspecs.text import Refusal


class StrictParser(Parser):
    def parse_body(self, request: HttpRequest) -> Any:
        if len(request.body) > MAX_RECORD:
            raise RequestDataTooBig
        try:
            return json.loads(request.body.decode("utf-8-sig"), object_pairs_hook=_members)
        except json.JSONDecodeError as error:
            detail = _("The body is not JSON: see line %(line)s, column %(column)s.")
            raise HttpError(400, detail % {"line": error.lineno, "column": error.colno}) from None
        except UnicodeDecodeError as error:
            detail = _("The body is not in UTF-8: see byte %(byte)s.")
            raise HttpError(400, detail % {"byte": error.start + 1}) from None
        except (RecursionError, ValueError):
            raise HttpError(400, _("The body is nested too deeply, or holds a number that is too long.")) from None


def _members(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Of a repeated key, such as a subfield code, `json` would silently keep only the last value."""
    members: dict[str, object] = {}
    for key, value in pairs:
        if key in members:
            raise HttpError(400, _("An object has the key %(key)s twice.") % {"key": json.dumps(key[:40])})
        members[key] = value
    return members


def answer_faults(api: NinjaAPI) -> None:
    # Ninja has its own handler for each of these.
    for kind in (Exception, HttpError, ValidationError):
        api.add_exception_handler(kind, _answer)


def _answer(request: HttpRequest, error: Any) -> HttpResponse:
    match error:
        case HttpError() if error.__cause__:
            # Ninja wraps whatever the parser raises.
            return _answer(request, error.__cause__)
        case HttpError():
            return refusal(error.status_code, error.message)
        case ValidationError():
            return refusal(400, " ".join(dict.fromkeys(map(_sentence, error.errors))))
        case RequestDataTooBig():
            return refusal(413, _("The body is larger than %(limit)s MB.") % {"limit": MAX_RECORD // MEGABYTE})
        case Invalid() | Unusable():
            return problems_answer(error.problems, 422)
        case PermissionDenied():
            return refusal(403, _("Your role does not allow this. An administrator can change it."))
        case Overtaken():
            return refusal(409, _("The change set is at another version, or no longer awaits review. Read it again."))
        case ReachesFurther():
            detail = _('A heading conflicts with another. If that is intended, send it again with "acknowledge": true.')
            return problems_answer(error.conflicts, 409, detail=detail)
        case Stale():
            return refusal(409, _("A record has a newer revision than the one this change is based on."))
        case Refusal():
            return refusal(409, localised(error.message))
    raise error


def _sentence(error: dict[str, Any]) -> str:
    """Pydantic's own sentences are in English only."""
    source, *names = error["loc"]
    if source == "body" and len(names) < 2:
        return _("The body must be a JSON object.")
    sentences = {
        "missing": _("“%(name)s” is missing."),
        "int_type": _("“%(name)s” must be a whole number."),
        "int_parsing": _("“%(name)s” must be a whole number."),
        "bool_type": _("“%(name)s” must be true or false."),
        "dict_type": _("“%(name)s” must be a JSON object."),
        "string_type": _("“%(name)s” must be a string."),
        "string_too_long": _("“%(name)s” is longer than %(max_length)s characters."),
        "string_unicode": _("“%(name)s” holds a NUL or a lone surrogate."),
        "string_pattern_mismatch": _("“%(name)s” holds a NUL or a lone surrogate."),
        "literal_error": _("“%(name)s” must be one of: %(choices)s."),
    }
    limits = error.get("ctx", {})
    values = {"name": names[-1], "choices": str(limits.get("expected")).replace(" or ", ", "), **limits}
    return sentences.get(error["type"], _("“%(name)s” is out of range.")) % values
