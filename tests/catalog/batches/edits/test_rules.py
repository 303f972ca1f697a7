import unicodedata

import pytest

from catalog.batches.edits.forms import RuleForm
from catalog.batches.edits.patterns import Pattern
from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Editor, Rule
from catalog.batches.undo import undo
from fieldspecs.notation import field_line, parse_record
from fieldspecs.spec.formats import DEFAULT_FORMAT, standard_format
from tests.support.batches import counts, fresh, lines, live, load, publish_staged, stored, term, work
from tests.support.records import AUTHORITY, authority, publish

HEADING, FIRST, SECOND, NOTE = "150 ## $aOdes", "750 #7 $aOdes$2rvm", "750 #0 $aLays", "667 ## $aSee this"
RECORD = parse_record("\n".join(["LDR 00000nz##a2200000n##4500", "001 1", HEADING, NOTE, FIRST, SECOND]))


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("action=retag tag=X50 new_tag=X55", ["155 ## $aOdes", NOTE, "755 #7 $aOdes$2rvm", "755 #0 $aLays"]),
        ("action=retag tag=667 new_tag=990", [HEADING, FIRST, SECOND, "990 ## $aSee this"]),
        ("action=replace tag=750 code=2 value=gf", [HEADING, NOTE, "750 #7 $aOdes$2gf", SECOND]),
        ("action=replace tag=7XX find=s value=\\1", [HEADING, NOTE, "750 #7 $aOde\\1$2rvm", "750 #0 $aLay\\1"]),
        (
            r"action=replace tag=667 find=(\w+).(\w+) is_regex=1 value=\2-\1",
            [HEADING, "667 ## $athis-See", FIRST, SECOND],
        ),
        ("action=delete tag=750 test=absent test_code=2", [HEADING, NOTE, FIRST]),
        ("action=delete tag=750 test=equals test_text=Ode", [HEADING, NOTE, FIRST, SECOND]),
        ("action=delete tag=750 test=lacks test_text=Ode", [HEADING, NOTE, FIRST]),
        ("action=delete tag=750 test=matches test_text=^L", [HEADING, NOTE, FIRST]),
        ("action=delete tag=750 test=contains test_tag=667 test_text=See", [HEADING, NOTE]),
        ("action=delete tag=750 test=present test_tag=680", [HEADING, NOTE, FIRST, SECOND]),
        ("action=delete tag=750 code=a", [HEADING, NOTE, "750 #7 $2rvm"]),
        ("action=delete tag=XXX", []),
        ("action=add_subfield tag=750 code=$2 value=rvm", [HEADING, NOTE, FIRST, "750 #0 $aLays$2rvm"]),
        ("action=recode tag=667 code=a new_code=i", [HEADING, "667 ## $iSee this", FIRST, SECOND]),
        ("action=indicators tag=750 ind2=4 test=absent test_code=2", [HEADING, NOTE, FIRST, "750 #4 $aLays"]),
        ("action=add_field line=680_##_$iNew", [HEADING, NOTE, "680 ## $iNew", FIRST, SECOND]),
        ("action=add_field line=667_##_$aSee_this", [HEADING, NOTE, FIRST, SECOND]),
    ],
)
def test_a_rule_changes_what_it_names_and_nothing_else(rule, expected):
    form = form_of(rule)
    assert form.is_valid(), form.errors
    result = Editor(form.rule).apply(RECORD, standard_format(AUTHORITY))
    assert list(map(field_line, result.fields)) == ["001 1", *expected]


def form_of(rule):
    pairs = (pair.split("=") for pair in rule.split())
    return RuleForm({name: value.replace("_", " ") if name == "line" else value for name, value in pairs})


@pytest.mark.parametrize(
    ("rule", "place"),
    [
        ("action=retag tag=15 new_tag=155", "tag"),
        ("action=retag tag=150", "new_tag"),
        ("action=delete tag=001", "tag"),
        ("action=retag tag=003 new_tag=001", "new_tag"),
        ("action=add_field line=001$a1", "line"),
        ("action=replace tag=750 value=x", "code"),
        ("action=add_field line=nonsense", "line"),
        ("action=repair test=present", "test_tag"),
        ("action=delete tag=750 test=contains", "test_text"),
        ("action=replace tag=750 find=( is_regex=1", "__all__"),
        (r"action=replace tag=750 find=a is_regex=1 value=\3", "__all__"),
    ],
)
def test_a_rule_that_cannot_work_is_refused_at_its_input(rule, place):
    assert list(form_of(rule).errors) == [place]


@pytest.mark.parametrize("is_regex", [False, True])
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_text_is_found_in_either_unicode_form_and_the_value_keeps_its_own(form, is_regex):
    value = unicodedata.normalize(form, "Comédies été")
    assert Pattern("été", is_regex=is_regex).replace(value, "hiver à") == unicodedata.normalize(
        form, "Comédies hiver à"
    )
    assert not Pattern("Come", is_regex=is_regex).is_in(value)


def edited(user, query="", **rule):
    batch = start_edit(query, Rule(**rule), user=user, reason="Tidy up")
    work()
    return fresh(batch)


def test_a_pattern_that_would_run_for_ever_fails_its_job(admin):
    load(term(1, "a" * 60 + "!"))
    batch = edited(admin, action="replace", tag="155", find="^(a|aa)+$", is_regex=True)
    assert batch.job.status == "failed"
    assert "(a|aa)+" in batch.job.message.fr


def test_a_batch_edit_of_a_search_is_validated_previewed_stamped_and_undone(admin):
    load(term(1, "War odes", FIRST), term(2, "Love odes"), term(3, "Fables", FIRST), term(4, "Sad odes", SECOND))
    batch = edited(admin, "q=odes", action="indicators", tag="750", ind2="7")
    assert counts(batch) == {"unchanged": 2, "rejected": 1}
    batch = edited(admin, "q=odes", action="replace", tag="750", code="2", value="rvmgf")
    assert (counts(batch), lines("War odes", "750")) == ({"updated": 1, "unchanged": 2}, [FIRST])
    publish_staged(batch, admin)
    assert (lines("War odes", "750"), lines("Fables", "750")) == (["750 #7 $aOdes$2rvmgf"], [FIRST])
    assert stored("War odes").current.marc.leader[5] == "c"
    assert lines("War odes", "005")
    undo(batch.change_set, user=admin)
    assert lines("War odes", "750") == [FIRST]


def test_a_batch_edit_applies_a_repair(admin):
    load(term(1, "Odes", "667 ## $a Spaced"), term(2, "Lays"))
    assert counts(publish_staged(edited(admin, action="repair"), admin)) == {"updated": 1, "unchanged": 1}
    assert lines("Odes", "667") == ["667 ## $aSpaced"]


def test_a_batch_edit_skips_a_record_edited_after_its_preview(admin):
    load(term(1, "Odes"))
    batch = edited(admin, action="replace", tag="155", code="a", value="Lays")
    publish(admin, term(1, "Ours"), replacing=stored("Odes"))
    assert (counts(publish_staged(batch, admin)), live()) == ({"skipped": 1}, ["Ours"])


def test_no_field_becomes_a_control_number():
    record = parse_record("LDR 00000nz##a2200000n##4500\n003 XX")
    assert (
        Editor(Rule(action="retag", tag="003", new_tag="XX1")).apply(record, standard_format(DEFAULT_FORMAT)) == record
    )


@pytest.mark.parametrize(("problem", "ind1"), [("", " "), ("likely", "1"), ("likely invalidIndicator", "1")])
def test_a_batch_edit_applies_likely_repairs_only_when_asked(problem, ind1):
    record = Editor(Rule(action="repair", problem=problem)).apply(
        authority("100 ## $aRoy, Anne"), standard_format(AUTHORITY)
    )
    assert record.first("100").ind1 == ind1


def test_a_batch_edit_lists_only_the_repairs_that_exist():
    listed = dict(RuleForm().fields["problem"].choices)
    assert ("strayBlank" in listed, "undefinedField" in listed) == (True, False)
