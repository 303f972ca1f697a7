"""The options of an export."""

from datetime import date, datetime, time

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.site.language import choices_of
from fieldspecs.files.writing import OUTPUTS


class ExportForm(forms.Form):
    to = forms.ChoiceField(
        label=_("File type"), choices=lambda: choices_of({name: output.label for name, output in OUTPUTS.items()})
    )
    since = forms.DateField(
        label=_("Only the changes since"),
        required=False,
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
        help_text=_("Records deleted since that day are included, marked as deleted in the leader."),
    )
    normalisation = forms.ChoiceField(
        label=_("Accented letters"),
        required=False,
        choices=[("", _("As stored")), ("NFC", _("Composed (NFC)")), ("NFD", _("Decomposed (NFD)"))],
    )
    authorities = forms.BooleanField(
        label=_("Only the authority records that they use"),
        required=False,
        help_text=_("For a system that needs just the authorities of its own bibliographic records."),
    )

    def clean_since(self) -> datetime | None:
        day = self.cleaned_data["since"]
        return timezone.make_aware(datetime.combine(max(day, date(1970, 1, 1)), time.min)) if day else None
