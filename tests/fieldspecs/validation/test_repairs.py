from fieldspecs.notation import field_line, parse_field, parse_record
from fieldspecs.problem import AddField, AddSubfield, Overwrite, Remove, Repair, SetIndicator
from fieldspecs.record import Subfield
from fieldspecs.spec.formats import standard_format
from fieldspecs.text import Text
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import apply_repairs, repair_all
from tests.fieldspecs.validation.cases import AUTHORITY, record_with, summary

RECORD = parse_record("""
    LDR 00000nz##a2200000n##4500
    001 abcdef
    155 ## $aun$xdeux$ytrois
    670 ## $aquatre
""")


def applied(*repairs):
    record = apply_repairs(RECORD, [Repair(Text("Correct", "Corriger"), tuple(edits)) for edits in repairs])
    return [field_line(field) for field in record.fields]


def test_every_index_refers_to_the_record_that_was_checked():
    assert applied(
        [Remove(0)],
        [AddField(parse_field("040 ## $aDLC"))],
        [Remove(1, 0)],
        [AddSubfield(1, Subfield("v", "avant"), 2), AddSubfield(1, Subfield("z", "fin"))],
        [Overwrite(1, 2, "3")],
        [SetIndicator(2, 2, "7")],
    ) == ["040 ## $aDLC", "155 ## $xdeux$vavant$y3$zfin", "670 #7 $aquatre"]


def test_edits_of_one_value_do_not_shift_each_other():
    assert applied([Overwrite(0, None, "", 0, 2)], [Overwrite(0, None, "XYZ", 4, 5)])[0] == "001 cdXYZf"


def test_a_repair_that_overlaps_an_earlier_one_is_left_out_whole():
    assert applied([Overwrite(0, None, "X", 1, 4)], [Overwrite(0, None, "Y", 3), Remove(2)]) == applied(
        [Overwrite(0, None, "X", 1, 4)]
    )
    assert applied([Overwrite(1, 0, "1")], [Remove(1, 0)], [Remove(1)])[1] == "155 ## $a1$xdeux$ytrois"


def test_the_same_addition_is_made_once():
    source, note = [AddSubfield(2, Subfield("2", "edtf"))], [AddField(parse_field("680 ## $iNote"))]
    assert applied(source, note, source, note)[2:] == ["670 ## $aquatre$2edtf", "680 ## $iNote"]


def test_repair_all_keeps_to_the_codes_asked_for_and_says_what_it_corrected():
    spec = standard_format(AUTHORITY)
    record = record_with("670 ## $aSource $b", "123 ## $aTexte", leader={5: "q"})
    repaired, problems = repair_all(record, spec, {"strayBlank", "undefinedCode", "undefinedField"})
    assert summary(problems) == ["error undefinedCode LDR/05", "warning strayBlank 670$a"]
    assert summary(validate(repaired, spec)) == ["error emptySubfield 670$b", "error undefinedField 123"]
