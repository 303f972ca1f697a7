"""Small records, and random edits of them, for tests of differences and merges."""

from hypothesis import strategies as st

from fieldspecs.notation import parse_record
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import standard_format

SPEC = standard_format("marc21-authority")

# Few words and tags, so that equal and nearly equal fields are common.
_TEXTS = st.lists(st.sampled_from(["chat", "noir", "été", "1920-", "猫", ""]), min_size=1, max_size=3).map(" ".join)
_SUBFIELDS = st.lists(st.builds(Subfield, st.sampled_from("axw"), _TEXTS), min_size=1, max_size=3).map(tuple)
_TAGS = st.sampled_from(["010", "150", "155", "450", "450", "670", "990"])
_FIELDS = st.builds(Field, _TAGS, st.sampled_from("  1"), st.just(" "), _SUBFIELDS)


def record(*lines, status="n"):
    return parse_record("\n".join([f"LDR 00000{status}z##a2200000n##4500", *lines]))


@st.composite
def _edited(draw, base):
    fields = list(base.fields)
    for step in draw(st.lists(st.sampled_from(["add", "remove", "change", "move"]), max_size=4)):
        field = draw(_FIELDS)
        if step != "add" and fields:
            at = draw(st.integers(0, len(fields) - 1))
            old = fields.pop(at)
            if step == "change":
                fields.insert(at, Field(old.tag, old.ind1, old.ind2, (*old.subfields[1:], field.subfields[0])))
            field = old if step == "move" else None
        if field:
            fields.insert(draw(st.integers(0, len(fields))), field)
    return Record(base.leader, tuple(fields))


@st.composite
def edited_twice(draw):
    """A record, and two independent edits of it."""
    base = Record(record().leader, tuple(draw(st.lists(_FIELDS, max_size=8))))
    return base, draw(_edited(base)), draw(_edited(base))
