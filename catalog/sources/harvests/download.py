"""The job that downloads a harvest and starts its import. Nothing is imported until all of it has come."""

import gzip
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from tempfile import TemporaryFile
from typing import TypeVar
from uuid import uuid4

import msgspec
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.jobs.queue import Run
from catalog.sources.fetching import Busy, SourceFailure
from catalog.sources.harvests.oai import PAGE_LIMITS, OaiError, Page, Repository
from catalog.sources.harvests.received import Received
from catalog.sources.harvests.sifting import Sifter
from catalog.sources.models import Harvest
from fieldspecs.files import marcxml
from fieldspecs.text import Refusal

_LONGEST_WAIT, _MOST_WAITS = 120, 5
_Answer = TypeVar("_Answer")


class _Progress(msgspec.Struct):
    """The job's cursor."""

    file: str
    since: str
    until: str = ""
    """When the source gave the first page of the list. Whatever changes later is in the next harvest."""
    token: str = ""
    received: int = 0


def download_harvest(run: Run, harvest_id: int) -> None:
    harvest = Harvest.objects.select_related("subscription").filter(pk=harvest_id, until="").first()
    if harvest is None:
        return
    progress = msgspec.convert(run.cursor, _Progress) if run.cursor else _Progress(uuid4().hex, harvest.since)
    with closing(Received(progress.file)) as received:
        if len(received) < progress.received:
            # The file was swept away, or this catalogue was restored from a backup.
            progress = _Progress(progress.file, harvest.since)
        try:
            _Download(run, harvest, progress, received).complete()
        except SourceFailure as failure:
            raise Refusal(failure.message) from None
    received.path.unlink(missing_ok=True)


class _Download:
    def __init__(self, run: Run, harvest: Harvest, progress: _Progress, received: Received) -> None:
        self._run, self._harvest, self._progress, self._received = run, harvest, progress, received
        self._subscription = harvest.subscription
        self._repository = Repository(self._subscription.address, PAGE_LIMITS)
        self._prefix = self._subscription.prefix or self._patiently(self._repository.marc_prefix)

    def complete(self) -> None:
        progress = self._progress
        if progress.token:
            self._read_list()
        # After an interruption, what has changed in the meantime comes too.
        progress.since = progress.until or progress.since
        self._read_list()
        earlier = self._subscription.harvests.filter(scope=self._harvest.scope).exclude(until="")
        if self._subscription.set_spec and not progress.received and not earlier.exists():
            self._patiently(partial(self._repository.check_set, self._subscription.set_spec))
        sifter = Sifter(
            self._subscription,
            self._received,
            ask=lambda identifier: self._patiently(partial(self._repository.record, identifier, self._prefix)),
            step=lambda: self._run.step(self._run.cursor, progress.received, None, is_staging=True),
        )
        self._hand_over(_file_of(sifter), sifter.idle_deletions)

    def _read_list(self) -> None:
        progress, previous, has_restarted = self._progress, None, False
        while True:
            arguments = {"resumptionToken": progress.token} if progress.token else self._first_arguments()
            try:
                page = self._patiently(partial(self._repository.page, arguments))
            except OaiError as error:
                if not progress.token or has_restarted or error.code not in ("badResumptionToken", "badArgument"):
                    raise
                progress.token, previous, has_restarted = "", None, True
                continue
            if previous and page.token and (page.token, page.entries) == (previous.token, previous.entries):
                raise SourceFailure(_("The source sends the same page again and again."))
            self._keep(previous := page)
            if not page.token:
                return

    def _first_arguments(self) -> dict[str, str]:
        since = self._progress.since
        if "T" in since and not self._patiently(self._repository.counts_seconds):
            since = since[:10]
        arguments = {"metadataPrefix": self._prefix, "set": self._subscription.set_spec, "from": since}
        return {name: value for name, value in arguments.items() if value}

    def _keep(self, page: Page) -> None:
        """On disk first: a page that comes again does no harm."""
        progress = self._progress
        self._received.add(page.entries)
        progress.until = progress.until if progress.token else page.time
        progress.token, progress.received = page.token, len(self._received)
        with self._run.step(msgspec.to_builtins(progress), progress.received, None, is_staging=True):
            pass

    def _patiently(self, ask: Callable[[], _Answer]) -> _Answer:
        """`Retry-After` is how a repository sets the pace."""
        for _wait in range(_MOST_WAITS):
            try:
                return ask()
            except Busy as busy:
                if busy.seconds > _LONGEST_WAIT:
                    raise
                time.sleep(busy.seconds)
        return ask()

    def _hand_over(self, upload: str | None, idle_deletions: int) -> None:
        harvest, subscription, run = self._harvest, self._subscription, self._run
        with run.step(run.cursor, self._progress.received, None):
            harvest.until, harvest.idle_deletions, harvest.is_empty = self._progress.until, idle_deletions, not upload
            earlier = subscription.harvests.filter(pk__lt=harvest.pk).order_by("pk").last()
            if upload:
                name, options = f"{subscription} (OAI-PMH)", subscription.import_options
                harvest.batch = start_import(upload, name, options, user=run.job.author, publish=harvest.publishes)
            elif earlier and earlier.is_empty and (earlier.scope, earlier.until) == (harvest.scope, harvest.since):
                # One line stands for a run of harvests that brought nothing.
                harvest.since = earlier.since
                harvest.idle_deletions += earlier.idle_deletions
                earlier.delete()
            harvest.save()


def _file_of(sifter: Sifter) -> str | None:
    """The name of an upload that holds the records; None when there is none."""
    is_empty = True
    with TemporaryFile(dir=settings.DATA_DIR) as file:
        with gzip.open(file, "wb", compresslevel=1) as packed:
            packed.write(marcxml.opening(marcxml.NAMESPACE))
            for record in sifter.records():
                packed.write(record + b"\n")
                is_empty = False
            packed.write(marcxml.CLOSING)
        file.seek(0)
        return None if is_empty else keep_upload(file)
