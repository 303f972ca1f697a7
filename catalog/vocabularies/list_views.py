"""The pages that list one vocabulary: what is left to translate, and what its checks find."""

from uuid import uuid4

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import must_submit
from catalog.records.models import Record
from catalog.records.versions import published
from catalog.site.parameters import number_in
from catalog.vocabularies.checks import CHECKS, Examination, Finding
from catalog.vocabularies.entries import entries_of
from catalog.vocabularies.thesaurus import Thesaurus
from catalog.vocabularies.translating import awaiting_review

PAGE_SIZE = 50


@requires(Role.CATALOGUER)
def translate(request: Request, format_name: str, name: str) -> HttpResponse:
    """A page starts after a term, not at a number, since the list shrinks while it is worked on."""
    thesaurus = Thesaurus.at(format_name, name)
    terms = thesaurus.untranslated.order_by("sort_key", "pk")
    left = terms.count()
    if last := thesaurus.terms.filter(pk=number_in(request.GET, "after")).first():
        terms = terms.filter(sort_key__gte=last.sort_key).exclude(sort_key=last.sort_key, pk__lte=last.pk)
    ids = list(terms.values_list("pk", flat=True)[: PAGE_SIZE + 1])
    versions, pending = published(ids), awaiting_review(ids, thesaurus)
    entries = entries_of([versions[pk] for pk in ids[:PAGE_SIZE]], thesaurus, most=5)
    context = {
        "thesaurus": thesaurus,
        "left": left,
        "rows": [(entry, pending.get(entry.term.id), uuid4()) for entry in entries],
        "after": ids[PAGE_SIZE - 1] if ids[PAGE_SIZE:] else None,
        "is_continued": last is not None,
        "must_submit": must_submit(request.user),
    }
    return render(request, "vocabularies/translate.html", context)


@requires(Role.CATALOGUER)
def checks(request: Request, format_name: str, name: str) -> HttpResponse:
    thesaurus = Thesaurus.at(format_name, name)
    examination = Examination(thesaurus)
    findings = {key: list(check.find(examination)) for key, check in CHECKS.items()}
    chosen = request.GET.get("check", "")
    if chosen not in CHECKS:
        chosen = next((key for key in CHECKS if findings[key]), "orphans")
    page = Paginator(findings[chosen], PAGE_SIZE).get_page(request.GET.get("page"))
    ids = {pk for finding in page for pk in (finding.term, *finding.others.values())}
    headings = dict(Record.objects.filter(pk__in=ids).values_list("pk", "heading"))
    back = thesaurus.address("vocabularies:checks", check=chosen, page=page.number)
    context = {
        "thesaurus": thesaurus,
        "checks": [(key, check, len(findings[key])) for key, check in CHECKS.items()],
        "chosen": CHECKS[chosen],
        "page": page,
        "findings": [_line(finding, headings, back) for finding in page],
    }
    return render(request, "vocabularies/checks.html", context)


def _line(finding: Finding, headings: dict[int, str], back: str) -> tuple[int, str, str, list[tuple[str, str]]]:
    """The term's id and heading, the sentence, and each repair's label and address."""
    values = {name: headings[pk] for name, pk in finding.others.items()} | {"label": finding.label}
    repairs = [
        (each.label, reverse("vocabularies:act", args=[each.term, each.action], query={**each.values, "next": back}))
        for each in finding.repairs
    ]
    return finding.term, headings[finding.term], finding.sentence % values, repairs
