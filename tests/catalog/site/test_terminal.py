"""Users' text cannot drive a terminal or forge a line of the log."""

import json
import logging.config
import re
from contextlib import suppress

from django.core.management import call_command
from hypothesis import given
from hypothesis import strategies as st

from catalog.site.terminal import inert
from fieldspecs.files.writing import to_marc_json
from tests.support.awkward import CONTROLS, invalid
from tests.support.linked import store


def acts_on_a_terminal(output):
    return re.findall("[\r\x1b\x9b\u202e]|^Evil.*", output, re.MULTILINE)


def test_no_command_lets_a_record_write_on_the_terminal(admin, tmp_path, capfd, monkeypatch):
    def run(*arguments):
        with suppress(SystemExit):
            call_command(*map(str, arguments))
        output = capfd.readouterr()
        assert re.search(r"U\+001B|\\u001b", output.out + output.err), arguments
        assert not acts_on_a_terminal(output.out + output.err), arguments
        return output.out

    monkeypatch.setattr("catalog.backups.upgrading.prepare_database", lambda **_: None)
    records, file = invalid(CONTROLS), tmp_path / "records.json"
    file.write_text(json.dumps([to_marc_json(record) for record in records]))
    run("validate", file)
    assert json.loads(run("validate", file, "--json").split("\n")[0])["id"] == CONTROLS
    run("convert", file, "--to", "marcxml", "-o", tmp_path / "out")
    run("import_records", file)
    store(*records)
    run("export_records", "--to", "marcxml", "-o", tmp_path / "out")
    run("validate", tmp_path / "\x1b[2J")
    run("token", "\x1b[2J")


def test_nothing_passes_for_an_entry_of_the_log(settings):
    formatter = logging.config.DictConfigurator({}).configure_formatter(
        settings.LOGGING["formatters"][settings.LOGGING["handlers"]["stderr"]["formatter"]]
    )
    failure = (ValueError, ValueError(CONTROLS), None)
    entry = formatter.format(logging.makeLogRecord({"msg": "Job %s", "args": (CONTROLS,), "exc_info": failure}))
    assert (entry.count("Evil"), acts_on_a_terminal(entry)) == (2, [])


@given(st.text(st.characters(max_codepoint=0x2100)))
def test_json_made_inert_means_the_same(text):
    assert json.loads(inert(json.dumps(text, ensure_ascii=False))) == text
