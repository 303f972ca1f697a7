import io

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.record import Field, Record
from tests.fieldspecs.files.samples import THREE, authority, codes_of, iso, lines_of, read, records_of, written
from tests.support.strategies import data_fields, leaders, quick

ONE, TWO, LAST = map(iso, THREE)


@pytest.mark.parametrize("between", [b"", b"\n", b"\r\n", b"\x00\x00", b"   ", b"\x1d", b"\xef\xbb\xbf"])
def test_filler_between_records_is_ignored(between):
    readings = read(between.join([ONE, TWO, LAST, b""]))
    assert records_of(readings) == THREE
    assert codes_of(readings) == [[], [], []]
    assert readings[2].place.number == len(ONE + TWO + 2 * between)


@pytest.mark.parametrize(
    "damaged",
    [
        b"%05d" % (len(TWO) - 1) + TWO[5:],
        b"00000" + TWO[5:],
        b"     " + TWO[5:],
        TWO.replace(b"0010004", b"0010009"),
        TWO[:-1],
        TWO[:-2] + b"\x1d",
    ],
    ids=["one byte short", "zero", "blank", "field length", "no record terminator", "no last field terminator"],
)
def test_a_record_with_wrong_lengths_is_repaired_with_a_warning(damaged):
    readings = read(ONE + damaged + LAST)
    assert records_of(readings) == THREE
    assert codes_of(readings) == [[], ["wrongLength"], []]


def test_lengths_counted_in_characters_are_repaired():
    counted = iso(THREE[0], lambda text: text.encode("latin-1")).decode("latin-1").encode()
    assert records_of(read(counted)) == THREE[:1]


@pytest.mark.parametrize("damaged", [TWO[:100], TWO[:30], TWO[:30] + TWO[31:], b"junk\x1d", TWO[:-9] + b"\x1d"])
def test_a_damaged_record_is_given_with_its_offset_and_bytes_and_the_next_is_found(damaged):
    readings = read(ONE + damaged + LAST)
    assert records_of(readings) == [THREE[0], None, THREE[2]]
    assert (readings[1].number, readings[1].raw) == (2, damaged)
    assert readings[1].place.text.en == f"byte {len(ONE)}"
    assert codes_of(readings) == [[], ["unreadableRecord"], []]


def test_a_file_cut_short_reports_its_last_record():
    assert records_of(read(ONE + TWO[:-10])) == [THREE[0], None]


def test_a_long_file_with_no_record_terminators_is_read():
    assert records_of(read(ONE[:-1] * 3000)) == THREE[:1] * 3000


def test_fields_come_in_the_order_of_the_directory_not_of_storage():
    stored = iso(authority("150 ## $aAAA", "450 ## $aBBB"))
    (reading,) = read(stored[:24] + stored[36:48] + stored[24:36] + stored[48:])
    assert lines_of(reading.record) == ["450 ## $aBBB", "150 ## $aAAA"]
    assert not reading.problems


@pytest.mark.parametrize(
    ("content", "line", "code"),
    [
        ("1\x1faRoy", "100 1# $aRoy", "missingIndicator"),
        ("1 Roy\x1fd1909", "100 1# $aRoy$d1909", "missingCode"),
        ("1 \x1f\x1faRoy", "100 1# $aRoy", "strayDelimiter"),
    ],
)
def test_a_misshapen_field_keeps_its_text_with_a_warning(content, line, code):
    readings = read(iso(Record(THREE[0].leader, (Field("100", value=content),))))
    assert lines_of(readings[0].record) == [line]
    assert codes_of(readings) == [[code]]


def test_a_control_character_as_indicator_is_kept_for_validation_to_report():
    (reading,) = read(iso(authority("150 \x14# $aJazz")))
    assert reading.record.fields[0].ind1 == "\x14"


@quick
@given(leaders, st.lists(data_fields(min_subfields=1), min_size=1, max_size=5))
def test_pymarc_reads_what_we_write(leader, fields):
    (theirs,) = pymarc.MARCReader(io.BytesIO(written([Record(leader, tuple(fields))], "iso2709")))
    assert [(field.tag, *field.indicators, list(map(tuple, field.subfields))) for field in theirs.fields] == [
        (field.tag, field.ind1, field.ind2, [(part.code, part.value) for part in field.subfields]) for field in fields
    ]


@quick
@given(st.integers(0, len(TWO) - 1), st.integers(0, 3), st.binary(max_size=3))
def test_no_damage_to_one_record_costs_another(position, length, replacement):
    records = records_of(read(ONE + TWO[:position] + replacement + TWO[position + length :] + LAST))
    assert len(records) >= 3
    assert (records[0], records[-1]) == (THREE[0], THREE[2])
