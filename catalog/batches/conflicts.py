"""Add heading conflicts to a preview. They never keep a record out, so a batch with no preview goes without."""

from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from operator import itemgetter

from django.db.models import QuerySet
from msgspec.structs import replace

from catalog.batches import staging
from catalog.batches.models import Batch, Item
from catalog.changes.checks import conflict_problems
from catalog.changes.conflicts import Clash, conflicts_among
from catalog.db.rows import among, update_rows
from catalog.db.scratch import Scratch
from catalog.jobs.queue import Run
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from catalog.records.models import Revision, State, decode
from catalog.site.profile import current_profile
from fieldspecs.problem import Problem

_Subject = tuple[int | None, list[AccessPoint]]
_CODE = "headingConflict"
_COLUMNS = ", ".join(AccessPoint._fields)
# Of the forms that are alike, the first and the last are enough: if any is outside a chunk, one of those two is.
# Beside `min` or `max`, SQLite gives the other columns of that very row.
_ALIKE = "FROM forms WHERE key IN spread GROUP BY key, role, kind, vocabulary, format"
_SHARED = f"""
    CREATE TABLE spread AS SELECT key FROM forms WHERE key != '' GROUP BY key HAVING min(chunk) < max(chunk);
    CREATE TABLE shared AS
        SELECT min(revision), {_COLUMNS} {_ALIKE} UNION SELECT max(revision), {_COLUMNS} {_ALIKE};
    CREATE INDEX shared_key ON shared (key);
"""


def report_conflicts(run: Run, batch: Batch) -> None:
    """The second half of staging. A resumed job looks at every record again, and counts none twice."""
    staged = Revision.objects.filter(change_set_id=batch.pk, state=State.LIVE)
    total, done, profile = staged.count(), 0, current_profile()
    with closing(_Forms()) as forms:
        # Every form is gathered first, because a record's twin may be anywhere in the file.
        for count in forms.gather(staged):
            done += count
            with run.step(run.cursor, total + done // 2, 2 * total, is_staging=True):
                pass
        for chunk in forms.chunks():
            subjects = list(chunk.values())
            clashes = _standing(batch, conflicts_among(subjects + forms.like(chunk))[: len(chunk)])
            clashing = {pk: own for pk, own in zip(chunk, clashes, strict=True) if own}
            rows = Revision.objects.filter(pk__in=clashing).values_list("pk", "format", "content")
            found = {pk: conflict_problems(decode(text), profile.spec(name), clashing[pk]) for pk, name, text in rows}
            done += len(chunk)
            with run.step(run.cursor, total + done // 2, 2 * total, is_staging=True):
                _note(batch, found)


class _Forms:
    """The headings and variants of the staged records, in a scratch file so that memory does not grow with them."""

    def __init__(self) -> None:
        self._scratch = Scratch(f"forms (chunk, revision, record, {_COLUMNS})")
        self.close = self._scratch.close

    def gather(self, staged: QuerySet[Revision]) -> Iterator[int]:
        """Yields the number of records in each chunk that it has read."""
        profile = current_profile()
        for chunk in staging.contents_of(staged):
            last = chunk[-1][0]
            self._scratch.executemany(
                f"INSERT INTO forms VALUES (?, ?, ?{', ?' * len(AccessPoint._fields)})",
                (
                    (last, pk, record_id, *form)
                    for pk, record_id, name, content in chunk
                    for form in access_points_of(decode(content), profile.spec(name))
                ),
            )
            yield len(chunk)
        self._scratch.executescript(_SHARED)

    def chunks(self) -> Iterator[dict[int, _Subject]]:
        """Each has its records by the id of their revision."""
        rows = self._scratch.execute("SELECT * FROM forms ORDER BY rowid")
        for _, own in groupby(rows, itemgetter(0)):
            chunk: dict[int, _Subject] = {}
            for _, pk, record_id, *form in own:
                chunk.setdefault(pk, (record_id, []))[1].append(AccessPoint(*form))
            yield chunk

    def like(self, chunk: dict[int, _Subject]) -> list[_Subject]:
        """Forms of the other chunks that have one of this chunk's keys."""
        found = self._scratch.with_keys("shared", {form.key for _, forms in chunk.values() for form in forms})
        return [(None, [AccessPoint(*form)]) for pk, *form in found if pk not in chunk]


def _standing(batch: Batch, clashes: list[list[Clash]]) -> list[list[Clash]]:
    """Without those against a published heading that another chunk of this batch replaces."""
    others = {clash.other.record_id for found in clashes for clash in found if clash.other.rank is None}
    # Not filtered by change set in the query, where that could lead it through every revision of the batch.
    revisions = Revision.objects.values_list("record", "change_set")
    replaced = {pk for pk, owner in among(revisions, "record", others) if owner == batch.pk}
    return [[c for c in found if c.other.rank is not None or c.other.record_id not in replaced] for found in clashes]


def _note(batch: Batch, found: dict[int, list[Problem]]) -> None:
    items = [item for item in Item.objects.filter(revision_id__in=found) if _CODE not in item.kinds]
    for item in items:
        problems = [replace(problem, severity="warning", repair=None) for problem in found[item.revision_id or 0]]
        item.kinds += batch.report.count(item.format, problems)
        item.problem_list = staging.problems_json([*item.problems, *problems])
    update_rows(Item, "kinds problem_list", ((item.kinds, item.problem_list, item.pk) for item in items))
    batch.save_report()
