from typing import Any

from django.utils.translation import gettext as _

from catalog.integrity.repairing import reindex
from catalog.management import base


class Command(base.Command):
    help = "Rebuild the search and matching indexes from the records."
    needs_database = True

    def handle(self, *args: Any, **options: Any) -> None:
        self.stderr.write(_("Records indexed: %(count)s") % {"count": reindex()})
