"""Limits on the free text of every form, so that no view has to remember them.

docs/administrators/limits.md states them.
"""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from catalog.site import errors
from fieldspecs.files.source import Unreadable, require_few_delimiters

LONGEST_REMARK = 10_000
"""A reason or a comment, on a page or through the API."""
LARGEST_BODY = 32 << 20
"""Of any request. The server stores a body before it knows who sent it."""
LARGEST_UPLOAD = 1 << 30
"""A file to import, which its page sends in pieces. The command line takes larger ones."""

_REMARKS = ("reason", "comment", "note-")
_MARC_TEXT = ("pasted", "rest", "text", "value")


class FormLimits(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: object, *arguments: Any) -> HttpResponse | None:
        """The API and the protocols, which need no CSRF token, read their own bodies and have their own limits."""
        if not getattr(view, "csrf_exempt", False):
            for name, texts in request.POST.lists():
                if limit := _limit_exceeded(name, "\n".join(texts)):
                    return _refusal(request, limit)
        return None


def _refusal(request: HttpRequest, limit: str) -> HttpResponse:
    if "HX-Request" in request.headers:
        advice = _("Shorten it: until then, what you type is only on this page.")
        return HttpResponse(f"{limit} {advice}", "text/plain; charset=utf-8", 413)
    advice = _("Nothing changed. Go back and shorten it.")
    return errors.bare_page(413, _("Request too large"), f"{limit} {advice}")


def _limit_exceeded(name: str, text: str) -> str | None:
    if name.startswith(_REMARKS) and len(text) > LONGEST_REMARK:
        return _("A reason or a comment has at most 10,000 characters.")
    if name in _MARC_TEXT:
        try:
            require_few_delimiters(text)
        except Unreadable:
            return _("A text has at most 50,000 lines and subfields.")
    return None
