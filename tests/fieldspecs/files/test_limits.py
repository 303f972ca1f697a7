"""Input past each limit of docs/administrators/limits.md, and costly input within them, in a process short of memory
and time.
"""

import gzip
import io
import unicodedata
import zipfile
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.files import limits
from fieldspecs.files.limits import MAX_PARTS, MAX_RECORD, MEGABYTE
from fieldspecs.files.reading import read_records
from fieldspecs.keys import filing_text, fold
from fieldspecs.normal_forms import normalize
from fieldspecs.spec.formats import DEFAULT_FORMAT, standard_format
from fieldspecs.spec.profile import ProfileError, read_profile
from fieldspecs.spec.profile.document import MAX_BYTES, decoded
from fieldspecs.text import Refusal
from fieldspecs.validation import check_reading, validate
from tests.fieldspecs.files.samples import authority, iso
from tests.fuzz.seeds import WORKBOOK, zipped
from tests.support.confinement import confined, needs_linux

pytestmark = needs_linux

TEXT = b"LDR 00000nz##a2200000n##4500\n150 ## $aOdes\n"
MRK = b"=LDR  00000nz  a2200000n  4500\n=680  \\\\$ia"
ALEPH = b"000000001 LDR   L 00000nz^^a2200000n^^4500\n000000001 150   L $$aOdes"
SHEET, STRINGS, STYLES = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml"
LAUGHS = b'<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;">]>'


class Endless(io.RawIOBase):
    def __init__(self, start, again):
        self.left, self.more = start, again * (30_000 // len(again))

    def read(self, size):
        self.left = self.left or self.more
        block, self.left = self.left[:size], self.left[size:]
        return block


def workbook(part, before, added):
    return zipped(WORKBOOK | {part: WORKBOOK[part].replace(before, added + before, 1)})


def echoing(cells, rows):
    """Each cell stands for one long shared string."""
    strings = WORKBOOK[STRINGS].replace(b"</sst>", b"<si><t>%b</t></si></sst>" % (b"-" * 3 * MEGABYTE))
    row = b"<row>%b</row>" % (b'<c t="s"><v>3</v></c>' * cells)
    sheet = WORKBOOK[SHEET].replace(b"</sheetData>", row * rows + b"</sheetData>")
    return zipped(WORKBOOK | {STRINGS: strings, SHEET: sheet})


def disguised_strings():
    types = WORKBOOK["[Content_Types].xml"].replace(STRINGS.encode(), b"xl/media/a.png")
    return zipped(WORKBOOK | {"[Content_Types].xml": types, "xl/media/a.png": b" " * (limits.MAX_SHARED_STRINGS + 1)})


def outcome(make):
    """How many records were read, and each message of the reader in English."""
    file, count, said = make(), 0, Counter()
    try:
        for reading in read_records(io.BytesIO(file) if isinstance(file, bytes) else file):
            check_reading(reading, standard_format)
            count += reading.record is not None
            said.update(problem.message.en for problem in reading.problems if problem.is_error)
    except Refusal as refusal:
        said[refusal.message.en] += 1
    return count, " ".join(said)


def cases(*rows):
    slow = ("endless", "open quotes", "gzip bomb", "parts of", "echo")
    return [
        pytest.param(*rest, id=name, marks=[pytest.mark.exhaustive] * name.startswith(slow)) for name, *rest in rows
    ]


@pytest.mark.parametrize(
    ("make", "message"),
    cases(
        ("endless iso2709", lambda: Endless(iso(authority("001 a")), b"x"), "within 4 MB"),
        ("endless marcxml", lambda: Endless(b"<record>", b"x"), "within 4 MB"),
        ("endless json", lambda: Endless(b'{"leader": "', b"x"), "within 4 MB"),
        ("endless mrk", lambda: Endless(MRK, b"x"), "within 4 MB"),
        ("endless aleph", lambda: Endless(ALEPH, b"\n000000001 680   L $$i" + b"x" * 999), "within 4 MB"),
        ("endless text", lambda: Endless(TEXT, b"680 ## $i%b\n" % (b"x" * 999)), "within 4 MB"),
        ("endless row", lambda: Endless(b'150$a;450$a\na;b\n"', b'x\n";"'), "within 4 MB"),
        ("open quotes", lambda: b"150$a;450$a\n" + b'a";"\n' * 10_000, "never closed. Export"),
        ("parts of iso2709", lambda: iso(authority("450 ## $aa")).replace(b"aa", b"\x1fa" * MAX_PARTS), "50,000"),
        (
            "parts of marcxml",
            lambda: b'<record><datafield tag="450">%b</datafield></record>' % (b'<subfield code="a"/>' * MAX_PARTS),
            "50,000",
        ),
        ("parts of json", lambda: b'{"leader": "", "fields": [%b{}]}' % (b'{"001":""},' * (MAX_PARTS + 1)), "50,000"),
        ("parts of mrk", lambda: MRK + b"$a" * 2_000_000, "50,000"),
        ("parts of aleph", lambda: ALEPH + b"$$a" * 1_000_000, "50,000"),
        ("parts of text", lambda: TEXT + b"450 a\n" * MAX_PARTS, "50,000"),
        ("parts of a cell", lambda: b"150$a;450$a\nOdes;" + b"a|" * (MAX_PARTS + 1), "50,000"),
        ("deep xml", lambda: b"<record><leader>%b</leader></record>" % (b"<a>" * 300 + b"</a>" * 300), "well formed"),
        ("deep json", lambda: b'{"leader": "", "fields": %b}' % (b"[" * 500_000 + b"]" * 500_000), "JSON"),
        ("entities", lambda: LAUGHS + b"<record><leader>&b;</leader></record>", "entities"),
        ("deep archives", lambda: gzip.compress(zipped({"a": gzip.compress(gzip.compress(TEXT))})), "3 deep"),
        ("gzip bomb", lambda: gzip.compress(b"<a><leader/></record>" + b"x" * 3 * MEGABYTE) * 2000, "500 times"),
        ("bzip2", lambda: zipped({"a": TEXT}, zipfile.ZIP_BZIP2), "other than Deflate"),
        ("lzma", lambda: zipped({"a": TEXT}, zipfile.ZIP_LZMA), "other than Deflate"),
        ("long listing", lambda: zipped({f"{number:60000}": "" for number in range(150)}), "limit of 8 MB"),
        ("shared strings", lambda: workbook(STRINGS, b"</sst>", b" " * limits.MAX_SHARED_STRINGS), "32 MB"),
        ("disguised strings", disguised_strings, "32 MB"),
        ("styles", lambda: workbook(STYLES, b"</cellXfs>", b"<xf/>" * 2_000_000), "more styles"),
        ("long cell", lambda: workbook(SHEET, b"1984", b"1" * (MAX_RECORD + 100_000)), "limit of 4 MB"),
        ("wide row", lambda: workbook(SHEET, b"</row>", b"<c/>" * 5_000_000), "too many parts"),
        ("no rows", lambda: workbook(SHEET, b"<sheetData>", b"<a/>" * 5_000_000), "too many parts"),
        ("scattered rows", lambda: workbook(SHEET, b"</sheetData>", b"<a><row/></a>" * 10), "damaged"),
        ("echo in a row", lambda: echoing(1000, 1), "within 4 MB"),
        ("echo in a sheet", lambda: echoing(1, 10_000), "500 times"),
        ("entities in a sheet", lambda: workbook(SHEET, b"<worksheet", LAUGHS), "entities"),
        ("hidden entities", lambda: workbook(STRINGS, b"<sst", b"<!--%b-->" % (b" " * 9000) + LAUGHS), "entities"),
    ),
)
def test_a_file_past_a_limit_is_refused(make, message):
    assert message in confined(outcome, make)[1]


def test_a_sheet_whose_checksum_is_wrong_is_refused_however_long_its_end():
    sheet = WORKBOOK[SHEET].replace(b"</worksheet>", b"<hyperlink/>" * 20_000 + b"</worksheet>")
    file = zipped(WORKBOOK | {SHEET: sheet}, zipfile.ZIP_STORED).replace(b">1984<", b">1985<")
    assert "damaged" in outcome(lambda: file)[1]


@pytest.mark.exhaustive
@pytest.mark.parametrize(("limit", "pack"), [("MAX_FILE", lambda file: file), ("MAX_UNPACKED", gzip.compress)])
def test_a_file_larger_than_the_memory_is_read_up_to_its_limit(limit, pack, monkeypatch):
    monkeypatch.setattr(limits, limit, 400 * MEGABYTE)
    monkeypatch.setattr(limits, "MAX_RATIO", 5000)
    piece = pack(b"<record>%b</record>" % (b"x" * 20_000))
    assert "limit" in confined(outcome, lambda: Endless(piece, piece))[1]


MANY = MAX_PARTS - 10


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("make", "records"),
    cases(
        ("bracket never closed", lambda: TEXT + b"[" + b"a " * 100_000, 1),
        ("tag never closed", lambda: b"<" + b"a" * 500_000, 0),
        ("oai headers", lambda: b"<a>deleted " + b"header " * 200_000, 0),
        ("blanks before a control", lambda: MRK + b" " * 1_000_000 + b"b\x01", 1),
        ("blanks in a header", lambda: b"150$a;(111" + b" " * 60_000 + b"a\n", 0),
        ("combining marks", lambda: TEXT + ("450 ## $aa" + "\u0301\u0323" * 500_000 + ".").encode(), 1),
        ("links after the rows", lambda: workbook(SHEET, b"</worksheet>", b"<hyperlink/>" * 500_000), 2),
        ("empty subfields", lambda: TEXT + b"450 ## " + b"$a" * MANY, 1),
        ("direction marks", lambda: TEXT + b"450 ## " + "$xa\u200e".encode() * MANY, 1),
        ("two delimiters", lambda: TEXT + b"450 |aA\n" * (MANY // 4) + b"450 $aA\n" * (MANY // 4), 1),
        ("values in a cell", lambda: b"150$a;450$a\nOdes;" + b"a|" * MANY, 1),
        ("wrapped lines", lambda: TEXT + b"680 ## $ia\n" + b"%b\n" % (b"word " * 15) * MANY, 1),
        ("objects in an envelope", lambda: b'{"a": [{"leader": "", "fields": []}%b"leader":' % (b"{}" * MANY), 1),
    ),
)
def test_a_costly_file_within_the_limits_is_read_to_its_end(make, records):
    assert confined(outcome, make)[0] == records


def test_a_long_run_of_marks_is_folded():
    assert confined(fold, "É" + "\u0301\u0323" * 250_000) == "e"
    assert confined(filing_text, "\x98Le \x9cvent" + "\x98" * 1_000_000).rstrip("\x98") == "vent"


@given(st.text("ae é\u0301\u0323\u1112\u1161ﬁ", min_size=1, max_size=12), st.sampled_from(["NFC", "NFD", "NFKD"]))
def test_any_text_short_of_such_a_run_is_normalised_as_python_does(unit, form):
    text = f"{unit}o" * 700
    assert normalize(form, text) == unicodedata.normalize(form, text)


def with_patterns(*patterns):
    fields = {f"{9000 + number:x}"[1:]: {"subfields": {"a": {"pattern": text}}} for number, text in enumerate(patterns)}
    return f"formats: {{{DEFAULT_FORMAT}: {{fields: {fields}}}}}".replace("\\\\", "\\")


def refusal_of(text):
    with pytest.raises(ProfileError) as refusal:
        read_profile(decoded(text.encode()))
    return refusal.value.message.en


@pytest.mark.parametrize(
    ("text", "message"),
    cases(
        ("size", "#" * (MAX_BYTES + 1), "500 kB"),
        ("depth", "[" * 100_000, "deep"),
        ("aliases", "a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]", "Aliases"),
        ("large pattern", with_patterns(r"\pL{1000}"), "more memory"),
        ("nested repeats", with_patterns("((a{999}){999}){999}"), "1,000 times"),
        ("repeat with no start", with_patterns("a{,3}"), "not a valid"),
        ("many patterns", with_patterns(*(f"a{number}" for number in range(101))), "100 different patterns"),
    ),
)
def test_a_profile_past_a_limit_is_refused(text, message):
    assert message in confined(refusal_of, text)


def codes_under(subfield, value):
    profile = read_profile(f"formats: {{{DEFAULT_FORMAT}: {{fields: {{090: {{subfields: {{a: {subfield}}}}}}}}}}}")
    problems = validate(authority(f"090 ## $a{value}"), profile.spec(DEFAULT_FORMAT))
    return [problem.code for problem in problems if problem.tag == "090"]


@pytest.mark.parametrize("pattern", ["(a|aa)+", r"(\w+ ?)+", "(a*)*(a?){50}", "a*a*a*a*a*a*a*a*a*a*", r"(\pL|a)*"])
@pytest.mark.parametrize("place", ["{pattern: '%s'}", "{positions: {0-899: {pattern: '%s'}}}"])
def test_no_pattern_of_a_profile_backtracks(pattern, place):
    assert confined(codes_under, place % pattern, "a" * 899 + "!") == ["patternMismatch"]
    assert codes_under(place % pattern, "a" * 900) == []


def test_a_profile_may_have_as_many_optional_positions_as_it_can_name():
    positions = ", ".join(f"{number}: {{codes: [a]}}" for number in range(1000))
    assert codes_under(f"{{min_length: 1, positions: {{{positions}}}}}", "a" * 500 + "b") == ["undefinedCode"]
