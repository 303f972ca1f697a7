import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.headings.display import comparison_key, display_text, heading_text, sort_key
from fieldspecs.keys import filing_key
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.formats import standard_format
from tests.support.linked import AUTHORITY, UNIMARC, unimarc


def defined(line, name=AUTHORITY):
    return parse_field(line), standard_format(name).field(line[:3])


@pytest.mark.parametrize(
    ("name", "line", "text"),
    [
        (AUTHORITY, "155 ## $aAgenda$xHebdomadaire$y1980-1985", "Agenda-Hebdomadaire-1980-1985"),
        (AUTHORITY, "500 1# $wr$iAuteur :$aHugo, Victor,$d1802-1885$0(X)1$9x", "Hugo, Victor, 1802-1885"),
        (AUTHORITY, "130 #0 $a\x98Le \x9cCid", "Le Cid"),
        (UNIMARC, "200 #1 $7ba0yba0y$aHugo$bVictor$f1802-1885", "Hugo, Victor (1802-1885)"),
        (UNIMARC, "200 #1 $aHugo,$bVictor$f(1802-1885)", "Hugo, Victor (1802-1885)"),
        (UNIMARC, "210 12 $aCongrès$d2$f1900$eParis", "Congrès (2 ; 1900 ; Paris)"),
        (UNIMARC, "210 02 $aUniversité$cParis$bConseil$d2$f1900", "Université (Paris). Conseil (2 ; 1900)"),
    ],
)
def test_the_display_form(name, line, text):
    assert display_text(*defined(line, name)) == text


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("100 1# $aLévesque, Zoé,$d1950-", "‡aLEVESQUE, ZOE‡d1950"),
        ("500 1# $wr$iAuteur :$aRoy,$eauteur$0(X)1$4aut", "‡aROY"),
        ("111 2# $aCongrès.$eComité", "‡aCONGRES‡eCOMITE"),
        ("130 #4 $6880-01$aLes misérables.$lLatin", "‡aMISERABLES‡lLATIN"),
        ("150 ## $aArt$x $yXXe", "‡aART‡yXXE"),
    ],
)
def test_the_comparison_key(line, key):
    assert comparison_key(*defined(line)) == key


def test_headings_file_word_by_word():
    texts = ["Art$xHistoire", "Art roman", "Artisans", "Été", "O'Brien", "Océan", "Œuvres"]
    keys = [sort_key(*defined(f"150 ## $a{text}")) for text in texts]
    assert keys == sorted(set(keys))


@given(st.lists(st.from_regex(r"[a-zÉ][a-zé ,.'+-]*", fullmatch=True), min_size=1, max_size=3))
def test_a_heading_typed_as_it_is_displayed_files_where_the_heading_does(values):
    field = Field("150", subfields=tuple(Subfield(*pair) for pair in zip("axy", values, strict=False)))
    definition = standard_format(AUTHORITY).field("150")
    assert filing_key(display_text(field, definition)) == sort_key(field, definition)


def test_of_parallel_forms_the_one_in_the_script_and_language_of_cataloguing_is_displayed():
    spec = standard_format(UNIMARC)
    assert heading_text(unimarc("200 #1 $7ba0yca0y$aТолстой", "200 #1 $7ba0yba0a$aTolstoï"), spec) == "Tolstoï"
    assert heading_text(unimarc("215 ## $8gerger$aGenf", "215 ## $8frefre$aGenève"), spec) == "Genève"
    assert heading_text(unimarc("215 ## $aGenf", "215 ## $aGenève"), spec) == "Genf"
    assert heading_text(unimarc(), spec) == ""
