"""National extensions are accepted in any record that comes in, but are not to be added by hand unawares."""

from collections import Counter
from collections.abc import Iterator

from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record
from fieldspecs.spec.expand import Raw, expand_field
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.report import Report

_Element = tuple[str, str, str]
"""A tag; `field`, `subfield`, `indicator1` or `indicator2`; and the code of that subfield or indicator."""


def added_extensions(record: Record, before: Record, spec: FormatSpec) -> list[Problem]:
    """A warning for each element that `before` lacked, and that only an extension outside the profile defines."""
    extended = {tag for extension in spec.extensions.values() for tag in extension.fields}
    old = [field for field in before.fields if field.tag in extended]
    new = [(index, field) for index, field in enumerate(record.fields) if field.tag in extended]
    added = Counter(element for _, field in new for element, _ in _elements(field))
    added -= Counter(element for field in old for element, _ in _elements(field))
    report = Report(record, spec)
    for index, field in new:
        for element, position in () if field in old else _elements(field):
            if element not in added or not (name := _only_defined_by(element, spec)):
                continue
            _, kind, code = element
            label = spec.extensions[name].label
            if kind == "field":
                report.at(index).warning("extensionElement.field", extension=label)
                break
            if kind == "subfield":
                report.at(index, position).warning("extensionElement.subfield", extension=label)
            else:
                place = report.at(index, position=f"ind{kind[-1]}")
                place.warning("extensionElement.indicator", extension=label, code=code)
    return report.problems


def _elements(field: Field) -> Iterator[tuple[_Element, int | None]]:
    """Each with its index, if it is a subfield."""
    yield (field.tag, "field", ""), None
    yield (field.tag, "indicator1", field.ind1), None
    yield (field.tag, "indicator2", field.ind2), None
    for index, subfield in enumerate(field.subfields):
        yield (field.tag, "subfield", subfield.code), index


def _only_defined_by(element: _Element, spec: FormatSpec) -> str | None:
    """None when the standard or the profile defines it, or an extension that the profile names."""
    tag, kind, code = element
    definition = spec.field(tag)
    if definition is None or _defines(spec.overlay.fields.get(tag), element, spec):
        return None
    if kind == "field" and definition.extension is None:
        return None
    if kind == "subfield" and not (code in definition.subfields and definition.subfields[code].extension):
        return None
    names = [name for name, extension in spec.extensions.items() if _defines(extension.fields.get(tag), element, spec)]
    return names[0] if names and not any(map(spec.offers, names)) else None


def _defines(written: Raw | None, element: _Element, spec: FormatSpec) -> bool:
    if written is None:
        return False
    _, kind, code = element
    field = expand_field(written, spec.common)
    if kind == "subfield":
        return code in field["subfields"]
    return kind == "field" or code in (field.get(kind) or {}).get("codes", ())
