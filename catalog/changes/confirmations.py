"""The pages that confirm a change: what they send back, and how they end."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalog.records.models import ChangeSet, Record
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


def conclude(request: HttpRequest, change_set: ChangeSet, then: Record | ChangeSet | str, news: str) -> HttpResponse:
    """Give the `news` and go on to `then`, unless the set awaits review: its own page is shown instead."""
    messages.success(request, news if change_set.is_published else _("Your change was submitted for review."))
    return redirect(then if change_set.is_published else change_set)
