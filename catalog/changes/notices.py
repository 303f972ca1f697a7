"""E-mail about submissions, when a mail server is set."""

import logging
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import translation
from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.accounts.models import User
from catalog.changes import routing
from catalog.records.models import ChangeSet, Remark
from catalog.site.terminal import inert

_SUBJECTS = {
    Remark.Kind.SUBMITTED: gettext_lazy("%(person)s submitted “%(heading)s” for review"),
    Remark.Kind.REVISED: gettext_lazy("%(person)s submitted “%(heading)s” again"),
    Remark.Kind.CORRECTED: gettext_lazy("%(person)s corrected “%(heading)s”, which awaits another reviewer"),
    Remark.Kind.COMMENTED: gettext_lazy("%(person)s commented on “%(heading)s”"),
    Remark.Kind.RETURNED: gettext_lazy("%(person)s returned “%(heading)s” to its author"),
    Remark.Kind.APPROVED: gettext_lazy("%(person)s approved “%(heading)s”"),
    Remark.Kind.WITHDRAWN: gettext_lazy("%(person)s withdrew “%(heading)s”"),
}
_ASSIGNED = gettext_lazy("%(person)s asks you to review “%(heading)s”")

# One thread, so that a slow mail server holds up no request. Python lets it finish before the process ends.
sender = ThreadPoolExecutor(1, "mail")


def notify(remark: Remark) -> None:
    """Write to those whom the remark concerns, once the transaction has committed."""
    if settings.EMAIL_HOST:
        transaction.on_commit(lambda: _write_about(remark), robust=True)


def notify_assignee(change_set: ChangeSet, assignee: User, *, user: User) -> None:
    if settings.EMAIL_HOST:
        transaction.on_commit(lambda: _write([assignee], _ASSIGNED, change_set, user), robust=True)


def _write_about(remark: Remark) -> None:
    change_set = remark.change_set
    concerned = set(User.objects.filter(is_active=True, pk__in=change_set.remarks.values("author")))
    if remark.kind in (Remark.Kind.SUBMITTED, Remark.Kind.REVISED, Remark.Kind.CORRECTED):
        concerned.update(routing.recipients(change_set))
    elif assignee := routing.assignee_of(change_set):
        concerned.add(assignee)
    _write(concerned, _SUBJECTS[Remark.Kind(remark.kind)], change_set, remark.author, remark.field, remark.text)


def _write(people: Iterable[User], sentence: Promise, change_set: ChangeSet, author: User, *paragraphs: str) -> None:
    first = change_set.contents()[0]
    for person in sorted(people, key=lambda person: person.pk):
        if not person.email or person == author:
            continue
        with translation.override(person.language or author.language or translation.get_language()):
            subject = str(sentence) % {"person": author, "heading": first.title}
            # Never the address that the request came to: that may be one that only its sender can reach.
            address = f"{settings.SITE_URL}{change_set.get_absolute_url()}" if settings.SITE_URL else ""
            where = address or _("See submission %(number)s in Vedette.") % {"number": change_set.pk}
        body = "\n\n".join(filter(None, [subject, *paragraphs, where]))
        title = inert(" ".join(f"[Vedette] {subject}".split()))
        # This header keeps out-of-office replies from answering (RFC 3834).
        sender.submit(_send, EmailMessage(title, body, to=[person.email], headers={"Auto-Submitted": "auto-generated"}))


def _send(message: EmailMessage) -> None:
    try:
        message.send()
    except Exception as error:
        logging.getLogger(__name__).error("The notice to %s was not sent: %s", message.to[0], error)
