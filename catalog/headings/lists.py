"""Choose among the distinct headings, and find the uses of one."""

from dataclasses import dataclass

import msgspec
from django.db.models import Exists, OuterRef, QuerySet
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, pgettext_lazy

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.index.models import Citation, CitationKey, LeftAlone, Link, UsedHeading
from catalog.records.index.statements import Statement, checksum, statement_of
from catalog.records.index.used_headings import NAMES, Line, line_of
from catalog.records.labels import kind_label, vocabulary_label
from catalog.records.versions import published
from catalog.site.language import localised
from catalog.site.parameters import number_in, text_in
from fieldspecs.headings.display import sort_key_of
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.keys import naco_key

LEFT = "left"
"""Stands for the status of a heading that is left alone, unless it is linked."""

ROLES = {
    "access_point": gettext_lazy("In bibliographic records"),
    "tracing": gettext_lazy("Between authorities"),
    "term": gettext_lazy("Terms, such as 380 and 386"),
}
STATUSES = {
    "linked": (pgettext_lazy("heading", "Linked"), gettext_lazy("It is an established heading.")),
    "partial": (pgettext_lazy("heading", "Partial"), gettext_lazy("It starts with an established heading.")),
    "variant": (pgettext_lazy("heading", "Variant"), gettext_lazy("It is a variant of an established heading.")),
    "outdated": (pgettext_lazy("heading", "Outdated"), gettext_lazy("It has a record’s number, and other text.")),
    "ambiguous": (pgettext_lazy("heading", "Ambiguous"), gettext_lazy("Several records fit it.")),
    "deleted": (pgettext_lazy("heading", "Deleted"), gettext_lazy("It names a record that is gone.")),
    "unmatched": (pgettext_lazy("heading", "Unmatched"), gettext_lazy("No record establishes it.")),
    "outside": (pgettext_lazy("heading", "Outside"), gettext_lazy("The catalogue does not hold its vocabulary.")),
    LEFT: (pgettext_lazy("heading", "Left alone"), gettext_lazy("Someone decided to leave it as it is.")),
}
"""The name of each, and what it means."""

_MOST_WORDS = 10


@dataclass(frozen=True)
class Filter:
    """An empty part takes any."""

    role: str = "access_point"
    status: str = ""
    kind: str = ""
    vocabulary: str = ""
    q: str = ""
    least: int = 0
    """Of uses."""

    @classmethod
    def read(cls, given: QueryDict) -> "Filter":
        role, status, kind, vocabulary, text = (
            text_in(given, name) for name in ("role", "status", "kind", "vocabulary", "q")
        )
        role, status = role if role in ROLES else cls.role, status if status in STATUSES else ""
        return cls(role, status, kind, vocabulary, text, number_in(given, "least"))

    def headings(self) -> QuerySet[UsedHeading]:
        """The most used first."""
        if self.status == LEFT:
            rows = left_alone()
        else:
            rows = UsedHeading.objects.filter(status=self.status) if self.status else UsedHeading.objects.all()
            if self.status not in ("", "linked"):
                rows = rows.filter(~Exists(LeftAlone.objects.filter(pk=OuterRef("heading"))))
        rows = rows.filter(role=self.role, uses__gte=self.least)
        rows = rows.filter(kind=self.kind.removeprefix("-")) if self.kind else rows
        rows = rows.filter(vocabulary=self.vocabulary) if self.vocabulary else rows
        for word in naco_key(self.q).split()[:_MOST_WORDS]:
            rows = rows.filter(key__contains=word)
        return rows.order_by("-uses", "pk")


def left_alone() -> QuerySet[UsedHeading]:
    return UsedHeading.objects.filter(heading__in=LeftAlone.objects.values("pk")).exclude(status="linked")


def kind_name(format_name: str, kind: str) -> str:
    return localised(kind_label(format_name, kind)) if kind else _("Any kind")


def vocabulary_name(vocabulary: str) -> str:
    return _("Names and titles") if vocabulary == NAMES else localised(vocabulary_label(Vocabulary.parse(vocabulary)))


def line_for(heading: UsedHeading) -> Line:
    return Line(heading.heading, heading.role, heading.status, heading.target_id)


def records_using(heading: UsedHeading) -> QuerySet[Link, int]:
    """Their ids, in order."""
    is_text = heading.key.startswith("‡")
    keys = CitationKey.objects.filter(checksum=checksum(sort_key_of(heading.key) if is_text else heading.key))
    alike = Citation.objects.filter(pk__in=keys.values("citation"), key=heading.key if is_text else "")
    ids = [
        pk
        for pk, said, status, target_id in alike.values_list("pk", "statement", "status", "target")
        if line_of(msgspec.json.decode(said, type=Statement), status, target_id) == line_for(heading)
    ]
    return Link.objects.filter(citation__in=ids).order_by("record_id").values_list("record_id", flat=True).distinct()


def is_use(link: Resolved, line: Line) -> bool:
    target_id = link.near.id if link.near and link.status not in ("unmatched", "outside") else None
    statement = statement_of(link.pointer, link.source.spec, link.source.access_points, link.source.id)
    return line_of(statement, link.status, target_id) == line


def first_uses(heading: UsedHeading, records: int) -> list[Resolved]:
    sources = published(list(records_using(heading)[:records]))
    return [link for link in resolving.resolve(list(sources.values())) if is_use(link, line_for(heading))]
