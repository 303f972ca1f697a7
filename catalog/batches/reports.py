"""Name a record of a batch, and say what kept it out, in the current language."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.batches.matching.evidence import Identity
from catalog.batches.models import Item, Verdict
from catalog.records.models import Record
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text
from fieldspecs.validation.report import visible

_MOST_SIDES = 5


@dataclass
class Side:
    """A held record, or one because of which it is held."""

    place: str
    url: str
    heading: str
    number: str
    agency: str
    date: str


def sides_of(item: Item) -> list[Side]:
    if item.verdict != Verdict.HELD or item.marc is None:
        return []
    others = [(_("In the catalogue"), one.get_absolute_url(), one.current.marc) for one in item.matched_records()]
    if (rival := item.rival_item) and rival.marc:
        others.insert(0, (_("Record %(number)s") % {"number": rival.number}, rival.get_absolute_url(), rival.marc))
    return [_side(item.format, *each) for each in [(_("This record"), "", item.marc), *others[:_MOST_SIDES]]]


def _side(format_name: str, place: str, url: str, record: marc.Record) -> Side:
    identity = Identity(record, current_profile().spec(format_name))
    issuer = "" if identity.address else (record.control("003") or "").strip()
    agency = " / ".join(dict.fromkeys(filter(None, [issuer, identity.agency])))
    date = record.control("005") or ""
    if parts := re.match(r"(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d))?", date):
        date = "-".join(parts.groups()[:3]) + (f" {parts[4]}:{parts[5]}" if parts[4] else "")
    return Side(place, url, identity.heading.text, (record.control("001") or "").strip(), agency, date)


def heading_of(item: Item) -> str:
    if item.marc is None or item.format not in FORMATS:
        return ""
    return heading_text(item.marc, current_profile().spec(item.format))


def number_of(item: Item) -> str:
    return (item.marc.control("001") or "").strip() if item.marc else ""


def describe(item: Item) -> str:
    """A line that names it, then one for each reason."""
    title = ""
    if item.place:
        title = _("Record %(number)s (%(place)s)") % {"number": item.number, "place": localised(item.place.text)}
    lines = [" · ".join(visible(part) for part in (title, number_of(item), heading_of(item)) if part)]
    lines += [f"  {item.get_reason_display()}"] if item.reason else []
    for side in sides_of(item):
        lines.append(
            "    " + " · ".join(visible(part) for part in (side.place, side.heading, side.agency, side.date) if part)
        )
    lines += [f"  {localised(problem.message)} [{problem.code}]" for problem in item.problems if problem.is_error]
    return "\n".join(lines)


def refusal_line(record: Record, reason: Text) -> str:
    name = " · ".join(visible(part) for part in (record.number, str(record)) if part)
    return _("Not exported: %(record)s. %(reason)s") % {"record": name, "reason": localised(reason)}
