"""PostgreSQL takes no null character, so U+0000 is stored as U+0001 U+0001, and U+0001 as U+0001 U+0002.

The escape keeps the order of strings. This module does not import psycopg, which an SQLite install may lack.
"""

import re

_ESCAPED = re.compile("\1[\1\2]")
_IN_JSON = {r"\u0000": r"\u0001\u0001", r"\u0001": r"\u0001\u0002"}
_FROM_JSON = {stored: given for given, stored in _IN_JSON.items()}
# An escaped backslash is matched too, so that what follows it is not taken for an escape.
_GIVEN_JSON = re.compile(r"\\\\|\\u000[01]")
_STORED_JSON = re.compile(r"\\\\|\\u0001\\u000[12]")


def escape(text: str) -> str:
    return text.replace("\1", "\1\2").replace("\0", "\1\1")


def escape_json(text: str) -> str:
    return _GIVEN_JSON.sub(lambda match: _IN_JSON.get(match[0], match[0]), text)


def unescape(text: str) -> str:
    return _ESCAPED.sub(lambda match: chr(ord(match[0][1]) - 1), text) if "\1" in text else text


def unescape_json(text: str) -> str:
    return _STORED_JSON.sub(lambda match: _FROM_JSON.get(match[0], match[0]), text)
