"""Lines that the project as a whole holds."""

import re
from pathlib import Path

import pytest
from django.core.management import call_command, get_commands

ROOT = Path(__file__).parent.parent
DOCUMENTS = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.django_db
def test_the_migrations_match_the_models():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_every_setting_and_command_is_in_the_administrators_guide():
    guide = (ROOT / "docs/administration.md").read_text()
    source = "".join(path.read_text() for path in (ROOT / "catalog").rglob("*.py"))
    names = {
        *re.findall(r"VEDETTE_[A-Z_]+", source),
        *(name for name, app in get_commands().items() if app == "catalog"),
    }
    assert not [name for name in sorted(names) if f"`{name}" not in guide]


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda path: path.name)
def test_the_links_of_the_docs_lead_somewhere(document):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", document.read_text())
    assert not [target for target in targets if not (document.parent / target).exists()]
