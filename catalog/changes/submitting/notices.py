"""E-mail about submissions, when a mail server is set."""

import logging
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import connection, transaction
from django.db.models.functions import Now
from django.utils import translation
from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.accounts.models import User
from catalog.changes.submitting import routing
from catalog.jobs import queue
from catalog.jobs.models import Job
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
_BETWEEN_TRIES, _LONGEST_WAIT = timedelta(minutes=15), timedelta(days=4)
_log = logging.getLogger(__name__)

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
        sender.submit(_send_or_queue, person.email, title, body)


def _send_or_queue(to: str, subject: str, body: str) -> None:
    """The first try is not a job, which would wait behind a long import."""
    try:
        _send(to, subject, body)
    except Exception as error:
        _log.error("The notice to %s was not sent, and will be tried again: %s", to, error)
        try:
            queue.enqueue(send_notice, user=None, to=to, subject=subject, body=body)
        finally:
            connection.close()


def send_notice(run: queue.Run, to: str, subject: str, body: str) -> None:
    _send(to, subject, body)


def retry_notices() -> None:
    """Queue one failed notice again: one at a time, so that a mail server that hangs holds up no other job for long."""
    jobs = Job.objects.filter(function=queue.registered_name(send_notice))
    failed = jobs.filter(status=Job.Status.FAILED, heartbeat__lt=Now() - _BETWEEN_TRIES)
    if job := failed.order_by("heartbeat").first():
        if job.heartbeat and job.heartbeat - job.created_at > _LONGEST_WAIT:
            _log.error("The notice to %s could not be sent, and is given up.", job.arguments["to"])
            job.delete()
        else:
            queue.resume(job)


def _send(to: str, subject: str, body: str) -> None:
    # This header keeps out-of-office replies from answering (RFC 3834).
    EmailMessage(subject, body, to=[to], headers={"Auto-Submitted": "auto-generated"}).send()
