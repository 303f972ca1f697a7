"""Read the plain kinds of value in a profile, noting each mistake and carrying on."""

import re
from collections.abc import Callable, Collection, Mapping
from difflib import get_close_matches
from typing import Any

from fieldspecs.spec.expand import Raw
from fieldspecs.spec.patterns import LocalPattern, TooLarge, matcher
from fieldspecs.spec.profile.document import Node
from fieldspecs.spec.profile.mistakes import Mistake, ProfileError, say
from fieldspecs.text import Text

Read = Callable[[Node], Any]

_FLAGS = {"true": True, "yes": True, "oui": True, "false": False, "no": False, "non": False}
_MAX_SHOWN = 60
_MOST_MISTAKES = 100


class Wrong(Exception):
    """The value being read is wrong. The mapping or list that holds it notes the line."""

    def __init__(self, sentence: str, /, **values: object) -> None:
        shown = {name: _shortened(value) if name == "value" else value for name, value in values.items()}
        self.message = say(sentence, **shown)


def _shortened(value: object) -> str:
    written = str(value)
    return written if len(written) <= _MAX_SHOWN else f"{written[:_MAX_SHOWN]}…"


class Reader:
    def __init__(self, mistakes: list[Mistake]) -> None:
        self.mistakes = mistakes

    def note(self, node: Node, message: Text) -> None:
        self.mistakes.append(Mistake(node.line, message))
        if len(self.mistakes) >= _MOST_MISTAKES:
            raise ProfileError([*self.mistakes, Mistake(max(line for line, _ in self.mistakes), say("many_mistakes"))])

    def entries(self, node: Node, read_key: Callable[[str], str], read: Callable[[str, Node], Any]) -> Raw:
        """A mapping, without the entries that are wrong."""
        if node.value is None:
            return {}
        if not isinstance(node.value, dict):
            raise Wrong("expected_mapping")
        result: Raw = {}
        lines: dict[str, int] = {}
        for written, (key_node, value) in node.value.items():
            try:
                key = read_key(written)
                if key in lines:
                    raise Wrong("duplicate", key=written, first=lines[key])
                lines[key] = key_node.line
                result[key] = read(key, value)
            except Wrong as wrong:
                self.note(key_node, say("under_key", key=_shortened(written), message=wrong.message))
        return result

    def keys(self, node: Node, readers: Mapping[str, Read]) -> Raw:
        """A mapping whose keys are known in advance."""
        return self.entries(
            node, lambda key: among(key, readers, "unknown_key"), lambda key, value: readers[key](value)
        )

    def list_of(self, read: Read) -> Read:
        """A reader of a list, which also takes one item alone."""

        def items(node: Node) -> list[Any]:
            if not isinstance(node.value, list):
                return [] if node.value is None else [read(node)]
            result = []
            for item in node.value:
                try:
                    result.append(read(item))
                except Wrong as wrong:
                    self.note(item, wrong.message)
            return result

        return items

    def bilingual(self, node: Node, **others: Read) -> Raw:
        """`{en, fr}`, or one text for both languages."""
        if isinstance(node.value, dict):
            written = self.keys(node, {"en": text, "fr": text, **others})
            either = written.get("en") or written.get("fr")
            if either is None:
                raise Wrong("expected_languages")
            return {"en": either, "fr": either, **written}
        return dict.fromkeys(("en", "fr"), text(node))


def text(node: Node) -> str:
    if not isinstance(node.value, str) or not node.value.strip():
        raise Wrong("expected_text")
    return node.value


def any_text(node: Node) -> str:
    """Text in which blanks count."""
    if not isinstance(node.value, str):
        raise Wrong("expected_text")
    return node.value


def flag(node: Node) -> bool:
    if not isinstance(node.value, str) or node.value.lower() not in _FLAGS:
        raise Wrong("expected_flag")
    return _FLAGS[node.value.lower()]


def number(node: Node) -> int:
    if not isinstance(node.value, str) or not re.fullmatch("[1-9][0-9]{0,3}", node.value):
        raise Wrong("expected_number")
    return int(node.value)


def pattern(node: Node) -> str:
    written = LocalPattern(any_text(node))
    try:
        matcher(written)
    except ValueError as error:
        raise Wrong("large_pattern" if isinstance(error, TooLarge) else "bad_pattern", value=written) from None
    return written


def fitting(value: str, expression: str, sentence: str) -> str:
    if not re.fullmatch(expression, value):
        raise Wrong(sentence, value=value)
    return value


def among(value: str, choices: Collection[str], sentence: str = "unknown_value") -> str:
    """Raises `Wrong` with the nearest choice, or else with all of them."""
    if value in choices:
        return value
    near = get_close_matches(value[:_MAX_SHOWN], list(choices), 1, 0.7)
    hint = say("did_you_mean", choice=near[0]) if near else say("choices", choices=", ".join(choices) or "–")
    raise Wrong(sentence, value=value, hint=hint)


def one_of(choices: Collection[str], sentence: str = "unknown_value") -> Read:
    return lambda node: among(text(node), choices, sentence)
