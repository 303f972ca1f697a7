from uuid import UUID, uuid4

from django import forms
from django.core.exceptions import BadRequest
from django.http import QueryDict
from django.utils.functional import cached_property

from catalog.changes.change import Change, Choices
from catalog.changes.checks import check
from catalog.editor.drafts import Work
from catalog.editor.form.blanks import blank_like
from catalog.editor.form.findings import Findings, locate
from catalog.editor.form.retyped_links import pairings
from catalog.editor.form.rows import FieldRow, new_key, record_of, rows_from, split_leader
from catalog.editor.form.slips import changed_number, typed_delimiters
from catalog.editor.form.text_view import rows_of_text, text_of
from catalog.editor.form.widgets import RecordWidget
from catalog.editor.subject import Subject
from catalog.headings.establishing import editor_url
from catalog.links import resolving
from catalog.records.index import lookups
from catalog.records.models import ChangeSet, Remark, Revision
from catalog.records.versions import RecordVersion
from catalog.review.cards import comments_on
from catalog.review.standing import Standing, standings
from fieldspecs.problem import Problem
from fieldspecs.record import LEADER, Record
from fieldspecs.validation.extensions import added_extensions


class _Envelope(forms.Form):
    """What is sent beside the rows. A page that we drew cannot get these wrong."""

    base = forms.IntegerField(required=False, min_value=1, max_value=2**62)
    token = forms.UUIDField(required=False)
    reason = forms.CharField(required=False)
    opened = forms.FloatField(required=False)
    pairings = forms.CharField(required=False)


class RecordForm:
    """The work in progress on a subject. The record's own problems are its `findings`."""

    def __init__(self, subject: Subject, work: Work, languages: tuple[str, ...], token: UUID | None = None) -> None:
        self.subject = subject
        self.spec = subject.spec
        self.token = token or uuid4()
        self.base_id, self.reason, self.text, self.opened = work.base_id, work.reason, work.text, work.opened
        self.widget = RecordWidget(subject.spec, languages)
        self.rows, self.pairings = work.rows, work.pairings
        # `resending` sets these three.
        self.save_token: UUID | None = None
        self.moved_to: str | None = None
        """The page where the work now belongs, when an earlier save went through without its page knowing."""
        self.already_saved: ChangeSet | None = None
        self.lines: dict[str, int] = {}
        """In the text view, the line of each row."""
        if self.text is not None:
            self.rows, self.lines = rows_of_text(self.text, work.rows, self.spec)

    @classmethod
    def from_post(cls, subject: Subject, data: QueryDict, languages: tuple[str, ...]) -> "RecordForm":
        """Raises BadRequest when the request cannot have come from the editor's page."""
        envelope = _Envelope(data)
        if not envelope.is_valid():
            raise BadRequest
        values = envelope.cleaned_data
        work = Work(rows_from(data), values["base"], values["reason"], data.get("text"), values["opened"])
        work.pairings = values["pairings"].split()
        return cls(subject, work, languages, values["token"])

    @property
    def work(self) -> Work:
        return Work(self.rows, self.base_id, self.reason, self.text, self.opened, self.pairings)

    @property
    def record(self) -> Record:
        return record_of(self.rows)

    @property
    def is_changed(self) -> bool:
        has_new_reason = self.reason not in ("", self.revising.reason if self.revising else "")
        return has_new_reason or self.record != record_of(self.subject.rows()) or self.base_id != self.subject.base_id

    def set_rows(self, rows: list[FieldRow], *, as_text: bool | None = None) -> None:
        """Replace the rows, and the text with them. `as_text` changes the view."""
        if not any(row.tag == LEADER for row in rows):
            # Its line was deleted in the text view, and the form has no other way to bring it back.
            leader = self.subject.marc.leader or blank_like(self.spec, [row.tag for row in rows]).leader
            rows = [FieldRow(new_key(), LEADER, value=leader), *rows]
        self.rows = rows
        as_text = self.text is not None if as_text is None else as_text
        self.text = text_of(rows) if as_text else None
        self.lines = {row.key: number for number, row in enumerate(rows, 1)} if as_text else {}

    @property
    def base(self) -> Revision | None:
        """The published revision that the work started from. None for a creation, or a base that is not one."""
        record = self.subject.record
        if record is None or self.base_id == record.current_id:
            return record.current if record else None
        return record.revisions.published().filter(pk=self.base_id or 0).first()

    @property
    def original(self) -> Record:
        """What the work started from. After a combination, that is the newer version."""
        base = self.base
        return base.marc if base and self.base_id != self.subject.base_id else self.subject.marc

    def remember_links(self) -> None:
        """Note the heading of each number in the highlighted rows, which have just been chosen or pasted."""
        fields = (row.as_field() for row in self.rows if row.key in self.widget.highlighted)
        self.pairings = sorted({*self.pairings, *pairings(fields, self.spec)})

    @property
    def revising(self) -> ChangeSet | None:
        return self.subject.revising.change_set if self.subject.revising else None

    def changes(self) -> list[Change]:
        """This record's change, then the others of the submission that is being revised."""
        record = self.subject.record
        base, revising = self.base or (record.current if record else None), self.subject.revising
        choices = next((each.choices for each in self._submitted if each.revision == revising), Choices())
        others = (each.change for each in self._submitted if each.revision != revising)
        return [Change(self.spec.name, self.record, base, choices=choices), *others]

    @cached_property
    def _submitted(self) -> list[Standing]:
        return standings(self.revising) if self.revising else []

    def problems(self) -> list[Problem]:
        changes = self.changes()
        return check(changes[0], changes, revising=self.revising) + self.slips()

    def slips(self) -> list[Problem]:
        """The problems that only the editor sees, since they depend on what was typed."""
        record, original = self.record, self.original
        return [
            *changed_number(record, original, self.spec, is_stored=self.subject.record is not None),
            *typed_delimiters(record, original, self.spec),
            *added_extensions(record, original, self.spec),
        ]

    def show(self, problems: list[Problem] | None = None) -> None:
        """Attach the record's problems to the rows, checking it unless they are given."""
        found = self.problems() if problems is None else problems
        self.widget.findings = locate(found, self.rows, self.spec, self.lines)
        self._offer_creations()
        if self.subject.revising:
            leader, fields = split_leader(self.rows)
            rows, comments = [leader, *fields], comments_on(self.subject.revising, self.record)
            self.findings.comments = {row.key: said for at, said in comments.items() if (row := rows[at])}

    def _offer_creations(self) -> None:
        blind = [finding for finding in self.findings.all if finding.problem.code == "blindLink"]
        if not blind:
            return
        links = resolving.outgoing(RecordVersion(self.subject.record_id or -1, self.spec, self.record))
        categories = lookups.categories()
        unmatched = {(link.pointer.index, link.pointer.term): link for link in links if link.status == "unmatched"}
        for finding in blind:
            if link := unmatched.get((finding.problem.field_index or 0, finding.problem.subfield_index)):
                finding.create_url = editor_url(link, categories=categories)

    @property
    def conversation(self) -> list[Remark]:
        """What was said about the submission that is being revised, but for its author's reason."""
        if self.revising is None:
            return []
        said = self.revising.remarks.exclude(text="").exclude(kind=Remark.Kind.SUBMITTED)
        return list(said.select_related("author").order_by("pk"))

    @property
    def findings(self) -> Findings:
        return self.widget.findings

    @property
    def rendered_rows(self) -> str:
        return self.widget.render(self.rows)

    @property
    def first_changed_line(self) -> int:
        return min((self.lines.get(key, 1) for key in self.widget.highlighted), default=1)

    @property
    def hint_lines(self) -> list[int]:
        """In the text view, the lines that show a value and would not be saved."""
        return [self.lines[row.key] for row in self.rows if row.is_unused and row.text]
