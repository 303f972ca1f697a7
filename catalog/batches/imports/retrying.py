"""Give an import's rejected records another verdict without its file: corrected, repaired, or with their errors."""

from contextlib import closing

import msgspec
from django.db.models import Q

from catalog.accounts.models import User
from catalog.batches import actions, staging
from catalog.batches.imports.held import open_batch, publish_decided
from catalog.batches.imports.repeats import Repeats
from catalog.batches.imports.verdicts import Verdicts
from catalog.batches.matching.evidence import Identity
from catalog.batches.matching.matcher import Matcher
from catalog.batches.models import Batch, Item
from catalog.batches.options import ImportOptions
from catalog.batches.staging import Proposal
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.records.models import Record, Revision, encode
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.files.messages import say as reader_messages
from fieldspecs.files.reading import Reading
from fieldspecs.headings.display import main_heading

_AT_ONCE = 200
_NUMBER_TAGS = ("010", "016", "024", "035")


def stored_match(item: Item) -> Record | None:
    """The live record that a rejected one certainly is, in the catalogue as it stands now."""
    assert item.marc is not None
    identity = Identity(item.marc, current_profile().spec(item.format))
    [match] = Matcher(by_heading=item.batch.import_options.by_heading).find([identity])
    ids = [stored.id for stored in match.records if stored.is_live]
    if match.doubt or len(ids) != 1:
        return None
    # One that came from the same file under another 001 is another record.
    is_other = identity.control_number and not match.is_by_control_number and ids != item.match_ids
    if is_other and item.batch.change_set.revisions.filter(record=ids[0]).exists():
        return None
    return Record.objects.select_related("current").get(pk=ids[0])


@write_lock()
def correct(item: Item, record: marc.Record, combined_with: Revision | None, *, user: User) -> Item:
    """Put a record in place of one that a preview rejects. It is then published or discarded with its import."""
    batch = open_batch(item.batch_id, user)
    rejected = batch.rejects().filter(pk=item.pk).first()
    if rejected is None or batch.phase != Batch.Phase.PREVIEW:
        raise actions.too_late()
    values = {"content": encode(record), "combined_with": combined_with}
    batch.corrections.update_or_create(number=item.number, defaults=values)
    verdicts = Verdicts(current_profile(), batch)
    reading, proposal = verdicts.propose(_reading(rejected))
    decided = verdicts.decide([(reading, proposal)])
    with closing(Repeats(batch, verdicts.identity, _resembling(record, proposal))) as repeats:
        repeats.settle(decided)
    staging.store_again(batch, [rejected], [proposal])
    return batch.items.get(pk=item.pk)


@write_lock()
def retry(batch: Batch, options: ImportOptions, *, user: User) -> None:
    """For an import that is published: weigh its rejects again under these options, and publish those that pass."""
    batch = open_batch(batch.pk, user)
    if batch.phase != Batch.Phase.PUBLISHED:
        raise actions.too_late()
    batch.options = msgspec.to_builtins(options)
    batch.save(update_fields=["options"])
    actions.start_job(batch, Batch.Phase.PUBLISHED, retry_rejects, user=user)


def retry_rejects(run: queue.Run, batch_id: int) -> None:
    """The job."""
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    verdicts = Verdicts(current_profile(), batch)
    verdicts.name(batch.change_set.revisions.published().values_list("record_id", flat=True).iterator())
    rejects = batch.rejects().order_by("number")
    last, done, total = run.cursor or (0, 0, rejects.count())
    with closing(Repeats(batch, verdicts.identity, Q())) as repeats:
        while items := staging.first_chunk(rejects.filter(number__gt=last)[:_AT_ONCE], lambda item: len(item.content)):
            last, done = items[-1].number, done + len(items)
            chunk = [verdicts.propose(_reading(item)) for item in items]
            repeats.settle(verdicts.decide(chunk))
            proposals = [proposal for _, proposal in chunk]
            with run.step((last, done, total), done, total):
                batch = Batch.objects.select_related("change_set").get(pk=batch_id)
                if not batch.takes_decisions:
                    raise actions.too_late()
                staging.store_again(batch, items, proposals)
                repeats.stored()
                publish_decided(batch, [proposal.revision_id for proposal in proposals])


def _reading(item: Item) -> Reading:
    """The record as the reader gave it."""
    assert item.place is not None
    lasting = {*reader_messages.sentences, "likelyRepair"}
    problems = tuple(problem for problem in item.problems if problem.code in lasting)
    return Reading(item.number, item.place, item.marc, None, item.format, "", "", problems)


def _resembling(record: marc.Record, proposal: Proposal) -> Q:
    """The staged revisions that may be the same record, so that one correction need not read a whole file again."""
    heading = main_heading(record, current_profile().spec(proposal.format))
    fields = [field for field in record.fields if field.tag in _NUMBER_TAGS or (heading and field is heading[0])]
    texts = [record.control("001"), *(field.first("a") for field in fields)]
    found = Q(record=proposal.record_id or 0)
    for text in [text.strip() for text in texts if text and text.strip()][:20]:
        found |= Q(content__contains=msgspec.json.encode(text).decode()[1:-1])
    return found
