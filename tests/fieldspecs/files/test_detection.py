import pytest
from hypothesis import given

from fieldspecs.files.detection import UNSUPPORTED, detect_format
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.templates import new_record
from tests.fieldspecs.files.samples import FIXED, authority, unimarc
from tests.support.strategies import quick, records

SOUND = {
    "marc21-authority": authority("001 a", FIXED, "040 ## $aDLC", "100 1# $aRoy, Gabrielle"),
    "unimarc-authority": unimarc("008 Tp5", "200 #1 $aRoy$bGabrielle", "801 #0 $aFR"),
    "marc21-bibliographic": authority(FIXED, "245 10 $aBonheur", "264 #1 $bPascal", leader="00000nam#a2200000#i#4500"),
}


def with_one_fault(record):
    yield Record("", record.fields)
    yield Record(record.leader[:10], record.fields)
    for position in (6, 7, 9, 22, 23):
        for character in "az xqwu#0":
            yield Record(record.leader[:position] + character + record.leader[position + 1 :], record.fields)
    for index, field in enumerate(record.fields):
        yield record.replacing(index)
        yield record.replacing(index, type(field)(field.tag, value=field.value and field.value[:5]))


@pytest.mark.parametrize("format", SOUND)
def test_one_fault_does_not_change_a_record_s_format(format):
    assert [record for record in with_one_fault(SOUND[format]) if detect_format(record) != format] == []


@pytest.mark.parametrize("format", FORMATS)
def test_every_template_is_of_its_own_format(format):
    spec = standard_format(format)
    assert {detect_format(new_record(spec, name)) for name in spec.templates} == {format}


@pytest.mark.parametrize(
    ("leader", "lines", "format"),
    [
        ("00000nx##a22000001n#4500", ["004 1", "008 " + "0" * 32, "852 0# $aQMBN"], "marc21-holdings"),
        ("00000nw##a2200000n##4500", ["008 " + "0" * 14, "084 0# $addc", "153 ## $a780"], "marc21-classification"),
        ("00000nqo#a2200000###4500", ["008 " + "0" * 15, "245 00 $aChoir"], "marc21-community"),
        ("00000nam##2200000###450#", ["100 ## $a20240101d2024", "200 1# $aBonheur"], "unimarc-bibliographic"),
        ("00000c0#ap22000002##45##", ["001 FRBNF1", "040 ## $afr", "100 ## $w0$aRoy"], "intermarc"),
        ("00000nz##a2200000###450#", ["100 ## $a20240101xfrey50", "200 #1 $aSaint"], "unimarc-authority"),
        ("00000nz##a2200000n##4500", ["100 0# $a12345678 (Musical group)"], "marc21-authority"),
    ],
)
def test_other_formats_are_named(leader, lines, format):
    assert detect_format(authority(*lines, leader=leader)) == format


@quick
@given(records())
def test_any_record_is_given_a_known_format(record):
    assert detect_format(record) in (*FORMATS, *UNSUPPORTED)
