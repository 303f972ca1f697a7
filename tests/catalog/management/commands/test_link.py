import json

import pytest
from django.core.management import call_command

from fieldspecs.files.reading import read_records
from fieldspecs.notation import field_line
from tests.catalog.batches.linking.test_linker import lc
from tests.support.batches import file_of, load
from tests.support.linked import book, store

pytestmark = pytest.mark.django_db


@pytest.fixture
def run(monkeypatch, tmp_path):
    monkeypatch.setattr("catalog.backups.upgrading.prepare_database", lambda: None)
    monkeypatch.chdir(tmp_path)
    store(lc("1", "150 ## $aCooking", "450 ## $aCookery"), lc("2", "150 ## $aTea"))

    def run(*arguments):
        try:
            call_command(*arguments, "--lang=en")
        except SystemExit as stop:
            return stop.code
        return 0

    return run


def fields_in(path, tag):
    with path.open("rb") as stream:
        return [each.record and list(map(field_line, each.record.tagged(tag))) for each in read_records(stream)]


def test_records_come_out_in_order_even_the_invalid_and_the_unreadable(run, tmp_path, capsys):
    invalid = book("650 90 $aCookery.", "650 #2 $aCookery.", "245 10 $aA second title")
    first, last = (file_of(each, to="iso2709") for each in (invalid, book("650 #0 $aCooking$zPeru.")))
    (tmp_path / "in.mrc").write_bytes(first + last[:40] + b"\x1d" + last)
    assert run("link", "in.mrc", "-o", "out", "--json", "--report", "r.xlsx", "--authorities", "used.xml") == 1
    printed = capsys.readouterr()
    counts = {name: count for name, count in json.loads(printed.out).items() if count}
    assert counts == {"records": 3, "changed": 1, "headings": 3, "variant": 1, "partial": 1, "outside": 1}
    assert "Record 2 is copied as it came" in printed.err
    assert fields_in(tmp_path / "out", "650") == [
        ["650 90 $aCooking.$0(Test)1", "650 #2 $aCookery."],
        None,
        ["650 #0 $aCooking$zPeru."],
    ]
    assert fields_in(tmp_path / "used.xml", "150") == [["150 ## $aCooking"]]
    run("link", "out", "-o", "again", "--json")
    assert json.loads(capsys.readouterr().out)["changed"] == 0
    assert (tmp_path / "again").read_bytes() == (tmp_path / "out").read_bytes()


def test_a_file_of_authority_records_is_copied_and_said_not_to_be_bibliographic(run, tmp_path, capsys):
    (tmp_path / "in.xml").write_bytes(content := file_of(*[lc("7", "150 ## $aMate", "550 ## $aCookery")] * 2))
    assert run("link", "in.xml", "-o", "out") == 0
    assert capsys.readouterr().err.count("not bibliographic") == 1
    assert (tmp_path / "out").read_bytes() == content


@pytest.mark.parametrize(
    "arguments",
    [
        "in.xml -o in.xml",
        "in.xml -o out --report in.xml",
        "in.xml -o out --report out",
        "in.xml -o - --json",
        "in.xml -o out --report missing/r.xlsx",
        "empty -o out",
    ],
)
def test_nothing_is_written_when_a_file_is_wrong(run, tmp_path, arguments):
    (tmp_path / "in.xml").write_bytes(content := file_of(book("650 #0 $aTea.")))
    (tmp_path / "empty").touch()
    assert run("link", *arguments.split()) == 2
    assert (tmp_path / "in.xml").read_bytes() == content
    assert not (tmp_path / "out").exists()


def test_export_takes_what_a_batch_changed_or_the_authorities_that_it_uses(run, tmp_path):
    store(book("650 #0 $aCooking."))
    batch = load(book("001 b1", "650 #0 $aTea$zChina."))
    assert run("export_records", "--to=marcxml", "-o", "a", f"--batch={batch.pk}") == 0
    assert fields_in(tmp_path / "a", "650") == [["650 #0 $aTea$zChina."]]
    assert run("export_records", "--to=marcxml", "-o", "b", f"--batch={batch.pk}", "--authorities") == 0
    assert fields_in(tmp_path / "b", "150") == [["150 ## $aTea"]]
    assert run("export_records", "--to=marcxml", "--batch=999") == 2
