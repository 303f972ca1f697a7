"""The record that is being converted. Whatever no step takes from it is, by that fact alone, listed as lost."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from fieldspecs.headings.conventions import Place
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.elements import ValueSpec
from fieldspecs.spec.formats import FormatSpec

Part = tuple[int, Subfield]
"""A subfield, with its index in the field."""

_CONTROL = -1
"""Stands for a subfield's index in the leader or a control field."""
_NOT_CODED = " |#"


@dataclass(frozen=True)
class Loss:
    """A field, subfield, indicator or coded position of the source that the result lacks, or has only roughly."""

    field: int | None
    """Index in `Record.fields`; None for the leader."""
    tag: str
    place: str = ""
    """Such as `$7`, `$a/12`, `/07` or `ind1`; empty for the whole field."""
    subfield: int | None = None
    is_approximate: bool = False

    def __str__(self) -> str:
        return f"{self.tag}{'' if self.place[:1] in '/' else ' '}{self.place}"


class SourceField:
    def __init__(self, field: Field, index: int | None = None) -> None:
        self.field, self.index = field, index
        self.tag = field.tag
        """The tag under which it is converted: for an 880, that of its partner."""
        self._taken: set[int] = set()
        self._offsets: dict[int, set[int]] = defaultdict(set)
        self._indicators: set[int] = set()
        self._approximate: list[Loss] = []

    def left(self, codes: str | None = None) -> list[Part]:
        """The subfields that have text and were not taken yet."""
        parts = enumerate(self.field.subfields)
        return [
            (at, part)
            for at, part in parts
            if at not in self._taken and part.value.strip() and (codes is None or part.code in codes)
        ]

    def take(self, at: int = _CONTROL) -> None:
        self._taken.add(at)

    def take_all(self, parts: Iterable[Part]) -> None:
        self._taken.update(at for at, _ in parts)

    def take_first(self, codes: str) -> str:
        for at, part in self.left(codes):
            self.take(at)
            return part.value.strip()
        return ""

    def take_indicator(self, *numbers: int) -> None:
        self._indicators.update(numbers)

    def take_place(self, place: Place, *, is_exact: bool = True) -> None:
        """Take some positions of the first subfield with that code, or of a control field."""
        at = self.field.index_of(place.code) if place.code else _CONTROL
        if at is None:
            return
        name = f"${place.code}" if place.code else ""
        if place.span.start is None:
            self.take(at)
        else:
            self._offsets[at].update(range(place.span.start, place.span.stop))
            name += f"/{place.span.start:02}"
        if not is_exact:
            self.approximate(name, at)

    def approximate(self, place: str = "", at: int = _CONTROL) -> None:
        self._approximate.append(self._loss(place, at, is_approximate=True))

    def losses(self, spec: FormatSpec, leader: str) -> Iterator[Loss]:
        field, definition = self.field, spec.definition_of(self.field)
        if not self._taken and not self._offsets:
            yield self._loss("")
            return
        yield from dict.fromkeys(self._approximate)
        if field.value is not None and _CONTROL not in self._taken:
            yield from (self._loss(name) for name in self._positions_left(_CONTROL, field.value, definition, leader))
        for number, indicator in enumerate((field.ind1, field.ind2), 1):
            if indicator not in _NOT_CODED and number not in self._indicators:
                yield self._loss(f"ind{number}")
        for at, part in self.left():
            element = definition.subfields.get(part.code) if definition else None
            if at in self._offsets:
                names = self._positions_left(at, part.value, element, leader)
                yield from (self._loss(f"${part.code}{name}", at) for name in names)
            elif part.value.strip(_NOT_CODED):
                yield self._loss(f"${part.code}", at)

    def _positions_left(self, at: int, value: str, element: ValueSpec | None, leader: str) -> Iterator[str]:
        """Those that say something: neither a blank nor "not applicable"."""
        left = {offset for offset, code in enumerate(value) if code not in _NOT_CODED} - self._offsets[at]
        layout = element.layout(value, leader) if element else None
        for position in layout.positions if layout and left else ():
            if held := left.intersection(range(position.start, position.end)):
                left -= held
                meaning = position.codes.get(value[position.start : position.end])
                if meaning is None or meaning.en != "Not applicable":
                    yield f"/{position.name}"
        yield from (f"/{offset:02}" for offset in sorted(left))

    def _loss(self, place: str, at: int = _CONTROL, *, is_approximate: bool = False) -> Loss:
        return Loss(self.index, self.field.tag, place, None if at == _CONTROL else at, is_approximate)


class Source:
    def __init__(self, record: Record, spec: FormatSpec) -> None:
        self.record, self.spec = record, spec
        self.fields = [SourceField(Field(LEADER, value=record.leader))]
        self.fields += [SourceField(field, index) for index, field in enumerate(record.fields)]

    def tagged(self, *tags: str) -> list[SourceField]:
        return [each for each in self.fields if each.tag in tags]

    def first(self, tag: str) -> SourceField:
        """An empty field stands for a missing one."""
        return next((each for each in self.fields if each.tag == tag), None) or SourceField(Field(tag))

    def read(self, place: Place) -> str:
        return place.within(self.first(place.tag).field)

    def take(self, place: Place, *, is_exact: bool = True) -> None:
        self.first(place.tag).take_place(place, is_exact=is_exact)

    def losses(self) -> list[Loss]:
        return [loss for each in self.fields for loss in each.losses(self.spec, self.record.leader)]
