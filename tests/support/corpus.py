"""Real records and reference tables, which stay outside the project."""

import os
from pathlib import Path

import pytest

from fieldspecs.files.reading import read_records


def shared_path(relative):
    """A path under VEDETTE_SHARED. Skips the calling test when that is unset."""
    root = os.environ.get("VEDETTE_SHARED")
    if not root:
        pytest.skip("VEDETTE_SHARED is not set, so the third-party files are not available")
    return Path(root) / relative


def unimarc_books(*patterns):
    """The readings of the real UNIMARC bibliographic records."""
    readings = []
    for pattern in patterns or ("linking/*unimarc*bibs*", "corpus/other-formats/*unimarc-bibliographic*"):
        for path in sorted(shared_path("").glob(pattern)):
            with path.open("rb") as stream:
                readings += read_records(stream)
    return readings
