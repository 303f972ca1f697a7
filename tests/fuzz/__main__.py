"""Fuzz the readers with atheris and the API with schemathesis: `python -m tests.fuzz [TARGET …] [--seconds N]`.

Targets run one at a time, each in a process of its own. The shortest input that shows each fault is left in
`.fuzz/found/`, and the exit status is then 1. Once the fault is corrected, add that input to `test_targets.py`.
"""

import argparse
import os
import re
import subprocess
import sys
import traceback
from pathlib import Path

import django

FOLDER = Path(".fuzz").resolve()
FOUND = FOLDER / "found"


def targets():
    os.environ["DJANGO_SETTINGS_MODULE"] = "catalog.settings"
    django.setup()
    from tests.fuzz.targets import TARGETS

    return TARGETS


def fuzz_here(name, seconds):
    """Goes on after a fault, so that one does not hide the others."""
    import atheris

    with atheris.instrument_imports(include=["fieldspecs", "catalog"]):
        check, seeds = targets()[name]
    corpus = FOLDER / "corpus" / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed{number}").write_bytes(seed)
        # Definitions are loaded on first use, which is not to count as fuzzing.
        check(seed)

    def run(data):
        try:
            check(data)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            path = FOUND / f"{name}-{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            if not path.exists() or len(data) < path.stat().st_size:
                path.write_bytes(data)
                path.with_suffix(".txt").write_text(traceback.format_exc(), errors="backslashreplace")

    flags = [f"-max_total_time={seconds}", "-timeout=20", "-rss_limit_mb=1024", f"-artifact_prefix={FOUND}/{name}-"]
    atheris.Setup(
        [name, str(corpus), "-print_final_stats=1", f"-dict={Path(__file__).with_name('words.dict')}", *flags], run
    )
    atheris.Fuzz()


def fuzz(name, seconds):
    """Whether nothing was found."""
    for path in FOUND.glob(f"{name}-*"):
        path.unlink()
    command = [sys.executable, "-m", "tests.fuzz", name, "--here", f"--seconds={seconds}"]
    before = os.times().children_user
    run = subprocess.run(command, capture_output=True, text=True, errors="replace")
    executions = re.search(r"number_of_executed_units: (\d+)", run.stderr)
    found = sorted(path.name for path in FOUND.glob(f"{name}-*") if not path.suffix)
    count, spent = int(executions[1]) if executions else 0, os.times().children_user - before
    print(f"{name}: {count:,} executions, {spent:.0f} s of CPU", *found, sep="\n  ", flush=True)
    if run.returncode:
        print(run.stderr[-3000:], file=sys.stderr)
    return not (found or run.returncode)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help="a name in targets.py, or api (default: all)")
    parser.add_argument("--seconds", type=int, default=30, help="for each target (default: 30)")
    parser.add_argument("--here", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    FOUND.mkdir(parents=True, exist_ok=True)
    if arguments.here:
        fuzz_here(arguments.targets[0], arguments.seconds)
        return
    known = [*targets(), "api"]
    if unknown := set(arguments.targets) - set(known):
        parser.error(f"{', '.join(sorted(unknown))}: choose among {', '.join(known)}")
    from tests.fuzz.api import fuzz_api

    seconds = arguments.seconds
    clean = [fuzz_api(FOLDER, seconds) if name == "api" else fuzz(name, seconds) for name in arguments.targets or known]
    sys.exit(not all(clean))


main()
