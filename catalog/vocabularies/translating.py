"""Give a term its equivalent in the other language: a new record, a term that exists, or in UNIMARC a label."""

from collections.abc import Collection
from dataclasses import replace

from django.utils.functional import cached_property
from django.utils.translation import gettext as _
from msgspec.structs import replace as altered

from catalog.changes.change import Change, Choices
from catalog.changes.follow_ups import MIRROR
from catalog.links import resolving
from catalog.links.mirroring import translations_of
from catalog.records.index import lookups
from catalog.records.index.neighbours import NATIONAL, Neighbours, is_name, language_of
from catalog.records.index.targets import accented_words
from catalog.records.models import Revision, State
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual
from catalog.site.parameters import number_in, text_in
from catalog.vocabularies.actions import Action
from catalog.vocabularies.editing import Edits, creation, heading_of, new_term, with_reciprocals
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.files.skos.fields import layouts
from fieldspecs.headings.languages import language_tag, stating
from fieldspecs.text import Refusal
from fieldspecs.validation.report import quoted

_MOST_PENDING = 1000


class Translate(Action):
    template, is_typed, only_adds_links = "vocabularies/actions/_translate.html", True, True

    shared: RecordVersion | None = None
    """The term that was typed, when it already translates another. Sending its id back confirms the link."""

    @property
    def title(self) -> str:
        return _("Translate “%(term)s”") % {"term": self.term.heading}

    @property
    def summary(self) -> str:
        return _("Translate “%(term)s” as “%(other)s”") % {"term": self.term.heading, "other": self.result.heading}

    @cached_property
    def new(self) -> RecordVersion:
        return new_term(self.term, text_in(self.values, "text"), self.thesaurus.other_language)

    @property
    def result(self) -> RecordVersion:
        return self.existing or self.new

    @cached_property
    def existing(self) -> RecordVersion | None:
        """In the same vocabulary or, for one that is kept in a single language, in another such, as RVM has LCSH."""
        wanted, source = self.new.access_points[0], self.term.vocabulary.source
        alike = [
            (pk, form.parsed_vocabulary.source)
            for pk, form in lookups.access_points_filed_under([wanted.sort_key], [wanted.format])
            if (form.role, form.key, form.kind) == ("heading", wanted.key, wanted.kind)
            and language_of(form.vocabulary) == self.thesaurus.other_language
            and accented_words(form.text) == accented_words(wanted.text)
        ]
        found = [pk for pk, theirs in alike if theirs == source]
        found = found or [pk for pk, theirs in alike if source in NATIONAL and theirs in NATIONAL]
        if len(found) > 1:
            raise Refusal(bilingual("Several terms have this heading. Choose one in the editor, in a 7XX field."))
        return published(found)[found[0]] if found else None

    def changes(self) -> list[Change]:
        self._check()
        edits = Edits(self.term)
        if other := self.existing:
            self._check_is_free(other)
            edits.link(self.term, "equivalent", other)
        elif layouts()[self.term.spec.name].one_record_a_language or self._has_other_tree:
            change = creation(self.new, "equivalent", self.term)
            return with_reciprocals([replace(change, choices=Choices(offers={MIRROR: True}))])
        else:
            heading, spec = heading_of(self.new), self.term.spec
            parts = (*stating(language_tag(self.thesaurus.other_language), spec.name), *heading.subfields)
            label = altered(heading, tag=spec.outline.blocks["equivalent"][0] + heading.tag[1:], subfields=parts)
            edits.edit(self.term, lambda record: record.with_field(label))
        return with_reciprocals(edits.changes())

    @property
    def _has_other_tree(self) -> bool:
        return any(each.language == self.thesaurus.other_language for each in self.thesaurus.siblings)

    def _check(self) -> None:
        own, name = self.term.access_points[0], quoted(self.term.heading)
        if is_name(own.format, own.kind):
            raise Refusal(bilingual("A name is not translated here. Add its equivalent in the editor."))
        if not self.thesaurus.other_language:
            raise Refusal(
                bilingual("The record of %(term)s states no language of cataloguing. Add it in the editor.", term=name)
            )
        if self.thesaurus.wanted(Neighbours([self.term.id], ["equivalent"]).translations[self.term.id]):
            raise Refusal(bilingual("The term %(term)s is already translated.", term=name))
        if awaiting_review([self.term.id], self.thesaurus):
            raise Refusal(bilingual("A translation of %(term)s already awaits review.", term=name))

    @property
    def variant_of(self) -> list[RecordVersion]:
        """The terms of the other language that have what was typed as a variant."""
        wanted = self.new.access_points[0]
        ids = {
            pk
            for pk, form in lookups.access_points_filed_under([wanted.sort_key], [wanted.format])
            if form.role in ("variant", "hidden") and (form.key, form.vocabulary) == (wanted.key, wanted.vocabulary)
        }
        return [term for _pk, term in sorted(published(ids).items())]

    def _check_is_free(self, other: RecordVersion) -> None:
        rival = next(filter(self.thesaurus.holds, translations_of([other.id])), None)
        if rival and number_in(self.values, "shared") != other.id:
            self.shared = other
            raise Refusal(
                bilingual(
                    "The term %(other)s already translates %(rival)s. Save again to link it to both.",
                    other=quoted(other.heading),
                    rival=quoted(rival.heading),
                )
            )


def awaiting_review(term_ids: Collection[int], thesaurus: Thesaurus) -> dict[int, Revision]:
    """For those of these untranslated terms that a submission would translate, its revision that does."""
    pending = Revision.objects.under_review().filter(format=thesaurus.scheme.format, state=State.LIVE)
    revisions = {
        RecordVersion(each.record_id or -each.pk, each.spec, each.marc): each
        for each in pending.select_related("change_set").order_by("-pk")[:_MOST_PENDING]
    }
    found = {}
    for link in resolving.resolve(list(revisions), relations=["equivalent"]):
        theirs = link.target.vocabulary if link.target else link.scope.wanted
        for end, vocabulary in ((link.source, theirs), (link.target, link.source.vocabulary)):
            if end and end.id in term_ids and vocabulary.language == thesaurus.other_language:
                found[end.id] = revisions[link.source]
    return found
