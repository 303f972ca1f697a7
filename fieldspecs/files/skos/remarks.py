"""What the preview says of a SKOS file as a whole."""

from collections import defaultdict

from fieldspecs.files.messages import say
from fieldspecs.text import Text

_EXAMPLES = 3
_MOST_LINES = 200


class Remarks:
    """One line for each kind of thing that was left out or had to be settled, with its count and a few examples."""

    def __init__(self) -> None:
        self._cases: dict[tuple[str, str], set[str]] = defaultdict(set)

    def add(self, message: str, case: str, name: str = "") -> None:
        """`name` is that of a property, which has a line of its own until there are too many."""
        if len(self._cases) >= _MOST_LINES and (message, name) not in self._cases:
            name = name and "…"
        self._cases[message, name].add(case)

    def lines(self) -> tuple[Text, ...]:
        lines = []
        for (message, name), cases in sorted(self._cases.items()):
            examples = " | ".join(case[:200] for case in sorted(cases)[:_EXAMPLES])
            if len(cases) > _EXAMPLES:
                examples += " | …"
            lines.append(say("remark", sentence=say(message, name=name[:200]), count=len(cases), examples=examples))
        return tuple(lines)
