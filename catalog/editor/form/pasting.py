"""Put pasted fields among the rows."""

import re

from catalog.editor.form.rows import FieldRow, field_row, insert_in_tag_order, new_key
from fieldspecs.editing.copying import copied
from fieldspecs.files.text.pasted import Pasted
from fieldspecs.record import LEADER, Field, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags

# Such as `4O0`, with a letter for a digit. The reader of pasted text would take its line for the end of the one above.
_MISTYPED_TAG = re.compile(r"\s*=?(?!\d{3})(?=\w?\w?\d)(?:[\dOoIl]{3}(?=[\s\d#_\\])|\d\w\w?[\s\d#_\\]+[$‡ǂ|]+[a-z])")


def mistyped_lines(text: str) -> list[str]:
    return [line for line in text.splitlines() if _MISTYPED_TAG.match(line)]


def with_pasted(rows: list[FieldRow], pasted: Pasted, spec: FormatSpec) -> list[FieldRow]:
    """A pasted field replaces one that it could not stand beside, and is otherwise added unless it is there already."""
    source = Record(pasted.leader or "", pasted.fields)
    if source.control("001") == next((row.value for row in rows if row.tag == "001"), None):
        source = Record(source.leader, tuple(f for f in source.fields if f.tag not in maintained_tags(spec)))
    fields = copied(source, spec).fields
    leader = [Field(LEADER, value=pasted.leader)] if pasted.leader else []
    present = {row.as_field() for row in rows}
    fresh = [field_row(field, new_key()) for field in (*leader, *fields) if field not in present]
    slots = {_slot(row.tag, spec) for row in fresh} - {None}
    tags = {row.tag for row in fresh}
    is_whole = "heading" in slots or any(map(spec.is_heading, tags))
    kept = [
        row
        for row in rows
        if _slot(row.tag, spec) not in slots
        and not (row.is_unused and is_whole)
        and not (row.is_untouched and row.tag in tags and row.as_field() not in fields)
    ]
    # The longer list keeps its order, since real records are not always in tag order.
    result, others = (fresh, kept) if len(fresh) > len(kept) else (kept, fresh)
    for row in others:
        insert_in_tag_order(result, row)
    return result


def _slot(tag: str, spec: FormatSpec) -> str | None:
    """The same for two tags of which a record may have only one."""
    definition = spec.field(tag)
    if definition is None or definition.repeatable:
        return None
    return "heading" if definition.role == "heading" else tag
