"""Derive the index entries of many records, here or in a second process, which leaves this one free to write.

`multiprocessing` would run the caller's main module again, and its child would outlive a parent that is killed.
"""

import gc
import logging
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import IO

import msgspec

from catalog.records.entries import Entry, index_entry
from fieldspecs.record import Record
from fieldspecs.spec.profile import Profile

Source = tuple[str, str, bool]
"""A revision's format, its content, and whether it is live."""
Derive = Callable[[Profile, Sequence[Source]], list[Entry]]

_RECORD = msgspec.json.Decoder(Record)
_ENTRIES = msgspec.msgpack.Decoder(list[Entry])
_log = logging.getLogger(__name__)


def derive_here(profile: Profile, sources: Sequence[Source]) -> list[Entry]:
    return [index_entry(_RECORD.decode(text), profile.spec(name), is_live=is_live) for name, text, is_live in sources]


@contextmanager
def deriving_apart() -> Iterator[Derive]:
    """For one thread at a time. If the process cannot start, or ends, the work is done here."""
    # The same modules as ours, and none from the current folder.
    command, environment = [sys.executable, "-P", "-m", __name__], {"PYTHONPATH": os.pathsep.join(sys.path)}
    try:
        process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | environment,
            start_new_session=True,
        )
    except OSError as error:
        _log.error("Indexing goes on in one process, since a second one could not start: %s", error)
        yield derive_here
        return
    requests, answers = process.stdin, process.stdout
    assert requests is not None
    assert answers is not None

    def derive(profile: Profile, sources: Sequence[Source]) -> list[Entry]:
        if not answers.closed:
            try:
                _send((profile.formats, sources), requests)
                return _ENTRIES.decode(pickle.load(answers))
            except (OSError, EOFError, pickle.UnpicklingError):
                _log.error("Indexing goes on in one process, since the second one has ended.")
                answers.close()
        return derive_here(profile, sources)

    try:
        yield derive
    finally:
        process.kill()
        process.wait()
        answers.close()
        with suppress(OSError):
            requests.close()


def _send(value: object, stream: IO[bytes]) -> None:
    stream.write(pickle.dumps(value))
    stream.flush()


def _serve() -> None:
    """Until the parent closes the pipe, or is killed."""
    gc.set_threshold(200_000)
    profile = Profile()
    with suppress(EOFError):
        while True:
            formats, sources = pickle.load(sys.stdin.buffer)
            if formats != profile.formats:
                profile = Profile(formats=formats)
            _send(msgspec.msgpack.encode(derive_here(profile, sources)), sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
