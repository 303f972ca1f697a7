"""Add heading conflicts to a preview. They never keep a record out, so a batch with no preview goes without."""

import sqlite3
from contextlib import closing
from typing import Any

import msgspec
from msgspec.structs import replace

from catalog.batches import staging
from catalog.batches.models import Batch, Item
from catalog.changes.checks import conflict_problems
from catalog.changes.conflicts import Clash, conflicts_among
from catalog.db.rows import in_parts, update_rows
from catalog.jobs.queue import Run
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from catalog.records.models import Revision, State, decode
from catalog.site.profile import current_profile
from fieldspecs.problem import Problem

_Subject = tuple[int | None, list[AccessPoint]]
_CODE = "headingConflict"
_MOST_FORMS = 500


def report_conflicts(run: Run, batch: Batch) -> None:
    """The second half of staging. A resumed job looks at every record again, and counts none twice."""
    staged = Revision.objects.filter(change_set_id=batch.pk, state=State.LIVE).order_by("pk")
    rows = staged.values_list("pk", "record_id", "format", "content")
    total, done, last, profile = staged.count(), 0, 0, current_profile()
    with closing(_Earlier()) as earlier:
        while chunk := staging.first_chunk(
            rows.filter(pk__gt=last)[: staging.CHUNK].iterator(100), lambda r: len(r[3])
        ):
            records = [(decode(content), profile.spec(name)) for _, _, name, content in chunk]
            subjects: list[_Subject] = [
                (row[1], access_points_of(*pair)) for row, pair in zip(chunk, records, strict=True)
            ]
            clashes = _standing(batch, conflicts_among(subjects + earlier.like(subjects))[: len(chunk)])
            earlier.add(subjects)
            found = {
                row[0]: conflict_problems(*pair, c) for row, pair, c in zip(chunk, records, clashes, strict=True) if c
            }
            done, last = done + len(chunk), chunk[-1][0]
            with run.step(run.cursor, total + done, 2 * total, is_staging=True):
                _note(batch, found)


class _Earlier:
    """The forms of the chunks before, in a scratch file: for each key, one heading and one variant of a vocabulary."""

    def __init__(self) -> None:
        self._scratch = sqlite3.connect("")
        self._scratch.execute("PRAGMA journal_mode=OFF")
        self._scratch.execute(
            f"CREATE TABLE forms ({', '.join(AccessPoint._fields)}, PRIMARY KEY (key, role, kind, vocabulary, format))"
        )
        self.close = self._scratch.close

    def add(self, subjects: list[_Subject]) -> None:
        marks = ", ".join("?" * len(AccessPoint._fields))
        rows = (form for _, forms in subjects for form in forms if form.key)
        self._scratch.executemany(f"INSERT OR IGNORE INTO forms VALUES ({marks})", rows)

    def like(self, subjects: list[_Subject]) -> list[_Subject]:
        keys = list({form.key for _, forms in subjects for form in forms})
        found: list[Any] = []
        for start in range(0, len(keys), _MOST_FORMS):
            part = keys[start : start + _MOST_FORMS]
            found += self._scratch.execute(f"SELECT * FROM forms WHERE key IN ({', '.join('?' * len(part))})", part)
        return [(None, [AccessPoint(*row)]) for row in found]


def _standing(batch: Batch, clashes: list[list[Clash]]) -> list[list[Clash]]:
    """Without those against a published heading that another chunk of this batch replaces."""
    others = {clash.other.record_id for found in clashes for clash in found if clash.other.rank is None}
    # Not filtered by change set in the query, where that could lead it through every revision of the batch.
    revisions = Revision.objects.values_list("record", "change_set")
    replaced = {pk for ids in in_parts(others) for pk, owner in revisions.filter(record__in=ids) if owner == batch.pk}
    return [[c for c in found if c.other.rank is not None or c.other.record_id not in replaced] for found in clashes]


def _note(batch: Batch, found: dict[int, list[Problem]]) -> None:
    items = [item for item in Item.objects.filter(revision_id__in=found) if _CODE not in item.kinds]
    for item in items:
        problems = [replace(problem, severity="warning", repair=None) for problem in found[item.revision_id or 0]]
        item.kinds += batch.report.count(item.format, problems)
        item.problem_list = staging.problems_json([*item.problems, *problems])
    update_rows(Item, "kinds problem_list", ((item.kinds, item.problem_list, item.pk) for item in items))
    batch.findings = msgspec.to_builtins(batch.report)
    batch.save(update_fields=["findings"])
