"""What the rich catalogue has had since 0.2.0: teams, identities, kept errors, decisions on headings, and harvests."""

from unittest import mock

from django.test import RequestFactory

from catalog.accounts import tokens
from catalog.accounts.models import User
from catalog.accounts.oidc.models import Identity
from catalog.batches.linking.jobs import start_linking
from catalog.duplicates.groups import duplicate_ids, keep_apart
from catalog.duplicates.merging import start_merges
from catalog.headings.lists import left_alone
from catalog.headings.relinking import leave_alone
from catalog.library.models import ProfileVersion
from catalog.library.versions import version_in_force
from catalog.records.index.models import UsedHeading
from catalog.records.models import Record
from catalog.review.actions import set_share
from catalog.sources.models import HarvestedRecord, Subscription
from tests.support.batches import lines, load, stored, term
from tests.support.linked import book
from tests.support.records import AUTHORITY, authority

READ_ONLY_TOKEN = "1" * 64


def ids_of(heading):
    return list(Record.objects.filter(heading=heading, state="live").order_by("pk").values_list("pk", flat=True))


def fill(admin, reviewer):
    with mock.patch("secrets.token_hex", return_value=READ_ONLY_TOKEN):
        tokens.create_token("Harvester", user=admin, read_only=True)
    Identity.objects.create(issuer="https://id.example.org", subject="248", user=reviewer, name="Révision")
    set_share(reviewer, {"review_languages": ["fre"], "review_kinds": ["genre"]}, user=admin)
    followed = Subscription.objects.create(name="Union", address="https://oai.example.org/", keep="9XX")
    HarvestedRecord.objects.create(subscription=followed, identifier="oai:union:7", number="7", format=AUTHORITY)

    load(authority("001 n1", "003 XX", "100 ## $aVillon, François"), user=admin, keep_errors=True)
    twins = [term(f"n{number}", heading) for number, heading in enumerate(["Odes", "Odes", "Fatras", "Fatras"], 2)]
    uses = book("655 #7 $aRondeaux$2local", "700 1# $aVillon, François", title="Poésies")
    load(*twins, uses, user=admin)
    keep_apart(ids_of("Odes"), user=admin)
    leave_alone(UsedHeading.objects.get(text="Rondeaux"), is_left=True, user=admin)


def start_jobs(admin):
    start_merges([ids_of("Fatras")], user=admin)
    start_linking("q=poesies", None, user=admin, reason="Link")


def assert_whole():
    """Once the jobs have run and their previews are published."""
    request = RequestFactory().get("/", headers={"Authorization": f"Bearer vdt_{READ_ONLY_TOKEN}"})
    assert tokens.bearer_token(request).is_read_only
    reviewer = User.objects.get(identities__issuer="https://id.example.org", identities__subject="248")
    assert (reviewer.review_languages, reviewer.review_kinds) == (["fre"], ["genre"])
    assert version_in_force() == ProfileVersion.objects.get(author__username="admin")
    followed = Subscription.objects.get(records__identifier="oai:union:7")
    assert followed.import_options.keep == ("9XX",)

    assert stored("Villon, François").errors
    assert (len(ids_of("Odes")), len(ids_of("Fatras")), duplicate_ids()) == (2, 1, [])
    assert [each.text for each in left_alone()] == ["Rondeaux"]
    assert lines("Poésies", "700") == ["700 1# $aVillon, François$0(XX)n1"]
