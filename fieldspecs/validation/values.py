"""Compile what a definition asks of one value: positions, codes, a code list, a pattern or a named syntax."""

from collections.abc import Sequence

from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import FieldSpec, Layout, SubfieldSpec, ValueSpec
from fieldspecs.spec.patterns import matcher
from fieldspecs.validation.positions import LayoutCheck
from fieldspecs.validation.report import Fault, ValueCheck, gravity_of, listed, quoted
from fieldspecs.validation.syntaxes import VALUE_SYNTAXES, is_uri

_MOST_CHOICES = 16


class ValueChecks:
    """Everything that the value of a control field or subfield must satisfy."""

    def __init__(self, element: ValueSpec, field: FieldSpec) -> None:
        self.element = element
        self.tag = field.tag
        self.certain = not (element.unverified or field.unverified)
        self.layouts: dict[Layout, LayoutCheck] = {}
        self.checks: list[ValueCheck] = []
        self.by_material = any(layout.when for layout in element.layouts)
        if element.layouts and not self.by_material:
            self.checks.append(LayoutCheck(element.layouts[0], self.tag, self.certain).__call__)
        if isinstance(element, SubfieldSpec) and (element.codes or element.codelist):
            self.checks.append(_code_check(element, self.certain))
        if element.pattern:
            self.checks.append(_pattern_check(element, element.pattern, self.certain))
        if element.syntax in VALUE_SYNTAXES:
            self.checks.append(VALUE_SYNTAXES[element.syntax])

    def __bool__(self) -> bool:
        return bool(self.checks) or self.by_material

    def faults(self, value: str, leader: str) -> Sequence[Fault]:
        """Those of the first check that fails, as the later ones would say the same again."""
        if self.by_material and (layout := self.element.layout(value, leader)):
            if layout not in self.layouts:
                self.layouts[layout] = LayoutCheck(layout, self.tag, self.certain)
            if found := self.layouts[layout](value):
                return found
        for check in self.checks:
            if faults := check(value):
                return faults
        return ()


def _pattern_check(element: ValueSpec, pattern: str, certain: bool) -> ValueCheck:
    fits = matcher(pattern)

    def check(value: str) -> Sequence[Fault]:
        if fits(value):
            return ()
        values: dict[str, object] = {"label": element.label, "value": quoted(value), "pattern": pattern}
        correction = value.strip() if value.strip() and fits(value.strip()) else None
        return [Fault("patternMismatch", gravity_of(certain), values, correction=correction)]

    return check


def _code_check(element: SubfieldSpec, certain: bool) -> ValueCheck:
    named = codelist(element.codelist) if element.codelist else None
    choices = [code for code, meaning in element.codes.items() if not meaning.obsolete]
    current = named.current.union(choices) if named else frozenset(choices)

    def check(value: str) -> Sequence[Fault]:
        if value in current:
            return ()
        code = value.strip() or value
        # A relationship may be a URI, and a source may be followed by its edition or language: `rvm/fre`.
        if code in current or (named and named.open and (is_uri(code) or code.partition("/")[0] in current)):
            return ()
        values: dict[str, object] = {"label": element.label, "value": quoted(value)}
        if code in element.codes or (named and code in named.codes):
            return [Fault("deprecatedCode", values=values)]
        correction = next((tidy for tidy in (code.lower(), code.upper(), code.rstrip(".")) if tidy in current), None)
        if named:
            return [
                Fault("unknownCode" if named.open else "undefinedCode.unlisted", values=values, correction=correction)
            ]
        gravity = gravity_of(certain and not element.open)
        if len(choices) > _MOST_CHOICES:
            return [Fault("undefinedCode.inList", gravity, values, correction=correction)]
        values["choices"] = listed(choices)
        return [Fault("undefinedCode", gravity, values, correction=correction)]

    return check
