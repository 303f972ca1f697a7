"""Any number of real records: the corpus's LCSH file again and again, with distinct numbers and headings each time."""

from itertools import count, islice
from pathlib import Path
from string import ascii_lowercase

from msgspec.structs import replace

from fieldspecs.files.reading import read_records
from fieldspecs.record import Record, Subfield

LCSH = "corpus/marc21-authority/lcsh-5000.mrc"


def real_records(shared, total):
    with Path(shared, LCSH).open("rb") as stream:
        originals = [reading.record for reading in read_records(stream)]
    return islice((_copy(record, copy) for copy in count() for record in originals), total)


def _copy(record, copy):
    """Headings, variants and links all gain the same word, so that links stay within a copy."""
    if not copy:
        return record
    word = "Z" + "".join(ascii_lowercase[int(digit)] for digit in str(copy))

    def number(value):
        # The prefix of an LCCN is two letters.
        return ascii_lowercase[copy // 26 % 17] + ascii_lowercase[copy % 26] + value[2:]

    def changed(field):
        if field.tag == "001":
            return replace(field, value=number(field.value))
        if field.tag in ("010", "035"):
            return _with(field, "az", number if field.tag == "010" else lambda value: f"{value}{word}")
        return _with(field, "a", lambda value: f"{word} {value}") if field.tag[0] in "145" else field

    return Record(record.leader, tuple(map(changed, record.fields)))


def _with(field, codes, change):
    subfields = (Subfield(each.code, change(each.value)) if each.code in codes else each for each in field.subfields)
    return replace(field, subfields=tuple(subfields))
