"""Read an id or a place in a list from a request. Whatever is wrong reads as 0: no row's id, and a list's start."""

from django.http import QueryDict


def number_from(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 18 else 0


def number_in(parameters: QueryDict, name: str) -> int:
    return number_from(parameters.get(name, ""))


def text_in(parameters: QueryDict, name: str) -> str:
    return parameters.get(name, "").replace("\0", "")
