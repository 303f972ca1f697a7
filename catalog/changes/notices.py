"""E-mail about submissions, when a mail server is set."""

import logging
from concurrent.futures import ThreadPoolExecutor

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.accounts.models import Role, User
from catalog.records.models import Remark
from catalog.site.terminal import inert

_SUBJECTS = {
    Remark.Kind.SUBMITTED: gettext_lazy("%(person)s submitted “%(heading)s” for review"),
    Remark.Kind.REVISED: gettext_lazy("%(person)s submitted “%(heading)s” again"),
    Remark.Kind.MENDED: gettext_lazy("%(person)s corrected “%(heading)s”, which awaits another reviewer"),
    Remark.Kind.COMMENTED: gettext_lazy("%(person)s commented on “%(heading)s”"),
    Remark.Kind.RETURNED: gettext_lazy("%(person)s returned “%(heading)s” to its author"),
    Remark.Kind.APPROVED: gettext_lazy("%(person)s approved “%(heading)s”"),
    Remark.Kind.WITHDRAWN: gettext_lazy("%(person)s withdrew “%(heading)s”"),
}

# One thread, so that a slow mail server holds up no request. Python lets it finish before the process ends.
sender = ThreadPoolExecutor(1, "mail")


def notify(remark: Remark) -> None:
    """Write to those whom the remark concerns, once the transaction has committed."""
    if settings.EMAIL_HOST:
        transaction.on_commit(lambda: _write(remark), robust=True)


def _write(remark: Remark) -> None:
    change_set = remark.change_set
    people = User.objects.filter(is_active=True).exclude(email="").exclude(pk=remark.author_id)
    concerned = people.filter(pk__in=change_set.remarks.values("author"))
    if remark.kind in (Remark.Kind.SUBMITTED, Remark.Kind.MENDED):
        concerned |= people.exclude(role=Role.CATALOGUER)
    first = change_set.contents()[0]
    for person in concerned:
        with translation.override(person.language or remark.author.language or translation.get_language()):
            subject = _SUBJECTS[Remark.Kind(remark.kind)] % {"person": remark.author, "heading": first.title}
            # Never the address that the request came to: that may be one that only its sender can reach.
            address = f"{settings.SITE_URL}{change_set.get_absolute_url()}" if settings.SITE_URL else ""
            where = address or _("See submission %(number)s in Vedette.") % {"number": change_set.pk}
        body = "\n\n".join(filter(None, [subject, remark.field, remark.text, where]))
        title = inert(" ".join(f"[Vedette] {subject}".split()))
        sender.submit(_send, EmailMessage(title, body, to=[person.email]))


def _send(message: EmailMessage) -> None:
    try:
        message.send()
    except Exception as error:
        logging.getLogger(__name__).error("The notice to %s was not sent: %s", message.to[0], error)
