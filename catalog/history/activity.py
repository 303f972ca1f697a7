"""What was published across the catalogue, by whom and when."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Count
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.accounts.models import User
from catalog.records.models import EFFECTS, ChangeSet, Effect, Revision, RevisionQuerySet
from catalog.site.language import localised
from catalog.site.reasons import localised_reason
from fieldspecs.files.spreadsheets import xlsx
from fieldspecs.normal_forms import normalize

PEOPLE = ("change_set__author", "change_set__reviewer", "change_set__corrector")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def _day(label: object) -> forms.DateField:
    limits = [MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(9000, 1, 1))]
    widget = forms.DateInput({"type": "date"}, "%Y-%m-%d")
    return forms.DateField(label=label, required=False, validators=limits, widget=widget)  # type: ignore[arg-type]


class ActivityFilter(forms.Form):
    person = forms.ModelChoiceField(
        User.objects.order_by("username"), label=_("Author"), required=False, empty_label=_("All authors")
    )
    since = _day(_("First day"))
    until = _day(_("Last day"))
    effect = forms.ChoiceField(
        label=_("Operation"), required=False, choices=[("", _("All operations")), *Effect.choices]
    )
    origin = forms.ChoiceField(
        label=_("Origin"), required=False, choices=[("", _("All origins")), *ChangeSet.Origin.choices]
    )

    def revisions(self) -> RevisionQuerySet:
        """The latest first; none when a filter cannot be read. Both days are included, in the site's time zone."""
        if not self.is_valid():
            return Revision.objects.none()
        chosen = self.cleaned_data
        tests = {
            "change_set__author": chosen["person"],
            "change_set__origin": chosen["origin"],
            "published_at__gte": chosen["since"] and _midnight(chosen["since"]),
            "published_at__lt": chosen["until"] and _midnight(chosen["until"] + timedelta(days=1)),
        }
        found = Revision.objects.published().filter(**{test: value for test, value in tests.items() if value})
        found = found.with_effect(chosen["effect"]) if chosen["effect"] else found
        return found.order_by("-published_at", "-pk")


@dataclass
class Tally:
    person: int | None
    name: str
    counts: list[int]
    """In the order of `Effect`."""

    @property
    def total(self) -> int:
        return sum(self.counts)


def tallies(revisions: RevisionQuerySet) -> list[Tally]:
    """By author, the busiest first."""
    counts = {f"count_{effect}": Count("pk", filter=test) for effect, test in EFFECTS.items()}
    rows = revisions.order_by().values_list("change_set__author", "change_set__author__username").annotate(**counts)
    found = [Tally(person, name or str(_("Command line or schedule")), figures) for person, name, *figures in rows]
    return sorted(found, key=lambda tally: (-tally.total, tally.name))


def former_heading(revision: Revision) -> str:
    """The heading that this revision replaced with another, if it did."""
    before = revision.base.heading if revision.base else ""
    is_same = normalize("NFC", before) == normalize("NFC", revision.heading)
    return "" if is_same else before


def headings_workbook(revisions: RevisionQuerySet) -> Iterator[bytes]:
    """New, changed, deleted and restored headings, the oldest first. An edit that kept its heading is left out."""
    header = [_("Operation"), _("Heading"), _("Former heading"), _("Number"), _("Format"), _("Date"), _("Author")]
    header += [_("Approved by"), _("Origin"), _("Reason")]
    listed = revisions.reverse().select_related("base", *PEOPLE).iterator(500)
    rows = (_row(each) for each in listed if each.effect != Effect.CHANGE or former_heading(each))
    return _workbook(header, (14, 50, 50, 16, 22, 17, 16, 16, 18, 50), rows)


def tallies_workbook(revisions: RevisionQuerySet) -> Iterator[bytes]:
    rows = ([tally.name, *tally.counts, tally.total] for tally in tallies(revisions))
    return _workbook([_("Author"), *Effect.labels, _("Total")], (24, 14, 14, 14, 14, 14), rows)


def _row(revision: Revision) -> list[object]:
    change_set = revision.change_set
    return [
        revision.effect.label,
        revision.heading,
        former_heading(revision),
        revision.marc.control("001") or "",
        localised(revision.spec.outline.short_label),
        f"{timezone.localtime(revision.published_at):%Y-%m-%d %H:%M}",
        change_set.author or _("Command line or schedule"),
        change_set.reviewer or "",
        change_set.get_origin_display(),
        localised_reason(change_set.reason),
    ]


def _workbook(header: Sequence[object], widths: Sequence[int], rows: Iterator[list[object]]) -> Iterator[bytes]:
    """Every cell is text, so that a heading such as `=1+1` is never taken for a formula."""

    def cells(row: Sequence[object]) -> list[str]:
        # Half of Excel's limit, which counts in UTF-16.
        return [_NOT_XML.sub(" ", str(value))[: xlsx.MAX_CELL // 2] for value in row]

    return xlsx.write(cells(header), widths, ([cells(row)] for row in rows))


def _midnight(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.min))
