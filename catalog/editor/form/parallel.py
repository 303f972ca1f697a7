"""Give a field its form in another script: a linked field (880), and the `$6` of both."""

import re

from catalog.editor.form.rows import FieldRow, SubfieldRow, insert_in_tag_order, new_key
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

TAG = "880"
_LINK = re.compile(r"\d{3}-(\d+)")


def takes_parallel(definition: FieldSpec | None, spec: FormatSpec) -> bool:
    linked, linkage = spec.field(TAG), definition.subfields.get("6") if definition else None
    return bool(linked and linked.linked and linkage and linkage.syntax == "linkage" and definition is not linked)


def add_parallel(rows: list[FieldRow], row: FieldRow, spec: FormatSpec) -> FieldRow:
    """Changes `rows` and `row`, and returns the new row, whose subfields are those of `row`, empty."""
    definition = spec.field(row.tag)
    number = _occurrence(row)
    if number is None:
        number = max((_occurrence(other) or 0 for other in rows), default=0) + 1
        row.subfields = [part for part in row.subfields if part.code != "6" or part.value]
        row.subfields.insert(0, SubfieldRow(new_key(), "6", f"{TAG}-{number:02}"))
    known = definition.subfields if definition else {}
    texts = [part for part in row.subfields if part.code in known and not known[part.code].control]
    subfields = [SubfieldRow(new_key(), "6", f"{row.tag}-{number:02}")]
    subfields += [SubfieldRow(new_key(), part.code, "") for part in texts]
    parallel = FieldRow(new_key(), TAG, row.ind1, row.ind2, None, subfields, preset=subfields[0].value)
    insert_in_tag_order(rows, parallel)
    return parallel


def _occurrence(row: FieldRow) -> int | None:
    links = (_LINK.match(part.value) for part in row.subfields if part.code == "6")
    return next((int(link[1][:4]) for link in links if link), None)
