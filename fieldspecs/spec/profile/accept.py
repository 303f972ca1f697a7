"""Write a dialect into a profile. Lines are added to its text, and the rest is left as it is."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record, is_control_tag
from fieldspecs.spec.elements import FieldSpec, Role
from fieldspecs.spec.expand import Raw
from fieldspecs.spec.formats import FormatSpec, is_local_tag, standard_format
from fieldspecs.spec.profile import read_profile
from fieldspecs.spec.profile.document import parse, with_values
from fieldspecs.spec.profile.local_fields import INDICATOR, SUBFIELD_CODE, TAG

Addition = tuple[Sequence[str], Any]


def is_definable(problem: Problem) -> bool:
    """Whether `accept_undefined` removes this problem."""
    if problem.code == "undefinedField":
        return bool(re.fullmatch(TAG, problem.tag or ""))
    return problem.code == "undefinedSubfield"


def accept_undefined(text: str, records: Iterable[tuple[str, Record]]) -> str:
    """Define the tags and subfields that these records, each beside the name of its format, use and the profile lacks.

    A field of the profile's own also gains the indicator values that it lacks; a standard field never does.
    Local tags and `$9` need no definition and get none. The records are read once and not kept. Raises ProfileError.
    """
    profile = read_profile(text)
    seen: defaultdict[tuple[str, str], _Use] = defaultdict(_Use)
    for name, record in records:
        _observe(profile.spec(name), record, seen)
    document = parse(text, []).plain()
    additions = [
        (("formats", name, "fields", tag, *path), value)
        for (name, tag), use in sorted(seen.items())
        for path, value in _definition(profile.spec(name), tag, use, _written(document, "formats", name, "fields", tag))
    ]
    text = with_values(text, additions)
    read_profile(text)
    return text


@dataclass
class _Use:
    """How the records use an undefined tag, or the undefined subfields of a defined one."""

    indicators: tuple[set[str], set[str]] = field(default_factory=lambda: (set(), set()))
    codes: set[str] = field(default_factory=set)
    without_heading: bool = False
    """Seen in a record that has no defined heading."""


def _observe(spec: FormatSpec, record: Record, seen: defaultdict[tuple[str, str], _Use]) -> None:
    for found in record.fields:
        definition = spec.definition_of(found)
        if definition is not None:
            if not (definition.linked or definition.open or is_control_tag(definition.tag)):
                for code in _codes(found) - definition.subfields.keys() - {"9"}:
                    seen[spec.name, definition.tag].codes.add(code)
            if found.value is None and _is_own(spec.name, definition.tag):
                for index, value in enumerate((found.ind1, found.ind2)):
                    if re.fullmatch(INDICATOR, value) and value.replace("#", " ") not in _values(definition, index):
                        seen[spec.name, definition.tag].indicators[index].add(value)
        elif not is_local_tag(found.tag) and re.fullmatch(TAG, found.tag):
            use = seen[spec.name, found.tag]
            use.indicators[0].add(found.ind1)
            use.indicators[1].add(found.ind2)
            use.codes.update(_codes(found))
            use.without_heading = use.without_heading or not _has_heading(spec, record)


@cache
def _is_own(format_name: str, tag: str) -> bool:
    return standard_format(format_name).field(tag) is None


def _values(definition: FieldSpec, index: int) -> set[str]:
    indicator = (definition.indicator1, definition.indicator2)[index]
    return set(indicator.codes) if indicator else {" "}


def _codes(found: Field) -> set[str]:
    return {subfield.code for subfield in found.subfields if re.fullmatch(SUBFIELD_CODE, subfield.code)}


def _has_heading(spec: FormatSpec, record: Record) -> bool:
    return any(spec.is_heading(found.tag) for found in record.fields)


def _written(document: Any, *path: str) -> Raw:
    for key in path:
        document = document.get(key) if isinstance(document, dict) else None
    return document if isinstance(document, dict) else {}


def _definition(spec: FormatSpec, tag: str, use: _Use, written: Raw) -> Iterator[Addition]:
    defined = spec.field(tag)
    if defined is None and is_control_tag(tag):
        yield ("repeatable",), True
        return
    role = defined.role if defined else _role(spec, tag, use)
    if defined is None and role:
        yield ("role",), role
    for key, values in zip(("indicator1", "indicator2"), use.indicators, strict=True):
        if defined is None:
            # A mark such as ^ stands for a blank, and the validator offers to make it one.
            codes = sorted({value.replace(" ", "#") if re.fullmatch(INDICATOR, value) else "#" for value in values})
            if codes != ["#"]:
                yield (key,), {"codes": codes}
        elif values:
            yield from _more_values(key, written.get(key), values)
    for code in sorted(use.codes or (() if defined else {"a"}), key=lambda code: (code.isdigit(), code)):
        yield ("subfields", code), _subfield(spec, role, code)


def _more_values(key: str, written: Any, values: set[str]) -> Iterator[Addition]:
    """Add to an indicator of one of the profile's own fields, in the way that its codes are written there."""
    new = sorted(value.replace(" ", "#") for value in values)
    codes = written.get("codes") if isinstance(written, dict) else None
    if written is None:
        yield (key,), {"codes": ["#", *new]}
    elif isinstance(codes, list):
        yield (key, "codes"), [*codes, *new]
    elif isinstance(written, dict):
        yield from (((key, "codes", code), code) for code in new)


def _role(spec: FormatSpec, tag: str, use: _Use) -> Role | None:
    role = spec.outline.role_of(tag)
    # A field that always comes beside the record's heading would otherwise be refused as a second one.
    return "access_point" if role == "heading" and not use.without_heading else role


def _subfield(spec: FormatSpec, role: Role | None, code: str) -> Raw:
    """Shown as the same code is in the other fields of that role."""
    siblings = (other for other in spec.fields.values() if role and other.role == role)
    peers = [sibling.subfields[code] for sibling in siblings if code in sibling.subfields]
    marks = {
        "control": all(peer.control for peer in peers) if peers else code.isdigit(),
        "subdivision": bool(peers) and all(peer.subdivision for peer in peers),
    }
    return {"repeatable": True, **{mark: True for mark, holds in marks.items() if holds}}
