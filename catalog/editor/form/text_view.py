"""The rows as MARC text, and back. A line that was not touched gives back its very row, so nothing is lost."""

import hashlib
import re
from collections import defaultdict, deque

from catalog.editor.form.rows import FieldRow, field_row, row_to_fill
from fieldspecs.files.text.pasted import read_pasted
from fieldspecs.notation import field_line, parse_field
from fieldspecs.record import LEADER, Field
from fieldspecs.spec.formats import FormatSpec

# The control characters that the notation has no name for. A text box would drop or alter them.
_CONTROL = re.compile("[\x00-\x1f]")
_NAMED_CONTROL = re.compile(r"\{U\+00([01][0-9A-F])\}")
_LINE_BREAK = re.compile("\r\n|\r|\n")


def text_of(rows: list[FieldRow]) -> str:
    return "\n".join(map(_line, rows))


def rows_of_text(text: str, before: list[FieldRow], spec: FormatSpec) -> tuple[list[FieldRow], dict[str, int]]:
    """The rows that the text describes, and the line number of each by key. `before` are the rows it was made from."""
    untouched: dict[str, deque[FieldRow]] = defaultdict(deque)
    for row in before:
        untouched[_line(row)].append(row)
    taken = {row.key for row in before}
    rows, numbers = [], {}
    for number, line in enumerate(_LINE_BREAK.split(text), 1):
        if untouched[line]:
            rows.append(untouched[line].popleft())
        elif line.strip():
            rows.append(_typed_row(line, _key(f"{number} {line}", taken), spec))
        else:
            continue
        numbers[rows[-1].key] = number
    return rows, numbers


def _line(row: FieldRow) -> str:
    line = row.value or "" if row.is_unread_line else field_line(row.as_typed())
    return _CONTROL.sub(lambda match: f"{{U+{ord(match[0]):04X}}}", line)


def _key(seed: str, taken: set[str]) -> str:
    """The same at each request for the same line, so that a problem found in one can be repaired by the next."""
    while (key := f"n{hashlib.sha256(seed.encode()).hexdigest()[:12]}") in taken:
        seed += "+"
    return key


def _typed_row(line: str, key: str, spec: FormatSpec) -> FieldRow:
    line = _NAMED_CONTROL.sub(lambda match: match[0] if match[1] in ("0A", "0D") else chr(int(match[1], 16)), line)
    field = _read(line, spec)
    if field is None:
        return FieldRow(key, value=line)
    row = row_to_fill(field, key) if field.subfields else field_row(field, key)
    # Whatever was typed on the line counts. It is dropped only when all of it is empty.
    row.preset = "" if row.preset is not None else None
    return row


def _read(line: str, spec: FormatSpec) -> Field | None:
    """In the exact notation if it fits and has no spaces around its codes, else as pasted text would be read."""
    if not re.match(r".{3} .. \$. ", line):
        try:
            return parse_field(line)
        except ValueError:
            pass
    pasted = read_pasted(line, spec)
    if pasted.leader is not None:
        return Field(LEADER, value=pasted.leader)
    return pasted.fields[0] if len(pasted.fields) == 1 else None
