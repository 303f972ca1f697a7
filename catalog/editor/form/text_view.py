"""The rows as MARC text, and back. A line that was not touched gives back its very row, so nothing is lost."""

import hashlib
import re
from collections import defaultdict, deque

from msgspec.structs import replace

from catalog.editor.form.delimiters import CERTAIN, split_at, with_prices_escaped
from catalog.editor.form.rows import FieldRow, field_row, row_to_fill
from fieldspecs.files.text.paragraphs import LINE_BREAK
from fieldspecs.files.text.pasted import read_pasted
from fieldspecs.notation import field_line, parse_field
from fieldspecs.record import LEADER, Field, Subfield, is_control_tag
from fieldspecs.spec.formats import FormatSpec

# The control characters that the notation has no name for. A text box would drop or alter them.
_CONTROL = re.compile("[\x00-\x1f]")
_NAMED_CONTROL = re.compile(r"\{U\+00([01][0-9A-F])\}")


def text_of(rows: list[FieldRow]) -> str:
    return "\n".join(map(_line, rows))


def rows_of_text(text: str, before: list[FieldRow], spec: FormatSpec) -> tuple[list[FieldRow], dict[str, int]]:
    """The rows that the text describes, and the line number of each by key. `before` are the rows it was made from."""
    untouched: dict[str, deque[FieldRow]] = defaultdict(deque)
    for row in before:
        untouched[_line(row)].append(row)
    taken = {row.key for row in before}
    rows, numbers = [], {}
    for number, line in enumerate(LINE_BREAK.split(text), 1):
        if untouched[line]:
            rows.append(untouched[line].popleft())
        elif line.strip():
            rows.append(_typed_row(line, _key(f"{number} {line}", taken), spec, before))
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


def _typed_row(line: str, key: str, spec: FormatSpec, before: list[FieldRow]) -> FieldRow:
    line = _NAMED_CONTROL.sub(lambda match: match[0] if match[1] in ("0A", "0D") else chr(int(match[1], 16)), line)
    tag = line.lstrip(" =")[:3]
    known = {Subfield(part.code, part.value) for row in before if row.tag == tag for part in row.subfields}
    field = _read(line if is_control_tag(tag) else with_prices_escaped(line, spec.field(tag), known), spec)
    if field is None:
        return FieldRow(key, value=line)
    field = replace(field, subfields=tuple(part for each in field.subfields for part in _split(each, known)))
    row = row_to_fill(field, key) if field.subfields else field_row(field, key)
    # Whatever was typed on the line counts. It is dropped only when all of it is empty.
    row.preset = "" if row.preset is not None else None
    return row


def _split(subfield: Subfield, known: set[Subfield]) -> list[Subfield]:
    """At a `‡` typed in a line of `$`. Some notes quote one, so not where the field already had it as text."""
    found = list(CERTAIN.finditer(subfield.value))
    if not found or any(CERTAIN.search(part.value) for part in known if part.code == subfield.code):
        return [subfield]
    return split_at(subfield, found)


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
