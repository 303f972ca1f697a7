from collections.abc import Iterator
from itertools import groupby
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.editor.subject import spec_or_404
from catalog.site.language import interface_language, label_languages
from catalog.site.profile import current_profile
from fieldspecs.notation import parse_field
from fieldspecs.record import LEADER, tag_matches
from fieldspecs.spec.codelists import CODELISTS, codelist
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FORMATS, FormatSpec, is_local_tag
from fieldspecs.spec.parts import history_of, parts_of
from fieldspecs.spec.search import Hit, find

CODELIST_NAMES = {
    "languages": _("Languages"),
    "marc-countries": _("MARC country codes"),
    "iso-countries": _("ISO 3166 country codes"),
    "geographic-areas": _("Geographic areas"),
    "marc-relators": _("MARC 21 relator codes"),
    "unimarc-relators": _("UNIMARC relator codes"),
    "demographic-groups": _("Demographic groups"),
    "subject-sources": _("Sources of subject headings"),
    "genre-sources": _("Sources of genre/form terms"),
    "term-sources": _("Sources of terms"),
    "name-sources": _("Sources of names and titles"),
    "identifier-sources": _("Sources of identifiers"),
    "description-conventions": _("Description conventions"),
    "classification-sources": _("Classification schemes"),
    "date-sources": _("Date schemes"),
    "language-sources": _("Sources of language codes"),
    "content-sources": _("Sources of content, media and carrier types"),
    "unimarc-subject-sources": _("UNIMARC subject systems"),
}


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def index(request: Request) -> HttpResponse:
    profile = current_profile()
    name = request.GET.get("format", "")
    spec = profile.spec(name if name in FORMATS else profile.default_format)
    query = request.GET.get("q", "").strip()
    hits = find(spec, query)
    blocks = [(block, list(group)) for block, group in groupby(hits, lambda hit: "" if query else _block(hit.field))]
    context = {
        **_common(spec),
        "formats": [profile.spec(name) for name in FORMATS],
        "query": query,
        "count": len(hits),
        "blocks": blocks,
        "elsewhere": [(other, count) for other in _others(spec) if query and (count := len(find(other, query)))],
    }
    return render(request, "guide/_results.html" if request.htmx else "guide/index.html", context)


@requires(Role.CATALOGUER)
def field(request: Request, format_name: str, tag: str) -> HttpResponse:
    spec = spec_or_404(format_name)
    definition = spec.field(tag)
    elsewhere = [(other, found) for other in _others(spec) if (found := other.field(tag))]
    context = {**_common(spec), "tag": tag, "elsewhere": elsewhere}
    if definition is None:
        return render(request, "guide/undefined.html", {**context, **_instead(spec, tag)})
    tags = list(spec.fields)
    place = tags.index(tag)
    parts = parts_of(definition)
    context |= {
        "field": definition,
        "indicators": [next((part for part in parts if part.anchor == name), None) for name in ("ind1", "ind2")],
        "subfields": [part for part in parts if part.section == "subfields"],
        "positions": [part for part in parts if part.section == "positions"],
        "examples": [parse_field(line) for line in definition.examples],
        "history": history_of(definition),
        "family": [other for other in spec.fields.values() if _same_family(definition, other)],
        "previous": tags[place - 1] if place else None,
        "next": next(iter(tags[place + 1 :]), None),
    }
    return render(request, "guide/field.html", context)


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def codes(request: Request, name: str) -> HttpResponse:
    if name not in CODELISTS:
        raise Http404
    listed, query = codelist(name), request.GET.get("q", "").strip()
    context = {
        "title": CODELIST_NAMES[name],
        "query": query,
        "is_open": listed.open,
        "rows": listed.search(query, interface_language(), len(listed.codes)),
    }
    return render(request, "guide/_codes.html" if request.htmx else "guide/codes.html", context)


def _common(spec: FormatSpec) -> dict[str, Any]:
    return {"spec": spec, "languages": label_languages("both"), "codelists": CODELIST_NAMES}


def _others(spec: FormatSpec) -> Iterator[FormatSpec]:
    return (current_profile().spec(name) for name in FORMATS if name != spec.name)


def _block(field: FieldSpec) -> str:
    return "0XX" if field.tag == LEADER else f"{field.tag[0]}XX"


def _same_family(field: FieldSpec, other: FieldSpec) -> bool:
    return bool(field.role and other.role) and field.tag[1:] == other.tag[1:] and field.kind == other.kind


def _instead(spec: FormatSpec, tag: str) -> dict[str, Any]:
    """For a pattern such as 1XX, the fields that it stands for; for an undefined tag, those a slip away from it."""
    members = [
        Hit(field) for other, field in spec.fields.items() if other != LEADER and tag_matches(tag.upper(), other)
    ]
    near = [
        Hit(field)
        for other, field in spec.fields.items()
        if len(tag) == 3 and (other[:2] == tag[:2] or sorted(other) == sorted(tag))
    ]
    return {"is_pattern": bool(members), "is_local": is_local_tag(tag), "hits": members or near}
