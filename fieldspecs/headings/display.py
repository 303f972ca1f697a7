"""A heading's display form, comparison key and sort key."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache
from itertools import dropwhile

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.indicators import nonfiling_count
from fieldspecs.keys import filing_text, naco_key, without_marks
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

SUBDIVISION_DASH = "-"
"""A display constant: it is shown before each subdivision and never stored."""

KEY_LENGTH = 500
"""PostgreSQL cannot index much more, and no two real headings differ only beyond it."""

_DELIMITER = re.compile("‡.")


@dataclass(frozen=True, slots=True)
class Shape:
    """What a definition says of a field's text."""

    control: frozenset[str]
    """The codes of the subfields that are no part of it."""
    subdivisions: frozenset[str]
    constants: dict[str, tuple[str, str]]
    nonfiling: int
    """The indicator that counts non-filing characters, or 0."""

    def skipped(self, field: Field) -> int:
        """An indicator that is no count, as in a record loaded with errors, is taken at its likely value."""
        if not self.nonfiling:
            return 0
        value = field.ind1 if self.nonfiling == 1 else field.ind2
        return int(value if value.isdecimal() else nonfiling_count(field.first("a") or "", "") or 0)


@lru_cache(maxsize=4096)
def shape_of(definition: FieldSpec | None) -> Shape:
    parts = definition.subfields if definition else {}
    indicators = (definition.indicator1, definition.indicator2) if definition else ()
    return Shape(
        frozenset(code for code in {*parts, *"0123456789"} if code not in parts or parts[code].control),
        frozenset(code for code, part in parts.items() if part.subdivision),
        {code: (part.prefix, part.suffix) for code, part in parts.items() if part.prefix is not None},
        next((number for number, indicator in enumerate(indicators, 1) if indicator and indicator.nonfiling), 0),
    )


def main_heading(record: Record, spec: FormatSpec) -> tuple[Field, FieldSpec] | None:
    """The heading and its definition. Of parallel forms, the one in the language and script of cataloguing."""
    preferred = conventions(spec.name).preferred_form
    forms = []
    for field in record.fields:
        definition = spec.field(field.tag)
        if definition is not None and definition.role == "heading":
            if not preferred:
                return field, definition
            forms.append((field, definition))
    if len(forms) > 1:
        wanted = [(place, value) for place, other in preferred.items() if (value := other.read(record).strip())]
        forms.sort(key=lambda form: [place.within(form[0]) not in ("", value) for place, value in wanted])
    return forms[0] if forms else None


def heading_text(record: Record, spec: FormatSpec) -> str:
    """The record's heading as a reader sees it; empty when it has none."""
    heading = main_heading(record, spec)
    return display_text(*heading) if heading else ""


def display_text(field: Field, definition: FieldSpec | None) -> str:
    """A field's text with its display constants, and without control subfields or non-sort marks."""
    shape = shape_of(definition)
    text = bracket = ""
    for subfield in field.subfields:
        code, value = subfield.code, subfield.value
        if code in shape.control:
            continue
        opened, bracket = bracket, ""
        if not text:
            text = value
        elif code in shape.subdivisions:
            text += SUBDIVISION_DASH + value
        elif code not in shape.constants or _is_punctuated(text, value, shape.constants[code][0]):
            text += f" {value}"
        else:
            prefix, bracket = shape.constants[code]
            # Qualifiers that follow one another share their brackets: (2 ; 1900 ; Paris).
            text = f"{text.removesuffix(bracket)} ; " if bracket and bracket == opened else text + prefix
            text += value + bracket
    return without_marks(text)


def subdivided(field: Field, definition: FieldSpec | None) -> list[tuple[str, str]]:
    """`display_text` cut at its dashes: each part with the code of the subdivision that opens it, or else ""."""
    shape = shape_of(definition)
    parts: list[tuple[str, list[Subfield]]] = [("", [])]
    for subfield in field.subfields:
        if subfield.code in shape.subdivisions:
            parts.append((subfield.code, []))
        parts[-1][1].append(subfield)
    texts = [(code, display_text(Field(field.tag, subfields=tuple(some)), definition)) for code, some in parts]
    return list(dropwhile(lambda part: not part[1], texts))


def subdivided_by_key(text: str, key: str, subdivisions: Collection[str]) -> list[tuple[str, str]]:
    """Like `subdivided`, from a heading's text and comparison key alone. A dash that cannot be placed stays as text."""
    if len(text) > KEY_LENGTH:
        return [("", text)]
    parts, words = list[tuple[str, str]](), ""
    for subfield in reversed(key.split("‡")[2:]):
        code, words = subfield[:1], _letters(subfield[1:]) + words
        dashes = [at for at, mark in enumerate(text) if mark == SUBDIVISION_DASH] if code in subdivisions else []
        # The last that fits, since an open date ends with a hyphen of its own.
        if cut := next((at for at in reversed(dashes) if _letters(naco_key(text[at + 1 :])) == words), None):
            parts.insert(0, (code, text[cut + 1 :]))
            text, words = text[:cut], ""
    return [("", text), *parts]


def comparison_key(field: Field, definition: FieldSpec) -> str:
    """Equal for two headings that the NACO rules hold to be the same."""
    shape = shape_of(definition)
    skipped = shape.skipped(field) if shape.nonfiling else 0
    key = ""
    for subfield in field.subfields:
        code, text = subfield.code, subfield.value
        if code not in shape.control:
            if skipped or "\x98" in text or "<<" in text:
                text, skipped = filing_text(text, skipped), 0
            if part := naco_key(text, keep_comma=code == "a"):
                key += f"‡{code}{part}"
    return key[:KEY_LENGTH]


def sort_key(field: Field, definition: FieldSpec) -> str:
    """The words of a heading as they are filed, without its non-filing characters."""
    return sort_key_of(comparison_key(field, definition))


def sort_key_of(key: str) -> str:
    """Equal comparison keys have equal sort keys, so one index serves both to browse and to compare."""
    words = key[2:].casefold()
    if "‡" in words:
        words = _DELIMITER.sub(" ", words)
    return " ".join(words.replace(",", " ").split()) if "," in words else words


def _letters(key: str) -> str:
    return key.replace(" ", "").replace(",", "")


def _is_punctuated(before: str, value: str, prefix: str) -> bool:
    """Some agencies store the punctuation that others leave to the display."""
    mark = prefix.strip()
    return bool(mark) and (before.endswith(mark) or value.startswith(mark))
