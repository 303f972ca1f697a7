"""A record that one file gives twice. The last version is loaded, and an earlier one that differs is held."""

import sqlite3
from collections.abc import Callable, Sequence

from catalog.batches import staging
from catalog.batches.compare import same
from catalog.batches.matching import Identity
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.staging import STAGED, Proposal
from catalog.records.models import Revision, decode
from fieldspecs.record import Record


class Repeats:
    """The keys of the staged records, in a scratch file so that memory does not grow with the import."""

    def __init__(self, batch: Batch, identify: Callable[[Record, str], Identity]) -> None:
        self._batch = batch
        self._scratch = sqlite3.connect("")
        self._scratch.execute("PRAGMA journal_mode=OFF")
        self._scratch.execute("CREATE TABLE staged (key TEXT PRIMARY KEY, revision INTEGER) WITHOUT ROWID")
        self._latest: dict[str, Proposal] = {}
        self._replaced: set[int] = set()
        revisions = Revision.objects.filter(change_set_id=batch.pk).values_list("pk", "record_id", "format", "content")
        self._scratch.executemany(
            "INSERT OR REPLACE INTO staged VALUES (?, ?)",
            (
                (key, pk)
                for pk, record_id, name, content in revisions.iterator(100)
                for key in _keys(identify(decode(content), name), record_id)
            ),
        )

    def close(self) -> None:
        self._scratch.close()

    def settle(self, judged: Sequence[tuple[Proposal, Identity]]) -> None:
        """Change the verdicts of a chunk so that no two staged records are the same one."""
        keyed = [(p, _keys(each, p.record_id)) for p, each in judged]
        earlier = self._staged_before([key for _, keys in keyed for key in keys])
        for proposal, keys in keyed:
            rivals = [rival for key in keys if (rival := self._latest.get(key) or earlier.get(key))]
            for rival in rivals:
                if rival.verdict in STAGED:
                    self._choose(rival, proposal)
            if proposal.verdict in STAGED:
                for key in keys:
                    self._latest[key] = proposal

    def stored(self) -> None:
        """Call in the step that stores the chunk, after it."""
        for item in Item.objects.filter(revision_id__in=self._replaced).select_related("revision"):
            staging.set_aside(item, Verdict.HELD, Item.Reason.REPEATED)
        rows = [(key, proposal.revision_id) for key, proposal in self._latest.items() if proposal.revision_id]
        self._scratch.executemany("INSERT OR REPLACE INTO staged VALUES (?, ?)", rows)
        self._latest, self._replaced = {}, set()

    def _choose(self, earlier: Proposal, later: Proposal) -> None:
        if earlier.content == later.content or same(decode(earlier.content), decode(later.content)):
            later.verdict = Verdict.UNCHANGED.value
            return
        earlier.verdict, earlier.reason = Verdict.HELD.value, Item.Reason.REPEATED.value
        if earlier.revision_id:
            self._replaced.add(earlier.revision_id)

    def _staged_before(self, keys: list[str]) -> dict[str, Proposal]:
        marks = ", ".join("?" * len(keys))
        found = dict(self._scratch.execute(f"SELECT key, revision FROM staged WHERE key IN ({marks})", keys))
        if not found:
            return {}
        rows = Revision.objects.filter(pk__in=set(found.values()), change_set_id=self._batch.pk)
        proposals = {
            pk: Proposal(0, "", content, Verdict.UPDATED.value, revision_id=pk)
            for pk, content in rows.values_list("pk", "content")
        }
        return {key: proposals[pk] for key, pk in found.items() if pk in proposals}


def _keys(identity: Identity, record_id: int | None) -> tuple[str, ...]:
    return (identity.key, str(record_id)) if record_id else (identity.key,)
