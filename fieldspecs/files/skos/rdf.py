"""The statements of an RDF file, as rdflib parses them. Nothing that a file names is ever opened or fetched."""

import json
import logging
import re
from collections import defaultdict
from typing import TYPE_CHECKING, Any, NamedTuple

from fieldspecs.files import limits, marcjson, marcxml
from fieldspecs.files.messages import say
from fieldspecs.files.source import NotMarc, Source
from fieldspecs.text import Refusal

if TYPE_CHECKING:
    from rdflib import Graph

BASE = "http://relative.invalid/"
"""For relative addresses, which rdflib would otherwise take to be files in the current folder."""
BLANK = "_:"

SIGNS = {
    # A directive, or the subject and the predicate of a statement, as N-Triples starts.
    "turtle": re.compile(
        rb"(?:#[^\r\n]*+\s*+)*+(?:@?(?i:prefix)\s+[^\s:]*+:\s*<|@?(?i:base)\s*<|(?:<[^\s<>]*+>|_:\S++)\s+(?:<\w+://|a\s))"
    ),
    "rdfxml": re.compile(rb"<(?=.*?http://www\.w3\.org/1999/02/22-rdf-syntax-ns#)", re.DOTALL),
    "jsonld": re.compile(rb'[\[{].*?"@(?:context|graph|id)"\s*:', re.DOTALL),
}

# It logs a traceback for each date that it cannot read, though only the text is wanted here.
logging.getLogger("rdflib").setLevel(logging.ERROR)


class Literal(NamedTuple):
    text: str
    language: str = ""
    """A BCP 47 tag."""


Value = str | Literal
"""A string is a URI, or the name of a blank node."""
Statements = dict[str, dict[str, list[Value]]]
"""By subject, then by property."""


def recognise(start: bytes) -> str | None:
    """MARC may come in an envelope that uses RDF too."""
    syntax = next((name for name, sign in SIGNS.items() if sign.match(start)), None)
    is_marc = syntax != "turtle" and (marcxml.SIGN.search(start) or marcjson.SIGN.search(start))
    return None if is_marc else syntax


def statements_in(source: Source) -> Statements:
    """Raises Refusal: a file with one fault is refused whole, since any statement may concern any concept."""
    from rdflib.plugins.parsers.jsonld import to_rdf

    text, found = _text(source), defaultdict[str, dict[str, list[Value]]](lambda: defaultdict(list))
    graph = _collecting(found)
    try:
        if source.serialisation == "jsonld":
            to_rdf(json.loads(text, object_hook=_self_contained), graph, BASE, version=1.1)
        elif source.serialisation == "rdfxml":
            graph.parse(data=_without_entities(text), format="xml", publicID=BASE)
        else:
            graph.parse(data=text + "\n", format="turtle", publicID=BASE)
    except (Refusal, MemoryError):
        raise
    except RecursionError:
        raise Refusal(say("rdfTooDeep")) from None
    except Exception as error:
        # rdflib's parsers raise errors of any class.
        raise Refusal(say("badRdf", cause=_cause(error))) from None
    if not found:
        raise NotMarc(say("noConcepts"))
    return {subject: dict(said) for subject, said in found.items()}


def _text(source: Source) -> str:
    content = bytearray()
    for block in source.blocks:
        content += block
        if len(content) > limits.MAX_SKOS:
            raise Refusal(say("skosTooLarge", limit=limits.MAX_SKOS // limits.MEGABYTE))
    return source.decode(bytes(content))[0].lstrip()


def _collecting(found: Statements) -> "Graph":
    """A graph that keeps no index of its own, which would take most of the time and the memory."""
    import rdflib

    def value(term: Any) -> Value:
        _require_short(term)
        if isinstance(term, rdflib.Literal):
            language = term.language or ""
            return Literal(str(term), "" if language.lower() == "und" else _usual_case(language))
        return BLANK + str(term) if isinstance(term, rdflib.BNode) else str(term)

    class Collecting(rdflib.Graph):
        count = 0

        def add(self, triple: Any) -> "Collecting":
            self.count += 1
            if self.count > limits.MAX_STATEMENTS:
                raise Refusal(say("tooManyStatements", limit=limits.MAX_STATEMENTS))
            found[str(value(triple[0]))][str(triple[1])].append(value(triple[2]))
            return self

        def bind(self, *prefix: Any, **options: Any) -> None:
            """Prefixes are for writing, and each one costs more than the last."""

    return Collecting()


def _usual_case(tag: str) -> str:
    first, *others = tag.lower().split("-")
    return "-".join(
        [first, *(part.upper() if len(part) == 2 else part.title() if len(part) == 4 else part for part in others)]
    )


def _require_short(text: str) -> None:
    if len(text) > limits.MAX_LITERAL:
        raise Refusal(say("literalTooLong", start=text[:40], limit=limits.MAX_LITERAL))


def _self_contained(node: dict[str, Any]) -> dict[str, Any]:
    """rdflib would fetch a context that is given by its address, in any object of the file."""
    waiting = [node.get("@context"), node.get("@import")]
    while waiting:
        context = waiting.pop()
        if isinstance(context, str):
            raise Refusal(say("remoteContext", address=context[:200]))
        if isinstance(context, list):
            waiting += context
    return node


def _without_entities(text: str) -> bytes:
    """RDF/XML often abbreviates its namespaces with entities. libxml2 expands those that the file itself spells out,
    within its own limits, so that rdflib is given no document type at all."""
    from lxml import etree

    options: dict[str, Any] = {"encoding": "utf-8", "resolve_entities": "internal", "remove_comments": True}
    root = etree.fromstring(text.encode(), etree.XMLParser(no_network=True, remove_pis=True, **options))
    for piece in root.itertext():
        _require_short(piece)
    return etree.tostring(root, encoding="utf-8")


def _cause(error: Exception) -> str:
    """The parser's own words, which give the line. Turtle's go on to quote the file as Python's bytes."""
    return " ".join(str(error).partition(" at ^ in:")[0].replace(" of <>", "").split())[:200] or type(error).__name__
