"""MARCMaker's names in braces, such as `{dollar}`, `{eacute}` and `{acute}e`, which MarcEdit also uses."""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from html.entities import name2codepoint

from fieldspecs.files.encodings import marc8

_NOTATION = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
_ASCII = _NOTATION | {"num": "#", "esc": "\x1b"}
# The names of MARC-8's characters from each starting byte; - is a byte that has none.
_MARC8_ROWS = {
    0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring",
    0xB0: "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn",
    0xC0: "deg scriptl phono copy sharp iquest iexcl - euro",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra",
    0xF0: "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa",
}
_MARC8 = {name: byte for start, row in _MARC8_ROWS.items() for byte, name in enumerate(row.split(), start)}
_ACCENT = "|".join(name for name, byte in _MARC8.items() if byte >= 0xE0 and name != "-")
_NAME = r"\{(U\+[0-9A-Fa-f]{4,6}|[A-Za-z]{2,9})\}"
_ONE = re.compile(_NAME)
_ACCENTED = re.compile(rf"((?:\{{(?:{_ACCENT})\}})++)({_NAME}|.)?")
# What would be read as notation, end a line, or be refused or altered by a spreadsheet (which has its own _x000D_).
_UNSAFE = re.compile(r"[$\\{}\x00-\x1f\ufeff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_NAMES = {character: name for name, character in _NOTATION.items()}


def unescape(text: str) -> str:
    """A name that is not known stays as it is."""
    if "{" not in text:
        return text
    if "{esc}" in text:
        # The text is MARC-8 in another script. If it is not, the escape character stays, and validation reports it.
        with suppress(UnicodeError):
            return marc8.decode(_ONE.sub(_marc8_byte, _as_references(text)).encode("latin-1"))
    accents_last = _ACCENTED.sub(lambda match: (match[2] or "") + match[1], text)
    decoded = _ONE.sub(lambda match: _character(match[1]) or match[0], accents_last)
    return marc8.join_halves(decoded) if "{llig}" in text or "{ldbltil}" in text else decoded


def _marc8_byte(match: re.Match[str]) -> str:
    name = match[1]
    return chr(_MARC8[name]) if name in _MARC8 else _as_references(_character(name) or match[0])


def _as_references(text: str) -> str:
    return "".join(character if character.isascii() else f"&#x{ord(character):04X};" for character in text)


def escape(text: str) -> str:
    return _UNSAFE.sub(lambda match: f"{{{_NAMES.get(match[0]) or f'U+{ord(match[0]):04X}'}}}", text)


@lru_cache(maxsize=512)
def _character(name: str) -> str | None:
    if name.startswith("U+"):
        point = int(name[2:], 16)
        return chr(point) if point < 0xD800 or 0xDFFF < point <= 0x10FFFF else None
    if name in _ASCII:
        return _ASCII[name]
    if name in _MARC8:
        return marc8.decode(bytes([_MARC8[name]]))
    if _MARC8.get(name[1:], 0) >= 0xE0:
        return unicodedata.normalize("NFC", name[0] + marc8.decode(bytes([_MARC8[name[1:]]])))
    return chr(name2codepoint[name]) if 0xA0 <= name2codepoint.get(name, 0) <= 0xFF else None
