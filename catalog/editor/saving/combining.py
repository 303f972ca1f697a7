"""Someone else saved first: show what they changed, and combine it with the work in progress."""

from dataclasses import dataclass
from typing import cast

from django.http import HttpResponse

from catalog.accounts.access import Request
from catalog.editor.answers import answer
from catalog.editor.forms import RecordForm
from catalog.editor.operations import become
from catalog.records.models import Record
from fieldspecs.compare.merge import Choice, Merge, Part, merge


@dataclass
class Newer:
    record: Record
    merge: Merge | None
    """None when the record was deleted, or the base is unknown: the work then replaces it whole."""

    @property
    def theirs(self) -> list[Part]:
        return [part for part in self.merge.parts if part.changed_by == "theirs"] if self.merge else []


def newer_version(form: RecordForm) -> Newer | None:
    """What was published since the work began, if anything was."""
    if form.subject.record is None:
        return None
    record = Record.objects.select_related("current__change_set__author").get(pk=form.subject.record.pk)
    if record.current_id == form.base_id:
        return None
    base = form.base
    return Newer(
        record, merge(base.marc, form.record, record.current.marc, form.spec) if base and record.is_live else None
    )


def combine(request: Request, form: RecordForm) -> HttpResponse:
    """Only the version that was shown is combined, and only with a choice for each conflict."""
    newer = newer_version(form)
    if newer is not None:
        if request.POST.get("newer") != str(newer.record.current_id):
            return answer(request, form, status=409, newer=newer)
        if newer.merge:
            choices = {part.number: request.POST.get(f"choice-{part.number}") for part in newer.merge.conflicts}
            try:
                become(form, newer.merge.record(cast("dict[int, Choice]", choices)))
            except ValueError:
                return answer(request, form, status=409, newer=newer, lacks_choice=True)
        form.subject.record, form.base_id = newer.record, newer.record.current_id
    form.show()
    return answer(request, form, has_rows=True, is_checked=True, is_combined=True)
