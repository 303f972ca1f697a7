"""What an administrator chooses for a batch, and what staging finds. Both are stored as JSON on the batch."""

import re
from collections.abc import Sequence

import msgspec
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from fieldspecs.problem import Problem
from fieldspecs.spec.profile.accept import is_definable
from fieldspecs.text import Text

_MOST_KINDS = 300
CERTAIN, LIKELY = "+", "~"
"""In `Item.kinds`, alone and before the key of a kind: the record has such a repair."""


class Policy(models.TextChoices):
    REPLACE = "replace", _("Replace it")
    ADD = "add", _("Leave it as it is: add new records only")


class ImportOptions(msgspec.Struct, frozen=True, kw_only=True):
    serialisation: str | None = None
    encoding: str | None = None
    format: str | None = None
    template: str | None = None
    """What the rows of a spreadsheet fill out, as `format/name`."""
    vocabulary: str = ""
    kind: str = ""
    label_language: str = ""
    """With the two before it, what the terms of a SKOS file or a spreadsheet are."""
    by_heading: bool = False
    """Match by heading when no number matches."""
    policy: str = Policy.REPLACE.value
    keep: tuple[str, ...] = ()
    """Tags or patterns, such as `9XX`, of the local fields that a replacement keeps."""
    replace_edited: bool = False
    repairs: tuple[str, ...] = ()
    """The problems whose certain repairs are applied: each a code, or a format, a code and a tag."""
    likely_repairs: tuple[str, ...] = ()
    keep_errors: bool = False
    """Load the records that have errors, to be corrected later."""
    leave_links: bool = False
    """Do not update the records that point to a heading which changes."""
    trial_profile: str | None = None
    """The text of a profile to try, instead of the one in force."""

    def blocking(self, problems: Sequence[Problem]) -> list[Problem]:
        """Those that keep their record out."""
        return [each for each in problems if each.is_error and (each.is_unwritable or not self.keep_errors)]


class ProblemKind(msgspec.Struct):
    format: str
    code: str
    tag: str | None
    is_error: bool
    example: Text
    is_repairable: bool = False
    records: int = 0
    is_undefined: bool = False
    """An error that "Accept" removes, by defining the tag or the subfield."""


class Report(msgspec.Struct):
    formats: dict[str, int] = {}
    serialisations: dict[str, int] = {}
    encodings: dict[str, int] = {}
    accented: list[str] = []
    """A few headings with accents, which show whether the encoding was right."""
    kinds: dict[str, ProblemKind] = {}
    repairs: dict[str, int] = {}
    """How many records have a repair, by its mark in `Item.kinds`."""
    stopped: Text | None = None
    """Why the file could not be read to its end."""
    has_questions: bool = False
    """`stopped` asks what the terms are."""
    remarks: list[Text] = []
    """What the reader left out of the file or had to settle."""

    def count(self, format_name: str, problems: Sequence[Problem]) -> str:
        """Count one record's problems, and return their kinds between bars, for `Item.kinds`."""
        keys, marks = set(), set()
        for problem in problems:
            tag = problem.tag
            key = f"{format_name} {problem.severity} {problem.code} {tag or ''}"
            if key not in self.kinds and (len(self.kinds) >= _MOST_KINDS or not (tag or "0").isalnum()):
                tag, key = None, f"{format_name} {problem.severity} {problem.code} "
            if key not in self.kinds:
                self.kinds[key] = ProblemKind(format_name, problem.code, tag, problem.is_error, problem.message)
            kind = self.kinds[key]
            kind.is_repairable |= problem.repair is not None
            kind.is_undefined |= problem.is_error and is_definable(problem)
            kind.records += key not in keys
            keys.add(key)
            if mark := CERTAIN if problem.repair else LIKELY if problem.likely else "":
                marks |= {mark, mark + key}
        for mark in marks:
            self.repairs[mark] = self.repairs.get(mark, 0) + 1
        return f"|{'|'.join(sorted(keys | marks))}|"

    def forget(self, kinds: str) -> None:
        """Take back what `count` did for a record."""
        for mark in self.repairs.keys() & kinds.split("|"):
            self.repairs[mark] -= 1
        for key in self.kinds.keys() & kinds.split("|"):
            self.kinds[key].records -= 1
            if not self.kinds[key].records:
                del self.kinds[key]


def vocabulary_code(text: str) -> str:
    """Raises ValueError with a message for the user."""
    if not re.fullmatch(r"([a-z0-9][a-z0-9_-]{0,19})?", code := text.strip().lower()) or code.endswith("-names"):
        message = gettext(
            "“%(text)s” is not a vocabulary code. Write up to 20 letters and digits, as in local or lcgft."
        )
        raise ValueError(message % {"text": text})
    return code


def protected_tags(text: str) -> tuple[str, ...]:
    """Read a list such as `9XX, 667`. Raises ValueError with a message for the user."""
    tags = tuple(dict.fromkeys(re.findall(r"[^\s,;]+", text.upper())))
    for tag in tags:
        if not re.fullmatch(r"[0-9A-Z]{3}", tag):
            message = gettext("“%(text)s” is not a tag. Write tags as 667, or 9XX for a block.")
            raise ValueError(message % {"text": tag})
    return tags
