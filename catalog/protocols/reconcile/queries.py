"""Read a batch of reconciliation queries."""

from typing import Annotated, Literal

import msgspec
from django.utils.translation import gettext as _

from catalog.protocols.reconcile.types import types_in
from catalog.records.index.access_points import Category
from fieldspecs.headings.vocabularies import Vocabulary

MOST_QUERIES = 50
_MOST_VALUES = 20
_MOST_CHARACTERS = 1 << 20

_Text = Annotated[str, msgspec.Meta(max_length=10_000)]


class BadBatch(Exception):
    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


class _Entity(msgspec.Struct):
    id: _Text


_Value = _Text | int | float | bool | _Entity | None


class _Property(msgspec.Struct):
    pid: str
    v: _Value | list[_Value]


class Query(msgspec.Struct):
    query: str | None = None
    type: str | list[str] | None = None
    limit: Annotated[float, msgspec.Meta(ge=1)] = 10
    properties: list[_Property] = []
    type_strict: Literal["any", "should", "all"] = "any"

    @property
    def name(self) -> str:
        return _storable((self.query or "")[:1000])

    @property
    def types(self) -> set[str]:
        return set(filter(None, [self.type] if isinstance(self.type, str) else self.type or ()))

    def values(self, pid: str) -> list[str]:
        given = [one.v if isinstance(one.v, list) else [one.v] for one in self.properties if one.pid == pid]
        flat = [value.id if isinstance(value, _Entity) else value for values in given for value in values]
        return [text for value in flat if value is not None and (text := _storable(str(value)))][:_MOST_VALUES]

    def takes(self, category: Category) -> bool:
        """A record has one type, so `all` can only be met by asking for one."""
        if self.types and (
            self.types.isdisjoint(types_in(category)) or (self.type_strict == "all" and len(self.types) > 1)
        ):
            return False
        own = Vocabulary.parse(category.vocabulary)
        wanted = ([value.lower() for value in self.values(pid)] for pid in ("vocabulary", "language"))
        return all(
            not values or part in values for values, part in zip(wanted, (own.source, own.language), strict=True)
        )


def read_batch(text: str) -> dict[str, Query]:
    """Raises BadBatch."""
    if len(text) > _MOST_CHARACTERS:
        raise BadBatch(_("A batch of queries takes 1 MB at most."), 413)
    try:
        batch = msgspec.json.decode(text, type=dict[str, Query])
    except (msgspec.DecodeError, RecursionError) as error:
        raise BadBatch(_("The queries could not be read: %(reason)s") % {"reason": error}) from None
    if len(batch) > MOST_QUERIES:
        raise BadBatch(_("A batch holds %(most)s queries at most.") % {"most": MOST_QUERIES}, 413)
    for key, query in batch.items():
        if query.query is None and not query.properties:
            raise BadBatch(_("The query “%(key)s” has neither a name nor a property.") % {"key": key[:50]})
    return batch


def _storable(text: str) -> str:
    return text.replace("\0", " ").strip()
