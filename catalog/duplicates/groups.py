"""Find the records that share a heading, say how they differ, and propose the one to keep."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from django.db.models import Count, Sum
from django.utils.functional import cached_property

from catalog.accounts.models import Role, User
from catalog.db import write_lock
from catalog.db.rows import in_parts
from catalog.links.uses import use_counts
from catalog.quality.models import NotDuplicate
from catalog.records.index.models import Citation, CitationKey, Heading
from catalog.records.index.statements import BASE, checksum
from catalog.records.versions import RecordVersion, published
from fieldspecs.editing.likeness import differences, is_bare_name
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.notation import field_line
from fieldspecs.spec.formats import FORMATS

LARGEST = 50
"""More copies than this make several groups, whose survivors then make one."""


@dataclass(frozen=True)
class Member:
    record: RecordVersion
    uses: int
    own_lines: list[str]
    """The fields that not all of the group have, but for stamps and numbers."""

    @property
    def numbers(self) -> list[str]:
        marc = self.record.marc
        numbers = [marc.control("001")]
        for place in self.record.spec.outline.identifiers:
            if place.subfield:
                numbers += [value for field in marc.tagged(place.tag) for value in field.values(place.subfield)]
        return [number for number in numbers if number]


@dataclass(frozen=True)
class Group:
    members: list[Member]
    """The proposed survivor first."""
    waiting_uses: int
    """The fields that have the heading and no number, and so fit all of them."""

    @property
    def record(self) -> RecordVersion:
        return self.members[0].record

    @property
    def ids(self) -> list[int]:
        return [member.record.id for member in self.members]

    @property
    def key(self) -> str:
        return "-".join(map(str, sorted(self.ids)))

    @property
    def differs(self) -> bool:
        return any(member.own_lines for member in self.members)

    @cached_property
    def may_be_namesakes(self) -> bool:
        return is_bare_name([member.record.marc for member in self.members], self.record.spec)

    @property
    def is_ticked(self) -> bool:
        return not self.differs and not self.may_be_namesakes


def duplicate_ids(among: Collection[int] | None = None) -> list[list[int]]:
    """The ids of each group, in alphabetical order: of the whole file, or only `among` some records.

    Subfield codes do not count, since a form subdivision was coded `$x` before there was a `$v`.
    """
    headings = Heading.objects.filter(role="heading", format__in=list(filter(is_authority, FORMATS))).exclude(key="")
    if among is None:
        repeated = headings.values("sort_key").annotate(count=Count("pk")).filter(count__gt=1)
        headings = headings.filter(sort_key__in=repeated.values("sort_key"))
    else:
        headings = headings.filter(record__in=among)
    alike = defaultdict(list)
    rows = headings.order_by("sort_key", "record_id").values_list("record", "vocabulary", "sort_key", "format", "kind")
    for pk, vocabulary, *heading in rows:
        alike[tuple(heading)].append((pk, Vocabulary.parse(vocabulary)))
    pairs = NotDuplicate.objects.all() if among is None else NotDuplicate.objects.filter(record__in=among)
    apart = set(pairs.values_list("record", "later"))
    return [ids for records in alike.values() for same in _by_vocabulary(records) for ids in _grouped(same, apart)]


def groups_of(ids: Sequence[Sequence[int]]) -> list[Group]:
    every = [pk for some in ids for pk in some]
    records = published(every)
    uses = {pk: count for part in in_parts(every) for pk, count in use_counts(part).items()}
    waiting = _waiting_uses([records[some[0]] for some in ids])
    groups = []
    for some in ids:
        own = [records[pk] for pk in some]
        lines = differences([record.marc for record in own], own[0].spec)
        members = [
            Member(record, uses.get(record.id, 0), list(map(field_line, fields)))
            for record, fields in zip(own, lines, strict=True)
        ]
        keys = {record.access_points[0].key for record in own}
        groups.append(Group(sorted(members, key=_merit), sum(waiting.get(key, 0) for key in keys)))
    return groups


@write_lock()
def keep_apart(ids: Collection[int], only: int | None = None, *, user: User) -> None:
    """Remember that no two of these records are the same, or that the record `only` is none of the others."""
    user.require_role(Role.REVIEWER)
    pairs = (pair for pair in combinations(sorted(ids), 2) if only is None or only in pair)
    rows = (NotDuplicate(record_id=first, later_id=second, author=user) for first, second in pairs)
    NotDuplicate.objects.bulk_create(rows, ignore_conflicts=True)


@write_lock()
def show_again(pair_id: int, *, user: User) -> None:
    user.require_role(Role.REVIEWER)
    NotDuplicate.objects.filter(pk=pair_id).delete()


def _by_vocabulary(records: list[tuple[int, Vocabulary]]) -> list[list[int]]:
    """A record that states no vocabulary goes with the others only when they all agree."""
    vocabularies = dict.fromkeys(vocabulary for _, vocabulary in records)
    if all(one.may_be(other) for one, other in combinations(vocabularies, 2)):
        return [[pk for pk, _ in records]]
    return [[pk for pk, own in records if own == vocabulary] for vocabulary in vocabularies]


def _grouped(ids: list[int], apart: set[tuple[int, int]]) -> Iterator[list[int]]:
    """Each record joins the first group with no record that it was told apart from."""
    groups: list[list[int]] = []
    for pk in ids:
        fitting = (some for some in groups if len(some) < LARGEST and not any((each, pk) in apart for each in some))
        if (group := next(fitting, None)) is None:
            groups.append([pk])
        else:
            group.append(pk)
    return (group for group in groups if len(group) > 1)


def _merit(member: Member) -> tuple[int, bool, int, int]:
    """The most used, so that the fewest links change; then one with no errors, the fullest, the oldest."""
    return -member.uses, member.record.has_errors, -len(member.record.marc.fields), member.record.id


def _waiting_uses(records: Sequence[RecordVersion]) -> dict[str, int]:
    """By comparison key."""
    keys = CitationKey.objects.filter(checksum__in=[checksum(record.access_points[0].sort_key) for record in records])
    citations = Citation.objects.filter(pk__in=keys.values("citation"), status="ambiguous").exclude(relation=BASE)
    return dict(citations.values_list("key").annotate(Sum("uses")))
