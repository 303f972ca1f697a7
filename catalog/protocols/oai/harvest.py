"""Walk the current revisions in the order of their publication.

A record that changes moves to the end of that order, so a harvest that goes on from the last sequence it saw misses
nothing, holds no state on the server, and costs the same on every page.
"""

import base64
from datetime import UTC, datetime
from typing import Annotated

import msgspec
from django.db.models import Case, F, Min, Q, When
from django.utils import timezone

from catalog.db import is_postgresql, write_lock, write_lock_age
from catalog.records.models import Revision, State
from catalog.records.publishing import last_sequence
from fieldspecs.headings.display import main_heading

PAGE_SIZE = 200

_Seconds = Annotated[int, msgspec.Meta(ge=0, le=2**34)]
_Name = Annotated[str, msgspec.Meta(pattern=r"\A[\w:-]*\Z")]


class Selection(msgspec.Struct, frozen=True, array_like=True, forbid_unknown_fields=True):
    """What is harvested, and how far the harvest has come. Written out, it is the resumption token."""

    prefix: _Name
    set_spec: _Name
    start: _Seconds | None
    end: _Seconds | None
    """The first second that is left out."""
    after: Annotated[int, msgspec.Meta(ge=0, le=2**62)]
    """The last sequence already sent; 0 before the first page."""

    @property
    def token(self) -> str:
        return base64.urlsafe_b64encode(msgspec.json.encode(self)).decode().rstrip("=")

    @classmethod
    def from_token(cls, token: str) -> "Selection | None":
        try:
            return msgspec.json.decode(base64.b64decode(token + "=" * (-len(token) % 4), b"-_", True), type=cls)
        except (ValueError, msgspec.DecodeError):
            return None


def response_time() -> datetime:
    """From when the next harvest must start. Take it first, so that whatever was stamped earlier is in this one.

    A publication takes its datestamp a moment before it commits. PostgreSQL tells when the one under way began. On
    SQLite, the last page of a harvest waits for it instead.
    """
    return timezone.now() - write_lock_age()


def page(selection: Selection) -> tuple[list[Revision], Selection | None]:
    """The next revisions, each with its record, and the selection that follows them if any does."""
    known = last_sequence()
    revisions = _next_revisions(selection)
    if len(revisions) <= PAGE_SIZE and not is_postgresql() and _settled_sequence() != known:
        revisions = _next_revisions(selection)
    if len(revisions) <= PAGE_SIZE:
        return revisions, None
    return revisions[:PAGE_SIZE], msgspec.structs.replace(selection, after=revisions[PAGE_SIZE - 1].sequence)


def _settled_sequence() -> int:
    """The last sequence, once the publication under way has ended."""
    with write_lock():
        return last_sequence()


def _next_revisions(selection: Selection) -> list[Revision]:
    wanted, after = Q(record__current=F("pk")), selection.after
    if selection.start is not None:
        since = Q(published_at__gte=datetime.fromtimestamp(selection.start, UTC))
        wanted &= since
        if not after:
            # The smallest sequence, not the earliest time: a clock can be set back. `- 1` keeps to the index of times.
            after = Revision.objects.filter(since).aggregate(before=Min(F("sequence") - 1))["before"]
            if after is None:
                return []
    if selection.end is not None:
        wanted &= Q(published_at__lt=datetime.fromtimestamp(selection.end, UTC))
    format_name, _, kind = selection.set_spec.partition(":")
    if format_name:
        wanted &= Q(format=format_name)
    if not kind:
        return _following(after, wanted)
    # A deletion may come without a heading, and so without a kind.
    in_set = Q(record__kind=kind) | Q(record__kind="") & ~Q(record__state=State.LIVE)
    if selection.start is None:
        return _following(after, wanted & in_set)
    return _with_those_that_left(kind, after, wanted & (in_set | Q(version__gt=1)))


def _with_those_that_left(kind: str, after: int, wanted: Q) -> list[Revision]:
    """Whoever harvested a record while it was of this kind must hear what became of it."""
    found: list[Revision] = []
    while len(found) <= PAGE_SIZE and (revisions := _following(after, wanted)):
        others = {each.record_id for each in revisions if each.record and each.record.kind != kind}
        history = Revision.objects.published().filter(record__in=others).only("record", "format", "content")
        others -= {each.record_id for each in history if _kind_of(each) == kind}
        found += [each for each in revisions if each.record_id not in others or not (each.is_live or _kind_of(each))]
        after = revisions[-1].sequence or after
    return found[: PAGE_SIZE + 1]


def _kind_of(revision: Revision) -> str:
    heading = main_heading(revision.marc, revision.spec)
    return (heading and heading[1].kind) or ""


def _following(after: int, wanted: Q) -> list[Revision]:
    # Inside a CASE, no condition can lure the database away from the index of sequences and into a sort.
    revisions = Revision.objects.alias(wanted=Case(When(wanted, then=True), default=False))
    revisions = revisions.filter(wanted=True, sequence__gt=after, record__isnull=False)
    return list(revisions.select_related("record").order_by("sequence")[: PAGE_SIZE + 1])
