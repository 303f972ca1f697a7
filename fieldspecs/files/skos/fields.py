"""The fields in which a format says what SKOS does."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import msgspec
from msgspec.structs import replace

from fieldspecs.files.skos.concepts import SKOS
from fieldspecs.headings.addresses import uri_in
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import main_heading, shape_of
from fieldspecs.headings.identifiers import identifier_key
from fieldspecs.headings.mappings import CODES, mapping_of
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import read_yaml

VARIANT, TRACING, EQUIVALENT = "4", "5", "7"
# A label does not say of what kind its subdivisions are.
_GENERAL_SUBDIVISION = "x"
_DASH = re.compile(r" ?(?<!-)--(?!-) ?")


class Layout(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    one_record_a_language: bool
    uri: str
    entered: tuple[str, ...]
    """The places of the day of entry."""
    hidden: str
    """The control subfield of a variant that is not shown."""
    notes: dict[str, str]


@cache
def layouts() -> dict[str, Layout]:
    return msgspec.convert(read_yaml(Path(__file__).with_name("layouts.yaml")), dict[str, Layout])


def filled(line: str, text: str) -> Field:
    field = _parsed(line)
    return replace(field, subfields=tuple(Subfield(part.code, part.value or text) for part in field.subfields))


def mapping_in(field: Field, format_name: str) -> str:
    """The URI that a field maps its record to, as it is compared; empty when it is no mapping."""
    coding = conventions(format_name).mappings
    if field.tag == coding.note or (not coding.note and field.tag[0] == EQUIVALENT and mapping_of(field, format_name)):
        return next((identifier_key(uri) for uri in map(uri_in, field.values(coding.uri)) if uri), "")
    return ""


class Fields:
    """For the kind of heading that a record or a template has."""

    def __init__(self, model: Record, spec: FormatSpec) -> None:
        found = main_heading(model, spec)
        self.spec, self.rules = spec, conventions(spec.name)
        self.heading = found[0] if found else Field("")

    def can_hold_a_concept(self) -> bool:
        """A name and title, for one, cannot be made of a label."""
        codes = [part.code for part in self.heading.subfields]
        blocks = (self.spec.field(self._tag(block)) for block in (VARIANT, TRACING, EQUIVALENT))
        return codes[:1] == ["a"] and self.rules.building.title not in codes and all(blocks)

    def label(self, block: str, text: str, before: Iterable[Subfield] = (), after: Iterable[Subfield] = ()) -> Field:
        """UNIMARC puts all its control subfields first."""
        before, after = ([*before, *after], []) if self.rules.number.leads else (before, after)
        parts = [*before, *self.subfields(block, text), *after]
        return replace(self.heading, tag=self._tag(block), subfields=tuple(parts))

    def subfields(self, block: str, text: str) -> list[Subfield]:
        """Two hyphens between two parts of a label open a subdivision, in a field that can have one."""
        first, *rest = parts = _DASH.split(text)
        if rest and all(parts) and _GENERAL_SUBDIVISION in shape_of(self.spec.field(self._tag(block))).subdivisions:
            return [Subfield("a", first), *(Subfield(_GENERAL_SUBDIVISION, part) for part in rest)]
        return [Subfield("a", text)] if text else []

    def equivalent(self, text: str, after: Iterable[Subfield], vocabulary: str = "") -> Field:
        coding = self.rules.source
        if not coding.indicator:
            return self.label(EQUIVALENT, text, after=after)
        indicator = next((code for code, name in coding.indicator.items() if name == vocabulary), coding.named_by)
        source = [Subfield(coding.subfield, vocabulary)] if indicator == coding.named_by else []
        return replace(self.label(EQUIVALENT, text, after=[*after, *source]), ind2=indicator)

    def tracing(self, relation: str, text: str, number: str) -> Field:
        rules = self.rules.relations
        control = [Subfield(rules.subfield, key[1:]) for key, name in rules.names.items() if name == relation]
        return self.label(TRACING, text, control, [Subfield(self.rules.number.subfield, number)])

    def outside(self, relation: str, uri: str) -> Field:
        """A relation to a concept that is known by its URI alone. MARC 21 has no 5XX without a heading."""
        if not self.rules.relations.designator:
            return self.tracing(relation, "", uri)
        return self.equivalent("", [Subfield(self.rules.relations.designator, SKOS + relation), self._number(uri)])

    def mapping(self, name: str, uri: str) -> Field:
        coding = self.rules.mappings
        code = Subfield(coding.code, CODES[name])
        if coding.note:
            return Field(coding.note, subfields=(code, Subfield(coding.uri, uri)))
        return self.equivalent("", [code, self._number(uri)])

    def _number(self, uri: str) -> Subfield:
        return Subfield(self.rules.number.subfield, uri if uri.startswith(("http://", "https://")) else f"(uri){uri}")

    def _tag(self, block: str) -> str:
        return block + self.heading.tag[1:]


_parsed = cache(parse_field)
