import unicodedata

from hypothesis import given

from fieldspecs.compare.alignment import comparable, fields_with_leader
from fieldspecs.compare.diff import difference
from fieldspecs.notation import parse_record
from fieldspecs.spec.formats import standard_format
from tests.support.edits import SPEC, edited_twice, record


def summary(before, after, spec=SPEC):
    return [(row.status, row.field.tag) for row in difference(before, after, spec).changes]


def only_change(before, after):
    (row,) = difference(record(before), record(after), SPEC).changes
    return row


def marked(value):
    return "".join(f"[{run.text}]" if run.is_changed else run.text for run in value.runs)


def test_the_changed_words_of_a_subfield_are_marked():
    row = only_change("670 ## $aLe Devoir, 3 mai 2019$bp. 4", "670 ## $aLe Devoir, 13 juin 2019$bp. 4")
    source, place = row.parts
    assert (marked(source.before), marked(source.after)) == ("Le Devoir, [3 mai] 2019", "Le Devoir, [13 juin] 2019")
    assert (source.name, source.label.en, place.status) == ("$a", "Source citation", "unchanged")


def test_a_word_is_not_cut_at_a_combining_mark():
    (part,) = only_change("450 ## $aहिन्दी साहित्य", "450 ## $aहिन्दू साहित्य").parts
    assert marked(part.after) == "[हिन्दू] साहित्य"


def test_a_coded_position_is_named_and_its_codes_explained():
    fixed = "008 260101nn#anznnbabn###########{}#ana#####d"
    (part,) = only_change(fixed.format("n"), fixed.format("a")).parts
    codes = next(position for position in SPEC.field("008").layouts[0].positions if position.start == 29).codes
    assert (part.name, part.before.meaning, part.after.meaning) == ("/29", codes["n"], codes["a"])


def test_an_008_that_grew_too_long_is_shown_whole():
    fixed = "008 260101nn#anznnbabn###########n#ana#####d"
    (part,) = only_change(fixed, fixed + "x").parts
    assert (part.name, len(part.after.text)) == ("", 41)


def test_a_control_subfield_and_an_indicator_are_explained():
    row = only_change("500 0# $aZoé", "500 1# $wa$aZoé")
    assert [(part.name, part.status) for part in row.parts] == [
        ("i1", "changed"),
        ("$w", "added"),
        ("$w/0", "added"),
        ("$a", "unchanged"),
    ]
    assert row.parts[2].after.meaning.en == "Earlier heading"


def test_stamps_and_unicode_form_do_not_count():
    before = record("005 20260101000000.0", "040 ## $aA", "150 ## $aComédies")
    after = record(
        "005 20270101000000.0", "040 ## $aA$dB", unicodedata.normalize("NFD", "150 ## $aComédies"), status="c"
    )
    assert summary(before, after) == []


def test_the_unimarc_modifying_agency_does_not_count():
    lines = "LDR 00000nx##j2200000###450#\n250 ## $aChats"
    after = parse_record(lines + "\n801 #2 $aFR$bX$c20260101")
    assert summary(parse_record(lines), after, standard_format("unimarc-authority")) == []


def test_a_heading_kept_as_a_variant_is_a_changed_heading_and_a_new_variant():
    before, after = record("150 ## $aPolars"), record("155 ## $aRomans policiers", "455 ## $aPolars")
    assert summary(before, after) == [("changed", "155"), ("added", "455")]


def test_an_edited_field_is_told_from_its_added_and_removed_neighbours():
    before = record("450 ## $aChats de race", "450 ## $aFélins", "450 ## $aMatous", "670 ## $aRobert")
    after = record("450 ## $aMinets", "450 ## $aChats de pure race", "450 ## $aFélins", "670 ## $aRobert")
    assert summary(before, after) == [("added", "450"), ("changed", "450"), ("removed", "450")]


def test_a_moved_field_is_reported():
    lines = ["450 ## $aA", "450 ## $aB", "450 ## $aC"]
    assert summary(record(*lines), record(*lines[1:], lines[0])) == [("moved", "450")]


def test_each_of_five_hundred_edited_fields_finds_its_own():
    before = record(*(f"670 ## $aRevue {number}, page {number * 7}" for number in range(500)))
    after = record(*(f"670 ## $aRevue {number}, p. {number * 7}" for number in range(500)))
    assert [marked(row.parts[0].before).count("[page]") for row in difference(before, after, SPEC).changes] == [1] * 500


@given(edited_twice())
def test_a_difference_holds_both_versions_whole(versions):
    before, after, _ = versions
    found = difference(before, after, SPEC)
    assert [row.after for row in found.fields if row.after] == fields_with_leader(after)
    assert sorted(repr(row.before) for row in found.fields if row.before) == sorted(
        map(repr, fields_with_leader(before))
    )
    plain = [[comparable(field, SPEC) for field in version.fields] for version in (before, after)]
    assert found.is_empty == (plain[0] == plain[1])
    for row in found.changes:
        assert (
            row.status != "changed" or row.before.tag != row.after.tag or {p.status for p in row.parts} != {"unchanged"}
        )
        for side in ("before", "after"):
            shown = [(p.name[1], getattr(p, side).text) for p in row.parts if p.name[:-1] == "$" and getattr(p, side)]
            field = getattr(row, side)
            assert shown == ([(part.code, part.value) for part in field.subfields] if field else [])
