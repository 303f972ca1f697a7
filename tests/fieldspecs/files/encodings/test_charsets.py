import csv
import shutil
import subprocess
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files.encodings.charsets import decode
from tests.fieldspecs.files.samples import FIXED, authority, codes_of, iso, read, unimarc, written
from tests.support.corpus import shared_path
from tests.support.strategies import quick

SAYS_MARC8, SAYS_UTF8 = "00000nz###2200000n##4500", "00000nz##a2200000n##4500"


def holding(name, leader):
    """A record whose heading is exactly these bytes."""
    return iso(authority(FIXED, f"100 1# $a{name.decode('latin-1')}", leader=leader), latin1)


def latin1(text):
    return text.encode("latin-1")


def heading(reading):
    return unicodedata.normalize("NFC", reading.record.fields[-1].first("a"))


@pytest.mark.parametrize(
    ("name", "leader", "text", "encoding", "codes"),
    [
        (b"L\xe2evesque", SAYS_MARC8, "Lévesque", "marc-8", []),
        (b"Dvo\xe9r\xe2ak", SAYS_MARC8, "Dvořák", "marc-8", []),
        (b"\xa1\xe2od\xe2z", SAYS_MARC8, "Łódź", "marc-8", []),
        (b"M\xe8uller", SAYS_MARC8, "Müller", "marc-8", []),
        (b"T\xe5oky\xe5o", SAYS_MARC8, "Tōkyō", "marc-8", []),
        (b"Nguy\xe3\xe4en", SAYS_MARC8, "Nguyễn", "marc-8", []),
        (b"Beki\xe2c", SAYS_MARC8, "Bekić", "marc-8", []),
        (b"57\xc029\xa750\xb7N", SAYS_MARC8, "57°29ʹ50ʺN", "marc-8", []),
        (b"Rossi\xebi\xeca", SAYS_MARC8, "Rossii\u0361a", "marc-8", []),
        (b"\x1b(NmOSKWA\x1b(B", SAYS_MARC8, "Москва", "marc-8", []),
        (b"l&#x2019;eau", SAYS_MARC8, "l’eau", "marc-8", []),
        (b"l&#x2019;eau", SAYS_UTF8, "l&#x2019;eau", "utf-8", []),
        ("Lévesque".encode(), SAYS_MARC8, "Lévesque", "utf-8", ["encodingMismatch"]),
        (b"L\xe2evesque", SAYS_UTF8, "Lévesque", "marc-8", ["encodingMismatch"]),
        (b"L\xc2evesque", SAYS_UTF8, "Lévesque", "iso-5426", ["encodingMismatch"]),
    ],
)
def test_the_text_outweighs_the_leader(name, leader, text, encoding, codes):
    readings = read(holding(name, leader))
    assert (heading(readings[0]), readings[0].encoding, codes_of(readings)) == (text, encoding, [codes])


@pytest.mark.parametrize("leader", [SAYS_MARC8, SAYS_UTF8])
@pytest.mark.parametrize(
    "text",
    ["Lévesque", "Société", "Général", "Américain", "Müller", "Œuvres d’été", "España", "Ländern", "Français", "Émile"],
)
def test_windows_text_is_recognised_under_either_leader(text, leader):
    readings = read(holding(text.encode("cp1252"), leader))
    assert (heading(readings[0]), codes_of(readings)) == (text, [["encodingMismatch"]])


def test_the_rest_of_the_file_settles_a_word_that_reads_well_both_ways():
    readings = read(holding(b"P\xe9remysl", SAYS_MARC8) + holding(b"Qu\xe2ebec", SAYS_MARC8) * 3)
    assert (heading(readings[0]), readings[0].problems) == ("Přemysl", ())


@pytest.mark.parametrize(
    ("name", "leader"),
    [
        (b"Qu\xe2ebec L\xe2evesque Ren\xe2e \xff", SAYS_MARC8),
        ("Québec Montr".encode() + b"\xc3al", SAYS_UTF8),
        (b"\x1b(Zabc", SAYS_MARC8),
        (b"\x1b$1!0", SAYS_MARC8),
    ],
)
def test_a_byte_that_means_nothing_makes_the_record_unreadable_rather_than_altered(name, leader):
    (reading,) = read(holding(name, leader))
    assert (reading.record, reading.raw) == (None, holding(name, leader))


def test_a_stray_windows_record_in_a_marc8_file_does_not_pass_without_a_warning():
    readings = read(holding(b"Qu\xe2ebec", SAYS_MARC8) * 9 + holding(b"Qu\xe9bec", SAYS_MARC8))
    assert codes_of(readings) == [[]] * 9 + [["encodingDoubtful"]]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
def test_no_record_of_a_real_file_in_marc8_is_taken_for_another_encoding():
    path = shared_path("corpus/marc21-authority/lcsh-5000.mrc")
    command = ["yaz-marcdump", "-f", "utf8", "-t", "marc8lossless", "-l", "9=32", "-o", "marc", path]
    readings = read(subprocess.run(command, capture_output=True, check=True).stdout)
    assert [reading.record and reading.encoding for reading in readings] == ["marc-8"] * 5000


def test_a_chosen_encoding_is_obeyed():
    (reading,) = read(holding("é".encode(), SAYS_UTF8), encoding="windows-1252")
    assert (heading(reading), reading.problems) == ("Ã©", ())


def test_unimarc_declares_unicode_in_field_100_and_keeps_its_leader():
    record = unimarc("210 02 $aSociété")
    (reading,) = read(iso(record))
    assert (heading(reading), reading.problems) == ("Société", ())
    assert written([reading.record], "iso2709") == iso(record)


def test_unimarc_decoded_from_iso_5426_then_declares_unicode():
    (reading,) = read(iso(unimarc("210 02 $aSoci\xc2et\xc2e", character_sets="0103"), latin1))
    assert (heading(reading), reading.encoding, reading.problems) == ("Société", "iso-5426", ())
    assert reading.record.first("100") == unimarc().first("100")
    assert reading.record.leader[9] == "b"


def test_an_accent_never_crosses_into_the_next_subfield():
    assert decode(b"a\xe2\x1fbc", "marc-8") == "a\u0301\x1fbc"


def test_iso_5426_has_the_characters_of_the_reference_table_and_no_others():
    with shared_path("reference/codelists/iso5426.tsv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t")
        wanted = {int(row["byte"], 16): chr(int(row["code_point"][2:], 16)) for row in rows}
    for byte in range(0x80, 0x100):
        if byte in wanted:
            assert decode(bytes([byte]), "iso-5426") == wanted[byte]
        else:
            with pytest.raises(UnicodeDecodeError):
                decode(bytes([byte]), "iso-5426")


@pytest.mark.skipif(not shutil.which("yaz-iconv"), reason="yaz is not installed")
@pytest.mark.parametrize("text", ["Толстой, Лёв", "Ελληνικά", "שָׁלוֹם", "القاهرة", "東京 大学", "H₂O x²", "Việt Æ ß €"])
def test_marc8_as_yaz_writes_it_is_read_back(text):
    text = unicodedata.normalize("NFD", text) if text.startswith(("Vi", "Ε")) else text
    command = ["yaz-iconv", "-f", "utf8", "-t", "marc8lossless"]
    raw = subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    assert unicodedata.normalize("NFC", decode(raw, "marc-8")) == unicodedata.normalize("NFC", text)


@quick
@given(
    st.binary(max_size=12).filter(lambda raw: not {0x1B, 0xEB, 0xFA} & set(raw)),
    st.sampled_from(["marc-8", "iso-5426"]),
)
def test_each_byte_gives_one_character_or_an_error(raw, encoding):
    try:
        text = decode(raw, encoding)
    except UnicodeDecodeError as error:
        text = raw if raw[error.start] >= 0x7F else ""
    assert len(text) == len(raw)


@pytest.mark.parametrize("name", ["São Paulo", "Guimarães", "Mâcon", "România"])
def test_latin_1_that_is_also_good_marc_8_is_never_misread_in_silence(name):
    assert codes_of(read(holding(name.encode("latin-1"), SAYS_MARC8))) == [["encodingDoubtful"]]


def test_the_rest_of_a_marc_8_file_settles_a_name_that_is_also_good_latin_1():
    readings = read(holding(b"L\xe2evesque", SAYS_MARC8) + holding(b"Ng\xe3o", SAYS_MARC8))
    assert (heading(readings[1]), codes_of(readings)) == ("Ngô", [[], []])


@pytest.mark.parametrize(("raw", "name"), [(b"S\xe4ao", "São"), (b"M\xe4ae", "Mãe"), (b"\xe9Capek", "Čapek")])
def test_one_name_in_marc_8_is_read_as_it_declares(raw, name):
    assert heading(read(holding(raw, SAYS_MARC8))[0]) == name
