import io
import itertools
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from lxml.etree import tostring

from catalog.protocols import markup
from fieldspecs.files.writing import OUTPUTS, to_marc_json, write_records
from fieldspecs.record import Field, Record, Subfield
from tests.fieldspecs.files.samples import FIXED, THREE, authority, read, records_of, unimarc, without_lengths, written
from tests.support.strategies import hostile_values, quick, records


def write_some(records, to):
    refusals = {}
    data = b"".join(write_records(records, to, refused=lambda number, _, reason: refusals.update({number: reason})))
    return data, refusals


@pytest.mark.parametrize("to", OUTPUTS)
@quick
@given(st.lists(records(), min_size=1, max_size=2))
def test_any_records_are_read_back_the_same(to, sent):
    sent = [THREE[0], *sent]
    assert records_of(read(written(sent, to))) == list(map(without_lengths, sent))


@pytest.mark.parametrize("to", OUTPUTS)
@quick
@given(records(hostile_values))
def test_a_record_with_control_characters_is_read_back_the_same_or_refused(to, record):
    data, refusals = write_some([THREE[0], record, THREE[2]], to)
    assert records_of(read(data)) == [THREE[0], *([] if refusals else [without_lengths(record)]), THREE[2]]


LONG = authority("670 ## $a" + "é" * 5025)
CONTROL_INDICATOR = authority("150 \x14# $aJazz")


@pytest.mark.parametrize(
    ("record", "to", "words"),
    [
        (LONG, "iso2709", ["670", "9,999"]),
        (authority(*["670 ## $a" + "x" * 9000] * 12), "iso2709", ["99,999"]),
        (authority("670 ## $aA$bB\x1fc"), "iso2709", ["670 $b", "U+001F"]),
        (authority("150 ## $éA"), "iso2709", ["150"]),
        (authority("150 ## $aA", leader="00000nz"), "iso2709", ["24"]),
        (CONTROL_INDICATOR, "marcxml", ["150 ind1", "U+0014"]),
        (CONTROL_INDICATOR, "xlsx", ["150"]),
        (authority("670 ## $a" + "x" * 33_000), "xlsx", ["670", "32,767"]),
        *[(Record(THREE[0].leader, (Field("40"),)), to, ["40"]) for to in OUTPUTS],
        *[(Record(THREE[0].leader, (Field("150", subfields=(Subfield("", "A"),)),)), to, ["150"]) for to in OUTPUTS],
        *[(authority("150 ## $a\ud800"), to, ["150 $a", "U+D800"]) for to in OUTPUTS],
    ],
)
def test_a_record_that_does_not_fit_is_named_and_the_others_are_written(record, to, words):
    data, refusals = write_some([THREE[0], record, THREE[2]], to)
    assert records_of(read(data)) == [THREE[0], THREE[2]]
    assert list(refusals) == [2]
    assert [word for word in words if word not in refusals[2].en] == []


def test_the_longest_field_that_iso_2709_allows_is_written_and_a_longer_one_fits_marcxml():
    longest = authority("670 ## $a" + "x" * 9994)
    assert records_of(read(written([longest], "iso2709"))) == [longest]
    assert records_of(read(written([LONG], "marcxml"))) == [LONG]


@pytest.mark.parametrize("to", OUTPUTS)
def test_a_local_control_field_stays_one(to):
    record = Record(THREE[0].leader, (Field("FMT", value="AU"), *THREE[0].fields))
    assert records_of(read(written([record], to))) == [record]


def test_marcxml_is_well_formed_and_in_its_namespace_even_when_all_is_refused():
    root = etree.parse(io.BytesIO(write_some([CONTROL_INDICATOR], "marcxml")[0])).getroot()
    assert (root.tag, len(root)) == ("{http://www.loc.gov/MARC21/slim}collection", 0)


@pytest.mark.parametrize("to", ["marcxml", "json", "xlsx"])
def test_an_export_of_nothing_is_read_as_no_records(to):
    assert read(written([], to)) == []


@pytest.mark.parametrize("to", OUTPUTS)
def test_leader_09_says_unicode_in_marc21_and_is_left_alone_in_unimarc(to):
    sent = [authority(FIXED, "150 ## $aÉté", leader="00000nz###2200000n##4500"), unimarc("210 02 $aSociété")]
    assert [reading.record.leader[9] for reading in read(written(sent, to))] == ["a", "b"]


@pytest.mark.parametrize("form", [None, "NFC", "NFD"])
def test_the_unicode_form_changes_only_when_asked(form):
    text = "Com\u00e9dies, come\u0301dies"
    (reading,) = read(written([authority(f"155 ## $a{text}")], "iso2709", normalisation=form))
    assert reading.record.fields[0].first("a") == (unicodedata.normalize(form, text) if form else text)


@pytest.mark.parametrize("to", OUTPUTS)
@pytest.mark.parametrize("character_sets", ["0103", "01  ", "0104", "    "])
def test_unimarc_is_written_with_a_declaration_of_unicode(to, character_sets):
    (reading,) = read(written([unimarc("250 ## $aÉté", character_sets=character_sets)], to))
    assert (without_lengths(reading.record), reading.problems) == (unimarc("250 ## $aÉté"), ())


@pytest.mark.parametrize("write", [to_marc_json, lambda record: tostring(markup.marcxml(record))], ids=["JSON", "XML"])
def test_a_record_given_to_another_system_declares_unicode(write):
    assert write(unimarc(character_sets="0103")) == write(unimarc())
    assert write(authority(FIXED, leader="00000nz###2200000n##4500")) == write(authority(FIXED))


@pytest.mark.parametrize("text", ["<r>a</r>", "<r><t>a & b</t></r>", "http://example.org/a", "{=1+1}", " a "])
def test_text_that_a_workbook_could_take_for_something_else_stays_text(text):
    record = Record(THREE[0].leader, (Field("001", value=text),))
    assert records_of(read(written([record], "xlsx"))) == [record]


@pytest.mark.parametrize("to", [to for to in OUTPUTS if to != "xlsx"])
def test_bytes_come_out_before_the_records_end(to):
    sent = itertools.islice(itertools.cycle(THREE), 100_000)
    blocks = write_records(sent, to, refused=print)
    assert all(itertools.islice(blocks, 3))
    assert next(sent, None) is not None
