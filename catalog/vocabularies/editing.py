"""Write terms and their links, as changes for the planner."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from msgspec.structs import replace as altered

from catalog.changes.change import Change, Choices
from catalog.changes.follow_ups import RECIPROCAL
from catalog.changes.planner import Plan
from catalog.editor.form.blanks import blank_like
from catalog.links import resolving
from catalog.links.mirroring import link_to
from catalog.records.models import Revision
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs import record as marc
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import shape_of
from fieldspecs.headings.places import with_value
from fieldspecs.links.relations import REVERSE
from fieldspecs.record import Field, Subfield
from fieldspecs.text import Refusal
from fieldspecs.validation.repairs import repair_all

_DELIMITER = re.compile(r"[$‡ǂ][a-z]")


class Edits:
    """Changes to published terms. Only `own` is refused for an error that it already has."""

    def __init__(self, own: RecordVersion) -> None:
        self._own, self._results = own, dict[int, RecordVersion]()

    def edit(self, term: RecordVersion, change: Callable[[marc.Record], marc.Record]) -> None:
        term = self._results.get(term.id, term)
        self._results[term.id] = replace(term, marc=settled(change(term.marc), term))

    def link(self, term: RecordVersion, relation: str, other: RecordVersion) -> None:
        self.edit(term, lambda record: record.with_field(link_to(other, relation)))

    def unlink(self, term: RecordVersion, relation: str, other: RecordVersion) -> None:
        """From the record that states it. If both do, the planner offers to take it from the second."""
        for one, name, end in ((term, relation, other), (other, REVERSE.get(relation, relation), term)):
            links = resolving.resolve([one], relations=[name])
            if gone := {link.pointer.field for link in links if link.target and link.target.id == end.id}:
                return self.remove(one, gone)
        return None

    def remove(self, term: RecordVersion, fields: set[Field]) -> None:
        self.edit(term, lambda record: marc.Record(record.leader, tuple(f for f in record.fields if f not in fields)))

    def changes(self) -> list[Change]:
        """Each is based on the version that was read, so that one published meanwhile makes it stale."""
        terms = self._results.values()
        bases = Revision.objects.in_bulk([term.revision_id for term in terms])
        return [
            Change(term.spec.name, term.marc, bases[term.revision_id], is_automatic=term.id != self._own.id)
            for term in terms
        ]


def with_reciprocals(changes: Sequence[Change]) -> list[Change]:
    """The other ends gain or lose their links back, as they are when the changes are published."""
    answers = [dict(change.choices.offers) for change in changes]
    for rank, offer in Plan(changes).offers:
        if offer.key.partition(":")[0] in (RECIPROCAL, "unlink"):
            answers[rank][offer.key] = True
    return [replace(change, choices=Choices(offers=own)) for change, own in zip(changes, answers, strict=True)]


def settled(record: marc.Record, model: RecordVersion) -> marc.Record:
    """008/29 follows the first tracing added or the last one removed."""
    return repair_all(record, model.spec, ["tracingEvaluation"])[0]


def heading_of(term: RecordVersion) -> Field:
    return term.marc.fields[term.access_points[0].position]


def text_positions(term: RecordVersion) -> list[int]:
    """The indexes of the subfields that make the text of its heading."""
    heading = heading_of(term)
    control = shape_of(term.spec.field(heading.tag)).control
    return [at for at, part in enumerate(heading.subfields) if part.code not in control]


def typed(text: str) -> str:
    """Raises `Refusal` for what is not the plain text of a term."""
    if _DELIMITER.search(text):
        raise Refusal(bilingual("Type the term without subfield codes. Two hyphens open a subdivision."))
    if not any(map(str.isalnum, text)):
        raise Refusal(bilingual("Type a term."))
    return " ".join(text.split())


def heading_like(model: RecordVersion, text: str) -> Field:
    """Of the same kind. Two hyphens open a subdivision, which has the code of the model's at that place, if any."""
    own = heading_of(model)
    shape, (first, *rest) = shape_of(model.spec.field(own.tag)), map(typed, re.split("--| — ", text))
    codes = [part.code for part in own.subfields]
    lead = next((code for code in codes if code not in shape.control), "a")
    codes = [code for code in codes[codes.index(lead) + 1 :] if code in shape.subdivisions] + ["x"] * len(rest)
    ind1, ind2 = ("0" if shape.nonfiling == number else value for number, value in ((1, own.ind1), (2, own.ind2)))
    return Field(own.tag, ind1, ind2, (Subfield(lead, first), *map(Subfield, codes, rest)))


def new_term(model: RecordVersion, text: str, language: str) -> RecordVersion:
    """From the library's template, in the vocabulary and the demographic group of `model`."""
    spec, rules = model.spec, conventions(model.spec.name)
    heading = heading_like(model, text)
    record = blank_like(spec, [heading.tag], language)
    for place in filter(None, [rules.vocabulary.coded, rules.vocabulary.named]):
        record = with_value(record, place, place.read(model.marc))
    fields = []
    for field in record.fields:
        definition, parts = spec.field(field.tag), tuple(part for part in field.subfields if part.value.strip())
        if (parts or field.value) and not (definition and definition.role):
            fields.append(altered(field, subfields=parts))
    record = marc.Record(record.leader, tuple(fields)).with_field(heading)
    for field in model.marc.tagged(rules.group.tag) if rules.group else ():
        record = record if field in record.fields else record.with_field(field)
    return RecordVersion(-1, spec, record)


def creation(term: RecordVersion, relation: str, other: RecordVersion) -> Change:
    """Of a new term, with its first link."""
    return Change(term.spec.name, settled(term.marc.with_field(link_to(other, relation)), term))
