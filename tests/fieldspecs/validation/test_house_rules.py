import pytest

from fieldspecs.spec.profile import read_profile
from fieldspecs.validation import validate, validate_import
from tests.support.records import authority

HEADING = "155 ## $aOdes"


def spec_of(rules):
    return read_profile(f"formats: {{marc21-authority: {{{rules}}}}}").spec("marc21-authority")


def errors(problems):
    return [problem.code for problem in problems if problem.is_error]


@pytest.mark.parametrize(
    ("rules", "field", "code"),
    [
        ("fields: {670: {required: true}}", "667 ## $aNote", "missingField"),
        ("fields: {670: {subfields: {b: {required: true}}}}", "670 ## $aSource", "missingSubfield"),
        ("fields: {990: {subfields: {a: Note}}}", "990 ## $bTheirs", "undefinedSubfield"),
        (
            "fields: {123: {role: access_point, subfields: {a: A, b: {required: true}}}}",
            "123 ## $aX",
            "missingSubfield",
        ),
        ("severities: {deprecatedField: error}", "668 ## $aNote", "deprecatedField"),
    ],
)
def test_a_house_rule_only_warns_in_an_import_unless_imports_are_strict(rules, field, code):
    record, spec = authority(HEADING, field), spec_of(rules)
    assert (errors(validate(record, spec)), errors(validate_import(record, spec))) == ([code], [])
    assert code in [problem.code for problem in validate_import(record, spec)]
    assert errors(validate_import(record, spec_of(f"strict_imports: true, {rules}"))) == [code]


def test_the_standard_and_the_definition_of_an_accepted_tag_still_bind():
    spec = spec_of("fields: {670: {required: true}, 123: {role: access_point, subfields: {a: A}}}")
    record = authority(HEADING, "123 ## $aX$bY", "667 1# $aNote")
    assert errors(validate_import(record, spec)) == ["undefinedSubfield", "invalidIndicator"]
