"""The quality job, against pymarc reading the same file, and a merge whose links move in the background."""

import json
import os
import subprocess
import sys
import time
from itertools import pairwise
from pathlib import Path

from tests.benchmarks.harness import VEDETTE, measure_command, pymarc_seconds


def run(report):
    count, peaks = report.size(100_000), []
    for size in (count // 5, count):
        file, data = report.file_of(size), str(report.folder / f"quality-{size}")
        subprocess.run(
            [*VEDETTE, "import_records", file],
            env={**os.environ, "VEDETTE_DATA": data},
            capture_output=True,
            check=True,
        )
        steps = report.folder / "steps.json"
        usage = measure_command(sys.executable, "-m", __name__, steps, VEDETTE_DATA=data)
        peaks.append(usage.peak_megabytes)
    report.ratio(f"check {count:,} records, processor time", usage.cpu_seconds, "P", pymarc_seconds(file))
    report.figure("peak memory, over that for a fifth of the file", peaks[1] / peaks[0], "×", target=1.3)
    report.figure("longest write transaction", max(json.loads(steps.read_text())), "s", target=1)
    merge_with_many_links(report, report.size(10_000))


def merge_with_many_links(report, count):
    from catalog.accounts.models import Role, User
    from catalog.jobs.queue import run_next
    from catalog.merges.merging import Merge, merge_records
    from tests.support.linked import book, lines_of, store, term

    user = User.objects.create(username="reviewer", role=Role.REVIEWER)
    survivor, old = store(term("150 ## $aChats", number="a"), term("150 ## $aMatous", number="b"))
    times = [time.process_time()]
    books = store(*[book("650 #7 $aMatous$zQuébec$0(Test)b$2local")] * count)
    times.append(time.process_time())
    merge_records(Merge(old, survivor), user=user)
    times.append(time.process_time())
    run_next()
    times.append(time.process_time())
    assert lines_of(books[-1], "6") == ["650 #7 $aChats$zQuébec$0(Test)a$2local"]
    storing, merging, moving = (end - start for start, end in pairwise(times))
    report.ratio(f"merge a record with {count:,} links", merging, "storing them", storing)
    report.ratio("move them in the background", moving, "storing them", storing)


def check_the_file(steps):
    """Writes how long each step held its transaction."""
    import django

    django.setup()
    from contextlib import contextmanager

    from catalog.accounts.models import Role, User
    from catalog.jobs import queue
    from catalog.quality.auditing import start_audit

    seconds, step = [], queue.Run.step

    @contextmanager
    def timed(*arguments):
        with step(*arguments):
            start = time.perf_counter()
            yield
        seconds.append(time.perf_counter() - start)

    queue.Run.step = timed
    report = start_audit(user=User.objects.create(username="reviewer", role=Role.REVIEWER))
    queue.run_next()
    report.refresh_from_db()
    assert report.finished_at
    Path(steps).write_text(json.dumps(seconds))


if __name__ == "__main__":
    check_the_file(sys.argv[1])
