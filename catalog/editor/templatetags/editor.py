from django import template
from django.db.models import QuerySet
from django.http import QueryDict

from catalog.accounts.models import User
from catalog.editor.form.findings import Findings, locate
from catalog.editor.forms import RecordForm
from catalog.editor.models import Draft

register = template.Library()


@register.simple_tag
def drafts_of(user: User) -> QuerySet[Draft]:
    return Draft.objects.filter(owner=user).defer("work").order_by("-updated_at")


@register.simple_tag
def uncorrected(form: RecordForm, posted: QueryDict) -> Findings:
    """Of the problems that the page is showing, those that the record still has. Work under way gains no new one."""
    shown = set(posted.getlist("cause"))
    found = locate(form.problems(), form.rows, form.spec, form.lines)
    return Findings([finding for finding in found.all if finding.cause in shown])
