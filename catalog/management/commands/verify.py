from typing import Any

from django.utils.translation import gettext as _

from catalog.integrity.verifying import Verification
from catalog.management import base


class Command(base.Command):
    help = "Check the history and the indexes, and name each fault. It changes nothing, and people may keep working."
    needs_database = True

    def handle(self, *args: Any, **options: Any) -> None:
        verification, count, needs_reindex, needs_backup = Verification(), 0, False, False
        for fault in verification.faults():
            self.stdout.write(fault.message.in_language(self.language))
            count += 1
            needs_reindex |= fault.is_of_index
            needs_backup |= not (fault.is_of_index or fault.is_for_cataloguer)
        summary = _("Records checked: %(records)s. Faults: %(faults)s.")
        self.stderr.write(summary % {"records": verification.records, "faults": count})
        if needs_backup:
            advice = _(
                "The faults outside the indexes cannot be repaired by a command. Keep a copy of the catalogue as "
                "it is, then restore a backup."
            )
            self.stderr.write(advice)
        elif needs_reindex:
            self.stderr.write(_("Run “vedette reindex” to repair the indexes."))
        if count:
            self.some_failed()
