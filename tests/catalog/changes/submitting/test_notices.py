import email.policy
import socket
from datetime import timedelta
from threading import Event

import pytest
from aiosmtpd.controller import Controller
from django.core.mail import EmailMessage
from django.db.models import F

from catalog.accounts.models import Role
from catalog.changes.actions import Overtaken, save_changes
from catalog.changes.submitting import notices
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.records.models import Record
from catalog.review.actions import approve, assign, return_to_author
from tests.support.records import authority, change_to, submit

CATS = authority("150 ## $aChats")


@pytest.fixture
def team(transactional_db, make_user, settings):
    settings.EMAIL_HOST, settings.SITE_URL = "127.0.0.1", "https://vedette.example"
    make_user("gone", Role.REVIEWER, email="gone@example.org", is_active=False)
    make_user("bystander", email="bystander@example.org")
    author = make_user("zoe", email="zoe@example.org", language="fr")
    return author, make_user("ann", Role.REVIEWER, email="ann@example.org", language="en")


def wait_for_mail():
    notices.sender.submit(lambda: None).result(20)


def test_those_concerned_are_told_in_their_own_language(team, mailoutbox):
    author, reviewer = team
    change_set = submit(author, CATS, reason="Besoin")
    return_to_author(change_set, user=reviewer, comment="Source ?")
    with pytest.raises(Overtaken):
        approve(change_set, user=reviewer)
    wait_for_mail()
    assert [(mail.to, mail.subject.split()[2:4]) for mail in mailoutbox] == [
        (["ann@example.org"], ["submitted", "“Chats”"]),
        (["zoe@example.org"], ["a", "retourné"]),
    ]
    assert f"Source ?\n\nhttps://vedette.example/change-sets/{change_set.pk}/" in mailoutbox[1].body


def test_a_revision_that_moves_to_another_queue_is_announced_there(team, mailoutbox, make_user):
    make_user("luc", Role.REVIEWER, email="luc@example.org", review_kinds=["topic"])
    make_user("max", Role.REVIEWER, email="max@example.org", review_kinds=["genre"])
    change_set = submit(team[0], CATS)
    save_changes([change_to(authority("155 ## $aFables"))], user=team[0], revising=change_set)
    wait_for_mail()
    assert [mail.to[0][:3] for mail in mailoutbox] == ["ann", "luc", "ann", "max"]


def test_nothing_is_sent_without_a_mail_server(team, mailoutbox, settings):
    settings.EMAIL_HOST = ""
    submit(team[0], CATS)
    wait_for_mail()
    assert mailoutbox == []


def test_a_mail_server_that_refuses_is_logged_and_fails_nothing(team, settings, caplog):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_PORT = not_listening.getsockname()[1]
        approve(submit(team[0], CATS), user=team[1])
        wait_for_mail()
    assert Record.objects.count() == 1
    assert "zoe@example.org" in caplog.text


@pytest.mark.parametrize(("days", "sent"), [(0, [["ann@example.org"]]), (5, [])])
def test_a_failed_notice_is_sent_once_when_the_server_is_back_in_time(team, mailoutbox, monkeypatch, days, sent):
    def refuse(message):
        raise ConnectionRefusedError

    def after(minutes):
        Job.objects.update(heartbeat=F("heartbeat") - timedelta(minutes=minutes))
        notices.retry_notices()
        queue.run_next()
        return [mail.to for mail in mailoutbox]

    with monkeypatch.context() as outage:
        outage.setattr(EmailMessage, "send", refuse)
        submit(team[0], CATS)
        wait_for_mail()
        assert queue.run_next()
    Job.objects.update(created_at=F("created_at") - timedelta(days=days))
    assert [after(1), after(15), after(15)] == [[], sent, sent]
    assert not Job.objects.filter(status="failed").exists()


def test_a_mail_server_that_hangs_holds_up_nothing(team, monkeypatch):
    released, waits = Event(), []
    monkeypatch.setattr(EmailMessage, "send", lambda message: waits.append(released.wait(10)))
    approve(submit(team[0], CATS), user=team[1])
    released.set()
    wait_for_mail()
    assert waits == [True, True]


@pytest.fixture
def inbox(settings):
    """What a real SMTP server receives, as recipient and message. It refuses one address."""
    received = []

    class Handler:
        async def handle_DATA(self, server, session, envelope):
            if envelope.rcpt_tos == ["full@example.org"]:
                return "552 Mailbox full"
            received.append((*envelope.rcpt_tos, email.message_from_bytes(envelope.content, policy=email.policy.SMTP)))
            return "250 OK"

    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        settings.EMAIL_PORT = free.getsockname()[1]
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    server = Controller(Handler(), hostname="127.0.0.1", port=settings.EMAIL_PORT, server_hostname="localhost")
    server.start()
    yield received
    server.stop()


def test_mail_follows_specialities_and_assignments_through_a_real_server(team, inbox, make_user, caplog):
    author, ann = team
    make_user("full", Role.REVIEWER, email="full@example.org")
    make_user("luc", Role.REVIEWER, email="luc@example.org", language="fr", review_kinds=["topic"])
    max_ = make_user("max", Role.REVIEWER, email="max@example.org", language="en", review_kinds=["person"])
    change_set = submit(author, authority("150 ## $aŒuvres d’été"), reason="Voir\n.\nla source")
    assign(change_set, max_, user=ann)
    approve(change_set, user=ann)
    wait_for_mail()
    assert [(to, message["Subject"].split()[1:3]) for to, message in inbox] == [
        ("ann@example.org", ["zoe", "submitted"]),
        ("luc@example.org", ["zoe", "a"]),
        ("max@example.org", ["ann", "asks"]),
        ("zoe@example.org", ["ann", "a"]),
        ("max@example.org", ["ann", "approved"]),
    ]
    french = inbox[1][1]
    assert french["Subject"].split()[4:8] == ["«", "Œuvres", "d’été", "»"]
    assert "Voir\r\n.\r\nla source" in french.get_content()
    assert "full@example.org" in caplog.text
