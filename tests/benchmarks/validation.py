"""The `validate` command, against pymarc reading the same file and against marcvalidate."""

import shutil
import subprocess
import sys

from tests.benchmarks.harness import VEDETTE, measure_command, pymarc_seconds


def run(report):
    count = report.size(100_000)
    large, small, one = (report.file_of(size) for size in (count, count // 10, 1))
    baseline = pymarc_seconds(large)
    usage = measure_command(*VEDETTE, "validate", large, repeat=3)
    report.ratio(f"validate {count:,} records", usage.seconds, "P", baseline, target=1)
    if shutil.which("marcvalidate"):
        schema = report.folder / "schema.json"
        schema.write_bytes(subprocess.run([*VEDETTE, "spec", "marc21-authority"], capture_output=True).stdout)
        report.ratio("marcvalidate", measure_command("marcvalidate", "--schema", schema, large).seconds, "P", baseline)
    peak = measure_command(*VEDETTE, "validate", small).peak_megabytes
    report.figure("peak memory", usage.peak_megabytes, "MB")
    report.figure("peak memory, a tenth of the file", peak, "MB")
    imports = measure_command(sys.executable, "-c", "import django.core.management, pymarc, lxml.etree", repeat=7)
    single = measure_command(*VEDETTE, "validate", one, repeat=7)
    report.ratio("validate one record", single.seconds, "importing the libraries", imports.seconds, target=4)
