"""The reasons that Vedette gives a change when nobody types one.

A reason is stored as plain text, in its author's language. These are recognised in either language when they are shown.
"""

import re
from collections.abc import Callable
from functools import cache

from catalog.site.language import bilingual, localised
from fieldspecs.spec.names import CODES
from fieldspecs.text import LANGUAGES, Text
from fieldspecs.validation.report import quoted

DEFAULT_REASONS = (
    "Add “%(term)s” under “%(other)s”",
    "Back to version %(version)s",
    "Deprecate “%(term)s” in favour of “%(new)s”",
    "Link in bulk",
    "Link updates after “%(name)s”",
    "Links to %(old)s, which became %(new)s",
    "Merge of duplicates",
    "Move “%(term)s” from “%(old)s” to “%(new)s”",
    "Provisional records",
    "Put “%(term)s” under “%(new)s”",
    "Rename “%(term)s” to “%(other)s”",
    "Repair of the records to correct",
    "Repair: %(figure)s",
    "Take “%(term)s” out from under “%(old)s”",
    "Translate “%(term)s” as “%(other)s”",
    "Undo of change set %(number)s",
    "“%(old)s” is linked to “%(new)s”",
)
_LONGEST = 1000


def localised_reason(reason: str) -> str:
    """A default reason in the reader's language, and any other as it was typed."""
    for pattern, wording in _wordings() if len(reason) <= _LONGEST else ():
        if match := pattern.fullmatch(reason):
            values = {name: _TRANSLATED.get(name, str)(value) for name, value in match.groupdict().items()}
            # A repair that someone described in their own words is not a default reason.
            return localised(wording).format_map(values) if all(values.values()) else reason
    return reason


@cache
def _wordings() -> list[tuple[re.Pattern[str], Text]]:
    """Each has `{name}` for a value, and comes once for the pattern of each language."""
    found = []
    for message in DEFAULT_REASONS:
        slots: dict[str, object] = {name: f"{{{name}}}" for name in re.findall(r"%\((\w+)\)s", message)}
        if "“" not in message:
            slots |= {name: quoted(f"{{{name}}}") for name in ("old", "new")}
        wording = bilingual(message, **slots)
        found += [(_pattern(wording.in_language(language)), wording) for language in LANGUAGES]
    return found


def _pattern(wording: str) -> re.Pattern[str]:
    def group(slot: re.Match[str]) -> str:
        return f"(?P<{slot[1]}>{'[0-9]' if slot[1] in ('number', 'version') else '.'}+?)"

    return re.compile(re.sub(r"\\\{(\w+)\\\}", group, re.escape(wording)))


def _problem_name(name: str) -> str:
    """Empty when it is not one."""
    names = (*CODES.values(), bilingual("One-way links"))
    return next((localised(each) for each in names if name in (each.en, each.fr)), "")


_TRANSLATED: dict[str, Callable[[str], str]] = {"name": localised_reason, "figure": _problem_name}
