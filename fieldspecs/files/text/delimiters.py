"""Which signs in pasted text start a subfield, and which are a price or a bar."""

import re
from collections.abc import Sequence

import msgspec

from fieldspecs.files.encodings.mnemonics import unescape
from fieldspecs.record import Subfield
from fieldspecs.spec.elements import FieldSpec

# The surest first: the earlier signs are hardly ever text.
_CERTAIN = ("\x1f", "‡", "ǂ", "ƒ", "¼", "$$")
# What some fonts give for the delimiter once copied, as in the French standard, whose blank becomes ».
_ONLY_OPENING = ("ƒ", "¼")
_DOUBTFUL = ("$", "|", "†")
_CODE = "[0-9A-Za-z]"
_INDICATOR = r"[0-9b|#_\\␣^□ƀ␢»]"
_LOCAL_INDICATORS = r" [a-z\d# -]{2} (?=\$[a-z])"
_ANY_DELIMITER = "|".join(map(re.escape, _CERTAIN + _DOUBTFUL))
_OPENING = re.compile(rf"(/?\s*+(?:{_INDICATOR}\s*+){{0,2}}|{_LOCAL_INDICATORS})({_ANY_DELIMITER})(?={_CODE})")
_PRICE = re.compile(r"(?:0(?=[.,])|[1-9]\d{0,2})(?:[.,]\d{2,3})*+[kKM]?(?![\w\\/(]|\.\d|-\d)")
_AMOUNT = re.compile(r"\$\d{1,3}[.,]\d\d(?![\d.\\])")
_BEFORE_PRICE = re.compile(r"(?:\S\s|\(|\b(?:US|CA|CAN|Can)|\$\d+-)\Z")
_PROSE = re.compile(r"\s[a-zà-ÿ]+[,.;)]?\s+[^\s$|]")


class Style(msgspec.Struct, frozen=True):
    delimiter: str
    space_after: bool
    """A space after each code is layout, as in `$a Jazz`."""
    space_before: bool
    exact: bool


def opening(rest: str) -> re.Match[str] | None:
    """The indicators and the delimiter, when what follows a tag starts with those."""
    return _OPENING.match(rest)


def find_style(lines: Sequence[str], exact: bool) -> Style:
    """One program wrote all the lines, so what most of them do settles each."""
    text = "\n".join(lines)
    opened = [match[2] for line in lines if (match := opening(line))]
    usual = (sign for sign in _CERTAIN + _DOUBTFUL if sign not in _ONLY_OPENING)
    present = [sign for sign in usual if re.search(re.escape(sign) + _CODE, text)]
    lettered = [sign for sign in present if sign in _CERTAIN or re.search(re.escape(sign) + "[a-z]", text)]
    delimiter = max(dict.fromkeys(opened), key=opened.count) if opened else (lettered or present or ["$"])[0]
    sign = re.escape(delimiter)
    after = re.findall(rf"{sign}[a-z](.?)", text) or re.findall(rf"{sign}\d(\D|\Z)", text)
    inner = [line[match.end() :] if (match := opening(line)) else line for line in lines]
    before = [character for line in inner for character in re.findall(rf"(?:\S(\s)|.){sign}[a-z]", line)]
    space_after = bool(after) and sum(map(str.isspace, after)) * 2 >= len(after)
    return Style(delimiter, space_after, space_after or sum(map(str.isspace, before)) * 2 > len(before), exact)


def split_field(
    text: str, style: Style, definition: FieldSpec | None, implied: str
) -> tuple[tuple[Subfield, ...], list[tuple[str, str]]]:
    """The subfields, and each doubtful place as a message key and an excerpt."""
    explicit = opening(text)
    delimiter = explicit[2] if explicit and not explicit[1] else style.delimiter
    subfields, doubts = [], []
    code, start = implied, 0
    for match in re.finditer(f"{re.escape(delimiter)}({_CODE})(?!\\Z)|{re.escape(delimiter)}([a-z\\d])", text):
        starts, sure = (True, True) if delimiter in _CERTAIN else _weigh(match, start, style, definition)
        if not sure:
            doubts.append(("ambiguousDelimiter" if starts else "keptAsText", text[match.start() : match.end() + 12]))
        if starts:
            value = text[start : match.start()]
            if start or value.strip():
                subfields.append(Subfield(code, unescape(_without_layout(value, style))))
            code, start = match[0][-1], match.end()
            if style.space_after and text[start : start + 1].isspace():
                start += 1
    if start or text:
        subfields.append(Subfield(code, unescape(text[start:])))
    return tuple(subfields), doubts


def _without_layout(value: str, style: Style) -> str:
    # MARC 21 wants the space in `$y1950- $xHistory`.
    open_date = not style.space_after and value.endswith("- ")
    return value[:-1] if style.space_before and value[-1:].isspace() and not open_date else value


def _weigh(match: re.Match[str], start: int, style: Style, definition: FieldSpec | None) -> tuple[bool, bool]:
    """Whether a `$`, `|` or `†` starts a subfield, and whether that is sure."""
    text, code = match.string, match[0][-1]
    before, after = text[max(start, match.start() - 6) : match.start()], text[match.end() : match.end() + 200]
    defined = definition is None or code in definition.subfields or code == "9"
    if not match.start():
        return not _AMOUNT.match(text), True
    apart = not before or before[-1].isspace()
    if code.isdigit() and match[0].startswith("$"):
        if style.space_after:
            return _weigh_spaced_digit(code, after, defined) if apart else (False, True)
        if not before and _AMOUNT.match(text, match.start()):
            return False, True
        if _BEFORE_PRICE.search(before) and _PRICE.match(code + after):
            return False, not defined or "." in after[:4]
    if style.space_after and not apart and not after[:1].isspace():
        return False, not code.islower()
    # As in Ke$ha.
    return True, defined or not (before[-1:].isalpha() and after[:1].islower())


def _weigh_spaced_digit(code: str, after: str, defined: bool) -> tuple[bool, bool]:
    """Between spaces, `$2 lcsh` is a subfield and `$5 a copy` is not. $0, $3 and $9 may well hold prose."""
    if not after[:1].isspace():
        price = bool(_PRICE.match(code + after))
        return not price, price
    if _PROSE.match(after) and not (defined and code in "039"):
        return False, False
    # $1 is an address and $5 an organisation's code, never one plain word.
    if code in "15" and re.match(r"\s[a-zà-ÿ]+[.,;)]?\s*(?:\Z|\$)", after):
        return defined, False
    return True, True
