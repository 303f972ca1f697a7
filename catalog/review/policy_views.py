"""The pages on which an administrator says whose changes are reviewed, and by whom."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role, User
from catalog.records.models import Policy
from catalog.review import actions
from catalog.review.queue import submitted
from catalog.review.team import ShareForm, share_of
from fieldspecs.keys import fold


@requires(Role.ADMIN)
def policy(request: Request) -> HttpResponse:
    if request.method == "POST":
        if request.POST.get("rule") not in Policy.Rule.values:
            raise BadRequest
        actions.set_policy(Policy.Rule(request.POST["rule"]), user=request.user)
        messages.success(request, _("The review policy was saved."))
        return redirect("review:policy")
    people = sorted(
        User.objects.filter(is_active=True), key=lambda person: (not person.is_reviewer, fold(person.username))
    )
    context = {
        "rule": Policy.in_force(),
        "reviewers": sum(person.is_reviewer for person in people),
        "waiting": submitted().count(),
        "team": [(person, share_of(person)) for person in people],
    }
    return render(request, "review/policy.html", context)


@requires(Role.ADMIN)
def share(request: Request, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    form = ShareForm(request.POST if request.method == "POST" else None, person)
    if form.is_valid():
        actions.set_share(person, form.cleaned_data, user=request.user)
        messages.success(request, _("The account %(name)s was saved.") % {"name": person.username})
        return redirect("review:policy")
    context = {"person": person, "form": form, "rule": Policy.in_force()}
    return render(request, "review/share.html", context, status=422 if form.errors else 200)
