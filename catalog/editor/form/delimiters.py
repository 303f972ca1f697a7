"""Which signs in typed text start a subfield, and which are a price."""

import re
from collections.abc import Collection, Sequence

from fieldspecs.record import Subfield
from fieldspecs.spec.elements import FieldSpec

CERTAIN = re.compile(r"(?:[‡ǂ]|\$\$)([a-z0-9])")
"""The signs that are hardly ever text."""
_ANY = re.compile(r"(?:[‡ǂ|]|\$\$?)([a-z0-9])")
_DOLLAR = re.compile(r"\$([^$]*)")
_AMOUNT = re.compile(r"(?:0(?=[.,])|[1-9])(?:[.,]?\d)*+[kKM]?(?![\w\\(]|-\d\d\b(?:/|\Z))")
_CENTS = re.compile(r"\d+[.,]\d\d(?![\d\\]|\.\d)")
_BEFORE_PRICE = re.compile(r"(?:\A.|[\s(]|\b(?:US|CA|CAN|Can))\Z")
# As in `$2 lcsh` or `$5 DLC`, and unlike `$5 a copy` or `$5 US`.
_SPACED_CODE = re.compile(r"2 [a-z]+(?:/[a-z]+)?\s*(?:\Z|\$)|\d (?!(?:US|USD|CA|CAD|CAN)\b)(?:[A-Z(\d]|https?:)")


def with_prices_escaped(line: str, definition: FieldSpec | None, known: Collection[Subfield]) -> str:
    """A line of the text view, with `{dollar}` for each `$` that starts an amount.

    `known` are the subfields that the record had before the line was typed. They stay subfields.
    """
    is_spaced = re.match(r"[^$]*\$[a-z] ", line) is not None
    # The text since the last delimiter, starting with its code. Until the first one, it is an implied $a.
    head, *_ = line.split("$", 1)
    result, current = head, f"a{head[7:]}" if head[7:].strip() else None
    for match in _DOLLAR.finditer(line):
        text = match[1]
        is_known = any(Subfield(text[:1], value) in known for value in (text[1:], text[1:].strip()))
        is_text = current and not is_known and _is_price(current, text, definition, is_spaced=is_spaced)
        if current and (is_text or _is_script_code(current, text)):
            result, current = f"{result}{{dollar}}{text}", current + text
        else:
            result, current = result + match[0], text
    return result


def delimiters_in(subfield: Subfield, definition: FieldSpec | None) -> list[re.Match[str]]:
    """The places in a value that look like the start of another subfield."""
    found = []
    for match in _ANY.finditer(subfield.value):
        code, before, text = match[1], subfield.value[: match.start()], subfield.value[match.start(1) :]
        is_defined = definition is None or code in definition.subfields
        is_apart = not before or before[-1].isspace()
        if CERTAIN.fullmatch(match[0]):
            is_delimiter = True
        elif _is_script_code(subfield.code + before, text):
            is_delimiter = False
        elif match[0][0] == "|":
            is_delimiter = is_defined and is_apart
        elif _AMOUNT.match(text):
            may_be_price = _is_note(subfield.code, definition) and not _SPACED_CODE.match(text)
            is_delimiter = is_defined and not (may_be_price or _CENTS.match(text))
        else:
            is_delimiter = is_defined or is_apart
        if is_delimiter:
            found.append(match)
    return found


def split_at(subfield: Subfield, delimiters: Sequence[re.Match[str]]) -> list[Subfield]:
    """The spaces around a delimiter are layout, except the one after an open date: `1950- `."""
    parts, code, start = [], subfield.code, 0
    for match in delimiters:
        value = subfield.value[start : match.start()]
        is_open_date = re.search(r"\d- \Z", value) and code == "y"
        parts.append(Subfield(code, value.lstrip() if is_open_date else value.strip()))
        code, start = match[1], match.end()
    parts.append(Subfield(code, subfield.value[start:].strip()))
    return parts if parts[0].value else parts[1:]


def _is_price(before: str, text: str, definition: FieldSpec | None, *, is_spaced: bool) -> bool:
    if not _AMOUNT.match(text):
        return False
    if _CENTS.match(text):
        return True
    is_note = _is_note(before[0], definition)
    if is_spaced and re.match(r"\d \S", text):
        return is_note and not _SPACED_CODE.match(text)
    return is_note or _BEFORE_PRICE.search(before) is not None


def _is_script_code(before: str, text: str) -> bool:
    """In `$6 100-01/$1`, `$1` means Chinese, Japanese or Korean."""
    return before[0] == "6" and before.endswith("/") and text.startswith("1")


def _is_note(code: str, definition: FieldSpec | None) -> bool:
    part = definition.subfields.get(code) if definition else None
    return part is not None and part.long
