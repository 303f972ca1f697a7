from pathlib import Path

import pytest
from django.utils import translation

from catalog.editor.aids.commands import command_groups

DOCS = Path(__file__).parents[4] / "docs/cataloguers"


@pytest.mark.parametrize(("language", "name"), [("en", "cataloguing.md"), ("fr", "catalogage.md")])
def test_the_cataloguers_guide_ends_with_the_editors_keys(language, name):
    with translation.override(language):
        commands = [command for group in command_groups().values() for command in group if command.keys]
        rows = [f"| {'+'.join(command.key_names)} | {command.label} |" for command in commands]
    assert (DOCS / name).read_text().splitlines()[-len(rows) :] == rows
