"""A YAML document that someone edits by hand: every value with its place, and changes that disturb nothing else.

Scalars stay text. YAML itself would read the tag 010 as eight, the code `no` as false and the severity `off` likewise.
"""

import codecs
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import yaml

from fieldspecs.spec.profile.mistakes import Mistake, ProfileError, say

MAX_BYTES = 500_000
_MAX_DEPTH = 20
_NULLS = ("", "~", "null")
_UNSHOWABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff]")


@dataclass
class Node:
    value: "str | list[Node] | dict[str, tuple[Node, Node]] | None"
    """A mapping holds the node of each key beside that of its value."""
    line: int
    column: int
    start: int
    end: int
    flow: bool = False

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: value.plain() for key, (_, value) in self.value.items()}
        return [item.plain() for item in self.value] if isinstance(self.value, list) else self.value


def decoded(data: bytes) -> str:
    """The text of a file in UTF-8, or in UTF-16 as Windows saves it. Raises ProfileError."""
    _check_size(data)
    try:
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise ProfileError([Mistake(data.count(b"\n", 0, error.start) + 1, say("not_text"))]) from None


def _check_size(data: bytes) -> None:
    if len(data) > MAX_BYTES:
        raise ProfileError([Mistake(1, say("too_big", limit=MAX_BYTES // 1000))])


def parse(text: str, mistakes: list[Mistake]) -> Node:
    """The document's root. Adds the mistakes that reading can get past, and raises ProfileError at any other."""
    _check_size(text.encode(errors="replace"))
    try:
        return _root(text, mistakes)
    except ProfileError as error:
        raise ProfileError([*mistakes, *error.mistakes]) from None


def _root(text: str, mistakes: list[Mistake]) -> Node:
    root = None
    try:
        # The parser written in Python, because its places count characters whatever the version of libyaml.
        loader = yaml.SafeLoader(text)
        events = iter(loader.get_event, None)
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                if root is not None:
                    raise ProfileError([Mistake(_line(event), say("second_document"))])
                root = _node(next(events), events, mistakes, 0)
    except yaml.reader.ReaderError as error:
        raise ProfileError([Mistake(text.count("\n", 0, error.position) + 1, say("control_character"))]) from None
    except yaml.MarkedYAMLError as error:
        raise ProfileError([_syntax_mistake(error)]) from None
    except (ValueError, OverflowError):
        # PyYAML lets these through from an escape such as "\UFFFFFFFF".
        raise ProfileError([Mistake(loader.line + 1, say("syntax_escape"))]) from None
    return root or Node(None, 1, 0, len(text), len(text))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _node(event: Any, events: Iterator[Any], mistakes: list[Mistake], depth: int) -> Node:
    if isinstance(event, yaml.AliasEvent):
        raise ProfileError([Mistake(_line(event), say("alias"))])
    if depth > _MAX_DEPTH:
        raise ProfileError([Mistake(_line(event), say("too_deep"))])
    node = Node(None, _line(event), event.start_mark.column, event.start_mark.index, event.end_mark.index)
    if event.tag or event.anchor:
        mistakes.append(Mistake(node.line, say("syntax_quote")))
    if isinstance(event, yaml.ScalarEvent):
        if _UNSHOWABLE.search(event.value):
            mistakes.append(Mistake(node.line, say("control_character")))
        is_null = event.style is None and event.value in _NULLS
        node.value = None if is_null else _UNSHOWABLE.sub("?", event.value)
        return node
    children = []
    while not isinstance(last := next(events), yaml.CollectionEndEvent):
        children.append(_node(last, events, mistakes, depth + 1))
    node.flow = bool(event.flow_style)
    # A block's own end lies beyond the comments that follow it, and those belong to what comes next.
    node.end = last.end_mark.index if node.flow and last.end_mark else children[-1].end
    node.value = _entries(children, mistakes) if isinstance(event, yaml.MappingStartEvent) else children
    return node


def _entries(children: list[Node], mistakes: list[Mistake]) -> dict[str, tuple[Node, Node]]:
    entries: dict[str, tuple[Node, Node]] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key.value, str):
            mistakes.append(Mistake(key.line, say("syntax_quote")))
        elif key.value in entries:
            mistakes.append(Mistake(key.line, say("duplicate", key=key.value, first=entries[key.value][0].line)))
        else:
            entries[key.value] = (key, value)
    return entries


def _syntax_mistake(error: yaml.MarkedYAMLError) -> Mistake:
    problem, context = error.problem or "", error.context or ""
    found = error.problem_mark.line + 1 if error.problem_mark else 1
    opened = error.context_mark.line + 1 if error.context_mark else found
    causes = (
        ("'\\t'" in problem, found, "syntax_tab"),
        ("escape" in problem, found, "syntax_escape"),
        ("quoted scalar" in context, opened, "syntax_open_quote"),
        ("flow" in context, opened, "syntax_open_bracket"),
        ("simple key" in context, opened, "syntax_no_colon"),
        ("mapping values" in problem, found, "syntax_colon"),
        ("block mapping" in context or "block collection" in context, found, "syntax_indent"),
        (True, found, "syntax_quote"),
    )
    return next(Mistake(line, say(key)) for holds, line, key in causes if holds)


def with_values(text: str, additions: Sequence[tuple[Sequence[str], Any]]) -> str:
    """The document with each value set at its path of keys. Comments, quoting and indentation stay as they were.

    A list that is written an item a line only gains items.
    """
    wanted = _Branch()
    for (*parents, last), value in additions:
        branch = wanted
        for key in parents:
            branch = branch.setdefault(key, _Branch())
        branch[last] = value
    if not wanted:
        return text
    newline = "\r\n" if "\r\n" in text else "\n"
    text = text.replace("\r\n", "\n")
    if text and not text.endswith("\n"):
        text += "\n"
    # From the end, so that places hold. Where two fall together, the inner mapping's ends up first.
    edits = sorted(_edits(text, None, parse(text, []), wanted), key=lambda edit: edit[0])
    for start, end, insertion in reversed(edits):
        text = text[:start] + insertion + text[end:]
    return text.replace("\n", newline)


class _Branch(dict[str, Any]):
    """Keys on the way to a value: merged into what is there, and written a line each."""


def _edits(text: str, key: Node | None, node: Node, wanted: Any, flow: bool = False) -> Iterator[tuple[int, int, str]]:
    if isinstance(wanted, _Branch) and isinstance(node.value, dict):
        for name, (inner_key, inner) in node.value.items():
            if name in wanted:
                yield from _edits(text, inner_key, inner, wanted[name], node.flow)
        new = _Branch({name: value for name, value in wanted.items() if name not in node.value})
        if new and node.flow:
            at = max((value.end for _, value in node.value.values()), default=node.end - 1)
            yield at, at, (", " if node.value else "") + _flow(new)[1:-1]
        elif new:
            at = _next_line(text, node.end)
            yield at, at, _block(new, node.column)
    elif isinstance(wanted, list) and isinstance(node.value, list) and not node.flow:
        at, written = _next_line(text, node.end), node.plain()
        yield at, at, "".join(f"{' ' * node.column}- {_flow(item)}\n" for item in wanted if item not in written)
    elif node.start == node.end and isinstance(wanted, _Branch) and not flow:
        at = _next_line(text, node.end) if key else node.end
        yield at, at, _block(wanted, key.column + 2 if key else 0)
    elif key and node.start == node.end:
        yield key.end, node.end, f": {_flow(wanted)}"
    elif key and text[node.start] in "|>" and _has_lines(wanted):
        yield node.start, _end(text, node), _literal(wanted, key.column + 2)
    else:
        yield node.start, _end(text, node), _flow(wanted)


def without(text: str, path: Sequence[str]) -> str:
    """The document without the key at this path, nor the mappings that this leaves empty. Every comment stays."""
    newline = "\r\n" if "\r\n" in text else "\n"
    lines = text.replace("\r\n", "\n").removesuffix("\n") + "\n"
    node, found = parse(lines, []), None
    for name in path:
        if not isinstance(node.value, dict) or name not in node.value:
            return text
        if found is None or len(node.value) > 1:
            found = (*node.value[name], node.flow)
        node = node.value[name][1]
    assert found is not None
    key, value, flow = found
    start, end = key.start, max(key.end, _end(lines, value))
    if flow:
        comments = "".join(f" {comment}\n{' ' * key.column}" for comment in _comments(lines, key, value, end))
        if comma := re.match(r"\s*, *", lines[end:]):
            end += comma.end()
        elif comma := re.search(r"(?m)^[^#\n]*(, *)\Z", lines[:start]):
            start = comma.start(1)
    else:
        start, end = start - key.column, _next_line(lines, end)
        comments = "".join(f"{' ' * key.column}{comment}\n" for comment in _comments(lines, key, value, end))
    return (lines[:start] + comments + lines[end:]).replace("\n", newline)


def _comments(text: str, key: Node, value: Node, end: int) -> list[str]:
    """Between two scalars there is only punctuation, so there every `#` starts a comment."""
    edges = [edge for scalar in (key, *_scalars(value)) for edge in (scalar.start, scalar.end)]
    gaps = zip(edges[1::2], [*edges[2::2], end], strict=True)
    return [comment for start, stop in gaps for comment in re.findall("#.*", text[start:stop])]


def _scalars(node: Node) -> Iterator[Node]:
    if isinstance(node.value, dict | list):
        children = node.value if isinstance(node.value, list) else chain.from_iterable(node.value.values())
        yield from chain.from_iterable(map(_scalars, children))
    else:
        yield node


def _end(text: str, node: Node) -> int:
    """Before the line breaks that end a block of text."""
    return len(text[: node.end].rstrip("\n"))


def _next_line(text: str, index: int) -> int:
    return text.index("\n", index - 1) + 1


def _block(branch: _Branch, column: int) -> str:
    lines = []
    for key, value in branch.items():
        if isinstance(value, _Branch):
            rest = f"\n{_block(value, column + 2)}"
        else:
            rest = f" {_literal(value, column + 2) if _has_lines(value) else _flow(value)}\n"
        lines.append(f"{' ' * column}{_flow(key)}:{rest}")
    return "".join(lines)


def _has_lines(value: Any) -> bool:
    """Whether it is text that a `|` block gives back exactly."""
    is_text = isinstance(value, str) and value.replace("\n", "").isprintable()
    return is_text and re.fullmatch(r"(\S.*\n)+", value) is not None


def _literal(value: str, column: int) -> str:
    return "|" + "".join(f"\n{' ' * column}{line}" for line in value.splitlines())


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, str) and (value[:1].isdigit() or not value.isprintable()):
        # PyYAML would quote 010 and not 090, and would write a line break as one.
        return yaml.safe_dump(value, default_style='"', allow_unicode=True, width=sys.maxsize).strip()
    return yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, width=sys.maxsize).strip()[1:-1]
