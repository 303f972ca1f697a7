import json
from typing import Any

from django.core.management import CommandParser

from catalog.management import base
from catalog.site.profile import current_profile
from fieldspecs.spec.avram import avram_schema
from fieldspecs.spec.formats import FORMATS


class Command(base.Command):
    help = "Print the definitions in force, the library's profile included, as an Avram schema."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("format", choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))

    def handle(self, *args: Any, **options: Any) -> None:
        schema = avram_schema(current_profile().spec(options["format"]), self.language)
        self.stdout.write(json.dumps(schema, ensure_ascii=False, indent=2))
