import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files.text.pasted import read_pasted, split_subfields
from fieldspecs.notation import field_line, record_lines
from fieldspecs.record import Subfield
from tests.fieldspecs.files.samples import FIXED, THREE, codes_of, lines_of, read, records_of, unimarc
from tests.support.strategies import quick

ROY = "100 1# $aRoy, Gabrielle,$d1909-1983"


def pasted(text):
    result = read_pasted(text)
    return lines_of(result), [note.code for note in result.notes]


@pytest.mark.parametrize(
    "line",
    [
        ROY,
        "1001 Roy, Gabrielle, ǂd 1909-1983",
        "100 1  Roy, Gabrielle, ǂd 1909-1983",
        "100\t1\t\tRoy, Gabrielle, ‡d 1909-1983",
        "100 1# $$a Roy, Gabrielle, $$d 1909-1983",
        "=100  1\\$aRoy, Gabrielle,$d1909-1983",
        "100 1_ |a Roy, Gabrielle, |d 1909-1983",
        "100\t1_\t|a\xa0Roy, Gabrielle,\xa0|d\xa01909-1983",
        "100 1 Roy, Gabrielle,|d1909-1983",
        "100   1␣‡aRoy, Gabrielle,‡d1909-1983  ",
        "100 1b†aRoy, Gabrielle,†d1909-1983",
        "100 1  $a Roy, Gabrielle, $d 1909-1983",
        "100/1# $a Roy, Gabrielle, $d 1909-1983",
        "100 1 $aRoy, Gabrielle, $d1909-1983",
        "  100 1#Roy, Gabrielle,$d1909-1983\r\n",
        "100 1# $a Roy, Gabrielle,\n       $d 1909-1983",
    ],
)
def test_each_system_s_display_gives_the_same_field(line):
    assert pasted(line) == ([ROY], [])


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("150  Jazz", "150 ## $aJazz"),
        ("148  1900-1999", "148 ## $a1900-1999"),
        ("150 3D printing", "150 ## $a3D printing"),
        ("150 Or $x Mines", "150 ## $aOr$xMines"),
        ("130 0Bible. ǂl French", "130 #0 $aBible.$lFrench"),
        ("755 7 $a War films $2 lcgft", "755 #7 $aWar films$2lcgft"),
        ("386 ␣‡aWomen‡2ericd", "386 ## $aWomen$2ericd"),
        ("550  ǂw g ǂa Music", "550 ## $wg$aMusic"),
        ("200 #1$90y$aHugo$bVictor", "200 #1 $90y$aHugo$bVictor"),
        ("150 ## $aArt$y1950- $xHistory", "150 ## $aArt$y1950- $xHistory"),
        ("010 ## $an  00000911 ", "010 ## $an  00000911 "),
        ("083 04 $a832.6$223", "083 04 $a832.6$223"),
        ("001 gf_1", "001 gf_1"),
        (FIXED.replace("#", "_"), FIXED),
        (FIXED.replace("#", " ").replace(" ", "\t", 1), FIXED),
        (FIXED.replace("#", " ") + "  ", FIXED),
        ("008 $aTp5", "008 Tp5"),
    ],
)
def test_indicators_blanks_and_the_first_subfield_are_understood(text, line):
    assert pasted(text) == ([line], [])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("110 2# $aTout à 1$ inc.", "Tout à 1$ inc."),
        ("670 ## $aSold at $25.00 a copy", "Sold at $25.00 a copy"),
        ("670 ## $a$25.00", "$25.00"),
        ("670 ## $aPrice (US$1,200)", "Price (US$1,200)"),
        ("670 ## $a Sold at $5 a copy", "Sold at $5 a copy"),
        ("670    $a Sold at $50", "Sold at $50"),
        ("100 0# ‡aKe$ha|x", "Ke$ha|x"),
        ("100 0# $a Ke$ha", "Ke$ha"),
    ],
)
def test_a_price_stays_text(text, value):
    assert read_pasted(text).fields[0].subfields == (Subfield("a", value),)


@pytest.mark.parametrize(
    ("text", "lines", "code"),
    [
        ("150 35 mm cameras", ["150 ## $a35 mm cameras"], "ambiguousIndicators"),
        ("999 1 $aLocal", ["999 1# $aLocal"], "ambiguousIndicators"),
        ("670 ## $aKe$ha", ["670 ## $aKe$ha"], "ambiguousDelimiter"),
        ("680 ## $iAbout $5 each", ["680 ## $iAbout {dollar}5 each"], "keptAsText"),
        ("670 ## $aA long\nnote", ["670 ## $aA long note"], "joinedLine"),
        ("Rec stat c\n150  Jazz", ["150 ## $aJazz"], "skippedLine"),
        ("bonjour", [], "skippedLine"),
    ],
)
def test_a_doubtful_reading_comes_with_a_note(text, lines, code):
    assert pasted(text) == (lines, [code])


@pytest.mark.parametrize(
    ("line", "leader"),
    [
        ("LDR 00000nz##a2200000n##4500", "00000nz  a2200000n  4500"),
        ("=LDR  00000nz\\\\a2200000n\\\\4500", "00000nz  a2200000n  4500"),
        ("000\t00000nz  a2200000n  4500", "00000nz  a2200000n  4500"),
        ("00000nz  a2200000n  4500", "00000nz  a2200000n  4500"),
        ("LDR      cx  b22     3  45", "     cx  b22     3  45  "),
        ("LDR 00000nz", "00000nz"),
        ("", None),
    ],
)
def test_the_leader_is_found_with_or_without_its_name(line, leader):
    result = read_pasted(f"{line}\n{ROY}")
    assert (result.leader, lines_of(result)) == (leader, [ROY])


def test_only_the_first_of_two_pasted_records_is_read_and_a_note_says_so():
    assert pasted("\n".join(map(record_lines, THREE[:2]))) == (lines_of(THREE[0]), ["severalRecords"])


def test_text_pasted_into_a_subfield_can_be_split():
    assert split_subfields("$aFoo$xBar", "z") == (Subfield("a", "Foo"), Subfield("x", "Bar"))
    assert split_subfields("Foo ǂx Bar", "z") == (Subfield("z", "Foo"), Subfield("x", "Bar"))
    assert split_subfields("1$ or $25", "z") == (Subfield("z", "1$ or $25"),)
    assert split_subfields("$25.00", "c") == (Subfield("c", "$25.00"),)


def test_a_space_added_to_every_line_is_not_data():
    text = "\n".join(map(record_lines, THREE)).replace("#", " ")
    assert records_of(read(text.replace("\n", " \n") + " ")) == THREE


@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_a_file_of_text_records_is_read(between):
    readings = read(between.join(map(record_lines, THREE)))
    assert (records_of(readings), codes_of(readings)) == (THREE, [[], [], []])


def test_text_with_no_leader_gets_a_marc21_authority_one():
    assert records_of(read("\n\n".join("\n".join(lines_of(record)) for record in THREE))) == THREE


def test_unimarc_text_with_no_leader_stays_unimarc():
    (reading,) = read("\n".join(lines_of(unimarc("250 ## $aJazz", "801 #0 $aFR"))))
    assert (reading.format, reading.record.leader[6]) == ("unimarc-authority", "x")


@quick
@given(st.lists(st.sampled_from([*"$‡|# \t\n/1a.", "150", "008", "LDR", "$$", "Zed", "$a", "$2"]), max_size=14))
def test_no_word_is_lost_without_a_note(pieces):
    text = "".join(["150 ", *pieces])
    result = read_pasted(text)
    kept = "".join([result.leader or "", *map(field_line, result.fields)])
    assert kept.count("ed") == text.count("Zed") or result.notes


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("155   »»¼aAgenda¼xHebdomadaire¼y1980-1985 ", ["155 ## $aAgenda$xHebdomadaire$y1980-1985"]),
        ("755   »7¼aAgendas¼2lcgft", ["755 #7 $aAgendas$2lcgft"]),
        ("670 ## $a« Disque » de 7¼in", ["670 ## $a« Disque » de 7¼in"]),
        ("100\t1_\t|a Roy, Gabrielle, |d 1909-1983", [ROY]),
        ("010\t\t\tn  79021164\n100\t1\t\tRoy, Gabrielle, ǂd 1909-1983", ["010 ## $an  79021164", ROY]),
        ("150\t\t$$a Jazz\n450\t\t$$a Jass", ["150 ## $aJazz", "450 ## $aJass"]),
        ("150\t\t\tJazz\n450\t\t\tJass", ["150 ## $aJazz", "450 ## $aJass"]),
        ("150 ## Jazz $x Prix\n670 ## Costs $5 each", ["150 ## $aJazz$xPrix", "670 ## $aCosts {dollar}5 each"]),
        ("150 ## $aMer\n680 ## $iSur la mer et \n\nses côtes", ["150 ## $aMer", "680 ## $iSur la mer et ses côtes"]),
        ("150 ␣␣‡aMer\n046 ␣␣‡k1965\n[Attributs d'une œuvre]", ["150 ## $aMer", "046 ## $k1965"]),
    ],
)
def test_fields_copied_from_a_page_or_a_grid_are_a_file_of_text(text, lines):
    assert [(reading.serialisation, lines_of(reading.record)) for reading in read(text)] == [("text", lines)]


@pytest.mark.parametrize("header", ["150\t450", "150$a\t450$a", "150\t450 $a"])
def test_a_header_of_tags_is_still_a_table(header):
    assert [reading.serialisation for reading in read(f"{header}\n100 1 fables\tCent une fables\n")] == ["csv"]


CONNEXION = """\
ARN\t1234567
Rec stat\tc\tEntered\t19800723\tReplaced\t20200101120000.0
Type\tz\tUpd status\ta\tEnc lvl\tn\tSource\t
Roman\t■\tRef status\tn\tMod rec\t\tName use\ta
Govt agn\t■\tAuth status\ta\tSubj\ta\tSubj use\ta
Series\tn\tAuth/Ref\ta\tGeo subd\tn\tSer use\tb
Ser num\tn\tName\ta\tSubdiv tp\tn\tRules\tz
1001 Roy, Gabrielle, ǂd 1909-1983
"""


@pytest.mark.parametrize("gap", ["\t", " ", ":  "])
def test_connexion_s_boxes_become_the_leader_005_and_008(gap):
    text = re.sub(r"\t(?=[a-z\d■])", gap, CONNEXION)
    lines = ["005 20200101120000.0", "008 800723n||azannaabn##########|n#aaa######", ROY]
    found = [(reading.record.leader, lines_of(reading.record)) for reading in read(text * 2)]
    assert found == [("00000cz  a2200000n  4500", lines)] * 2


@pytest.mark.parametrize(
    "leader",
    ["01234cz  a2200301n  4500", "01234cam  2200301   4500", "01234cam a22003017  4500", "     cx  a22     3  45  "],
)
def test_a_leader_whose_blanks_a_web_page_ran_together_is_restored(leader):
    assert read_pasted(re.sub(" +", " ", f"000 {leader}") + f"\n{ROY}").leader == leader


@pytest.mark.parametrize("end", ["|a aaa      ", " a aaa     c", "|n ana    sd", " b ana      "])
def test_so_is_the_008_of_an_authority_record(end):
    value = f"790418n| azannaabn          {end}"
    assert read_pasted(re.sub(" +", " ", f"008 {value}")).fields[0].value == value


@pytest.mark.parametrize(
    "wrapped", ["1950 in Paris)", "1850 in Paris)", "2001 and later)", "Guide des parcs nationaux, 1945"]
)
def test_a_wrapped_line_that_resembles_a_field_or_a_leader_stays_in_its_note(wrapped):
    assert pasted(f"{ROY}\n670 ## $aPoems$b(b.\n{wrapped}") == ([ROY, f"670 ## $aPoems$b(b. {wrapped}"], ["joinedLine"])


def test_a_field_with_its_indicator_against_its_tag_may_come_out_of_order():
    assert pasted("670 ## $aPoems\n1001 Roy")[0] == ["670 ## $aPoems", "100 1# $aRoy"]


@pytest.mark.parametrize(
    ("line", "value"), [("00112345678", "12345678"), ("001$a123", "123"), ("=001 n  79021164", "n  79021164")]
)
def test_a_control_number_loses_no_character(line, value):
    assert read_pasted(f"{line}\n{ROY}").fields[0].value == value
