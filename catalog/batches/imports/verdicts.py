"""Decide what an import does with each record that it reads."""

from collections.abc import Sequence

from msgspec.structs import replace

from catalog.batches.compare import fingerprint, keeping, same, same_but_for_stamps
from catalog.batches.matching import Identity, Stored, find_matches, identity
from catalog.batches.models import Item, Verdict
from catalog.batches.options import ImportOptions, Policy
from catalog.batches.staging import Proposal
from catalog.records.models import ChangeSet, Revision, State, decode, encode
from fieldspecs.files.reading import Reading
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS, FormatSpec
from fieldspecs.spec.profile import Profile
from fieldspecs.stamps import is_deleted, status, with_status
from fieldspecs.validation import check_reading
from fieldspecs.validation.repairs import repair_all

_IMPORT = ChangeSet.Origin.IMPORT.value
_CREATED, _UPDATED, _DELETED = Verdict.CREATED.value, Verdict.UPDATED.value, Verdict.DELETED.value
_REJECTED = Verdict.REJECTED.value
_MOST_MATCHES = 20


class Verdicts:
    def __init__(self, profile: Profile, options: ImportOptions) -> None:
        self.specs = {name: profile.spec(name) for name in FORMATS}
        self.options = options
        # By record id, whether the file has that record's 001. A byte each, since there may be millions.
        self._named = bytearray()

    def propose(self, reading: Reading) -> tuple[Reading, Proposal]:
        """A proposal with no verdict yet."""
        if self.options.repairs and reading.record and reading.format in self.specs:
            reading.record, _ = repair_all(reading.record, self.specs[reading.format], self.options.repairs)
        content = encode(reading.record) if reading.record else ""
        return reading, Proposal(reading.number, reading.format, content, place=reading.place, raw=reading.raw)

    def identity(self, record: Record, format_name: str) -> Identity:
        return identity(record, self.specs[format_name], by_heading=self.options.by_heading)

    def decide(self, chunk: Sequence[tuple[Reading, Proposal]]) -> list[tuple[Proposal, Identity]]:
        """Give each proposal its verdict. Returns those that overrule an earlier version in the same file."""
        known = []
        for reading, proposal in chunk:
            if reading.record is not None and reading.format in self.specs:
                known.append((reading, proposal, self.identity(reading.record, reading.format)))
            else:
                proposal.verdict, proposal.problems = _REJECTED, self._check(reading)
        matches = self._match([each for _, _, each in known])
        for (reading, proposal, each), found in zip(known, matches, strict=True):
            proposal.fingerprint = each.fingerprint
            self._decide(reading, proposal, found)
        return [
            (proposal, each)
            for reading, proposal, each in known
            if proposal.verdict != _REJECTED or (reading.record and is_deleted(reading.record, self.specs[each.format]))
        ]

    def recall(self, readings: Sequence[Reading]) -> None:
        """For a resumed job: these were judged before it was interrupted."""
        self._match([self.identity(r.record, r.format) for r in readings if r.record and r.format in self.specs])

    def _match(self, identities: list[Identity]) -> list[list[Stored]]:
        """A stored record that the file names by its 001 is not also another record of the file, with another 001."""
        pairs, named = list(zip(identities, find_matches(identities), strict=True)), self._named
        for each, found in pairs:
            if each.is_matched_by_001:
                if (missing := found[0].id + 1 - len(named)) > 0:
                    named += bytes(missing)
                named[found[0].id] = True
        for each, found in pairs:
            if len(found) == 1 and each.has_001 and not each.is_matched_by_001:
                found[:] = [stored for stored in found if stored.id >= len(named) or not named[stored.id]]
        return [found for _, found in pairs]

    def _decide(self, reading: Reading, proposal: Proposal, found: list[Stored]) -> None:
        record, spec = reading.record, self.specs[reading.format]
        assert record is not None
        if len(found) > 1:
            # The very same record settles it. Failing that, a deleted record matches only when no live one does.
            identical = [stored for stored in found if same(record, decode(stored.content))]
            found = identical[:1] or [stored for stored in found if stored.state == State.LIVE] or found[-1:]
        if found:
            for stored in found:
                if stored.content == proposal.content or self._changes_nothing(proposal, record, stored, spec):
                    proposal.record_id = stored.id
                    return
            proposal.matches = [stored.id for stored in found[:_MOST_MATCHES]]
        problems = proposal.problems = self._check(reading)
        if len(found) == 1:
            self._decide_replacement(reading, proposal, found[0], spec)
        elif problems and _has_error(problems):
            proposal.verdict = _REJECTED
        elif found:
            proposal.verdict, proposal.reason = Verdict.HELD.value, Item.Reason.AMBIGUOUS.value
        else:
            proposal.verdict = _DELETED if is_deleted(record, spec) else _CREATED

    def _changes_nothing(self, proposal: Proposal, record: Record, stored: Stored, spec: FormatSpec) -> bool:
        if is_deleted(record, spec):
            return stored.state != State.LIVE or self.options.policy == Policy.ADD
        if stored.state != State.LIVE:
            return False
        if self.options.policy == Policy.ADD:
            return True
        current = decode(stored.content)
        record = keeping(record, current, self.options.keep)
        if stored.origin != _IMPORT:
            return same_but_for_stamps(record, current, spec)
        if proposal.fingerprint and fingerprint(record) == fingerprint(current):
            return True
        return same(record, current)

    def _decide_replacement(self, reading: Reading, proposal: Proposal, stored: Stored, spec: FormatSpec) -> None:
        record, current = reading.record, decode(stored.content)
        assert record is not None
        if is_deleted(record, spec):
            verdict = _DELETED
            # A notice of deletion often holds little more than the control number.
            number = record.control("001")
            if _has_error(proposal.problems) and number and number == current.control("001"):
                record, proposal.problems = with_status(current, status(record)), ()
        else:
            verdict = _UPDATED if stored.state == State.LIVE else _CREATED
        if _has_error(proposal.problems):
            proposal.verdict = _REJECTED
            return
        if stored.origin != _IMPORT and not self.options.replace_edited and self._was_edited(stored, spec):
            proposal.verdict, proposal.reason = Verdict.HELD.value, Item.Reason.EDITED.value
            proposal.content = encode(record)
            return
        if (kept := keeping(record, current, self.options.keep)) is not record:
            record = kept
            proposal.problems = self._check(replace(reading, record=record))
            if _has_error(proposal.problems):
                verdict = _REJECTED
        if record is not reading.record:
            proposal.content = encode(record)
        proposal.verdict, proposal.record_id, proposal.base_id = verdict, stored.id, stored.revision_id

    def _was_edited(self, stored: Stored, spec: FormatSpec) -> bool:
        """Whether it differs, beyond the protected fields, from what the last import left."""
        if stored.state != State.LIVE and stored.origin == ChangeSet.Origin.UNDO:
            return False
        imports = Revision.objects.filter(
            record_id=stored.id, outcome=Revision.Outcome.PUBLISHED, change_set__origin=_IMPORT
        )
        last = imports.exclude(change_set__status=ChangeSet.Status.UNDONE).order_by("-version").first()
        return last is None or not same_but_for_stamps(last.marc, decode(stored.content), spec, self.options.keep)

    def _check(self, reading: Reading) -> list[Problem]:
        return check_reading(reading, self.specs.__getitem__)


def _has_error(problems: Sequence[Problem]) -> bool:
    return any(problem.is_error for problem in problems)
