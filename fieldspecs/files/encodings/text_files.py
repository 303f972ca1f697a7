"""A text file's bytes as UTF-8, in the encoding that the user chose or that chardet finds."""

import codecs
from collections.abc import Iterator
from itertools import chain, islice

from fieldspecs.files.encodings.charsets import (
    MARC8,
    MARC_ENCODINGS,
    UTF8,
    WINDOWS,
    Guesser,
    encoding_label,
    is_utf8,
    standard_name,
)
from fieldspecs.files.messages import say
from fieldspecs.text import Refusal

# What library systems and spreadsheets save. Among all that chardet knows, short French passes for Icelandic.
_CANDIDATES = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"),
    *(f"cp{number}" for number in (*range(1250, 1259), 850, 874, 932, 949)),
    *(f"iso8859-{number}" for number in (2, 5, 7, 15)),
    *("mac-roman", "koi8-r", "gb18030", "big5", "euc-jp"),
)
# chardet's confidence in a byte order mark or a true declaration, and the share of its first choice that makes a tie.
_CERTAIN = _TIE = 0.9
# With fewer, chardet often reads Hélène as Hélčne, so the user is asked.
_FEWEST_ACCENTS = 5


class TextFile:
    """Plain ASCII needs no encoding, so it is settled at the first block that holds anything else."""

    def __init__(self, chosen: str | None, *, may_be_marc8: bool = False) -> None:
        self.encoding = chosen or UTF8
        self.is_guess = False
        self._chosen = chosen
        self._may_be_marc8 = may_be_marc8

    def blocks(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        """A byte that means nothing is kept, so that its record is reported. So is MARC-8, which has no codec."""
        declaration = b""
        for number, block in enumerate(blocks):
            if not number and b"<?xml" in block[:20]:
                declaration = block.partition(b">")[0] + b">"
            if self._chosen or not block.isascii() or (not number and 0 in block):
                ahead = [block, *islice(blocks, 2)]
                if not self._chosen:
                    self._detect(declaration, b"".join(ahead))
                rest = chain(ahead, blocks)
                yield from rest if self.encoding in (UTF8, *MARC_ENCODINGS) else self._converted(rest)
                return
            yield block

    def _detect(self, declaration: bytes, start: bytes) -> None:
        import chardet

        lines = [line for line in start.splitlines(keepends=True) if not line.isascii()]
        sample = start if 0 in start[:100] else b"".join([declaration, *lines])
        best, *others = chardet.detect_all(
            sample,
            ignore_threshold=True,
            prefer_superset=True,
            compat_names=False,
            include_encodings=None if declaration else _CANDIDATES,
        )
        self.encoding = standard_name(best["encoding"] or UTF8)
        self.is_guess = best["confidence"] < _CERTAIN and not self.encoding.startswith("utf")
        if self._may_be_marc8 and Guesser().choose(sample, None, (self.encoding, WINDOWS, MARC8))[0] == MARC8:
            self.encoding, self.is_guess = MARC8, True
        elif self.is_guess:
            _require_one_encoding(start)
            if sum(byte > 0x7F for byte in sample) < _FEWEST_ACCENTS:
                _require_same_reading(sample, self.encoding, WINDOWS)
            for other in others:
                if other["encoding"] and other["confidence"] >= _TIE * best["confidence"]:
                    _require_same_reading(sample, self.encoding, standard_name(other["encoding"]))

    def _converted(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(self.encoding)("surrogateescape")
        try:
            for block in blocks:
                if self.is_guess:
                    _require_one_encoding(block)
                if text := decoder.decode(block):
                    yield text.encode(errors="surrogateescape")
            yield decoder.decode(b"", final=True).encode(errors="surrogateescape")
        except UnicodeError:
            raise Refusal(say("damagedText", encoding=encoding_label(self.encoding))) from None


def _require_one_encoding(block: bytes) -> None:
    """One bad byte makes chardet give up UTF-8, which would garble every other accent."""
    for line in block.splitlines():
        if not line.isascii() and is_utf8(line):
            raise Refusal(say("mixedEncodings", text=line.decode().strip()[:60]))


def _require_same_reading(sample: bytes, first: str, second: str) -> None:
    for word in dict.fromkeys(sample.split()):
        one, other = (word.decode(encoding, "replace") for encoding in (first, second))
        if one != other and other.isprintable():
            labels = {"first": encoding_label(first), "second": encoding_label(second)}
            raise Refusal(say("ambiguousEncoding", one=one[:60], other=other[:60], **labels))
