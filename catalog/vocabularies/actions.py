"""What is done to a term from the tree. Each action turns a form's values into changes, which the planner takes on."""

from dataclasses import replace
from typing import ClassVar

from django.http import QueryDict
from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from msgspec.structs import replace as altered

from catalog.changes.change import Change, Choices
from catalog.records.models import ChangeSet
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual, localised
from catalog.site.parameters import number_in, text_in
from catalog.vocabularies.editing import (
    Edits,
    creation,
    heading_of,
    new_term,
    text_positions,
    typed,
    with_reciprocals,
)
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.headings.display import heading_text, shape_of
from fieldspecs.record import Record, Subfield
from fieldspecs.text import Refusal


class Action:
    template: ClassVar[str] = "vocabularies/actions/_plain.html"
    origin: ClassVar[ChangeSet.Origin] = ChangeSet.Origin.EDIT
    is_typed: ClassVar[bool] = False
    """Its form takes text, so there is nothing to preview before it is sent."""
    only_adds_links: ClassVar[bool] = False
    """The records that follow only gain their links back, so nobody need confirm them."""

    def __init__(self, term: RecordVersion, values: QueryDict) -> None:
        self.term, self.values, self.thesaurus = term, values, Thesaurus.of(term)

    @property
    def is_complete(self) -> bool:
        """False while a term is still to be chosen."""
        return True

    @property
    def title(self) -> str:
        raise NotImplementedError

    @property
    def summary(self) -> str:
        """For the history, and the message."""
        return self.title

    def changes(self) -> list[Change]:
        """Raises `Refusal`."""
        raise NotImplementedError

    def shown_after(self, change_set: ChangeSet) -> tuple[int, int]:
        """The term to show once it is published, and under which broader term if that matters."""
        return self.term.id, 0

    def named(self, name: str) -> RecordVersion | None:
        """The live record whose id is that value."""
        pk = number_in(self.values, name)
        other = published([pk]).get(pk) if pk else None
        return other if other and other.is_live else None


class AddNarrower(Action):
    template, is_typed, only_adds_links = "vocabularies/actions/_narrower.html", True, True

    @property
    def title(self) -> str:
        return _("Add a narrower term under “%(term)s”") % {"term": self.term.heading}

    @cached_property
    def new(self) -> RecordVersion:
        return new_term(self.term, text_in(self.values, "text"), self.thesaurus.scheme.vocabulary.language)

    @property
    def summary(self) -> str:
        return _("Add “%(term)s” under “%(other)s”") % {"term": self.new.heading, "other": self.term.heading}

    def changes(self) -> list[Change]:
        return with_reciprocals([creation(self.new, "broader", self.term)])

    def shown_after(self, change_set: ChangeSet) -> tuple[int, int]:
        return change_set.contents()[0].record_id or 0, self.term.id


class Rename(Action):
    template, is_typed = "vocabularies/actions/_rename.html", True

    @property
    def title(self) -> str:
        return _("Rename “%(term)s”") % {"term": self.term.heading}

    @property
    def summary(self) -> str:
        values = {"term": self.term.heading, "other": heading_text(self._renamed(self.term.marc), self.term.spec)}
        return _("Rename “%(term)s” to “%(other)s”") % values

    @property
    def keeps_variant(self) -> bool:
        return "variant" in self.values or "base" not in self.values

    @property
    def inputs(self) -> list[tuple[int, str, str]]:
        """For each subfield of the heading's text: its index, its label and its value."""
        heading, rows = heading_of(self.term), []
        definition = self.term.spec.field(heading.tag)
        for at in text_positions(self.term):
            code, value = heading.subfields[at].code, heading.subfields[at].value
            part = definition.subfields.get(code) if definition else None
            rows.append((at, localised(part.label) if part else f"${code}", self.values.get(f"part{at}", value)))
        return rows

    def changes(self) -> list[Change]:
        if self._renamed(self.term.marc) == self.term.marc:
            raise Refusal(bilingual("That is the heading that it already has."))
        edits = Edits(self.term)
        edits.edit(self.term, self._renamed)
        return [replace(change, choices=Choices(offers={"variant": self.keeps_variant})) for change in edits.changes()]

    def _renamed(self, record: Record) -> Record:
        """A subdivision that is emptied is removed."""
        old, inputs = heading_of(self.term), self.inputs
        texts = {at: typed(text) if text.strip() or not rank else "" for rank, (at, _, text) in enumerate(inputs)}
        parts = (Subfield(part.code, texts.get(at, part.value)) for at, part in enumerate(old.subfields))
        new = altered(old, subfields=tuple(part for part in parts if part.value))
        shape, first = shape_of(self.term.spec.field(old.tag)), inputs[0][0]
        if not texts[first].startswith(old.subfields[first].value[: shape.skipped(old)]):
            new = altered(new, **{f"ind{shape.nonfiling}": "0"})
        return record.replacing(self.term.access_points[0].position, new)


class Unrelate(Action):
    """Removes the see-also links between two terms."""

    @cached_property
    def other(self) -> RecordVersion | None:
        return self.named("from")

    @property
    def title(self) -> str:
        values = {"term": self.term.heading, "other": self.other.heading if self.other else "?"}
        return _("Remove the see-also link between “%(term)s” and “%(other)s”") % values

    def changes(self) -> list[Change]:
        edits = Edits(self.term)
        if self.other:
            edits.unlink(self.term, "related", self.other)
        return with_reciprocals(still_to_do(edits))


class RemoveVariant(Action):
    @property
    def title(self) -> str:
        values = {"term": self.term.heading, "variant": text_in(self.values, "text")}
        return _("Remove the variant “%(variant)s” from “%(term)s”") % values

    def changes(self) -> list[Change]:
        edits, text = Edits(self.term), text_in(self.values, "text")
        forms = [form for form in self.term.access_points if form.role in ("variant", "hidden") and form.text == text]
        if forms:
            edits.remove(self.term, {self.term.marc.fields[form.position] for form in forms})
        return still_to_do(edits)


def still_to_do(edits: Edits) -> list[Change]:
    if not (changes := edits.changes()):
        raise Refusal(bilingual("There is nothing to change. Someone may have done it meanwhile."))
    return changes
