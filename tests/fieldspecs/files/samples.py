"""Small files for the tests of readers and writers."""

import io

from fieldspecs.files.reading import ReadOptions, read_records
from fieldspecs.files.writing import write_records
from fieldspecs.notation import field_line, parse_record
from fieldspecs.record import Record

FIXED = "008 850515#neanknnbabn###########n#ana######"


def authority(*lines, leader="00000nz##a2200000n##4500"):
    return parse_record("\n".join([f"LDR {leader}", *lines]))


def unimarc(*lines, character_sets="50  "):
    return authority(f"100 ## $a20240101afrey{character_sets}    ba0", *lines, leader="00000cx##b2200000###450#")


THREE = [
    authority("001 one", FIXED, "100 1# $aLévesque, René,$d1922-1987"),
    authority("001 two", FIXED, "150 ## $aThéâtre$zQuébec$xHistoire$zCanada", "110 2# $aTout à 1{dollar} inc."),
    authority("001 three", FIXED, "155 ## $aComédies d’été"),
]


def read(data, **options):
    data = data.encode() if isinstance(data, str) else data
    return list(read_records(io.BytesIO(data), ReadOptions(**options)))


def written(records, to, **options):
    def refused(number, record, reason):
        raise AssertionError(f"record {number} was refused: {reason.en}")

    return b"".join(write_records(records, to, refused=refused, **options))


def iso(record, encode=str.encode):
    """ISO 2709 made without our writer, so that it may be in any encoding or hold any fault."""
    directory = data = b""
    for field in record.fields:
        text = field.value
        if text is None:
            text = field.ind1 + field.ind2 + "".join(f"\x1f{part.code}{part.value}" for part in field.subfields)
        chunk = encode(text) + b"\x1e"
        directory += b"%b%04d%05d" % (field.tag.encode(), len(chunk), len(data))
        data += chunk
    base, leader = 25 + len(directory), record.leader.encode()
    return b"%05d%b%05d%b%b\x1e%b\x1d" % (base + len(data) + 1, leader[5:12], base, leader[17:], directory, data)


def without_lengths(record):
    return record and Record(f"00000{record.leader[5:12]}00000{record.leader[17:]}", record.fields)


def records_of(readings):
    """None stands for an unreadable record."""
    return [without_lengths(reading.record) for reading in readings]


def codes_of(readings):
    return [[problem.code for problem in reading.problems] for reading in readings]


def lines_of(record, *without):
    return [field_line(field) for field in record.fields if field.tag not in without]
