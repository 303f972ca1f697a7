import json
from io import StringIO

import pytest
from django.core.management import call_command

from catalog.site.profile import replace_profile
from fieldspecs.files.writing import write_records
from tests.fieldspecs.validation.cases import UNIMARC, record_with

SOUND = record_with("001 a1", "155 ## $aAgenda$xHebdomadaire")
FAULTY = record_with("001 a2", "755 #7 $aNovels")
DOUBTFUL = record_with("155 ## $aRomans ")


def written(*records, to="iso2709"):
    return b"".join(write_records(records, to, refused=pytest.fail))


@pytest.fixture
def check(tmp_path):
    """The exit status, standard output and standard error of the command on a file with this content."""

    def run(content, *options):
        path, output, notes = tmp_path / "records", StringIO(), StringIO()
        if content is not None:
            path.write_bytes(content)
        try:
            call_command("validate", str(path), "--lang", "en", *options, stdout=output, stderr=notes)
            status = 0
        except SystemExit as stop:
            status = stop.code
        return status, output.getvalue(), notes.getvalue()

    return run


def test_json_has_a_line_for_every_record_in_the_public_shape(check):
    status, output, _ = check(written(SOUND, FAULTY, record_with(format=UNIMARC)), "--json", "--lang", "fr")
    first, second, third = map(json.loads, output.splitlines())
    assert status == 1
    assert first == {
        "record": 1,
        "id": "a1",
        "format": "marc21-authority",
        "heading": "Agenda-Hebdomadaire",
        "problems": [],
    }
    [problem] = second["problems"]
    assert problem.pop("message").startswith("755\xa0: il manque la sous-zone $2")
    assert problem == {
        "code": "missingSubfield",
        "severity": "error",
        "tag": "755",
        "occurrence": 1,
        "subfield": "2",
        "position": None,
    }
    assert (third["record"], third["id"], third["format"]) == (3, None, UNIMARC)


def test_text_shows_only_the_records_with_problems_and_sums_up_apart(check):
    status, output, notes = check(written(SOUND, FAULTY, DOUBTFUL, DOUBTFUL))
    assert status == 1
    assert [line.split(" (")[0] for line in output.splitlines()[::2]] == ["Record 2", "Record 3", "Record 4"]
    assert output.splitlines()[1].endswith("[missingSubfield]")
    assert notes == "Records checked: 4. With errors: 1. With warnings only: 2.\n"


def test_warnings_alone_succeed_unless_the_profile_raises_them(check):
    assert check(written(DOUBTFUL))[0] == 0
    replace_profile("formats:\n  marc21-authority:\n    severities: {strayBlank: error}\n")
    assert check(written(DOUBTFUL))[0] == 1


def test_the_format_can_be_imposed(check):
    _, output, _ = check(written(SOUND), "--json", "--format", UNIMARC)
    assert json.loads(output)["format"] == UNIMARC
    assert "missingField" in {problem["code"] for problem in json.loads(output)["problems"]}


def test_an_unreadable_record_is_reported_and_the_others_are_checked(check):
    status, output, _ = check(written(SOUND, FAULTY, SOUND, to="marcxml").replace(b'"755"', b'"40"'), "--json")
    codes = [[problem["code"] for problem in json.loads(line)["problems"]] for line in output.splitlines()]
    assert (status, codes) == (1, [[], ["unreadableRecord"], []])


def test_no_line_is_lost_in_a_long_file(check):
    _, output, _ = check(written(*[SOUND] * 450), "--json")
    assert [json.loads(line)["record"] for line in output.splitlines()] == list(range(1, 451))


@pytest.mark.parametrize("content", [None, b"", b"bonjour"])
def test_a_file_that_is_missing_or_not_marc_gets_one_plain_message(check, content):
    status, output, notes = check(content)
    assert (status, output, notes.count("\n")) == (2, "", 1)


def test_the_real_command_reads_standard_input_in_french_and_makes_no_database(vedette, tmp_path):
    done = vedette("validate", "-", "--lang", "fr", input=written(FAULTY))
    assert done.returncode == 1
    assert done.stdout.decode().startswith("Notice 1 (octet 0) · a2 · Romans\n  erreur  755")
    assert list(tmp_path.rglob("*.sqlite3")) == []
