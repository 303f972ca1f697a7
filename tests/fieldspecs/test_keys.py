import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.keys import filing_key, filing_text, fold, naco_key


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("Lévesque, Zoé,", "LEVESQUE, ZOE"),
        ("Tremblay, Luc, fils", "TREMBLAY, LUC FILS"),
        ("Œuvres d'été", "OEUVRES DETE"),
        ("Œuvres d’été", "OEUVRES DETE"),
        ("Saint-Jean (Québec : Comté)", "SAINT JEAN QUEBEC COMTE"),
        ("Straße", "STRASSE"),
        ("C++ & C#", "C++ & C#"),
        ("!!!", "!!!"),
        ("Hugo,", "HUGO"),
        ("Ææ Øø Þþ Ðð Đđ ı Łł ℓ", "AEAE OO THTH DD DD I LL L"),
        ("Hawaiʻi [sic]", "HAWAII SIC"),
        ("Si♭ à 5 € @ ١٩٨٤", "SI♭ A 5 € @ 1984"),
        ("  Akademii\ufe20a\ufe21\u200e  nauk ", "AKADEMIIA NAUK"),
    ],
)
def test_the_naco_key_of_subfield_a(text, key):
    assert naco_key(text, keep_comma=True) == key


def test_a_comma_counts_only_in_subfield_a():
    assert naco_key("Luc, fils") == "LUC FILS"


def test_non_sort_marks_prevail_over_a_count_of_characters():
    assert filing_text("\x98Les \x9cmisérables", 2) == filing_text("Les misérables", 4) == "misérables"


@given(st.text())
def test_no_key_depends_on_the_unicode_form(text):
    composed, decomposed = (unicodedata.normalize(form, text) for form in ("NFC", "NFD"))
    assert fold(composed) == fold(decomposed)
    assert naco_key(composed, keep_comma=True) == naco_key(decomposed, keep_comma=True)


@given(st.text(st.characters(max_codepoint=0x24F)))
def test_latin_text_is_treated_the_same_beside_another_script(text):
    """Text that is ASCII but for its accents takes a quicker path."""
    assert fold(f"{text} я") == f"{fold(text)} я".lstrip()
    assert filing_key(f"x {text} я") == f"{filing_key(f'x {text}')} я"


@given(st.text())
def test_folded_text_holds_no_syntax_of_a_search(text):
    assert not set(fold(text)) & set("\"'*()§¶\0")
