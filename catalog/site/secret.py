"""The key that signs sessions and links: made on first use, and kept in the data folder."""

import os
import secrets
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path


@cache
def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=folder) as candidate:
            candidate.write(secrets.token_urlsafe(50))
            candidate.flush()
            os.fsync(candidate.fileno())
            # A link fails when the file exists, so two processes that start together agree on one key.
            with suppress(FileExistsError):
                os.link(candidate.name, path)
    return path.read_text().strip()
