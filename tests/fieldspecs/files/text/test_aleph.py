from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.record import Record
from tests.fieldspecs.files.samples import THREE, read, records_of
from tests.support.strategies import data_fields, quick, values


def sequential(record, number):
    lines = ["FMT   L AU", f"LDR   L {record.leader.replace(' ', '^')}"]
    for field in record.fields:
        text = (field.value or "").replace(" ", "^") + "".join(f"$${part.code}{part.value}" for part in field.subfields)
        lines.append(f"{field.tag}{field.ind1}{field.ind2} L {text}")
    return "".join(f"{number:09} {line}\n" for line in lines)


def test_the_system_number_holds_a_record_together():
    readings = read("".join(sequential(record, number) for number, record in enumerate(THREE)))
    assert records_of(readings) == THREE
    assert [(reading.serialisation, reading.place.number) for reading in readings] == [
        ("aleph", line) for line in (1, 6, 12)
    ]


def test_records_that_share_a_number_are_parted_by_their_leaders():
    assert records_of(read("".join(sequential(record, 0) for record in THREE))) == THREE


def test_a_broken_line_makes_only_its_record_unreadable():
    text = "".join(sequential(record, number) for number, record in enumerate(THREE))
    assert records_of(read(text.replace("Histoire", "\nHistoire"))) == [THREE[0], None, THREE[2]]


@quick
@given(st.lists(data_fields(values.filter(lambda text: "$$" not in text), min_subfields=1), max_size=4))
def test_any_text_without_two_dollar_signs_is_read_as_it_is(fields):
    record = Record(THREE[0].leader, tuple(fields))
    assert records_of(read(sequential(record, 1))) == [record]


def test_hyphens_in_a_leader_are_blanks():
    [reading] = read("000000001 LDR   L -----nz--a22-----n--4500\n000000001 150   L $$aPop-art\n")
    assert reading.record.leader == "     nz  a22     n  4500"
