"""MARC 21 stores the punctuation between the subfields of a heading. UNIMARC leaves it to the display."""

import re
from collections.abc import Iterable, Sequence

from fieldspecs.crosswalk.source import Part, SourceField
from fieldspecs.crosswalk.table import Element, table
from fieldspecs.record import Subfield
from fieldspecs.spec.elements import FieldSpec

JOINED, BRACKETS = "+", "()"

_FRENCH_OPEN_DATE = re.compile(r"(?<=[\d.?]-)(?:\.{3,4}|…\.?)$")
_OPEN_DATE = re.compile(r"[\d.?]-$")
_DATE_SUBFIELD = "f"


class Punctuated:
    """Builds the subfields of a MARC 21 heading from those of UNIMARC."""

    def __init__(self, source: SourceField, definition: FieldSpec) -> None:
        self.source, self.definition = source, definition
        self.subfields: list[Subfield] = []
        self._bracket: Element | None = None

    def extend(self, parts: Iterable[Part], elements: Sequence[Element], entry: str, *, one_bracket: bool) -> None:
        """`entry` is the code of the first subfield. A second entry element is left in the source."""
        has_entry = False
        for at, part in parts:
            element = next(
                (each for each in (*elements, *table().headings.subdivisions) if each.unimarc == part.code), None
            )
            text = part.value.strip().strip(",").strip()
            if element is None or not text or (element.marc21 == "a") == has_entry:
                continue
            self.source.take(at)
            if part.code == _DATE_SUBFIELD:
                text = _FRENCH_OPEN_DATE.sub("", _unwrapped(_unwrapped(text, "<>"), "()"))
            code = element.marc21 if has_entry else entry
            has_entry = True
            if element.mark == BRACKETS:
                text = self._qualifier(_unwrapped(text, "()"), element, one_bracket)
            else:
                self._bracket = None
                self._end_with(element, text)
            self._append(code, text)

    def _qualifier(self, text: str, element: Element, one_bracket: bool) -> str:
        """Qualifiers that follow one another share their brackets: (3rd : 1999 : Paris)."""
        before, self._bracket = self._bracket, element
        if before and (one_bracket or (before.marc21 == JOINED) == (element.marc21 == JOINED)):
            self._change_last(self.subfields[-1].value[:-1] + " :")
            return f"{text})"
        return f"({text})"

    def _end_with(self, element: Element, following: str) -> None:
        if not self.subfields:
            return
        last, mark = self.subfields[-1], element.mark
        if element in table().headings.subdivisions and re.search(r"\d-$", last.value):
            self._change_last(last.value + " ")
        if element.marc21 == "p" and last.code == "n":
            mark = ","
        is_closed = _OPEN_DATE.search(last.value) or (mark == "." and last.value.endswith((".", "?", "!")))
        if mark and not is_closed and not (mark == "," and following.startswith("(")):
            self._change_last(last.value + mark)

    def _append(self, code: str, text: str) -> None:
        if _has_room(self.subfields, code, self.definition):
            self.subfields.append(Subfield(code, text))
        else:
            self._change_last(f"{self.subfields[-1].value} {text}")

    def _change_last(self, text: str) -> None:
        self.subfields[-1] = Subfield(self.subfields[-1].code, text)


def unpunctuated(
    source: SourceField, parts: Sequence[Part], elements: Sequence[Element], definition: FieldSpec, language: str
) -> list[Subfield]:
    """The subfields of a UNIMARC heading from those of MARC 21. The first becomes `$a`."""
    subdivisions = table().headings.subdivisions
    qualifier = next((each.unimarc for each in elements if (each.marc21, each.mark) == (JOINED, BRACKETS)), None)
    found: list[Subfield] = []
    mark, in_brackets = "", False
    for number, (at, part) in enumerate(parts):
        fitting = [each for each in (*elements, *subdivisions) if each.marc21 == part.code]
        if not fitting and (found or part.code != "t"):
            continue
        element = next((each for each in fitting if each.mark == mark), fitting[0]) if found else elements[0]
        following = parts[number + 1][1].code if number + 1 < len(parts) else ""
        is_followed = bool(following) and all(each.marc21 != following for each in subdivisions)
        text, mark = without_final_mark(part.value.strip(), is_followed=is_followed)
        texts = [(element.unimarc, text)]
        if element.mark == BRACKETS:
            opened = f"({text}" if in_brackets else text
            in_brackets = opened.count("(") > opened.count(")")
            texts = [(element.unimarc, _unwrapped(f"{opened})" if in_brackets else opened, "()"))]
        elif qualifier and element not in subdivisions:
            in_brackets = mark == ":" and text.count("(") > text.count(")")
            name, qualifiers = split_qualifiers(f"{text})" if in_brackets else text, " : ")
            texts = [(element.unimarc, name), *((qualifier, each) for each in qualifiers)]
        source.take(at)
        for code, value in texts:
            is_open = code == _DATE_SUBFIELD and language == "fre" and _OPEN_DATE.search(value)
            _add(found, code, value + "...." if is_open else value, element.mark, definition)
    return found


def _has_room(subfields: list[Subfield], code: str, definition: FieldSpec) -> bool:
    """Whether more text can have a subfield of its own, rather than go on in the last one."""
    element = definition.subfields.get(code)
    return not subfields or bool(element and (element.repeatable or all(part.code != code for part in subfields)))


def _add(found: list[Subfield], code: str, text: str, mark: str, definition: FieldSpec) -> None:
    if not text:
        return
    if _has_room(found, code, definition):
        found.append(Subfield(code, text))
    else:
        addition = f" ({text})" if mark == BRACKETS else f"{mark} {text}"
        found[-1] = Subfield(found[-1].code, found[-1].value + addition)


def without_final_mark(text: str, *, is_followed: bool = True) -> tuple[str, str]:
    """The text, and the mark that only led to the next subfield."""
    mark = text[-1:]
    if mark == "," or (is_followed and mark in (":", ";")):
        return text[:-1].rstrip(), mark
    if mark != "." or not is_followed:
        return text, ""
    word = re.split(r"[\s-]", text[:-1])[-1]
    is_initial = len(re.findall(r"[^\W\d]", word)) == 1 and word[:1].isupper() and not re.search(r"[\d)]", word)
    is_own = is_initial or ("." in word and not word.endswith(")")) or word.lower() in table().headings.abbreviations
    return (text if is_own else text[:-1]), mark


def split_qualifiers(text: str, separator: str) -> tuple[str, list[str]]:
    """`Adelphi (New York : Broadway)` as the name and its qualifiers. Brackets within brackets stay whole."""
    depth, end, qualifiers = 0, len(text) - 1, []
    for at in reversed(range(len(text))) if text.endswith(")") else ():
        depth += (text[at] == ")") - (text[at] == "(")
        if depth == 1 and text.startswith(separator, at):
            qualifiers.append(text[at + len(separator) : end])
            end = at
        elif depth == 0:
            if at > 1 and text[at - 1] == " ":
                return text[:at].rstrip(), [each.strip() for each in reversed([*qualifiers, text[at + 1 : end]])]
            break
    return text, []


def _unwrapped(text: str, brackets: str) -> str:
    inner = text[1:-1]
    is_wrapped = text[:1] + text[-1:] == brackets and inner.find(brackets[0]) <= inner.find(brackets[1])
    return inner.strip() if is_wrapped and inner.strip() else text
