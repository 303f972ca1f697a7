"""Each inference against the true values of real records. `pytest -s` prints the figures that the manual gives."""

from collections import Counter

import pytest
from msgspec.structs import replace

from fieldspecs.files.reading import read_records
from fieldspecs.headings.indicators import likely_indicator
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation.inference.fixed_field import rebuilt_008
from tests.support.corpus import shared_path

pytestmark = pytest.mark.exhaustive


def indicators(record, spec):
    for field in record.fields:
        definition = spec.definition_of(field)
        for number, true in enumerate((field.ind1, field.ind2) if definition else (), 1):
            indicator = (definition.indicator1, definition.indicator2)[number - 1]
            if indicator is None or true not in indicator.codes or indicator.codes[true].obsolete:
                continue
            if indicator.nonfiling or (number == 1 and definition.kind in ("person", "corporate", "meeting")):
                guess = likely_indicator(replace(field, **{f"ind{number}": " "}), number, record, spec)
                yield "non-filing" if indicator.nonfiling else definition.kind, guess, true


def fixed_fields(record, spec):
    """Right when every code that is supplied is the true one. The date entered cannot be known."""
    true = record.control("008") or ""
    if len(true) != 40:
        return
    at = next(at for at, field in enumerate(record.fields) if field.tag == "008")
    cases = {"008 missing": [], "008 cut at 30": [true[:30]], "008 without 16-17": [true[:16] + true[18:]]}
    for name, values in cases.items():
        rebuilt = rebuilt_008(record.replacing(at, *(replace(record.fields[at], value=v) for v in values)), spec)
        codes = [pair for pair in zip((rebuilt or "")[6:], true[6:], strict=False) if not {*pair} & {"|", " "}]
        yield name, rebuilt and [guess for guess, _ in codes], [code for _, code in codes]


@pytest.mark.parametrize("pattern", ["linking/lc-names-5000*", "corpus/marc21-*/*"])
def test_each_inference_is_right_97_times_in_100(pattern):
    cases, answered, right = Counter(), Counter(), Counter()
    for path in sorted(shared_path("").glob(pattern)):
        with path.open("rb") as stream:
            for reading in read_records(stream):
                spec = standard_format(reading.format)
                for name, guess, true in (*indicators(reading.record, spec), *fixed_fields(reading.record, spec)):
                    cases[name] += 1
                    answered[name] += guess is not None
                    right[name] += guess == true
    for name in sorted(cases):
        print(f"{pattern} {name}: {answered[name]} of {cases[name]} answered, {right[name] / answered[name]:.1%} right")
    assert len(cases) >= 6
    assert [name for name in cases if right[name] < 0.97 * answered[name] or answered[name] < 0.9 * cases[name]] == []
