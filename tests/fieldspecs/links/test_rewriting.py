import re

import pytest

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import comparison_key, main_heading
from fieldspecs.links.pointers import link_role, pointers_in
from fieldspecs.links.rewriting import linked_field, term_text, variant_field
from fieldspecs.notation import field_line, parse_field, parse_record
from fieldspecs.spec.formats import DEFAULT_FORMAT, FORMATS, standard_format
from fieldspecs.spec.templates import new_field
from fieldspecs.validation import validate
from tests.support.linked import AUTHORITY, BIBLIOGRAPHIC, UNIMARC, book, format_of, term, unimarc, unimarc_book

HUGO = term("100 1# $6880-01$aHugo, Victor,$d1802-1885", number="1", source="naf")
LIVING = term("100 0# $aZoé,$d1950-", number="1")
NOVELS = term("155 ## $aRomans", number="1", source="rvmgf")
TITLE = term("130 #4 $aLes misérables", number="1", source="rvm")
CANADIANS = term("072 #7 $anat$2lcdgt", "150 ## $aCanadiens", number="1")
UNCODED = term("150 ## $aArt", number="1", source=None)
MURNAU = unimarc("010 ## $a0000000122764261", "200 #1 $7ba0yba0y$aMurnau$bF. W.", number="1")
FILMS = unimarc("152 ## $brameau", "280 ## $aFilms", number="1", language="ita")


def linked(name, line, target, **options):
    return linked_field(parse_field(line), standard_format(name), target, standard_format(format_of(target)), **options)


@pytest.mark.parametrize(
    ("name", "line", "target", "result"),
    [
        (
            AUTHORITY,
            "500 0# $wr$iAuteur :$ahug$d$4aut",
            HUGO,
            "500 1# $wr$iAuteur :$aHugo, Victor,$d1802-1885$4aut$0(Test)1",
        ),
        (AUTHORITY, "500 1# $aAutre$0(X)9$0http://x.org/9", HUGO, "500 1# $aHugo, Victor,$d1802-1885$0(Test)1"),
        (AUTHORITY, "700 17 $a$2", HUGO, "700 10 $aHugo, Victor,$d1802-1885$0(Test)1"),
        (AUTHORITY, "755 #0 $arom", NOVELS, "755 #7 $aRomans$0(Test)1$2rvmgf"),
        (AUTHORITY, "750 #7 $a$2", UNCODED, "750 #4 $aArt$0(Test)1"),
        (AUTHORITY, "530 #0 $ami", TITLE, "530 #4 $aLes misérables$0(Test)1"),
        (AUTHORITY, "730 #4 $ami", TITLE, "730 #6 $aMisérables$0(Test)1"),
        (AUTHORITY, "380 ## $arom", NOVELS, "380 ## $aRomans$0(Test)1$2rvmgf"),
        (AUTHORITY, "380 ## $arom$2lcgft", NOVELS, "380 ## $aRomans$0(Test)1$2rvmgf"),
        (AUTHORITY, "386 ## $n$acan$0$2", CANADIANS, "386 ## $nnat$aCanadiens$0(Test)1$2local"),
        (AUTHORITY, "386 ## $aFemmes$0(X)2$acan$2rvm", CANADIANS, "386 ## $aFemmes$0(X)2$aCanadiens$0(Test)1$2rvm"),
        (BIBLIOGRAPHIC, "100 0# $ahug$eauteur", HUGO, "100 1# $aHugo, Victor,$d1802-1885$eauteur$0(Test)1"),
        (BIBLIOGRAPHIC, "100 1# $aHugo,$eauteur.", LIVING, "100 0# $aZoé,$d1950-$eauteur.$0(Test)1"),
        (BIBLIOGRAPHIC, "700 12 $aHugo.$tOdes.", HUGO, "700 12 $aHugo, Victor,$d1802-1885.$tOdes.$0(Test)1"),
        (BIBLIOGRAPHIC, "600 10 $azo$vBiographies.", LIVING, "600 07 $aZoé,$d1950- $vBiographies.$0(Test)1$2local"),
        (BIBLIOGRAPHIC, "630 00 $ami", TITLE, "630 46 $aLes misérables$0(Test)1"),
        (BIBLIOGRAPHIC, "830 #0 $aMis ;$v3.", TITLE, "830 #4 $aLes misérables ;$v3.$0(Test)1"),
        (UNIMARC, "500 #0 $5e$amur$4300", MURNAU, "500 #1 $5e$31$aMurnau$bF. W.$4300$oISNI0000000122764261"),
        (UNIMARC, "501 #1 $39$oISNI 9$aX", MURNAU, "501 #1 $31$oISNI0000000122764261$aMurnau$bF. W."),
        (UNIMARC, "608 ## $afil$yFrance", FILMS, "608 ## $31$aFilms$yFrance$2rameau"),
        (UNIMARC, "780 ## $afil", FILMS, "780 ## $31$aFilms$8itaita$2rameau"),
    ],
)
def test_a_link_takes_the_heading_number_and_source_and_keeps_the_rest(name, line, target, result):
    field = linked(name, line, target)
    assert field_line(field) == result
    assert linked(name, result, target) == field


def test_the_first_of_several_terms_can_be_the_one_chosen():
    field = linked(AUTHORITY, "386 ## $acan$aFemmes$0(X)2", CANADIANS, term=0)
    assert field_line(field) == "386 ## $aCanadiens$0(Test)1$aFemmes$0(X)2$2local"


@pytest.mark.parametrize("name", FORMATS)
def test_every_linking_field_takes_a_heading_of_its_kind_without_error(name):
    spec, of = standard_format(name), standard_format(conventions(name).links_to)
    makers = {AUTHORITY: term, UNIMARC: unimarc, BIBLIOGRAPHIC: book, "unimarc-bibliographic": unimarc_book}
    make, make_target = makers[name], makers[of.name]
    headings = [heading for heading in of.fields.values() if heading.role == "heading"]
    tags = [tag for tag in spec.fields if link_role(tag, spec)]
    assert len(tags) > 20
    for tag in tags:
        fitting = [heading for heading in headings if spec.field(tag).kind in (None, heading.kind)]
        heading = next((heading for heading in fitting if heading.tag[1:] == tag[1:]), fitting[0])
        target = make_target(re.sub(r"(\$[a-z])", r"\1Texte", field_line(new_field(heading.tag, heading))), number="1")
        field = linked_field(new_field(tag, spec.field(tag)), spec, target, of)
        (pointer,) = pointers_in(field, spec)
        assert pointer.role == "term" or comparison_key(*main_heading(target, of)) in pointer.keys, tag
        assert pointer.numbers, tag
        # The editor drops the rows that were left empty.
        record = make(re.sub(r"\$.(?=\$|$)", "", field_line(field)))
        assert [p.code for p in validate(record, spec) if p.is_error and p.tag == tag] == [], field_line(field)


def test_an_old_heading_becomes_a_variant_without_its_linkage():
    assert field_line(variant_field(HUGO, standard_format(AUTHORITY))) == "400 1# $wnne$aHugo, Victor,$d1802-1885"
    assert field_line(variant_field(TITLE, standard_format(AUTHORITY))) == "430 #4 $wnne$aLes misérables"
    assert variant_field(book(), standard_format(BIBLIOGRAPHIC)) is None


def test_a_link_is_retagged_when_its_field_cannot_hold_the_heading():
    assert linked(UNIMARC, "531 ## $aarm", unimarc("241 #1 $aStendhal$tArmance", number="7")).tag == "541"


@pytest.mark.parametrize(
    ("heading", "text"),
    [("150 ## $a-ing (Suffix)$xHistory", "-ing (Suffix)--History"), ("180 ## $xHistory", "History")],
)
def test_a_term_is_the_whole_heading_with_hyphens_only_between_its_parts(heading, text):
    assert term_text(parse_record(f"LDR 00000nz##a2200000n##4500\n{heading}"), standard_format(DEFAULT_FORMAT)) == text
