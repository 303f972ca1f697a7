import pytest

from fieldspecs.files.reading import read_records
from fieldspecs.headings.display import display_text
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.accept import accept_undefined
from fieldspecs.validation import validate
from tests.support.corpus import shared_path
from tests.support.records import AUTHORITY, authority

HEADING = "155 ## $aRomans"
OURS = """\
# Agreed in March.
agency: CaQMEX   # Ours

formats:
    marc21-authority:
        fields:
            090: {subfields: {a: Cote}}   # The category

# The end.
"""


def accepted(*records, text=""):
    return accept_undefined(text, ((AUTHORITY, record) for record in records))


def spec_of(text):
    return read_profile(text).spec(AUTHORITY)


def errors(record, text):
    return [(problem.code, problem.tag) for problem in validate(record, spec_of(text)) if problem.is_error]


def test_undefined_tags_and_subfields_become_valid():
    record = authority(HEADING + "$qx", "002 abc", "123 1# $aA$aB", "123 #7 $bC", "CAT ## $?D")
    assert errors(record, "")
    assert errors(record, accepted(record)) == []
    assert errors(authority(HEADING, "123 2# $cA"), accepted(record)) == [
        ("invalidIndicator", "123"),
        ("undefinedSubfield", "123"),
    ]


def test_an_undefined_tag_takes_the_role_of_its_block():
    record = authority("103 ## $aGrèves$xHistoire$0(X)1", "403 ## $wnne$aDébrayages")
    spec = spec_of(accepted(record))
    assert (spec.field("103").role, spec.field("403").role) == ("heading", "variant")
    assert errors(record, accepted(record)) == []
    assert display_text(record.first("403"), spec.field("403")) == "Débrayages"
    assert "(X)" not in display_text(record.first("103"), spec.field("103"))


def test_a_tag_that_only_ever_accompanies_a_heading_is_not_one():
    assert spec_of(accepted(authority(HEADING, "103 ## $aA"))).field("103").role == "access_point"


def test_a_subfield_of_an_880_is_added_to_its_partner():
    spec = spec_of(accepted(authority("155 ## $6880-01$aRomans", "880 ## $6155-01$aРоманы$qx")))
    assert "q" in spec.field("155").subfields


def test_what_needs_no_definition_or_can_have_none_changes_nothing():
    record = authority(HEADING + "$9x", "990 ## $aA").with_field(Field("1 é", subfields=(Subfield("a", "A"),)))
    assert accepted(record, text=OURS) == OURS


def test_comments_and_layout_are_kept_and_a_second_time_adds_nothing():
    record = authority(HEADING, "090 ## $aA$bB", "123 ## $aA")
    text = accepted(record, text=OURS)
    assert text == OURS.replace("Cote}}   # The category\n", ADDED)
    assert accepted(record, text=text) == text


ADDED = """\
Cote, b: {repeatable: true}}}   # The category
            "123":
              role: access_point
              subfields:
                a: {repeatable: true}
"""


def test_nothing_is_written_into_a_broken_profile():
    with pytest.raises(ProfileError):
        accept_undefined("agency: [", [])


def test_a_real_file_with_every_heading_in_a_local_tag_has_no_error_of_dialect_once_accepted():
    with shared_path("corpus/marc21-authority/iish-local-headings-1066.mrc").open("rb") as file:
        records = [reading.record for reading in read_records(file)]
    text = accepted(*records)
    spec = spec_of(text)
    assert len(records) == 1066
    assert spec.field("103").role == "heading"
    assert not [record for record in records if any(problem.is_error for problem in validate(record, spec))]


@pytest.mark.parametrize(
    "definition",
    [
        "{subfields: {a: Cote}}",
        "{indicator1: {codes: [1]}, subfields: {a: Cote}}",
        "{indicator1: {codes: {1: Shelf}}, subfields: {a: Cote}}",
        "\n        indicator1:\n          codes:\n          - 1\n        subfields: {a: Cote}",
    ],
)
def test_a_field_of_the_profile_s_own_gains_the_indicator_values_of_a_later_file(definition):
    before = f"formats:\n  marc21-authority:\n    fields:\n      699: {definition}\n"
    earlier = authority(HEADING, "699 1# $aA" if "indicator1" in definition else "699 ## $aA")
    later = authority(HEADING, "699 27 $aB")
    assert errors(later, before) == [("invalidIndicator", "699")] * 2
    after = accepted(later, text=before)
    assert (errors(earlier, after), errors(later, after)) == ([], [])
    assert accepted(earlier, later, text=after) == after


def test_a_wrong_indicator_in_a_standard_field_is_not_accepted():
    assert accepted(authority("155 7# $aRomans")) == ""
