import io

import pytest

from catalog.changes.actions import Invalid
from fieldspecs.files import limits
from fieldspecs.files.reading import read_records
from fieldspecs.files.writing import write_records
from tests.support.records import authority, publish


def with_notes(count, text):
    return authority("150 ## $aChats", *(f"667 ## $a{number} {text}" for number in range(count)))


@pytest.mark.parametrize("marc", [with_notes(1, "&" * 25_000), with_notes(510, "")], ids=["bytes", "parts"])
def test_a_record_whose_export_could_not_be_read_is_not_saved(admin, monkeypatch, marc):
    monkeypatch.setattr(limits, "MAX_RECORD", 100_000)
    monkeypatch.setattr(limits, "MAX_PARTS", 1000)
    with pytest.raises(Invalid) as refusal:
        publish(admin, marc)
    assert [problem.code for problem in refusal.value.problems if problem.is_error] == ["unreadableRecord"]


def test_one_just_within_the_limit_is_saved_and_read_back(admin):
    saved = publish(admin, with_notes(1, "&" * (limits.MAX_RECORD // 5 - 500))).current.marc
    file = b"".join(write_records([saved], "marcxml", refused=pytest.fail))
    assert [reading.record.fields for reading in read_records(io.BytesIO(file))] == [saved.fields]
