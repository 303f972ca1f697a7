"""What must hold for every definition of every format."""

import re

import pytest
from msgspec.structs import replace

from fieldspecs.notation import parse_field
from fieldspecs.record import Record, Subfield, is_control_tag, tag_matches
from fieldspecs.spec.codelists import CODELISTS
from fieldspecs.spec.formats import DEFINITIONS, FORMATS, standard_format
from fieldspecs.spec.names import FIELD_RULES, SYNTAXES
from fieldspecs.spec.templates import new_record
from fieldspecs.text import read_yaml
from fieldspecs.validation import validate
from fieldspecs.validation.rules.record_rules import RECORD_RULES
from fieldspecs.validation.values import ValueChecks
from tests.fieldspecs.validation.cases import record_with, summary

every_format = pytest.mark.parametrize("format", FORMATS)


def elements(format):
    """Each field, indicator, subfield and position, with a name for it."""
    for tag, field in standard_format(format).fields.items():
        for name, indicator in (("ind1", field.indicator1), ("ind2", field.indicator2)):
            if indicator:
                yield f"{tag} {name}", indicator
        for name, holder in ((tag, field), *((f"{tag}${code}", part) for code, part in field.subfields.items())):
            yield name, holder
            for layout in holder.layouts:
                yield from ((f"{name}/{position.name}", position) for position in layout.positions)


def is_bilingual(text):
    return text is not None and bool(text.en.strip()) and bool(text.fr.strip())


@every_format
def test_every_element_and_code_has_both_labels(format):
    labels = [
        (name, label)
        for name, element in elements(format)
        for label in (element.label, *getattr(element, "codes", {}).values())
    ]
    assert len(labels) > 1000
    assert [name for name, label in labels if not is_bilingual(label)] == []


@pytest.mark.parametrize("format", [format for format in FORMATS if format.endswith("authority")])
def test_every_authority_field_has_help(format):
    assert [tag for tag, field in standard_format(format).fields.items() if not is_bilingual(field.help)] == []


@every_format
def test_every_name_that_a_definition_uses_resolves(format):
    spec = standard_format(format)
    assert set(spec.outline.rules) <= set(RECORD_RULES)
    assert {rule for field in spec.fields.values() for rule in field.rules} <= set(FIELD_RULES)
    assert {field.kind for field in spec.fields.values()} <= {None, *spec.outline.kinds}
    assert {getattr(element, "syntax", None) for _, element in elements(format)} <= {None, *SYNTAXES}
    assert {getattr(element, "codelist", None) for _, element in elements(format)} <= {None, *CODELISTS}


@every_format
def test_every_pattern_and_layout_compiles_and_no_positions_overlap(format):
    for tag, field in standard_format(format).fields.items():
        for holder in (field, *field.subfields.values()):
            ValueChecks(holder, field)
            for layout in holder.layouts:
                offsets = [offset for position in layout.positions for offset in range(position.start, position.end)]
                assert len(offsets) == len(set(offsets)), tag
                assert all(re.compile(position.pattern) for position in layout.positions if position.pattern)


@every_format
def test_every_tag_fits_the_name_of_its_file_and_is_in_only_one(format):
    placed = [
        (tag, path.stem) for path in (DEFINITIONS / format / "fields").iterdir() for tag in read_yaml(path)["fields"]
    ]
    assert [(tag, stem) for tag, stem in placed if not tag_matches(stem, tag)] == []
    assert len(placed) == len(dict(placed))


@every_format
def test_every_example_is_of_its_field_and_has_no_error(format):
    spec = standard_format(format)
    faults = []
    for tag, definition in spec.fields.items():
        for line in definition.examples:
            if tag == "LDR":
                record = Record(line[4:].replace("#", " "), record_with(format=format).fields)
                own = [problem for problem in validate(record, spec) if problem.tag == tag]
            else:
                assert parse_field(line).tag == tag
                record = record_with(line, format=format)
                own = [problem for problem in validate(record, spec) if problem.field_index == len(record.fields) - 1]
            faults += [(line, problem.code) for problem in own if problem.is_error]
    assert faults == []


@every_format
def test_every_start_uses_only_what_its_field_defines(format):
    spec = standard_format(format)
    faults = []
    for tag, definition in spec.fields.items():
        assert set(definition.suggest) <= set(definition.subfields), tag
        if definition.start is not None and not is_control_tag(tag):
            record = record_with(f"{tag} {definition.start}", format=format)
            own = [problem for problem in validate(record, spec) if problem.field_index == len(record.fields) - 1]
            faults += summary(p for p in own if p.code != "emptySubfield" and (p.is_error or "deprecated" in p.code))
        elif definition.start is not None:
            assert parse_field(f"{tag} {definition.start}").value is not None
    assert faults == []


def filled(record, spec):
    """With the heading's empty subfields filled in, and the other empty rows dropped."""
    fields = []
    for field in record.fields:
        if spec.field(field.tag).role == "heading":
            subfields = [Subfield(part.code, part.value or "Texte") for part in field.subfields]
        elif all(part.value for part in field.subfields):
            subfields = field.subfields
        else:
            # The editor drops a row that is there to be filled in, with whatever it had preset.
            subfields = []
        if subfields or field.value:
            fields.append(replace(field, subfields=tuple(subfields)))
    return Record(record.leader, tuple(fields))


@every_format
@pytest.mark.parametrize("language", ["eng", "fre"])
def test_every_template_has_no_problem_once_its_heading_is_filled_in(format, language):
    spec = standard_format(format)
    records = {name: filled(new_record(spec, name, language=language), spec) for name in spec.templates}
    assert records
    assert {name: summary(found) for name, record in records.items() if (found := validate(record, spec))} == {}
