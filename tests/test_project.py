"""Lines that the project as a whole holds."""

import re
from pathlib import Path

import pytest
from django.conf import settings
from django.core.management import call_command, get_commands

ROOT = Path(__file__).parent.parent
PAGES = sorted((ROOT / "docs").rglob("*.md"))
DOCUMENTS = [ROOT / "README.md", ROOT / "CHANGELOG.md", *PAGES]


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


def anchors(page):
    titles = re.findall(r"^#+ (.+)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda path: path.name)
def test_the_links_of_the_docs_lead_somewhere(document):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", document.read_text()):
        target = document.parent / name if name else document
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text()
    assert not [page for page in PAGES if f"({page.relative_to(ROOT).as_posix()})" not in readme]


def test_each_guide_for_cataloguers_has_a_twin_in_the_other_language():
    guides = {page.name: page.read_text() for page in (ROOT / "docs/cataloguers").glob("*.md")}
    twins = {name: re.search(r"\[(?:En français|In English)\]\((.+?)\)", text)[1] for name, text in guides.items()}
    assert {twin: name for name, twin in twins.items()} == twins
    assert not [name for name, twin in twins.items() if guides[name].count("\n#") != guides[twin].count("\n#")]


def test_the_architecture_names_every_package():
    page = (ROOT / "docs/developers/architecture.md").read_text()
    packages = [path.parent for top in ("catalog", "fieldspecs") for path in (ROOT / top).glob("*/__init__.py")]
    assert not [package for package in packages if f"`{package.name}`" not in page]
