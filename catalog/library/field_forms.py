"""The forms for one field: what is mandatory or public in any field, and the whole definition of a local one."""

import re
from collections.abc import Iterator
from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.utils.translation import gettext_lazy as _

from catalog.library.forms import LabelledForm
from fieldspecs.record import is_control_tag
from fieldspecs.spec.elements import FieldSpec, SubfieldSpec, ValueSpec
from fieldspecs.spec.expand import Raw
from fieldspecs.spec.formats import FormatSpec, standard_format
from fieldspecs.spec.profile.amending import Setting, written

_INDICATORS = {"indicator1": _("Values of the first indicator"), "indicator2": _("Values of the second indicator")}
_PUBLIC = {"": None, "yes": True, "no": False}


class _ElementForm(LabelledForm):
    """What a field and a subfield have in common."""

    repeatable = forms.BooleanField(label=_("Repeatable"), required=False, initial=True)
    required = forms.BooleanField(label=_("Mandatory"), required=False)
    public = forms.ChoiceField(
        label=_("In the public catalogue"),
        required=False,
        choices=[("", _("Default")), ("yes", _("Shown")), ("no", _("Hidden"))],
    )

    def __init__(self, data: Any, now: ValueSpec | None, standard: ValueSpec | None, own: Raw, **options: Any) -> None:
        """`now` is None for a new element, and `standard` for a local one. `own` is what the profile says of it."""
        initial: dict[str, object] = {"public": {True: "yes", False: "no"}.get(own.get("public", ""), "")}
        if now:
            initial |= {"label_fr": now.label.fr, "label_en": now.label.en, "repeatable": now.repeatable}
            initial["required"] = now.required
        super().__init__(data, initial=initial, **options)
        self.now, self.standard = now, standard
        if standard:
            self.drop("label_fr", "label_en", "repeatable")

    def drop(self, *names: str) -> None:
        for name in names:
            del self.fields[name]

    def element_settings(self, path: tuple[str, ...]) -> Iterator[Setting]:
        values = self.cleaned_data
        yield from self.label_settings(path, is_new=self.now is None)
        if "repeatable" in self.changed_data:
            yield (*path, "repeatable"), values["repeatable"]
        if "required" in self.changed_data:
            required = values["required"]
            yield (*path, "required"), None if self.standard and self.standard.required == required else required
        if "public" in self.changed_data:
            yield (*path, "public"), _PUBLIC[values["public"]]


class SubfieldForm(_ElementForm):
    code = forms.CharField(
        label=_("Code"),
        validators=[RegexValidator(r"\A\$?[a-z0-9]\Z", _("A subfield code is one lowercase letter or one digit."))],
        widget=forms.TextInput({"size": 2}),
    )
    remove = forms.BooleanField(label=_("Remove"), required=False)

    def __init__(self, data: Any, field: "FieldForm", now: SubfieldSpec | None, prefix: str) -> None:
        standard = field.standard.subfields.get(now.code) if now and isinstance(field.standard, FieldSpec) else None
        own = field.own.get("subfields", {}).get(now.code, {}) if now else {}
        super().__init__(data, now, standard, own, prefix=prefix, empty_permitted=True)
        self.drop("code" if now else "remove")
        if standard:
            self.drop("remove")
        if "public" not in field.fields:
            self.drop("public")

    @property
    def subfield_code(self) -> str:
        return self.now.code if isinstance(self.now, SubfieldSpec) else self.cleaned_data.get("code", "")[-1:]


class FieldForm(_ElementForm):
    def __init__(self, data: Any, spec: FormatSpec, tag: str) -> None:
        now = spec.field(tag)
        self.path, self.own = ("formats", spec.name, "fields", tag), spec.overlay.fields.get(tag, {})
        super().__init__(data, now, standard_format(spec.name).field(tag), self.own)
        if (now.role or now.linked) if now else spec.outline.role_of(tag):
            self.drop("public")
        self.subfields: list[SubfieldForm] = []
        if is_control_tag(tag) or (now and now.linked):
            return
        defined = [part for part in now.subfields.values() if not part.obsolete] if now else []
        self.subfields += [SubfieldForm(data, self, part, f"s{ord(part.code)}") for part in defined]
        self.subfields += [SubfieldForm(data, self, None, f"new{number}") for number in range(2 if now else 5)]
        for name, label in () if self.standard else _INDICATORS.items():
            indicator = getattr(now, name, None)
            field = forms.CharField(
                label=label,
                help_text=_("Such as: # 0 1. Leave it empty when the indicator is always blank."),
                required=False,
                initial=" ".join(code.replace(" ", "#") for code in indicator.codes) if indicator else "",
                validators=[RegexValidator(r"\A[0-9a-z#,\s]*\Z", _("Use digits, lowercase letters and #."))],
            )
            self.add(name, field)

    @property
    def has_local_subfields(self) -> bool:
        return any("remove" in form.fields for form in self.subfields)

    def is_valid(self) -> bool:
        # A list, so that every form is checked and shows its errors.
        if not all([super().is_valid(), *(form.is_valid() for form in self.subfields)]):
            return False
        codes = set(self.now.subfields) if isinstance(self.now, FieldSpec) else set()
        for form in self.subfields:
            if form.now and form.cleaned_data.get("remove"):
                codes.remove(form.subfield_code)
            elif form.now is None and form.has_changed():
                if form.subfield_code in codes:
                    form.add_error("code", _("The field already has this subfield."))
                    return False
                codes.add(form.subfield_code)
        if self.subfields and not codes and not self.standard:
            self.add_error(None, _("A local field needs at least one subfield."))
        return not self.errors

    def settings(self, text: str) -> Iterator[Setting]:
        """`text` is the profile's, in which an indicator's values may have meanings to keep."""
        yield from self.element_settings(self.path)
        for name in _INDICATORS:
            if name in self.changed_data:
                yield from _indicator_settings(text, (*self.path, name), re.findall(r"[^\s,]", self.cleaned_data[name]))
        for form in filter(SubfieldForm.has_changed, self.subfields):
            path = (*self.path, "subfields", form.subfield_code)
            yield from [(path, None)] if form.cleaned_data.get("remove") else form.element_settings(path)


def _indicator_settings(text: str, path: tuple[str, ...], codes: list[str]) -> Iterator[Setting]:
    meanings = written(text, (*path, "codes"))
    if not codes:
        yield path, None
    elif isinstance(meanings, dict):
        yield from (((*path, "codes", code), code) for code in codes if code not in meanings)
        yield from (((*path, "codes", code), None) for code in meanings if code.replace(" ", "#") not in codes)
    else:
        yield (*path, "codes"), list(dict.fromkeys(codes))
