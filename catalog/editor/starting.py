"""The ways to start a new record: a template, another record, pasted text or a file."""

import io
from itertools import islice

import msgspec
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.editor import saved_templates
from catalog.editor.copies import keep_copy
from catalog.editor.form.blanks import blank_record
from catalog.editor.form.pasting import mistyped_lines
from catalog.editor.subject import Subject, spec_or_404
from catalog.editor.views import editor, find_draft
from catalog.records.models import Record, decode
from catalog.site.language import bilingual, localised
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.editing.copying import derived
from fieldspecs.files.detection import UNSUPPORTED
from fieldspecs.files.reading import ReadOptions, read_records
from fieldspecs.spec.formats import FORMATS, FormatSpec
from fieldspecs.text import Refusal, Text


@requires(Role.CATALOGUER)
def choose(request: Request) -> HttpResponse:
    refusal = ""
    if request.method == "POST":
        try:
            return _open_given(request)
        except Refusal as error:
            refusal = localised(error.message)
        except ValueError as error:
            refusal = str(error)
    profile = current_profile()
    names = sorted(FORMATS, key=lambda name: name != profile.default_format)
    context = {
        "formats": [profile.spec(name) for name in names],
        "saved": saved_templates.visible_to(request.user),
        "refusal": refusal,
    }
    return render(request, "editor/choose.html", context, status=422 if refusal else 200)


@requires(Role.CATALOGUER)
def create(request: Request, format_name: str, template: str) -> HttpResponse:
    spec = spec_or_404(format_name)
    if template not in spec.templates:
        raise Http404
    start = blank_record(spec, template, request.user.cataloguing_language)
    return editor(request, Subject(spec, start, title=spec.templates[template].label, is_template=True))


@requires(Role.CATALOGUER)
def from_saved(request: Request, pk: int) -> HttpResponse:
    template = get_object_or_404(saved_templates.visible_to(request.user), pk=pk)
    spec = spec_or_404(template.format)
    title = Text(template.name, template.name)
    return editor(request, Subject(spec, _ours(decode(template.content), spec), title=title, is_template=True))


@requires(Role.CATALOGUER)
@require_POST
def delete_saved(request: Request, pk: int) -> HttpResponse:
    saved_templates.delete(get_object_or_404(saved_templates.visible_to(request.user), pk=pk), user=request.user)
    return redirect("editor:choose")


@requires(Role.CATALOGUER)
def derive(request: Request, pk: int) -> HttpResponse:
    model = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    title = bilingual("Derived from %(heading)s", heading=model)
    return editor(request, Subject(model.spec, _ours(model.current.marc, model.spec), title=title))


@requires(Role.CATALOGUER)
def establish(request: Request, format_name: str) -> HttpResponse:
    """A record that the address gives: one for a heading in use, or an unfinished term. A draft needs none."""
    spec, has_work = spec_or_404(format_name), request.method == "POST" or "draft" in request.GET
    try:
        start = marc.Record("") if has_work else decode(request.GET.get("record", ""))
    except msgspec.DecodeError:
        return redirect("editor:choose")
    return editor(request, Subject(spec, start, title=bilingual("New record"), is_template=True))


@requires(Role.CATALOGUER)
def copy(request: Request, format_name: str) -> HttpResponse:
    """A record from elsewhere, which exists only as a draft."""
    subject = Subject(spec_or_404(format_name), marc.Record(""), title=bilingual("Copy"))
    if request.method != "POST" and not find_draft(request, subject):
        return redirect("editor:choose")
    return editor(request, subject)


def open_copy(request: Request, record: marc.Record, format_name: str) -> HttpResponse:
    """Lead to the editor on a copy of another system's record, whose own number is kept as a source number."""
    return redirect(keep_copy(record, spec_or_404(format_name), user=request.user))


def _ours(record: marc.Record, spec: FormatSpec) -> marc.Record:
    profile = current_profile()
    return derived(record, spec, agency=profile.agency, country=profile.country)


def _open_given(request: Request) -> HttpResponse:
    """Raises Refusal, or ValueError with a translated message."""
    upload, text = request.FILES.get("file"), request.POST.get("pasted", "")
    if upload is None and not text.strip():
        raise ValueError(_("Paste a record, or choose a file."))
    if upload is None and (mistyped := mistyped_lines(text)):
        raise ValueError(_("Correct the tag of this line, which needs three digits: %(line)s") % {"line": mistyped[0]})
    options = ReadOptions(template_values=current_profile().template_values(request.user.cataloguing_language))
    readings = list(islice(read_records(upload or io.BytesIO(text.encode()), options), 2))
    if not readings:
        raise ValueError(_("No record was found."))
    first, *others = readings
    notes = [localised(problem.message) for problem in first.problems]
    if first.record is None:
        raise ValueError(" ".join(notes))
    if first.format not in FORMATS:
        raise ValueError(
            _("Vedette does not edit this format: %(format)s.") % {"format": localised(UNSUPPORTED[first.format])}
        )
    if others:
        notes.append(_("There were several records. Only the first was opened."))
    for note in notes:
        messages.warning(request, note)
    return open_copy(request, first.record, first.format)
