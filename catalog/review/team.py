"""What each reviewer specialises in, and the kinds of heading for which a cataloguer needs no review."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.accounts.models import Role, User
from catalog.records.index import lookups
from catalog.records.labels import vocabulary_label
from catalog.records.models import PendingHeading
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.keys import fold
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import FORMATS


def kind_labels(formats: Iterable[str] = FORMATS) -> dict[str, str]:
    kinds: dict[str, str] = {}
    for name in formats:
        for kind, label in current_profile().spec(name).outline.kinds.items():
            kinds.setdefault(kind, localised(label))
    return kinds


def _language_label(code: str) -> str:
    label = codelist("languages").codes.get(code)
    return localised(label).capitalize() if label else code


def _vocabulary_label(source: str) -> str:
    return localised(vocabulary_label(Vocabulary.parse(f"{source}/")))


def share_of(person: User) -> list[str]:
    """A line for each of the lists that this person has been given."""
    kinds = kind_labels()
    given = person.trusted_kinds if person.role == Role.CATALOGUER else person.review_kinds
    lists = [[kinds.get(kind, kind) for kind in given]]
    if person.role != Role.CATALOGUER:
        lists += [list(map(_vocabulary_label, person.review_vocabularies))]
        lists += [list(map(_language_label, person.review_languages))]
    return [", ".join(labels) for labels in lists if labels]


def _ticks(label: Any) -> forms.MultipleChoiceField:
    return forms.MultipleChoiceField(label=label, required=False, widget=forms.CheckboxSelectMultiple)


class ShareForm(forms.Form):
    """Offers what the catalogue and its queue hold, and whatever the person already has."""

    review_languages = _ticks(_("Languages of cataloguing"))
    review_vocabularies = _ticks(_("Vocabularies"))
    review_kinds = _ticks(_("Kinds of heading"))
    trusted_kinds = _ticks(_("Kinds of heading"))

    def __init__(self, data: Any, person: User) -> None:
        super().__init__(data, initial={name: getattr(person, name) for name in self.base_fields})
        profile = current_profile()
        held = [category for category in lookups.categories() if is_authority(category.format)]
        stated = {*(each.vocabulary for each in held), *PendingHeading.objects.values_list("vocabulary", flat=True)}
        sources, languages = ({text.rpartition("/")[part] for text in stated} - {""} for part in (0, 2))
        languages |= {"eng", "fre", profile.language or "eng", *person.review_languages}
        every_kind = kind_labels()
        in_use = kind_labels(filter(is_authority, {profile.default_format, *(each.format for each in held)}))
        kinds = {*(in_use or every_kind), *person.review_kinds, *person.trusted_kinds}
        kind_choices = {kind: every_kind.get(kind, kind) for kind in kinds}
        choices = {
            "review_languages": {code: _language_label(code) for code in languages},
            "review_vocabularies": {each: _vocabulary_label(each) for each in {*sources, *person.review_vocabularies}},
            "review_kinds": kind_choices,
            "trusted_kinds": kind_choices,
        }
        for name, labels in choices.items():
            field = self.fields[name]
            if (name == "trusted_kinds") != (person.role == Role.CATALOGUER):
                del self.fields[name]
            elif isinstance(field, forms.ChoiceField):
                field.choices = sorted(labels.items(), key=lambda pair: fold(pair[1]))
