"""A small catalogue with something of everything. `assert_whole` must go on holding for the released copies of it."""

from io import BytesIO
from unittest import mock
from uuid import uuid4

from django.conf import global_settings, settings
from django.test import RequestFactory, override_settings

from catalog.accounts import tokens
from catalog.accounts.actions import new_account
from catalog.accounts.models import Role, User
from catalog.batches import actions
from catalog.batches.edits.rewriting import start_edit
from catalog.batches.edits.rules import Rule
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.models import Batch, Download
from catalog.batches.options import ImportOptions
from catalog.batches.undo import start_undo
from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.editor import drafts, saved_templates
from catalog.editor.form.rows import record_of, rows_of
from catalog.editor.models import Draft, SavedTemplate
from catalog.jobs import queue
from catalog.jobs.models import LEASE, Job
from catalog.library.versions import changing_profile
from catalog.quality.auditing import start_audit
from catalog.quality.models import Report
from catalog.records.index import fulltext
from catalog.records.index.words import Search
from catalog.records.models import ChangeSet, Policy, Record, decode
from catalog.review import actions as review
from catalog.site.profile import current_profile, replace_profile
from catalog.sources.models import Source
from catalog.welcome.samples import load_samples
from tests.released import since_0_2
from tests.support.backups import succeed
from tests.support.batches import file_of, lines, live, load, publish_staged, stage, stored, term, work
from tests.support.records import AUTHORITY, PASSWORD, change_to, publish, submit

TOKEN = "0" * 64
PROFILE = "# Québec\nagency: CaQMBN\n"
ODD = "nul \0, one \1, astral \U0002000b, NFD e\u0301, \\u0000, \r\n\t\"' %s \u2028"


def fill():
    admin, reviewer, cataloguer = (new_account(role, PASSWORD, role) for role in ("admin", "reviewer", "cataloguer"))
    with changing_profile(user=admin):
        replace_profile(PROFILE)
    with mock.patch("secrets.token_hex", return_value=TOKEN):
        tokens.create_token("Discovery layer", user=reviewer)
    review.set_policy(Policy.Rule.CATALOGUERS, user=admin)
    Source.objects.create(name="Neighbour", address="https://sru.example.org/authorities")
    Source.objects.create(name="Gone", address="https://sru.example.org/gone").delete()
    Download.objects.create(user=admin, name="records.xml", is_complete=True, refusals=[ODD, 1.5, None])
    load_samples(user=admin)
    _history(reviewer, cataloguer)
    blank = term("", "Brouillons")
    typed = drafts.Work(rows_of(blank), reason=ODD)
    drafts.keep(typed, user=cataloguer, token=uuid4(), address="/records/new/", heading="Brouillons")
    saved_templates.save(rows_of(blank), current_profile().spec(AUTHORITY), user=reviewer, name="Genre", is_shared=True)
    since_0_2.fill(admin, reviewer)
    _batches(admin)


def _history(reviewer, cataloguer):
    edited = publish(reviewer, term("h1", "Sonets"))
    publish(reviewer, term("h1", "Sonnets acrostiches"), replacing=edited)
    publish_changes([deletion(publish(reviewer, term("h2", "Rondels")).current)], user=reviewer)
    review.approve(submit(cataloguer, term("h3", "Virelais")), user=reviewer, comment="Merci")
    review.return_to_author(submit(cataloguer, term("h4", "Triolets")), user=reviewer, comment=ODD)
    submit(cataloguer, term("h5", "Pantoums"), reason="Awaits review")


def _batches(admin):
    """Finished work first, then one job of each kind that has yet to run."""
    unreadable = file_of(term("b1", "Lais"), to="iso2709") + b"00031nz  a22\xff\x00\x01 broken directory\x1d"
    load(unreadable, user=admin)
    load(term("b2", "Ballades"), term("b3", "Chants royaux", "555 ## $aBallades"), user=admin)
    mistake = load(term("b4", "Erreurs"), user=admin)
    start_audit(user=admin)
    work()
    stage(term("b5", "Villanelles"), user=admin)
    approved, unwanted = (stage(term(number, name), user=admin) for number, name in (("b6", "Sextines"), ("b7", "Non")))
    actions.publish(approved, user=admin, previewed=str(approved.job_id))
    actions.discard(unwanted, user=admin)
    start_undo(mistake.change_set, user=admin)
    start_edit("q=lais", Rule(action="replace", tag="155", code="a", value="Lais bretons"), user=admin, reason="Edit")
    renamed = change_to(term("b2", "Ballades médiévales"), replacing=stored("Ballades"))
    publish_changes([renamed], user=admin, origin=ChangeSet.Origin.API)
    start_audit(user=admin)
    since_0_2.start_jobs(admin)
    upload = keep_upload(BytesIO(file_of(term("b8", "Haïbuns"))))
    interrupted = start_import(upload, "monthly.xml", ImportOptions(), user=admin, publish=True).job
    queue.claim(interrupted)
    Job.objects.filter(pk=interrupted.pk).update(heartbeat=interrupted.heartbeat - LEASE, seconds_left=0.1)


def assert_whole(release=None):
    """Uses what `fill` left, in that release or else in this code, and finishes what it began."""
    admin, reviewer = User.objects.get(username="admin"), User.objects.get(role=Role.REVIEWER)
    with override_settings(PASSWORD_HASHERS=[*settings.PASSWORD_HASHERS, *global_settings.PASSWORD_HASHERS]):
        assert admin.check_password(PASSWORD)
    token = tokens.bearer_token(RequestFactory().get("/", headers={"Authorization": f"Bearer vdt_{TOKEN}"}))
    assert (token.user, token.is_read_only) == (reviewer, False)
    assert (settings.DATA_DIR / "profile.yaml").read_text() == PROFILE
    assert current_profile().agency == "CaQMBN"
    assert (Source.objects.get().name, Source.objects.create(name="New").pk) == ("Neighbour", 3)
    assert Download.objects.get().refusals == [ODD, 1.5, None]

    edited = stored("Sonnets acrostiches")
    assert [each.heading for each in edited.revisions.order_by("version")] == ["Sonets", "Sonnets acrostiches"]
    assert fulltext.first_matches(Search("acrost"), 5) == [edited.pk]
    assert not stored("Rondels").is_live
    assert ChangeSet.objects.get(status="returned").remarks.get(kind="returned").text == ODD
    typed = drafts.work_of(Draft.objects.get())
    assert (typed.reason, record_of(typed.rows)) == (ODD, term("", "Brouillons"))
    assert decode(SavedTemplate.objects.get().content).first("155")

    assert all(callable(queue.registered_function(name)) for name in Job.objects.values_list("function", flat=True))
    before = set(live())
    review.approve(ChangeSet.objects.get(status="submitted"), user=reviewer)
    work()
    for preview in Batch.objects.filter(phase="preview"):
        publish_staged(preview, admin)
    assert set(Job.objects.values_list("status", flat=True)) == {"done"}
    assert set(live()) - before == {"Pantoums", "Villanelles", "Sextines", "Haïbuns", "Lais bretons"}
    assert before - set(live()) == {"Erreurs", "Lais"}
    assert "Ballades médiévales" in lines("Chants royaux", "555")[0]
    assert Report.objects.latest("pk").finished_at
    assert not list(settings.DATA_DIR.glob("uploads/*"))
    if release != "0.1.0":
        since_0_2.assert_whole()
    highest = Record.objects.latest("pk").pk
    assert publish(reviewer, term("", "Après")).pk == highest + 1
    succeed("verify")
