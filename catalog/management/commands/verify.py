from typing import Any

from catalog.integrity.verifying import Verification
from catalog.management import base
from catalog.site.language import bilingual


class Command(base.Command):
    help = "Check the history and the indexes, and name each fault. It changes nothing, and people may keep working."
    needs_database = True

    def handle(self, *args: Any, **options: Any) -> None:
        verification, count, are_indexes_alone = Verification(), 0, True
        for fault in verification.faults():
            self.stdout.write(fault.message.in_language(self.language))
            count += 1
            are_indexes_alone &= fault.is_of_index
        self.stderr.write(
            bilingual(
                "Records checked: %(records)s. Faults: %(faults)s.", records=verification.records, faults=count
            ).in_language(self.language)
        )
        if count:
            if are_indexes_alone:
                advice = bilingual("Run “vedette reindex” to mend the indexes.")
            else:
                advice = bilingual(
                    "The faults outside the indexes cannot be mended by a command. Keep a copy of the catalogue as "
                    "it is, then restore a backup."
                )
            self.stderr.write(advice.in_language(self.language))
            self.some_failed()
