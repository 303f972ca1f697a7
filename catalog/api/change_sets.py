"""Read a change set, and decide on it."""

from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from ninja import Query
from ninja.errors import HttpError

from catalog.accounts.access import Request
from catalog.accounts.models import Role
from catalog.api import schemas
from catalog.api.answers import PAGE_SIZE, answer, next_page, provenance, receipt, substance, window
from catalog.api.routing import HAS_ERRORS, NO_SUCH_ID, SUBMITTED, Answers, route
from catalog.batches.undo import undo
from catalog.changes.actions import Overtaken
from catalog.changes.reach import ANY_LINKS, ANYTHING
from catalog.changes.submitting.submissions import decision_of
from catalog.records.models import ChangeSet, Remark, Revision
from catalog.review.actions import approve, may_decide, return_to_author
from catalog.review.standing import plan_of, planned_revisions, standings

_NOTHING_SAID = schemas.Approval()
_DECIDING: Answers = {
    **NO_SUCH_ID,
    403: (schemas.Refusal, gettext_noop("You are not a reviewer, or this is your own work.")),
    409: (schemas.Refusal, gettext_noop("The change set, or one of its records, has changed since. Nothing changed.")),
}


@route(
    "GET",
    "change-sets/{int:id}",
    Role.CATALOGUER,
    gettext_noop("Read a change set: where it stands, what it proposes and what was said about it."),
    {200: (schemas.ChangeSet, gettext_noop("The change set, with a page of its changes.")), **NO_SUCH_ID},
)
def read_change_set(request: Request, id: int, asked: Query[schemas.Paging]) -> HttpResponse:
    change_set = _change_set(request, id)
    contents = change_set.contents()
    if not change_set.is_open and change_set.status != ChangeSet.Status.WITHDRAWN:
        # An import also keeps what it rejected, which may not be a record at all.
        contents = contents.published()
    whole = standings(change_set) if change_set.is_open else []
    listed = planned_revisions(plan_of(whole)) if whole else contents.select_related("base")
    revisions = list(listed[window(asked.page)])
    remarks = change_set.remarks.exclude(text="").exclude(kind=Remark.Kind.SUBMITTED)
    comments = [
        {"author": each.author.username, "created_at": each.created_at, "field": each.field or None, "text": each.text}
        for each in remarks.select_related("author").order_by("pk")
    ]
    return answer(
        {
            "id": change_set.pk,
            "status": change_set.status,
            "version": change_set.version,
            **provenance(change_set),
            "comments": comments,
            "changes": [_change(revision) for revision in revisions[:PAGE_SIZE]],
            "next": next_page(request, asked.page, len(revisions)),
        }
    )


@route(
    "POST",
    "change-sets/{int:id}/approve",
    Role.REVIEWER,
    gettext_noop("Validate a submission again and publish all of it."),
    {
        200: (schemas.Receipt, gettext_noop("The change is published.")),
        **_DECIDING,
        **HAS_ERRORS,
        409: (
            schemas.Conflict,
            gettext_noop("The change set or a record has changed, or nobody has acknowledged a heading conflict."),
        ),
    },
)
def approve_change_set(request: Request, id: int, body: schemas.Approval = _NOTHING_SAID) -> HttpResponse:
    change_set = _to_decide(request, id)
    decision = decision_of(change_set)
    seen = ANYTHING if body.acknowledge else ANY_LINKS.union(decision.acknowledged if decision else ())
    return receipt(approve(change_set, user=request.user, version=body.version, comment=body.comment or "", seen=seen))


@route(
    "POST",
    "change-sets/{int:id}/return",
    Role.REVIEWER,
    gettext_noop("Return a submission to its author."),
    {200: (schemas.Receipt, gettext_noop("The submission has left the queue.")), **_DECIDING},
)
def return_change_set(request: Request, id: int, body: schemas.Decision = _NOTHING_SAID) -> HttpResponse:
    change_set = _to_decide(request, id)
    return receipt(return_to_author(change_set, user=request.user, version=body.version, comment=body.comment or ""))


@route(
    "POST",
    "change-sets/{int:id}/undo",
    Role.REVIEWER,
    gettext_noop("Reverse a published change set with a new one. The comment is its reason."),
    {
        **_DECIDING,
        **SUBMITTED,
        **HAS_ERRORS,
        200: (schemas.Receipt, gettext_noop("The new change set. A large one is published in the background.")),
        403: (schemas.Refusal, gettext_noop("You are not a reviewer or, for a batch, not an administrator.")),
    },
)
def undo_change_set(request: Request, id: int, body: schemas.Decision = _NOTHING_SAID) -> HttpResponse:
    change_set = _change_set(request, id)
    if body.version not in (None, change_set.version):
        raise Overtaken
    return receipt(undo(change_set, user=request.user, reason=body.comment or ""))


def _change_set(request: Request, id: int) -> ChangeSet:
    """A batch that is only staged is for administrators."""
    change_set = ChangeSet.objects.select_related("author", "reviewer").filter(pk=id).first()
    if change_set is None or (change_set.status == ChangeSet.Status.STAGED and not request.user.is_admin):
        raise HttpError(404, _("There is no change set %(id)s.") % {"id": id})
    return change_set


def _to_decide(request: Request, id: int) -> ChangeSet:
    change_set = _change_set(request, id)
    if not may_decide(change_set, request.user):
        raise HttpError(403, _("This is your own work, so another reviewer must decide on it."))
    return change_set


def _change(revision: Revision) -> dict[str, Any]:
    base = revision.base.version if revision.base else None
    return {"record": revision.record_id, "base_revision": base, "format": revision.format, **substance(revision)}
