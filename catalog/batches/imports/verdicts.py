"""Decide what an import does with each record that it reads."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from django.db.models import Exists, F, OuterRef, QuerySet, Subquery
from msgspec.structs import replace

from catalog.batches.compare import (
    comparable,
    deleted_by,
    deletion_notes,
    fingerprint,
    replacement,
    same,
    same_but_for_stamps,
)
from catalog.batches.imports.hand_edits import was_edited_since
from catalog.batches.imports.repairs import repair_reading
from catalog.batches.matching.evidence import Identity, is_older
from catalog.batches.matching.matcher import MOST_MATCHES, Match, Matcher, Stored
from catalog.batches.models import Batch, Correction, Item, Verdict
from catalog.batches.options import Policy
from catalog.batches.staging import STAGED, Proposal
from catalog.records.models import ChangeSet, Revision, decode, encode
from fieldspecs.files.reading import Reading
from fieldspecs.files.skos import rdf
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS
from fieldspecs.spec.profile import Profile
from fieldspecs.stamps import is_deleted
from fieldspecs.validation import check_reading, validate_import

_IMPORT = ChangeSet.Origin.IMPORT.value
_CREATED, _UPDATED, _DELETED = Verdict.CREATED.value, Verdict.UPDATED.value, Verdict.DELETED.value
_REJECTED = Verdict.REJECTED.value


class Verdicts:
    def __init__(self, profile: Profile, batch: Batch) -> None:
        self.specs = {name: profile.spec(name) for name in FORMATS}
        self.options = options = batch.import_options
        self._corrections = {each.number: each for each in batch.corrections.all()}
        self._corrected = {*_corrected_revisions(), *_mapped_revisions()}
        self._matcher = Matcher(by_heading=options.by_heading)
        # The records whose 001 the file has. There may be millions, so each is one bit in a block of a thousand ids.
        self._named: dict[int, int] = defaultdict(int)

    def propose(self, reading: Reading) -> tuple[Reading, Proposal]:
        """A proposal with no verdict yet."""
        if correction := self._corrections.get(reading.number):
            reading.record, reading.problems, reading.raw = decode(correction.content), (), None
        elif (self.options.repairs or self.options.likely_repairs) and reading.format in self.specs:
            repair_reading(reading, self.specs[reading.format], self.options)
        content = encode(reading.record) if reading.record else ""
        return reading, Proposal(reading.number, reading.format, content, place=reading.place, raw=reading.raw)

    def identity(self, record: Record, format_name: str) -> Identity:
        return Identity(record, self.specs[format_name])

    def decide(self, chunk: Sequence[tuple[Reading, Proposal]]) -> list[tuple[Proposal, Identity]]:
        """Give each proposal its verdict. Returns those that may overrule an earlier version in the same file."""
        known = []
        for reading, proposal in chunk:
            if reading.record is not None and reading.format in self.specs:
                known.append((reading, proposal, self.identity(reading.record, reading.format)))
            else:
                proposal.verdict, proposal.problems = _REJECTED, self._check(reading)
        matches = self._match([each for _, _, each in known])
        for (reading, proposal, each), match in zip(known, matches, strict=True):
            proposal.fingerprint = each.fingerprint
            self._decide(reading, proposal, match)
            if reading.number in self._corrections and proposal.verdict in STAGED:
                proposal.reason = Item.Reason.CORRECTED.value
            elif reading.is_addition and proposal.verdict == _UPDATED:
                proposal.reason = Item.Reason.MAPPED.value
        return [(p, each) for _, p, each in known if p.verdict != _REJECTED or is_deleted(each.record, each.spec)]

    def recall(self, readings: Sequence[Reading]) -> None:
        """For a resumed job: these were decided before it was interrupted."""
        self._match([self.identity(r.record, r.format) for r in readings if r.record and r.format in self.specs])

    def name(self, record_ids: Iterable[int]) -> None:
        """Note stored records that the file has under their own 001."""
        for record_id in record_ids:
            block, bit = divmod(record_id, 1000)
            self._named[block] |= 1 << bit

    def _match(self, identities: list[Identity]) -> list[Match]:
        """A stored record that the file names by its 001 is not also another record of the file, with another 001."""
        matches, named = self._matcher.find(identities), self._named
        self.name(match.records[0].id for match in matches if match.is_by_control_number and not match.doubt)
        for index, (each, match) in enumerate(zip(identities, matches, strict=True)):
            is_by_other_number = match.records and each.control_number and not match.is_by_control_number
            if is_by_other_number and all(named[s.id // 1000] >> s.id % 1000 & 1 for s in match.records):
                matches[index] = Match()
        return matches

    def _decide(self, reading: Reading, proposal: Proposal, match: Match) -> None:
        record, spec, found, doubt = reading.record, self.specs[reading.format], match.records, match.doubt
        assert record is not None
        if len(found) > 1 or doubt:
            # The very same record settles it. Failing that, a deleted record matches only when no live one does.
            text = comparable(record)
            if identical := [stored for stored in found if stored.comparable == text]:
                found, doubt = identical[:1], None
            else:
                found = [stored for stored in found if stored.is_live] or found[-1:]
        for stored in () if doubt else found:
            if self._changes_nothing(proposal, record, stored):
                proposal.record_id = stored.id
                return
        proposal.problems = self._check(reading)
        is_deletion = is_deleted(record, spec)
        # A notice of deletion need not be a whole record.
        is_notice = is_deletion and bool(found) and any(problem.is_error for problem in proposal.problems)
        if not is_notice and proposal.problems and self.options.blocking(proposal.problems):
            # Whoever corrects it edits its match, so only a certain one is noted.
            proposal.verdict, proposal.matches = _REJECTED, () if doubt else [stored.id for stored in found]
        elif not found:
            proposal.verdict = _DELETED if is_deletion else _CREATED
        else:
            proposal.matches = [stored.id for stored in found[:MOST_MATCHES]]
            if is_notice:
                proposal.problems = ()
            if doubt or len(found) > 1:
                _hold(proposal, doubt if doubt and len(found) == 1 else Item.Reason.AMBIGUOUS)
            else:
                self._decide_replacement(reading, proposal, found[0], is_notice=is_notice)

    def _changes_nothing(self, proposal: Proposal, record: Record, stored: Stored) -> bool:
        spec = stored.spec
        if stored.status == ChangeSet.Status.UNDONE and not stored.is_live:
            # Exports leave out the deletions of an undone import, so this one must be published again.
            return False
        if stored.content == proposal.content:
            return True
        if is_deleted(record, spec):
            has_news = stored.is_live or any(note not in stored.record.fields for note in deletion_notes(record, spec))
            return not has_news or self.options.policy == Policy.ADD
        if not stored.is_live:
            return False
        if self.options.policy == Policy.ADD:
            return True
        record = replacement(record, stored.record, spec, self.options.keep)
        if not self._is_as_imported(stored):
            return same_but_for_stamps(record, stored.record, spec)
        if proposal.fingerprint and fingerprint(record) == fingerprint(stored.record):
            return True
        return same(record, stored.record)

    def _decide_replacement(self, reading: Reading, proposal: Proposal, stored: Stored, *, is_notice: bool) -> None:
        incoming, spec = reading.record, stored.spec
        assert incoming is not None
        # An edit here stamps a new 005, which says nothing of the source's versions.
        last = None if self._is_as_imported(stored) else last_imported(stored.id)
        imported = stored.record if self._is_as_imported(stored) else last.marc if last else None
        if imported is not None and is_older(incoming, imported):
            _hold(proposal, Item.Reason.OLDER)
            return
        correction = self._corrections.get(reading.number)
        is_combined = correction is not None and correction.combined_with_id == stored.revision_id
        is_combined |= reading.combined_with == stored.revision_id
        if reading.is_addition and not is_combined:
            _hold(proposal, Item.Reason.OVERTAKEN)
            return
        if not self.options.replace_edited and not is_combined and self._was_edited(stored, last):
            _hold(proposal, Item.Reason.EDITED)
            return
        if is_notice:
            record = deleted_by(incoming, stored.record, spec)
            taken = {"005", *(note.tag for note in deletion_notes(incoming, spec))}
            proposal.problems = [p for p in self._check(replace(reading, record=record)) if p.tag in taken]
        elif (record := replacement(incoming, stored.record, spec, self.options.keep)) is not incoming:
            proposal.problems = self._check(replace(reading, record=record))
        if record is not incoming:
            proposal.content = encode(record)
        if self.options.blocking(proposal.problems):
            proposal.verdict = _REJECTED
        else:
            proposal.verdict = _DELETED if is_deleted(record, spec) else _UPDATED if stored.is_live else _CREATED
        proposal.record_id, proposal.base_id = stored.id, stored.revision_id

    def _was_edited(self, stored: Stored, imported: Revision | None) -> bool:
        if self._is_as_imported(stored) or (not stored.is_live and stored.origin == ChangeSet.Origin.UNDO):
            return False
        return imported is None or was_edited_since(imported, self.options.keep)

    def _is_as_imported(self, stored: Stored) -> bool:
        """A correction is published with its import, but it is an edit made here. So is an added mapping."""
        return stored.origin == _IMPORT and stored.revision_id not in self._corrected

    def _check(self, reading: Reading) -> list[Problem]:
        return check_reading(reading, self.specs.__getitem__, validate_import)


def _hold(proposal: Proposal, reason: Item.Reason) -> None:
    proposal.verdict, proposal.reason = Verdict.HELD.value, reason.value


def last_imported(record_id: int) -> Revision | None:
    """The last version of a record that came from a file as it is."""
    imports = Revision.objects.published().filter(record_id=record_id, change_set__origin=_IMPORT)
    imports = imports.exclude(change_set__status=ChangeSet.Status.UNDONE)
    mapping = Item.objects.filter(revision=OuterRef("pk"), reason=Item.Reason.MAPPED)
    return imports.filter(~Exists(_correction()), ~Exists(mapping)).order_by("-version").first()


def _correction() -> QuerySet[Item]:
    return Item.objects.filter(revision=OuterRef("pk"), batch__corrections__number=F("number"))


def _mapped_revisions() -> Iterable[int]:
    # Naming the batches and the verdict lets the index find the items.
    batches = Batch.objects.filter(findings__serialisations__has_any_keys=list(rdf.SIGNS))
    items = Item.objects.filter(batch__in=batches, verdict=_UPDATED, reason=Item.Reason.MAPPED)
    return items.values_list("revision", flat=True)


def _corrected_revisions() -> Iterable[int]:
    # Naming the verdicts lets the index find each item.
    item = Item.objects.filter(batch=OuterRef("batch"), verdict__in=STAGED, number=OuterRef("number"))
    return Correction.objects.values_list(Subquery(item.values("revision")), flat=True)
