"""The validator against the records of national libraries."""

import pytest

from fieldspecs.files.reading import read_records
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation import check_reading
from tests.support.corpus import shared_path


def problems_by_record(pattern):
    checked = []
    for path in sorted(shared_path("corpus").glob(pattern)):
        with path.open("rb") as stream:
            readings = [reading for reading in read_records(stream) if reading.format.endswith("authority")]
        checked += [check_reading(reading, standard_format) for reading in readings]
    return checked


@pytest.mark.parametrize(
    ("pattern", "records", "share"),
    [
        ("marc21-authority/lc[sg]*", 5066, 1),
        ("marc21-authority/lc-*", 101, 0.99),
        ("marc21-authority/canadian-*", 2282, 0.99),
        ("marc21-authority/gnd-*", 11, 0.99),
        ("unimarc-authority/idref-*", 417, 0.99),
        ("unimarc-authority/bnf-*", 191, 0.99),
        ("unimarc-authority/french-works-*", 103, 0.99),
    ],
)
def test_national_records_have_no_error(pattern, records, share):
    checked = problems_by_record(pattern)
    passed = [problems for problems in checked if not any(problem.is_error for problem in problems)]
    assert len(checked) == records
    assert len(passed) >= share * records


def test_warnings_are_rare_on_lcsh():
    checked = problems_by_record("marc21-authority/lcsh-5000.mrc")
    assert 0 < sum(map(bool, checked)) < 25


def test_a_record_of_another_format_gets_one_error_that_names_the_format():
    with shared_path("corpus/other-formats/bnf-intermarc-authorities-sru.xml").open("rb") as stream:
        [problem] = check_reading(next(read_records(stream)), standard_format)
    assert (problem.code, problem.severity) == ("unsupportedFormat", "error")
    assert "INTERMARC" in problem.message.fr
