from datetime import timedelta

from django.utils import timezone

from catalog.accounts.oidc.models import Identity
from catalog.batches.linking.jobs import start_linking
from catalog.records.models import ChangeSet
from catalog.welcome.samples import load_samples
from tests.support.batches import load, stage, term
from tests.support.linked import book
from tests.support.pages import parse, text_of


def shown(client, name):
    return [text_of(item) for item in parse(client.get("/")).xpath(f"//*[@id='{name}']//li")]


def test_the_first_steps_are_ticked_as_they_are_done_and_go_after_a_month(admin, make_user, client_of):
    def done():
        return [" Done " in step for step in shown(client_of(admin), "first-steps")]

    load_samples(user=admin)
    assert done() == [False, False, False]
    load(term("t1", "Pantoums"))
    colleague = make_user("zoe")
    assert (done(), shown(client_of(colleague), "first-steps")) == ([True, True, False], [])
    ChangeSet.objects.update(created_at=timezone.now() - timedelta(days=31))
    assert done() == []


def test_a_catalogue_counts_as_linked_once_linking_has_run(admin, cataloguer, client_of):
    load(term("t1", "Pantoums"), book("655 #7 $aPantoums$2local"))
    assert [" Done " in step for step in shown(client_of(admin), "first-steps")] == [True, True, False]
    start_linking("", None, user=admin, reason="Link")
    assert shown(client_of(admin), "first-steps") == []


def test_the_work_that_waits_is_shown_to_those_who_may_do_it(admin, cataloguer, client_of):
    assert shown(client_of(admin), "waiting") == []
    load(
        term("t1", "Odes", "555 ## $wg$aPoésie lyrique"),
        term("t2", "Lais", "199 ## $ax", "155 ## $aVirelais"),
        keep_errors=True,
    )
    preview = stage(term("t3", "Sonnets"), user=admin)
    Identity.objects.create(issuer="https://login.example.org", subject="1", username="new")
    for_all = ["1 record to correct", "1 heading to decide Between authorities"]
    assert shown(client_of(cataloguer), "waiting") == for_all
    assert shown(client_of(admin), "waiting") == [
        "1 request for access",
        f"{preview} Preview to publish or discard",
        *for_all,
    ]
