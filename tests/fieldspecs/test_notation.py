import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.notation import field_line, parse_field, parse_record, record_lines
from fieldspecs.record import Field, Record, Subfield
from tests.support.strategies import fields, hostile_values, quick, records


@quick
@given(records(hostile_values))
def test_any_record_comes_back_from_its_lines(record):
    assert parse_record(record_lines(record)) == record


@quick
@given(fields(hostile_values))
def test_a_field_takes_one_line_and_comes_back_from_it(field):
    line = field_line(field)
    assert "\n" not in line
    assert "\r" not in line
    assert parse_field(line) == field


@quick
@given(st.text("0159 #$a{}dolr\n", max_size=16))
def test_a_line_is_refused_or_read_as_a_field_that_can_be_written_again(line):
    try:
        field = parse_field(line)
    except ValueError:
        return
    assert parse_field(field_line(field)) == field


@pytest.mark.parametrize(
    "field",
    [
        Field("100", "#", " ", (Subfield("a", "Some exports write a blank so"),)),
        Field("100", "$", "{", (Subfield("$", "x"), Subfield("#", "y"), Subfield("{", "dollar}"))),
        Field("FMT", value="BK"),
        Field("009", "1", " ", (Subfield("a", "x"),)),
    ],
)
def test_a_field_that_breaks_the_format_is_not_corrected_on_the_way(field):
    assert parse_field(field_line(field)) == field


def test_a_number_sign_is_a_blank_except_in_a_subfield():
    assert parse_record("LDR 00000nz##a\n008 a#b\n150 #0 $aC# $x{dollar}5") == Record(
        "00000nz  a",
        (Field("008", value="a b"), Field("150", " ", "0", (Subfield("a", "C# "), Subfield("x", "$5")))),
    )


@pytest.mark.parametrize("text", ["", "150 ## $aJazz", "LDR x\n150 Jazz", "LDR x\n150 ## $aJazz$"])
def test_text_that_is_not_the_notation_is_refused(text):
    with pytest.raises(ValueError, match=r"leader|notation"):
        parse_record(text)
