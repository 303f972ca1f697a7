import pytest

from fieldspecs.editing.establishing import provisional
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import standard_format


@pytest.mark.parametrize(("given", "expected"), [("|" * 40, "|" * 33 + "c" + "|" * 6), ("260101n||a", "260101n||a")])
def test_the_level_of_establishment_is_written_only_in_its_own_position(given, expected):
    record = Record("00000nz  a2200000n  4500", (Field("008", value=given),))
    assert provisional(record, standard_format("marc21-authority")).control("008") == expected
