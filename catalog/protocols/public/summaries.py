"""A record in a few lines, for readers who are not staff."""

from dataclasses import dataclass

from django.utils.translation import pgettext_lazy

from catalog.links.relations import Reference
from catalog.protocols.descriptions import notes
from catalog.protocols.visibility import public_references
from catalog.records.versions import RecordVersion
from catalog.site.headings import heading
from fieldspecs.keys import fold

_TITLES = {
    "variant": pgettext_lazy("summary", "Other forms"),
    "note": pgettext_lazy("summary", "Notes"),
    "broader": pgettext_lazy("summary", "Broader terms"),
    "narrower": pgettext_lazy("summary", "Narrower terms"),
    "earlier": pgettext_lazy("summary", "Earlier headings"),
    "later": pgettext_lazy("summary", "Later headings"),
    "related": pgettext_lazy("summary", "See also"),
    "equivalent": pgettext_lazy("summary", "Equivalents"),
    "access_point": pgettext_lazy("summary", "Names and subjects"),
    "term": pgettext_lazy("summary", "Characteristics"),
}


@dataclass(frozen=True)
class Section:
    title: str
    lines: list[Reference]
    is_cut: bool


def summary_of(record: RecordVersion, *, most: int) -> list[Section]:
    """At most `most` lines a section."""
    variants = [form for form in record.access_points[1:] if form.role != "hidden"]
    lines = [Reference("variant", heading(record, form.position), None) for form in variants]
    lines += [Reference("note", text, None) for _, text, _ in notes(record.marc, record.spec)]
    lines += sorted(public_references([record], most=3 * most)[record.id], key=lambda each: fold(each.text))
    grouped = ((title, [line for line in lines if line.relation == name]) for name, title in _TITLES.items())
    return [Section(str(title), own[:most], len(own) > most) for title, own in grouped if own]
