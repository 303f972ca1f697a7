"""What holds for any record at all: sound ones are spoilt at random, with the characters that matter to some rule."""

from collections import Counter
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.reading import ReadOptions, read_records
from fieldspecs.files.writing import write_records
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FORMATS, FormatSpec, Overlay, standard_format
from fieldspecs.spec.names import CODES
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import apply_repairs, repair_all
from tests.fieldspecs.validation.cases import AUTHORITY, BIBLIOGRAPHIC, UNIMARC, UNIMARC_BIBLIOGRAPHIC, record_with

LINES = {
    AUTHORITY: [
        "005 20240131120000.0",
        "024 7# $a0000 0001 2146 438X$2isni",
        "046 ## $f19160801$g2000",
        "046 ## $f1916?$2edtf",
        "100 1# $6880-01$aHébert, A. B.,$d1916-$xCritique",
        "180 ## $xHistoire",
        "455 ## $wnne$aU.S. maps$y1980- $vIndex",
        "555 ## $wr$4aut$aFiction$0(DLC)gf1$81\\p",
        "670 ## $aSource$bNote$uhttp://example.org",
        "755 #7 $aNovels$2lcgft",
        "880 1# $6100-01/(N$aЭбер",
        "990 ## $aLocal$9x",
    ],
    UNIMARC: ["010 ## $a000000012146438X", "106 ## $a0$b1", "400 #1 $5a$8frefre$aAnne", "608 ## $aRoman$2rameau"],
    BIBLIOGRAPHIC: ["007 sd#fsngnnmmned", "041 0# $afre", "386 ## $nocc$aArtists$2ericd", "650 #7 $aRomans$2rvm"],
    UNIMARC_BIBLIOGRAPHIC: ["101 0# $afre", "105 ## $ay   z   000ay", "606 ## $31$aChats$32$xMœurs$2rameau"],
}
SILENCED = {name: FormatSpec(name, Overlay(severities=dict.fromkeys(CODES, "off"))) for name in FORMATS}

odd = st.text(" \xa0-–,.#|$aAnqrz07\t\n\x00\x1f\x85\u200b\u200e\ufffd\uffff\ud800é{", max_size=2)
tags = st.sampled_from(["", "40", "LDR", "001", "008", "009", "123", "150", "200", "880", "9é9", "CAT"])
quick = settings(derandomize=True, max_examples=400, deadline=None)


def spoil_text(draw, text):
    start = draw(st.sampled_from([0, len(text)]) | st.integers(0, len(text)))
    new = draw(odd)
    return text[:start] + new + text[start + draw(st.sampled_from([0, len(new), len(text)])) :]


def spoil_field(draw, field):
    part = draw(st.sampled_from(["tag", "ind1", "ind2", "kind", "code", "order", *["text"] * 8]))
    if part in ("tag", "ind1", "ind2"):
        return replace(field, **{part: draw(tags if part == "tag" else odd)})
    if part == "kind":
        return replace(field, value=draw(st.none() | odd))
    if not field.subfields:
        return replace(field, value=spoil_text(draw, field.value or ""))
    subfields = list(field.subfields)
    position = draw(st.integers(0, len(subfields) - 1))
    code, value = subfields[position].code, subfields[position].value
    if part == "order":
        subfields = draw(st.lists(st.sampled_from(subfields), max_size=4))
    else:
        subfields[position] = Subfield(draw(odd), value) if part == "code" else Subfield(code, spoil_text(draw, value))
    return replace(field, subfields=tuple(subfields))


@st.composite
def spoilt(draw):
    format = draw(st.sampled_from([AUTHORITY, *FORMATS]))
    record = record_with(*map(parse_field, draw(st.lists(st.sampled_from(LINES[format]), max_size=4))), format=format)
    leader, fields = record.leader, list(record.fields)
    for index in draw(st.lists(st.integers(0, len(fields)), min_size=1, max_size=3)):
        if index == len(fields):
            leader = spoil_text(draw, leader)
        else:
            fields[index] = spoil_field(draw, fields[index])
    return Record(leader, tuple(fields)), format


anything = st.builds(
    Record,
    st.text(max_size=25),
    st.lists(
        st.builds(
            Field,
            tags | st.text(max_size=3),
            odd,
            odd,
            st.lists(st.builds(Subfield, odd, st.text())).map(tuple),
            st.none() | odd,
        ),
        max_size=3,
    ).map(tuple),
)


@quick
@given(spoilt() | st.tuples(anything, st.sampled_from(FORMATS)))
def test_any_record_gets_problems_that_can_be_printed_and_placed(case):
    record, format = case
    for problem in validate(record, standard_format(format)):
        assert problem.code in CODES
        assert (problem.message.en + problem.message.fr).replace("\xa0", " ").isprintable()
        if problem.subfield_index is not None:
            assert problem.subfield_index < len(record.fields[problem.field_index].subfields)


@quick
@given(spoilt(), st.sampled_from(["marcxml", "iso2709", "json"]))
def test_a_record_with_no_error_is_written_and_read_back_even_with_every_rule_off(case, output):
    record, format = case
    if validate(record, SILENCED[format]):
        return
    refusals = []
    written = b"".join(write_records([record], output, refused=lambda *refusal: refusals.append(refusal)))
    assert refusals == []
    [reading] = read_records(BytesIO(written), ReadOptions(serialisation=output, encoding="utf-8", format=format))
    assert reading.record.fields == declaring_unicode(record).fields


@pytest.mark.parametrize("shifted", ["020240131afrey50      ba0", "2024031afrey50      ba0"])
def test_declaring_unicode_overwrites_nothing_in_a_100_whose_positions_are_shifted(shifted):
    record = record_with(f"100 ## $a{shifted}", format=UNIMARC)
    assert declaring_unicode(record) == record


def kinds(problems):
    return Counter((problem.code, problem.tag, problem.subfield, problem.position) for problem in problems)


@quick
@given(spoilt())
def test_a_repair_removes_its_problem(case):
    record, format = case
    problems = validate(record, standard_format(format))
    for problem in problems:
        if problem.repair:
            after = validate(apply_repairs(record, [problem.repair]), standard_format(format))
            [kind] = kinds([problem])
            assert kinds(after)[kind] < kinds(problems)[kind]


@quick
@given(spoilt())
def test_repairing_all_leaves_nothing_to_repair(case):
    record, format = case
    repaired, corrected = repair_all(record, standard_format(format))
    assert not any(problem.repair for problem in validate(repaired, standard_format(format)))
    assert (repaired != record) == bool(corrected)
