"""Parse CQL 1.2 and 2.0. Whatever is legal but not offered here gets the diagnostic that names it."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from catalog.protocols.sru.diagnostics import Diagnostic

MOST_CHARACTERS = 2000
MOST_BOOLEANS = 20
_MOST_DEPTH = 25

_TOKEN = re.compile(r'\s*+(?:"((?:[^"\\]|\\.)*+)"|(<=|>=|<>|==|[()=<>/])|([^\s()=<>"/]++))', re.DOTALL)
_BOOLEANS = ("and", "or", "not", "prox")
_COMPARISONS = ("=", "==", "<", ">", "<=", ">=", "<>")


@dataclass(frozen=True)
class Clause:
    index: str
    """Without its prefix. Names are in lower case."""
    context: str
    """The prefix, or the identifier that the query assigned to it. Empty for the default set."""
    relation: str
    modifiers: tuple[str, ...]
    term: str
    """As written, with its backslashes."""


@dataclass(frozen=True)
class Boolean:
    operator: str
    left: "Node"
    right: "Node"


Node = Clause | Boolean


class _Token(NamedTuple):
    kind: str
    """`quoted`, `word`, the symbol itself, or `end`."""
    text: str


def parse(query: str) -> Node:
    """Raises Diagnostic."""
    if len(query) > MOST_CHARACTERS:
        raise Diagnostic(12, MOST_CHARACTERS)
    parser = _Parser(_tokens(query))
    node = parser.query({}, 0)
    if parser.keyword() == "sortby":
        raise Diagnostic(80, "sortBy")
    if parser.ahead.kind != "end":
        raise parser.unexpected()
    return node


def _tokens(query: str) -> list[_Token]:
    tokens, at, query = [], 0, query.rstrip()
    while at < len(query):
        if not (found := _TOKEN.match(query, at)):
            raise Diagnostic(14, query[at:].strip())
        quoted, symbol, word = found.groups()
        tokens.append(_Token("quoted", quoted) if quoted is not None else _Token(symbol or "word", symbol or word))
        at = found.end()
    return tokens


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.stack = [_Token("end", ""), *reversed(tokens)]
        self.booleans = 0

    @property
    def ahead(self) -> _Token:
        return self.stack[-1]

    def keyword(self) -> str:
        return self.ahead.text.lower() if self.ahead.kind == "word" else ""

    def unexpected(self) -> Diagnostic:
        return Diagnostic(13 if self.ahead.kind in ("(", ")") else 10, self.ahead.text)

    def query(self, prefixes: dict[str, str], depth: int) -> Node:
        """All booleans have the same precedence, and group from the left."""
        while self._takes(">"):
            first = self._string()
            name, identifier = (first.lower(), self._string()) if self._takes("=") else ("", first)
            prefixes = {**prefixes, name: identifier}
        node = self._operand(prefixes, depth)
        while (operator := self.keyword()) in _BOOLEANS:
            self.stack.pop()
            self.booleans += 1
            if operator == "prox":
                raise Diagnostic(39, operator)
            if modifiers := self._modifiers():
                raise Diagnostic(46, modifiers[0])
            if self.booleans > MOST_BOOLEANS:
                raise Diagnostic(38, MOST_BOOLEANS)
            node = Boolean(operator, node, self._operand(prefixes, depth))
        return node

    def _operand(self, prefixes: dict[str, str], depth: int) -> Node:
        if self._takes("("):
            if depth == _MOST_DEPTH:
                raise Diagnostic(13, "(")
            node = self.query(prefixes, depth + 1)
            if not self._takes(")"):
                raise Diagnostic(13, self.ahead.text or "(")
            return node
        first = self._string()
        named = self.ahead.kind in ("word", "quoted") and self.keyword() not in (*_BOOLEANS, "sortby")
        if not named and self.ahead.kind not in _COMPARISONS:
            return Clause("serverchoice", "cql", "=", (), first)
        relation = self.stack.pop().text.lower().removeprefix("cql.")
        prefix, dot, index = first.lower().partition(".")
        prefix, index = (prefix, index) if dot else ("", prefix)
        return Clause(index, prefixes.get(prefix, prefix), relation, self._modifiers(), self._string())

    def _modifiers(self) -> tuple[str, ...]:
        names = []
        while self._takes("/"):
            names.append(self._string().lower().removeprefix("cql."))
            if self.ahead.kind in _COMPARISONS:
                self.stack.pop()
                self._string()
        return tuple(names)

    def _takes(self, kind: str) -> bool:
        return self.ahead.kind == kind and bool(self.stack.pop())

    def _string(self) -> str:
        if self.ahead.kind not in ("word", "quoted"):
            raise self.unexpected()
        return self.stack.pop().text
