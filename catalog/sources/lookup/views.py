"""The options that a source adds to the editor's look-up, and the page that starts a record from Wikidata."""

from typing import Any

import msgspec
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.editor.form.blanks import blank_like
from catalog.editor.starting import open_copy
from catalog.editor.subject import spec_or_404
from catalog.records.models import Record, State
from catalog.site.parameters import number_in
from catalog.site.profile import current_profile
from catalog.sources.fetching import SourceFailure
from catalog.sources.lookup import people, wikidata
from catalog.sources.lookup.offers import one_line
from catalog.sources.lookup.terms import look_up
from catalog.sources.models import Source
from fieldspecs import record as marc
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.identifiers import identifiers
from fieldspecs.links.terms import holds_terms
from fieldspecs.notation import field_line, parse_field
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text


@requires(Role.CATALOGUER)
def terms(request: Request, format_name: str) -> HttpResponse:
    spec, asked = spec_or_404(format_name), request.GET
    source = Source.objects.offering_terms().filter(pk=number_in(asked, "source") or 0).first()
    context: dict[str, Any] = {"source": source}
    if source and (text := one_line(asked.get("q", ""))[:200]):
        kinds, language = tuple(asked.get("kinds", "").split()), asked.get("language") or _language(request)
        try:
            found = look_up(source, text, spec, asked.get("tag", ""), kinds, language)
            context["found"] = [(offer, msgspec.json.encode(term).decode()) for offer, term in found]
        except SourceFailure as failure:
            context["failure"] = str(failure)
    return render(request, "sources/lookup/_terms.html", context)


@requires(Role.CATALOGUER)
def search_people(request: Request) -> HttpResponse:
    source, text = Source.objects.wikidata(), one_line(request.GET.get("q", ""))[:200]
    context: dict[str, Any] = {"source": source, "text": text}
    if source and text:
        # An item's number finds it, so its address does too.
        words = text.removeprefix(wikidata.PAGE).removeprefix(wikidata.ENTITY)
        try:
            offers = wikidata.search(source, words, wikidata.language_for(_language(request)), None)
            context["found"] = [(offer, offer.term.page.removeprefix(wikidata.PAGE)) for offer in offers]
        except SourceFailure as failure:
            context["failure"] = str(failure)
    return render(request, "sources/lookup/people.html", context)


@requires(Role.CATALOGUER)
def person(request: Request, number: int) -> HttpResponse:
    """The page carries the proposed fields, so that what is opened is what was read."""
    profile, asked = current_profile(), (request.POST or request.GET).get("format", "")
    spec = profile.spec(asked if asked in people.layouts() else conventions(profile.default_format).links_to)
    context: dict[str, Any] = {
        "spec": spec,
        "formats": [profile.spec(name) for name in people.layouts()],
        "item_id": f"Q{number}",
    }
    if request.method == "POST":
        if record := _ticked(request, spec):
            return open_copy(request, record, spec.name)
        context["lacks_name"] = True
    try:
        context |= _proposal(request, context["item_id"], spec)
    except SourceFailure as failure:
        context["failure"] = str(failure)
    return render(request, "sources/lookup/person.html", context, status=422 if request.method == "POST" else 200)


def _proposal(request: Request, item_id: str, spec: FormatSpec) -> dict[str, Any]:
    if (source := Source.objects.wikidata()) is None:
        raise SourceFailure(_("This source is switched off. An administrator can switch it on."))
    language, layout = wikidata.language_for(_language(request)), people.layouts()[spec.name]
    item = wikidata.read(source, item_id, language)
    if people.HUMAN not in item.items(people.INSTANCE_OF):
        raise SourceFailure(_("“%(name)s” is not a person in Wikidata.") % {"name": item.label(language) or item.id})
    found = people.Person(item, wikidata.labels(source, people.named_items(item, layout), language), language, layout)
    fields = found.fields(timezone.localdate())
    numbers = [value for _tag, value in identifiers(marc.Record("", tuple(fields)), spec)]
    return {
        "person": found,
        "item_id": item.id,
        "description": item.description(language),
        "fields": [(field, _label(field, spec), field_line(field)) for field in fields],
        "ticked": request.POST.getlist("field"),
        "duplicates": Record.objects.filter(state=State.LIVE, identifiers__value__in=numbers).distinct()[:5],
    }


def _label(field: marc.Field, spec: FormatSpec) -> Text | None:
    """Where a field has terms of several kinds, as 370 has, its subfield says which this one is."""
    if (definition := spec.field(field.tag)) is None:
        return None
    part = definition.subfields.get(field.subfields[0].code)
    return part.label if part and holds_terms(field.tag, spec) else definition.label


def _ticked(request: Request, spec: FormatSpec) -> marc.Record | None:
    """None when no name was given."""
    data, takes_all = request.POST, "all" in request.POST
    surname, forenames = (one_line(data.get(name, "")) for name in ("surname", "forenames"))
    if not (surname or forenames):
        return None
    years = one_line(data.get("proposed_years" if takes_all else "years", ""))
    heading = people.heading_field(people.layouts()[spec.name], surname, forenames, years)
    try:
        fields = [parse_field(line) for line in data.getlist("proposed" if takes_all else "field")]
    except ValueError:
        raise BadRequest from None
    blank = blank_like(spec, [heading.tag], request.user.cataloguing_language)
    given = [field for field in blank.fields if all(part.value for part in field.subfields)]
    return marc.Record(blank.leader, tuple(sorted([*given, heading, *fields], key=lambda field: field.tag)))


def _language(request: Request) -> str:
    return current_profile().template_values(request.user.cataloguing_language)["language"]
