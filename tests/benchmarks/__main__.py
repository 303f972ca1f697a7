"""Run the benchmarks: `python -m tests.benchmarks [SUBJECT …] [--scale 0.1] [--engine sqlite]`.

A subject is a module here with `run(report)`. Each runs in a process of its own, on an empty, migrated catalogue.
"""

import argparse
import importlib
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from tests.benchmarks.harness import Report
from tests.support import databases

ON_BOTH_ENGINES = ["editor", "batches", "links", "tree", "headings", "linking", "load", "million"]
SUBJECTS = ["validation", "review", "quality", "skos", *ON_BOTH_ENGINES]


def run_here(subject, engine, files, scale):
    import django

    django.setup()
    from catalog.backups.upgrading import prepare_database

    prepare_database()
    print(f"\n{subject}{f' on {engine}' * (subject in ON_BOTH_ENGINES)}", flush=True)
    with ExitStack() as afterwards:
        report = Report(Path(os.environ["VEDETTE_DATA"]).parent, files, scale, engine, afterwards)
        importlib.import_module(f"tests.benchmarks.{subject}").run(report)
    return report.missed


def run_apart(subject, engine, files, scale):
    with (
        tempfile.TemporaryDirectory(dir=files) as folder,
        databases.catalogue(Path(folder, "data"), engine) as settings,
    ):
        command = [sys.executable, "-m", "tests.benchmarks", subject, f"--engine={engine}", f"--scale={scale}"]
        environment = {**os.environ, **settings, "DJANGO_SETTINGS_MODULE": "catalog.settings"}
        return subprocess.run([*command, f"--here={files}"], env=environment).returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("subjects", nargs="*", default=SUBJECTS, metavar="|".join(SUBJECTS))
    parser.add_argument("--scale", type=float, default=1.0, help="multiply the numbers of records by this")
    parser.add_argument("--engine", choices=databases.ENGINES, help="only this one")
    parser.add_argument("--here", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.here:
        return run_here(arguments.subjects[0], arguments.engine, arguments.here, arguments.scale)
    if not databases.SERVER:
        print("PostgreSQL is left out, since VEDETTE_TEST_POSTGRESQL names no server.")
    with tempfile.TemporaryDirectory(prefix="vedette-bench-") as files:
        statuses = [
            run_apart(subject, engine, files, arguments.scale)
            for subject in arguments.subjects
            for engine in (databases.ENGINES if subject in ON_BOTH_ENGINES else ["sqlite"])
            if arguments.engine in (None, engine)
        ]
    return any(statuses)


sys.exit(main())
