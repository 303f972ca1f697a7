"""Every real file, against its manifest and against yaz-marcdump."""

import csv
import gzip
import re
import shutil
import subprocess

import pytest
from lxml import etree

from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.writing import OUTPUTS
from tests.fieldspecs.files.samples import read, written
from tests.support.corpus import shared_path

YAZ_ENCODINGS = {"MARC-8": "marc8", "ISO 5426": "iso5426"}


def manifest():
    with shared_path("corpus/manifest.tsv").open(encoding="utf-8") as file:
        return [(row, shared_path(f"corpus/{row['file']}")) for row in csv.DictReader(file, delimiter="\t")]


def expected_formats(name):
    if "intermarc" in name or "unimarc-bibliographic" in name:
        return {"intermarc" if "intermarc" in name else "unimarc-bibliographic"}
    return {name.partition("/")[0], *(["marc21-bibliographic"] if "1-bibliographic" in name else [])}


def test_every_file_gives_the_count_and_format_of_the_manifest():
    for row, path in manifest():
        readings = read(path.read_bytes())
        assert sum(reading.record is not None for reading in readings) == len(readings) == int(row["records"]), path
        assert {reading.format for reading in readings} == expected_formats(row["file"]), path


def test_a_record_as_text_is_the_same_as_in_iso_2709():
    (text,), (binary,) = (
        read(shared_path(f"corpus/marc21-authority/gnd-work-minna.{extension}").read_bytes())
        for extension in ("txt", "mrc")
    )
    assert (text.record, text.problems) == (binary.record, ())


@pytest.mark.parametrize("name", ["lc-names-100", "libris-sweden-person", "iish-local-headings-1066"])
def test_a_sound_file_in_utf8_is_written_again_byte_for_byte(name):
    data = shared_path(f"corpus/marc21-authority/{name}.mrc").read_bytes()
    assert written([reading.record for reading in read(data)], "iso2709") == data


@pytest.mark.exhaustive
@pytest.mark.parametrize("to", OUTPUTS)
def test_every_file_keeps_its_fields_through_every_output(to):
    for _, path in manifest():
        records = [reading.record for reading in read(path.read_bytes())]
        again = read(written(records, to))
        expected = [declaring_unicode(record).fields for record in records]
        assert [reading.record.fields for reading in again] == expected, path


def fields_by_yaz(data, path, *arguments):
    # Given an empty first indicator, yaz moves the second into its place.
    path.write_bytes(data.replace(b'ind1=""', b'ind1=" "'))
    dump = subprocess.run(["yaz-marcdump", *arguments, "-o", "marcxml", path], capture_output=True, check=True).stdout
    return [
        (field.get("tag"), field.get("ind1") or " ", field.get("ind2") or " ", [(s.get("code"), s.text) for s in field])
        if len(field)
        else (field.get("tag"), field.text)
        for field in etree.fromstring(dump).iter("{*}controlfield", "{*}datafield")
    ]


def in_unicode(field):
    """A UNIMARC 100 that declares ISO 646 and ISO 5426 declares Unicode once it is exported."""
    if field[0] != "100":
        return field
    return (*field[:3], [(code, text and re.sub(r"(?<=^\d{8}.{5})0103", "50  ", text)) for code, text in field[3]])


@pytest.mark.exhaustive
@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
def test_yaz_reads_the_same_fields_from_our_export_as_from_the_original(tmp_path):
    for row, path in manifest():
        # yaz takes the record elements of an envelope for records.
        if row["serialisation"].startswith(("ISO 2709", "MARCXML")) and " in " not in row["serialisation"]:
            data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
            how = ["-i", "marcxml"] if path.suffix == ".xml" else ["-f", YAZ_ENCODINGS.get(row["encoding"], "utf8")]
            original = fields_by_yaz(data, tmp_path / "original", *how, "-t", "utf8")
            ours = written([reading.record for reading in read(data)], "iso2709")
            assert original
            assert fields_by_yaz(ours, tmp_path / "ours") == list(map(in_unicode, original)), path
