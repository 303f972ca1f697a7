"""Work is kept on the server as it is typed."""

from dataclasses import dataclass, field
from uuid import UUID, uuid5

import msgspec

from catalog.accounts.models import User
from catalog.db import own_lock
from catalog.editor.form.rows import FieldRow
from catalog.editor.models import Draft


@dataclass
class Work:
    """Stored as JSON in drafts: add keys only with a default, and rename none."""

    rows: list[FieldRow]
    base_id: int | None = None
    reason: str = ""
    text: str | None = None
    """The MARC text, while that is the view."""
    opened: float | None = None
    """When its page was opened, as a timestamp. That tells apart two tabs that took up the same draft."""
    pairings: list[str] = field(default_factory=list)
    """The numbers of the links that were chosen or pasted, with their headings: see `retyped_links`."""


def keep(work: Work, *, user: User, token: UUID, address: str, heading: str, converted_from: str = "") -> Draft:
    values = {"address": address, "heading": heading.replace("\0", ""), "work": msgspec.json.encode(work).decode()}
    with own_lock(f"drafts {user.pk}"):
        values["converted_from"] = converted_from or source_of(user=user, token=token)
        _set_other_tab_aside(user, token, work.opened)
        return Draft.objects.update_or_create(owner=user, token=token, defaults=values)[0]


def discard(*, user: User, token: UUID, opened: float | None = None) -> None:
    """With nothing to discard, it does not wait for a lock."""
    if Draft.objects.filter(owner=user, token__in=[token, uuid5(token, str(opened))]).exists():
        with own_lock(f"drafts {user.pk}"):
            _set_other_tab_aside(user, token, opened)
            Draft.objects.filter(owner=user, token=token).delete()


def latest(*, user: User, address: str, token: UUID | None, tab: str = "") -> Draft | None:
    """The user's draft of that page: the one with this token, or the last one typed.

    `tab` is the `opened` of the tab that asks, whose work may have been set aside by another.
    """
    drafts = Draft.objects.filter(owner=user, address=address)
    if token is None:
        return drafts.order_by("updated_at").last()
    return drafts.filter(token=uuid5(token, tab)).first() or drafts.filter(token=token).first()


def source_of(*, user: User, token: UUID) -> str:
    """The record that the draft was converted from, if any."""
    return Draft.objects.filter(owner=user, token=token).values_list("converted_from", flat=True).first() or ""


def work_of(draft: Draft) -> Work:
    return msgspec.json.decode(draft.work, type=Work)


def _set_other_tab_aside(user: User, token: UUID, opened: float | None) -> None:
    """What another tab has typed since this one was opened becomes a draft of its own, until that tab writes again."""
    if opened is None:
        return
    drafts = Draft.objects.filter(owner=user)
    for draft in list(drafts.filter(token__in=[token, uuid5(token, str(opened))])):
        writer = work_of(draft).opened
        if draft.token != token:
            draft.delete()
        elif writer != opened and draft.updated_at.timestamp() > opened:
            aside = uuid5(token, str(writer))
            drafts.filter(token=aside).delete()
            drafts.filter(pk=draft.pk).update(token=aside)
