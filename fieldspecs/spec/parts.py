"""The indicators, subfields and positions of a field, each with the name and anchor that the guide gives it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from fieldspecs.spec.elements import Code, Element, Event, FieldSpec, IndicatorSpec, Label, PositionSpec, ValueSpec


@dataclass(frozen=True)
class Part:
    section: Literal["indicators", "subfields", "positions"]
    name: str
    anchor: str
    element: Element
    codes: Mapping[str, Code]
    positions: tuple["Part", ...] = ()
    """Of a coded subfield."""
    material: Label | None = None
    """The type of material for which a position has this meaning."""

    def covers(self, offset: int) -> bool:
        return isinstance(self.element, PositionSpec) and self.element.start <= offset < self.element.end

    @property
    def code_rows(self) -> list[tuple[str, Code]]:
        """Current codes first, with `#` for a blank and `1-9` for a run of digits that mean the same."""
        rows = []
        for meaning, run in groupby(self.codes.items(), lambda item: item[1]):
            codes = [code.replace(" ", "#") for code, _ in run]
            is_range = len(codes) > 2 and "".join(codes) in "0123456789"
            rows.append((f"{codes[0]}-{codes[-1]}" if is_range else ", ".join(codes), meaning))
        return sorted(rows, key=lambda row: row[1].obsolete)


def parts_of(field: FieldSpec) -> list[Part]:
    anchors: set[str] = set()
    indicators: list[tuple[int, IndicatorSpec | None]] = [(1, field.indicator1), (2, field.indicator2)]
    parts = [Part("indicators", f"i{number}", f"ind{number}", it, it.codes) for number, it in indicators if it]
    for code, subfield in field.subfields.items():
        positions = tuple(_positions(subfield, f"${code}", anchors))
        parts.append(Part("subfields", f"${code}", f"subfield-{code}", subfield, subfield.codes, positions))
    return [*parts, *_positions(field, "", anchors)]


def all_parts(field: FieldSpec) -> list[Part]:
    """With the positions of each coded subfield after it."""
    return [part for outer in parts_of(field) for part in (outer, *outer.positions)]


def history_of(field: FieldSpec) -> list[tuple[Part | None, Event]]:
    """What happened to the field (None) and its parts, oldest first. A family's history may name other tags only."""
    holders = [(None, field), *((part, part.element) for part in all_parts(field))]
    events = [(part, event) for part, element in holders for event in element.history]
    own = [(part, event) for part, event in events if not event.tags or field.tag in event.tags]
    return sorted(own, key=lambda entry: entry[1].year or 0)


def _positions(holder: ValueSpec, prefix: str, anchors: set[str]) -> Iterator[Part]:
    """What all types of material share, then what each adds. The first part with a number takes its plain anchor."""
    shared: set[tuple[str, Label]] = set()
    for layout in sorted(holder.layouts, key=lambda layout: bool(layout.when)):
        for position in layout.positions:
            if (position.name, position.label) in shared:
                continue
            if not layout.when:
                shared.add((position.name, position.label))
            anchor = f"position-{position.name}"
            if anchor in anchors:
                anchor = f"{anchor}.{len(anchors)}"
            anchors.add(anchor)
            material = layout.label if layout.when else None
            yield Part("positions", f"{prefix}/{position.name}", anchor, position, position.codes, material=material)
