from argparse import SUPPRESS
from contextlib import suppress
from typing import Any

from django.core.management import CommandParser

from catalog.batches.imports.uploads import remove_orphans
from catalog.changes.submitting.notices import retry_notices
from catalog.jobs import worker
from catalog.management import base
from catalog.sources.harvests.actions import start_due


class Command(base.Command):
    help = "Run background jobs. `start` runs one worker by itself; any number may share a catalogue."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--child", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, child: bool, **options: Any) -> None:
        if child:
            worker.end_with_standard_input()
        with suppress(KeyboardInterrupt):
            worker.work(sweep=remove_orphans, schedule=_schedule)


def _schedule() -> None:
    start_due()
    retry_notices()
