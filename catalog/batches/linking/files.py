"""Link a file of bibliographic records against the catalogue, and store nothing."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from catalog.batches.exports.writing import USES
from catalog.batches.linking.linker import Linked, Linker
from catalog.batches.linking.report import STATUSES, Workbook
from catalog.batches.staging import chunked
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs.files.messages import say
from fieldspecs.files.reading import Reading
from fieldspecs.files.writing import OUTPUTS, write_records
from fieldspecs.headings.conventions import is_authority
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Refusal, Text

_AT_ONCE = 250
_CHARACTERS_A_FIELD = 100


def type_like(reading: Reading | None) -> str:
    """The type of file that was read, if it can be written too."""
    return reading.serialisation if reading and reading.serialisation in OUTPUTS else "marcxml"


class FileLinking:
    """One pass over one file. The counts are whole once `blocks` has ended."""

    def __init__(
        self, note: Callable[[Text], None], workbook: Workbook | None = None, used: set[int] | None = None
    ) -> None:
        """`note` is told of each fault, and of the first warning of each kind.

        `used` gets the ids of the authority records that the file uses.
        """
        self._note, self._workbook, self._used = note, workbook, used
        self._statuses: Counter[str] = Counter()
        self._warned: set[str] = set()
        self._refusal: Text | None = None
        self.records = self.changed = self.faults = 0

    @property
    def counts(self) -> dict[str, int]:
        """Each heading is counted under the status that it had in the file."""
        totals = {"records": self.records, "changed": self.changed, "headings": self._statuses.total()}
        return totals | {status: self._statuses[status] for status in STATUSES}

    def blocks(self, readings: Iterable[Reading], to: str) -> Iterator[bytes]:
        def refused(number: int, record: Record, reason: Text) -> None:
            self._refusal = reason

        return write_records(self._records(readings, to), to, refused=refused)

    def _records(self, readings: Iterable[Reading], to: str) -> Iterator[Record | bytes]:
        linker, profile = Linker(), current_profile()
        specs = {name: profile.spec(name) for name in FORMATS if not is_authority(name)}
        for chunk in chunked(self._until_refused(readings), _size, _AT_ONCE):
            books = {
                each.number: RecordVersion(0, specs[each.format], each.record)
                for each in chunk
                if each.record and each.format in specs
            }
            linked = dict(zip(books, linker.link(list(books.values())), strict=True))
            for reading in chunk:
                self.records += 1
                if reading.record is None:
                    yield from self._unreadable(reading, to)
                else:
                    self._warn(reading, is_book=reading.number in books)
                    yield from self._written(reading, reading.record, linked.get(reading.number))

    def _until_refused(self, readings: Iterable[Reading]) -> Iterator[Reading]:
        """The records so far still make a well-formed file."""
        try:
            yield from readings
        except Refusal as refusal:
            self._fault(refusal.message)

    def _written(self, reading: Reading, given: Record, linked: Linked | None) -> Iterator[Record]:
        """The writer answers, in `_refusal`, before it asks for the next record."""
        record, outcomes = linked or (given, [])
        yield record
        if (reason := self._refused()) and record is not given:
            record, outcomes = given, [outcome._replace(after=outcome.before) for outcome in outcomes]
            yield given
            if not self._refused():
                self._fault(
                    bilingual(
                        "Record %(number)s is written as it came, since its links would not fit. %(reason)s",
                        number=reading.number,
                        reason=reason,
                    )
                )
                reason = None
        if reason:
            self._fault(say("notWritten", number=reading.number, place=reading.place.text, message=reason))
        self.changed += record is not given
        self._statuses.update([status for outcome in outcomes for status in outcome.statuses])
        if self._workbook:
            self._workbook.add((given.control("001") or "").strip() or f"#{reading.number}", outcomes)
        if self._used is not None:
            links = (finding.link for outcome in outcomes for finding in outcome.findings)
            self._used.update(link.near_id for link in links if link.near_id and link.status in USES)

    def _unreadable(self, reading: Reading, to: str) -> Iterator[bytes]:
        reason = reading.problems[0].message
        if reading.raw and reading.serialisation == to == "iso2709":
            self._fault(
                bilingual("Record %(number)s is copied as it came. %(reason)s", number=reading.number, reason=reason)
            )
            yield reading.raw.removesuffix(b"\x1d") + b"\x1d"
        else:
            self._fault(say("notRead", number=reading.number, message=reason))

    def _warn(self, reading: Reading, *, is_book: bool) -> None:
        warnings = {problem.code: problem.message for problem in reading.problems}
        if not is_book:
            warnings["format"] = bilingual(
                "It is not bibliographic, and is copied as it came, like any other such record."
            )
        for code in sorted(warnings.keys() - self._warned):
            self._warned.add(code)
            self._note(say("recordNote", number=reading.number, place=reading.place.text, message=warnings[code]))

    def _refused(self) -> Text | None:
        reason, self._refusal = self._refusal, None
        return reason

    def _fault(self, message: Text) -> None:
        self.faults += 1
        self._note(message)


def _size(reading: Reading) -> int:
    return _CHARACTERS_A_FIELD * len(reading.record.fields) if reading.record else len(reading.raw or b"")
