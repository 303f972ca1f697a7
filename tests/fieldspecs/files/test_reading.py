import gzip
import io
import itertools
import string
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files import limits
from fieldspecs.files.messages import say
from fieldspecs.files.reading import read_records
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.notation import record_lines
from fieldspecs.text import Refusal
from tests.fieldspecs.files.samples import THREE, codes_of, read, records_of, written
from tests.fuzz.seeds import WORKBOOK
from tests.support.strategies import quick

FILES = {to: written(THREE, to) for to in OUTPUTS if to != "marcxchange"} | {
    "text": "\n\n".join(map(record_lines, THREE)).encode()
}


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


class Pipe:
    """Gives these pieces in turn, never more than one a read, and cannot seek."""

    def __init__(self, pieces):
        self.pieces, self.rest, self.given = iter(pieces), b"", 0

    def read(self, size):
        self.rest = self.rest or next(self.pieces, b"")
        piece, self.rest = self.rest[:size], self.rest[size:]
        self.given += len(piece)
        return piece


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped(a=gzip.compress(data))])
def test_any_serialisation_is_recognised_packed_or_not_through_a_pipe(name, pack):
    readings = list(read_records(Pipe(bytes([byte]) for byte in pack(FILES[name]))))
    assert records_of(readings) == THREE
    assert [(reading.number, reading.serialisation) for reading in readings] == [(1, name), (2, name), (3, name)]


@pytest.mark.parametrize("name", ["marcxml", "json", "mrk", "text"])
@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_any_text_is_read_in_any_form_of_unicode(name, codec):
    readings = read(FILES[name].decode().encode(codec))
    assert (records_of(readings), codes_of(readings)) == (THREE, [[], [], []])
    assert readings[0].encoding == codec.removesuffix("-sig")


def test_an_archive_gives_the_records_of_all_its_files_and_names_the_others():
    readings = read(zipped(readme=b"bonjour", a=FILES["mrk"], b=FILES["marcxml"], **{"__MACOSX/._a": b"\0"}))
    assert records_of(readings) == THREE * 2
    assert (readings[3].number, readings[3].place.text.en) == (4, "b, line 3")
    assert codes_of(readings) == [[]] * 5 + [["skippedFile"]]


@pytest.mark.parametrize(
    "data",
    [
        *[b"bonjour", b"", b" \n", b"12345", b"404 Not Found", b"name,age\nAnne,3\n", b'{"a": 1}', b"[1, 2]"],
        *[b"<html><p>Hello</p></html>", b"%PDF-1.7\n1 0 obj", b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 4],
        *[b"<records><record><title>Not MARC</title></record></records>", b"\xd0\xcf\x11\xe0", b"\xff\xfea"],
        *[gzip.compress(b"bonjour"), zipped(a=b"bonjour"), zipped(), b"PK\x03\x04", b"\x1f\x8b\x08"],
    ],
    # Further on, an archive holds the time, and every test process must give the same names.
    ids=lambda data: ascii(data[:4]),
)
def test_a_file_that_is_not_marc_is_refused_before_any_record(data):
    with pytest.raises(Refusal):
        next(read_records(io.BytesIO(data)))


@pytest.mark.parametrize("name", FILES)
def test_a_chosen_serialisation_reads_its_own_files_and_refuses_others(name):
    assert records_of(read(FILES[name], serialisation=name)) == THREE
    with pytest.raises(Refusal):
        read(FILES["json" if name == "iso2709" else "iso2709"], serialisation=name)


def test_a_chosen_format_is_obeyed_and_an_unknown_name_is_refused():
    assert {reading.format for reading in read(FILES["iso2709"], format="unimarc-authority")} == {"unimarc-authority"}
    with pytest.raises(Refusal, match="klingon"):
        read(FILES["iso2709"], encoding="klingon")


@pytest.mark.parametrize("name", ["iso2709", "marcxml", "json", "mrk", "text"])
def test_records_come_as_the_file_is_read_and_one_without_end_stops_at_the_limit(name, monkeypatch):
    monkeypatch.setattr(limits, "MAX_RECORD", 300_000)
    pipe = Pipe(itertools.chain([FILES[name]], itertools.repeat(b"x" * 4096)))
    readings = read_records(pipe)
    assert records_of([next(readings)]) == THREE[:1]
    assert pipe.given < 200_000
    with pytest.raises(Refusal, match="limit"):
        list(readings)
    assert pipe.given < 500_000


@pytest.mark.parametrize(
    ("limit", "data"),
    [
        ("MAX_FILE", FILES["iso2709"] * 500),
        ("MAX_UNPACKED", gzip.compress(FILES["iso2709"] * 500)),
        ("MAX_UNPACKED", zipped(a=FILES["iso2709"] * 150, b=FILES["iso2709"] * 150)),
        ("RATIO_GRACE", gzip.compress(FILES["iso2709"] + b"\x1d" * 5_000_000)),
        ("MAX_SHARED_STRINGS", zipped(**WORKBOOK | {"xl/sharedStrings.xml": b" " * 200_000})),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_past_a_limit_is_refused(limit, data, monkeypatch):
    monkeypatch.setattr(limits, limit, 100_000)
    with pytest.raises(Refusal, match="limit"):
        read(data)


def test_archives_may_nest_three_deep_and_no_more():
    three_deep = gzip.compress(zipped(a=gzip.compress(FILES["mrk"])))
    assert records_of(read(three_deep)) == THREE
    with pytest.raises(Refusal, match="deep"):
        read(gzip.compress(three_deep))


def test_a_compressed_file_cut_short_gives_its_first_records_and_then_a_refusal():
    readings = read_records(io.BytesIO(gzip.compress(FILES["iso2709"] * 1000)[:-20]))
    assert records_of([next(readings)]) == THREE[:1]
    with pytest.raises(Refusal, match="cut short"):
        list(readings)


@pytest.mark.parametrize("name", FILES)
@quick
@given(st.integers(0, 3000), st.integers(0, 40), st.binary(max_size=4))
def test_a_damaged_file_gives_records_errors_or_a_refusal_and_never_a_crash(name, position, length, replacement):
    position %= len(FILES[name])
    try:
        readings = read(FILES[name][:position] + replacement + FILES[name][position + length :])
    except Refusal:
        return
    for reading in readings:
        assert (reading.record is None) == (reading.raw is not None) == any(p.is_error for p in reading.problems)


def test_each_message_has_the_same_placeholders_in_both_languages():
    def names(sentence):
        return {name for _, name, _, _ in string.Formatter().parse(sentence) if name}

    assert [key for key, text in say.sentences.items() if names(text.en) != names(text.fr)] == []
