from pathlib import Path

from django.conf import settings
from django.db.models import QuerySet

from catalog.accounts.models import Role, User
from catalog.changes.actions import publish_changes
from catalog.changes.change import Change, deletion
from catalog.records.models import ChangeSet, Record, Revision, State
from fieldspecs.notation import parse_record
from fieldspecs.spec.formats import DEFAULT_FORMAT

RECORDS = Path(__file__).parent / "records.txt"
ORIGIN = ChangeSet.Origin.SAMPLES


def samples_on_offer() -> bool:
    """Only a catalogue that has never held a record is offered them."""
    return settings.OFFER_SAMPLES and not Record.objects.exists()


def has_samples() -> bool:
    """From the change sets: starting from the records would read them all when there is no sample."""
    # Fetched first: in a join, PostgreSQL would take these change sets to be as large as an import.
    loaded = list(ChangeSet.objects.filter(origin=ORIGIN).values_list("pk", flat=True))
    return State.LIVE in Revision.objects.filter(change_set__in=loaded).values_list("record__state", flat=True)


def live_samples() -> QuerySet[Record]:
    loaded = ChangeSet.objects.filter(origin=ORIGIN).values("revisions__record")
    return Record.objects.filter(state=State.LIVE, pk__in=loaded).select_related("current")


def load_samples(*, user: User) -> None:
    user.require_role(Role.ADMIN)
    records = map(parse_record, RECORDS.read_text(encoding="utf-8").strip().split("\n\n"))
    publish_changes([Change(DEFAULT_FORMAT, record) for record in records], user=user, origin=ORIGIN)


def remove_samples(*, user: User) -> None:
    user.require_role(Role.ADMIN)
    if changes := [deletion(record.current) for record in live_samples()]:
        publish_changes(changes, user=user, origin=ORIGIN)
