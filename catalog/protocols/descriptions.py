"""What a record says in plain terms, for readers that do not know MARC: its notes, and Dublin Core."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import msgspec

from catalog.protocols.markup import Namespace, Xml
from fieldspecs import record as marc
from fieldspecs.headings.conventions import Place, is_authority
from fieldspecs.headings.display import display_text, heading_text
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.languages import language_tag, stated_tag
from fieldspecs.headings.vocabularies import vocabulary_of
from fieldspecs.keys import without_marks
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.public import public_record
from fieldspecs.text import read_yaml

DC = Namespace("http://purl.org/dc/elements/1.1/", "dc")

Sources = dict[str, tuple[str, ...]]


class _Crosswalk(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    notes: Sources
    dublin_core: Sources
    undifferentiated: str = ""


def notes(record: marc.Record, spec: FormatSpec) -> Iterator[tuple[str, str, str]]:
    """Each public note, between the name of its SKOS property and the tag of the language that it states."""
    for name, text, field in _read(public_record(record, spec), _crosswalks()[spec.name].notes):
        yield name, text, stated_tag(field, spec.name)


def is_undifferentiated(record: marc.Record, format_name: str) -> bool:
    place = _crosswalks()[format_name].undifferentiated
    return bool(place) and Place(place).read(record) == "b"


def _texts_with_role(record: marc.Record, spec: FormatSpec, *roles: str) -> list[str]:
    found = ((field, spec.definition_of(field)) for field in record.fields if field.subfields)
    texts = (display_text(field, definition) for field, definition in found if definition and definition.role in roles)
    return list(dict.fromkeys(filter(None, texts)))


def dublin_core(record: marc.Record, spec: FormatSpec, kind: str, address: str) -> list[Xml]:
    """An authority's variants are further titles, after its heading."""
    pairs = [("title", heading_text(record, spec))]
    pairs += [("title", text) for text in _texts_with_role(record, spec, "heading", "variant")]
    pairs += [("identifier", address), ("identifier", link_number(record, spec.name))]
    pairs += [("description", text) for _, text, _ in notes(record, spec)]
    pairs += [("relation", text) for text in _texts_with_role(record, spec, "related", "equivalent")]
    pairs += [found[:2] for found in _read(public_record(record, spec), _crosswalks()[spec.name].dublin_core)]
    if is_authority(spec.name):
        pairs += [("type", kind), ("language", language_tag(vocabulary_of(record, spec.name).language))]
    return [DC(name, text) for name, text in dict.fromkeys(pairs) if text]


def _read(record: marc.Record, sources: Sources) -> Iterator[tuple[str, str, marc.Field]]:
    for name, places in sources.items():
        for place in places:
            for field in record.tagged(place[:3]):
                if text := " ".join(part.value for part in field.subfields if part.code in place[3:]).strip():
                    yield name, without_marks(text), field


@cache
def _crosswalks() -> dict[str, _Crosswalk]:
    return msgspec.convert(read_yaml(Path(__file__).with_suffix(".yaml")), dict[str, _Crosswalk])
