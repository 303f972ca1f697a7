from typing import Any

from django.core.management import CommandParser
from django.utils.translation import gettext as _

from catalog.batches.console import run_here, why_stopped
from catalog.batches.models import Verdict
from catalog.batches.reports import describe
from catalog.batches.undo import start_undo
from catalog.changes.actions import Stale
from catalog.management import base
from catalog.records.models import ChangeSet


class Command(base.Command):
    help = "Reverse a published change set. A record edited since is listed and left as it is."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("change_set", type=int, help="its number")

    def handle(self, *args: Any, change_set: int, **options: Any) -> None:
        found = ChangeSet.objects.filter(pk=change_set).first()
        if found is None:
            self.refuse(_("There is no change set %(number)s.") % {"number": change_set})
        try:
            batch = run_here(lambda: start_undo(found, user=None))
        except Stale:
            self.refuse(_("Nothing was undone, because one of these records has been edited since."))
        for item in batch.items.filter(verdict=Verdict.SKIPPED).order_by("number").iterator(100):
            self.stdout.write(describe(item))
        if stopped := why_stopped(batch, self.language):
            self.stderr.write(stopped)
            self.some_failed()
        counts = batch.counts()
        summary = _("Put back: %(restored)s. Deleted: %(deleted)s. Skipped, because edited since: %(skipped)s.")
        self.stdout.write(summary % {**counts, "restored": counts[Verdict.UPDATED] + counts[Verdict.CREATED]})
        self.stdout.write(_("Change set: %(number)s") % {"number": batch.pk})
