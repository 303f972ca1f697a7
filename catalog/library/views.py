"""The settings pages. They all read and write the profile, and hold nothing of their own."""

from collections.abc import Callable
from typing import Any

from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.library.field_forms import FieldForm
from catalog.library.forms import GeneralForm, ScopeForm, SeveritiesForm, TagForm, TemplateForm
from catalog.library.impact import Impact, count_on
from catalog.library.models import ProfileVersion
from catalog.library.saving import Outcome, save_or_ask
from catalog.library.versions import version_in_force
from catalog.site.language import localised
from catalog.site.parameters import number_from, number_in
from catalog.site.profile import current_profile, profile_mistakes
from fieldspecs.spec.formats import FORMATS, FormatSpec, standard_format
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.amending import amended

Change = Callable[[str], str]


@requires(Role.ADMIN)
def general(request: Request) -> HttpResponse:
    form = GeneralForm(request.POST or None)
    outcome = _submitted(request, form, lambda text: amended(text, form.settings()), asks=False)
    return redirect("library:general") if outcome.is_saved else _page(request, "general", outcome, form=form)


@requires(Role.ADMIN)
def fields(request: Request, format_name: str) -> HttpResponse:
    spec = _spec(format_name)
    form = TagForm(request.GET or None, spec)
    if form.is_valid():
        return redirect("library:field", format_name, form.cleaned_data["tag"])
    scope = ScopeForm(request.POST or None, spec)
    outcome = _submitted(request, scope, lambda text: amended(text, scope.settings()), asks=False)
    if outcome.is_saved:
        return redirect("library:fields", format_name)
    standard = standard_format(format_name)
    rows = [
        {
            "field": field,
            "is_local": standard.field(tag) is None,
            "subfields": [field.subfields[code] for code in own.get("subfields", {})],
        }
        for tag, own in sorted(spec.overlay.fields.items())
        if (field := spec.field(tag))
    ]
    return _page(request, "fields", outcome, spec=spec, form=form, scope=scope, rows=rows)


@requires(Role.ADMIN)
def field(request: Request, format_name: str, tag: str) -> HttpResponse:
    spec = _spec(format_name)
    if not TagForm({"tag": tag}, spec).is_valid():
        raise Http404
    form = FieldForm(request.POST or None, spec, tag)
    outcome = _submitted(request, form, lambda text: amended(text, form.settings(text)))
    if outcome.is_saved:
        return redirect("library:field", format_name, tag)
    return _page(request, "field", outcome, spec=spec, form=form, tag=tag)


@requires(Role.ADMIN)
def remove_field(request: Request, format_name: str, tag: str) -> HttpResponse:
    if tag not in _spec(format_name).overlay.fields:
        raise Http404
    title = _("Remove the library’s settings for field %(tag)s") % {"tag": tag}
    return _removal(request, title, format_name, "fields", tag)


@requires(Role.ADMIN)
def severities(request: Request, format_name: str) -> HttpResponse:
    form = SeveritiesForm(request.POST or None, _spec(format_name))
    outcome = _submitted(request, form, lambda text: amended(text, form.settings()))
    if outcome.is_saved:
        return redirect("library:severities", format_name)
    return _page(request, "severities", outcome, spec=form.spec, form=form)


@requires(Role.ADMIN)
def templates(request: Request, format_name: str) -> HttpResponse:
    spec = _spec(format_name)
    return _page(request, "templates", Outcome(), spec=spec, built_in=standard_format(format_name).templates)


@requires(Role.ADMIN)
def template(request: Request, format_name: str, name: str, is_copy: bool = False) -> HttpResponse:
    spec = _spec(format_name)
    if name not in spec.templates:
        raise Http404
    form = TemplateForm(request.POST or None, spec, None if is_copy else name, spec.templates[name])
    outcome = _submitted(request, form, lambda text: amended(text, form.settings()), asks=False)
    if outcome.is_saved:
        return redirect("library:templates", format_name)
    return _page(request, "template", outcome, spec=spec, form=form, label=spec.templates[name].label)


@requires(Role.ADMIN)
def remove_template(request: Request, format_name: str, name: str) -> HttpResponse:
    if (found := _spec(format_name).overlay.templates.get(name)) is None:
        raise Http404
    title = _("Remove the library’s template “%(name)s”") % {"name": localised(found.label)}
    return _removal(request, title, format_name, "templates", name)


@requires(Role.ADMIN)
def versions(request: Request) -> HttpResponse:
    kept = ProfileVersion.objects.select_related("author").order_by("-pk")
    page = Paginator(kept, 30).get_page(request.GET.get("page"))
    return _page(request, "versions", Outcome(), page=page, in_force=version_in_force())


@requires(Role.ADMIN)
def version(request: Request, pk: int) -> HttpResponse:
    kept = get_object_or_404(ProfileVersion, pk=pk)
    title = _("Put back version %(number)s") % {"number": kept.pk}
    return _confirmation(request, title, lambda _text: kept.text, reverse("library:versions"))


@requires(Role.ADMIN)
@require_POST
def impact(request: Request) -> HttpResponse:
    """The next part of a count, for the profile and from the figures that the last part gave."""
    text = request.POST.get("proposed", "")
    try:
        profile = read_profile(text)
    except ProfileError as error:
        raise BadRequest from error
    after, read, errors, warnings = (number_in(request.POST, name) for name in ("after", "read", "errors", "warnings"))
    so_far = Impact(after, read, errors, warnings, list(map(number_from, request.POST.get("examples", "").split())))
    return render(request, "library/_impact.html", {"impact": count_on(so_far, profile), "proposed": text})


def _spec(format_name: str) -> FormatSpec:
    if format_name not in FORMATS:
        raise Http404
    return current_profile().spec(format_name)


def _submitted(request: Request, form: Any, change: Change, *, asks: bool = True) -> Outcome:
    if not form.is_bound:
        return Outcome()
    if profile_mistakes():
        # The form showed the last good version, which is not the text that it would change.
        return Outcome(status=409)
    return save_or_ask(request, change, asks=asks) if form.is_valid() else Outcome(status=422)


def _removal(request: Request, title: str, format_name: str, section: str, key: str) -> HttpResponse:
    path, back = ("formats", format_name, section, key), reverse(f"library:{section}", args=[format_name])
    if profile_mistakes():
        return redirect(back)
    return _confirmation(request, title, lambda text: amended(text, [(path, None)]), back)


def _confirmation(request: Request, title: str, change: Change, back: str) -> HttpResponse:
    outcome = save_or_ask(request, change)
    return redirect(back) if outcome.is_saved else _page(request, "confirm", outcome, title=title, back=back)


def _page(request: Request, name: str, outcome: Outcome, **context: Any) -> HttpResponse:
    profile = current_profile()
    context.setdefault("spec", profile.spec(profile.default_format))
    context |= {"formats": [profile.spec(each) for each in FORMATS], "outcome": outcome}
    return render(request, f"library/{name}.html", {**context, "is_broken": profile_mistakes()}, status=outcome.status)
