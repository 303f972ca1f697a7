import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.editor.form.delimiters import delimiters_in
from catalog.editor.form.rows import field_row
from catalog.editor.form.text_view import rows_of_text
from fieldspecs.notation import field_line, parse_field
from fieldspecs.record import Subfield
from fieldspecs.spec.formats import standard_format

SPEC = standard_format("marc21-authority")


def typed(line, *before, spec=SPEC):
    (row,), _ = rows_of_text(line, [field_row(parse_field(old), "f1") for old in before], spec)
    return row.as_field()


@pytest.mark.parametrize(
    ("line", "read"),
    [
        ("667 ## $aAchat: $5.00", "667 ## $aAchat: {dollar}5.00"),
        ("667 ## $aAchat:$5", "667 ## $aAchat:{dollar}5"),
        ("667 ## $a Achat: $5 seulement", "667 ## $aAchat: {dollar}5 seulement"),
        ("667 ## $a$5,000 ou US$60$5DLC", "667 ## $a{dollar}5,000 ou US{dollar}60$5DLC"),
        ("667 ## Achat: $5.00", "667 ## $aAchat: {dollar}5.00"),
        ("667 ## $a Note $5 DLC", "667 ## $aNote$5DLC"),
        ("130 #0 $aThe $64 question", "130 #0 $aThe {dollar}64 question"),
        ("155 ## $aFilms policiers ‡y 21e siècle", "155 ## $aFilms policiers$y21e siècle"),
        ("155 ## $a Films ǂy 1950- ǂz France", "155 ## $aFilms$y1950- $zFrance"),
        ("880 ## $6150-01/$1$a猫", "880 ## $6150-01/{dollar}1$a猫"),
        ("755 #7 $a Films $2 lcgft", "755 #7 $aFilms$2lcgft"),
    ],
)
def test_a_price_stays_text_and_a_delimiter_splits(line, read):
    assert field_line(typed(line)) == read


@pytest.mark.parametrize(
    "line",
    [
        "500 1# $aHugo$4070$0123456",
        "670 ## $6880-01$81.1\\a$aSource$0(DLC)n1",
        "670 ## $aSource$6880-01",
        "082 04 $a823$223",
    ],
)
def test_a_numbered_subfield_is_not_a_price(line):
    assert field_line(typed(line)) == line


def test_what_the_field_already_had_is_read_as_before():
    assert field_line(typed("667 ## $aVoir ǂa Hugo.$512", "667 ## $aVoir ǂa Hugo$512")) == "667 ## $aVoir ǂa Hugo.$512"


@given(st.from_regex(r"[1-9][0-9]{0,4}([.,][0-9]{2})?", fullmatch=True), st.sampled_from(["", ".", " net", ")"]))
def test_any_amount_stays_in_its_note(amount, rest):
    value = f"Prix ${amount}{rest}"
    assert typed(f"667 ## $a{value}").subfields == (Subfield("a", value),)


@pytest.mark.parametrize(
    ("tag", "value", "signs"),
    [
        ("155", "Films ‡y 21e siècle", ["‡y"]),
        ("155", "Films$zFrance |x Histoire", ["$z", "|x"]),
        ("755", "Films $2lcgft", ["$2"]),
        ("500", "Hugo $4070", ["$4"]),
        ("667", "Note $5 DLC", ["$5"]),
        ("667", "Achat: $5.00, ou $6 net, ou 5 $ a|a", []),
    ],
)
def test_the_delimiters_in_a_value(tag, value, signs):
    assert [match[0] for match in delimiters_in(Subfield("a", value), SPEC.field(tag))] == signs
