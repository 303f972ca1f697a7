"""PostgreSQL takes no null character, so U+0000 is stored as U+0001 U+0001, and U+0001 as U+0001 U+0002.

The escape keeps the order of strings. It applies to every parameter and result, so no other code needs to know.
"""

import re

import msgspec
from psycopg.abc import Buffer
from psycopg.adapt import AdaptersMap, Dumper, Loader
from psycopg.types.string import StrDumperUnknown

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


class _TextDumper(Dumper):
    def dump(self, obj: str) -> bytes:
        return escape(obj).encode()


class _TextLoader(Loader):
    def load(self, data: Buffer) -> str:
        text = str(data, "utf-8")
        return _ESCAPED.sub(lambda match: chr(ord(match[0][1]) - 1), text) if "\1" in text else text


class _JsonLoader(Loader):
    def load(self, data: Buffer) -> str:
        return _STORED_JSON.sub(lambda match: _FROM_JSON.get(match[0], match[0]), str(data, "utf-8"))


def pass_by_unless_needed(adapters: AdaptersMap, rows: object) -> None:
    """For one cursor that writes many rows: the driver's own code is several times quicker than ours."""
    if rb"\u000" not in msgspec.json.encode(rows):
        adapters.register_dumper(str, StrDumperUnknown)


def register(adapters: AdaptersMap) -> None:
    adapters.register_dumper(str, _TextDumper)
    adapters.register_loader("text", _TextLoader)
    adapters.register_loader("jsonb", _JsonLoader)
