"""Write RDF as Turtle or JSON-LD, one subject at a time, so that a vocabulary of any size streams."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import quote

PREFIXES = {"skos": "http://www.w3.org/2004/02/skos/core#", "dct": "http://purl.org/dc/terms/"}


class Address(NamedTuple):
    iri: str


class Literal(NamedTuple):
    text: str
    language: str = ""


Statement = tuple[str, Address | Literal]


class Node(NamedTuple):
    iri: str
    type: str
    statements: list[Statement]
    """Types and properties are written with one of `PREFIXES`."""

    def by_property(self) -> dict[str, list[Address | Literal]]:
        grouped: dict[str, list[Address | Literal]] = {}
        for name, value in dict.fromkeys(self.statements):
            grouped.setdefault(name, []).append(value)
        return grouped


def turtle(nodes: Iterable[Node]) -> Iterator[str]:
    yield "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items())
    for node in nodes:
        lines = [f"{name} {', '.join(map(_in_turtle, values))}" for name, values in node.by_property().items()]
        yield " ;\n  ".join([f"\n<{_legal(node.iri)}> a {node.type}", *lines]) + " .\n"


def json_ld(nodes: Iterable[Node]) -> Iterator[str]:
    yield f'{{"@context": {_json(PREFIXES)}, "@graph": ['
    for rank, node in enumerate(nodes):
        values = {name: list(map(_in_json, values)) for name, values in node.by_property().items()}
        yield (",\n" if rank else "\n") + _json({"@id": _legal(node.iri), "@type": node.type, **values})
    yield "\n]}\n"


WRITERS = {"ttl": (turtle, "text/turtle; charset=utf-8"), "jsonld": (json_ld, "application/ld+json")}
"""By suffix, each with its media type."""


def _in_turtle(value: Address | Literal) -> str:
    if isinstance(value, Address):
        return f"<{_legal(value.iri)}>"
    # Every escape of a JSON string is also one of Turtle.
    return _json(value.text) + (f"@{value.language}" if value.language else "")


def _in_json(value: Address | Literal) -> dict[str, str]:
    if isinstance(value, Address):
        return {"@id": _legal(value.iri)}
    return {"@value": value.text, "@language": value.language} if value.language else {"@value": value.text}


def _legal(iri: str) -> str:
    """An address comes from a record as it was typed."""
    return quote(iri, safe="%:/?#[]@!$&'()*+,;=")


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
