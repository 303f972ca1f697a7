import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.headings.identifiers import aliases, identifier_key, identifiers, link_number, number_keys
from fieldspecs.spec.formats import standard_format
from tests.support.linked import AUTHORITY, UNIMARC, term, unimarc


def test_numbers_are_compared_with_their_source_and_without_blanks_or_case():
    lines = ["010 ## $an  00007283 $zn 1", "016 7# $a0001A$2DE-101", "035 ## $a(OCoLC)7", "035 ## $a(OCoLC) 7"]
    assert identifiers(term(*lines, number="N 1"), standard_format(AUTHORITY)) == [
        ("001", "(test)n1"),
        ("010", "n00007283"),
        ("016", "(de-101)0001a"),
        ("035", "(ocolc)7"),
    ]


def test_in_unimarc_003_is_an_address_and_not_an_agency():
    record = unimarc("003 http://www.idref.fr/026361000", number="026361000")
    assert identifiers(record, standard_format(UNIMARC)) == [("001", "026361000")]
    assert link_number(record, UNIMARC) == "026361000"


def test_a_marc_21_link_always_names_an_agency():
    assert link_number(term("001 n##85#", "003 DLC"), AUTHORITY) == "(DLC)n  85"
    assert link_number(term("001 85"), AUTHORITY) == "(Test)85"
    assert "(test)85" in aliases(term("001 85"), AUTHORITY)
    assert link_number(term(), AUTHORITY) == ""


def test_a_national_address_stands_for_its_number():
    assert "(de-588)4012899-4" in number_keys("https://d-nb.info/gnd/4012899-4", AUTHORITY)
    assert "(dlc)gf2011026530" in number_keys("(uri)http://id.loc.gov/authorities/genreForms/gf2011026530", AUTHORITY)
    assert number_keys(" ", AUTHORITY) == ()


@pytest.mark.parametrize(
    ("written", "normal"),
    [
        ("n78-890351", "n78890351"),
        ("n78-89035", "n78089035"),
        ("n 78890351 ", "n78890351"),
        ("85-2 ", "85000002"),
        ("2001-000002", "2001000002"),
        ("75-425165//r75", "75425165"),
        (" 79139101 /AC/r932", "79139101"),
    ],
)
def test_an_lccn_is_normalised_wherever_it_stands(written, normal):
    record = term(f"010 ## $a{written}", f"035 ## $a(DLC){written}")
    assert identifiers(record, standard_format(AUTHORITY)) == [("010", normal), ("035", f"(dlc){normal}")]
    assert normal in aliases(term(f"010 ## $z{written}"), AUTHORITY)
    assert normal in number_keys(f"(DLC){written}", AUTHORITY)


@pytest.mark.parametrize(
    ("one", "other", "are_equal"),
    [
        ("(OCoLC)ocm00012345", "(OCoLC)12345", True),
        ("(OCoLC)on1182808100", "(ocolc) 1182808100", True),
        ("(OCoLC)fst01726509", "(OCoLC)fst1726509", True),
        ("(OCoLC)oca00012345", "(OCoLC)12345", False),
        ("(XX)0012", "(XX)12", False),
        ("(XX)n99-202", "(XX)n99000202", False),
        ("(isni)0000 0001 2103 2683", "(isni)https://isni.org/isni/0000000121032683", True),
        (
            "(uri) http://id.loc.gov/authorities/names/n42008791",
            "https://id.loc.gov/authorities/names/n42008791.html",
            True,
        ),
        ("https://data.bnf.fr/ark:/12148/cb16472893n", "http://catalogue.bnf.fr/ark:/12148/cb16472893n", True),
        ("HTTPS://Example.org/voc/s1", "(uri)http://example.org/voc/s1", True),
        ("http://example.org/voc/Turkey", "http://example.org/voc/turkey", False),
    ],
)
def test_only_the_issuers_own_rule_makes_two_numbers_equal(one, other, are_equal):
    assert (identifier_key(one) == identifier_key(other)) is are_equal


@pytest.mark.parametrize(
    ("typed", "format_name", "key"),
    [
        ("n99-202", AUTHORITY, "n99000202"),
        ("http://id.worldcat.org/fast/1423794", AUTHORITY, "(ocolc)fst1423794"),
        ("ocm00012345", "marc21-bibliographic", "(ocolc)12345"),
        ("https://www.idref.fr/02636100X", UNIMARC, "02636100x"),
        ("https://data.bnf.fr/ark:/12148/cb119172690", UNIMARC, "11917269"),
    ],
)
def test_a_number_is_found_as_people_write_it(typed, format_name, key):
    assert key in number_keys(typed, format_name)


@given(st.sampled_from(["", "(DLC)", "(OCoLC)", "(isni)", "https://"]), st.text("ocmn019-/ X", max_size=20))
def test_a_normalised_number_stays_as_it_is(issuer, number):
    key = identifier_key(issuer + number)
    assert identifier_key(key) == key
