"""An import of 1,000,000 records against one of 100,000, then searches and a harvest of the result."""

import os

from tests.benchmarks import harvesting, searching
from tests.benchmarks.harness import VEDETTE, disk_used, measure_command, pymarc_seconds

SMALL = 10_000


def run(report):
    large = max(2 * SMALL, report.size(1_000_000))

    def load(count, catalogue):
        return measure_command(*VEDETTE, "import_records", report.file_of(count), **catalogue)

    baseline = pymarc_seconds(report.file_of(large), repeat=1)
    # The median of three, on both sides of the long import, since one short run may fall in a slow spell.
    before, whole = load(large // 10, report.catalogue()), load(large, {})
    tenths = [before, *(load(large // 10, report.catalogue()) for _ in range(2))]
    tenth = sorted(tenths, key=lambda usage: usage.seconds)[1]
    report.ratio(f"import {large:,} records", whole.seconds, f"{large // 10:,} records", tenth.seconds, target=12)
    report.ratio("the same", whole.seconds, "P", baseline)
    report.figure("peak memory", whole.peak_megabytes, "MB", target=200)
    report.figure("peak memory, over that for a tenth", whole.peak_megabytes / tenth.peak_megabytes, "×", target=1.5)
    report.figure("disk for each record", disk_used(os.environ) / large / 1000, "kB")
    small = report.catalogue()
    load(SMALL, small)
    searching.compare(report, small, SMALL)
    harvesting.compare(report)
