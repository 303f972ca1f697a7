"""What an administrator chooses for a batch, and what staging finds. Both are stored as JSON on the batch."""

import re
from collections.abc import Sequence

import msgspec
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fieldspecs.problem import Problem
from fieldspecs.text import Text

_MOST_KINDS = 300


class Policy(models.TextChoices):
    REPLACE = "replace", _("Replace it")
    ADD = "add", _("Leave it as it is: add new records only")


class ImportOptions(msgspec.Struct, frozen=True, kw_only=True):
    serialisation: str | None = None
    encoding: str | None = None
    format: str | None = None
    template: str | None = None
    """What the rows of a spreadsheet fill out, as `format/name`."""
    by_heading: bool = False
    """Match by heading when no number matches."""
    policy: str = Policy.REPLACE.value
    keep: tuple[str, ...] = ()
    """Tags or patterns, such as `9XX`, of the local fields that a replacement keeps."""
    replace_edited: bool = False
    repairs: tuple[str, ...] = ()
    """The problem codes whose repairs are applied."""
    trial_profile: str | None = None
    """The text of a profile to try, instead of the one in force."""


class ProblemKind(msgspec.Struct):
    format: str
    code: str
    tag: str | None
    is_error: bool
    example: Text
    is_repairable: bool = False
    records: int = 0

    @property
    def is_undefined(self) -> bool:
        """Accepting it defines the tag or subfield, where any other kind becomes a warning."""
        return self.is_error and self.code in ("undefinedField", "undefinedSubfield")

    @property
    def is_acceptable(self) -> bool:
        return self.is_error and self.code not in ("unreadableRecord", "unsupportedFormat")


class Report(msgspec.Struct):
    formats: dict[str, int] = {}
    serialisations: dict[str, int] = {}
    encodings: dict[str, int] = {}
    accented: list[str] = []
    """A few headings with accents, which show whether the encoding was right."""
    kinds: dict[str, ProblemKind] = {}
    stopped: Text | None = None
    """Why the file could not be read to its end."""

    def count(self, format_name: str, problems: Sequence[Problem]) -> str:
        """Count one record's problems, and return their kinds between bars, for `Item.kinds`."""
        keys = set()
        for problem in problems:
            tag = problem.tag
            key = f"{format_name} {problem.severity} {problem.code} {tag or ''}"
            if key not in self.kinds and (len(self.kinds) >= _MOST_KINDS or not (tag or "0").isalnum()):
                tag, key = None, f"{format_name} {problem.severity} {problem.code} "
            if key not in self.kinds:
                self.kinds[key] = ProblemKind(format_name, problem.code, tag, problem.is_error, problem.message)
            kind = self.kinds[key]
            kind.is_repairable |= problem.repair is not None
            kind.records += key not in keys
            keys.add(key)
        return f"|{'|'.join(sorted(keys))}|"


def protected_tags(text: str) -> tuple[str, ...]:
    """Read a list such as `9XX, 667`. Raises ValueError with a message for the user."""
    tags = tuple(dict.fromkeys(re.findall(r"[^\s,;]+", text.upper())))
    for tag in tags:
        if not re.fullmatch(r"[0-9A-Z]{3}", tag):
            message = gettext("“%(text)s” is not a tag. Write tags as 667, or 9XX for a block.")
            raise ValueError(message % {"text": tag})
    return tags
