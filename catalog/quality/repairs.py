"""Correct what a figure counts, as a batch that is previewed before it is published and can be undone."""

from collections.abc import Iterable, Mapping
from itertools import chain
from urllib.parse import urlencode

from django.utils.translation import gettext as _

from catalog.accounts.models import Role, User
from catalog.batches.actions import start_job
from catalog.batches.edits.rewriting import Rewrite, stage_rewrites, start_edit
from catalog.batches.edits.rules import Action, Rule
from catalog.batches.models import Batch
from catalog.changes.errors import adds_an_error
from catalog.db import write_lock
from catalog.jobs.queue import registered_name
from catalog.links import reciprocals, resolving
from catalog.links.resolving import Resolved
from catalog.links.safety import as_spelled, doubt_about
from catalog.quality import figures
from catalog.quality.examining import tracings_to
from catalog.quality.models import Finding, Report
from catalog.records import kept_errors
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs import record as marc
from fieldspecs.links.reassigning import Move, reassigned
from fieldspecs.links.rewriting import reciprocal_field
from fieldspecs.problem import Problem
from fieldspecs.spec.names import CERTAIN_REPAIRS, LIKELY_REPAIRS
from fieldspecs.text import Refusal
from fieldspecs.validation.repairs import repair_all, repair_chosen

_MOST_TRIED = 500


@write_lock()
def start_repair(report: Report, figure: str, vocabulary: str = "", *, user: User) -> Batch:
    """Stage the batch. Each record is corrected as it is now, not as the report found it. Raises `Refusal`."""
    user.require_role(Role.ADMIN)
    repairable = Finding.objects.filter(report=report, figure=figure, is_repairable=True)
    repairable = repairable.filter(vocabulary=vocabulary) if vocabulary else repairable
    if not repairable.exists():
        raise Refusal(bilingual("No record of this list has a repair that is certain."))
    reason = _("Repair: %(figure)s") % {"figure": figures.name_of(figure)}
    if figure not in figures.CONTROL:
        return start_edit(
            urlencode({"vocabulary": vocabulary}) if vocabulary else "",
            Rule(action=Action.REPAIR.value, problem=figure),
            user=user,
            reason=reason,
        )
    ids = list(repairable.order_by("record_id").values_list("record_id", flat=True))
    options = {"ids": ids, "function": registered_name(rewriter), "arguments": {"figure": figure}}
    return _start(ChangeSet.Origin.LINKS, options, user=user, reason=reason)


@write_lock()
def start_error_repair(kind: str, *, user: User) -> Batch:
    """Stage the certain and likely repairs of the records to correct, for one kind of error or all."""
    user.require_role(Role.ADMIN)
    ids = list(kept_errors.to_correct(kind).values_list("pk", flat=True))
    options = {"ids": ids, "function": registered_name(error_rewriter), "arguments": {"kind": kind}}
    reason = _("Repair of the records to correct")
    if kind:
        reason = _("Repair: %(figure)s") % {"figure": figures.name_of(kind.partition(" ")[0])}
    return _start(ChangeSet.Origin.BATCH, options, user=user, reason=reason)


def can_repair_errors(kind: str, shown: Iterable[Record]) -> bool:
    """Whether that would change a record. So that a page stays quick, only the first ones and those shown are tried."""
    codes = {*CERTAIN_REPAIRS, *LIKELY_REPAIRS}
    kinds = [each for each in kept_errors.count_by_kind() if kind in ("", each) and each.partition(" ")[0] in codes]
    most = _MOST_TRIED // max(len(kinds), 1) + 1
    firsts = (record for each in kinds for record in kept_errors.to_correct(each).select_related("current")[:most])
    rewrite = error_rewriter(kind)

    def is_repaired(current: Revision) -> bool:
        result = rewrite(current)
        return result != current.marc and not adds_an_error(current.marc, result, current.spec)

    return bool(kinds) and any(is_repaired(record.current) for record in chain(shown, firsts))


def error_rewriter(kind: str) -> Rewrite:
    def is_listed(problem: Problem) -> bool:
        return problem.is_error and kind in ("", kept_errors.kind_of(problem))

    return lambda current: repair_chosen(current.marc, current.spec, certain=is_listed, likely=is_listed)[0]


def _start(origin: str, options: Mapping[str, object], *, user: User, reason: str) -> Batch:
    change_set = ChangeSet.objects.create(origin=origin, author=user, reason=reason)
    batch = Batch.objects.create(change_set=change_set, name=reason, options=options)
    return start_job(batch, Batch.Phase.STAGING, stage_rewrites, user=user)


def rewriter(figure: str) -> Rewrite:
    def rewrite(current: Revision) -> marc.Record:
        record = RecordVersion.as_in(current)
        return _with_reciprocals(record) if figure == figures.ONE_WAY else _with_headings(record, figure)

    return rewrite


def _with_reciprocals(record: RecordVersion) -> marc.Record:
    result = record.marc
    for link in reciprocals.one_way(tracings_to([record])):
        added = reciprocal_field(link.pointer, link.source.marc, link.source.spec)
        if added and added not in result.fields:
            result = result.with_field(added)
    return result if result == record.marc else repair_all(result, record.spec, ["tracingEvaluation"])[0]


def _with_headings(record: RecordVersion, figure: str) -> marc.Record:
    """A sound link to the same record takes part, so that the corrected one does not double it."""
    own = [link for link in resolving.outgoing(record) if doubt_about(link) is None]
    wrong = [link for link in own if _figure_of(link) == figure]
    ends = {link.near.id: link.near for link in wrong if link.near}
    moves = [
        Move(link.pointer, as_spelled(link, link.near), [link.near.marc])
        for link in own
        if link.near and link.near.id in ends and (link.is_current or link in wrong)
    ]
    return reassigned(record.marc, record.spec, moves, next(iter(ends.values())).spec) if ends else record.marc


def _figure_of(link: Resolved) -> str | None:
    """For a link that names a record, but not by its heading."""
    if link.status == "variant" and link.pointer.role == "access_point":
        return figures.VARIANT_FORMS
    return figures.OUTDATED if link.status in ("variant", "outdated") else None
