import pytest

from fieldspecs.notation import parse_field
from fieldspecs.record import Record
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.public import public_record

AUTHORITY, UNIMARC, BIBLIOGRAPHIC = "marc21-authority", "unimarc-authority", "marc21-bibliographic"


def spec_with(fields, name=AUTHORITY):
    return read_profile(f"formats: {{{name}: {{fields: {{{fields}}}}}}}").spec(name)


def record(lines):
    return Record("", tuple(map(parse_field, filter(None, lines.split("; ")))))


@pytest.mark.parametrize(
    ("name", "whole", "shown"),
    [
        (AUTHORITY, "001 a1; 667 ## $aÀ revoir; 680 ## $iPortée", "001 a1; 680 ## $iPortée"),
        (AUTHORITY, "856 4# $uhttp://a.test$xMort$ksésame; 046 ## $xDouteux", "856 4# $uhttp://a.test"),
        (AUTHORITY, "090 ## $aA1; 912 ## $aMessage; 999 ## $aLocal; CAT ## $aZoé; 871 ## $aInconnu", ""),
        (AUTHORITY, "150 ## $aChats$xMœurs$9zoé; 670 ## $aLivre$qLocal", "150 ## $aChats$xMœurs; 670 ## $aLivre"),
        (AUTHORITY, "880 ## $6667-01$a内部; 880 ## $6990-00$a内部; 880 ## $a内部", ""),
        (AUTHORITY, "880 4# $6856-01$z公開$x内部", "880 4# $6856-01$z公開"),
        (UNIMARC, "300 0# $aNote; 830 ## $aÀ revoir; 899 ## $aLot; 856 4# $xMort", "300 0# $aNote"),
        (BIBLIOGRAPHIC, "490 0# $aFolio; 590 ## $aLocal; 852 ## $aCaQ$xAbîmé", "490 0# $aFolio; 852 ## $aCaQ"),
        (BIBLIOGRAPHIC, "541 0# $aDon; 561 1# $aEx-libris; 583 0# $aPilon", "561 1# $aEx-libris"),
        (BIBLIOGRAPHIC, "541 0# $6880-01$aDon; 880 ## $6541-01/$1$a寄贈", ""),
    ],
)
def test_what_is_not_public_is_left_out(name, whole, shown):
    assert public_record(record(whole), standard_format(name)) == record(shown)


@pytest.mark.parametrize(
    ("fields", "whole", "shown"),
    [
        ("667: {public: true}", "667 ## $aNote", "667 ## $aNote"),
        ("670: {public: false}", "670 ## $aCourriel; 880 ## $6670-00$a手紙", ""),
        ("670: {subfields: {b: {public: false}}}", "670 ## $aCourriel$bNé en 1970", "670 ## $aCourriel"),
        ("670: {subfields: {q: Ours}}", "670 ## $aLivre$qLocal", "670 ## $aLivre"),
        ("670: {subfields: {9: {public: true}}}", "670 ## $aLivre$9Local", "670 ## $aLivre$9Local"),
        ("990: {subfields: {a: Cote}}", "990 ## $aA1", ""),
        ("990: {public: true, subfields: {a: Cote}}", "990 ## $aA1$bAutre", "990 ## $aA1"),
        ("103: {subfields: {a: Nom}}", "103 ## $aVedette", "103 ## $aVedette"),
        ("361: {public: true}", "361 0# $aDon", "361 0# $aDon"),
    ],
)
def test_a_profile_adjusts_it(fields, whole, shown):
    assert public_record(record(whole), spec_with(fields)) == record(shown)


@pytest.mark.parametrize(
    "fields",
    [
        "400: {public: false}",
        "100: {subfields: {d: {public: false}}}",
        "035: {public: false}",
        "880: {public: false}",
        "950: {role: variant, public: false, subfields: {a: Terme}}",
    ],
)
def test_a_profile_cannot_hide_what_a_search_would_still_find(fields):
    with pytest.raises(ProfileError) as refused:
        spec_with(fields)
    assert "cannot be hidden" in refused.value.message.en


@pytest.mark.parametrize("name", FORMATS)
def test_whatever_the_standard_calls_nonpublic_is_marked_so(name):
    fields = standard_format(name).fields.values()
    named = [part for field in fields if field.public is None for part in (field, *field.subfields.values())]
    assert {part.public for part in named if part.label.en.startswith("Nonpublic")} == {False}
