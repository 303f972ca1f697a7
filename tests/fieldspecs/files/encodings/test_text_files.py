import unicodedata

import pytest

from fieldspecs.files.encodings.charsets import all_encodings, standard_name
from fieldspecs.text import Refusal
from tests.fieldspecs.files.samples import codes_of, read

FRENCH = ["Comédies d’été", "Théâtre québécois", "Œuvres complètes"]
CZECH = ["Dvořák, Antonín", "Šťastný, Jiří", "Wałęsa, Lech"]


def table(headings):
    return "\n".join(["150$a", *headings, ""])


def headings_of(readings):
    return [each.record and unicodedata.normalize("NFC", each.record.first("150").first("a")) for each in readings]


@pytest.mark.parametrize(
    ("encoding", "headings"),
    [
        ("windows-1252", FRENCH),
        ("mac-roman", FRENCH),
        ("windows-1250", CZECH),
        ("windows-1251", ["Толстой, Лев", "Русская литература"]),
        ("cp932", ["鉄道の歴史", "ソフトウェアの表"]),
    ],
)
def test_the_encoding_is_found_and_named(encoding, headings):
    readings = read(table(headings).encode(encoding))
    assert headings_of(readings) == headings
    assert {(reading.encoding, *codes_of([reading])[0]) for reading in readings} == {(encoding, "encodingGuessed")}


@pytest.mark.parametrize("encoding", ["utf-8", "windows-1252", "mac-roman"])
def test_accents_that_first_appear_far_into_the_file_are_read_right(encoding):
    readings = read(table(["x" * 9000] * 60 + FRENCH).encode(encoding))
    assert headings_of(readings[60:]) == FRENCH


def test_a_line_in_another_encoding_far_into_a_utf8_file_is_unreadable():
    readings = read(table(FRENCH + ["x" * 9000] * 60).encode() + "Théâtre\n".encode("cp1252"))
    assert (headings_of(readings[:3]), readings[-1].record) == (FRENCH, None)
    assert "E9" in readings[-1].problems[0].message.en


@pytest.mark.parametrize("gap", [0, 60])
def test_a_file_that_mixes_encodings_is_stopped_rather_than_garbled(gap):
    with pytest.raises(Refusal, match="mixes encodings: “Été”"):
        read(table(FRENCH + ["x" * 9000] * gap).encode("cp1252") + "Été\n".encode())


@pytest.mark.parametrize("word", ["Œuvres", "Hélène", "Noël"])
def test_a_file_that_reads_as_well_two_ways_is_stopped_until_the_encoding_is_chosen(word):
    data = table([word]).encode("cp1252")
    with pytest.raises(Refusal, match=f"“{word}” in Windows-1252"):
        read(data)
    assert headings_of(read(data, encoding="cp1252")) == [word]


def test_marcedit_text_in_marc_8_is_read():
    readings = read(b"=150  \\\\$aCom\xe2edies d'\xe2et\xe2e\n\n=150  \\\\$aTh\xe2e\xe3atre\n")
    assert (headings_of(readings), readings[0].encoding) == (["Comédies d'été", "Théâtre"], "marc-8")


def test_every_encoding_on_offer_reads_its_own_files():
    for name in all_encodings().keys() - {"marc-8", "iso-5426"}:
        heading = "Ete" + "éЖ日".encode(name, "ignore").decode(name)
        readings = read(table([heading]).encode(name), encoding=name)
        assert (headings_of(readings), codes_of(readings)) == ([heading], [[]]), name


@pytest.mark.parametrize("name", ["iso-5426", "mac-roman", "marc-8", "utf-16", "utf-32", "utf-8", "windows-1252"])
def test_a_released_name_stays_as_it_is(name):
    assert standard_name(name) == standard_name(name.upper()) == name


@pytest.mark.parametrize("name", ["klingon", "rot13", "hex", "unicode_escape", "undefined", "a\0"])
def test_what_is_no_text_encoding_is_refused(name):
    with pytest.raises(Refusal, match="not a known character encoding"):
        read(table(FRENCH), encoding=name)
