"""The forms for the general settings, severities and templates. Each says what it changes, and nothing more."""

import re
from collections.abc import Iterator
from itertools import count
from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext

from catalog.site.code_choices import code_choices, language_choices
from catalog.site.language import choices_of, localised
from catalog.site.profile import current_profile
from fieldspecs.keys import fold
from fieldspecs.spec.formats import FORMATS, FormatSpec, Template
from fieldspecs.spec.names import CODES
from fieldspecs.spec.profile import AGENCY, URI_PREFIX, Profile
from fieldspecs.spec.profile.amending import Setting
from fieldspecs.spec.profile.local_fields import TAG
from fieldspecs.text import LANGUAGES

_LEVELS = [("error", _("Error")), ("warning", _("Warning")), ("off", _("Not reported"))]


class ChangesForm(forms.Form):
    """The page sends back the values that it showed, so what a colleague has changed meanwhile is not undone."""

    use_required_attribute = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            field.show_hidden_initial = True

    def add(self, name: str, field: forms.Field) -> None:
        field.show_hidden_initial = True
        self.fields[name] = field


class LabelledForm(ChangesForm):
    label_fr = forms.CharField(label=_("Label in French"), required=False, max_length=200)
    label_en = forms.CharField(label=_("Label in English"), required=False, max_length=200)

    def clean(self) -> None:
        if "label_fr" in self.fields and not self.errors and not self._either:
            self.add_error("label_fr", _("Give a label in at least one language."))

    def label_settings(self, path: tuple[str, ...], *, is_new: bool) -> Iterator[Setting]:
        if is_new or {"label_fr", "label_en"} & set(self.changed_data):
            for language in LANGUAGES:
                yield (*path, "label", language), self.cleaned_data[f"label_{language}"] or self._either

    @property
    def _either(self) -> str:
        label: str = self.cleaned_data["label_en"] or self.cleaned_data["label_fr"]
        return label


def tag_field(**options: Any) -> forms.CharField:
    message = _("A tag has three characters, such as 670.")
    validator = RegexValidator(rf"\A(?!LDR){TAG}\Z", message)
    return forms.CharField(label=_("Tag"), validators=[validator], widget=forms.TextInput({"size": 4}), **options)


class IdentityForm(ChangesForm):
    """What the first start asks."""

    agency = forms.CharField(
        label=_("The library’s code"),
        help_text=_("Its MARC organization code or ISIL, such as CaQMEX. It is written into the records made here."),
        required=False,
        validators=[RegexValidator(rf"\A{AGENCY}\Z", _("Use up to 40 letters, digits, spaces and : / . -"))],
    )
    # The header's button is named `language`.
    cataloguing_language = forms.ChoiceField(
        label=_("Language of cataloguing"),
        help_text=_("That of new records, whatever the language of the interface. Each person may choose another."),
        required=False,
        choices=lambda: [("", _("Not chosen yet")), *language_choices()],
    )
    country = forms.ChoiceField(
        label=_("Country"),
        help_text=_("For UNIMARC’s field 801."),
        required=False,
        choices=lambda: [("", pgettext("country", "Not chosen yet")), *code_choices("iso-countries")],
    )

    def __init__(self, data: Any = None) -> None:
        profile = current_profile()
        agency = "" if profile.agency == Profile.agency else profile.agency
        country = "" if profile.country == Profile.country else profile.country
        super().__init__(data, initial={"agency": agency, "cataloguing_language": profile.language, "country": country})

    def settings(self) -> Iterator[Setting]:
        for name in self.changed_data:
            value = self.cleaned_data[name]
            yield self._path(name), value if isinstance(value, bool) else value or None

    def _path(self, name: str) -> tuple[str, ...]:
        return ("formats", name, "extensions") if name in FORMATS else (name.removeprefix("cataloguing_"),)


class GeneralForm(IdentityForm):
    default_format = forms.ChoiceField(
        label=_("Default format"),
        choices=lambda: choices_of({name: current_profile().spec(name).outline.short_label for name in FORMATS}),
    )
    store_narrower = forms.BooleanField(
        label=_("Offer to write a narrower term into the record of its broader term"), required=False
    )
    link_number = forms.ChoiceField(
        label=_("How a link writes its number in $0"),
        choices=[("agency", _("(agency)number")), ("uri", _("A URI, when the record has one"))],
        required=False,
    )
    uri_prefix = forms.CharField(
        label=_("Start of the URI of local records"),
        help_text=_("The 001 follows it. Records of LC, FAST and the GND have their own URI."),
        required=False,
        validators=[RegexValidator(rf"\A{URI_PREFIX}\Z", _("Write it as https://example.org/id/, without spaces."))],
    )
    koha_links = forms.BooleanField(
        label=_("Also read and write Koha’s $9"),
        help_text=_("For authority records that come from Koha, whose 001 is Koha’s number."),
        required=False,
    )

    def __init__(self, data: Any = None) -> None:
        super().__init__(data)
        profile = current_profile()
        names = ("default_format", "store_narrower", "link_number", "uri_prefix", "koha_links")
        self.initial = {**self.initial, **{name: getattr(profile, name) for name in names}}
        for spec in map(profile.spec, FORMATS):
            if spec.extensions:
                field = forms.MultipleChoiceField(
                    label=_("National extensions of %(format)s") % {"format": localised(spec.outline.short_label)},
                    required=False,
                    choices=choices_of({name: extension.label for name, extension in spec.extensions.items()}),
                    initial=list(spec.overlay.offered),
                    widget=forms.CheckboxSelectMultiple,
                )
                self.add(spec.name, field)


class TagForm(forms.Form):
    tag = tag_field()

    def __init__(self, data: Any, spec: FormatSpec) -> None:
        super().__init__(data)
        self.spec = spec

    def clean_tag(self) -> str:
        """An odder tag may be defined already, to accept a file that has it."""
        tag: str = self.cleaned_data["tag"]
        if not self.spec.field(tag) and not re.fullmatch(r"(?!000)[0-9]{3}|[A-Z][0-9A-Z]{2}", tag):
            raise forms.ValidationError(_("Give a new field a tag from 001 to 999, or one in capitals, such as CAT."))
        return tag


class ScopeForm(ChangesForm):
    """Which changes must follow the library's own rules for a format."""

    scope = forms.ChoiceField(
        label=_("The library’s own rules bind"),
        help_text=_("What it makes mandatory, and the severities that it raises. Where they do not bind, they warn."),
        choices=[("by-hand", _("Changes made by hand")), ("all", _("Imports too"))],
    )

    def __init__(self, data: Any, spec: FormatSpec) -> None:
        super().__init__(data, initial={"scope": "all" if spec.overlay.strict_imports else "by-hand"})
        self.spec = spec

    def settings(self) -> Iterator[Setting]:
        if self.has_changed():
            yield ("formats", self.spec.name, "strict_imports"), self.cleaned_data["scope"] == "all" or None


class SeveritiesForm(ChangesForm):
    """A menu for each severity that the library has changed, and three controls to change another."""

    problem = forms.ChoiceField(
        label=_("Problem"),
        required=False,
        choices=lambda: [("", ""), *sorted(choices_of(CODES), key=lambda choice: fold(choice[1]))],
    )
    tag = tag_field(required=False, help_text=_("Leave it empty for every field."))
    level = forms.ChoiceField(label=_("Severity"), required=False, choices=[("", ""), *_LEVELS])

    def __init__(self, data: Any, spec: FormatSpec) -> None:
        super().__init__(data)
        self.spec = spec
        for kind, level in spec.overlay.severities.items():
            code, _space, tag = kind.partition(" ")
            label = localised(CODES[code]) + (f" ({tag})" if tag else "")
            choices = [*_LEVELS, ("usual", _("Back to the default"))]
            field = forms.ChoiceField(label=label, required=False, choices=choices, initial=level)
            self.add(kind.replace(" ", "-"), field)

    @property
    def rules(self) -> list[forms.BoundField]:
        return [self[name] for name in self.fields if name not in self.base_fields]

    def visible_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.base_fields]

    def clean(self) -> None:
        if any(self.cleaned_data.get(name) for name in self.base_fields):
            for name in ("problem", "level"):
                if not self.cleaned_data.get(name):
                    self.add_error(name, self.fields[name].error_messages["required"])

    def settings(self) -> Iterator[Setting]:
        path, values = ("formats", self.spec.name, "severities"), self.cleaned_data
        for name in self.changed_data:
            if name not in self.base_fields and values[name]:
                yield (*path, name.replace("-", " ")), None if values[name] == "usual" else values[name]
        if values["problem"]:
            yield (*path, f"{values['problem']} {values['tag']}".strip()), values["level"]


class TemplateForm(LabelledForm):
    record = forms.CharField(
        label=_("Record"),
        help_text=_(
            "A field a line, starting with the leader. # is a blank, and an empty subfield is there to be filled in. "
            "{agency}, {language}, {country}, {yymmdd} and {yyyymmdd} are filled in for each new record."
        ),
        strip=False,
        widget=forms.Textarea({"rows": 14, "spellcheck": "false", "wrap": "off", "class": "lines"}),
    )

    def __init__(self, data: Any, spec: FormatSpec, name: str | None, model: Template) -> None:
        """Without a `name`, it makes a new template from `model`."""
        labels = {"label_fr": model.label.fr, "label_en": model.label.en} if name else {}
        super().__init__(data, initial={**labels, "record": model.record})
        self.spec, self.name = spec, name

    def clean_record(self) -> str:
        lines = [line.lstrip() for line in self.cleaned_data["record"].splitlines() if line.strip()]
        if not lines or not lines[0].startswith("LDR "):
            raise forms.ValidationError(_("The first line is LDR, a space and the 24 characters of the leader."))
        return "\n".join(lines) + "\n"

    def settings(self) -> Iterator[Setting]:
        if self.name and not self.has_changed():
            return
        name = self.name or self._free_name()
        path, is_new = ("formats", self.spec.name, "templates", name), name not in self.spec.overlay.templates
        yield from self.label_settings(path, is_new=is_new)
        if is_new or "record" in self.changed_data:
            yield (*path, "record"), self.cleaned_data["record"]

    def _free_name(self) -> str:
        stem = slugify(self._either)[:30] or "local"
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        return next(name for name in names if name not in self.spec.templates)
