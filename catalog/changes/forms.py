"""What the pages that confirm a change send back."""

from django import forms
from django.http import QueryDict

from catalog.site.parameters import number_from


class ConfirmationForm(forms.Form):
    """What confirms an action on a record: the revision that was current, and a token against a double click."""

    base = forms.IntegerField(min_value=1, max_value=2**62)
    token = forms.UUIDField(required=False)
    reason = forms.CharField(required=False)


def seen_in(posted: QueryDict) -> set[str]:
    """The marks of `Plan.reach` that a page says it showed."""
    return {mark for value in posted.getlist("reach") for mark in value.split()}


def left_out_in(posted: QueryDict) -> frozenset[int]:
    """The records ticked in `changes/_leave_out.html`."""
    return frozenset(filter(None, map(number_from, posted.getlist("left_out"))))
