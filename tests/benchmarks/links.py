"""A new heading for a record that very many others use, and saves meanwhile."""

import json
import subprocess
import sys
import time
from pathlib import Path

from fieldspecs.notation import parse_record
from tests.benchmarks.generated import written
from tests.benchmarks.harness import VEDETTE, measure_command

HEADING = """LDR 00000nz##a2200000n##4500
001 1
003 XX
008 260101nn#azannbabn###########a#ana#####d
040 ## $aXX$beng$cXX
150 ## $a{}"""
BOOK = """LDR 00000nam#a2200000#i#4500
001 b{0}
003 XX
008 260101s2026####quc###########000#0#eng#d
100 1# $aWriter, Number {0},$eauthor.
245 10 $aRecipes, volume {0} /$cby a writer.
264 #1 $aQuébec :$bA publisher,$c2026.
650 #0 $aCookery$zPlace {1}.
650 #0 $aFood habits."""


def run(report):
    few, many = report.size(10_000), report.size(100_000)
    cooking, cookery = (heading_file(report, text) for text in ("Cooking", "Cookery"))
    small, large = (catalogue_of(report, count, cookery) for count in (few, many))
    first, second = (measure_command(*VEDETTE, "import_records", cooking, **each) for each in (small, large))
    report.ratio(f"rename a heading that {many:,} records use", second.seconds, f"{few:,}", first.seconds, target=12)
    report.figure("peak memory", second.peak_megabytes, "MB", target=200)
    report.figure(f"peak memory, against {few:,}", second.peak_megabytes / first.peak_megabytes, "×", target=1.5)

    subprocess.run([*VEDETTE, "import_records", books(report, many)], check=True, stdout=subprocess.DEVNULL)
    waits = json.loads(subprocess.check_output([sys.executable, "-m", __name__], cwd=Path(__file__).parents[2]))
    report.figure("the save that renames it in the editor", waits[0], "s", target=1)
    report.figure(f"longest of {len(waits) - 1} saves while its links follow", max(waits[1:]), "s", target=1)


def heading_file(report, text):
    return written(report.files / f"{text}.mrc", [parse_record(HEADING.format(text))])


def books(report, count):
    records = (parse_record(BOOK.format(number, number % 5000)) for number in range(count))
    return written(report.files / f"books-{count}.mrc", records)


def catalogue_of(report, count, heading):
    catalogue = report.catalogue()
    for file in (heading, books(report, count)):
        measure_command(*VEDETTE, "import_records", file, **catalogue)
    return catalogue


def save_during_renaming():
    """Prints how long the renaming took, then each save while a worker updates the links."""
    import django

    django.setup()
    from catalog.accounts.models import Role, User
    from catalog.changes.actions import save_changes
    from catalog.changes.change import Change
    from catalog.links.uses import links_to
    from catalog.records.models import Record
    from tests.support.records import AUTHORITY, authority, publish

    user = User.objects.create(username="reviewer", role=Role.REVIEWER)
    publish(user, parse_record(HEADING.format("Cookery")))
    record, start = Record.objects.get(heading="Cookery"), time.perf_counter()
    save_changes([Change(AUTHORITY, parse_record(HEADING.format("Cooking")), record.current)], user=user)
    waits = [time.perf_counter() - start]
    worker = "import django; django.setup(); from catalog.jobs import queue; queue.run_next()"
    with subprocess.Popen([sys.executable, "-c", worker]) as working:
        while working.poll() is None:
            start = time.perf_counter()
            publish(user, authority(f"150 ## $aSaved meanwhile {len(waits)}"))
            waits.append(time.perf_counter() - start)
            time.sleep(0.2)
    assert links_to(record.pk).count() == Record.objects.filter(format="marc21-bibliographic").count()
    print(json.dumps(waits))


if __name__ == "__main__":
    save_during_renaming()
