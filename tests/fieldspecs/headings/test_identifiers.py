from fieldspecs.headings.identifiers import aliases, identifiers, link_number, number_keys
from fieldspecs.spec.formats import standard_format
from tests.linked import AUTHORITY, UNIMARC, term, unimarc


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
    assert number_keys(" ", AUTHORITY) == []
