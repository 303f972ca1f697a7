import json

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files.writing import from_marc_json, to_marc_json
from fieldspecs.text import Refusal
from tests.fieldspecs.files.samples import THREE, read, records_of, written
from tests.support.strategies import hostile_values, quick, records

OBJECTS = [to_marc_json(record) for record in THREE]
LINES = [json.dumps(marc) for marc in OBJECTS]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(OBJECTS),
        json.dumps(OBJECTS, indent=2, sort_keys=True),
        "\n".join(LINES),
        "".join(json.dumps(marc, indent=1) for marc in OBJECTS),
        json.dumps({"total": 3, "records": OBJECTS, "next": None}),
        json.dumps([{"source": "x", **marc} for marc in OBJECTS]),
        json.dumps([{"id": 1, "marc": marc} for marc in OBJECTS]),
        f"```json\n{json.dumps(OBJECTS)}\n```",
    ],
    ids=["array", "sorted", "lines", "one after another", "envelope", "extra key", "as the API answers", "fenced"],
)
def test_every_layout_gives_the_same_records(text):
    assert records_of(read(text)) == THREE


@pytest.mark.parametrize(
    "bad",
    [
        LINES[1][:-20],
        LINES[1].replace('"Histoire"', "null"),
        LINES[1].replace("Histoire", "\\ud800"),
        LINES[1].replace('"Histoire"', '"a", "x": "b"'),
        LINES[1].replace('"Histoire"', "[" * 50_000),
        LINES[1].replace('"150"', '"15"'),
        '{"title": "no record"}',
    ],
    ids=["cut", "null", "half a character", "repeated key", "nested", "short tag", "other object"],
)
def test_one_bad_line_is_reported_and_the_others_are_read(bad):
    readings = read("\n".join([LINES[0], bad, LINES[2]]))
    assert records_of(readings) == [THREE[0], None, THREE[2]]
    assert readings[1].place.text.en == "line 2"


def test_an_array_cut_between_records_is_reported():
    assert records_of(read(f"[{LINES[0]},")) == [THREE[0], None]


def test_pymarc_agrees_on_the_shape():
    theirs = pymarc.JSONReader(written(THREE, "json").decode())
    assert [record.as_dict() for record in theirs] == OBJECTS


@quick
@given(records(hostile_values))
def test_any_record_comes_back_from_its_object(record):
    assert from_marc_json(to_marc_json(record)) == record


_KEYS = st.sampled_from(["leader", "fields", "subfields", "ind1", "150", "a"])
_ANYTHING = st.recursive(
    st.none() | st.integers() | st.just("x"),
    lambda inner: st.lists(inner) | st.dictionaries(_KEYS, inner),
    max_leaves=6,
)


@quick
@given(_ANYTHING)
def test_any_other_value_is_refused_or_makes_a_record_that_can_be_written(value):
    try:
        record = from_marc_json({"leader": "x", "fields": [{"150": {"subfields": value}}]})
    except Refusal:
        return
    assert from_marc_json(to_marc_json(record)) == record
