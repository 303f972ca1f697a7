from collections import Counter
from typing import Any

from catalog.integrity.faults import say
from catalog.integrity.verifying import Verification
from catalog.management import base


class Command(base.Command):
    help = "Check the history and the indexes, and name each fault. It changes nothing, and people may keep working."
    needs_database = True

    def handle(self, *args: Any, **options: Any) -> None:
        verification, remedies = Verification(), Counter[str]()
        for fault in verification.faults():
            self.stdout.write(fault.message.in_language(self.language))
            remedies["reindex" if fault.is_of_index else "restore"] += 1
        summary = say("checked", records=verification.records, faults=remedies.total())
        for note in (summary, *map(say, sorted(remedies))):
            self.stderr.write(note.in_language(self.language))
        if remedies:
            self.some_failed()
