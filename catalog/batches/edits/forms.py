"""The form in which a batch edit is written."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.batches.edits.patterns import LONGEST
from catalog.batches.edits.rules import LIKELY, Action, Editor, Rule, Test
from catalog.site.language import localised
from fieldspecs.files.text.pasted import read_pasted
from fieldspecs.keys import fold
from fieldspecs.notation import field_line
from fieldspecs.spec.names import CERTAIN_REPAIRS, CODES, LIKELY_REPAIRS
from fieldspecs.text import Refusal

# For each action, the inputs that it needs and those that it may have.
_INPUTS: dict[str, tuple[str, str]] = {
    Action.REPLACE: ("tag", "code find is_regex value"),
    Action.ADD_FIELD: ("line", ""),
    Action.ADD_SUBFIELD: ("tag code value", ""),
    Action.DELETE: ("tag", "code"),
    Action.RETAG: ("tag new_tag", ""),
    Action.RECODE: ("tag code new_code", ""),
    Action.INDICATORS: ("tag", "ind1 ind2"),
    Action.REPAIR: ("", "problem"),
}
_CONDITION = ("test", "test_tag", "test_code", "test_text")
_WITHOUT_TEXT = (Test.ALWAYS, Test.PRESENT, Test.ABSENT)


class _Short(forms.CharField):
    """A tag, a subfield code or an indicator."""

    def __init__(self, label: Any, size: int, hint: Any = "") -> None:
        super().__init__(label=label, required=False, help_text=hint, widget=forms.TextInput({"size": 4}))
        self.size = size

    def clean(self, value: Any) -> str:
        text: str = super().clean(value)
        if self.size == 1:
            text = text.removeprefix("$")
            if not re.fullmatch(r"[!-~]?", text):
                raise forms.ValidationError(gettext("Write one letter or digit."))
            return text
        if text.upper() == "LDR" or not re.fullmatch(r"([0-9A-Za-z]{3})?", text):
            message = gettext("“%(text)s” is not a tag. Write tags as 667, or 9XX for a block.")
            raise forms.ValidationError(message % {"text": text})
        return text.upper()


def _text(label: Any, hint: Any = "", longest: int = LONGEST) -> forms.CharField:
    widget = forms.TextInput({"dir": "auto", "spellcheck": "false"})
    return forms.CharField(label=label, required=False, strip=False, max_length=longest, help_text=hint, widget=widget)


def _problems() -> list[tuple[str, Any]]:
    certain = [(code, localised(CODES[code])) for code in CERTAIN_REPAIRS]
    likely = [
        (f"{LIKELY} {code}", gettext("Likely repair: %(problem)s") % {"problem": localised(CODES[code])})
        for code in LIKELY_REPAIRS
    ]
    return [
        ("", _("Every repair that is certain")),
        *sorted(certain, key=lambda choice: fold(choice[1])),
        (LIKELY, _("Every repair that is certain or likely")),
        *likely,
    ]


def _editable(tag: str) -> str:
    if tag in ("001", "005"):
        raise forms.ValidationError(gettext("A batch edit cannot change the control number or the time of change."))
    return tag


class RuleForm(forms.Form):
    action = forms.ChoiceField(label=_("What to do"), choices=Action)
    tag = _Short(_("Field"), 3, _("X stands for any digit, as in X55."))
    code = _Short(_("Subfield"), 1)
    new_tag = _Short(_("New tag"), 3, _("X keeps that digit."))
    new_code = _Short(_("New code"), 1)
    ind1 = _Short(_("First indicator"), 1, _("# is a blank."))
    ind2 = _Short(_("Second indicator"), 1)
    find = _text(_("Text to find"), _("Leave it empty to replace the whole subfield."))
    is_regex = forms.BooleanField(label=_("It is a regular expression"), required=False)
    value = _text(_("New text"), longest=9000)
    line = _text(_("Field to add"), _("For example: 667 ## $aChecked in 2025"), 9000)
    problem = forms.ChoiceField(label=_("Problem to repair"), required=False, choices=_problems)
    test = forms.ChoiceField(label=_("Condition"), required=False, choices=Test)
    test_tag = _Short(_("Field"), 3, _("Empty: the field being changed."))
    test_code = _Short(_("Subfield"), 1, _("Empty: any subfield."))
    test_text = _text(_("Text"))
    reason = forms.CharField(label=_("Reason"), required=False, max_length=500)

    rule: Rule

    def action_inputs(self) -> list[tuple[forms.BoundField, str]]:
        """Each with the actions that show it."""
        actions = {name: [a for a in _INPUTS if name in " ".join(_INPUTS[a]).split()] for name in self.fields}
        return [(self[name], " ".join(shown)) for name, shown in actions.items() if shown]

    def clean_tag(self) -> str:
        return _editable(self.cleaned_data["tag"])

    def clean_new_tag(self) -> str:
        return _editable(self.cleaned_data["new_tag"])

    def clean_line(self) -> str:
        line: str = self.cleaned_data["line"]
        if not line.strip() or self.cleaned_data.get("action") != Action.ADD_FIELD:
            return ""
        fields = read_pasted(line).fields
        if len(fields) != 1 or len(fields[0].tag) != 3:
            raise forms.ValidationError(gettext("Write one field: its tag, its indicators, then its subfields."))
        _editable(fields[0].tag)
        return field_line(fields[0])

    def clean(self) -> None:
        data = self.cleaned_data
        if "action" not in data:
            return
        needed, optional = (names.split() for names in _INPUTS[data["action"]])
        if data["action"] == Action.REPLACE and not data.get("find"):
            needed += ["value"] if data.get("tag", "").startswith("00") else ["code", "value"]
        if data.get("test"):
            optional += _CONDITION
            needed += ["test_tag"] if "tag" not in needed else []
            needed += ["test_text"] if data["test"] not in _WITHOUT_TEXT else []
        used = {"action", "reason", "test", *needed, *optional}
        for name in self.errors.keys() - used:
            del self.errors[name]
        for name in needed:
            if name not in self.errors and not data.get(name):
                self.add_error(name, gettext("This is needed for the chosen action or condition."))
        if not self.errors:
            self.rule = Rule(**{name: data[name] for name in used - {"reason"}})
            try:
                Editor(self.rule)
            except Refusal as refusal:
                self.add_error(None, localised(refusal.message))
