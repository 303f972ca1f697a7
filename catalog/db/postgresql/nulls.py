"""Apply the `escapes` of null characters to every parameter and result, so that no other code needs to."""

import msgspec
from psycopg.abc import Buffer
from psycopg.adapt import AdaptersMap, Dumper, Loader
from psycopg.types.string import StrDumperUnknown

from catalog.db.postgresql.escapes import escape, unescape, unescape_json


class _TextDumper(Dumper):
    def dump(self, obj: str) -> bytes:
        return escape(obj).encode()


class _TextLoader(Loader):
    def load(self, data: Buffer) -> str:
        return unescape(str(data, "utf-8"))


class _JsonLoader(Loader):
    def load(self, data: Buffer) -> str:
        return unescape_json(str(data, "utf-8"))


def skip_escaping_if_unneeded(adapters: AdaptersMap, rows: object) -> None:
    """For one cursor that writes many rows: the driver's own code is several times quicker than ours."""
    if rb"\u000" not in msgspec.json.encode(rows):
        adapters.register_dumper(str, StrDumperUnknown)


def register(adapters: AdaptersMap) -> None:
    adapters.register_dumper(str, _TextDumper)
    adapters.register_loader("text", _TextLoader)
    adapters.register_loader("jsonb", _JsonLoader)
