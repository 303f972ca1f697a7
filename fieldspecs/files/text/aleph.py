"""Aleph sequential: `000000002 1001  L $$aKatz, Jerrold J.`, where the system number holds a record together."""

import re
from collections.abc import Iterator

from fieldspecs.files import limits
from fieldspecs.files.messages import say
from fieldspecs.files.shape import padded_leader, reads_as_control, trimmed_fixed
from fieldspecs.files.source import Reading, Source, Unreadable, record_too_large
from fieldspecs.files.text.paragraphs import NOISE, Paragraph, numbered_lines, read_paragraphs
from fieldspecs.problem import Problem
from fieldspecs.record import LEADER, Field, Record, Subfield

SIGN = re.compile(rb"(?:\A|[\r\n])\d{9} \w{3}.. [A-Z] ")

_LINE = re.compile(r"\d{9} (\w{3})(.)(.) [A-Z](?: (.*))?", re.DOTALL | re.ASCII)
# Of three dollar signs in a row, the first ends the text before.
_DELIMITER = re.compile(r"\$\$(?=[^$])")
# Aleph's own note of the kind of record, which it derives from the leader. It is not a MARC field.
_FORMAT_LINE = "FMT"


def read(source: Source) -> Iterator[Reading]:
    return read_paragraphs(source, _by_system_number(source), _parse)


def _by_system_number(source: Source) -> Iterator[Paragraph]:
    first, current, led, lines = 0, b"", False, bytearray()
    for number, line in source.lines():
        bare = line.lstrip(NOISE)
        # Records that are yet to be loaded may all have the same number.
        opens = bare[10:13] in (b"LDR", b"FMT")
        if bare[:9].isdigit() and (bare[:9] != current or (opens and led)):
            if lines:
                yield first, bytes(lines)
            first, current, led, lines = number, bare[:9], False, bytearray()
        led = led or (b" LDR " in lines[-4096:] and not opens)
        if first:
            lines += line
        if len(lines) > limits.MAX_RECORD:
            raise record_too_large(source.at_line(first))
    if lines:
        yield first, bytes(lines)


def _parse(text: str, first: int) -> tuple[Record, tuple[Problem, ...]]:
    leader, fields = "", []
    for number, line in numbered_lines(text, first):
        if not (match := _LINE.fullmatch(line)):
            raise Unreadable(say("badLine", line=number, text=line[:60]))
        tag, ind1, ind2, content = match.groups("")
        before, *parts = _DELIMITER.split(content)
        if tag == LEADER:
            leader = padded_leader(re.sub("[-^]", " ", content))
        elif tag == _FORMAT_LINE:
            continue
        elif reads_as_control(tag, bool(parts)):
            fields.append(Field(tag, value=trimmed_fixed(content).replace("^", " ")))
        elif before:
            raise Unreadable(say("looseText", tag=tag))
        else:
            fields.append(Field(tag, ind1, ind2, tuple(Subfield(part[0], part[1:]) for part in parts)))
    return Record(leader, tuple(fields)), ()
