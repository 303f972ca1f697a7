"""What changes the form but not the record: the cataloguer sees the result, and can undo it, before saving."""

from django.http import HttpResponse
from django.utils.translation import gettext as _
from msgspec.structs import replace

from catalog.accounts.access import Request
from catalog.editor import saved_templates
from catalog.editor.answers import answer
from catalog.editor.form.parallel import add_parallel, takes_parallel
from catalog.editor.form.pasting import mistyped_lines, with_pasted
from catalog.editor.form.rows import FieldRow, new_key, rows_after
from catalog.editor.forms import RecordForm
from catalog.editor.panel import Panel
from catalog.site.language import localised
from fieldspecs.files.detection import detect_format
from fieldspecs.files.text.paragraphs import LINE_BREAK
from fieldspecs.files.text.pasted import read_pasted
from fieldspecs.record import Record
from fieldspecs.validation.repairs import apply_repairs, repair_all


def check(request: Request, form: RecordForm) -> HttpResponse:
    panel = Panel(form, request.POST)
    panel.show_problems()
    return answer(request, form, is_checked=True, panel=panel)


def view(request: Request, form: RecordForm) -> HttpResponse:
    form.set_rows(form.rows, as_text=request.POST.get("what") == "text")
    return redrawn(request, form)


def repair(request: Request, form: RecordForm) -> HttpResponse:
    """Apply the repair of one problem, or `all` of them."""
    if request.POST.get("what") == "all":
        repaired, applied = repair_all(form.record, form.spec)
    else:
        form.show()
        named = [found.problem for found in form.findings.all if found.name == request.POST.get("what")]
        # Whoever chooses a likely repair has read it on its button.
        applied = [replace(problem, repair=repair) for problem in named if (repair := problem.repair or problem.likely)]
        repaired = apply_repairs(form.record, [problem.repair for problem in applied if problem.repair])
    become(form, repaired)
    form.show()
    return answer(request, form, has_rows=True, is_checked=True, applied=applied)


def propose(request: Request, form: RecordForm) -> HttpResponse:
    """Take one proposal, or all the `routine` ones."""
    wanted, record = request.POST.get("what"), form.record
    panel = Panel(form, request.POST)
    offered = [*panel.proposals, *(same.proposal for same in panel.same_headings if same.proposal)]
    taken = [one for one in offered if wanted == one.key or (wanted == "routine" and one.is_routine)]
    become(form, apply_repairs(record, [one.repair for one in taken]))
    # A template's empty row gives way to the field that was proposed for it.
    proposed = form.widget.highlighted
    filled = {row.tag for row in form.rows if row.key in proposed}
    form.set_rows([row for row in form.rows if row.key in proposed or not (row.is_untouched and row.tag in filled)])
    return redrawn(request, form)


def paste(request: Request, form: RecordForm) -> HttpResponse:
    text = request.POST.get("pasted", "")
    mistyped = mistyped_lines(text)
    # An empty line in its place keeps the line numbers.
    pasted = read_pasted("\n".join("" if line in mistyped else line for line in LINE_BREAK.split(text)), form.spec)
    if pasted.leader and detect_format(Record(pasted.leader, pasted.fields)) != form.spec.name:
        remark = _("Nothing was pasted: this record is in another format. Paste it on the “New record” page.")
        return answer(request, form, remarks=[remark])
    if not pasted.fields and not mistyped:
        return answer(request, form, remarks=[_("Nothing was pasted: no field was recognised in that text.")])
    before = {row.key for row in form.rows}
    form.set_rows([*with_pasted(form.rows, pasted, form.spec), *(FieldRow(new_key(), value=line) for line in mistyped)])
    form.widget.highlighted = {row.key for row in form.rows} - before
    form.remember_links()
    form.show()
    remarks = [localised(note.message) for note in pasted.notes]
    return answer(request, form, has_rows=True, is_checked=True, remarks=remarks)


def parallel(request: Request, form: RecordForm) -> HttpResponse:
    row = row_at(request, form)
    if row is None or not takes_parallel(form.spec.field(row.tag), form.spec):
        return answer(request, form, remarks=[_("This field cannot have a parallel 880.")])
    form.widget.highlighted = {add_parallel(form.rows, row, form.spec).key}
    form.set_rows(form.rows)
    return redrawn(request, form)


def template(request: Request, form: RecordForm) -> HttpResponse:
    name = "".join(filter(str.isprintable, request.POST.get("template_name", ""))).strip()[:100]
    if not name:
        return answer(request, form, remarks=[_("A template needs a name.")])
    saved_templates.save(
        form.rows, form.spec, user=request.user, name=name, is_shared="template_shared" in request.POST
    )
    return answer(
        request, form, remarks=[_("The template “%(name)s” is now on the “New record” page.") % {"name": name}]
    )


def row_at(request: Request, form: RecordForm) -> FieldRow | None:
    return next((row for row in form.rows if row.key == request.POST.get("at")), None)


def become(form: RecordForm, record: Record) -> None:
    rows, form.widget.highlighted = rows_after(form.rows, record)
    form.set_rows(rows)
    form.remember_links()


def redrawn(request: Request, form: RecordForm) -> HttpResponse:
    """Problems are shown again only if they were showing, since nothing complains of work that is under way."""
    is_checked = "checked" in request.POST
    if is_checked:
        form.show()
    return answer(request, form, has_rows=True, is_checked=is_checked)
