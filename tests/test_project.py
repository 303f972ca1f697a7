"""Lines that the project as a whole holds."""

import re
from pathlib import Path

import pytest
from django.conf import settings
from django.core.management import call_command, get_commands

ROOT = Path(__file__).parent.parent
DOCUMENTS = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.django_db
def test_the_migrations_match_the_models():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_no_line_of_a_template_is_over_160_characters():
    """djLint aims at 120, but leaves a line whole where a break could show."""
    templates = sorted((settings.ASSETS_DIR / "templates").rglob("*.html"))
    assert templates
    assert not [
        f"{path}:{number}"
        for path in templates
        for number, line in enumerate(path.read_text().splitlines(), 1)
        if len(line) > 160
    ]


def test_every_setting_and_command_is_in_the_administrators_guide():
    guide = (ROOT / "docs/administrators/administration.md").read_text()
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
