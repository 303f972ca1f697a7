"""Search, read, check and change records."""

from itertools import count
from typing import Any
from uuid import NAMESPACE_OID, UUID, uuid5

from django.http import HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop
from ninja import Query
from ninja.errors import HttpError

from catalog.accounts.access import Request
from catalog.accounts.models import Role, User
from catalog.api import schemas
from catalog.api.answers import (
    PAGE_SIZE,
    Unusable,
    answer,
    next_page,
    problems_answer,
    provenance,
    receipt,
    substance,
    window,
)
from catalog.api.routing import HAS_ERRORS, NO_SUCH_ID, SUBMITTED, Answers, route
from catalog.changes.actions import save_changes, saved_with
from catalog.changes.change import Change, deletion
from catalog.changes.checks import check
from catalog.changes.reach import ANY_LINKS, ANYTHING
from catalog.links.successors import survivor
from catalog.links.uses import links_to
from catalog.merges.merging import Merge, merge_records
from catalog.records.kept_errors import to_correct
from catalog.records.models import ChangeSet, Record, Revision, encode
from catalog.search import finding
from fieldspecs import record as marc
from fieldspecs.files.detection import UNSUPPORTED, detect_format
from fieldspecs.files.marcjson import from_marc_json, to_marc_json
from fieldspecs.files.source import Unreadable
from fieldspecs.headings.conventions import is_authority
from fieldspecs.problem import Problem
from fieldspecs.validation.report import say

_EXISTING: Answers = NO_SUCH_ID | {410: (schemas.Refusal, gettext_noop("The record is deleted."))}
_CHANGING: Answers = {
    **_EXISTING,
    **SUBMITTED,
    **HAS_ERRORS,
    409: (schemas.Refusal, gettext_noop("The record has changed since base_revision. Nothing changed.")),
}


@route(
    "GET",
    "records",
    Role.CATALOGUER,
    gettext_noop("Search published records, as the search page does."),
    {200: (schemas.Hits, gettext_noop("The best matches come first."))},
)
def search_records(request: Request, asked: Query[schemas.Search]) -> HttpResponse:
    query = finding.Query(asked.q.strip(), asked.where == "all", asked.format or "")
    ids = _found(query, window(asked.page))
    headings = dict(Record.objects.filter(pk__in=ids).values_list("pk", "heading"))
    results = [{"id": pk, "heading": headings[pk]} for pk in ids[:PAGE_SIZE]]
    return answer({"results": results, "next": next_page(request, asked.page, len(ids))})


def _found(query: finding.Query, span: slice) -> list[int]:
    """The records that are too many to rank follow the others, so that a program which reads every page misses none."""
    if not query.text:
        return finding.Listing(query)[span]
    best = finding.ranked(query, most=finding.MOST_RANKED)
    if not finding.MOST_RANKED < len(best) < span.stop:
        return best[span]
    others = finding.matching(query).exclude(pk__in=best).order_by("pk").values_list("pk", flat=True)
    return [*best[span], *others[max(span.start - len(best), 0) : span.stop - len(best)]]


@route(
    "POST",
    "records",
    Role.CATALOGUER,
    gettext_noop("Create a record."),
    {
        201: (schemas.Record, gettext_noop("The record, as published.")),
        409: (schemas.Conflict, gettext_noop("A heading conflicts with another. Nothing changed.")),
        **SUBMITTED,
        **HAS_ERRORS,
    },
)
def create_record(request: Request, body: schemas.NewRecord) -> HttpResponse:
    change = _creation(body.marc, body.format)
    # An authority record that is sent twice conflicts with its own heading. Titles never conflict.
    is_guarded = not is_authority(change.format) and not body.acknowledge
    token = _repeat_token(change, request.user) if is_guarded else None
    change_set = _save(request, change, body.reason, acknowledge=body.acknowledge, token=token)
    if not change_set.is_published:
        return receipt(change_set)
    created = change_set.contents()[0]
    return answer(_shown(created), 201, Location=reverse("api:read_record", args=[created.record_id]))


@route(
    "GET",
    "records/{int:id}",
    Role.CATALOGUER,
    gettext_noop("Read a record."),
    {
        200: (schemas.Record, gettext_noop("The record, as published.")),
        301: (schemas.Moved, gettext_noop("The record was merged. Location is the survivor’s address.")),
        **_EXISTING,
    },
)
def read_record(request: Request, id: int) -> HttpResponse:
    record = _record(id)
    if heir := survivor(record):
        # A merge can be undone, so the redirection is not to be remembered.
        headers = {"Location": reverse("api:read_record", args=[heir.pk]), "Cache-Control": "no-store"}
        return answer({"merged_into": heir.pk}, 301, **headers)
    return answer(_shown(_live(record)))


@route(
    "PUT",
    "records/{int:id}",
    Role.CATALOGUER,
    gettext_noop("Replace a record. A new heading reaches the records that link here."),
    {
        200: (schemas.Record, gettext_noop("The record, as published.")),
        **_CHANGING,
        409: (
            schemas.Conflict,
            gettext_noop("The record has changed since base_revision, or a heading conflicts with another."),
        ),
    },
)
def replace_record(request: Request, id: int, body: schemas.Edit) -> HttpResponse:
    base = _base(id, body.base_revision)
    edited = _parsed(body.marc)
    if edited == base.marc:
        return answer(_shown(base))
    change_set = _save(request, Change(base.format, edited, base), body.reason, acknowledge=body.acknowledge)
    return answer(_shown(change_set.contents()[0])) if change_set.is_published else receipt(change_set)


@route(
    "DELETE",
    "records/{int:id}",
    Role.CATALOGUER,
    gettext_noop("Delete a record. Its history is kept."),
    {200: (schemas.Receipt, gettext_noop("The change is published.")), **_CHANGING},
)
def delete_record(request: Request, id: int, asked: Query[schemas.Deletion]) -> HttpResponse:
    return receipt(_save(request, deletion(_base(id, asked.base_revision)), asked.reason))


@route(
    "POST",
    "records/{int:id}/merge",
    Role.CATALOGUER,
    gettext_noop("Merge a record into another, which gains its heading as a variant, its fields and its links."),
    {
        200: (schemas.Receipt, gettext_noop("The change is published.")),
        **_CHANGING,
        409: (schemas.Refusal, gettext_noop("These two records cannot be merged, or one has just changed.")),
    },
)
def merge_record(request: Request, id: int, body: schemas.Merging) -> HttpResponse:
    pair = _record(id), _record(body.into)
    for record in pair:
        _live(record)
    return receipt(merge_records(Merge(*pair), user=request.user, reason=body.reason))


@route(
    "GET",
    "records/{int:id}/revisions",
    Role.CATALOGUER,
    gettext_noop("List the published revisions of a record, even a deleted one."),
    {200: (schemas.Revisions, gettext_noop("The oldest comes first.")), **NO_SUCH_ID},
)
def list_revisions(request: Request, id: int) -> HttpResponse:
    revisions = Revision.objects.published().filter(record=_record(id)).order_by("version")
    results = [
        {
            "revision": revision.version,
            "change_set": revision.change_set_id,
            "published_at": revision.published_at,
            **provenance(revision.change_set),
            **substance(revision),
        }
        for revision in revisions.select_related("change_set__author", "change_set__reviewer")
    ]
    return answer({"results": results})


@route(
    "GET",
    "records/{int:id}/links",
    Role.CATALOGUER,
    gettext_noop("List the links that point to a record, even a deleted one."),
    {200: (schemas.Links, gettext_noop("By record, then by field.")), **NO_SUCH_ID},
)
def list_links(request: Request, id: int, asked: Query[schemas.Paging]) -> HttpResponse:
    links = links_to(_record(id).pk)
    rows = list(links.values_list("record", "record__heading", "tag", "citation__status")[window(asked.page)])
    results = [dict(zip(("record", "heading", "tag", "status"), row, strict=True)) for row in rows[:PAGE_SIZE]]
    return answer({"count": links.count(), "results": results, "next": next_page(request, asked.page, len(rows))})


@route(
    "POST",
    "validate",
    Role.CATALOGUER,
    gettext_noop("Check a record without saving it, heading conflicts included."),
    {200: (schemas.Problems, gettext_noop("An error would block a save. A warning would not.")), **NO_SUCH_ID},
)
def validate_record(request: Request, body: schemas.Candidate) -> HttpResponse:
    try:
        if body.id is None:
            change = _creation(body.marc, body.format)
        else:
            base = _record(body.id).current
            change = Change(base.format, _parsed(body.marc), base)
    except Unusable as unusable:
        return problems_answer(unusable.problems, 200)
    return problems_answer(check(change), 200)


def _repeat_token(change: Change, user: User) -> UUID:
    """The same for each repeat of a creation, for as long as what it saved stands as it was sent."""
    tokens = (uuid5(NAMESPACE_OID, f"{user.pk} {rank} {change.format} {encode(change.marc)}") for rank in count())
    return next(token for token in tokens if not (saved := saved_with(token, user)) or _stands(saved))


def _stands(change_set: ChangeSet) -> bool:
    if change_set.is_published:
        return Record.objects.filter(current=change_set.contents()[0]).exists()
    return change_set.status == ChangeSet.Status.SUBMITTED and change_set.version == 1


def _save(
    request: Request, change: Change, reason: str, *, acknowledge: bool = False, token: UUID | None = None
) -> ChangeSet:
    seen = ANYTHING if acknowledge else ANY_LINKS
    return save_changes([change], user=request.user, reason=reason, origin=ChangeSet.Origin.API, seen=seen, token=token)


def _parsed(given: object) -> marc.Record:
    try:
        return from_marc_json(given)
    except Unreadable as error:
        raise Unusable([Problem("unreadableRecord", "error", reason) for reason in error.reasons]) from None


def _creation(given: object, format: str | None) -> Change:
    record = _parsed(given)
    format = format or detect_format(record)
    if format in UNSUPPORTED:
        raise Unusable([Problem("unsupportedFormat", "error", say("unsupportedFormat", format=UNSUPPORTED[format]))])
    return Change(format, record)


def _record(id: int) -> Record:
    record = Record.objects.select_related("current").filter(pk=id).first()
    if record is None:
        raise HttpError(404, _("There is no record %(id)s.") % {"id": id})
    return record


def _live(record: Record) -> Revision:
    if not record.is_live:
        raise HttpError(410, _("Record %(id)s is deleted.") % {"id": record.pk})
    return record.current


def _base(id: int, read: int) -> Revision:
    record = _record(id)
    if record.version != read:
        detail = _("Record %(id)s is at revision %(current)s, not %(read)s. Read it again and redo your change.")
        raise HttpError(409, detail % {"id": id, "current": record.version, "read": read})
    return _live(record)


def _shown(revision: Revision) -> dict[str, Any]:
    return {
        "id": revision.record_id,
        "format": revision.format,
        "revision": revision.version,
        "heading": revision.heading,
        "to_correct": to_correct().filter(pk=revision.record_id or 0).exists(),
        "marc": to_marc_json(revision.marc),
    }
