"""Each example of docs/integrators/integration.md prints what the guide says. A line of `…` stands for any lines."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from catalog.welcome.samples import load_samples

GUIDE = (Path(__file__).parents[3] / "docs/integrators/integration.md").read_text()
SECTIONS = dict(section.split("\n", 1) for section in GUIDE.split("\n## ")[1:])
EXAMPLE = re.compile(r"```(python|sh)\n(.*?)```\n\n```text\n(.*?)```", re.DOTALL)
PROTOCOLS = ["OAI-PMH", "SRU", "Reconciliation", "Linked data"]


def test_the_guide_has_no_example_that_is_not_run():
    assert GUIDE.count("```") == 4 * len(PROTOCOLS)


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_the_example_prints_what_the_guide_says(live_server, admin, token, program, tmp_path, protocol):
    load_samples(user=admin)
    ((language, source, printed),) = EXAMPLE.findall(SECTIONS[protocol])
    if language == "sh":
        program(source.split()[0])
    environment = {**os.environ, "VEDETTE": live_server.url, "TOKEN": token, "PYTHONUTF8": "1"}
    command = [sys.executable if language == "python" else "sh", "-c", source]
    run = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    assert re.fullmatch(re.escape(printed).replace("…\\\n", "(?s:.*)"), run.stdout), run.stdout
