"""Read a SKOS file: its concepts become records, and its other mappings are added to terms already loaded."""

from collections.abc import Iterator, Mapping
from functools import reduce

from fieldspecs.files.encodings.charsets import encoding_label
from fieldspecs.files.messages import say
from fieldspecs.files.skos.concepts import RELATIONS, Concept, concepts_in, is_uri
from fieldspecs.files.skos.fields import Fields, layouts, mapping_in
from fieldspecs.files.skos.rdf import statements_in
from fieldspecs.files.skos.records import Converter
from fieldspecs.files.skos.remarks import Remarks
from fieldspecs.files.source import Loaded, NotMarc, Place, Reading, Source, Thesaurus, Unanswered, warning
from fieldspecs.headings import conventions
from fieldspecs.headings.display import heading_text
from fieldspecs.headings.mappings import mapping_of
from fieldspecs.headings.places import with_value
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.templates import new_record
from fieldspecs.text import Refusal, Text


def read(source: Source) -> Iterator[Reading]:
    if (thesaurus := source.options.thesaurus) is None:
        raise NotMarc(say("skosIsForImports"))
    remarks = Remarks()
    concepts = concepts_in(statements_in(source), remarks)
    if not concepts:
        raise NotMarc(say("noConcepts"))
    loaded = thesaurus.loaded([name for name in concepts if is_uri(name)])
    readings = list(_described(source, thesaurus, concepts, loaded, remarks))
    readings += _added_to(source, thesaurus, concepts, loaded, remarks)
    if not readings:
        raise Refusal(say("nothingToMap"))
    readings[0].remarks = remarks.lines()
    if source.text.is_guess:
        readings[0].problems = (warning("encodingGuessed", encoding=encoding_label(source.text.encoding)),)
    yield from readings


def kinds_of_term(spec: FormatSpec) -> dict[str, Text]:
    """The templates that a concept can fill, with their labels."""
    fits = (name for name in spec.templates if Fields(new_record(spec, name), spec).can_hold_a_concept())
    return {name: spec.templates[name].label for name in fits}


def _described(
    source: Source,
    thesaurus: Thesaurus,
    concepts: Mapping[str, Concept],
    loaded: Mapping[str, list[Loaded]],
    remarks: Remarks,
) -> Iterator[Reading]:
    if not (described := [concept for concept in concepts.values() if concept.labels]):
        return
    spec = thesaurus.profile.spec(
        source.options.format or conventions.conventions(thesaurus.profile.default_format).links_to
    )
    _require_answers(thesaurus, spec, described)
    code = conventions.conventions(spec.name).synonyms.get(thesaurus.vocabulary, thesaurus.vocabulary)
    ours = {
        name: [each for each in found if each.format == spec.name and each.vocabulary.source == code]
        for name, found in loaded.items()
    }
    converter = Converter(concepts, ours, thesaurus, spec, remarks)
    missing = dict(thesaurus.earlier(spec.name, code))
    for number, concept in enumerate(described, 1):
        earlier = {each.record.control("001"): each for each in ours.get(concept.name, ())}
        numbers = set(earlier)
        for record in converter.records(concept):
            numbers.add(record.control("001"))
            reading = _reading(source, number, record, spec.name)
            if stored := earlier.pop(record.control("001"), None):
                _keep_what_was_added(reading, record, stored, spec)
            yield reading
        if any(each.vocabulary.language not in converter.headings[concept.name] for each in earlier.values()):
            remarks.add("recordLeftBehind", str(concept))
        for known in filter(None, numbers):
            missing.pop(known, None)
    for heading in missing.values():
        remarks.add("termNotInFile", heading)


def _require_answers(thesaurus: Thesaurus, spec: FormatSpec, concepts: list[Concept]) -> None:
    if spec.name not in layouts():
        raise Unanswered(say("skosIsAuthority"))
    untagged = next((label.text for each in concepts for _, label in each.labels if not label.language), None)
    questions = [
        *([] if thesaurus.vocabulary else [say("askVocabulary")]),
        *([] if thesaurus.kind else [say("askKind")]),
        *([] if thesaurus.language or not untagged else [say("askLanguage", label=untagged[:60])]),
    ]
    if questions:
        joined = Text(" ".join(each.en for each in questions), " ".join(each.fr for each in questions))
        raise Unanswered(say("skosQuestions", questions=joined))
    if thesaurus.kind not in (kinds := kinds_of_term(spec)):
        raise Unanswered(say("unknownKind", name=thesaurus.kind, known=", ".join(kinds)))


def _keep_what_was_added(reading: Reading, record: Record, stored: Loaded, spec: FormatSpec) -> None:
    """A new edition keeps the day of entry, and what files of mappings have added."""
    for place in map(conventions.Place, layouts()[spec.name].entered):
        record = with_value(record, place, place.read(stored.record) or place.read(record))
    mapped = {mapping_in(field, spec.name) for field in record.fields}
    added = (field for field in stored.record.fields if field in stored.added)
    reading.record = reduce(Record.with_field, [f for f in added if mapping_in(f, spec.name) not in mapped], record)
    reading.combined_with = stored.revision_id if stored.is_only_added_to else None


def _added_to(
    source: Source,
    thesaurus: Thesaurus,
    concepts: Mapping[str, Concept],
    loaded: Mapping[str, list[Loaded]],
    remarks: Remarks,
) -> Iterator[Reading]:
    """One record may have the URIs of several concepts."""
    readings: dict[int, Reading] = {}
    for number, concept in enumerate(concepts.values(), 1):
        for relation, name in () if concept.labels else sorted(concept.links):
            if relation in RELATIONS or concepts[name].labels:
                continue
            if not (is_uri(name) and concept.name in loaded):
                if not (name in loaded and is_uri(concept.name)):
                    remarks.add("mappingOfNothing", " ↔ ".join(sorted([str(concept), str(concepts[name])])))
                continue
            for stored in loaded[concept.name]:
                reading = readings.setdefault(
                    stored.revision_id, _reading(source, number, stored.record, stored.format)
                )
                reading.combined_with, reading.is_addition = stored.revision_id, True
                _add_mapping(reading, thesaurus.profile.spec(stored.format), relation, name, remarks)
    yield from readings.values()


def _add_mapping(reading: Reading, spec: FormatSpec, relation: str, uri: str, remarks: Remarks) -> None:
    record = reading.record
    assert record is not None
    new = Fields(record, spec).mapping(relation, uri)
    known = [field for field in record.fields if mapping_in(field, spec.name) == mapping_in(new, spec.name) != ""]
    if new in record.fields or any(mapping_of(field, spec.name) == relation for field in known):
        return
    if known:
        remarks.add("mappedOtherwise", f"{heading_text(record, spec)} → {uri}")
    else:
        reading.record = record.with_field(new)


def _reading(source: Source, number: int, record: Record, format_name: str) -> Reading:
    place = Place("concept", number, source.part)
    return Reading(0, place, record, None, format_name, source.serialisation, source.text.encoding)
