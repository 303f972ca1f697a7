import csv
import subprocess
import sys

import pytest

from fieldspecs.spec.codelists import CODELISTS, codelist
from fieldspecs.spec.formats import FORMATS, standard_format
from tests.support.corpus import shared_path


def found(name, query, language="en", limit=10):
    return [code for code, _ in codelist(name).search(query, language, limit)]


@pytest.mark.parametrize("name", CODELISTS)
def test_every_code_has_a_name_in_both_languages(name):
    listed = codelist(name)
    assert listed.current
    for code, meaning in listed.codes.items():
        assert code == code.strip()
        assert code != meaning.en or name.endswith("sources"), "the CLDR no longer names this code"
        assert meaning.en.strip()
        assert meaning.fr.strip()
        assert meaning.obsolete == (code in listed.obsolete) != (code in listed.current)


@pytest.mark.parametrize(
    ("name", "code", "en", "fr"),
    [
        ("languages", "ger", "German", "Allemand"),
        ("languages", "ath", "Athapascan (Other)", "Langues athapascanes"),
        ("languages", "twi", "Twi", "Twi"),
        ("iso-countries", "CH", "Switzerland", "Suisse"),
        ("marc-countries", "nkc", "New Brunswick", "Nouveau-Brunswick"),
        ("geographic-areas", "n-cnh--", "Hudson Bay", "Baie d’Hudson"),
        ("unimarc-relators", "730", "Translator", "Traducteur"),
        ("subject-sources", "rvm", "Répertoire de vedettes-matière", "Répertoire de vedettes-matière"),
    ],
)
def test_a_code_has_its_names(name, code, en, fr):
    meaning = codelist(name).codes[code]
    assert (meaning.en, meaning.fr) == (en, fr)


def test_geographic_area_codes_have_seven_characters():
    assert {len(code) for code in codelist("geographic-areas").codes} == {7}


def test_source_lists_are_open_and_hold_local():
    for name in (name for name in CODELISTS if name.endswith(("-sources", "-conventions"))):
        assert codelist(name).open
        assert "local" in codelist(name).current
    assert not codelist("languages").open


def test_languages_reserved_for_local_use_are_valid_but_not_offered():
    assert {"qaa", "qmm", "qtz"} <= codelist("languages").current
    assert "qua" not in codelist("languages").codes
    assert found("languages", "qab") == ["qab"]
    assert "qab" not in found("languages", "qa", limit=1000)


def test_the_exact_code_comes_before_names_that_begin_with_it():
    assert found("languages", "ara")[0] == "ara"
    assert found("languages", "arm")[0] == "arm"
    assert found("iso-countries", "ca")[0] == "CA"
    assert found("marc-relators", "art")[0] == "art"


@pytest.mark.parametrize("query", ["FRANCAIS", "français", "French", " fre "])
def test_a_name_is_found_in_either_language_whatever_its_case_and_accents(query):
    assert found("languages", query, "en")[0] == found("languages", query, "fr")[0] == "fre"


def test_words_are_found_in_any_order():
    assert found("geographic-areas", "hudson baie") == ["n-cnh--"]


def test_obsolete_codes_are_known_but_never_offered():
    assert codelist("languages").codes["scc"].obsolete
    assert "scc" not in found("languages", "scc") + found("languages", "serbian")


def test_no_query_gives_the_start_of_the_list_in_the_users_language():
    assert found("iso-countries", "", "fr", 3) == ["AF", "ZA", "AL"]
    assert found("iso-countries", "zzzz") == []


def test_an_unknown_list_is_refused():
    with pytest.raises(KeyError):
        codelist("../format")


def test_checking_a_code_does_not_load_the_cldr():
    script = (
        "import sys; from fieldspecs.spec.codelists import codelist;"
        "print('fre' in codelist('languages').current, 'CA' in codelist('iso-countries').codes, 'babel' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True True False\n"


@pytest.mark.parametrize("name", FORMATS)
def test_definitions_name_only_lists_that_exist(name):
    holders = [it for field in standard_format(name).fields.values() for it in (field, *field.subfields.values())]
    positions = [position for holder in holders for layout in holder.layouts for position in layout.positions]
    named = {getattr(element, "codelist", None) for element in (*holders, *positions)} - {None}
    assert named
    assert named <= set(CODELISTS)


@pytest.mark.parametrize(
    ("name", "table", "width"),
    [
        ("languages", "languages", 0),
        ("iso-countries", "iso3166-countries", 0),
        ("marc-countries", "marc21-countries", 0),
        ("geographic-areas", "marc21-geographic-areas", 7),
        ("marc-relators", "marc21-relators", 0),
        ("unimarc-relators", "unimarc-relators", 0),
    ],
)
def test_every_code_of_the_reference_table_is_listed(name, table, width):
    with shared_path(f"reference/codelists/{table}.tsv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        codes = {row["code"].ljust(width, "-") for row in rows} - {"qaa-qtz"}
    assert codes <= set(codelist(name).codes)
