"""The library's profile in force: `profile.yaml` in the data folder, read again whenever it changes."""

import contextlib
import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from django.utils.translation import get_language

from catalog.site.data_folder import locked, sync_folder
from fieldspecs.spec.profile import Mistake, Profile, ProfileError, read_profile
from fieldspecs.spec.profile.document import MAX_BYTES, decoded
from fieldspecs.spec.profile.mistakes import say

_LAST_GOOD = "profile.last-good.yaml"


class _Loaded(NamedTuple):
    stamp: tuple[object, ...]
    profile: Profile
    mistakes: list[Mistake]


_loaded = _Loaded((), Profile(), [])


def current_profile() -> Profile:
    """The profile in force. While the file has mistakes, that is the last version of it that had none."""
    return _current().profile


def profile_mistakes() -> list[Mistake]:
    """Why the file is not in force; empty when it is."""
    return _current().mistakes


def profile_text() -> str:
    """The file as it stands, mistakes included; empty when there is none. Raises ProfileError if it is not text."""
    return _text(profile_path())


def replace_profile(text: str) -> Profile:
    """Put a profile in force, for every process. Raises ProfileError and changes nothing if it has a mistake."""
    read_profile(text)
    with _locked():
        _write(profile_path(), text)
    return current_profile()


def amend_profile(change: Callable[[str], str]) -> Profile:
    """Replace the profile's text by `change(text)`, which is called again if another process got in first.

    Raises ProfileError and changes nothing if the result has a mistake.
    """
    while True:
        before = profile_text()
        # A change may read a whole file of records, so the lock is not held meanwhile.
        after = change(before)
        read_profile(after)
        with _locked():
            if profile_text() == before:
                if after != before:
                    _write(profile_path(), after)
                return current_profile()


def profile_path() -> Path:
    return Path(settings.DATA_DIR, "profile.yaml")


def _current() -> _Loaded:
    global _loaded
    path = profile_path()
    try:
        status = path.stat()
        stamp: tuple[object, ...] = (path, status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
    except OSError:
        stamp = (path,)
    loaded = _loaded
    if loaded.stamp != stamp:
        loaded = _loaded = _load(path, stamp)
    return loaded


def _load(path: Path, stamp: tuple[object, ...]) -> _Loaded:
    copy = path.with_name(_LAST_GOOD)
    try:
        text = _text(path)
        profile = read_profile(text)
    except ProfileError as error:
        notice = say("previous_stays", path=path, mistakes=error.message)
        print(notice.in_language(get_language()), file=sys.stderr)
        return _Loaded(stamp, _previous(path, copy), error.mistakes)
    # The copy is a safeguard: a folder that cannot be written must not stop a command that only reads.
    with contextlib.suppress(OSError):
        if not text:
            copy.unlink(missing_ok=True)
        elif not copy.exists() or copy.read_bytes() != text.encode():
            _write(copy, text)
    return _Loaded(stamp, profile, [])


def _previous(path: Path, copy: Path) -> Profile:
    if copy.exists():
        with contextlib.suppress(ProfileError):
            return read_profile(_text(copy))
    return _loaded.profile if _loaded.stamp[:1] == (path,) else Profile()


def _text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decoded(file.read(MAX_BYTES + 1))
    except (FileNotFoundError, NotADirectoryError):
        return ""
    except OSError as error:
        raise ProfileError([Mistake(1, say("unreadable", reason=error.strerror))]) from None


def _locked() -> contextlib.AbstractContextManager[None]:
    return locked(profile_path().with_name(".profile.lock"))


def _write(path: Path, text: str) -> None:
    """A reader sees the old file or the new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(text.encode())
            file.flush()
            os.fsync(descriptor)
        draft.chmod(path.stat().st_mode if path.is_file() else 0o644)
        draft.replace(path)
        sync_folder(path.parent)
    finally:
        draft.unlink(missing_ok=True)
