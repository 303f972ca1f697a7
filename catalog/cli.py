"""The `vedette` command."""

import os
import sys
from pathlib import Path

# They read a file and no database, and loading every application would double their time on one record.
_WITHOUT_APPLICATIONS = ("validate", "convert", "spec")
# The others of Django's own, such as `flush` and `loaddata`, would write behind the checks and the indexes.
_FROM_DJANGO = ("check", "makemigrations", "shell")


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "catalog.settings"
    import django
    from django.apps import apps
    from django.core.management import execute_from_command_line, find_commands, load_command_class

    arguments = sys.argv[1:] or ["--help"]
    if arguments[0] == "help":
        arguments = [*arguments[1:2], "--help"]
    name, ours = arguments[0], sorted(find_commands(str(Path(__file__).with_name("management"))))
    if name in _WITHOUT_APPLICATIONS:
        apps.populate(["catalog"])
        load_command_class("catalog", name).run_from_argv(["vedette", *arguments])
    elif name in (*ours, *_FROM_DJANGO):
        execute_from_command_line(["vedette", *arguments])
    elif name == "migrate":
        from catalog.management.base import Migrate

        django.setup()
        Migrate().run_from_argv(["vedette", *arguments])
    else:
        django.setup()
        lines = (f"  {each:<16}{load_command_class('catalog', each).help}" for each in ours)
        usage = "\n".join(["Usage: vedette COMMAND [--help]", "", *lines])
        if name not in ("-h", "--help"):
            print(f"There is no command {name!r}.\n\n{usage}", file=sys.stderr)
            sys.exit(2)
        print(usage)
