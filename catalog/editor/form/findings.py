"""Problems, each with the row that it is about."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

from catalog.editor.form.rows import FieldRow, split_leader
from catalog.records.models import Remark
from fieldspecs.problem import Problem
from fieldspecs.record import LEADER
from fieldspecs.spec.formats import FormatSpec


@dataclass
class Finding:
    problem: Problem
    field_key: str | None
    key: str | None
    """The subfield's row, or else the field's."""
    guide_url: str | None
    can_supply: bool
    """What is missing can be added from here."""
    line: int | None
    """In the text view."""
    create_url: str = ""
    """Opens the editor on a record for the heading that none establishes."""

    @property
    def name(self) -> str:
        """Names the problem again after the form has been sent, even if other rows changed meanwhile."""
        problem = self.problem
        return f"{self.key or problem.tag}/{problem.code}/{problem.subfield or ''}/{problem.position or ''}"

    @property
    def cause(self) -> str:
        """Stays the same until the problem is corrected. In the text view, a line that is edited has no lasting key."""
        problem = self.problem
        row = self.field_key if problem.subfield_index is None else self.key
        place = problem.tag if self.line or not row else row
        return f"{place}/{problem.code}/{problem.subfield or ''}/{problem.position or ''}"


class Findings:
    def __init__(self, findings: Sequence[Finding] = ()) -> None:
        self.errors = [finding for finding in findings if finding.problem.is_error]
        self.warnings = [finding for finding in findings if not finding.problem.is_error]
        self.all = self.errors + self.warnings
        self.repairable = [finding for finding in self.all if finding.problem.repair]
        self.invalid_fields = {finding.field_key for finding in self.errors}
        self.invalid_inputs = {finding.key for finding in self.errors}
        self.by_key: dict[str, list[Finding]] = defaultdict(list)
        for finding in self.all:
            if finding.key:
                self.by_key[finding.key].append(finding)
        self.comments: dict[str, list[Remark]] = {}
        """Those made in review, by the key of their field's row."""

    def notes(self, key: str) -> str:
        """The messages that go beside one row."""
        if key not in self.by_key and key not in self.comments:
            return ""
        context = {"findings": self.by_key.get(key, ()), "comments": self.comments.get(key, ())}
        return SafeString(render_to_string("editor/form/_notes.html", context))

    @property
    def notes_by_key(self) -> list[tuple[str, str]]:
        return [(key, self.notes(key)) for key in self.by_key | self.comments]


def locate(problems: Sequence[Problem], rows: list[FieldRow], spec: FormatSpec, lines: Mapping[str, int]) -> Findings:
    """`problems` are those of `record_of(rows)`. `lines` is empty unless the rows are shown as text."""
    leader, fields = split_leader(rows)
    findings = []
    for problem in problems:
        row = fields[problem.field_index] if problem.field_index is not None else None
        row = row or (leader if problem.tag == LEADER else _unfilled_row(problem, rows, spec))
        key = _input_key(problem, row) if row else None
        is_defined = spec.field(problem.tag or "") is not None
        is_missing = problem.subfield_index is None and problem.subfield if row else is_defined
        field_key = row.key if row else None
        can_supply = bool(is_missing and not problem.repair and key == field_key and not lines)
        findings.append(
            Finding(problem, field_key, key, _guide_url(problem, spec), can_supply, lines.get(field_key or ""))
        )
    return Findings(findings)


def _unfilled_row(problem: Problem, rows: list[FieldRow], spec: FormatSpec) -> FieldRow | None:
    """A field may be missing only because its row was left empty."""
    wants_heading = problem.tag == spec.outline.blocks.get("heading")
    for row in rows:
        if row.is_unused and (row.tag == problem.tag or (wants_heading and spec.is_heading(row.tag))):
            return row
    return None


def _input_key(problem: Problem, row: FieldRow) -> str:
    if problem.subfield_index is not None:
        return f"{row.key}-{row.kept_subfields[problem.subfield_index].key}"
    empty = (part for part in row.subfields if not part.value and (part.code == problem.subfield or row.is_unused))
    return next((f"{row.key}-{subfield.key}" for subfield in empty), row.key)


def _guide_url(problem: Problem, spec: FormatSpec) -> str | None:
    if not (problem.tag and problem.tag.isascii() and problem.tag.isalnum()):
        return None
    url = reverse("guide:field", args=[spec.name, problem.tag])
    if problem.subfield and problem.subfield.isalnum():
        return f"{url}#subfield-{problem.subfield}"
    if problem.position:
        prefix = "" if problem.position.startswith("ind") else "position-"
        return f"{url}#{prefix}{problem.position}"
    return url
