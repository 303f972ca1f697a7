import pytest

from tests.fieldspecs.validation.cases import UNIMARC, corrected_line, found


@pytest.mark.parametrize(
    "line",
    [
        "005 20240229235959.0",
        "380 ## $aPlay$0(DLC)gf2014026297$0https://id.loc.gov/authorities/genreForms/gf2014026297",
        "380 ## $aPlay$1http://www.wikidata.org/entity/Q25379",
        "670 ## $aSource$uurn:isbn:2020000001$uhttps://fr.wikipedia.org/wiki/Théâtre",
        "380 ## $aPlay$7(dpeloe)eng$7(dpes/dpsfa)Latn$7(dpsfa)x$7Texte libre",
        "380 ## $81\\u$aPlay$82.1\\p",
        "880 ## $6455-00/(2/r$aרומן",
        "880 ## $6455-00/Cyrl$aРоман",
        "880 ## $6455-00/{dollar}1$a小説",
        "024 7# $a0000 0001 2146 438X$2isni",
        "024 7# $ahttps://orcid.org/0000-0002-1825-0097$2orcid",
        "024 7# $aQ42$2wikidata",
        "046 ## $f19160801$g2000-01",
        "046 ## $s19$t-0360",
        "046 ## $f1916-08-01$g[1999,2000]$2edtf",
    ],
)
def test_a_well_formed_value_passes(line):
    assert found(line) == []


@pytest.mark.parametrize(
    ("line", "expected", "repaired"),
    [
        ("005 20230229120000.0", "invalidTimestamp 005", None),
        ("005 20240131", "invalidTimestamp 005", None),
        ("380 ## $aPlay$0gf2014026297", "invalidControlNumber 380$0", None),
        (
            "380 ## $aPlay$0(uri) http://example.org/1",
            "invalidControlNumber 380$0",
            "380 ## $aPlay$0http://example.org/1",
        ),
        ("380 ## $aPlay$1Q25379", "invalidUri 380$1", None),
        ("670 ## $aA$uhttp://example.org/a b", "invalidUri 670$u", None),
        ("670 ## $aA$uhttp://", "invalidUri 670$u", None),
        ("670 ## $aA$u<http://example.org>", "invalidUri 670$u", "670 ## $aA$uhttp://example.org"),
        ("380 ## $6880$aPlay", "invalidLinkage 380$6", None),
        ("380 ## $aPlay$7(dpxyz)eng", "invalidProvenance 380$7", None),
        ("380 ## $81.2$aPlay", "invalidFieldLink 380$8", None),
        ("380 ## $81\\c$aPlay", "invalidFieldLink 380$8", None),
        ("024 7# $a0000 0001 2146 4381$2isni", "invalidCheckDigit 024$a", None),
        ("024 7# $a0000-0002-1825-0098$2orcid", "invalidCheckDigit 024$a", None),
        ("024 7# $a0000 0001 2146$2isni", "invalidIdentifier 024$a", None),
        ("046 ## $f19160231", "invalidDate 046$f", None),
        ("046 ## $f1916?$g2000", "invalidDate 046$f", "046 ## $f1916?$g2000$2edtf"),
        ("046 ## $f1916?$g20000122", "invalidDate 046$f", None),
        ("046 ## $f19160801$2edtf", "invalidDate 046$f", "046 ## $f1916-08-01$2edtf"),
        ("046 ## $fvers 1916$2edtf", "invalidDate 046$f", None),
    ],
)
def test_a_malformed_value_warns_and_is_repaired_only_when_certain(line, expected, repaired):
    assert found(line) == [f"warning {expected}"]
    assert corrected_line(line) == (repaired or line)


def test_unimarc_has_its_own_places_for_an_isni_and_a_date():
    assert found("010 ## $a000000012146438X", format=UNIMARC) == []
    assert found("010 ## $a0000000121464381", format=UNIMARC) == ["warning invalidCheckDigit 010$a"]
    assert found("801 #0 $aFR$bBnF$c2024-01-31", format=UNIMARC) == ["warning invalidDate 801$c"]
    assert corrected_line("801 #0 $aFR$bBnF$c2024-01-31", UNIMARC) == "801 #0 $aFR$bBnF$c20240131"


@pytest.mark.parametrize("code", "01")
@pytest.mark.parametrize("address", ["https://isni.org/isni/000000012103268", "https://orcid.org/0000-0002-1694-233"])
def test_the_address_of_an_isni_or_an_orcid_has_its_check_character_checked(address, code):
    right = "3" if "isni" in address else "X"
    assert found(f"380 ## $aRoman${code}{address}{right}") == []
    assert found(f"380 ## $aRoman${code}{address}0") == [f"warning invalidCheckDigit 380${code}"]
