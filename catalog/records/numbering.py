"""Give record ids and control numbers, each of them once."""

from collections.abc import Collection, Iterable
from datetime import UTC, datetime

from django.utils import timezone

from catalog.records.index.lookups import holders_of
from catalog.records.index.models import Identifier
from catalog.records.models import Counters
from fieldspecs.headings.identifiers import any_issuer_key, identifier_key

_CLOCK_START = datetime(2025, 1, 1, tzinfo=UTC)
# More than a catalogue can create, so that its ids never overtake the clock.
_IDS_A_SECOND = 10_000


def control_numbers(record_ids: Iterable[int], agency: str, arriving: Collection[str] = ()) -> dict[int, str]:
    """The 001 for each record: `v0000002` for id 2, or `v0000002-2` if another record has that, and so on.

    `arriving` has the 001s, as `identifier_key` gives them, of records that are about to be published.
    """
    numbers: dict[int, str] = {}
    waiting, attempt = set(record_ids), 1
    while waiting:
        numbers |= {pk: f"v{pk:07}" if attempt == 1 else f"v{pk:07}-{attempt}" for pk in waiting}
        wanted = {key: pk for pk in waiting for key in _keys(numbers[pk], agency)}
        taken = {wanted[key] for holder, _, key, *_ in holders_of(wanted) if holder != wanted[key]}
        waiting, attempt = taken | {pk for pk in waiting if numbers[pk] in arriving}, attempt + 1
    return numbers


def skip_lost_ids(backup_time: datetime) -> None:
    """After a restore, go on from an id that the lost catalogue cannot have reached.

    Nothing says how far that one went, or how often this backup was restored before, so the id comes from the clock.
    """
    seconds = int((max(timezone.now(), backup_time) - _CLOCK_START).total_seconds()) + 1
    counters = Counters.objects.get_or_create(pk=1)[0]
    counters.last_record = max(counters.last_record, seconds * _IDS_A_SECOND)
    counters.save(update_fields=["last_record"])


def _keys(number: str, agency: str) -> tuple[str, ...]:
    """As anyone's 001, and as ours in another field, where links may still name it."""
    ours = identifier_key(number, agency)
    return Identifier.ALIAS + any_issuer_key(number), ours, Identifier.ALIAS + ours
