"""Read a request's parameters. An invalid number reads as 0, which is no row's id and the first offset of a list."""

from django.http import QueryDict
from django.utils.http import url_has_allowed_host_and_scheme


def number_from(text: str) -> int:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 18 else 0


def number_in(parameters: QueryDict, name: str) -> int:
    return number_from(parameters.get(name, ""))


def text_in(parameters: QueryDict, name: str) -> str:
    return parameters.get(name, "").replace("\0", "")


def page_in(parameters: QueryDict, name: str) -> str:
    """The path of a page to go back to. One that would leave the site reads as empty."""
    path = parameters.get(name, "")
    return path if path.startswith("/") and url_has_allowed_host_and_scheme(path, None) else ""
