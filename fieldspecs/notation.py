"""The line notation of templates, examples and tests: `755 #7 $aWar films$2lcgft`.

It is exact: nothing is trimmed. `#` is a blank in the leader, control fields and indicators; `{dollar}`, `{num}`
and `{lcub}` stand for a `$`, `#` or `{` that would otherwise be read as notation, and `{U+000A}` and `{U+000D}` for
line breaks.
"""

import re
from textwrap import dedent

from fieldspecs.record import LEADER, Field, Record, Subfield, is_control_tag

_NAMED = {"dollar": "$", "num": "#", "lcub": "{", "U+000A": "\n", "U+000D": "\r"}
_ESCAPE = re.compile(r"\{(dollar|num|lcub|U\+000[AD])\}")
# Any name in braces, since pasted text knows more of them than this notation does.
_OPENS_NAME = re.compile(r"\{(?=[A-Za-z]{2,9}\}|U\+)")
_INDICATOR = r"(\{(?:num|U\+000[AD])\}|.)"
_DATA_FIELD = re.compile(rf"(...) {_INDICATOR}{_INDICATOR}(?: ((?:\$[^$]+)+))?", re.DOTALL)


def parse_field(line: str) -> Field:
    """Raises ValueError when the line is not in the notation."""
    match = _DATA_FIELD.fullmatch(line)
    # Some systems have control fields such as FMT, or put subfields in an 009.
    may_be_control = is_control_tag(line) or (line[:3].isupper() and line[:3].isalnum() and " " not in line[4:])
    if may_be_control and len(line) >= 3 and line[3:4] in ("", " ") and not (match and match[4]):
        return Field(line[:3], value=_read_fixed(line[4:]))
    if not match:
        raise ValueError(f"not a field in line notation: {line!r}")
    tag, ind1, ind2, text = match.groups("")
    subfields = tuple(Subfield(part[0], part[1:]) for part in map(_unescape, text.split("$")[1:]))
    return Field(tag, _read_fixed(ind1), _read_fixed(ind2), subfields)


def parse_record(text: str) -> Record:
    """Read an `LDR` line and then a field a line. Common indentation and empty lines are ignored."""
    first, *lines = [line for line in dedent(text).split("\n") if line.strip()] or [""]
    if not first.startswith(f"{LEADER} "):
        raise ValueError(f"the first line must be the leader: {first!r}")
    return Record(_read_fixed(first[4:]), tuple(map(parse_field, lines)))


def field_line(field: Field) -> str:
    if field.value is not None:
        return f"{field.tag} {_write_fixed(field.value)}"
    text = "".join("$" + _escape(part.code + part.value).replace("$", "{dollar}") for part in field.subfields)
    head = f"{field.tag} {_write_fixed(field.ind1)}{_write_fixed(field.ind2)}"
    return f"{head} {text}" if text else head


def record_lines(record: Record) -> str:
    return "\n".join([f"{LEADER} {_write_fixed(record.leader)}", *map(field_line, record.fields)])


def _read_fixed(text: str) -> str:
    return _unescape(text.replace("#", " "))


def _write_fixed(value: str) -> str:
    return _escape(value).replace("#", "{num}").replace(" ", "#")


def _escape(value: str) -> str:
    return _OPENS_NAME.sub("{lcub}", value).replace("\n", "{U+000A}").replace("\r", "{U+000D}")


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: _NAMED[match[1]], text)
