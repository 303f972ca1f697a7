"""A concept as records: one for each of the library's languages in MARC 21, and one in all in UNIMARC."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from hashlib import blake2b
from textwrap import wrap

from fieldspecs.files.skos.concepts import RELATIONS, Concept, is_uri
from fieldspecs.files.skos.fields import VARIANT, Fields, filled, layouts
from fieldspecs.files.skos.rdf import BLANK, Literal
from fieldspecs.files.skos.remarks import Remarks
from fieldspecs.files.source import Loaded, Thesaurus
from fieldspecs.headings.display import main_heading, subdivided
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.languages import UNCODED, language_code, language_tag, stating
from fieldspecs.headings.vocabularies import with_vocabulary
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.templates import new_record
from fieldspecs.stamps import with_new_number, with_status

# Of four bytes each, they still fit in a field of ISO 2709.
_LONGEST_NOTE = 2400
NUMBER_PATTERN = r"^s[0-9a-f]{16}(-[a-z]{3})?$"
"""The 001 of a record that was made from a concept."""


class Converter:
    def __init__(
        self,
        concepts: Mapping[str, Concept],
        loaded: Mapping[str, list[Loaded]],
        thesaurus: Thesaurus,
        spec: FormatSpec,
        remarks: Remarks,
    ) -> None:
        """`loaded` has the records of this format and vocabulary that the catalogue holds for each concept."""
        self.concepts, self.loaded, self.thesaurus, self.spec, self.remarks = concepts, loaded, thesaurus, spec, remarks
        self.layout = layouts()[spec.name]
        self._template = cache(self._new_template)
        self._code = cache(lambda tag: language_code(tag) if tag else thesaurus.language)
        self.languages = self._library_languages()
        self.fields = Fields(new_record(spec, thesaurus.kind), spec)
        self.headings = {name: self._headings(concept) for name, concept in concepts.items() if concept.labels}
        """For each concept, the heading of each of its records, by the language of that record."""

    def records(self, concept: Concept) -> Iterator[Record]:
        for language, heading in self.headings[concept.name].items():
            template = self._template(language)
            fields = [*template.fields, *self._labels(concept, language, heading), *self._links(concept, language)]
            fields += self._notes(concept, language)
            if is_uri(concept.name):
                fields.append(filled(self.layout.uri, concept.name))
            else:
                self.remarks.add("conceptWithoutUri", str(concept))
            record = Record(template.leader, tuple(sorted(dict.fromkeys(fields), key=lambda field: field.tag)))
            if concept.is_deprecated:
                self.remarks.add("deprecatedConcept", str(concept))
                record = with_status(record, "d")
            yield self._numbered(record, concept, language)

    def _library_languages(self) -> list[str]:
        """The first is for concepts that have a label in none of them."""
        labels = (label for each in self.concepts.values() for rank, label in each.labels if rank == "prefLabel")
        counts = Counter(self._code(label.language) for label in labels)
        usual = sorted(["fre", "eng"], key=lambda code: (code != self.thesaurus.language, -counts[code]))
        return list(dict.fromkeys(filter(None, [self.thesaurus.profile.language, *usual])))

    def _headings(self, concept: Concept) -> dict[str, Literal]:
        # `en` comes before `en-GB`, and both before a label that was only said to be English.
        labels = [label for rank, label in concept.labels if rank == "prefLabel"]
        preferred: dict[str, Literal] = {}
        for label in sorted(labels, key=lambda label: (not label.language, "-" in label.language, label.language)):
            code = self._code(label.language)
            if preferred.setdefault(code, label) != label and code != UNCODED:
                self.remarks.add("severalPreferredLabels", f"{preferred[code].text} / {label.text}")
        found = {code: preferred[code] for code in self.languages if code in preferred}
        if found and self.layout.one_record_a_language:
            return found
        # A record stays in the language in which it was first loaded.
        earlier = (each.vocabulary.language for each in self.loaded.get(concept.name, ()))
        language = next(filter(None, earlier), self.languages[0])
        if not found:
            self.remarks.add("noLabelInOurLanguages", str(concept))
        return {language: preferred.get(language) or next(iter((found or preferred).values()))}

    def _new_template(self, language: str) -> Record:
        """Without the fields that are there to be filled in."""
        record = new_record(self.spec, self.thesaurus.kind, **self.thesaurus.profile.template_values(language))
        record = with_vocabulary(record, self.spec.name, self.thesaurus.vocabulary)
        return Record(record.leader, tuple(f for f in record.fields if all(part.value for part in f.subfields)))

    def _numbered(self, record: Record, concept: Concept, language: str) -> Record:
        """The number comes from the URI, so that every edition of a concept is the same record."""
        name = str(concept) if concept.name.startswith(BLANK) else concept.name.replace("https://", "http://", 1)
        digest = blake2b(f"{self.thesaurus.vocabulary} {name}".encode(errors="replace"), digest_size=8).hexdigest()
        number = f"s{digest}-{language}" if self.layout.one_record_a_language else f"s{digest}"
        return with_new_number(record, number, self.thesaurus.vocabulary, self.spec)

    def _link_number(self, concept: Concept, language: str) -> str:
        return link_number(self._numbered(Record(""), concept, language), self.spec.name)

    def _belongs(self, text: Literal, concept: Concept, language: str) -> bool:
        """A text is in the record of its language or, when there is none, in every record of the concept."""
        code = self._code(text.language)
        return code == language or code not in self.headings[concept.name]

    def _language_of(self, text: Literal, language: str) -> list[Subfield]:
        """Nothing for the language of the record."""
        tag = text.language or language_tag(self.thesaurus.language)
        parts = stating(tag, self.spec.name) if tag else []
        return [] if parts == stating(language_tag(language), self.spec.name) else parts

    def _labels(self, concept: Concept, language: str, heading: Literal) -> Iterator[Field]:
        fields, vocabulary = self.fields, self.thesaurus.vocabulary
        yield fields.label(fields.heading.tag[0], heading.text, after=self._language_of(heading, language))
        for other, label in self.headings[concept.name].items():
            if other != language:
                number = Subfield(fields.rules.number.subfield, self._link_number(concept, other))
                yield fields.equivalent(label.text, [number], vocabulary)
        for rank, label in concept.labels:
            if fields.subfields(VARIANT, label.text)[1:]:
                self.remarks.add("labelSubdivided", label.text)
            if label == heading or not self._belongs(label, concept, language):
                continue
            stated = self._language_of(label, language)
            if rank == "prefLabel" and self._code(label.language) != language:
                yield fields.equivalent(label.text, stated, vocabulary)
            else:
                hidden = [Subfield(fields.rules.relations.subfield, self.layout.hidden)] * (rank == "hiddenLabel")
                yield fields.label(VARIANT, label.text, hidden, stated)

    def _notes(self, concept: Concept, language: str) -> Iterator[Field]:
        for name, note in sorted(concept.notes):
            if self._belongs(note, concept, language):
                stated = self._language_of(note, language) if self.layout.one_record_a_language else []
                for text in wrap(note.text, _LONGEST_NOTE) if len(note.text) > _LONGEST_NOTE else [note.text]:
                    field = filled(self.layout.notes[name], text)
                    defined = definition.subfields if (definition := self.spec.field(field.tag)) else {}
                    parts = (*field.subfields, *(part for part in stated if part.code in defined))
                    yield Field(field.tag, field.ind1, field.ind2, parts)

    def _links(self, concept: Concept, language: str) -> Iterator[Field]:
        for relation, name in sorted(concept.links):
            other = self.concepts[name]
            if relation in RELATIONS and other.labels:
                yield from self._tracing(concept, language, relation, other)
            elif not is_uri(name):
                self.remarks.add("linkWithoutConcept", f"{concept} → {other}")
            elif relation not in RELATIONS:
                yield self.fields.mapping(relation, name)
            elif loaded := self.loaded.get(name):
                record = min(loaded, key=lambda each: each.vocabulary.language != language).record
                heading = main_heading(record, self.spec)
                text = "--".join(part for _, part in subdivided(*heading)) if heading else ""
                yield self.fields.tracing(relation, text, link_number(record, self.spec.name))
            else:
                self.remarks.add("linkLeavesFile", f"{concept} → {other}", f"skos:{relation}")
                yield self.fields.outside(relation, name)

    def _tracing(self, concept: Concept, language: str, relation: str, other: Concept) -> Iterator[Field]:
        """It stays within a language, unless the two concepts have none in common."""
        if relation == "narrower" and not self.thesaurus.profile.store_narrower:
            return
        ours, theirs = self.headings[concept.name], self.headings[other.name]
        if language not in theirs and ours.keys() & theirs.keys():
            return
        if language not in theirs:
            language = next(iter(theirs))
            self.remarks.add("linkAcrossLanguages", " ↔ ".join(sorted([str(concept), str(other)])))
        yield self.fields.tracing(relation, theirs[language].text, self._link_number(other, language))
