"""The page on which an administrator says whose changes are reviewed."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role, User
from catalog.records.models import Policy
from catalog.review import actions
from catalog.review.queue import submitted


@requires(Role.ADMIN)
def policy(request: Request) -> HttpResponse:
    if request.method == "POST":
        if request.POST.get("rule") not in Policy.Rule.values:
            raise BadRequest
        actions.set_policy(Policy.Rule(request.POST["rule"]), user=request.user)
        messages.success(request, _("The review policy was saved."))
        return redirect("review:policy")
    reviewers = User.objects.filter(is_active=True).exclude(role=Role.CATALOGUER).count()
    context = {"rule": Policy.in_force(), "reviewers": reviewers, "waiting": submitted().count()}
    return render(request, "review/policy.html", context)
