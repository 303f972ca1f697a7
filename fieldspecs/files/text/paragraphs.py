"""Cut a file with one field a line into records."""

import re
from collections.abc import Callable, Iterator

from fieldspecs.files import limits
from fieldspecs.files.encodings.charsets import MARC8
from fieldspecs.files.source import Reading, Source, Unreadable, decoded, record_too_large, require_few_delimiters
from fieldspecs.problem import Problem
from fieldspecs.record import Record

LINE_BREAK = re.compile(r"\r\n|\r|\n")
"""Unlike `str.splitlines`, this leaves alone the separators that can be data, such as U+2028."""

LEADER_KEY = b"000"
NOISE = b" \t\r\n\x1a\xef\xbb\xbf"
"""Blanks, a DOS end-of-file mark, and the byte order marks of files that were joined."""

Paragraph = tuple[int, bytes]
"""The number of a record's first line, and its bytes."""
Parser = Callable[[str, int], tuple[Record, tuple[Problem, ...]]]


def paragraphs(source: Source, tag_of: Callable[[bytes], bytes | None]) -> Iterator[Paragraph]:
    """A leader starts a record. So does an empty line, when the tags start again after it.

    An empty line alone is not enough, because mail and word processors double-space text.
    """
    first, count, gap, spaced, led = 0, 0, False, False, False
    previous, lines = b"", bytearray()
    for number, line in source.lines():
        if not line.strip(NOISE):
            gap = True
            if lines:
                lines += line
        else:
            tag = tag_of(line)
            restarts = gap and tag is not None and (tag < previous or (tag == previous and not led))
            if count and tag and (tag == LEADER_KEY or (restarts and (not spaced or tag < b"010" <= previous))):
                yield first, bytes(lines)
                count = 0
                lines.clear()
            if not count:
                first, led, spaced, previous = number, tag == LEADER_KEY, False, b""
            spaced = spaced or (count == 1 and gap)
            lines += line
            count, gap, previous = count + 1, False, tag or previous
        if len(lines) > limits.MAX_RECORD:
            raise record_too_large(source.at_line(first))
    if count:
        yield first, bytes(lines)


def read_paragraphs(source: Source, found: Iterator[Paragraph], parse: Parser) -> Iterator[Reading]:
    for line, raw in found:
        place = source.at_line(line)
        try:
            text, encoding, doubts = source.decode(raw)
            if b"\x1b" in raw and raw.isascii() and not source.options.encoding:
                # In MARC-8, Cyrillic and the other scripts are escape sequences and plain ASCII.
                text, encoding = decoded(raw, MARC8), MARC8
            require_few_delimiters(text)
            record, problems = parse(text, line)
            yield source.reading(place, source.with_leader(record), encoding, problems + doubts)
        except Unreadable as error:
            yield source.unreadable(place, raw, *error.reasons)


def numbered_lines(text: str, first: int) -> Iterator[tuple[int, str]]:
    """The lines that are neither empty nor a Markdown fence."""
    for number, line in enumerate(LINE_BREAK.split(text), first):
        if line.strip(" \t\xa0\x1a\ufeff") and not line.startswith("```"):
            yield number, line.lstrip("\ufeff").removesuffix("\x1a")
