"""The word lists of `words.yaml`."""

from functools import cache
from pathlib import Path
from typing import Any

from fieldspecs.text import read_yaml


@cache
def words(name: str) -> tuple[str, ...]:
    return tuple(_lists()[name].split())


@cache
def articles(language: str) -> tuple[str, ...] | None:
    """None for a language whose articles are not listed."""
    listed = _lists()["articles"].get(language)
    return listed and tuple(listed.split())


@cache
def _lists() -> dict[str, Any]:
    lists: dict[str, Any] = read_yaml(Path(__file__).with_name("words.yaml"))
    return lists
