"""The shapes of requests, which are checked, and of answers, which are documented."""

from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Any, Literal

from django.utils.translation import gettext_noop
from pydantic import BaseModel as Shape
from pydantic import Field, StrictBool, StrictInt

from catalog.records.index import targets
from catalog.records.models import ChangeSet as Stored
from catalog.site.form_limits import LONGEST_REMARK
from fieldspecs.spec.formats import FORMATS

__all__ = ["Shape"]

if TYPE_CHECKING:
    Format = str
    Origin = str
    Status = str
else:
    Format, Origin, Status = (Literal[*names] for names in (FORMATS, Stored.Origin.values, Stored.Status.values))

# A page could not show a NUL, or send it back.
Words = Annotated[str, Field(max_length=LONGEST_REMARK, pattern=r"^[^\x00]*$")]
Page = Annotated[int, Field(ge=1, le=10**9)]
# `from_marc_json` checks what it holds, and names the faulty part.
Marc = Annotated[dict[str, Any], Field(description=gettext_noop("One record, in MARC-in-JSON."))]
Reason = Annotated[Words, Field(description=gettext_noop("Why, for reviewers and for history."))]
Number = Annotated[int, Field(description=gettext_noop("The record’s version, from 1."))]
Next = Annotated[str | None, Field(description=gettext_noop("The address of the next page, or null."))]
Author = Annotated[str | None, Field(description=gettext_noop("A user name, or null for the command line."))]
Acknowledge = Annotated[StrictBool, Field(description=gettext_noop("Go ahead despite a heading conflict."))]
_BASE = Field(description=gettext_noop("The revision that you read."))
_FORMAT = Field(description=gettext_noop("Detected when absent."))


class Search(Shape):
    q: Words = Field("", description=gettext_noop("Words of a heading, a variant or a number. Empty: every record."))
    where: Literal["", "all"] = Field("", alias="in", description=gettext_noop("“all” searches every field."))
    format: Format | None = None
    page: Page = 1


class Paging(Shape):
    page: Page = 1


class NewRecord(Shape):
    marc: Marc
    reason: Reason = ""
    format: Annotated[Format | None, _FORMAT] = None
    acknowledge: Acknowledge = False


class Edit(Shape):
    marc: Marc
    base_revision: Annotated[StrictInt, _BASE]
    reason: Reason = ""
    acknowledge: Acknowledge = False


class Deletion(Shape):
    base_revision: Annotated[int, _BASE]
    reason: Reason = ""


class Merging(Shape):
    into: Annotated[StrictInt, Field(description=gettext_noop("The id of the record that survives."))]
    reason: Reason = ""


class Candidate(Shape):
    marc: Marc
    format: Annotated[Format | None, _FORMAT] = None
    id: StrictInt | None = Field(
        None, description=gettext_noop("The record that this would replace, so that it does not conflict with itself.")
    )


class Decision(Shape):
    comment: Words | None = None
    version: StrictInt | None = Field(
        default=None, description=gettext_noop("The version of the change set that you read. Absent: the current one.")
    )


class Approval(Decision):
    acknowledge: Acknowledge = False


class Hit(Shape):
    id: int
    heading: str


class Hits(Shape):
    results: list[Hit]
    next: Next


class Link(Shape):
    record: int = Field(description=gettext_noop("The record that holds the link."))
    heading: str = Field(description=gettext_noop("That record’s own heading, or its title."))
    tag: str
    status: targets.Status


class Links(Shape):
    count: int
    results: list[Link]
    next: Next


class Record(Shape):
    id: int
    format: Format
    revision: Number
    heading: str
    to_correct: bool = Field(description=gettext_noop("It was loaded with errors, which a save must correct."))
    marc: Marc


class Revision(Shape):
    revision: Number
    change_set: int
    author: Author
    reviewer: str | None
    origin: Origin
    reason: str
    published_at: datetime
    deleted: bool
    heading: str
    marc: Marc


class Revisions(Shape):
    results: list[Revision]


class Change(Shape):
    record: int | None = Field(description=gettext_noop("Null for a new record that is not published."))
    base_revision: int | None
    format: Format
    deleted: bool
    heading: str
    marc: Marc


class Comment(Shape):
    author: str
    created_at: datetime
    field: str | None = Field(description=gettext_noop("The field commented on, in line notation."))
    text: str


class ChangeSet(Shape):
    id: int
    status: Status
    version: int = Field(description=gettext_noop("Goes up each time that a submission is revised."))
    author: Author
    reviewer: str | None
    origin: Origin
    reason: str
    comments: list[Comment]
    changes: list[Change]
    next: Next


class Receipt(Shape):
    change_set: int


class Moved(Shape):
    merged_into: int


class Problem(Shape):
    code: str = Field(description=gettext_noop("Stable, unlike the message."))
    severity: Literal["error", "warning"]
    tag: str | None
    occurrence: int | None = Field(description=gettext_noop("Which field of that tag, from 1."))
    subfield: str | None
    position: str | None = Field(description=gettext_noop("Such as 06, 00-05 or ind1."))
    message: str


class Problems(Shape):
    problems: list[Problem]


class Refusal(Shape):
    detail: str


class Conflict(Refusal):
    problems: list[Problem] = Field([], description=gettext_noop("The heading conflicts, when they are the cause."))
