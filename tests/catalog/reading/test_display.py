import pytest

from catalog.reading.display import readable_sections
from fieldspecs.notation import parse_field
from fieldspecs.record import Record
from fieldspecs.spec.formats import standard_format

FRENCH_IN_LATIN = "100 ## $a20260101afrey50      ba0"


def sections_of(*lines, format="marc21-authority"):
    return readable_sections(Record("", tuple(map(parse_field, lines))), standard_format(format))


def test_a_cancelled_number_is_named_as_such_and_a_note_reads_on():
    sections = sections_of(
        "035 ## $a(X)1$z(X)2", "150 ## $aChats$xMœurs", "670 ## $aLe chat, 1990$bp. 4", "680 ## $iVoir$aFélidés"
    )
    texts = {section.tags[0]: section.lines[0].texts for section in sections}
    live, (cancelled, label) = texts["035"]
    assert (live, cancelled, label.en[:6]) == (("(X)1", None), "(X)2", "Cancel")
    assert texts["150"] == [("Chats-Mœurs", None)]
    assert texts["670"] == [("Le chat, 1990", None), ("p. 4", None)]
    assert [text for text, _ in texts["680"]] == ["Voir", "Félidés"]


def test_tracings_are_grouped_by_what_they_are_to_the_heading_and_the_control_data_is_last():
    sections = sections_of(
        "040 ## $aX",
        "150 ## $aChats",
        "410 2# $aMinets inc.",
        "450 ## $aMinous",
        "510 2# $wr$iEmployeur :$aCirque",
        "550 ## $aChiens",
        "550 ## $wg$aFélidés",
    )
    assert [(section.label.en, section.tags) for section in sections[1:]] == [
        ("Used for", ["410", "450"]),
        ("Broader term", ["550"]),
        ("Employeur", ["510"]),
        ("See also", ["550"]),
        ("Cataloging source", ["040"]),
    ]
    assert not any(line.asides for section in sections for line in section.lines)


@pytest.mark.parametrize(
    ("codes", "said"),
    [
        ("$7ba0yba0y$8frefre", []),
        ("$7ba0yba0y$8fre   $90", []),
        ("$7ba0yca0y$8frerus", ["Cyrillic", "Russian"]),
        ("$7ba0yba0a$8fre|||", ["ISO transliteration scheme"]),
        ("$5e0$7ba", ["Pseudonym", "Suppress the reference"]),
    ],
)
def test_control_codes_are_shown_only_when_they_say_something_unusual(codes, said):
    variants, _ = sections_of(FRENCH_IN_LATIN, f"400 #1 {codes}$aRoy", format="unimarc-authority")
    assert [aside.label.en for aside in variants.lines[0].asides] == said


def test_a_bibliographic_record_opens_with_its_author_and_title_and_its_imprint_reads_on():
    lines = [
        "020 ## $a1",
        "100 1# $aRoy",
        "240 10 $aOdes",
        "245 10 $aOdes",
        "260 ## $aParis :$bPlon,$c1904",
        "650 #0 $aArt",
    ]
    sections = sections_of(*lines, format="marc21-bibliographic")
    assert [section.tags[0] for section in sections] == ["100", "245", "240", "260", "650", "020"]
    assert sections[3].lines[0].texts == [("Paris : Plon, 1904", None)]
