"""A record prepared for reading, as an entry of an authority file or of a catalogue."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catalog.links.references import MAPPING_LABELS, RELATION_LABELS
from catalog.links.resolving import Resolved
from catalog.reading.codes import meaning_of, meanings
from catalog.site.headings import field_heading
from catalog.site.language import bilingual, localised
from fieldspecs import record as marc
from fieldspecs.editing import conventions as editing
from fieldspecs.headings.conventions import Conventions, conventions, is_authority
from fieldspecs.headings.display import display_text
from fieldspecs.headings.mappings import mapping_of
from fieldspecs.links.relations import designated_relation, phrase_of, relation_of, wording
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text

_ROLE_ORDER = ("heading", "variant", "related", "equivalent", "access_point", None)
_LEADING_ON = (":", ";", ",", "/", "=", "+")
"""ISBD punctuation, after which the next subfield reads on."""
_WEB_ADDRESS = re.compile(r"https?://\S+")


@dataclass
class Aside:
    """A control subfield, or the meaning of a code, that says something to a reader."""

    label: Text | None
    text: str = ""
    is_link: bool = False


@dataclass
class Line:
    field: marc.Field
    definition: FieldSpec | None
    texts: list[tuple[str, Text | None]]
    """A heading whole, or else each subfield or its meaning, with its label when it needs one."""
    asides: list[Aside]
    links: Sequence[Resolved] = ()
    """The field's link, or one for each of its terms."""

    @property
    def is_heading(self) -> bool:
        return self.definition is not None and self.definition.role is not None

    @property
    def parts(self) -> list[tuple[str, Text | None, str | None]]:
        """Each of `texts`, with the address of the record that it links to, if any."""
        urls = {link.pointer.text: link.target.url for link in self.links if link.target}
        if elements := [link.pointer.text for link in self.links if link.pointer.element is not None]:
            return [(text, None, urls.get(text)) for text in elements]
        whole = field_heading(self.field, self.definition) if self.is_heading else None
        return [(whole or text, label, urls.get(text)) for text, label in self.texts]

    @property
    def is_blind(self) -> bool:
        return any(link.target is None and link.pointer.role == "related" for link in self.links)


@dataclass
class Section:
    label: Text | None
    lines: list[Line]
    is_control_data: bool

    @property
    def tags(self) -> list[str]:
        return sorted({line.field.tag for line in self.lines})


def readable_sections(record: marc.Record, spec: FormatSpec, links: Sequence[Resolved] = ()) -> list[Section]:
    """The heading and its tracings by relation, or the author and title; then the notes; the control data last."""
    establishes = is_authority(spec.name)

    def order(field: marc.Field) -> tuple[bool, int, int, str]:
        definition = spec.field(field.tag)
        role = definition.role if definition else None
        if not establishes:
            is_author_or_title = field.tag < "200" or role == "heading"
            return _is_control_data(field, spec), not is_author_or_title, 0, field.tag
        relation = relation_of(field, conventions(spec.name).relations) if role == "related" else "related"
        return _is_control_data(field, spec), _ROLE_ORDER.index(role), list(RELATION_LABELS).index(relation), field.tag

    by_field: dict[marc.Field, dict[int | None, Resolved]] = defaultdict(dict)
    for link in links:
        by_field[link.pointer.field][link.pointer.term] = link
    sections: dict[str, Section] = {}
    for field in sorted((field for field in record.fields if field.subfields), key=order):
        label = _section_label(field, spec)
        section = sections.setdefault(
            label.en if label else field.tag, Section(label, [], _is_control_data(field, spec))
        )
        line = _line(field, record, spec, list(by_field[field].values()))
        line.asides = [aside for aside in line.asides if not (label and aside.label and aside.label.en == label.en)]
        section.lines.append(line)
    return list(sections.values())


def _is_control_data(field: marc.Field, spec: FormatSpec) -> bool:
    return any(marc.tag_matches(pattern, field.tag) for pattern in editing.conventions(spec.name).control_data.tags)


def _section_label(field: marc.Field, spec: FormatSpec) -> Text | None:
    definition = spec.field(field.tag)
    if definition is None:
        return None
    if definition.role == "variant":
        return bilingual("Used for")
    if definition.role == "equivalent":
        relation = designated_relation(field, conventions(spec.name).relations) or "equivalent"
        return MAPPING_LABELS.get(mapping_of(field, spec.name)) or RELATION_LABELS[relation]
    if definition.role == "related":
        relation = relation_of(field, conventions(spec.name).relations)
        return (wording(field, spec) if relation == "related" else None) or RELATION_LABELS[relation]
    return definition.label


def _line(field: marc.Field, record: marc.Record, spec: FormatSpec, links: list[Resolved]) -> Line:
    definition = spec.definition_of(field)
    line = Line(field, definition, [], list(_asides(field, record, spec, links)), links)
    if line.is_heading:
        line.texts.append((display_text(field, definition), None))
        return line
    is_prose = not _is_control_data(field, spec)
    for subfield in field.subfields:
        part = definition.subfields.get(subfield.code) if definition else None
        if _WEB_ADDRESS.fullmatch(subfield.value) or (part.control if part else subfield.code.isdigit()):
            continue
        if is_prose and not links and line.texts and line.texts[-1][0].endswith(_LEADING_ON):
            text, label = line.texts.pop()
            line.texts.append((f"{text} {subfield.value}", label))
            continue
        meaning = meaning_of(subfield.value, part, record.leader) if part else None
        # Without its label, a cancelled number or a place of birth would be taken for something else.
        label = part.label if part and not part.long else None
        if label and definition and subfield.code == "a":
            says_more = is_prose and is_authority(spec.name) and label.en.lower() not in definition.label.en.lower()
            label = label if says_more else None
        line.texts.append((localised(meaning) if meaning else subfield.value, label))
    return line


def _noted_language(subfield: marc.Subfield, rules: Conventions) -> Text | None:
    note = rules.source.language_note
    if note and subfield.code == note.subfield and subfield.value.startswith(note.code):
        return codelist("languages").codes.get(subfield.value.removeprefix(note.code))
    return None


def _asides(field: marc.Field, record: marc.Record, spec: FormatSpec, links: list[Resolved]) -> Iterator[Aside]:
    definition, rules = spec.definition_of(field), conventions(spec.name)
    role = definition.role if definition else None
    silent = set(rules.reading.silent if definition else "")
    if links and all(link.target for link in links):
        silent.add(rules.number.subfield)
    if role == "related" and (worded := wording(field, spec)) and worded.en == phrase_of(field, rules.relations):
        silent.update(rules.relations.phrase if relation_of(field, rules.relations) == "related" else "")
    if role == "equivalent" and (mapping_of(field, spec.name) or designated_relation(field, rules.relations)):
        silent.add(rules.mappings.code)
    has_text = bool(display_text(field, definition))
    names_thesaurus = role == "equivalent" and bool(rules.source.indicator) and not field.first("2")
    if definition and definition.indicator2 and names_thesaurus and has_text:
        yield from [Aside(thesaurus)] if (thesaurus := definition.indicator2.codes.get(field.ind2)) else []
    said: dict[str, Text] = {}
    for subfield in field.subfields:
        if subfield.code in silent:
            continue
        part = definition.subfields.get(subfield.code) if definition else None
        is_link = bool(_WEB_ADDRESS.fullmatch(subfield.value))
        if language := _noted_language(subfield, rules):
            said[language.en] = language
        elif part and part.control and part.layouts:
            said |= {meaning.en: meaning for meaning in meanings(subfield, part, record, spec)}
        elif part and part.control and (meaning := meaning_of(subfield.value, part, record.leader)) and role:
            said[meaning.en] = meaning
        elif is_link or (part.control if part else subfield.code.isdigit()):
            yield Aside(part.label if part else None, subfield.value, is_link)
    yield from map(Aside, said.values())
