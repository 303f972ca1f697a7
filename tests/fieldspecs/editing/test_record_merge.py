from hypothesis import given, settings
from hypothesis import strategies as st

from fieldspecs.editing.record_merge import absorbed, compare
from fieldspecs.headings.display import comparison_key
from fieldspecs.spec.profile import Profile
from fieldspecs.validation import validate
from tests.support.linked import term
from tests.support.records import AUTHORITY

SPEC = Profile().spec(AUTHORITY)
WORDS = st.sampled_from(["Chats", "CHATS.", "Matous", "Minets", "Félins", "Felins"])
LINES = st.one_of(
    st.builds("450 ## $a{}".format, WORDS),
    st.builds("670 ## $a{}".format, WORDS),
    st.sampled_from(["035 ## $a(OCoLC)1", "035 ## $a(OCoLC)2", "024 7# $aQ1$2wikidata", "024 7# $aQ2$2wikidata"]),
)


def records(number):
    def make(heading, lines, lccn):
        return term(f"150 ## $a{heading}", *lines, *lccn, number=number)

    lccn = st.lists(st.sampled_from(["010 ## $ash 85000001 ", "010 ## $ash 85000002 "]), max_size=1)
    return st.builds(make, WORDS, st.lists(LINES, max_size=6), lccn)


def keys(record, *tags):
    return [comparison_key(field, SPEC.field(field.tag)) for field in record.fields if field.tag in tags]


def numbers(record):
    fields = (field for field in record.fields if field.tag in ("010", "024", "035"))
    return {part.value for field in fields for part in field.subfields if part.code in "az"}


@settings(max_examples=150)
@given(records("a"), records("b"), st.data())
def test_whatever_is_ticked_the_survivor_is_valid_and_no_heading_or_number_is_lost(survivor, other, data):
    rows = compare(survivor, other, SPEC, {}, ())
    kept = data.draw(st.sets(st.sampled_from([entry.key for row in rows for entry in row.entries])))
    result = absorbed(survivor, other, SPEC, rows, kept)
    (heading,) = keys(result, "150")
    assert not [problem for problem in validate(result, SPEC) if problem.is_error]
    assert heading not in keys(result, "450")
    assert {*keys(survivor, "150"), *keys(other, "150")} <= set(keys(result, "150", "450"))
    assert numbers(result) == numbers(survivor) | numbers(other) | {"(Test)b"}
    assert all(
        keys(result, "450").count(key) <= max(1, keys(survivor, "450").count(key)) for key in keys(result, "450")
    )


def test_two_duplicates_with_one_old_form_leave_one_variant():
    survivor = term("150 ## $aJazz$vBiography", number="a")
    for number in "bc":
        other = term("150 ## $aJazz$xBiography", number=number)
        rows = compare(survivor, other, SPEC, {}, ())
        survivor = absorbed(survivor, other, SPEC, rows, {e.key for row in rows for e in row.entries if e.is_default})
    assert len(keys(survivor, "450")) == 1
