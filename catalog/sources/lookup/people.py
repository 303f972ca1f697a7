"""The fields that a person in Wikidata suggests for an authority record. `people.yaml` lays them out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

import msgspec
from msgspec.structs import replace

from catalog.sources.lookup.offers import one_line
from catalog.sources.lookup.wikidata import ENTITY, PAGE, Item, Statement, capitalised
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Subfield
from fieldspecs.text import read_yaml

HUMAN, INSTANCE_OF, FAMILY_NAME = "Q5", "P31", "P734"
_BIRTH, _DEATH, _ISNI, _SOURCING = "P569", "P570", "P213", "P1480"
_SCHEMES = {"P214": "viaf", "P496": "orcid", "P244": "lccn", "P227": "gnd", "P268": "bnfcg", "P269": "idref"}
_GREGORIAN = "Q1985727"
_YEAR, _MONTH, _DAY = 9, 10, 11
_MOST_VALUES = 12


class Layout(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    inverted: str
    direct: str
    still_alive: str
    variant: str
    dates: list[str]
    identifier: str
    isni: str
    items: dict[str, str]
    citation: str


@cache
def layouts() -> dict[str, Layout]:
    """By format."""
    return msgspec.convert(read_yaml(Path(__file__).with_suffix(".yaml")), dict[str, Layout])


@dataclass(frozen=True)
class Date:
    """As far as it is known. With no year it is written as nothing."""

    year: int = 0
    """Negative before the common era, which has no year 0."""
    rest: tuple[int, ...] = ()
    doubt: str = ""

    @property
    def edtf(self) -> str:
        year = f"{self.year:04}" if self.year > 0 else f"{self.year + 1:05}"[-4 if self.year == -1 else 0 :]
        return "-".join([year, *(f"{part:02}" for part in self.rest)]) + self.doubt if self.year else ""

    @property
    def signed(self) -> str:
        """UNIMARC's ten characters: the era, the date and its reliability."""
        digits = f"{abs(self.year):04}" + "".join(f"{part:02}" for part in self.rest)
        return f"{'-' if self.year < 0 else ' '}{digits:<8}{self.doubt or ' '}" if self.year else ""


@dataclass(frozen=True)
class Person:
    item: Item
    labels: dict[str, str]
    """Of the items that it names."""
    language: str
    layout: Layout

    @property
    def name(self) -> str:
        return self.item.label(self.language)

    @property
    def name_parts(self) -> tuple[str, str]:
        """Surname and forenames, for the cataloguer to check. With no family name in the item, the last word."""
        surnames = [self.labels[each] for each in self.item.items(FAMILY_NAME) if each in self.labels]
        starts = [at for surname in surnames if (at := f" {self.name} ".find(f" {surname} ")) >= 0]
        if starts and min(starts) == 0:
            surname = max((each for each in surnames if f"{self.name} ".startswith(f"{each} ")), key=len)
            return surname, self.name.removeprefix(surname).strip()
        start = min(starts, default=self.name.rfind(" ") + 1)
        return self.name[start:], self.name[:start].strip()

    @property
    def years(self) -> str:
        """For the heading. Empty where it would need words, as before the common era."""
        birth, death = self._date(_BIRTH), self._date(_DEATH)
        if birth.year < 0 or death.year < 0 or not (birth.year or death.year):
            return ""
        first, last = (f"{each.year}{each.doubt}" if each.year else self.layout.still_alive for each in (birth, death))
        return f"{first}-{last}"

    def fields(self, today: date) -> list[Field]:
        """In tag order."""
        layout = self.layout
        found = [
            *self._identifiers(),
            *(_filled(line, birth=self._date(_BIRTH), death=self._date(_DEATH)) for line in layout.dates),
            *(
                _filled(line, label=capitalised(self.labels[each]), address=ENTITY + each)
                for name, line in layout.items.items()
                for each in self.item.items(name)[:_MOST_VALUES]
                if each in self.labels
            ),
            *(_filled(layout.variant, name=name) for name in self.item.other_names(self.language)[:_MOST_VALUES]),
            _filled(layout.citation, today=today, page=PAGE + self.item.id, found=self._found()),
        ]
        filled = (field for field in found if any(part.code != "2" for part in field.subfields))
        return sorted(dict.fromkeys(filled), key=lambda field: field.tag)

    def _identifiers(self) -> Iterator[Field]:
        yield _filled(self.layout.identifier, number=self.item.id, scheme="wikidata")
        for name in (_ISNI, *_SCHEMES):
            line = self.layout.isni if name == _ISNI else self.layout.identifier
            for each in self.item.statements(name)[:_MOST_VALUES]:
                if isinstance(each.value, str):
                    yield _filled(line, number=one_line(each.value).replace(" ", ""), scheme=_SCHEMES.get(name))

    def _dates(self, name: str) -> list[Date]:
        """Where some are preferred, only those."""
        statements = self.item.statements(name)
        return list(
            dict.fromkeys(day for each in statements if each.rank == statements[0].rank and (day := _read(each)))
        )

    def _date(self, name: str) -> Date:
        """What all its dates agree on."""
        dates = self._dates(name)
        if len({each.year for each in dates}) != 1:
            return Date()
        fullest = max((each.rest for each in dates), key=len)
        rest = fullest if all(fullest[: len(each.rest)] == each.rest for each in dates) else ()
        return Date(dates[0].year, rest, max(each.doubt for each in dates))

    def _found(self) -> str:
        """Dates that disagree are all cited, for the cataloguer to settle."""
        birth, death = (" / ".join(each.edtf for each in self._dates(name)) for name in (_BIRTH, _DEATH))
        life = f"{birth} – {death}".strip() if birth or death else ""
        return "; ".join(filter(None, [self.name, self.item.description(self.language), life]))


def named_items(item: Item, layout: Layout) -> list[str]:
    """Those whose labels are needed."""
    return [each for name in (FAMILY_NAME, *layout.items) for each in item.items(name)[:_MOST_VALUES]]


def heading_field(layout: Layout, surname: str, forenames: str, years: str) -> Field:
    """With only one of the two names, it is entered in direct order."""
    line = layout.inverted if surname and forenames else layout.direct
    name, comma = surname or forenames, "," if years else ""
    return _filled(line, surname=surname, forenames=forenames, name=name, years=years, comma=comma)


def _read(statement: Statement) -> Date | None:
    """None when not even the year is known. Both formats want Gregorian days, so a Julian date gives its year."""
    value = statement.value if isinstance(statement.value, dict) else {}
    written, precision = re.match(r"([+-])0*(\d{1,4})-(\d\d)-(\d\d)T", str(value.get("time"))), value.get("precision")
    if not written or not int(written[2]) or precision not in (_YEAR, _MONTH, _DAY):
        return None
    known = precision - _YEAR if str(value.get("calendarmodel")).endswith(_GREGORIAN) else 0
    rest = (int(written[3]), int(written[4]))[:known]
    return Date(
        int(written[1] + written[2]), rest if all(rest) else (), "?" if _SOURCING in statement.qualifiers else ""
    )


def _filled(line: str, **values: object) -> Field:
    field = parse_field(line)
    parts = (Subfield(part.code, part.value.format(**values)) for part in field.subfields)
    return replace(field, subfields=tuple(part for part in parts if part.value))
