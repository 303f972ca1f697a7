import re
from pathlib import Path
from string import Formatter

import fieldspecs
from fieldspecs.spec.names import CODES, FIELD_RULES, SYNTAXES
from fieldspecs.validation.report import say
from fieldspecs.validation.rules.field_rules import FIELD_SYNTAXES, SHAPE_RULES, TEXT_RULES
from fieldspecs.validation.rules.record_rules import RECORD_RULES
from fieldspecs.validation.syntaxes import VALUE_SYNTAXES

PACKAGE = Path(fieldspecs.__file__).parent


def source(folder):
    return "".join(path.read_text(encoding="utf-8") for path in (PACKAGE / folder).rglob("*.py"))


def test_both_languages_of_a_sentence_take_the_same_values():
    for key, sentence in say.sentences.items():
        en, fr = ({name for _, name, _, _ in Formatter().parse(text) if name} for text in (sentence.en, sentence.fr))
        assert en == fr, key


def test_the_french_has_its_own_apostrophes_and_spaces():
    for sentence in (*say.sentences.values(), *CODES.values()):
        assert not re.search(r"'| [:;?!»]|« ", sentence.fr), sentence.fr


def test_every_problem_of_the_validator_and_the_readers_has_a_name():
    own = {key.partition(".")[0] for key in say.sentences if re.match("[a-z]+[A-Z]", key)}
    readers = set(re.findall(r'(?:\bwarning|\bProblem)\(\s*"(\w+)"', source("files")))
    assert "encodingMismatch" in readers
    assert (own | readers) - set(CODES) == set()


def test_every_sentence_is_used():
    code = source("validation")
    assert [key for key in say.sentences if f'"{key}"' not in code] == ["ind1", "ind2"]


def test_the_manual_lists_every_code_rule_and_syntax():
    manual = (PACKAGE.parent / "docs/administrators/validation.md").read_text(encoding="utf-8")
    assert [name for name in (*CODES, *FIELD_RULES, *RECORD_RULES, *SYNTAXES) if f"`{name}`" not in manual] == []


def test_the_names_that_a_profile_may_use_are_those_that_the_validator_has():
    assert set(FIELD_RULES) == {*SHAPE_RULES, *TEXT_RULES}
    assert set(SYNTAXES) == {*VALUE_SYNTAXES, *FIELD_SYNTAXES}
