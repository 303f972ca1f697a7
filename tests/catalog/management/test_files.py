"""The reading options that the commands share."""

import pytest
from django.core.management import call_command

from catalog.batches.models import Batch
from tests.support.batches import live

NAMES = ["Dvořák, Antonín", "Wałęsa, Šťastný"]


@pytest.fixture
def file(db, tmp_path):
    (tmp_path / "file").write_bytes(f"150$a;Remarks\n{NAMES[0]};mine\n{NAMES[1]};\n".encode("cp1250"))
    return tmp_path / "file"


def test_an_import_prints_the_readers_warnings(file, capsys):
    call_command("import_records", file, "--dry-run", "--lang", "en")
    errors = capsys.readouterr().err
    assert "read as Windows-1250" in errors
    assert "“mine” was left out" in errors


def test_any_name_of_an_encoding_is_obeyed(file, capsys):
    call_command("import_records", file, "--encoding", "CP1250")
    assert (sorted(live()), "encodingGuessed" in capsys.readouterr().err) == (NAMES, False)
    assert Batch.objects.get().report.accented == NAMES


def test_an_unknown_encoding_loads_nothing(file, capsys):
    with pytest.raises(SystemExit, match="2"):
        call_command("import_records", file, "--encoding", "klingon")
    assert ("klingon" in capsys.readouterr().err, live()) == (True, [])
