"""Check an OAI-PMH request's verb and arguments (sections 3.3.1, 3.6 and 4 of the protocol)."""

import re
from datetime import UTC, datetime

from django.http import QueryDict
from django.utils.translation import gettext as _

_LIST = ({"metadataPrefix"}, {"from", "until", "set", "resumptionToken"})
_REQUIRED_AND_OPTIONAL: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), {"resumptionToken"}),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}
_WORD = r"[A-Za-z0-9\-_.!~*'()]+"
_TIME = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
# The reply repeats the arguments, and must still fit the protocol's schema.
_SYNTAX = {
    "metadataPrefix": _WORD,
    "set": f"{_WORD}(:{_WORD})*",
    "from": _TIME,
    "until": _TIME,
    "identifier": r"([\w\-.!~*'();/?:@&=+$,]|%[0-9A-Fa-f]{2})+",
    "resumptionToken": ".+",
}
_LONGEST = 2000
_DAY = 24 * 3600


class OaiError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def checked_arguments(given: QueryDict) -> dict[str, str]:
    """The arguments, `verb` included. Raises OaiError."""
    verbs = given.getlist("verb")
    if len(verbs) != 1 or verbs[0] not in _REQUIRED_AND_OPTIONAL:
        message = _("Give one verb among: %(verbs)s.") % {"verbs": ", ".join(_REQUIRED_AND_OPTIONAL)}
        raise OaiError("badVerb", message)
    required, optional = _REQUIRED_AND_OPTIONAL[verbs[0]]
    arguments = {}
    for name, values in given.lists():
        if name in ("verb", "token"):
            continue
        if name not in required | optional:
            raise _bad(_("This verb takes no argument “%(name)s”."), name)
        if len(values) > 1:
            raise _bad(_("The argument “%(name)s” is given more than once."), name)
        if len(values[0]) > _LONGEST:
            raise _bad(_("The argument “%(name)s” is longer than 2,000 characters."), name)
        if not re.fullmatch(_SYNTAX[name], values[0]):
            raise _malformed(name)
        arguments[name] = values[0]
    if "resumptionToken" in arguments:
        if len(arguments) > 1:
            raise _bad(_("The argument “%(name)s” takes no other beside it."), "resumptionToken")
    elif missing := required - set(arguments):
        raise _bad(_("The argument “%(name)s” is missing."), min(missing))
    return {"verb": verbs[0], **arguments}


def period(arguments: dict[str, str]) -> tuple[int | None, int | None]:
    """The first second that is wanted and the first that no longer is. Both `from` and `until` are inclusive."""
    start, end = (_seconds(name, arguments[name]) if name in arguments else None for name in ("from", "until"))
    if start is not None and end is not None:
        if len(arguments["from"]) != len(arguments["until"]):
            raise OaiError("badArgument", _("Give “from” and “until” both as days, or both as times."))
        if start > end:
            raise OaiError("badArgument", _("“from” is later than “until”."))
    if end is not None:
        end += 1 if "T" in arguments["until"] else _DAY
    return _in_range(start), _in_range(end)


def _seconds(name: str, written: str) -> int:
    try:
        return int(datetime.fromisoformat(written).replace(tzinfo=UTC).timestamp())
    except ValueError:
        raise _malformed(name) from None


def _in_range(seconds: int | None) -> int | None:
    """Harvesters say "always" with the years 1 and 9999, beyond which some platforms cannot count."""
    return seconds and min(max(seconds, 0), 2**34)


def _malformed(name: str) -> OaiError:
    if _SYNTAX[name] == _TIME:
        return _bad(_("Write “%(name)s” as 2026-01-31 or 2026-01-31T23:59:59Z."), name)
    return _bad(_("The argument “%(name)s” is empty or holds a character that it may not."), name)


def _bad(sentence: str, name: str) -> OaiError:
    return OaiError("badArgument", sentence % {"name": name[:50]})
