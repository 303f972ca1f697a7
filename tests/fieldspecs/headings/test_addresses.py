import pytest

from fieldspecs.headings.addresses import national_address


@pytest.mark.parametrize(
    ("number", "address"),
    [
        ("(DLC)sh 85-46867", "http://id.loc.gov/authorities/subjects/sh85046867"),
        ("n  79021164 ", "http://id.loc.gov/authorities/names/n79021164"),
        ("(DLC)gf2014026280", "http://id.loc.gov/authorities/genreForms/gf2014026280"),
        ("(DE-588)4015701-x", "https://d-nb.info/gnd/4015701-X"),
        ("(OCoLC)fst00919916", "http://id.worldcat.org/fast/919916"),
        ("(FrPBN)FRBNF119634745", "http://data.bnf.fr/ark:/12148/cb11963474g"),
        ("(FrPBN)11981599", "http://data.bnf.fr/ark:/12148/cb119815991"),
        ("(DLC)2001012345", ""),
        ("(CaQMBN)sh85046867", ""),
    ],
)
def test_a_national_number_has_an_address(number, address):
    assert national_address(number, "marc21-authority") == address
