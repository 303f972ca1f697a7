"""MarcEdit's mnemonic text: `=150  \\\\$aJazz`."""

import re
from collections.abc import Iterator

from fieldspecs.files.encodings.mnemonics import escape, unescape
from fieldspecs.files.messages import say
from fieldspecs.files.shape import padded_leader, reads_as_control, require_kind, require_shape, trimmed_fixed
from fieldspecs.files.source import Reading, Source, Unreadable
from fieldspecs.files.text.paragraphs import LEADER_KEY, NOISE, numbered_lines, paragraphs, read_paragraphs
from fieldspecs.problem import Problem
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.text import Refusal

SIGN = re.compile(rb"(?:\A|[\r\n])[ \t]*=(?:LDR|\d{3})(?:[ \t]|\xc2?\xa0)")

_LINE = re.compile(r"[ \t]*=([0-9A-Za-z]{3})(?:[ \xa0]{2}|[ \t\xa0]|\Z)(.*)", re.DOTALL)
_DATA = re.compile(r"([^$])([^$])((?:\$[^$][^$]*)*)", re.DOTALL)
_PLAIN_CODE = re.compile(r"[^$\x00-\x1f\ufffe\uffff]*")


def read(source: Source) -> Iterator[Reading]:
    # What comes before the first field, such as a title, is no record.
    found = (paragraph for paragraph in paragraphs(source, _tag) if SIGN.search(paragraph[1].lstrip(NOISE)))
    return read_paragraphs(source, found, _parse)


def _tag(line: bytes) -> bytes | None:
    line = line.lstrip(NOISE)
    if not line.startswith(b"="):
        return None
    return LEADER_KEY if line[1:4] == b"LDR" else line[1:4]


def _parse(text: str, first: int) -> tuple[Record, tuple[Problem, ...]]:
    leader, fields = "", []
    for number, line in numbered_lines(text, first):
        match = _LINE.fullmatch(line)
        if match and match[1] in (LEADER, "000"):
            leader = padded_leader(read_fixed(match[2]))
        elif match and (field := read_field(match[1], match[2])):
            fields.append(field)
        else:
            raise Unreadable(say("badLine", line=number, text=line[:60]))
    return Record(leader, tuple(fields)), ()


def read_field(tag: str, content: str) -> Field | None:
    """The field that follows a tag, or None when the content is not indicators and subfields."""
    if reads_as_control(tag, "$" in content):
        return Field(tag, value=read_fixed(trimmed_fixed(content)))
    if not (match := _DATA.fullmatch(content)):
        return None
    subfields = tuple([Subfield(part[0], unescape(part[1:])) for part in match[3].split("$")[1:]])
    return Field(tag, match[1].replace("\\", " "), match[2].replace("\\", " "), subfields)


def read_fixed(text: str) -> str:
    return unescape(text.replace("\\", " "))


def write(record: Record) -> bytes:
    lines = [f"={LEADER}  {escape(record.leader)}"]
    lines += [f"={field.tag}  {field_content(field, 'MarcEdit')}" for field in record.fields]
    # MarcEdit is a Windows program, and ends every record with an empty line.
    return "\r\n".join([*lines, "", ""]).encode()


def field_content(field: Field, output: str) -> str:
    """What follows the tag. Raises Refusal for a field that would be read back as another."""
    require_shape(field)
    indicators = field.ind1 + field.ind2
    codes = "".join([subfield.code for subfield in field.subfields])
    is_tag = field.tag.isascii() and field.tag.isalnum() and field.tag not in (LEADER, "000")
    if not is_tag or "\\" in indicators or not _PLAIN_CODE.fullmatch(indicators + codes):
        raise Refusal(say("unwritableCode", tag=ascii(field.tag)[1:-1], output=output))
    require_kind(field)
    if field.value is not None:
        return escape(field.value).replace(" ", "\\")
    return indicators.replace(" ", "\\") + "".join([f"${part.code}{escape(part.value)}" for part in field.subfields])
