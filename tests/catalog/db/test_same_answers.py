"""One file in a catalogue on each engine, and the same searches in both."""

import json
import os
import subprocess
import sys

import pytest

from tests.benchmarks.generated import generated_file
from tests.support import databases

SEARCHES = """
import json
from catalog.records.models import Record
from catalog.search.finding import Query, matching, ranked
from catalog.search.spelling import near_spelling
headings = [record.heading for record in Record.objects.order_by("pk")[:3000:250]]
texts = ["", "b", "ba", "history", "of the", "histroy", "бa", "ба", "19", "zzz", "'", "a:*|!b", "g00000001"]
texts += [text for h in headings for text in (h, h[:5], h[:6] + "x", h[:4] + " h")]
queries = [Query(text, anywhere, kind=kind) for text in texts for anywhere, kind in [(0, ""), (1, ""), (0, "topic")]]
print(json.dumps({
    repr(q): [ranked(q), sorted(matching(q).values_list("pk", flat=True)), ranked(q) or near_spelling(q, None)]
    for q in queries
}))
"""


@pytest.mark.exhaustive
@pytest.mark.skipif(not databases.SERVER, reason="needs VEDETTE_TEST_POSTGRESQL")
def test_both_engines_find_the_same_records_in_the_same_order(tmp_path, vedette):
    file, answers = generated_file(tmp_path, 5000), []
    for engine in databases.ENGINES:
        with databases.catalogue(tmp_path / engine, engine) as settings:
            options = {"env": {**os.environ, **settings}, "check": True, "stdout": subprocess.PIPE}
            subprocess.run([*vedette.command, "import_records", file], **options)
            program = f"import django; django.setup()\n{SEARCHES}"
            options["env"]["DJANGO_SETTINGS_MODULE"] = "catalog.settings"
            answers.append(json.loads(subprocess.run([sys.executable, "-c", program], **options).stdout))
    sqlite, postgresql = answers
    assert {len(ranked) for ranked, _, _ in sqlite.values()} >= {0, 1, 501}
    assert [query for query in sqlite if sqlite[query] != postgresql[query]] == []
