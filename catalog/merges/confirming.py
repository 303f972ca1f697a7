"""The step between choosing and saving: the form that both pages post, and the difference that they show."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID, uuid4

from django import forms
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import render

from catalog.accounts.access import Request
from catalog.accounts.preferences import apply_preferences
from catalog.changes.actions import blocking_problems, must_submit
from catalog.changes.change import Change, proposed
from catalog.changes.confirmations import left_out_in
from catalog.changes.planner import Plan
from catalog.records.models import ChangeSet, Record
from catalog.records.versions import RecordVersion
from fieldspecs.compare.diff import Difference, difference
from fieldspecs.problem import Problem

FORM = "choices"


class _Form(forms.Form):
    token = forms.UUIDField(required=False)
    reason = forms.CharField(required=False)
    bases = forms.CharField(required=False)
    shown = forms.ChoiceField(choices=[("choices", ""), ("preview", "")], required=False)
    step = forms.ChoiceField(choices=[(name, "") for name in ("choices", "add", "preview", "confirm")], required=False)


@dataclass(frozen=True)
class Posted:
    step: str
    """The button that was pressed or, when the language was switched, the page that was on screen."""
    reason: str
    token: UUID
    bases: str

    @classmethod
    def read(cls, request: Request) -> "Posted":
        form = _Form(request.POST)
        if not form.is_valid():
            raise BadRequest
        apply_preferences(request.user, request.POST)
        data = form.cleaned_data
        return cls(data["step"] or data["shown"] or "choices", data["reason"], data["token"] or uuid4(), data["bases"])

    def is_stale(self, *records: Record) -> bool:
        return self.step in ("preview", "confirm") and self.bases != _bases(records)

    def saved(self, request: Request) -> ChangeSet | None:
        """What this very form saved a moment ago."""
        return ChangeSet.objects.filter(token=self.token, author=request.user).first()

    def context(self, request: Request, *records: Record) -> dict[str, Any]:
        shared = {"reason": self.reason, "token": self.token, "bases": _bases(records), "preferences_form": FORM}
        unchanged = [Change(record.format, record.current.marc, record.current) for record in records]
        return shared | {"must_submit": must_submit(request.user, unchanged)}


@dataclass(frozen=True)
class Card:
    record: RecordVersion
    is_new: bool
    difference: Difference
    problems: list[Problem]
    """Its errors that stand in the way, then its warnings."""

    @property
    def is_blocked(self) -> bool:
        return any(problem.is_error for problem in self.problems)

    @property
    def needs_reading(self) -> bool:
        return self.is_blocked or any(problem.code == "headingConflict" for problem in self.problems)


def preview(request: Request, template: str, changes: Sequence[Change], context: dict[str, Any]) -> HttpResponse:
    """The changes up to the retired record are spelled out, and those of links, which follow it, are folded."""
    plan, cards = Plan(changes), []
    records = proposed(plan.changes)
    main = next((rank for rank, record in enumerate(records, 1) if not record.is_live), 0)
    for change, record, found in zip(plan.changes, records, plan.problems, strict=True):
        warnings = [problem for problem in found if not problem.is_error and record.is_live]
        problems = blocking_problems(change, found) + warnings
        before = change.base.marc if change.base else None
        cards.append(Card(record, before is None, difference(before, change.marc, record.spec), problems))
    is_blocked = any(card.is_blocked for card in cards)
    own = {"csrfmiddlewaretoken", "language", "labels", "reach", "left_out", *_Form.base_fields}
    context |= {
        "cards": cards[:main],
        "link_cards": cards[main:],
        "is_blocked": is_blocked,
        "plan": plan,
        "reach": " ".join(sorted(plan.reach)),
        "left_out": left_out_in(request.POST),
        "reaches_further": request.POST.get("step") == "confirm" and not is_blocked,
        "carried": [(name, value) for name, values in request.POST.lists() if name not in own for value in values],
    }
    return render(request, template, context, status=422 if is_blocked else 409 if context["reaches_further"] else 200)


def _bases(records: Sequence[Record]) -> str:
    return " ".join(str(record.current_id) for record in records)
