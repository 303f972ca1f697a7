import json
import shutil
import subprocess

import jsonschema
import pytest
import yaml

from fieldspecs.record import LEADER, Field, Record, Subfield, is_control_tag
from fieldspecs.spec.avram import avram_schema
from fieldspecs.spec.formats import FORMATS, is_local_tag, standard_format
from fieldspecs.spec.profile import read_profile
from fieldspecs.spec.templates import new_field, new_record
from fieldspecs.validation import validate
from tests.support.corpus import shared_path
from tests.support.records import to_marcxml

CODES = {
    "unknown field": "undefinedField",
    "field is not repeatable": "nonrepeatableField",
    "unknown subfield": "undefinedSubfield",
    "subfield is not repeatable": "nonrepeatableSubfield",
    "unknown first indicator": "invalidIndicator",
    "unknown second indicator": "invalidIndicator",
}
LOCAL_FIELD = "{990: {repeatable: false, indicator1: {codes: [1]}, subfields: {a: {repeatable: false}}}}"


def test_a_field_is_written_in_avrams_words_and_the_chosen_language():
    schema = avram_schema(standard_format("marc21-authority"), "fr")
    field = schema["fields"]["755"]
    assert (schema["family"], schema["language"]) == ("marc", "fr")
    assert field["label"].startswith("Liaison")
    assert field["repeatable"] is True
    assert field["subfields"]["a"]["repeatable"] is False
    assert list(field["indicator1"]["codes"]) == [" "]
    assert "7" in field["indicator2"]["codes"]
    assert schema["fields"]["100"]["indicator1"]["codes"]["2"]["deprecated"] is True
    assert schema["fields"]["008"]["required"] is True


def test_positions_end_on_their_last_character_and_follow_the_type_of_material():
    field = avram_schema(standard_format("marc21-bibliographic"), "en")["fields"]["008"]
    assert (field["positions"]["00-05"]["start"], field["positions"]["00-05"]["end"]) == (0, 5)
    assert "a" in field["types"]["Books"]["positions"]["18-21"]["flags"]


@pytest.mark.parametrize("name", FORMATS)
def test_the_schema_is_valid_avram(name):
    rules = yaml.safe_load(shared_path("schemas/avram/schema.yaml").read_text())
    spec = read_profile(f"formats: {{{name}: {{fields: {LOCAL_FIELD}}}}}").spec(name)
    assert [error.json_path for error in jsonschema.Draft6Validator(rules).iter_errors(avram_schema(spec, "en"))] == []


def planted(spec):
    """Each fault that a definition allows, as its problem code and the fields that hold it and no other."""
    for tag in ("004", "123", "777", "888", "ABC"):
        if spec.field(tag) is None and not is_local_tag(tag):
            yield (
                "undefinedField",
                [Field(tag, value="x") if tag < "010" else Field(tag, subfields=(Subfield("a", "x"),))],
            )
    for tag, definition in spec.fields.items():
        if tag == LEADER or definition.linked or not (definition.subfields or is_control_tag(tag)):
            continue
        if is_control_tag(tag):
            sound = Field(tag, value="x")
        else:
            start, first = new_field(tag, definition), Subfield(next(iter(definition.subfields)), "x")
            sound = Field(tag, start.ind1, start.ind2, (first,))
            yield "invalidIndicator", [Field(tag, "y", sound.ind2, sound.subfields)]
            yield "invalidIndicator", [Field(tag, sound.ind1, "y", sound.subfields)]
            yield "undefinedSubfield", [Field(tag, sound.ind1, sound.ind2, (first, Subfield("W", "x")))]
            for code in (code for code, subfield in definition.subfields.items() if not subfield.repeatable):
                yield "nonrepeatableSubfield", [Field(tag, sound.ind1, sound.ind2, (Subfield(code, "x"),) * 2)]
        if not definition.repeatable and tag != "001":
            yield "nonrepeatableField", [sound, sound]


@pytest.mark.skipif(not shutil.which("marcvalidate"), reason="marcvalidate (libmarc-schema-perl) is not installed")
@pytest.mark.parametrize("name", FORMATS)
def test_marcvalidate_reads_the_schema_and_finds_no_planted_fault_that_we_miss(name, tmp_path):
    spec = read_profile(f"formats: {{{name}: {{fields: {LOCAL_FIELD}}}}}").spec(name)
    leader = new_record(spec, next(iter(spec.templates))).leader
    faults = list(planted(spec))
    records = [Record(leader, (Field("001", value=str(n)), *fields)) for n, (_, fields) in enumerate(faults)]
    schema, file = tmp_path / "schema.json", tmp_path / "records.xml"
    schema.write_text(json.dumps(avram_schema(spec, "fr"), ensure_ascii=False), encoding="utf-8")
    file.write_text(f"<collection>{''.join(map(to_marcxml, records))}</collection>", encoding="utf-8")

    run = subprocess.run(["marcvalidate", "-t", "XML", "--schema", schema, file], capture_output=True, text=True)

    assert (run.returncode, run.stderr) == (0, "")
    rows = (line.split("\t") for line in run.stdout.splitlines())
    theirs = {(int(number), tag, CODES[error]) for number, tag, error, _ in rows}
    assert theirs == {(number, fields[0].tag, code) for number, (code, fields) in enumerate(faults)}
    assert {code for _, tag, code in theirs if tag == "990"} == set(CODES.values()) - {"undefinedField"}
    ours = {(n, problem.tag, problem.code) for n, record in enumerate(records) for problem in validate(record, spec)}
    assert theirs - ours == set()
