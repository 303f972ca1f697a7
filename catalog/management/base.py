"""What all of Vedette's commands share: language, exit status, and plain messages instead of tracebacks."""

import errno
import io
import os
import sys
from typing import Any, NoReturn

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError
from django.utils import translation
from django.utils.translation import gettext as _

from catalog.site.terminal import InertOutput
from fieldspecs.text import LANGUAGES, Refusal

SOME_FAILED = 1
NOTHING_DONE = 2


class Command(BaseCommand):
    """`handle` may raise `Refusal` or `OSError` (status 2), or end with `self.some_failed()` (status 1)."""

    needs_database = False
    requires_system_checks = ()
    suppressed_base_arguments = {
        "--version",
        "--verbosity",
        "--settings",
        "--pythonpath",
        "--no-color",
        "--force-color",
    }
    language: str

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.add_argument("--lang", choices=LANGUAGES, default=_system_language(), help="language of messages")
        return parser

    def execute(self, *args: Any, **options: Any) -> str | None:
        self.language = options["lang"]
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        self.stdout, self.stderr = InertOutput(sys.stdout), InertOutput(sys.stderr)
        try:
            with translation.override(self.language):
                if self.needs_database:
                    from catalog.backups.upgrading import prepare_database

                    prepare_database()
                return super().execute(*args, **options)
        except Refusal as refusal:
            self.refuse(refusal.message.in_language(self.language))
        except BrokenPipeError:
            # The reader, such as `head`, has all it wants. Python would complain again when it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(SOME_FAILED)
        except OSError as error:
            with translation.override(self.language):
                self.refuse(_file_fault(error))
        except (DatabaseError, CommandError) as error:
            self.refuse(str(error))

    def refuse(self, message: str) -> NoReturn:
        """Stop because nothing can be done."""
        self.stderr.write(message)
        sys.exit(NOTHING_DONE)

    def some_failed(self) -> NoReturn:
        """Stop after handling the records that could be handled."""
        sys.exit(SOME_FAILED)


class Migrate(Command):
    """Takes the place of Django's `migrate`, which people type by habit and which would make no backup first."""

    help = "Create or upgrade the database, as any command that needs it does."
    needs_database = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--noinput", "--no-input", action="store_true", help="it never asks anyway")

    def handle(self, *args: Any, **options: Any) -> None:
        """`execute` has done it."""


def _file_fault(error: OSError) -> str:
    faults: dict[int | None, str] = {
        errno.ENOENT: _("%(path)s: there is no such file or folder."),
        errno.EACCES: _("%(path)s: permission is refused."),
        errno.EISDIR: _("%(path)s: this is a folder, not a file."),
    }
    if error.filename and error.errno in faults:
        return faults[error.errno] % {"path": error.filename}
    return f"{error.filename}: {error.strerror}" if error.filename else str(error)


def _system_language() -> str:
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG") or ""
    return "fr" if locale.startswith("fr") else "en"
