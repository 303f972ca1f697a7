"""The two ways in for a newcomer, each in an empty environment."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from tests.support.server import serving

ROOT = Path(__file__).parent.parent
pytestmark = pytest.mark.exhaustive


@pytest.fixture
def checkout(tmp_path):
    """What git tracks, without anything that was built here."""
    listing = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, capture_output=True, text=True, check=True).stdout
    for name in filter(None, listing.split("\0")):
        (tmp_path / "checkout" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / "checkout" / name)
    return tmp_path / "checkout"


@pytest.fixture
def environment(tmp_path):
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("DJANGO", "PYTHONPATH", "MAKE"))}
    return {**kept, "VEDETTE_DATA": str(tmp_path / "data")}


def assert_serves_french_with_its_assets(link):
    def get(address):
        return build_opener(ProxyHandler({})).open(Request(address, headers={"Accept-Language": "fr"})).read().decode()

    page = get(link)
    assert "Bienvenue dans Vedette" in page
    assets = re.findall(r'<(?:link|script)[^>]* (?:href|src)="([^"]+)"', page)
    assert {"/static/vedette.css", "/static/vedette.js"} < set(assets)
    assert all(asset.startswith("/static/") and get(urljoin(link, asset)) for asset in assets)


def test_make_run_serves_from_a_fresh_checkout(checkout, environment):
    with serving(["make", "run", f"PYTHON={sys.executable}"], environment, checkout) as link:
        assert_serves_french_with_its_assets(link)


def test_a_package_built_from_a_git_address_works_away_from_its_source(checkout, environment, tmp_path):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
        subprocess.run([*git, *arguments], cwd=checkout, check=True)
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    pip, vedette = tmp_path / "venv/bin/pip", tmp_path / "venv/bin/vedette"
    subprocess.run([pip, "wheel", "-q", "--no-deps", "-w", tmp_path, f"git+{checkout.as_uri()}"], check=True)
    shutil.rmtree(checkout)
    subprocess.run([pip, "install", "-q", *tmp_path.glob("vedette-*.whl")], check=True)

    spec = subprocess.run([vedette, "spec", "marc21-authority", "--lang", "fr"], env=environment, capture_output=True)
    assert "Terme de genre / forme" in spec.stdout.decode()
    with serving([vedette, "start"], environment, tmp_path) as link:
        assert_serves_french_with_its_assets(link)
