"""The actions that take a second term, and that the other language's tree is offered too."""

from dataclasses import dataclass

from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.changes.change import Change
from catalog.links import resolving
from catalog.links.mirroring import translations_of
from catalog.merges.merging import Merge
from catalog.records.index.neighbours import Neighbours
from catalog.records.labels import vocabulary_label
from catalog.records.models import ChangeSet, Record
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.parameters import number_in
from catalog.vocabularies.actions import Action, still_to_do
from catalog.vocabularies.editing import Edits, with_reciprocals
from fieldspecs.text import Refusal, Text
from fieldspecs.validation.report import quoted


@dataclass(frozen=True)
class Step:
    """What is done in one tree: `term` leaves `old` for `new`."""

    term: RecordVersion
    old: RecordVersion | None
    new: RecordVersion | None

    @property
    def key(self) -> str:
        return "-".join(str(each.id if each else 0) for each in (self.term, self.old, self.new))

    @property
    def headings(self) -> dict[str, str]:
        terms = {"term": self.term, "old": self.old, "new": self.new}
        return {name: each.heading for name, each in terms.items() if each}


@dataclass(frozen=True)
class Mirror:
    step: Step
    vocabulary: Text
    text: str
    is_ticked: bool


class MirroredAction(Action):
    """`to` is the id of the second term, and `mirror` the key of each step that is accepted in another tree."""

    template = "vocabularies/actions/_mirrored.html"

    @cached_property
    def step(self) -> Step:
        return Step(self.term, self.named("from"), self.named("to"))

    @property
    def is_complete(self) -> bool:
        return "to" in self.values

    @property
    def summary(self) -> str:
        return self.wording(self.step)

    def wording(self, step: Step) -> str:
        raise NotImplementedError

    def mirrored(self, twin: RecordVersion) -> Step | None:
        """The same step for a translation of the term; None when there is none to take."""
        raise NotImplementedError

    @cached_property
    def mirrors(self) -> list[Mirror]:
        """One in another vocabulary, which is seldom ours to change, is not ticked at first."""
        found = []
        for step in filter(None, map(self.mirrored, self.twins(self.term))):
            is_ticked = step.term.vocabulary.source == self.term.vocabulary.source
            if "base" in self.values:
                is_ticked = step.key in self.values.getlist("mirror")
            found.append(Mirror(step, vocabulary_label(step.term.vocabulary), self.wording(step), is_ticked))
        return found

    @property
    def lacks_twin(self) -> bool:
        """The term is translated, but the second one is not."""
        return bool(self.step.new and self.twins(self.term) and not self.twins(self.step.new))

    def twins(self, term: RecordVersion | None) -> list[RecordVersion]:
        return translations_of([term.id]) if term else []

    def twin_beside(self, term: RecordVersion | None, twin: RecordVersion) -> RecordVersion | None:
        """Its translation in the vocabulary of `twin`, if it has just one."""
        found = [each for each in self.twins(term) if each.vocabulary == twin.vocabulary and each.id != twin.id]
        return found[0] if len(found) == 1 else None

    def steps(self) -> list[Step]:
        """Raises `Refusal`."""
        new = self.step.new
        if (number_in(self.values, "to") and new is None) or (new and new.access_points[0].role != "heading"):
            raise Refusal(bilingual("That term is not in use. Choose another one."))
        if new and new.id == self.term.id:
            raise Refusal(bilingual("Choose a term other than this one."))
        if new and not self.thesaurus.holds(new):
            raise Refusal(bilingual("Choose a term of the same vocabulary."))
        if not set(self.values.getlist("mirror")) <= {mirror.step.key for mirror in self.mirrors}:
            raise Refusal(bilingual("The other language’s tree has changed meanwhile. Check this again."))
        return [self.step, *(mirror.step for mirror in self.mirrors if mirror.is_ticked)]


class Move(MirroredAction):
    """With no `from` it adds a broader term, and with a `to` of 0 it only removes one."""

    prompt = gettext_lazy("New broader term")

    @property
    def title(self) -> str:
        if self.step.old:
            return _("Move “%(term)s”") % self.step.headings
        return _("Add a broader term to “%(term)s”") % self.step.headings

    def wording(self, step: Step) -> str:
        if step.old and step.new:
            return _("Move “%(term)s” from “%(old)s” to “%(new)s”") % step.headings
        if step.old:
            return _("Take “%(term)s” out from under “%(old)s”") % step.headings
        return _("Put “%(term)s” under “%(new)s”") % step.headings if step.new else self.title

    def mirrored(self, twin: RecordVersion) -> Step | None:
        old, new = (self.twin_beside(each, twin) for each in (self.step.old, self.step.new))
        if self.step.new and new is None:
            return None
        above = _broader(twin)
        step = Step(twin, old if old and old.id in above else None, new if new and new.id not in above else None)
        return step if step.old or step.new else None

    def changes(self) -> list[Change]:
        steps, above, edits = self.steps(), _broader(self.term), Edits(self.term)
        old, new = self.step.old, self.step.new
        if number_in(self.values, "from") and (old is None or old.id not in above):
            raise Refusal(bilingual("It is no longer under that term. Open the tree again."))
        if new and new.id in above:
            values = {"term": quoted(self.term.heading), "other": quoted(new.heading)}
            raise Refusal(bilingual("The term %(term)s is already under %(other)s.", **values))
        for step in steps:
            if step.old:
                edits.unlink(step.term, "broader", step.old)
            if step.new:
                edits.link(step.term, "broader", step.new)
        return with_reciprocals(still_to_do(edits))

    def shown_after(self, change_set: ChangeSet) -> tuple[int, int]:
        return self.term.id, number_in(self.values, "to")


class Deprecate(MirroredAction):
    """A merge in which the successor takes the labels and the narrower terms, and keeps its own place and notes."""

    origin = ChangeSet.Origin.MERGE
    prompt = gettext_lazy("Term to use instead")
    explanation = gettext_lazy(
        "Its heading and variants become variants of that term. Its narrower terms and its uses follow."
    )

    @property
    def title(self) -> str:
        return _("Deprecate “%(term)s” in favour of another term") % self.step.headings

    def wording(self, step: Step) -> str:
        return _("Deprecate “%(term)s” in favour of “%(new)s”") % step.headings if step.new else self.title

    def mirrored(self, twin: RecordVersion) -> Step | None:
        new = self.twin_beside(self.step.new, twin)
        return Step(twin, None, new) if new else None

    def changes(self) -> list[Change]:
        if self.step.new is None:
            raise Refusal(bilingual("That term is not in use. Choose another one."))
        changes: list[Change] = []
        for old, new in [(step.term, step.new) for step in self.steps() if step.new]:
            if any(change.record_id in (old.id, new.id) for change in changes):
                raise Refusal(bilingual("Several translations lead to one term. Untick all but one."))
            records = Record.objects.select_related("current").in_bulk([old.id, new.id])
            merge = Merge(records[old.id], records[new.id])
            changes += merge.changes(_kept(merge, is_translated=bool(self.twins(new))))
        return changes

    def shown_after(self, change_set: ChangeSet) -> tuple[int, int]:
        return number_in(self.values, "to"), 0


def _broader(term: RecordVersion) -> set[int]:
    return Neighbours([term.id], ["broader"]).ends("broader")[term.id]


def _kept(merge: Merge, *, is_translated: bool) -> set[str]:
    """A successor that was just under the old term takes its place, and one with no translation takes its own."""
    old = merge.old
    relations = ["narrower", "related"]
    relations += ["broader"] * (old.id in _broader(merge.heir)) + ["equivalent"] * (not is_translated)
    taken = {link.pointer.field for link in resolving.resolve([old], relations=relations)}
    taken |= {old.marc.fields[form.position] for form in old.access_points if form.role in ("variant", "hidden")}
    theirs = {row.other.key for row in merge.rows if row.other and row.other.field not in taken}
    return merge.defaults - theirs
