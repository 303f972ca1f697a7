"""Which records replace a retired one. It is read from the records alone, so it follows an undo or an import."""

from collections.abc import Callable, Collection

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.models import Heading, Identifier
from catalog.records.index.statements import checksum
from catalog.records.models import Record, State
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.display import KEY_LENGTH, sort_key_of
from fieldspecs.headings.identifiers import identifier_key, link_number, number_keys
from fieldspecs.keys import naco_key
from fieldspecs.links.retirement import succession

Pending = Callable[[Collection[int]], list[RecordVersion]]
"""Gives the unpublished versions that have one of these checksums, to stand in for the published ones."""


def nothing_pending(checksums: Collection[int]) -> list[RecordVersion]:
    return []


def survivor(record: Record) -> Record | None:
    """The live record into which this one was merged, in one step or several.

    None for a record that is live, deleted or split, or whose survivor is. A live record costs no query.
    """
    heir = None if record.is_live else heir_of(RecordVersion.of(record))
    return Record.objects.select_related("current").get(pk=heir.id) if heir else None


def heir_of(retired: RecordVersion, pending: Pending = nothing_pending) -> RecordVersion | None:
    """Like `survivor`, for any version."""
    seen = set()
    while not retired.is_live and retired.id not in seen:
        seen.add(retired.id)
        search = _Search(retired, pending)
        if (search.stated and search.stated.is_split) or len(found := search.ids()) != 1:
            return None
        retired = search.versions(found)[0]
    return retired if seen and retired.is_live else None


def successors(record: Record) -> list[Record]:
    """The live records that replace a merged, split or deleted one, through any later merges and splits."""
    reached = {} if record.is_live else {record.pk: RecordVersion.of(record)}
    waiting = list(reached.values())
    for retired in waiting:
        if not retired.is_live:
            search = _Search(retired, nothing_pending)
            found = search.versions([pk for pk in search.ids() if pk not in reached])
            reached.update((other.id, other) for other in found)
            waiting += found
    ids = [other.id for other in waiting if other.is_live]
    records = Record.objects.select_related("current").in_bulk(ids)
    return [records[pk] for pk in ids]


class _Search:
    """The ways to find the ids of the records that directly replace one."""

    def __init__(self, retired: RecordVersion, pending: Pending) -> None:
        self._retired, self._find_pending = retired, pending
        self._pending: dict[int, RecordVersion] = {}
        self.stated = succession(retired.marc, retired.spec.name)

    def ids(self) -> list[int]:
        """By the numbers in its note, its own number as a cancelled one, the headings in its note, or else its own."""
        if (stated := self.stated) is None:
            # Some agencies just delete a duplicate, and give its number to the record that stays.
            return self._keeping_its_number()
        return (
            self._numbered(stated.numbers)
            or self._keeping_its_number()
            or self._headed(stated.headings)
            or ([] if stated.headings or stated.numbers else self._keeping_its_heading())
        )

    def versions(self, ids: list[int]) -> list[RecordVersion]:
        found = published(set(ids) - self._pending.keys()) | self._pending if ids else {}
        return [found[pk] for pk in ids]

    def _keeping_its_number(self) -> list[int]:
        """As a cancelled one."""
        retired = self._retired
        own = {value for tag, value in retired.numbers if tag in conventions(retired.spec.name).number.issuers}
        own.add(identifier_key(link_number(retired.marc, retired.spec.name))[:KEY_LENGTH])
        holders = self._holders(own - {""}) if is_authority(retired.spec.name) else []
        return sorted({pk for pk, tag, _, is_live in holders if is_live and tag == Identifier.ALIAS})

    def _numbered(self, numbers: list[str]) -> list[int]:
        name = self._retired.spec.name
        keys = [[key[:KEY_LENGTH] for key in number_keys(number, name)] for number in numbers]
        holders = self._holders({key for some in keys for key in some})
        ids = []
        for some in keys:
            ranked = [
                (tag != "001", not is_live, tag == Identifier.ALIAS, pk)
                for pk, tag, value, is_live in holders
                if value in some
            ]
            ids += [min(ranked)[-1]] if ranked else []
        return list(dict.fromkeys(ids))

    def _headed(self, headings: list[str]) -> list[int]:
        keys = [sort_key_of(f"‡a{naco_key(heading)}"[:KEY_LENGTH]) for heading in headings]
        forms = [(pk, form.sort_key) for pk, form in self._forms(keys) if form.role in Heading.ESTABLISHED]
        holders = ({pk for pk, sort_key in forms if sort_key == key} for key in keys)
        return list(dict.fromkeys(ids.pop() for ids in holders if len(ids) == 1))

    def _keeping_its_heading(self) -> list[int]:
        """As a variant, which is how MARC 21 says that a heading which is split or replaced is traced."""
        own = self._retired.access_points[0]
        forms = self._forms([own.sort_key]) if own.key else []
        return sorted({pk for pk, form in forms if form.key == own.key and form.role in ("variant", "hidden")})

    def _holders(self, numbers: set[str]) -> list[tuple[int, str, str, bool]]:
        """Record id, tag, number, and whether the record is live."""
        if not numbers:
            return []
        values = {prefix + number for number in numbers for prefix in ("", Identifier.ALIAS)}
        rows = [
            (version.id, tag, value, version.is_live)
            for version in self._with_pending(numbers)
            for tag, value in version.numbers
            if value in values
        ]
        rows += [
            (pk, tag, value, state == State.LIVE)
            for pk, tag, value, name, state in lookups.holders_of(values)
            if name == self._retired.spec.name and pk not in self._pending
        ]
        others = [row for row in rows if row[0] != self._retired.id]
        return [(pk, tag, value.removeprefix(Identifier.ALIAS), is_live) for pk, tag, value, is_live in others]

    def _forms(self, keys: list[str]) -> list[tuple[int, AccessPoint]]:
        if not keys:
            return []
        live = [version for version in self._with_pending(keys) if version.is_live]
        forms = [(version.id, form) for version in live for form in version.access_points if form.sort_key in keys]
        filed = lookups.access_points_filed_under(keys, [self._retired.spec.name])
        forms += [found for found in filed if found[0] not in self._pending]
        vocabulary = self._retired.vocabulary
        return [
            (pk, form) for pk, form in forms if pk != self._retired.id and form.parsed_vocabulary.may_be(vocabulary)
        ]

    def _with_pending(self, keys: Collection[str]) -> Collection[RecordVersion]:
        found = self._find_pending({checksum(key) for key in keys})
        self._pending |= {version.id: version for version in found if version.spec.name == self._retired.spec.name}
        return self._pending.values()
