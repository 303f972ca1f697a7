"""A record that one file gives twice. The last version is loaded unless it is older, and the other is held."""

from collections.abc import Callable, Sequence

from django.db.models import Q

from catalog.batches import staging
from catalog.batches.compare import same
from catalog.batches.matching.evidence import Finding, Identity, is_older, weigh, weigh_headings
from catalog.batches.matching.matcher import are_same_heading
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.staging import STAGED, Proposal
from catalog.db.rows import among
from catalog.db.scratch import Scratch
from catalog.records.models import Revision, decode
from fieldspecs.headings.conventions import is_authority
from fieldspecs.record import Record


class Repeats:
    """The keys of the staged records, in a scratch file so that memory does not grow with the import."""

    def __init__(self, batch: Batch, identify: Callable[[Record, str], Identity], rivals: Q | None = None) -> None:
        """For records that come after the file was staged, `rivals` selects the revisions that they yield to."""
        self._identify = identify
        self._is_late = rivals is not None
        self._by_heading = batch.import_options.by_heading
        self._scratch = Scratch("staged (key TEXT PRIMARY KEY, revision INTEGER) WITHOUT ROWID")
        self.close = self._scratch.close
        self._latest: dict[str, Proposal] = {}
        self._overruled: dict[int, Proposal] = {}
        revisions = Revision.objects.filter(rivals or Q(), change_set_id=batch.pk).order_by("pk")
        rows = revisions.values_list("pk", "record_id", "format", "content")
        self._scratch.executemany(
            "INSERT OR REPLACE INTO staged VALUES (?, ?)",
            (
                (key, pk)
                for pk, record_id, name, content in rows.iterator(100)
                for key in self._keys(identify(decode(content), name), record_id)
            ),
        )

    def settle(self, decided: Sequence[tuple[Proposal, Identity]]) -> None:
        """Change the verdicts of a chunk so that no two staged records are the same one, or may be."""
        keyed = [(proposal, each, self._keys(each, proposal.record_id)) for proposal, each in decided]
        earlier = self._staged_before([key for _, _, keys in keyed for key in keys])
        for proposal, each, keys in keyed:
            rivals = {rival.number: rival for key in keys if (rival := self._latest.get(key) or earlier.get(key))}
            for rival in rivals.values():
                if rival.verdict in STAGED and proposal.rival is None:
                    self._choose(rival, proposal, each)
            if proposal.verdict in STAGED:
                for key in keys:
                    self._latest[key] = proposal

    def stored(self) -> None:
        """Call in the step that stores the chunk, after it."""
        for item in Item.objects.filter(revision_id__in=self._overruled).select_related("revision"):
            item.rival = self._overruled[item.revision_id or 0].rival
            staging.set_aside(item, Verdict.HELD, Item.Reason.REPEATED)
        rows = [(key, proposal.revision_id) for key, proposal in self._latest.items() if proposal.revision_id]
        self._scratch.executemany("INSERT OR REPLACE INTO staged VALUES (?, ?)", rows)
        self._latest, self._overruled = {}, {}

    def _keys(self, each: Identity, record_id: int | None) -> list[str]:
        """Two records that share one of these are compared."""
        keys = [*each.numbers, *filter(None, [each.uri, each.fingerprint])]
        if each.fingerprint and (self._by_heading or is_authority(each.format)) and (heading := each.heading).key:
            keys.append(f"{heading.kind} {heading.vocabulary} {heading.key if self._by_heading else each.spelling}")
        keys = [f"{each.format} {key}" for key in keys]
        return [str(record_id), *keys] if record_id else keys

    def _choose(self, earlier: Proposal, later: Proposal, new: Identity) -> None:
        old = self._identify(decode(earlier.content), earlier.format)
        finding = self._weigh(earlier, later, new, old)
        if finding is Finding.DIFFERENT:
            return
        if earlier.content == later.content or same(old.record, new.record):
            later.verdict, later.reason = Verdict.UNCHANGED.value, ""
        elif isinstance(finding, Item.Reason):
            if later.verdict in STAGED:
                _hold(later, finding, earlier)
        elif is_older(new.record, old.record):
            if later.verdict != Verdict.REJECTED:
                _hold(later, Item.Reason.OLDER, earlier)
        elif self._is_late and earlier.revision_id:
            if later.verdict != Verdict.REJECTED:
                _hold(later, Item.Reason.TWICE, earlier)
        else:
            _hold(earlier, Item.Reason.REPEATED, later)
            if earlier.revision_id:
                self._overruled[earlier.revision_id] = earlier

    def _weigh(self, earlier: Proposal, later: Proposal, new: Identity, old: Identity) -> Finding | Item.Reason:
        if earlier.record_id and later.record_id:
            return Finding.SAME if earlier.record_id == later.record_id else Finding.DIFFERENT
        if new.control_number and old.control_number and new.control_number != old.control_number:
            # The file holds both, as an export of two records that cite each other does.
            return Finding.DIFFERENT
        if new.fingerprint and new.fingerprint == old.fingerprint:
            return Finding.SAME
        finding = weigh(new, old)
        if finding is Finding.DIFFERENT and new.fingerprint and old.fingerprint:
            if self._by_heading and are_same_heading(new.heading, old.heading):
                return Finding.SAME
            if new.spelling == old.spelling and not (new.uri and old.uri):
                return weigh_headings(new, old)
        return finding

    def _staged_before(self, keys: list[str]) -> dict[str, Proposal]:
        found = dict(self._scratch.with_keys("staged", keys))
        columns = ("revision", "number", "revision__format", "revision__content", "verdict", "revision__record")
        rows = Item.objects.values_list(*columns)
        proposals = {
            pk: Proposal(number, name, content, verdict, record_id=record_id, revision_id=pk)
            for pk, number, name, content, verdict, record_id in among(rows, "revision", set(found.values()))
        }
        return {key: proposals[pk] for key, pk in found.items() if pk in proposals}


def _hold(proposal: Proposal, reason: Item.Reason, rival: Proposal) -> None:
    proposal.verdict, proposal.reason, proposal.rival = Verdict.HELD.value, reason.value, rival.number
