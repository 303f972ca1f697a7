import json
import re
from pathlib import Path
from textwrap import dedent, indent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fieldspecs.headings.display import display_text
from fieldspecs.notation import parse_field
from fieldspecs.spec.avram import avram_schema
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.names import FIELD_RULES, SYNTAXES
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.mistakes import say
from fieldspecs.spec.templates import new_field, new_record
from fieldspecs.validation import validate
from tests.support.records import AUTHORITY, authority

BASE = ("040 ## $aCaQMEX$bfre$cCaQMEX$flocal", "155 ## $aRomans")


def in_format(text):
    """The text starts on line 3."""
    return f"formats:\n  {AUTHORITY}:\n" + indent(dedent(text).lstrip("\n"), "    ")


def spec_of(text):
    return read_profile(in_format(text)).spec(AUTHORITY)


def problems(spec, *lines):
    return [(p.code, p.severity, p.tag, p.subfield) for p in validate(authority(*BASE, *lines), spec)]


def mistakes(text):
    with pytest.raises(ProfileError) as refusal:
        read_profile(text)
    return refusal.value.mistakes


@pytest.mark.parametrize("text", ["", "# Nothing yet.\n", "---\n", "\ufeff", "formats:\n", "{}"])
def test_an_empty_profile_gives_the_defaults(text):
    profile = read_profile(text)
    assert (profile.agency, profile.language, profile.country) == ("Vedette", None, "XX")
    assert profile.spec(profile.default_format) is standard_format(AUTHORITY)


def test_the_defaults_can_be_set_even_to_what_yaml_reads_as_false():
    profile = read_profile("agency: NO-OsNB\r\nlanguage: nor\r\ncountry: NO\r\ndefault_format: unimarc-authority\r\n")
    assert (profile.agency, profile.language, profile.country) == ("NO-OsNB", "nor", "NO")
    assert profile.default_format == "unimarc-authority"


def test_a_local_field_needs_little_and_no_quotes():
    profile = read_profile(in_format("fields: {090: {label: Cote, subfields: {0: Numéro, $a: , 6: linkage}}}"))
    spec = profile.spec(AUTHORITY)
    field = spec.field("090")
    assert spec is profile.spec(AUTHORITY)
    assert (field.label.en, field.label.fr, field.repeatable, field.extension) == ("Cote", "Cote", True, "local")
    assert list(field.subfields) == ["0", "a", "6"]
    assert field.subfields["0"].repeatable
    assert field.subfields["a"].label.en != field.subfields["a"].label.fr
    assert (field.subfields["6"].syntax, field.subfields["6"].repeatable) == ("linkage", False)


def test_a_local_field_is_checked_once_it_is_defined():
    spec = spec_of("""
        fields:
          990:
            repeatable: no
            indicator1: {codes: [0-2]}
            subfields:
              a: {required: true, pattern: '[0-9]+'}
              b: {codes: {on: Ontario, no: Norway}}
    """)
    assert problems(spec, "990 1# $a12$bno") == []
    assert problems(spec, "990 3# $ax$bqc$c?", "990 0# $bon") == [
        ("invalidIndicator", "error", "990", None),
        ("patternMismatch", "error", "990", "a"),
        ("undefinedCode", "error", "990", "b"),
        ("undefinedSubfield", "error", "990", "c"),
        ("nonrepeatableField", "error", "990", None),
        ("missingSubfield", "error", "990", "a"),
    ]


def test_a_new_tag_takes_the_role_of_its_block_unless_it_is_local():
    spec = spec_of("fields: {103: {subfields: {a: A}}, 190: {subfields: {a: A}}, 403: {role: related, open: true}}")
    assert [spec.field(tag).role for tag in ("103", "190", "403")] == ["heading", None, "related"]


def test_making_an_element_mandatory_changes_nothing_else():
    spec = spec_of("fields: {670: {required: true, subfields: {b: {required: true}}}, 010: {help: Ours}}")
    standard = standard_format(AUTHORITY)
    assert problems(spec) == [("missingField", "error", "670", None)]
    assert problems(spec, "670 ## $aLivre") == [("missingSubfield", "error", "670", "b")]
    assert spec.field("670").label == standard.field("670").label
    assert spec.field("670").extension is None
    assert not spec.field("010").repeatable
    assert problems(standard) == []


def test_a_code_can_be_added_to_a_position_of_the_standard():
    codes = spec_of("fields: {008: {positions: {9: {codes: {y: Ours}}}}}").field("008").layouts[0].positions[4].codes
    assert {"a", "y"} <= set(codes)


def test_a_code_that_the_profile_rewords_is_no_longer_official():
    assert standard_format(AUTHORITY).field("100").indicator1.codes["0"].official
    assert not spec_of("fields: {100: {indicator1: {codes: {0: Ours}}}}").field("100").indicator1.codes["0"].official


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", FORMATS)
def test_every_field_subfield_and_position_of_the_standard_can_be_annotated(name):
    def annotated(written):
        keys = [key for key in ("positions", "subfields") if written.get(key)]
        return {"help": "Ours", **{key: {name: annotated(it) for name, it in written[key].items()} for key in keys}}

    standard = standard_format(name)
    fields = {tag: annotated(standard.written(tag)) for tag in standard.fields}
    spec = read_profile(json.dumps({"formats": {name: {"fields": fields}}})).spec(name)
    assert {field.help.en for field in spec.fields.values()} == {"Ours"}


def test_a_severity_for_a_tag_wins_over_that_for_its_code():
    spec = spec_of("severities: {undefinedField: off, undefinedField  123: warning}")
    assert problems(spec, "123 ## $ax", "124 ## $ax") == [("undefinedField", "warning", "123", None)]


def test_an_extension_is_offered_only_when_asked_for():
    assert spec_of("extensions: gnd").offers("gnd")
    assert not spec_of("extensions: []").offers("gnd")


def test_a_template_joins_those_of_the_format():
    spec = spec_of("""
        templates:
          ours:
            label: {fr: Le nôtre}
            record: |
              LDR 00000nz##a2200000n##4500
              040 ## $a{agency}
    """)
    assert {"ours", "person"} <= set(spec.templates)
    assert spec.templates["ours"].label.en == "Le nôtre"
    assert new_record(spec, "ours", agency="CaQMEX").fields == (parse_field("040 ## $aCaQMEX"),)


@pytest.mark.parametrize(
    ("text", "line", "sentence"),
    [
        ("agency: A\n\tcountry: CA", 2, "syntax_tab"),
        ("agency: A\ncountry: 'CA\nlanguage: fre\n", 2, "syntax_open_quote"),
        ("agency: A\nformats: {a: b\ncountry: CA\n", 2, "syntax_open_bracket"),
        ("agency: A\ncountry CA\nlanguage: fre\n", 2, "syntax_no_colon"),
        ("agency: A\n  country: CA\n", 2, "syntax_colon"),
        ("formats:\n    a: b\n  c: d\n", 3, "syntax_indent"),
        ('\nagency: "\\q"', 2, "syntax_escape"),
        ('\nagency: "\\UFFFFFFFF"', 2, "syntax_escape"),
        ("\nagency: @home", 2, "syntax_quote"),
        ("\nagency: !!python/name:os.system A", 2, "syntax_quote"),
        ("\n\nagency: A\x00", 3, "control_character"),
        ("agency: A\n---\nagency: B\n", 2, "second_document"),
        ("\nformats: " + "[" * 5000, 2, "too_deep"),
        ("- agency", 1, "expected_mapping"),
    ],
)
def test_a_slip_in_the_yaml_is_named_with_its_line(text, line, sentence):
    assert mistakes(text) == [(line, say(sentence))]


def test_an_alias_bomb_is_refused_at_its_first_alias():
    text = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))
    assert mistakes(text)[-1] == (2, say("alias"))


def test_a_huge_profile_is_refused_unread():
    assert mistakes("#" * 500_001) == [(1, say("too_big", limit=500))]


@pytest.mark.parametrize(
    ("text", "culprit"),
    [
        ("feilds: {}", "fields"),
        ("fields: [090]", "fields"),
        ("fields: {90: {}}", "90"),
        ("fields: {9XX: {subfields: {a: A}}}", "9XX"),
        ("fields: {090: {label: Cote}}", "subfields"),
        ("fields: {100: {}, '100': {}}", "100"),
        ("fields: {100: {subfields: {a: A, $a: B}}}", "$a"),
        ("fields: {100: {repeatable: maybe}}", "repeatable"),
        ("fields: {100: {label: {de: Name}}}", "de"),
        ("fields: {100: {label: [Name]}}", "label"),
        ("fields: {100: {role: boss}}", "boss"),
        ("fields: {100: {kind: robot}}", "robot"),
        ("fields: {100: {rules: [one_heading]}}", "one_heading"),
        ("fields: {100: {start: $a}}", "$a"),
        ("fields: {100: {examples: ['110 ## $aA']}}", "110"),
        ("fields: {100: {history: [{year: 2020}]}}", "change"),
        ("fields: {100: {indicator1: personal}}", "personal"),
        ("fields: {100: {indicator1: {codes: [ab]}}}", "ab"),
        ("fields: {670: {indicator1: {label: Ours}}}", "codes"),
        ("fields: {100: {subfields: {ab: A}}}", "ab"),
        ("fields: {100: {subfields: {a: control_numbr}}}", "control_number"),
        ("fields: {100: {subfields: {a: {pattern: '('}}}}", "("),
        ("fields: {100: {subfields: {a: {pattern: 'a{99999999999}'}}}}", "a{9"),
        ("fields: {100: {subfields: {a: {pattern: '(\\w+)\\1'}}}}", "\\w"),
        ("fields: {100: {subfields: {a: {codelist: langages}}}}", "languages"),
        ("fields: {100: {subfields: {a: {syntax: isbn}}}}", "isbn"),
        ("fields: {100: {subfields: {a: {codes: [²-³]}}}}", "²-³"),
        ("fields: {008: {subfields: {a: A}}}", "subfields"),
        ("fields: {008: {positions: {08-09: Ours}}}", "08-09"),
        ("fields: {008: {positions: {09: {codes: [ab]}}}}", "ab"),
        ("fields: {008: {positions: {9-3: Ours}}}", "9-3"),
        ("fields: {008: {length: 12}}", "12"),
        ("fields: {009: {positions: {0-2: {each: 2}}}}", "each"),
        ("fields: {009: {layouts: {ours: {when: {LDR/06: a}}}}}", "positions"),
        ("fields: {009: {layouts: {ours: {when: {six: a}, positions: {0: A}}}}}", "six"),
        ("fields: {LDR: {required: true}}", "required"),
        ("fields: {LDR: {positions: {24: Ours}}}", "24"),
        ("severities: {undefinedFeild: off}", "undefinedField"),
        ("severities: {undefinedField 1: off}", "1"),
        ("severities: {undefinedField: fatal}", "fatal"),
        ("extensions: [sudoc]", "gnd"),
        ("templates: {a/b: {}}", "a/b"),
        ("templates: {ours: {label: Ours}}", "record"),
        ("templates: {ours: {record: 'LDR 00000'}}", "LDR"),
    ],
)
def test_a_mistake_in_a_format_names_its_line_and_its_cause_in_both_languages(text, culprit):
    line, message = mistakes(in_format(text))[0]
    assert line == 3
    assert culprit in message.en
    assert culprit in message.fr
    assert message.en != message.fr


def test_every_mistake_is_reported_at_once_in_the_order_of_the_file():
    text = dedent("""\
        agency: $$$
        language: fr
        country: Canada
        default_format: marc
        agency: Again
        formats:
          unimarc: {}
          marc21-authority:
            fields:
              090:
                label: "\\ud800"
                subfields:
                  a: {required: 2}
                  b: {colour: red}
            templates:
              ours:
                record: |
                  LDR 00000nz##a2200000n##4500

                  155 $aNo indicators
                  040 ## $a{agence}
    """)
    assert [line for line, _ in mistakes(text)] == [1, 2, 3, 4, 5, 7, 11, 13, 14, 20, 21]


def some(**keys):
    return st.fixed_dictionaries({}, optional=keys)


def keyed(keys, values):
    return st.dictionaries(st.sampled_from(keys), values, max_size=2)


CODES = keyed(["a", "#", "|", "1-3", "7"], st.none() | some(en=st.just("A"), obsolete=st.booleans()).filter(len))
PATTERN = st.sampled_from(["", "[a-z]+", "(?i)a|b"])
POSITIONS = keyed(
    ["0", "1", "02-03", "05", "09"],
    some(codes=CODES, each=st.just(1), pattern=PATTERN, undefined=st.booleans(), codelist=st.just("languages")),
)
VALUE = {
    "required": st.booleans(),
    "obsolete": st.booleans(),
    "pattern": PATTERN,
    "syntax": st.sampled_from(SYNTAXES),
    "positions": POSITIONS,
    "min_length": st.just(1),
    "layouts": keyed(["ours"], some(when=keyed(["/00", "LDR/99"], st.just("a")), positions=POSITIONS)),
}
INDICATOR = st.just("nonfiling") | some(codes=CODES, nonfiling=st.booleans())
DATA_FIELD = some(
    indicator1=INDICATOR,
    indicator2=INDICATOR,
    role=st.sampled_from(["heading", "variant", "related"]),
    rules=st.lists(st.sampled_from(FIELD_RULES), max_size=4),
    subfields=keyed("aw26x", some(**VALUE, codes=CODES, control=st.booleans(), subdivision=st.booleans())),
)


@settings(max_examples=150)
@given(
    st.tuples(st.sampled_from(["990", "103", "155", "555", "880"]), DATA_FIELD)
    | st.tuples(st.sampled_from(["001", "008", "009"]), some(**VALUE))
    | st.tuples(st.just("LDR"), some(positions=POSITIONS)),
    st.sampled_from(["", "a", "r|  a", "2020 -", "880-01"]),
)
def test_a_profile_that_is_accepted_cannot_crash_what_uses_it(field, value):
    tag, definition = field
    try:
        spec = read_profile(json.dumps({"formats": {AUTHORITY: {"fields": {tag: definition}}}})).spec(AUTHORITY)
    except ProfileError as error:
        assert all(line == 1 for line, _ in error.mistakes)  # noqa: PT017
        return
    line = f"{tag} {value}" if tag < "010" else f"{tag} 17 " + "".join(f"${code}{value}" for code in "6waxi2")
    record = authority(*BASE, *([] if tag == "LDR" else [line]))
    assert all(problem.message.fr for problem in validate(record, spec))
    if tag != "LDR":
        assert new_field(tag, spec.field(tag)).tag == tag
    if tag.isdigit() and tag >= "010":
        assert value.strip() in display_text(parse_field(f"{tag} ## $t{value.strip()}"), spec.field(tag))


def test_a_profile_is_exported_with_the_format():
    fields = avram_schema(spec_of("fields: {090: {subfields: {a: {pattern: '[A-Z]'}}}}"), "en")["fields"]
    assert fields["090"]["subfields"]["a"]["pattern"] == "^(?:[A-Z])$"


PIECES = [
    "formats",
    AUTHORITY,
    "fields",
    "090",
    "subfields",
    "a",
    "agency",
    ":",
    ": ",
    "\n",
    "\n  ",
    "\n    ",
    *"{}[],-?|'\"#&*!%",
]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=40))
def test_any_text_is_read_or_refused_by_line(text):
    try:
        assert read_profile(text).agency
    except ProfileError as error:
        assert all(line >= 1 and message.fr for line, message in error.mistakes)  # noqa: PT017


def test_every_example_in_the_manual_is_accepted():
    manual = (Path(__file__).parents[4] / "docs/administrators/profile.md").read_text(encoding="utf-8")
    assert read_profile(re.search("```yaml\n(.*?)```", manual, re.DOTALL)[1]).agency == "CaQMEX"
    recipes = re.findall(r"\| `([0-9]{3}: \{.*\})` \|", manual)
    assert list(spec_of(f"fields: {{{', '.join(recipes)}}}").overlay.fields) == [
        "670",
        "040",
        "100",
        "008",
        "755",
        "035",
        "675",
        "678",
        "990",
    ]


def test_reading_stops_after_a_hundred_mistakes():
    with pytest.raises(ProfileError) as refusal:
        read_profile("".join(f"unknown{number}: 1\n" for number in range(22_000)))
    assert len(refusal.value.mistakes) == 101
    assert refusal.value.mistakes[-1].message.en.startswith("Reading stopped here")
