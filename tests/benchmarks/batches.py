"""Import, export and backup, against pymarc reading the same file, and saves during an import."""

import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

from fieldspecs.notation import parse_record
from tests.benchmarks.generated import written
from tests.benchmarks.harness import VEDETTE, disk_used, measure_command, pymarc_seconds


def run(report):
    count = report.size(100_000)
    file, backup, first = report.file_of(count), report.folder / "backup", report.catalogue()

    def vedette(*arguments, catalogue=first):
        return measure_command(*VEDETTE, *arguments, **catalogue)

    # The quickest of three on both sides, in turn, since a shared machine has slow spells.
    catalogues = [report.catalogue(), report.catalogue(), first]
    rounds = [(pymarc_seconds(file, repeat=1), vedette("import_records", file, catalogue=each)) for each in catalogues]
    baseline = min(seconds for seconds, _ in rounds)
    imports = sorted((usage for _, usage in rounds), key=lambda usage: usage.seconds)
    target = 5 if report.engine == "sqlite" else 6
    runs = [(f"import {count:,} records", imports[0], target), ("  the slowest of three", imports[-1], None)]
    size = disk_used(first)
    runs += [
        ("load the same file again", vedette("import_records", file), 2),
        ("export to MARCXML", vedette("export_records", "--to", "marcxml"), 1),
        ("verify", vedette("verify"), None),
        ("backup", vedette("backup", backup), None),
        ("restore", vedette("restore", backup, catalogue=report.catalogue()), None),
        ("undo the import", vedette("undo", 1), None),
    ]
    preview = vedette("import_records", file, "--dry-run", catalogue=report.catalogue())
    runs.append(("preview with conflicts, then discard", preview, None))
    if report.engine == "sqlite":
        runs.append(("convert to MARCXML", vedette("convert", file, "--to", "marcxml"), 1))
    for name, usage, target in runs:
        report.ratio(name, usage.seconds, "P", baseline, target=target)
    if report.engine == "sqlite" and shutil.which("yaz-marcdump"):
        report.ratio(
            "yaz-marcdump to MARCXML", measure_command("yaz-marcdump", "-o", "marcxml", file).seconds, "P", baseline
        )
    report.figure("peak memory", max(usage.peak_megabytes for _, usage, _ in runs), "MB", target=200)
    report.figure("disk for each record", size / count / 1000, "kB")
    report.figure("backup file, for each record", backup.stat().st_size / count / 1000, "kB")

    few, many = (seconds_to_match_a_shared_number(report, report.size(count)) for count in (2000, 20_000))
    report.ratio("ten times as many records that share a number", many, "a tenth of them", few, target=12)

    command = [sys.executable, "-m", __name__, file]
    waits = json.loads(subprocess.check_output(command, cwd=Path(__file__).parents[2]))
    report.figure(f"longest of {len(waits)} saves during an import", max(waits), "s", target=1)


def seconds_to_match_a_shared_number(report, count):
    """So many records against as many others, all with one OCLC number."""
    text = """LDR 00000nz##a2200000n##4500
001 {0}
003 XX
008 260101nn#anznnbabn###########n#ana#####d
035 ## $a(OCoLC)7
040 ## $aXX$beng$cXX
155 ## $aTerm {0}"""
    catalogue = report.catalogue()
    for start in (0, count):
        records = (parse_record(text.format(number)) for number in range(start, start + count))
        file = written(report.files / f"shared-number-{count}-{start}.mrc", records)
        usage = measure_command(*VEDETTE, "import_records", file, **catalogue)
    return usage.seconds


def save_during_import(file):
    """Prints how long each save took. One that fails ends the benchmark."""
    import django

    django.setup()
    from catalog.accounts.models import Role, User
    from tests.support.records import authority, publish

    user, waits = User.objects.create(username="reviewer", role=Role.REVIEWER), []
    publish(user, authority("150 ## $aWarming up"))
    with subprocess.Popen([*VEDETTE, "import_records", file], stdout=subprocess.DEVNULL) as importing:
        while importing.poll() is None:
            start = time.perf_counter()
            publish(user, authority(f"150 ## $aSaved meanwhile {len(waits)}"))
            waits.append(time.perf_counter() - start)
            time.sleep(0.2)
    assert importing.returncode == 0
    print(json.dumps(waits))


if __name__ == "__main__":
    save_during_import(sys.argv[1])
