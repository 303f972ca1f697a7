import gzip
import io
import json

import pytest
from django.core.management import call_command

from fieldspecs.files.writing import OUTPUTS
from fieldspecs.notation import parse_record
from tests.fieldspecs.files.samples import THREE, authority, iso, read, records_of, written

SOUND = written(THREE, "iso2709")


@pytest.fixture
def convert(tmp_path):
    """Gives the exit status, the output file's bytes (None when there is none) and the notes."""

    def run(data, *arguments):
        (tmp_path / "in").write_bytes(data)
        output, notes, status = tmp_path / "out", io.StringIO(), 0
        try:
            call_command("convert", tmp_path / "in", "-o", output, "--lang", "en", *arguments, stderr=notes)
        except SystemExit as stop:
            status = stop.code
        return status, output.read_bytes() if output.exists() else None, notes.getvalue()

    return run


@pytest.mark.parametrize("to", OUTPUTS)
def test_a_sound_file_is_converted_with_status_0(convert, to):
    status, output, _ = convert(SOUND, "--to", to)
    assert (status, records_of(read(output))) == (0, THREE)


def test_the_real_command_reads_a_pipe_and_prints_only_the_records(vedette):
    result = vedette("convert", "-", "--to", "json", input=gzip.compress(SOUND))
    assert (result.returncode, [marc["fields"][0]["001"] for marc in json.loads(result.stdout)]) == (
        0,
        ["one", "two", "three"],
    )


def test_records_that_cannot_be_read_or_written_are_named_by_their_place_in_the_input(convert):
    status, output, notes = convert(SOUND + b"junk\x1d" + iso(authority("150 \x14# $aJazz")) + SOUND, "--to", "marcxml")
    assert (status, records_of(read(output))) == (1, THREE * 2)
    unreadable, unwritable, _ = notes.splitlines()
    assert unreadable.startswith("Record 4")
    assert f"byte {len(SOUND)}" in unreadable
    assert unwritable.startswith("Record 5")


def test_a_file_that_is_not_marc_gives_one_message_and_leaves_the_output_alone(convert, tmp_path):
    (tmp_path / "out").write_bytes(b"kept")
    status, output, notes = convert(b"bonjour", "--to", "marcxml", "--lang", "fr")
    assert (status, output, len(notes.splitlines())) == (2, b"kept", 1)
    assert "notice" in notes


def test_a_file_cut_short_still_gives_a_well_formed_output(convert):
    status, output, _ = convert(gzip.compress(SOUND * 1000)[:-20], "--to", "json")
    assert status == 1
    assert json.loads(output)


def test_warnings_leave_the_status_at_0_and_are_counted_past_ten(convert):
    status, _, notes = convert((b"00000" + iso(THREE[0])[5:]) * 25, "--to", "mrk")
    assert (status, len(notes.splitlines())) == (0, 12)
    assert "15" in notes.splitlines()[10]


def test_the_input_is_never_overwritten(convert, tmp_path):
    status, _, _ = convert(SOUND, "--to", "mrk", "-o", tmp_path / "in")
    assert (status, (tmp_path / "in").read_bytes()) == (2, SOUND)


def test_options_reach_the_reader_and_the_writer(convert):
    _, output, _ = convert(iso(authority("150 ## $aé")), "--to", "mrk", "--encoding=windows-1252", "--normalise=NFD")
    assert "$aA\u0303©" in output.decode()


def test_to_format_converts_authorities_and_names_what_it_leaves(convert):
    text = """LDR 00000nx##a2200000###45##\n001 1\n100 ## $a19831219afrey50      ba0\n200 #1 $aGetz$bStan\n900 ## $ax

LDR 00000nx##k2200000###45##\n001 2\n100 ## $a19831219afrey50      ba0\n260 ## $aFrance

LDR 00000nz##a2200000n##4500\n001 3\n008 830325n|#azaaaaaan##########|a#ana#####c\n150 ## $aCats"""
    given = [parse_record(each) for each in text.split("\n\n")]
    status, output, notes = convert(written(given, "marcxml"), "--to", "json", "--to-format", "marc21-authority")
    person, cats = records_of(read(output))
    assert (status, person.first("100").first("a"), cats.fields) == (1, "Getz, Stan", given[2].fields)
    assert "Record 1 (Getz, Stan), not carried over: 100 $a/21-22, 100 $a/23, 900" in notes
    assert "field 260 cannot be converted" in notes
