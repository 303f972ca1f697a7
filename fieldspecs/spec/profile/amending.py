"""Set and remove a profile's values, whichever of the allowed ways they are written in."""

from collections.abc import Iterable, Sequence
from typing import Any

from fieldspecs.spec.formats import standard_format
from fieldspecs.spec.profile.document import parse, with_values, without

Setting = tuple[Sequence[str], Any]
"""A path of keys and its value. None removes the key."""


def amended(text: str, settings: Iterable[Setting]) -> str:
    """Raises ProfileError when the text is not YAML. The result is not checked."""
    for wanted, value in settings:
        path, found = _as_written(parse(text, []).plain(), wanted)
        if len(path) > 6 and path[4] == "subfields" and isinstance(short := found[5], str):
            # `b: Branch` stands for `b: {label: Branch}`.
            key = "use" if short in standard_format(path[1]).common.get("subfields", {}) else "label"
            text = with_values(text, [(path[:6], {key: short})])
        if value is None or isinstance(found[-1], list):
            text = without(text, path)
        if value is not None:
            text = with_values(text, [(path, value)])
    return text


def written(text: str, path: Sequence[str]) -> Any:
    """What the text holds at this path, with every scalar as text; None when it holds nothing."""
    return _as_written(parse(text, []).plain(), path)[1][-1]


def _as_written(value: Any, path: Sequence[str]) -> tuple[list[str], list[Any]]:
    """The path in the document's own spelling, such as `$a` for `a`, and the value at each step."""
    keys, values = [], []
    for name in path:
        mapping = value if isinstance(value, dict) else {}
        key = next((key for key in mapping if " ".join(key.removeprefix("$").split()) == name), name)
        keys.append(key)
        values.append(value := mapping.get(key))
    return keys, values
