"""The form that confirms an action on a record."""

from django import forms


class ConfirmationForm(forms.Form):
    """What confirms an action on a record: the revision that was current, and a token against a double click."""

    base = forms.IntegerField(min_value=1, max_value=2**62)
    token = forms.UUIDField(required=False)
    reason = forms.CharField(required=False)
