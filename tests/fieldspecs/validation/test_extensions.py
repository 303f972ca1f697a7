import pytest

from fieldspecs.notation import parse_field
from fieldspecs.record import Record
from fieldspecs.spec.profile import read_profile
from fieldspecs.validation.extensions import added_extensions
from tests.fieldspecs.validation.cases import summary

UNIMARC = "unimarc-authority"


def warnings(before, after, format=UNIMARC, profile="{}"):
    spec = read_profile(f"formats: {{{format}: {profile}}}").spec(format)
    old, new = (Record("", tuple(map(parse_field, lines.splitlines()))) for lines in (before, after))
    return summary(added_extensions(new, old, spec))


def test_a_subfield_that_only_an_extension_defines_warns_when_it_is_added():
    assert warnings("608 ## $aRoman", "608 ## $aRoman$yFrance$2local") == ["warning extensionElement 608$y"]


@pytest.mark.parametrize(
    "profile", ["{extensions: [bnf]}", "{fields: {'608': {subfields: {y: {repeatable: true, label: Lieu}}}}}"]
)
def test_not_when_the_profile_names_the_extension_or_defines_the_subfield(profile):
    assert warnings("608 ## $aRoman", "608 ## $aRoman$yFrance", profile=profile) == []


def test_what_the_record_came_with_may_be_kept_and_edited():
    assert warnings("608 ## $aRoman$yFrance", "608 ## $aRomans$yBelgique") == []


def test_a_field_warns_once_and_an_old_one_beside_it_does_not():
    old = "339 ## $aaudio"
    assert warnings(old, f"{old}\n339 0# $avideo", "marc21-authority") == ["warning extensionElement 339"]


def test_so_does_the_value_of_an_indicator():
    (found,) = warnings("246 13 $aTitre", "246 19 $aTitre", "marc21-bibliographic")
    assert found.startswith("warning extensionElement 246")
