"""What every reader is given, and what it yields."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

import msgspec

from fieldspecs.files import limits
from fieldspecs.files.detection import detect_format
from fieldspecs.files.encodings.charsets import MARC_ENCODINGS, UTF8, decode, encoding_label
from fieldspecs.files.encodings.text_files import TextFile
from fieldspecs.files.messages import say
from fieldspecs.headings.vocabularies import Vocabulary, vocabulary_of
from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import DEFAULT_FORMAT
from fieldspecs.spec.profile import Profile
from fieldspecs.text import Refusal, Text

_LEADERS = {
    "marc21-authority": "00000nz  a2200000n  4500",
    "unimarc-authority": "00000nx   2200000   450 ",
    "marc21-bibliographic": "00000nam a2200000 i 4500",
    "unimarc-bibliographic": "00000nam  2200000   450 ",
}
# What can start a field or a subfield in any text.
_PART = re.compile(r"[\r\n][^\r\n]|[$|‡ǂ†ƒ¼\x1e\x1f][^$]")


class Loaded(NamedTuple):
    """A live record of the catalogue that has a concept's URI."""

    format: str
    record: Record
    revision_id: int
    added: Collection[Field] = ()
    """What files of mappings have added to it."""
    is_only_added_to: bool = False
    """They have, and nobody has edited it since it was last imported."""

    @property
    def vocabulary(self) -> Vocabulary:
        return vocabulary_of(self.record, self.format)


class Thesaurus(msgspec.Struct, frozen=True):
    """What the terms of a SKOS file or a spreadsheet are. SKOS asks for an answer that it needs and lacks."""

    profile: Profile
    loaded: Callable[[Collection[str]], Mapping[str, list[Loaded]]]
    """By URI."""
    vocabulary: str = ""
    kind: str = ""
    """The name of a template."""
    language: str = ""
    """The MARC code for untagged labels."""
    earlier: Callable[[str, str], Mapping[str, str]] = lambda format_name, vocabulary: {}
    """The headings of the live records that SKOS files have made in that format and vocabulary, by their 001."""


class ReadOptions(msgspec.Struct, frozen=True):
    """What the user overrides. None means: find it from the content."""

    serialisation: str | None = None
    encoding: str | None = None
    format: str | None = None
    template: Record | None = None
    """What each row of a spreadsheet fills out. By default, the standard template that fits the heading column."""
    template_values: dict[str, str] = {}
    """The agency, language and country for that default template."""
    thesaurus: Thesaurus | None = None


class Place(msgspec.Struct, frozen=True, gc=False):
    """Where a record starts. Bytes count from 0, the others from 1."""

    unit: Literal["byte", "line", "row", "concept"]
    number: int
    part: str = ""
    """The file within an archive, or the sheet within a workbook."""

    @property
    def text(self) -> Text:
        place = say(self.unit, number=self.number)
        return say("inPart", place=place, part=self.part) if self.part else place


class Reading(msgspec.Struct, gc=False):
    """One record of a file. `record` is None exactly when `problems` holds an `unreadableRecord` error."""

    number: int
    place: Place
    record: Record | None
    raw: bytes | None
    """The bytes of an unreadable record."""
    format: str
    serialisation: str
    encoding: str
    problems: tuple[Problem, ...] = ()
    remarks: tuple[Text, ...] = ()
    """On the whole file, with its first record: what was left out or had to be settled."""
    combined_with: int | None = None
    """The `Loaded.revision_id` of the version whose edits `record` has kept, and which it may therefore replace."""
    is_addition: bool = False
    """`record` is that version with more mappings, and not a record of the file."""


class NotMarc(Refusal):
    """The file holds no records at all, which inside an archive is no reason to stop."""


class Unanswered(Refusal):
    """The file cannot be read until the user says more of its terms."""


class Unreadable(Refusal):
    """One record cannot be read, for each of these reasons. The next one may be."""

    def __init__(self, *reasons: Text) -> None:
        super().__init__(reasons[0])
        self.reasons = reasons


def warning(code: str, /, **values: object) -> Problem:
    return Problem(code, "warning", say(code, **values))


def with_skipped(parts: Iterable[tuple[str, Iterator[Reading]]], code: str, nothing: Text | None) -> Iterator[Reading]:
    """The records of each named part. One that is not MARC, such as a read-me, is named on the last record.

    When none is MARC, raises NotMarc with the message `nothing`, or else with that of the first part.
    """
    last: Reading | None = None
    skipped: list[Problem] = []
    understood = False
    for name, readings in parts:
        try:
            for reading in readings:
                if last:
                    yield last
                last = reading
            understood = True
        except NotMarc as error:
            nothing = nothing or error.message
            skipped.append(warning(code, part=name))
        except Refusal:
            if last:
                yield last
            raise
    if not understood:
        raise NotMarc(nothing or say("emptyFile"))
    if last:
        last.problems += tuple(skipped[:20])
        yield last


def decoded(raw: bytes, encoding: str, original: str | None = None) -> str:
    """Raises Unreadable, naming the first byte that means nothing, and the `original` encoding of a converted file."""
    try:
        return decode(raw, encoding)
    except UnicodeDecodeError as error:
        before = raw[max(0, error.start - 20) : error.start].decode("ascii", "ignore")
        shown = "".join(filter(str.isprintable, before.replace("\x1f", "$")))
        byte, label = f"{raw[error.start]:02X}", encoding_label(original or encoding)
        raise Unreadable(say("undecodable", byte=byte, before=shown, encoding=label)) from None


def record_too_large(place: Place) -> Refusal:
    return Refusal(say("recordTooLarge", place=place.text, limit=limits.MAX_RECORD // limits.MEGABYTE))


def require_few_parts(count: int) -> None:
    if count > limits.MAX_PARTS:
        raise Unreadable(say("tooManyParts"))


def require_few_delimiters(text: str) -> None:
    """The same limit, before the text is parsed."""
    if len(text) > limits.MAX_PARTS:
        require_few_parts(sum(1 for _ in _PART.finditer(text)))


class Source:
    """One unpacked file, as blocks of bytes. Those of a `text` file have already become UTF-8."""

    def __init__(
        self,
        blocks: Iterator[bytes],
        options: ReadOptions,
        serialisation: str,
        part: str = "",
        text: TextFile | None = None,
    ) -> None:
        self.blocks = blocks
        self.options = options
        self.serialisation = serialisation
        self.part = part
        self.text = text or TextFile(options.encoding)
        self._format = options.format or DEFAULT_FORMAT

    def at_line(self, number: int) -> Place:
        return Place("line", number, self.part)

    def reading(self, place: Place, record: Record, encoding: str, problems: tuple[Problem, ...] = ()) -> Reading:
        self._format = format = self.options.format or detect_format(record)
        return Reading(0, place, record, None, format, self.serialisation, encoding, problems)

    def with_leader(self, record: Record) -> Record:
        """Text may come without a leader. It gets a MARC 21 authority one, unless it is plainly something else."""
        if record.leader:
            return record
        format = self.options.format or detect_format(record)
        return Record(_LEADERS.get(format, _LEADERS[DEFAULT_FORMAT]), record.fields)

    def unreadable(self, place: Place, raw: bytes, *reasons: Text) -> Reading:
        """Its format is taken to be that of the record before it."""
        messages = (say("unreadableRecord", place=place.text, reason=reason) for reason in reasons)
        problems = tuple(Problem("unreadableRecord", "error", message) for message in messages)
        return Reading(0, place, None, raw, self._format, self.serialisation, self.text.encoding, problems)

    def decode(self, raw: bytes) -> tuple[str, str, tuple[Problem, ...]]:
        """Some text of a text file, its encoding, and a warning when that was a guess. Raises Unreadable."""
        encoding = self.text.encoding
        text = decoded(raw, encoding if encoding in MARC_ENCODINGS else UTF8, encoding)
        if self.text.is_guess and not text.isascii():
            return text, encoding, (warning("encodingGuessed", encoding=encoding_label(encoding)),)
        return text, encoding, ()

    def lines(self) -> Iterator[tuple[int, bytes]]:
        """Each line with its number and its ending, which is LF, CRLF or CR."""
        number, pending = 0, b""
        for block in self.blocks:
            *lines, pending = (pending + block).splitlines(keepends=True)
            yield from enumerate(lines, number + 1)
            number += len(lines)
            if len(pending) > limits.MAX_RECORD:
                raise record_too_large(self.at_line(number + 1))
        if pending:
            yield number + 1, pending
