"""Name a record of a batch, and say what kept it out, in the current language."""

from django.utils.translation import gettext as _

from catalog.batches.models import Item
from catalog.records.models import Record
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text
from fieldspecs.validation.report import visible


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
    lines += [f"  {localised(problem.message)} [{problem.code}]" for problem in item.problems if problem.is_error]
    return "\n".join(lines)


def refusal_line(record: Record, reason: Text) -> str:
    name = " · ".join(visible(part) for part in (record.number, str(record)) if part)
    return _("Not exported: %(record)s. %(reason)s") % {"record": name, "reason": localised(reason)}
