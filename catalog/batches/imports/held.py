"""What an administrator decides about a held record, or about all those that are held for one reason."""

from contextlib import suppress

from django.db.models import QuerySet, TextChoices

from catalog.accounts.models import User
from catalog.batches import actions
from catalog.batches.chunks import Chunk
from catalog.batches.compare import deleted_by, replacement, without_number
from catalog.batches.edits.link_updates import follow_decisions
from catalog.batches.left_out import stored_choices
from catalog.batches.links.loops import loops_in, set_aside_loops
from catalog.batches.matching.evidence import Identity, have_same_origin
from catalog.batches.matching.matcher import decision_key
from catalog.batches.models import Batch, Item, Verdict
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.records.index.models import Identifier
from catalog.records.models import Revision, State, encode
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.stamps import is_deleted
from fieldspecs.text import Refusal
from fieldspecs.validation import validate_import

AT_ONCE = 50
"""More records than this are decided by a job, this many in each step."""


class Choice(TextChoices):
    KEEP = "keep"
    ADD = "add"
    REPLACE = "replace"


@write_lock()
def decide(item: Item, choice: Choice, base: Revision | None = None, *, user: User) -> None:
    """`base` is the version to replace. What is loaded is published at once if its batch already is."""
    batch = open_batch(item.batch_id, user)
    if (held := batch.items.filter(pk=item.pk, verdict=Verdict.HELD).first()) is None:
        raise actions.too_late()
    publish_decided(batch, [_decide(batch, held, choice, base)])


@write_lock()
def decide_all(batch: Batch, reason: str, choice: Choice, *, seen: int, user: User) -> int | None:
    """Returns how many are still held, or None when a job has taken them.

    `seen` is the last publication when the list was shown: a record that was changed since is not replaced.
    """
    batch = open_batch(batch.pk, user)
    items = _held(batch, reason)
    if items[AT_ONCE:].exists():
        arguments = {"reason": reason, "choice": choice.value, "seen": seen}
        actions.start_job(batch, Batch.Phase(batch.phase), decide_held, user=user, **arguments)
        return None
    _decide_each(batch, list(items), choice, seen)
    return _held(batch, reason).count()


def decide_held(run: queue.Run, batch_id: int, reason: str, choice: str, seen: int) -> None:
    """The job."""
    batch = Batch.objects.get(pk=batch_id)
    items = _held(batch, reason)
    last, done, total = run.cursor or (batch.read + 1, 0, items.count())
    while numbers := list(items.filter(number__lt=last).values_list("number", flat=True)[:AT_ONCE]):
        last, done = numbers[-1], done + len(numbers)
        with run.step((last, done, total), done, total):
            batch = Batch.objects.select_related("change_set").get(pk=batch_id)
            if not batch.takes_decisions:
                raise actions.too_late()
            _decide_each(batch, list(items.filter(number__in=numbers)), Choice(choice), seen)


def decide_again(run: queue.Run, batch: Batch) -> None:
    """After the file is read again. A record stays held if those that it is held against are no longer the same."""
    chosen = stored_choices(batch)
    numbers = sorted({*chosen.kept, *chosen.loaded}, reverse=True)
    for start in range(0, len(numbers), AT_ONCE):
        items = batch.items.filter(verdict=Verdict.HELD, number__in=numbers[start : start + AT_ONCE])
        with run.step(run.cursor, run.job.done, run.job.total, is_staging=True):
            for item in items.order_by("-number"):
                if (decision := chosen.loaded.get(item.number)) is None:
                    _decide(batch, item, Choice.KEEP, None)
                elif (decision.matches, decision.rival) == (item.matches, item.rival):
                    base = Revision.objects.get(pk=decision.base_id) if decision.base_id else None
                    with suppress(Refusal):
                        _decide(batch, item, Choice.REPLACE if base else Choice.ADD, base)


def _held(batch: Batch, reason: str) -> QuerySet[Item]:
    """From the end of the file, so that the last version of a record is the one that is loaded."""
    return batch.items.filter(verdict=Verdict.HELD, reason=reason).order_by("-number")


def _decide_each(batch: Batch, items: list[Item], choice: Choice, seen: int) -> None:
    """A record to which the choice cannot apply stays held."""
    staged = []
    for item in items:
        base = None
        if choice == Choice.REPLACE:
            matched = item.matched_records()
            if len(matched) != 1 or item.rival or (matched[0].current.sequence or 0) > seen:
                continue
            base = matched[0].current
        with suppress(Refusal):
            staged.append(_decide(batch, item, choice, base))
    publish_decided(batch, staged)


def _decide(batch: Batch, item: Item, choice: Choice, base: Revision | None) -> int | None:
    """Returns the id of the revision that it stages. Writes nothing when it raises `Refusal`."""
    this = Item.objects.filter(pk=item.pk)
    if choice == Choice.KEEP:
        this.update(verdict=Verdict.UNCHANGED, reason=Item.Reason.KEPT)
        return None
    spec, incoming = current_profile().spec(item.format), item.marc
    assert incoming is not None
    if base is None:
        identity = Identity(incoming, spec)
        item.fingerprint = decision_key(identity)
        record = _separate(batch, item, identity)
    elif base.record is None or base.record.current_id != base.pk:
        raise Refusal(
            bilingual("Someone changed that record a moment ago. Read the difference again before you decide.")
        )
    elif base.record.revisions.filter(change_set_id=batch.pk).exists():
        raise Refusal(bilingual("Another record of this file already replaces that one."))
    else:
        record = as_loaded(item, base.marc)
    state = State.DELETED if is_deleted(record, spec) else State.LIVE
    errors = batch.import_options.blocking(validate_import(record, spec))
    if errors and (state == State.LIVE or base is None):
        raise Refusal(errors[0].message)
    revision = batch.change_set.revisions.create(
        record=base.record if base else None, base=base, format=item.format, content=encode(record), state=state
    )
    verdict = (
        Verdict.DELETED if state == State.DELETED else Verdict.UPDATED if base and base.is_live else Verdict.CREATED
    )
    this.update(
        verdict=verdict, reason=Item.Reason.DECIDED, revision=revision, content="", fingerprint=item.fingerprint
    )
    return revision.pk


def as_loaded(item: Item, stored: marc.Record) -> marc.Record:
    """What a stored record becomes if this one replaces it."""
    spec, incoming = current_profile().spec(item.format), item.marc
    assert incoming is not None
    if is_deleted(incoming, spec) and any(problem.is_error for problem in validate_import(incoming, spec)):
        return deleted_by(incoming, stored, spec)
    return replacement(incoming, stored, spec, item.batch.import_options.keep)


def _separate(batch: Batch, item: Item, identity: Identity) -> marc.Record:
    """The record, without its 001 if another has that, in the catalogue or in this file."""
    added = batch.items.filter(fingerprint=item.fingerprint, revision__isnull=False).select_related("revision")
    twins = [Identity(other.marc, identity.spec) for other in added if other.marc]
    if item.reason != Item.Reason.REPEATED and any(have_same_origin(identity, twin) for twin in twins):
        raise Refusal(bilingual("Another version of this record was already added from this file."))
    holders = Identifier.objects.filter(tag="001", value=identity.control_number, record__format=item.format)
    rival = item.rival_item
    # A record that 0.1.0 held as repeated does not name its rival.
    is_in_file = rival.marc and rival.marc.first("001") if rival else item.reason == Item.Reason.REPEATED
    return (
        without_number(identity.record, identity.spec) if twins or is_in_file or holders.exists() else identity.record
    )


def publish_decided(batch: Batch, revision_ids: list[int | None]) -> None:
    """At once if the batch is published. Otherwise they wait for it."""
    revisions = Revision.objects.filter(pk__in=(ids := [pk for pk in revision_ids if pk]))
    if batch.phase == Batch.Phase.PUBLISHED:
        set_aside_loops(batch, loops_in(revisions))
        while chunk := Chunk(batch, revisions, AT_ONCE):
            chunk.prepare().publish()
    follow_decisions(batch, ids)


def open_batch(batch_id: int, user: User) -> Batch:
    actions.require_admin(user)
    batch = Batch.objects.select_related("change_set", "job").get(pk=batch_id)
    if not batch.takes_decisions or batch.is_busy:
        raise actions.too_late()
    return batch
