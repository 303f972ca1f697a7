"""The job that looks at the whole file. It reads a few hundred records at a time, and writes in short steps."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from msgspec.structs import replace as with_parts

from catalog.accounts.models import Role, User
from catalog.db import write_lock
from catalog.db.rows import delete_rows, in_chunks, insert_rows
from catalog.jobs import queue
from catalog.links import resolving
from catalog.links.loops import loops_closed_by
from catalog.quality import figures
from catalog.quality.duplicates import pairs_among
from catalog.quality.examining import Fault, faults_of
from catalog.quality.models import Finding, Likeness, Report, Row, Rung
from catalog.records.index import lookups
from catalog.records.models import Record, State
from catalog.records.publishing import last_sequence
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import is_authority

CHUNK = 400
_ROWS_A_STEP = 5000
_FINDING_COLUMNS = "report_id record_id figure is_repairable other_id note vocabulary"

_Found = tuple[int, str, bool, bool, int | None, str]
"""Record id, figure, whether it is an error, whether it can be repaired, the other record, the note."""


@write_lock()
def start_audit(*, user: User) -> Report:
    """Returns the report that is already under way, if there is one."""
    user.require_role(Role.REVIEWER)
    latest = Report.objects.select_related("job").order_by("pk").last()
    if latest and latest.job and latest.job.is_active:
        return latest
    report = Report.objects.create(sequence=last_sequence())
    report.job = queue.enqueue(audit, user=user, report_id=report.pk)
    report.save(update_fields=["job"])
    return report


def audit(run: queue.Run, report_id: int) -> None:
    """The cursor is the phase and the last record id that it dealt with."""
    report = Report.objects.get(pk=report_id)
    phase, after = run.cursor or ("records", 0)
    if phase == "records":
        _read_records(run, report, after)
        _prune_rungs(run, report)
        phase, after = "loops", 0
    if phase == "loops":
        _find_loops(run, report, after)
        with _step(run, report, "end"):
            report.finished_at = timezone.now()
            report.save(update_fields=["finished_at"])
    earlier = Report.objects.filter(pk__lt=report.pk)
    for rows in (Likeness.objects.filter(report__lte=report.pk), Rung.objects.filter(report__lte=report.pk)):
        _delete(run, report, rows)
    _delete(run, report, Finding.objects.filter(report__lt=report.pk))
    with _step(run, report, "end"):
        earlier.delete()


def _step(run: queue.Run, report: Report, phase: str, after: int = 0) -> AbstractContextManager[None]:
    return run.step((phase, after), report.records, report.records)


def _read_records(run: queue.Run, report: Report, after: int) -> None:
    total = sum(lookups.categories().values())
    # The state is not asked of the database, which would then sort every live record by id for each chunk.
    rows = Record.objects.values_list("pk", "state")
    for chunk in in_chunks(rows, CHUNK, after):
        after, current = chunk[-1][0], published([pk for pk, state in chunk if state == State.LIVE])
        records = [current[pk] for pk in sorted(current) if current[pk].is_live]
        outgoing = resolving.resolve(records)
        pairs, likenesses = pairs_among(records, report.pk)
        found = _by_figure(faults_of(records, outgoing))
        found += [(pair.record_id, figures.DUPLICATES, False, False, pair.earlier_id, pair.reason) for pair in pairs]
        rungs = {
            (link.source.id, link.target.id)[:: 1 if link.pointer.relation == "broader" else -1]
            for link in outgoing
            if link.target and link.pointer.relation in ("broader", "narrower")
        }
        report.records += len(records)
        with run.step(("records", after), report.records, max(total, report.records)):
            for vocabulary in filter(None, map(_vocabulary, records)):
                report.vocabularies.setdefault(vocabulary, {"records": 0, "counts": {}})["records"] += 1
            _store(report, found, current)
            insert_rows(Likeness, "report_id digest record_id", [(report.pk, *row) for row in likenesses.items()])
            insert_rows(Rung, "report_id record_id broader_id", [(report.pk, *row) for row in rungs])


def _by_figure(faults: Iterable[Fault]) -> list[_Found]:
    """A record counts once in each figure."""
    flags: dict[tuple[int, str], tuple[bool, bool]] = {}
    for fault in faults:
        is_error, is_repairable = flags.get((fault.record_id, fault.figure), (False, False))
        flags[fault.record_id, fault.figure] = is_error or fault.is_error, is_repairable or fault.is_repairable
    return [(*key, *both, None, "") for key, both in flags.items()]


def _store(report: Report, found: list[_Found], records: Mapping[int, RecordVersion]) -> None:
    for pk, figure, is_error, is_repairable, _, _ in found:
        own = report.vocabularies.get(_vocabulary(records[pk]))
        for counts in (report.counts, own["counts"]) if own else (report.counts,):
            number, errors, repairable = counts.get(figure, (0, 0, 0))
            counts[figure] = number + 1, errors + is_error, repairable + is_repairable
    rows = [(report.pk, *row[:2], *row[3:], _vocabulary(records[row[0]])) for row in found]
    insert_rows(Finding, _FINDING_COLUMNS, rows)
    report.save(update_fields=["records", "counts", "vocabularies"])


def _vocabulary(record: RecordVersion) -> str:
    return record.access_points[0].vocabulary if is_authority(record.spec.name) else ""


def _prune_rungs(run: queue.Run, report: Report) -> None:
    """Take off the tops and the bottoms of the hierarchy until only loops, and the ways between them, are left."""
    rungs = Rung.objects.filter(report=report)
    goes_up, comes_from_below = (
        Exists(rungs.filter(record_id=OuterRef("broader_id"))),
        Exists(rungs.filter(broader_id=OuterRef("record_id"))),
    )
    phase, last_record = run.cursor or ("records", 0)
    ends = rungs.filter(~Q(goes_up) | ~Q(comes_from_below)).order_by("record_id").values_list("pk", "record_id")
    after = 0
    # Each sweep goes on from where it was, so as not to read the sound rungs again at every step.
    while (rows := list(ends.filter(record_id__gte=after)[:_ROWS_A_STEP])) or after:
        after = rows[-1][1] if len(rows) == _ROWS_A_STEP else 0
        with _step(run, report, phase, last_record):
            delete_rows(Rung, "id", (pk for pk, _ in rows))


def _find_loops(run: queue.Run, report: Report, after: int) -> None:
    suspects = Rung.objects.filter(report=report).order_by("record_id").values_list("record_id", flat=True).distinct()
    while ids := list(suspects.filter(record_id__gt=after)[:20]):
        after = ids[-1]
        records = published(ids)
        paths = {record.id: path for record in records.values() if (path := _loop_from(record))}
        with _step(run, report, "loops", after):
            _store(report, [(pk, figures.LOOPS, True, False, None, path) for pk, path in paths.items()], records)


def _loop_from(record: RecordVersion) -> str:
    """Empty when it is in none. Being named as narrower by another term counts as a broader link."""
    stated = resolving.outgoing(record) if record.is_live else []
    named = [
        replace(link, source=record, near=link.source, pointer=with_parts(link.pointer, relation="broader"))
        for link in resolving.all_incoming(record, ["narrower"])
    ]
    loops = loops_closed_by([*named, *stated], [record]) if record.is_live else []
    return " → ".join(term.heading for term in loops[0][1]) if loops else ""


def _delete(run: queue.Run, report: Report, rows: QuerySet[Row]) -> None:
    while ids := list(rows.values_list("pk", flat=True)[:_ROWS_A_STEP]):
        with _step(run, report, "end"):
            delete_rows(rows.model, "id", ids)
