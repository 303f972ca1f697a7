from collections.abc import Callable
from dataclasses import dataclass

from django.http import Http404
from django.urls import reverse

from catalog.batches.models import Item
from catalog.editor.form.rows import FieldRow, rows_of
from catalog.records.models import Record, Revision
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.spec.formats import FORMATS, FormatSpec
from fieldspecs.text import Text


@dataclass
class Subject:
    """What the editor is opened on."""

    spec: FormatSpec
    marc: marc.Record
    record: Record | None = None
    """The stored record that a save replaces; None to create one."""
    title: Text | None = None
    is_template: bool = False
    """Its empty subfields are there to be filled in or dropped."""
    revising: Revision | None = None
    """The revision under review that a save replaces."""
    on_saved: Callable[[Revision], None] | None = None
    base: Revision | None = None
    """The version of `record` that `marc` stems from, when that is not the current one."""
    rejected: Item | None = None
    """The record of an import that is being corrected."""
    walk: str | None = None
    """When it was opened from the records to correct: the problem that filters that list, if any."""

    @property
    def next_url(self) -> str:
        """The address of the next record to correct; empty when no list is being walked."""
        if self.walk is None:
            return ""
        return reverse("quality:next_to_correct", query={"problem": self.walk, "after": self.record_id})

    @property
    def is_copy(self) -> bool:
        """A record from elsewhere, which exists only as a draft."""
        return not self.marc.leader

    @property
    def is_in_preview(self) -> bool:
        return self.rejected is not None and self.rejected.batch.is_unpublished

    @property
    def record_id(self) -> int | None:
        return self.record.pk if self.record else None

    @property
    def base_id(self) -> int | None:
        if self.revising:
            return self.revising.base_id
        if self.base:
            return self.base.pk
        return self.record.current_id if self.record else None

    def rows(self) -> list[FieldRow]:
        return rows_of(self.marc, is_template=self.is_template)


def spec_or_404(format_name: str) -> FormatSpec:
    if format_name not in FORMATS:
        raise Http404
    return current_profile().spec(format_name)
