"""A record prepared for reading."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from catalog.links.resolving import Resolved
from fieldspecs import record as marc
from fieldspecs.headings.display import display_text
from fieldspecs.spec.elements import FieldSpec, Layout
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text

_ROLE_ORDER = ("heading", "variant", "related", "equivalent", "access_point", None)
_WEB_ADDRESS = re.compile(r"https?://\S+")


@dataclass
class Aside:
    """A control subfield, or an indicator that says something to a reader."""

    label: Text | None
    text: str = ""
    is_link: bool = False


@dataclass
class Line:
    field: marc.Field
    texts: list[tuple[str, Text | None]]
    """A heading whole, or else each subfield, with its label when it needs one."""
    asides: list[Aside]
    links: Sequence[Resolved] = ()
    """The field's link, or one for each of its terms."""

    @property
    def parts(self) -> list[tuple[str, Text | None, str | None]]:
        """Each of `texts`, with the address of the record that it links to, if any."""
        urls = {link.pointer.text: link.target.url for link in self.links if link.target}
        return [(text, label, urls.get(text)) for text, label in self.texts]

    @property
    def is_blind(self) -> bool:
        return any(link.target is None and link.pointer.role == "related" for link in self.links)


@dataclass
class Section:
    tag: str
    label: Text | None
    lines: list[Line]


def readable_sections(record: marc.Record, spec: FormatSpec, links: Sequence[Resolved] = ()) -> list[Section]:
    """The data fields by tag: headings and tracings first, then the notes, and the numbers and codes last."""

    def order(field: marc.Field) -> tuple[int, bool, str]:
        definition = spec.field(field.tag)
        return _ROLE_ORDER.index(definition.role if definition else None), field.tag < "200", field.tag

    by_field: dict[marc.Field, dict[int | None, Resolved]] = defaultdict(dict)
    for link in links:
        if link.pointer.role != "base":
            by_field[link.pointer.field][link.pointer.term] = link
    sections = []
    for tag, fields in groupby(sorted((f for f in record.fields if f.subfields), key=order), lambda field: field.tag):
        definition = spec.field(tag)
        lines = [_line(field, spec.definition_of(field), record.leader) for field in fields]
        for line in lines:
            line.links = list(by_field[line.field].values())
        sections.append(Section(tag, definition.label if definition else None, lines))
    return sections


def _line(field: marc.Field, definition: FieldSpec | None, leader: str) -> Line:
    asides = []
    if definition and definition.role == "equivalent" and definition.indicator2 and "2" not in _codes(field):
        asides += [Aside(meaning)] if (meaning := definition.indicator2.codes.get(field.ind2)) else []
    texts: list[tuple[str, Text | None]] = []
    for subfield in field.subfields:
        part = definition.subfields.get(subfield.code) if definition else None
        is_link = bool(_WEB_ADDRESS.fullmatch(subfield.value))
        if part and part.control and (layout := part.layout(subfield.value, leader)):
            asides += [Aside(meaning) for meaning in _meanings(layout, subfield.value)]
        elif is_link or (part.control if part else subfield.code.isdigit()):
            asides.append(Aside(part.label if part else None, subfield.value, is_link))
        else:
            # Without its label, a cancelled number or a date of death would be taken for something else.
            texts.append((subfield.value, part.label if part and subfield.code != "a" and not part.long else None))
    return Line(field, [(display_text(field, definition), None)] if definition and definition.role else texts, asides)


def _codes(field: marc.Field) -> set[str]:
    return {subfield.code for subfield in field.subfields}


def _meanings(layout: Layout, value: str) -> list[Text]:
    coded = ((position, value[position.start : position.end]) for position in layout.positions)
    return [position.codes[code] for position, code in coded if code in position.codes and code != layout.pad]
