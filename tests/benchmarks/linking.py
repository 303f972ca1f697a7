"""`link` on real bibliographic records, against few authority records and against many."""

import os
from itertools import count, islice
from pathlib import Path

from msgspec.structs import replace

from fieldspecs.files.reading import read_records
from fieldspecs.notation import parse_record
from fieldspecs.record import Field, Record, Subfield
from tests.benchmarks.generated import written
from tests.benchmarks.harness import VEDETTE, measure_command, pymarc_seconds

BOOKS = ("gpo-covid19.mrc.gz", "gpo-vermont.mrc.gz", "laurentian-french-500.mrc.gz")
KINDS = {"100", "110", "111", "130", "150", "151"}
STUB = parse_record("LDR 00000nz##a2200000n##4500\n008 260101nn#azannaabn###########n#ana#####d\n040 ## $aXX$beng$cXX")


def run(report):
    if not os.environ.get("VEDETTE_SHARED"):
        print("  Left out: it needs the real records under VEDETTE_SHARED.")
        return
    size, few, many = report.size(100_000), report.size(10_000), report.size(1_000_000)
    file, tenth = (written(report.files / f"bibs-{n}.mrc", books(n)) for n in (size, size // 10))
    used = written(report.files / "used.mrc", islice(stubs(books(size)), few // 2))
    small, large = (catalogue_of(report, used, total - few // 2) for total in (few, many))

    def link(path, catalogue, *more):
        return measure_command(*VEDETTE, "link", path, "-o", report.folder / "linked.mrc", *more, **catalogue)

    baseline, first, second = pymarc_seconds(file), link(file, small), link(file, large)
    report.ratio(f"link {size:,} records against {few:,}", first.seconds, "P", baseline, target=3)
    report.ratio(f"against {many:,} authority records", second.seconds, f"{few:,}", first.seconds, target=1.5)
    reported = link(file, small, "--report", report.folder / "report.xlsx")
    report.ratio("with the report", reported.seconds, "P", baseline)
    report.figure("peak memory", max(each.peak_megabytes for each in (first, second, reported)), "MB", target=200)
    growth = first.peak_megabytes / link(tenth, small).peak_megabytes
    report.figure("peak memory, over that for a tenth", growth, "×", target=1.5)


def books(total):
    """Each copy of the files has headings of its own, so that none is answered from an earlier copy."""
    originals = []
    for name in BOOKS:
        with Path(os.environ["VEDETTE_SHARED"], "linking", name).open("rb") as stream:
            originals += [reading.record for reading in read_records(stream)]
    return islice((_copy(record, copy) for copy in count() for record in originals), total)


def _copy(record, copy):
    def changed(field):
        if not copy or field.tag[0] not in "1678":
            return field
        parts = (Subfield("a", f"Z{copy} {part.value}") if part.code == "a" else part for part in field.subfields)
        return replace(field, subfields=tuple(parts))

    return Record(record.leader, tuple(map(changed, record.fields)))


def stubs(records):
    """An authority record for each name and LCSH subject, without its subdivisions."""
    seen = set()
    for field in (field for record in records for field in record.fields):
        tag = f"1{field.tag[1:]}"
        if tag in KINDS and (field.tag[0] in "17" or (field.tag[0] == "6" and field.ind2 == "0")):
            parts = tuple(Subfield(p.code, p.value.rstrip(".,")) for p in field.subfields if p.code in "abcdq")
            if parts and parts not in seen:
                seen.add(parts)
                ind1, ind2 = (field.ind1, " ") if tag < "130" else (" ", "0" if tag == "130" else " ")
                yield Record(
                    STUB.leader, (Field("001", value=f"u{len(seen)}"), *STUB.fields, Field(tag, ind1, ind2, parts))
                )


def catalogue_of(report, used, others):
    catalogue = report.catalogue()
    for file in (used, report.file_of(others)):
        measure_command(*VEDETTE, "import_records", file, "--keep-errors", statuses=(0, 1), **catalogue)
    return catalogue
