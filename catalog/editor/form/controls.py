"""What a definition puts on the page: menus, grids and the buttons that add a subfield."""

from dataclasses import dataclass

from catalog.editor.form.rows import as_input
from fieldspecs.spec.elements import Code, FieldSpec, IndicatorSpec, Layout, PositionSpec, SubfieldSpec
from fieldspecs.spec.formats import FormatSpec

_MOST_SPELLED_OUT = 6


@dataclass
class Menu:
    """An indicator."""

    number: int
    name: str
    value: str
    definition: IndicatorSpec | None
    choices: list[tuple[str, Code | None]]
    is_free: bool
    """Nothing is known of it, so it is typed."""

    @property
    def is_shown(self) -> bool:
        """An undefined indicator is shown only when it holds something that has to be corrected."""
        return self.is_free or self.value != " " or (self.definition is not None and self.definition.in_use)


@dataclass
class Cell:
    """One control of a grid."""

    position: PositionSpec
    start: int
    end: int

    @property
    def is_menu(self) -> bool:
        return bool(self.position.codes) and not (self.position.pattern or self.position.codelist)

    @property
    def width(self) -> int:
        return self.end - self.start


@dataclass
class Offer:
    """A subfield that the field may take."""

    definition: SubfieldSpec
    is_taken: bool
    is_common: bool

    @property
    def place(self) -> str:
        """Where it lands: `first`, `last`, or after the `text` and so before any trailing control subfields."""
        part = self.definition
        if part.syntax == "linkage" or (part.control and part.code.isalpha()):
            return "first"
        return "last" if part.control else "text"


def indicator_menu(number: int, value: str, definition: FieldSpec | None) -> Menu:
    indicator = (definition.indicator1, definition.indicator2)[number - 1] if definition else None
    codes = indicator.codes if indicator else {}
    choices: dict[str, Code | None] = {code: meaning for code, meaning in codes.items() if not meaning.obsolete}
    choices = choices or {" ": None}
    name, value = as_input(f"ind{number}", value)
    choices.setdefault(value, codes.get(value))
    is_free = definition is None or definition.linked or (indicator is None and definition.unverified)
    return Menu(number, name, value, indicator, list(choices.items()), is_free)


def grid_cells(layout: Layout) -> list[Cell]:
    cells = []
    for position in layout.positions:
        if not (position.undefined or position.computed):
            width = position.each if position.each and position.codes else position.end - position.start
            cells += [Cell(position, start, start + width) for start in range(position.start, position.end, width)]
    return cells


def offered_subfields(definition: FieldSpec, spec: FormatSpec) -> list[SubfieldSpec]:
    return [
        part
        for part in definition.subfields.values()
        if not part.obsolete and (spec.offers(part.extension) or part.extension == definition.extension)
    ]


def subfield_offers(definition: FieldSpec, spec: FormatSpec, present: frozenset[str]) -> list[Offer]:
    parts = offered_subfields(definition, spec)
    common = definition.suggest or [part.code for part in parts[:_MOST_SPELLED_OUT]]
    offers = [Offer(part, part.code in present and not part.repeatable, part.code in common) for part in parts]
    return sorted(offers, key=lambda offer: not offer.is_common)
