import unicodedata

import pytest

from tests.fieldspecs.files.samples import THREE, codes_of, read, records_of, unimarc, written

PLAIN = written(THREE, "mrk").decode().replace("\r\n", "\n")


def test_an_empty_line_follows_each_record_and_a_dollar_sign_is_named():
    assert PLAIN.count("\n\n=LDR") == 2
    assert "=110  2\\$aTout à 1{dollar} inc.\n\n" in PLAIN


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("\n\n", "\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", "\r\r\n"),
        PLAIN.replace("=LDR", "\ufeff=LDR"),
        PLAIN.replace("nz  a", "nz\\\\a").replace("=001  ", "=001 ").rstrip() + "\x1a",
        "Export of 3 May\n\n" + PLAIN,
        "Export of 3 May\n" + PLAIN,
        f"```\n{PLAIN}```\n",
        "\n".join(line for line in PLAIN.split("\n") if "=LDR" not in line),
    ],
    ids=["no gaps", "CR", "double-spaced", "joined", "DOS", "title", "close title", "fenced", "no leaders"],
)
def test_the_file_reads_the_same_however_it_was_saved(text):
    assert records_of(read(text)) == THREE


def test_a_windows_file_is_read_with_a_warning():
    readings = read(PLAIN.encode("cp1252"))
    assert records_of(readings) == THREE
    assert codes_of(readings) == [["encodingGuessed"]] * 3


@pytest.mark.parametrize(
    ("mnemonics", "text"),
    [
        ("Qu{acute}ebec", "Québec"),
        ("Qu{eacute}bec {Zcaron}", "Québec Ž"),
        ("{acute}{Ostrok}{copy}", "Ǿ©"),
        ("{lcub}acute{rcub} {sic} a\\b{bsol}", "{acute} {sic} a\\b\\"),
        ("Nguy{circ}{tilde}en", "Nguyễn"),
        ("{llig}T{rlig}Svelova", "T\u0361Svelova"),
        ("{U+FE20}a{U+FE21}", "\ufe20a\ufe21"),
        ("{esc}(NcWELOWA{esc}(B, {acute}e {eacute} ô{dollar}", "Цвелова, é é ô$"),
        ("{esc}{dollar}1!0!{esc}(B", "一"),
        ("\x1b(NcWELOWA\x1b(B", "Цвелова"),
    ],
)
def test_mnemonics_become_characters(mnemonics, text):
    (reading,) = read(f"=150  \\\\$a{mnemonics}")
    assert unicodedata.normalize("NFC", reading.record.fields[0].first("a")) == text


def test_a_line_that_is_no_field_makes_only_its_record_unreadable():
    readings = read(PLAIN.replace("$xHistoire", "\nHistoire"))
    assert records_of(readings) == [THREE[0], None, THREE[2]]
    assert readings[1].place.text.en == "line 6"


def test_a_label_whose_last_blank_was_trimmed_gets_it_back():
    record = unimarc("250 ## $aJazz")
    assert records_of(read(written([record], "mrk").replace(b"450 \r", b"450\r"))) == [record]
