"""A save may go through while its answer is lost. The page then knows nothing of it, and sends its form again.

The saves of one page have numbered tokens. So the last one can be found, and later work applied on top of it.
"""

from dataclasses import replace
from itertools import count
from uuid import uuid5

from django.urls import reverse

from catalog.accounts.models import User
from catalog.changes.actions import saved_with
from catalog.editor.form.rows import rows_after
from catalog.editor.forms import RecordForm
from catalog.records.models import ChangeSet, Record, Remark, Revision
from fieldspecs import record as marc
from fieldspecs.stamps import with_number_of, without_stamps


def caught_up(form: RecordForm, user: User) -> RecordForm:
    """`form`, or the same work as an edit of what its page has already saved. Either way, with its `save_token`."""
    revising = form.subject.revising
    page = f"{form.opened} {form.base_id} {revising.pk if revising else None}"
    last, last_token = None, None
    for number in count():
        token = uuid5(form.token, f"{page} {number}")
        if (change_set := saved_with(token, user)) is None:
            break
        last, last_token = change_set, token
    if last is not None:
        rewritten = last.remarks.filter(kind__in=[Remark.Kind.REVISED, Remark.Kind.CORRECTED]).order_by("pk").last()
        if rewritten is None or rewritten.token == last_token:
            form = on_top_of(form, last)
        else:
            # Someone has rewritten the submission since. Work on its first version is refused, and kept.
            form = _moved(form, revising or last.revisions.earliest("pk"))
    form.save_token = token
    return form


def on_top_of(form: RecordForm, change_set: ChangeSet) -> RecordForm:
    """The work as an edit of what `change_set` saved. It is `already_saved` when it says the same."""
    saved = change_set.contents()[0]
    moved = _moved(form, saved)
    if is_same(form.record, saved):
        moved.already_saved = change_set
        moved.set_rows(rows_after(moved.rows, saved.marc)[0])
    elif (numbered := with_number_of(moved.record, saved.marc, form.spec)) != moved.record:
        moved.set_rows(rows_after(moved.rows, numbered)[0])
    return moved


def is_same(record: marc.Record, saved: Revision) -> bool:
    sent = with_number_of(record, saved.marc, saved.spec)
    return without_stamps(sent, saved.spec) == without_stamps(saved.marc, saved.spec)


def _moved(form: RecordForm, saved: Revision) -> RecordForm:
    record = Record.objects.select_related("current").filter(pk=saved.record_id or 0).first()
    subject = replace(form.subject, marc=saved.marc, record=record, is_template=False, revising=None)
    if saved.outcome == Revision.Outcome.PUBLISHED:
        base_id: int | None = saved.pk
        address = reverse("editor:edit", args=[saved.record_id])
    else:
        subject.revising, base_id, address = saved, saved.base_id, reverse("editor:revise", args=[saved.pk])
    moved = RecordForm(subject, replace(form.work, base_id=base_id), form.widget.languages, form.token)
    moved.moved_to = address
    return moved
