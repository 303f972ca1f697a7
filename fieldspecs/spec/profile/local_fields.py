"""Read the field definitions of a profile.

They follow docs/developers/definitions.md, but may leave out what is obvious.
"""

import re
from contextlib import suppress
from itertools import pairwise
from typing import get_args

from fieldspecs.notation import parse_field
from fieldspecs.record import LEADER, Field, is_control_tag
from fieldspecs.spec.codelists import CODELISTS
from fieldspecs.spec.elements import Change, FieldSpec, Layout, Role
from fieldspecs.spec.expand import Raw, expand_field
from fieldspecs.spec.formats import LOCAL, FormatSpec, Overlay
from fieldspecs.spec.names import FIELD_RULES, SYNTAXES
from fieldspecs.spec.profile.document import Node
from fieldspecs.spec.profile.mistakes import Mistake, say
from fieldspecs.spec.profile.reading import (
    Read,
    Reader,
    Wrong,
    among,
    any_text,
    fitting,
    flag,
    number,
    one_of,
    pattern,
    text,
)

TAG = r"(?![0-9X]*X[0-9X]*\Z)[0-9A-Za-z]{3}"
"""One tag, not a family such as 9XX."""
SUBFIELD_CODE = r"[!-#%-~]"
INDICATOR = "[0-9A-Za-z #|-]"
_MOST_PATTERNS = 100


class FieldReader(Reader):
    def __init__(self, standard: FormatSpec, mistakes: list[Mistake]) -> None:
        super().__init__(mistakes)
        self.standard = standard
        self._patterns: set[str] = set()

    def fields(self, node: Node) -> Raw:
        return self.entries(node, lambda tag: fitting(tag, TAG, "bad_tag"), self._field)

    def _field(self, tag: str, node: Node) -> Raw:
        known = len(self.mistakes)
        written = self.keys(node, self._field_keys(tag))
        if len(self.mistakes) > known:
            return {}
        base = self.standard.written(tag)
        if base is None and (role := self.standard.outline.role_of(tag)):
            written.setdefault("role", role)
        field = _completed_field(tag, expand_field(written, self.standard.common), base)
        built = FormatSpec(self.standard.name, Overlay({tag: field})).field(tag)
        assert built is not None
        _check(built)
        self._check_hidden(built)
        return field

    def _check_hidden(self, field: FieldSpec) -> None:
        """Headings, links and numbers are indexed for everyone, so the public would find them all the same."""
        numbers = {"001", "003", *(number.tag for number in self.standard.outline.identifiers)}
        indexed = [part for part in field.subfields.values() if not (part.control and part.extension == LOCAL)]
        if (field.role or field.linked or field.tag in numbers) and False in [one.public for one in (field, *indexed)]:
            raise Wrong("always_public")

    def _field_keys(self, tag: str) -> dict[str, Read]:
        keys = {**self._value_keys(), "examples": self.list_of(lambda node: _line(tag, text(node)))}
        if tag == LEADER:
            return {key: keys[key] for key in ("label", "help", "history", "positions")}
        keys["start"] = lambda node: _line(tag, f"{tag} {any_text(node)}")[4:]
        if is_control_tag(tag):
            return keys
        shared = (*self._element_keys(), "repeatable", "required", "public", "examples", "start")
        return {
            **{key: keys[key] for key in shared},
            "indicator1": self._indicator,
            "indicator2": self._indicator,
            "subfields": lambda node: self.entries(node, _subfield_code, self._subfield),
            "role": one_of(get_args(Role)),
            "kind": one_of(self.standard.outline.kinds),
            "rules": self.list_of(one_of(FIELD_RULES, "unknown_rule")),
            "suggest": text,
        }

    def _element_keys(self) -> dict[str, Read]:
        return {
            "label": self._label,
            "help": self.bilingual,
            "history": self.list_of(self._event),
            **dict.fromkeys(("obsolete", "unverified", "open"), flag),
        }

    def _value_keys(self) -> dict[str, Read]:
        return {
            **self._element_keys(),
            **self._layout_keys(),
            "repeatable": flag,
            "required": flag,
            "public": flag,
            "pattern": self._pattern,
            "syntax": one_of(SYNTAXES, "unknown_rule"),
            "layouts": lambda node: self.entries(node, str, self._layout),
        }

    def _layout_keys(self) -> dict[str, Read]:
        return {
            "positions": lambda node: self.entries(node, _span, self._position),
            "length": number,
            "min_length": number,
            "pad": lambda node: fitting(any_text(node), ".", "expected_character").replace("#", " "),
        }

    def _pattern(self, node: Node) -> str:
        if len(self._patterns) == _MOST_PATTERNS and any_text(node) not in self._patterns:
            raise Wrong("many_patterns", limit=_MOST_PATTERNS)
        self._patterns.add(any_text(node))
        return pattern(node)

    def _label(self, node: Node) -> Raw:
        return self.bilingual(node, official=flag)

    def _event(self, node: Node) -> Raw:
        keys = {"change": one_of(get_args(Change)), "year": number, "tags": self.list_of(text), "note": self.bilingual}
        event = self.keys(node, keys)
        if "change" not in event:
            raise Wrong("missing_key", key="change")
        return event

    def _indicator(self, node: Node) -> Raw:
        use = one_of(self.standard.common.get("indicators", {}))
        if isinstance(node.value, str):
            return {"use": use(node)}
        keys = {"use": use, "codes": lambda node: self._codes(node, f"{INDICATOR}|[0-9]-[0-9]"), "nonfiling": flag}
        return self.keys(node, {**self._element_keys(), **keys})

    def _subfield(self, code: str, node: Node) -> Raw:
        named = self.standard.common.get("subfields", {})
        if isinstance(node.value, str):
            is_name = node.value in named or re.fullmatch("[a-z]+(_[a-z0-9]+)+", node.value)
            return {"use": among(node.value, named)} if is_name else {"label": self._label(node)}
        keys = {
            **self._value_keys(),
            **dict.fromkeys(("recommended", "control", "subdivision", "long"), flag),
            "use": one_of(named),
            "codes": self._codes,
            "codelist": one_of(CODELISTS, "unknown_codelist"),
            "prefix": any_text,
            "suffix": any_text,
        }
        return self.keys(node, keys)

    def _layout(self, name: str, node: Node) -> Raw:
        when = self.list_of(lambda node: self.entries(node, _place, lambda _, allowed: any_text(allowed)))
        return self.keys(node, {**self._layout_keys(), "label": self._label, "when": when})

    def _position(self, span: str, node: Node) -> Raw:
        if isinstance(node.value, str):
            return {"label": self._label(node)}
        keys = {
            **self._element_keys(),
            **dict.fromkeys(("undefined", "computed", "summary"), flag),
            "codes": self._codes,
            "codelist": one_of(CODELISTS, "unknown_codelist"),
            "each": number,
            "pattern": self._pattern,
        }
        return self.keys(node, keys)

    def _codes(self, node: Node, shape: str = ".+") -> Raw:
        """`code: meaning`, or a list of codes that stand for themselves."""

        def code(written: str) -> str:
            # The loader reads three characters around a hyphen as a range whenever Unicode calls them digits.
            is_range = len(written) == 3 and written[1] == "-" and written[::2].isdigit()
            if is_range and not (written.isascii() and written[0] <= written[2]):
                raise Wrong("bad_code", value=written)
            return fitting(written, shape, "bad_code").replace(" ", "#")

        def meaning(code: str, node: Node) -> Raw:
            written = {} if node.value is None else self.bilingual(node, official=flag, obsolete=flag)
            return {**_named(code), **written}

        if isinstance(node.value, list):
            return {listed: _named(listed) for listed in self.list_of(lambda item: code(any_text(item)))(node)}
        return self.entries(node, code, meaning)


def field_in_notation(line: str) -> Field:
    """Stricter than `parse_field`, which reads `155 $a` as two indicators."""
    with suppress(ValueError):
        field = parse_field(line)
        if re.fullmatch(INDICATOR * 2, field.ind1 + field.ind2) and "\n" not in line:
            return field
    raise Wrong("bad_notation", value=line)


def _subfield_code(written: str) -> str:
    return fitting(written, rf"\$?{SUBFIELD_CODE}", "bad_subfield_code")[-1]


def _span(written: str) -> str:
    first, _, last = fitting(written, "[0-9]{1,3}(-[0-9]{1,3})?", "bad_position").partition("-")
    start, end = int(first), int(last or first)
    if end < start:
        raise Wrong("bad_position", value=written)
    return f"{start:02}" if start == end else f"{start:02}-{end:02}"


def _place(written: str) -> str:
    return fitting(written, "(LDR)?/[0-9]{1,3}", "bad_place")


def _line(tag: str, line: str) -> str:
    if field_in_notation(line).tag != tag:
        raise Wrong("bad_notation", value=line)
    return line


def _named(name: str) -> Raw:
    """Laid over a code of the standard, it makes that code current and its French no longer official."""
    return {"en": name, "fr": name, "official": False, "obsolete": False}


def _completed_field(tag: str, field: Raw, base: Raw | None) -> Raw:
    """Supply what a definition must have, where neither the profile nor the standard says it."""
    base = base or {}
    result = _completed(field, base, _label("local_field", tag=tag), repeatable=True)
    for key in ("indicator1", "indicator2"):
        if key in field:
            result[key] = _completed(field[key], base.get(key) or {}, _label("local_indicator", number=key[-1]))
    result["subfields"] = {
        code: _completed(
            subfield, base.get("subfields", {}).get(code, {}), _label("local_subfield", code=code), repeatable=True
        )
        for code, subfield in field["subfields"].items()
    }
    return result


def _completed(element: Raw, base: Raw, label: Raw, **defaults: object) -> Raw:
    missing = {key: value for key, value in {"label": label, **defaults}.items() if key not in base}
    result = {**missing, **_with_position_labels(element, base.get("positions", {}))}
    layouts = {}
    for name, layout in element.get("layouts", {}).items():
        own = base.get("layouts", {}).get(name, {}).get("positions", {})
        inherited = {**base.get("positions", {}), **element.get("positions", {}), **own}
        if not inherited and not layout.get("positions"):
            raise Wrong("missing_key", key="positions")
        layouts[name] = _with_position_labels(layout, inherited)
    return {**result, "layouts": layouts} if layouts else result


def _with_position_labels(holder: Raw, inherited: Raw) -> Raw:
    positions = {
        span: position if span in inherited else {"label": _label("local_position", span=span), **position}
        for span, position in holder.get("positions", {}).items()
    }
    rest = {key: value for key, value in holder.items() if key not in ("positions", "layouts")}
    return {**rest, "positions": positions} if positions else rest


def _label(sentence: str, **values: object) -> Raw:
    label = say(sentence, **values)
    return {"en": label.en, "fr": label.fr}


def _check(field: FieldSpec) -> None:
    """What can only be seen once the profile is laid over the standard."""
    if not (field.subfields or field.tag == LEADER or is_control_tag(field.tag) or field.open or field.linked):
        raise Wrong("no_subfields")
    if any(indicator and not indicator.codes for indicator in (field.indicator1, field.indicator2)):
        raise Wrong("no_indicator_codes")
    for holder in (field, *field.subfields.values()):
        for layout in holder.layouts:
            _check_layout(layout, is_leader=holder is field and field.tag == LEADER)


def _check_layout(layout: Layout, *, is_leader: bool) -> None:
    for before, after in pairwise(layout.positions):
        if after.start < before.end:
            raise Wrong("overlap", first=before.name, second=after.name)
    length = 24 if is_leader else layout.length
    if max(layout.positions[-1].end, layout.min_length or 0) > length:
        raise Wrong("beyond_length", length=length)
    for position in layout.positions:
        width = position.end - position.start
        if width % (position.each or width):
            raise Wrong("uneven_position", position=position.name)
        for code in position.codes:
            if len(code) not in (width, position.each):
                raise Wrong("code_width", value=code, position=position.name, width=position.each or width)
