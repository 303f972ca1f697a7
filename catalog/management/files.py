"""The files of records that commands read and write. `-` names standard input or output."""

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import IO, Any

from django.core.management import CommandParser

from catalog.site.profile import current_profile
from fieldspecs.files.reading import SERIALISATIONS, ReadOptions
from fieldspecs.spec.formats import FORMATS


def add_reading_options(parser: CommandParser) -> None:
    parser.add_argument("--format", choices=FORMATS, help="the records' format, instead of detecting it")
    parser.add_argument("--from", dest="serialisation", choices=SERIALISATIONS, help="likewise for the file type")
    parser.add_argument("--encoding", metavar="NAME", help="likewise: marc-8, iso-5426, or any that Python knows")


def reading_options(given: Mapping[str, Any]) -> ReadOptions:
    values = current_profile().template_values()
    return ReadOptions(given["serialisation"], given["encoding"], given["format"], template_values=values)


def source(name: str) -> AbstractContextManager[IO[bytes]]:
    return nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb")


@contextmanager
def destination(name: str) -> Iterator[IO[bytes]]:
    """A file is replaced only once the new one is complete."""
    target = Path(name)
    if name == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif target.is_symlink() or not target.parent.is_dir() or (target.exists() and not target.is_file()):
        with target.open("wb") as out:
            yield out
    else:
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            with partial.open("wb") as out:
                yield out
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
