"""The addresses that other systems are given."""

import re

from django.conf import settings
from django.http import HttpRequest

RECORDS_PATH = "/id/"


def site_address(request: HttpRequest) -> str:
    return settings.SITE_URL or f"{request.scheme}://{request.get_host()}"


def record_address(site: str, record_id: int | str) -> str:
    """A record's stable address. It never holds a token."""
    return f"{site}{RECORDS_PATH}{record_id}"


def record_id_in(text: str) -> int | None:
    """The id that a client wrote, if it is one that a record could have."""
    return int(text) if re.fullmatch("[1-9][0-9]{0,17}", text) else None
