import pytest

from fieldspecs.links.terms import Term, kinds_taken, with_chosen
from fieldspecs.notation import field_line, parse_field
from fieldspecs.spec.formats import standard_format

POETS = Term("Poets", "lcsh", "(DLC)2", heading=parse_field("150 ## $aPoets"))
ADAMS = Term("Douglas Adams", "wikidata", entity="urn:42")


@pytest.mark.parametrize(
    ("name", "line", "at", "term", "expected"),
    [
        (
            "marc21-authority",
            "374 ## $aCooks$0(DLC)1$apo$0(DLC)9$2lcsh",
            2,
            POETS,
            ["374 ## $aCooks$0(DLC)1$aPoets$0(DLC)2$2lcsh"],
        ),
        (
            "marc21-authority",
            "374 ## $apo$aCooks$0(DLC)9$0(DLC)1$2lcsh",
            0,
            POETS,
            ["374 ## $aPoets$aCooks$0(DLC)2$0(DLC)1$2lcsh"],
        ),
        (
            "marc21-authority",
            "374 ## $aCuisiniers$apo",
            1,
            POETS,
            ["374 ## $aCuisiniers", "374 ## $aPoets$0(DLC)2$2lcsh"],
        ),
        ("marc21-authority", "374 ## $apo$s1990$1urn:9$2wikidata", 0, POETS, ["374 ## $aPoets$0(DLC)2$s1990$2lcsh"]),
        (
            "marc21-authority",
            "500 1# $wr$iFriend:$adoug$d1900-",
            2,
            ADAMS,
            ["500 0# $wr$iFriend:$aDouglas Adams$1urn:42"],
        ),
        ("marc21-bibliographic", "650 #7 $apo$vBiography$2fast", 0, POETS, ["650 #0 $aPoets$vBiography$0(DLC)2"]),
        ("unimarc-authority", "500 #1 $5e$adoug", 1, ADAMS, ["500 #0 $5e$3urn:42$aDouglas Adams$2Wikidata"]),
    ],
)
def test_a_term_takes_the_place_of_what_was_typed_and_of_its_identifiers(name, line, at, term, expected):
    spec, of = standard_format(name), standard_format(name.replace("bibliographic", "authority"))
    assert list(map(field_line, with_chosen(parse_field(line), at, term, spec, of))) == expected


def test_codes_addresses_and_notes_take_no_term():
    spec = standard_format("marc21-authority")
    kinds = [kinds_taken(parse_field(f"{tag} ## $ax"), "a", spec) for tag in ("370", "371", "377", "381", "670")]
    assert kinds == [("place",), None, None, (), None]
