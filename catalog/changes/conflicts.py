"""Headings that the NACO rules do not allow side by side in one vocabulary."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from catalog.db.rows import among
from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from catalog.records.index.models import Heading
from catalog.records.models import Revision, State, decode
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import conventions, is_authority

_MOST_CLASHES = 5


@dataclass(frozen=True, slots=True)
class Holder:
    """A record that has a heading or a variant."""

    form: AccessPoint
    record_id: int | None
    """None when it has never been published."""
    change_set_id: int | None = None
    """Set when this is a submission that awaits review."""
    rank: int | None = None
    """Set when it is one of the records that were checked together: which one."""
    heading: str = ""
    """That of a submission's record."""


@dataclass(frozen=True, slots=True)
class Clash:
    form: AccessPoint
    other: Holder
    is_own: bool = False
    """Both are in the same record."""


def conflicts_of(
    record: RecordVersion, together: Sequence[RecordVersion] = (), *, revising: int | None = None
) -> list[Clash]:
    """The clashes of one record with itself, its change set, the catalogue and pending submissions.

    `revising` is the id of the submission that these records are a version of.
    """
    return conflicts_of_each([record], [other for other in together if other is not record], revising=revising)[0]


def conflicts_of_each(
    records: Sequence[RecordVersion], others: Sequence[RecordVersion], *, revising: int | None
) -> list[list[Clash]]:
    """The same for some records of a change set, whose `others` are not among them."""
    subjects = [
        (known.id if known.id > 0 else None, known.access_points if known.is_live else [])
        for known in (*records, *others)
    ]
    return _clashes(subjects, len(records), revising)


def conflicts_among(records: Sequence[tuple[int | None, list[AccessPoint]]]) -> list[list[Clash]]:
    """The same for many records at once, as in an import's preview.

    Each is given as the id of the record that it replaces, if any, and its `Entry.headings`.
    """
    return _clashes(records, len(records), None)


def pending_forms(revision_ids: Iterable[int]) -> list[Holder]:
    """The headings and variants of some revisions under review."""
    profile = current_profile()
    rows = Revision.objects.filter(state=State.LIVE).values_list("change_set", "record", "format", "content")
    return [
        Holder(form, record_id, change_set_id, heading=forms[0].text)
        for change_set_id, record_id, name, content in among(rows, "pk", revision_ids)
        if (forms := access_points_of(decode(content), profile.spec(name)))
        for form in forms
    ]


def are_compared(one: AccessPoint, other: AccessPoint) -> bool:
    """Whether two headings belong to one vocabulary. Names and subjects never do; a place may be either."""
    rules = conventions(one.format)
    kinds = {one.kind, other.kind}
    return (
        one.format == other.format
        and (kinds.isdisjoint(rules.names) or kinds.isdisjoint(rules.subjects))
        and (one.vocabulary == other.vocabulary or one.parsed_vocabulary.may_be(other.parsed_vocabulary))
    )


def clash(one: AccessPoint, other: AccessPoint) -> bool:
    """For two records. They may share a variant."""
    is_established = one.role in Heading.ESTABLISHED or other.role in Heading.ESTABLISHED
    return is_established and one.key == other.key and are_compared(one, other)


def _clashes(
    records: Sequence[tuple[int | None, list[AccessPoint]]], count: int, revising: int | None
) -> list[list[Clash]]:
    """Of the first `count` records."""
    checked = [forms if forms and is_authority(forms[0].format) else [] for _, forms in records[:count]]
    wanted = {form.key: form.sort_key for forms in checked for form in forms if form.key}
    replaced = {record_id for record_id, _ in records if record_id is not None}
    holders: dict[str, list[tuple[AccessPoint, int | None, int | None, int | None]]] = defaultdict(list)
    for rank, (record_id, forms) in enumerate(records):
        for form in forms:
            holders[form.key].append((form, record_id, None, rank))
    for found_id, form in lookups.access_points_filed_under(
        set(wanted.values()), {forms[0].format for forms in checked if forms}
    ):
        if found_id not in replaced:
            holders[form.key].append((form, found_id, None, None))
    for holder in pending_forms(lookups.pending_filed_under(set(wanted.values()))):
        if holder.change_set_id != revising and holder.record_id not in replaced:
            holders[holder.form.key].append((holder.form, holder.record_id, holder.change_set_id, None))
    return [
        [
            found
            for form in forms
            if form.key and len(holders[form.key]) > 1
            for found in _against(form, rank, (Holder(*row) for row in holders[form.key]))
        ]
        for rank, forms in enumerate(checked)
    ]


def _against(form: AccessPoint, rank: int, holders: Iterable[Holder]) -> list[Clash]:
    """One clash for each other record, and for only a few: a file may hold thousands of copies of one heading."""
    found: dict[object, Clash] = {}
    for other in holders:
        if other.rank != rank:
            if clash(form, other.form):
                found.setdefault(other.record_id or (other.change_set_id, other.rank), Clash(form, other))
        elif form.role in ("variant", "hidden") and (
            other.form.position < form.position or other.form.role not in ("variant", "hidden")
        ):
            found.setdefault("own", Clash(form, other, is_own=True))
        if len(found) == _MOST_CLASHES:
            break
    return list(found.values())
