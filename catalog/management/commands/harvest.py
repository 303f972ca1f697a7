import json
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import CommandParser
from django.forms import model_to_dict
from django.utils.translation import gettext as _

from catalog.batches.console import finish_here, run_here, why_stopped
from catalog.batches.models import Batch
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.management.commands import import_records
from catalog.site.language import localised
from catalog.sources.fetching import Busy, SourceFailure
from catalog.sources.forms import checked_address
from catalog.sources.harvests import actions
from catalog.sources.harvests.forms import SubscriptionForm, listed_as, split_request
from catalog.sources.harvests.oai import Repository
from catalog.sources.models import Harvest, Subscription

_COUNTS = ("read", "created", "updated", "unchanged", "deleted", "rejected", "held", "with_errors", "links_updated")


class Command(import_records.Command):
    help = "Import what is new at an OAI-PMH address since its last harvest. Exit statuses are those of import_records."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("address", help="the repository's base address")
        add("--set", default="", help="one of its sets")
        add("--json", action="store_true", help="print the counts as JSON")
        add("--all", action="store_true", help="take everything again, not only what is new")
        add = parser.add_argument_group("remembered for this address and set").add_argument
        add("--prefix", default="", help="the metadata prefix; by default the one for MARC")
        add("--since", dest="start", metavar="DATE", help="leave out what changed before, such as 2026-01-31")
        add("--only-held", action="store_true", help="take only the records that the catalogue holds")
        add("--keep", metavar="TAGS", help="local fields that a replacement keeps: 9XX,667")
        add("--keep-errors", action="store_true", help="also load records that have errors, to correct them later")

    def handle(self, *args: Any, **given: Any) -> None:
        subscription = self._subscription(given)
        earlier = self._finish_earlier(subscription)
        harvest = self._download(subscription, everything=given["all"])
        if harvest.idle_deletions:
            self.stderr.write(
                _("Deletions that name no record of the catalogue: %(count)s.") % {"count": harvest.idle_deletions}
            )
        if (batch := _finished(harvest.batch) if harvest.batch else earlier) is None:
            nothing = {"change_set": None, **dict.fromkeys(_COUNTS, 0)}
            self.stdout.write(json.dumps(nothing) if given["json"] else _("Nothing new"))
            return
        stopped = why_stopped(batch, self.language)
        if stopped and batch.phase == Batch.Phase.STAGING:
            self.refuse(stopped)
        rejected = self._report(batch, as_json=given["json"], dry_run=False)
        if batch.phase == Batch.Phase.PREVIEW:
            self.stderr.write(_("Nothing is published yet: the harvest waits as a preview on the Imports page."))
        if stopped:
            self.stderr.write(stopped)
        if rejected or stopped or batch.report.stopped:
            self.some_failed()

    def _subscription(self, given: dict[str, Any]) -> Subscription:
        """One that is not listed yet is added, with no schedule."""
        try:
            asked = split_request(checked_address(given["address"].strip()), given["set"], given["prefix"])
        except ValidationError as error:
            self.refuse(error.messages[0])
        subscription = listed_as(asked["address"], asked["set_spec"])
        if subscription is None:
            subscription = Subscription(schedule=Subscription.Schedule.NEVER, publishes=True, address=asked["address"])
            subscription.name = f"{subscription.shown_address.partition('://')[2]} {asked['set_spec']}"[:100]
        elif asked["address"] == subscription.repository:
            asked["address"] = subscription.address  # With its token.
        is_tried = subscription.pk and subscription.address == asked["address"]
        asked |= {name: given[name] for name in ("start", "only_held", "keep", "keep_errors")}
        data = model_to_dict(subscription) | {name: value for name, value in asked.items() if value}
        if not (form := SubscriptionForm(data, instance=subscription)).is_valid():
            self.refuse(" ".join(str(message) for messages in form.errors.values() for message in messages))
        if not is_tried:
            self._try(subscription.address)
        actions.save_subscription(subscription, user=None)
        return subscription

    def _try(self, address: str) -> None:
        """So that a mistyped address or token is not stored."""
        try:
            Repository(address).counts_seconds()
        except Busy:
            pass  # The download waits for it.
        except SourceFailure as failure:
            self.refuse(str(failure))

    def _finish_earlier(self, subscription: Subscription) -> Batch | None:
        """An import that was interrupted."""
        batch = actions.unfinished_import(subscription)
        if batch is None or batch.job is None or batch.phase == Batch.Phase.PREVIEW:
            return None
        queue.resume(batch.job)
        batch.job.refresh_from_db()
        batch = _finished(batch)
        if stopped := why_stopped(batch, self.language):
            self.refuse(stopped)
        self.stderr.write(_("An interrupted harvest was finished first. Change set: %(number)s") % {"number": batch.pk})
        return batch

    def _download(self, subscription: Subscription, *, everything: bool) -> Harvest:
        with write_lock():
            harvest = actions.start_harvest(subscription, user=None, everything=everything)
            job = harvest.job
            assert job is not None
            is_ours = queue.claim(job)
        finish_here(job, is_ours=is_ours)
        if job.status != Job.Status.DONE:
            outcome = _("Nothing was imported. The next harvest goes on from where this one stopped.")
            self.refuse(f"{localised(job.message)} {outcome}" if job.message else outcome)
        return Harvest.objects.select_related("batch__job").get(pk=harvest.pk)


def _finished(batch: Batch) -> Batch:
    return run_here(lambda: batch)
