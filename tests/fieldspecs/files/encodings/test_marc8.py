"""Every code of every MARC-8 character set, against yaz."""

import re
import shutil
import subprocess
import unicodedata

import pytest

from fieldspecs.files.encodings import marc8

SINGLE = [bytes([byte]) for byte in range(0x21, 0x7F)]
# yaz drops these East Asian codes, or leaves a space. They are local additions of library systems.
ONLY_OURS = {b"! =", b"! @", b"!#(", b"\x7f \x14", b"\x7f \x19", b"\x7f  ", b'\x7f!"'}
# yaz leaves the Hebrew tsere and the Arabic damma before their letter, unlike every other vowel sign.
LEFT_IN_FRONT = re.compile("^([\u05b5\u064f])(.)")
SETS = {
    **{f"G0 {name}": (b"\x1b(" + name.encode(), SINGLE) for name in "B234NQS"},
    **{f"G1 {name}": (b"\x1b)" + name.encode(), [bytes([code[0] + 0x80]) for code in SINGLE]) for name in "E234NQS"},
    **{name: (b"\x1b" + name.encode(), SINGLE) for name in "gbp"},
}


def ours(raw):
    try:
        return unicodedata.normalize("NFC", marc8.decode(raw))
    except UnicodeDecodeError:
        return None


def by_yaz(samples):
    separator = b"\x1b(B@@@@"
    command = ["yaz-iconv", "-f", "marc8", "-t", "utf8"]
    output = subprocess.run(command, input=separator.join(samples), capture_output=True, check=True).stdout
    return [unicodedata.normalize("NFC", LEFT_IN_FRONT.sub(r"\2\1", text)) for text in output.decode().split("@@@@")]


needs_yaz = pytest.mark.skipif(not shutil.which("yaz-iconv"), reason="yaz is not installed")


@needs_yaz
@pytest.mark.parametrize("name", SETS)
def test_each_code_of_a_set_is_read_as_yaz_reads_it(name):
    escape, codes = SETS[name]
    letter = next(code for code in codes[50:] + codes if (ours(escape + code) or " ").isalnum())
    # A ligature and a double tilde have a second half, which is nothing by itself.
    halves = {b"\xeb": b"\xec", b"\xfa": b"\xfb"} if name == "G1 E" else {}
    codes = [code for code in codes if code not in halves.values()]
    samples = [
        escape + code + letter + halves.get(code, b"") + letter for code in codes if code != b"@" or name != "G0 B"
    ]
    # yaz leaves out a code that means nothing, where we stop.
    found = [ours(sample) or ours(escape + letter * 2) for sample in samples]
    assert dict(zip(samples, found, strict=True)) == dict(zip(samples, by_yaz(samples), strict=True))


@needs_yaz
def test_each_east_asian_code_is_read_as_yaz_reads_it():
    codes = [code.to_bytes(3) for code in marc8._sets()[0x31]]
    # The spaces make each 16 bytes long with its separator: yaz-iconv loses a character that straddles two reads.
    samples = [b"   \x1b$1" + code for code in codes if code not in ONLY_OURS]
    assert [sample for sample, text in zip(samples, by_yaz(samples), strict=True) if ours(sample) != text] == []


def test_the_maqaf_stays_between_its_words():
    assert marc8.decode(b"\x1b(2ao-hl\x1b(B") == "בן־טל"
