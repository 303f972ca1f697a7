"""A record that was loaded with a wrong indicator passes on the likely value, never an arbitrary one."""

import pytest

from fieldspecs.editing.proposals import proposals
from fieldspecs.headings.display import comparison_key, main_heading
from fieldspecs.links.rewriting import variant_field
from fieldspecs.notation import field_line
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation.checker import validate
from fieldspecs.validation.repairs import repair_all
from tests.support.records import AUTHORITY, authority

SPEC = standard_format(AUTHORITY)


@pytest.mark.parametrize(
    ("given", "repaired", "likely"),
    [
        ("100 #0 $aRoy, Zoé", "100 ## $aRoy, Zoé", True),
        ("100 #1 $aRoy, Zoé", "100 1# $aRoy, Zoé", False),
        ("130 0# $aThe odes", "130 ## $aThe odes", True),
        ("130 4# $aThe odes", "130 #4 $aThe odes", False),
    ],
)
def test_indicators_are_swapped_only_when_the_text_agrees(given, repaired, likely):
    record = repair_all(authority(given), SPEC, ["invalidIndicator", "deprecatedCode"])[0]
    assert field_line(main_heading(record, SPEC)[0]) == repaired
    assert any(problem.likely for problem in validate(record, SPEC)) == likely


@pytest.mark.parametrize(
    ("heading", "variant"),
    [
        ("100 ## $aPalmen, Connie", "400 1# $wnne$aPalmen, Connie"),
        ("110 ## $aLibrary of Congress", "410 2# $wnne$aLibrary of Congress"),
        ("130 ## $aThe Penguin classics", "430 #4 $wnne$aThe Penguin classics"),
    ],
)
def test_a_former_heading_has_its_likely_indicators(heading, variant):
    assert field_line(variant_field(authority(heading), SPEC)) == variant


def test_a_title_with_no_count_of_nonfiling_characters_compares_as_if_it_had_one():
    blank, counted, none = (
        comparison_key(*main_heading(authority(f"130 #{count} $aThe Penguin classics"), SPEC)) for count in "#40"
    )
    assert blank == counted != none


@pytest.mark.parametrize(("indicator", "code"), [("#", "a"), ("0", "a"), ("1", "a"), ("3", "n")])
def test_a_name_is_differentiated_unless_it_is_a_family(indicator, code):
    record = authority("008 260101nn#anznnbabn###########n#a|a#####d", f"100 {indicator}# $aRoy")
    (proposal,) = (each for each in proposals(record, SPEC) if each.key == "008/32")
    assert f": {code}," in proposal.repair.label.en
