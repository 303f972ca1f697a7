"""The MARC 21 Authority definitions say what the standard's pages and field list say."""

import csv

import pytest

from fieldspecs.spec.formats import standard_format
from tests.support.corpus import shared_path

SPEC = standard_format("marc21-authority")
GENRE_TAGS = ["155", "455", "555", "755"]

# The field list has these once only, but the two other sources consulted let them repeat.
MORE_REPEATABLE = {("086", "z")}
# Leader/20-23 is always 4500, so it is one position here. An 880 takes all but $6 from its partner.
NOT_DEFINED = {
    *(("LDR", "position", "", place) for place in ("20", "21", "22", "23")),
    *(("880", "subfield", "", codes) for codes in ("a-z", "0-5", "7-9")),
}


def repeatability(tag):
    return {code: part.repeatable for code, part in SPEC.field(tag).subfields.items()}


def subfields(repeating, single):
    return dict.fromkeys(repeating, True) | dict.fromkeys(single, False)


def history(element):
    return [(event.change, event.year, *event.tags) for event in element.history]


def positions(holder):
    return {position.name: position for position in holder.layouts[0].positions}


@pytest.mark.parametrize(
    ("tag", "repeating", "single"),
    [
        ("380", "a0178", "26"),
        ("381", "aiuv01478", "26"),
        ("386", "abi01478", "mn236"),
        ("155", "vxyz78", "a6"),
        ("455", "ivxyz4578", "aw6"),
        ("555", "ivxyz014578", "aw6"),
        ("755", "ivxyz014578", "aw26"),
    ],
)
def test_a_founding_field_takes_exactly_its_subfields_and_explains_each(tag, repeating, single):
    assert repeatability(tag) == subfields(repeating, single)
    assert [code for code, part in SPEC.field(tag).subfields.items() if not part.help] == []


@pytest.mark.parametrize("tag", ["380", "381", "386", *GENRE_TAGS])
def test_of_the_founding_fields_only_155_is_single_and_only_755_has_an_indicator(tag):
    field = SPEC.field(tag)
    assert field.repeatable == (tag != "155")
    assert field.indicator1 is None
    assert (field.indicator2 is not None) == (tag == "755")


@pytest.mark.parametrize(
    ("tag", "french"),
    [
        ("380", "Genre de l’œuvre"),
        ("381", "Autres caractéristiques de l’œuvre ou expression"),
        ("386", "Caractéristiques du créateur ou du collaborateur"),
        ("155", "Vedette - Terme de genre / forme"),
        ("455", "Rappel de renvoi «\u00a0voir\u00a0» - Terme de genre / forme"),
        ("555", "Rappel de renvoi «\u00a0voir aussi\u00a0» - Terme de genre / forme"),
        ("755", "Liaison des vedettes établies - Terme de genre / forme"),
    ],
)
def test_a_founding_field_and_its_subfields_have_their_official_french(tag, french):
    field = SPEC.field(tag)
    assert (field.label.fr, field.label.official) == (french, True)
    assert [code for code, part in field.subfields.items() if not part.label.official] == []


def test_755_names_its_thesaurus_by_indicator_or_in_subfield_2():
    field = SPEC.field("755")
    assert list(field.indicator2.codes) == list("01234567")
    assert field.indicator2.codes["6"].fr == "Répertoire de vedettes-matière (RVM)"
    assert "source_follows_indicator" in field.rules


@pytest.mark.parametrize("tag", GENRE_TAGS)
def test_a_genre_field_has_four_subdivisions_and_the_input_conventions(tag):
    field = SPEC.field(tag)
    assert [code for code, part in field.subfields.items() if part.subdivision] == list("vxyz")
    assert {"subdivision_punctuation", "initials_spacing"} <= set(field.rules)


def test_755_v_is_obsolete_in_its_history_only():
    form = SPEC.field("755").subfields["v"]
    assert history(form) == [("obsolete", None, "755")]
    assert not form.obsolete


@pytest.mark.parametrize(
    ("tag", "code", "events"),
    [
        ("380", "1", [("new", 2017)]),
        ("380", "7", [("new", 2022)]),
        ("381", "", [("new", 2010)]),
        ("381", "0", [("redefined", 2010)]),
        ("386", "", [("new", 2013)]),
        ("386", "i", [("new", 2017)]),
        ("386", "m", [("revised", 2025)]),
        ("386", "2", [("revised", 2025)]),
        ("155", "7", [("new", 2022)]),
        ("455", "i", [("redefined", 2009, "455", "555"), ("new", 2014, "755")]),
        ("555", "0", [("new", 1997, "555", "755"), ("redefined", 2010, "555", "755")]),
        ("755", "1", [("new", 2017, "555", "755")]),
    ],
)
def test_the_founding_fields_keep_their_history(tag, code, events):
    field = SPEC.field(tag)
    assert history(field.subfields[code] if code else field) == events


@pytest.mark.parametrize(("tag", "length"), [("LDR", 24), ("008", 40)])
def test_the_positions_cover_each_character_once(tag, length):
    covered = [offset for part in positions(SPEC.field(tag)).values() for offset in range(part.start, part.end)]
    assert covered == list(range(length))


def test_the_kind_of_record_is_the_only_code_of_008_that_refuses_the_fill_character():
    coded = {name: position.codes for name, position in positions(SPEC.field("008")).items() if position.codes}
    assert [name for name, codes in coded.items() if "|" not in codes] == ["09"]
    assert list(coded["09"]) == list("abcdefg")


def test_subfield_w_has_four_positions_in_a_tracing_and_two_in_a_link():
    shapes = {
        (field.role, layout.min_length, layout.length, layout.pad)
        for field in SPEC.fields.values()
        if field.role and "w" in field.subfields
        for layout in field.subfields["w"].layouts
    }
    assert shapes == {("variant", 1, 4, "n"), ("related", 1, 4, "n"), ("equivalent", 1, 2, "n")}


def test_every_heading_has_a_variant_a_related_and_an_equivalent_field_of_its_kind():
    headings = [field for field in SPEC.fields.values() if field.role == "heading"]
    assert len(headings) == 14
    for heading in headings:
        family = [SPEC.field(block + heading.tag[1:]) for block in "457"]
        assert [field.role for field in family] == ["variant", "related", "equivalent"]
        assert {field.kind for field in family} == {heading.kind}


def test_every_heading_has_a_template():
    started = {line[:3] for template in SPEC.templates.values() for line in template.record.splitlines()}
    assert [tag for tag, field in SPEC.fields.items() if field.role == "heading" and tag not in started] == []


def test_the_gnd_fields_never_block_another_use_of_their_local_tags():
    added = {tag: field.unverified for tag, field in SPEC.fields.items() if field.extension == "gnd"}
    assert added == dict.fromkeys(["079", "089", "339", "912", "913"], True)


@pytest.fixture(scope="module")
def reference():
    """The rows of the reference tables, without the obsolete meaning of a code that has a current one."""
    rows = {}
    for name in ("fields.tsv", "supplement.tsv"):
        with shared_path(f"reference/marc21-authority/{name}").open(encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
                key = row["tag"], row["kind"], row["parent"], row["code"]
                if row["tag"] != "XXX" and (key not in rows or (rows[key]["obsolete"] and not row["obsolete"])):
                    rows[key] = row
    return rows


def test_the_fields_and_subfields_are_those_of_the_reference_with_its_repeatability(reference):
    expected = {
        (tag, code): (row["repeatable"] == "R" or (tag, code) in MORE_REPEATABLE, bool(row["obsolete"]))
        for (tag, kind, parent, code), row in reference.items()
        if kind in ("field", "subfield") and (tag, kind, parent, code) not in NOT_DEFINED
    }
    defined = {
        (tag, code): (element.repeatable, element.obsolete)
        for tag, field in SPEC.fields.items()
        for code, element in {"": field, **field.subfields}.items()
        if not field.extension
    }
    assert defined == expected


def test_the_indicator_values_are_those_of_the_reference(reference):
    expected = {
        (tag, kind, value): bool(row["obsolete"])
        for (tag, kind, _, code), row in reference.items()
        if kind.startswith("ind") and code
        for value in (map(str, range(int(code[0]), int(code[2]) + 1)) if "-" in code else code.replace("#", " "))
    }
    defined = {}
    for tag, field in SPEC.fields.items():
        if field.subfields and not (field.extension or field.linked):
            for kind, indicator in (("ind1", field.indicator1), ("ind2", field.indicator2)):
                values = indicator.codes if indicator else {" ": field}
                defined.update({(tag, kind, value): meaning.obsolete for value, meaning in values.items()})
    assert defined == expected


def test_every_position_and_code_of_the_reference_is_defined(reference):
    missing = []
    for (tag, kind, parent, code), row in reference.items():
        if kind == "position" and not row["obsolete"] and (tag, kind, parent, code) not in NOT_DEFINED:
            holder = SPEC.field(tag).subfields[parent[1]] if parent else SPEC.field(tag)
            if code.zfill(2) not in positions(holder):
                missing.append((tag, parent, code))
        # 042 $a is left as free text: the reference has a single code of its long list.
        elif kind == "value" and tag != "042":
            subfield, _, place = parent.partition("/")
            holder = SPEC.field(tag).subfields[subfield[1]] if subfield else SPEC.field(tag)
            meaning = (positions(holder)[place.zfill(2)] if place else holder).codes.get(code.replace("#", " "))
            if meaning is None or meaning.obsolete != bool(row["obsolete"]):
                missing.append((tag, parent, code))
    assert missing == []
