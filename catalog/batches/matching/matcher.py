"""Find the records of the catalogue that incoming ones may stand for. A match never crosses formats."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet
from django.utils.functional import cached_property

from catalog.batches.compare import comparable, fingerprint, is_of_number, number_fingerprint
from catalog.batches.matching.evidence import (
    Finding,
    Identity,
    have_same_origin,
    is_conclusive,
    weigh,
    weigh_headings,
)
from catalog.batches.models import Item
from catalog.changes.conflicts import are_compared
from catalog.db.rows import among
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import ChangeSet, Record, Revision, State, decode
from fieldspecs import record as marc
from fieldspecs.headings.conventions import is_authority
from fieldspecs.spec.formats import FormatSpec

MOST_MATCHES = 20
"""A number or a heading that more records share identifies none of them, and only this many are compared."""

_STORED = ("pk", "state", "current", "current__content", "current__change_set__origin", "current__change_set__status")
"""The fields of a record that make a `Stored`."""


class _Index(NamedTuple):
    """A way to find records: some rows, and the names of their value, their record's id and its format."""

    rows: QuerySet[Any]
    value: str
    record: str = "record"
    format: str = "format"


_NUMBERS = _Index(Identifier.objects.all(), "value", format="record__format")
_HEADINGS = _Index(Heading.objects.filter(role__in=Heading.MAIN), "sort_key")
_VARIANTS = _Index(Heading.objects.exclude(role__in=Heading.MAIN), "sort_key")
_IMPORTED = Item.objects.filter(
    Q(revision__base=None) | ~Q(revision__change_set__status=ChangeSet.Status.UNDONE),
    revision__outcome=Revision.Outcome.PUBLISHED,
)
_FINGERPRINTS = _Index(_IMPORTED, "fingerprint", "revision__record", "revision__record__format")


@dataclass(eq=False)
class Stored:
    """A record of the catalogue as it stands."""

    spec: FormatSpec
    id: int
    state: str
    revision_id: int
    content: str
    origin: str
    status: str
    """This and `origin` are those of its latest change set."""

    @property
    def is_live(self) -> bool:
        return self.state == State.LIVE

    @cached_property
    def record(self) -> marc.Record:
        return decode(self.content)

    @cached_property
    def identity(self) -> Identity:
        return Identity(self.record, self.spec)

    @cached_property
    def comparable(self) -> str:
        return comparable(self.record)


class Match(NamedTuple):
    records: Sequence[Stored] = ()
    doubt: Item.Reason | None = None
    """Why they may be other records than the incoming one."""
    is_by_control_number: bool = False


_NO_MATCH = Match()
_Findings = list[tuple[Stored, Finding | Item.Reason]]


class Matcher:
    def __init__(self, *, by_heading: bool) -> None:
        self._by_heading = by_heading
        # The first holders of each crowded value, so that a long file does not read them all again for each chunk.
        self._crowded: dict[tuple[_Index, str, str], list[int]] = {}

    def find(self, identities: Sequence[Identity]) -> list[Match]:
        """For each, the records that are certainly the same; failing that, those in doubt."""
        matches = dict.fromkeys(identities, _NO_MATCH)
        for spec in {each.spec for each in identities}:
            left = [each for each in identities if each.spec is spec]
            for step in (self._control_numbers, self._other_numbers, self._earlier_imports, self._headings):
                for each, match in step(spec, {each: matches[each] for each in left}):
                    if match.records and not (match.doubt and matches[each].doubt):
                        matches[each] = match
                left = [each for each in left if not _is_settled(matches[each])]
        return [matches[each] for each in identities]

    def _control_numbers(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        holders: dict[str, list[Stored]] = defaultdict(list)
        numbers = Identifier.objects.filter(tag="001", record__format=spec.name)
        rows = numbers.values_list("value", *(f"record__{name}" for name in _STORED))
        for number, *row in among(rows, "value", {each.control_number for each in left} - {""}):
            if len(holders[number]) < MOST_MATCHES:
                holders[number].append(Stored(spec, *row))
        for each in left if holders else ():
            if found := holders.get(each.control_number):
                found.sort(key=lambda stored: stored.id)
                if is_conclusive(each.control_number):
                    yield each, Match(found, None, True)
                else:
                    match = _best([(stored, weigh(each, stored.identity)) for stored in found])
                    yield each, match._replace(is_by_control_number=True)

    def _other_numbers(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """Not for one whose 001 is in doubt: whatever it replaced would then have the 001 of another record."""
        keys = {each: each.index_keys for each, match in left.items() if not match.doubt}
        holders = self._holders(_NUMBERS, spec, set().union(*keys.values()))
        for each in keys if holders else ():
            lists = [holders[key] for key in sorted(keys[each]) if key in holders]
            yield each, _best_of(lists, partial(_weigh_numbers, each))

    def _earlier_imports(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """The same content, for one with no number; for one in doubt, what an administrator decided last time."""
        keys = {
            each: key
            for each, match in left.items()
            if (key := each.fingerprint or (match.doubt and decision_key(each)))
        }
        holders = self._holders(_FINGERPRINTS, spec, set(keys.values()))
        for each, key in keys.items():
            found = holders.get(key, [])
            yield each, Match([s for s in found if each.fingerprint or have_same_origin(each, s.identity)])

    def _headings(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """For an authority with no number, such as a row of a spreadsheet, or for any record if the user chose so."""
        wanted = [
            each
            for each, match in left.items()
            if (self._by_heading or (each.fingerprint and is_authority(spec.name)))
            and not match.records
            and each.heading.key
        ]
        keys = {each.heading.sort_key for each in wanted}
        holders, variants = self._holders(_HEADINGS, spec, keys), self._holders(_VARIANTS, spec, keys)
        ids = {stored.id for found in (*holders.values(), *variants.values()) for stored in found}
        created = Item.objects.filter(revision__base=None).values_list("revision__record", "fingerprint")
        numberless = {pk for pk, key in among(created, "revision__record", ids) if key and not is_of_number(key)}
        for each in wanted if ids else ():
            # A term that was renamed here keeps its former heading as a variant.
            renamed = [stored for stored in variants.get(each.heading.sort_key, ()) if stored.id in numberless]
            found = [s for s in holders.get(each.heading.sort_key, ()) if s.identity.heading.key == each.heading.key]
            lists = [found or (renamed if each.fingerprint else [])]
            yield each, _best_of(lists, partial(self._weigh_heading, each, numberless))

    def _weigh_heading(self, each: Identity, numberless: set[int], stored: Stored) -> Finding | Item.Reason:
        if self._by_heading and are_same_heading(each.heading, stored.identity.heading):
            return Finding.SAME
        finding = weigh_headings(each, stored.identity) if each.fingerprint else Finding.DIFFERENT
        return Item.Reason.HEADING if finding is Finding.SAME and stored.id not in numberless else finding

    def _holders(self, index: _Index, spec: FormatSpec, values: set[str]) -> dict[str, list[Stored]]:
        """By value. One record more than `MOST_MATCHES` stands for all the rest."""
        ids = {value: known for value in values if (known := self._crowded.get((index, spec.name, value)))}
        found = defaultdict(set)
        rows = index.rows.filter(**{index.format: spec.name}).values_list(index.value, index.record)
        for value, record_id in among(rows, index.value, values - ids.keys()):
            found[value].add(record_id)
        for value, holders in found.items():
            ids[value] = sorted(holders)[: MOST_MATCHES + 1]
            if len(holders) > MOST_MATCHES:
                self._crowded[index, spec.name, value] = ids[value]
        stored = among(Record.objects.values_list(*_STORED), "pk", set().union(*ids.values()))
        records = {row[0]: Stored(spec, *row) for row in stored}
        return {value: [records[pk] for pk in holders] for value, holders in ids.items()}


def decision_key(identity: Identity) -> str:
    """The `Item.fingerprint` of a held record that is added, by which its next version finds it."""
    number = identity.control_number or fingerprint(identity.record)
    return identity.fingerprint or number_fingerprint(identity.format, number)


def are_same_heading(one: AccessPoint, other: AccessPoint) -> bool:
    """The same kind of heading, in what may be the same vocabulary."""
    return one.key == other.key and one.kind == other.kind and are_compared(one, other)


def _weigh_numbers(each: Identity, stored: Stored) -> Finding | Item.Reason:
    return weigh(each, stored.identity)


def _is_settled(match: Match) -> bool:
    return bool(match.records) and not match.doubt


def _best_of(lists: list[list[Stored]], weighing: Callable[[Stored], Finding | Item.Reason]) -> Match:
    """`lists` are the holders of each of a record's numbers, or of its heading."""
    few = {stored.id: stored for found in lists if len(found) <= MOST_MATCHES for stored in found}
    match = _best([(few[pk], weighing(few[pk])) for pk in sorted(few)])
    crowd = next((found for found in lists if len(found) > MOST_MATCHES), [])
    if not match.records and any(weighing(stored) is not Finding.DIFFERENT for stored in crowd):
        return Match(crowd[:MOST_MATCHES], Item.Reason.AMBIGUOUS)
    return match


def _best(findings: _Findings) -> Match:
    if same := [stored for stored, finding in findings if finding is Finding.SAME]:
        return Match(same)
    doubts = [(stored, finding) for stored, finding in findings if isinstance(finding, Item.Reason)]
    return Match([stored for stored, _ in doubts], doubts[0][1]) if doubts else _NO_MATCH
