from collections.abc import Mapping

from django import template
from django.db.models import Count, Q

from catalog.accounts.models import User
from catalog.records.models import ChangeSet
from catalog.review.actions import may_decide
from catalog.review.queue import awaiting

register = template.Library()
register.filter("decidable_by", may_decide)
register.filter("notes_in", lambda field, card: card.notes(field))


@register.simple_tag
def waiting_for(user: User) -> dict[str, int]:
    """The header's two counts, in one query that reads only the open sets."""
    return ChangeSet.objects.filter(status__in=ChangeSet.OPEN).aggregate(
        to_review=Count("pk", filter=awaiting(user)),
        returned=Count("pk", filter=Q(status=ChangeSet.Status.RETURNED, author=user)),
    )


@register.filter
def typed_note(typed: Mapping[str, str] | str, name: str) -> str:
    """What a field's comment box held when the page was sent only to change its language."""
    return "" if isinstance(typed, str) else typed.get(f"note-{name}", "")
