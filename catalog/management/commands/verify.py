from typing import Any

from catalog.integrity.faults import say
from catalog.integrity.verifying import Verification
from catalog.management import base


class Command(base.Command):
    help = "Check the history and the indexes, and name each fault. It changes nothing, and people may keep working."
    needs_database = True

    def handle(self, *args: Any, **options: Any) -> None:
        verification, count, are_indexes_alone = Verification(), 0, True
        for fault in verification.faults():
            self.stdout.write(fault.message.in_language(self.language))
            count += 1
            are_indexes_alone &= fault.is_of_index
        self.stderr.write(say("checked", records=verification.records, faults=count).in_language(self.language))
        if count:
            self.stderr.write(say("reindex" if are_indexes_alone else "restore").in_language(self.language))
            self.some_failed()
