"""The record that a conversion builds."""

from fieldspecs.crosswalk.table import Side, table
from fieldspecs.headings.conventions import Place
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.formats import standard_format


class Target:
    def __init__(self, side: Side) -> None:
        self.side = side
        self.spec = standard_format(f"{side}-authority")
        self._fields: list[Field] = []
        self._blanks = table().codes.blanks[side]
        self._coded: dict[tuple[str, str], str] = {}
        for name in list(self._blanks)[:2]:
            self.write(Place(name), self._blanks[name])

    def write(self, place: Place, value: str) -> None:
        """Put a code in the leader, in a control field or in a subfield, which is made if need be."""
        key = (place.tag, place.code)
        if place.span.start is not None:
            old = self._coded.get(key) or self._blanks.get(f"{place.tag}${place.code}", "")
            value = old[: place.span.start] + value + old[place.span.stop :]
        self._coded[key] = value

    def read(self, place: Place) -> str:
        return self._coded.get((place.tag, place.code), "")[place.span]

    def add(self, field: Field) -> bool:
        """A field that cannot be repeated joins the one that is there. False when there is no room for it."""
        definition = self.spec.field(field.tag)
        if definition is None:
            return False
        if field in self._fields:
            return True
        held = next((other for other in self._fields if other.tag == field.tag), None)
        if held is None or definition.repeatable:
            self._fields.append(field)
            return True
        if field.value is not None or not all(definition.subfields[part.code].repeatable for part in field.subfields):
            return False
        self._fields[self._fields.index(held)] = held.with_subfields(held.subfields + field.subfields)
        return True

    def record(self) -> Record:
        coded: dict[str, Field] = {}
        for (tag, code), value in sorted(self._coded.items()):
            before = coded.get(tag, Field(tag)).subfields
            coded[tag] = Field(tag, subfields=(*before, Subfield(code, value))) if code else Field(tag, value=value)
        leader = coded.pop(LEADER).value or ""
        return Record(leader, tuple(sorted([*coded.values(), *self._fields], key=lambda field: field.tag)))


def data_field(tag: str, indicators: str, *subfields: tuple[str, str]) -> Field:
    """Without the subfields that are empty."""
    return Field(tag, indicators[0], indicators[1], tuple(Subfield(code, text) for code, text in subfields if text))
