from typing import Any

from catalog.integrity.verifying import Verification
from catalog.management import base
from catalog.site.language import bilingual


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
        self.stderr.write(
            bilingual(
                "Records checked: %(records)s. Faults: %(faults)s.", records=verification.records, faults=count
            ).in_language(self.language)
        )
        if needs_backup:
            advice = bilingual(
                "The faults outside the indexes cannot be repaired by a command. Keep a copy of the catalogue as "
                "it is, then restore a backup."
            )
            self.stderr.write(advice.in_language(self.language))
        elif needs_reindex:
            self.stderr.write(bilingual("Run “vedette reindex” to repair the indexes.").in_language(self.language))
        if count:
            self.some_failed()
