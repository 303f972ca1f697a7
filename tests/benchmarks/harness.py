"""Timing, and a line of output for each figure beside its baseline from the same run."""

import os
import statistics
import subprocess
import sys
import time
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from uuid import uuid4

from tests.benchmarks.generated import generated_file, written
from tests.benchmarks.real import real_records
from tests.support import databases

VEDETTE = [sys.executable, str(Path(__file__).parents[2] / "manage.py")]
# A child's peak memory starts from its parent's, so commands are started from a small process of their own.
_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(status, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


@dataclass
class Report:
    folder: Path
    """Scratch space, removed afterwards."""
    files: Path
    """Where generated files are kept for the next subject."""
    scale: float
    engine: str
    afterwards: ExitStack
    missed: bool = False

    def size(self, records):
        return max(1, round(records * self.scale))

    def file_of(self, records):
        """Real records when VEDETTE_SHARED is set, and generated ones otherwise."""
        if shared := os.environ.get("VEDETTE_SHARED"):
            return written(self.files / f"real-{records}.mrc", real_records(shared, records))
        return generated_file(self.files, records)

    def catalogue(self):
        """The environment variables of another catalogue, empty and migrated, on the same engine."""
        made = self.afterwards.enter_context(databases.catalogue(self.folder / uuid4().hex, self.engine))
        measure_command(*VEDETTE, "export_records", "--to", "json", **made)
        return made

    def ratio(self, name, seconds, baseline_name, baseline, *, target=None):
        times = f"{_duration(seconds)} / {_duration(baseline)} ({baseline_name})"
        self._line(name, seconds / baseline, "×", target, times)

    def figure(self, name, value, unit, *, target=None):
        self._line(name, value, unit, target, "")

    def _line(self, name, value, unit, target, detail):
        self.missed |= target is not None and value > target
        verdict = "" if target is None else f"{'met' if value <= target else 'MISSED'}: at most {target:g}"
        print(f"  {name:<56}{value:>9.2f} {unit:<3} {verdict:<20} {detail}".rstrip(), flush=True)


@dataclass
class Usage:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float


def measure_command(*command, statuses=(0,), repeat=1, **environment):
    """The quickest of `repeat` runs, with the output discarded."""
    runs = []
    for _ in range(repeat):
        wrapped = [sys.executable, "-c", _MEASURE, *map(str, command)]
        output = subprocess.run(wrapped, env={**os.environ, **environment}, capture_output=True, check=True).stdout
        status, seconds, cpu_seconds, peak = map(float, output.split())
        assert status in statuses, f"{command} ended with status {status}"
        runs.append(Usage(seconds, cpu_seconds, peak / (1024**2 if sys.platform == "darwin" else 1024)))
    return min(runs, key=lambda usage: usage.seconds)


def disk_used(catalogue):
    """Bytes of tables and indexes, with the space that old versions of rows leave. PostgreSQL's log is not counted."""
    if catalogue["DATABASE_URL"]:
        return databases.ask(catalogue, "SELECT pg_database_size(current_database())")[0]
    return Path(catalogue["VEDETTE_DATA"], "catalogue.sqlite3").stat().st_size


def medians(rounds, **actions):
    """The median seconds of each action. They take turns, so that a busy moment weighs on all alike."""
    samples = {name: [] for name in actions}
    for _ in range(rounds + 1):
        for name, action in actions.items():
            start = time.perf_counter()
            action()
            samples[name].append(time.perf_counter() - start)
    return {name: statistics.median(times[1:]) for name, times in samples.items()}


def pymarc_seconds(path, repeat=3):
    """P: the time that pymarc takes to read an ISO 2709 file and do nothing. The best of `repeat`."""
    import pymarc

    times = []
    for _ in range(repeat):
        start = time.perf_counter()
        with path.open("rb") as stream:
            for _ in pymarc.MARCReader(stream):
                pass
        times.append(time.perf_counter() - start)
    return min(times)


def _duration(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.2f} ms"
