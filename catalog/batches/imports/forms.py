"""The options of an import."""

from typing import Any

import msgspec
from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.batches.options import ImportOptions, Policy, protected_tags, vocabulary_code
from catalog.site.code_choices import language_choices
from catalog.site.language import choices_of, localised
from catalog.site.profile import current_profile
from fieldspecs.files.encodings.charsets import all_encodings
from fieldspecs.files.reading import SERIALISATIONS
from fieldspecs.files.skos.fields import layouts
from fieldspecs.files.skos.reading import kinds_of_term
from fieldspecs.spec.formats import FORMATS

Choices = list[tuple[str, Any]]


def template_choices() -> Choices:
    """By format. A value is `format/template`."""
    specs = map(current_profile().spec, FORMATS)
    return [
        (
            localised(spec.outline.short_label),
            choices_of({f"{spec.name}/{n}": t.label for n, t in spec.templates.items()}),
        )
        for spec in specs
    ]


def _detected(label: Any, choices: Any) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, required=False, choices=lambda: [("", _("Detect it")), *choices()])


def _formats() -> Choices:
    return choices_of({name: current_profile().spec(name).outline.short_label for name in FORMATS})


def _kinds() -> Choices:
    """Those that the first format lacks name their own, since two formats may give one label to different templates."""
    first, *others = map(current_profile().spec, layouts())
    kinds = dict(choices_of(kinds_of_term(first)))
    for spec in others:
        for name, label in choices_of(kinds_of_term(spec)):
            kinds.setdefault(name, f"{label} ({localised(spec.outline.short_label)})")
    return list(kinds.items())


class ImportForm(forms.Form):
    policy = forms.ChoiceField(label=_("When a record is already in the catalogue"), choices=Policy, required=False)
    keep = forms.CharField(
        label=_("Local fields to keep"),
        required=False,
        max_length=400,
        help_text=_("Tags such as 9XX or 667. A replaced record keeps these fields as they are here."),
    )
    by_heading = forms.BooleanField(label=_("Match by heading when no number matches"), required=False)
    replace_edited = forms.BooleanField(label=_("Replace records edited here without asking"), required=False)
    keep_errors = forms.BooleanField(label=_("Load records that have errors, to correct them later"), required=False)
    leave_links = forms.BooleanField(label=_("Do not update the links to headings that change"), required=False)
    serialisation = _detected(_("File type"), lambda: choices_of(SERIALISATIONS))
    encoding = _detected(_("Character encoding"), lambda: choices_of(all_encodings()))
    format = _detected(_("Format"), _formats)
    template = _detected(_("Template for the rows of a spreadsheet"), template_choices)
    vocabulary = forms.CharField(
        label=_("Vocabulary of the terms"),
        required=False,
        help_text=_(
            "For SKOS or a spreadsheet: a code such as local or lcgft. Give the same one for each new edition."
        ),
    )
    kind = forms.ChoiceField(label=_("Kind of term"), required=False, choices=lambda: [("", "—"), *_kinds()])
    # The header's button is named `language`.
    label_language = forms.ChoiceField(
        label=_("Language of the labels that state none"),
        required=False,
        choices=lambda: [("", "—"), *language_choices()],
    )

    @classmethod
    def showing(cls, options: ImportOptions) -> "ImportForm":
        return cls(initial={**msgspec.structs.asdict(options), "keep": ", ".join(options.keep)})

    def asking(self) -> "ImportForm":
        """With only what a SKOS file needs in view."""
        for name, field in self.fields.items():
            if name not in ("format", "vocabulary", "kind", "label_language") and name not in self.errors:
                field.widget = field.hidden_widget()
        self.order_fields(["vocabulary", "kind", "label_language"])
        return self

    def clean_vocabulary(self) -> str:
        try:
            return vocabulary_code(self.cleaned_data["vocabulary"])
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None

    def clean_keep(self) -> tuple[str, ...]:
        try:
            return protected_tags(self.cleaned_data["keep"])
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None

    def options(self, repairs: tuple[str, ...] = ()) -> ImportOptions:
        return ImportOptions(**{name: value for name, value in self.cleaned_data.items() if value}, repairs=repairs)
