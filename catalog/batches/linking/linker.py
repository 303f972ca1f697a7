"""Link the headings of many records. It only reads the catalogue."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from catalog.batches.linking.decisions import Finding, Found, decide
from catalog.batches.linking.subdivisions import Subdivisions
from catalog.records.index.models import LeftAlone
from catalog.records.index.statements import BASE, statement_of
from catalog.records.index.targets import Candidates, Status
from catalog.records.index.used_headings import heading_id
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.vocabularies import Vocabulary, vocabulary_of
from fieldspecs.keys import naco_key
from fieldspecs.links.pointers import Pointer, pointers, pointers_in, roles_of
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec

_REMEMBERED = 10_000
_MOST_ROUNDS = 5
_WRITTEN_FROM = ("linked", "variant", "outdated", "deleted")

_Unit = tuple[RecordVersion, tuple[Field, ...]]
"""What is linked together, a field or a 1XX and its 240, after the record that holds it."""


class Outcome(NamedTuple):
    """What becomes of one field, or of a 1XX and its 240."""

    before: tuple[Field, ...]
    after: tuple[Field, ...]
    statuses: list[Status]
    """Of each heading, as it came."""
    findings: list[Finding]
    """Of each heading, as it ends."""
    is_reworded: bool = False


class Linked(NamedTuple):
    record: Record
    """The very record that was given, when nothing changes."""
    outcomes: list[Outcome]


class Linker:
    """It remembers a bounded number of fields, since a catalogue says the same things again and again."""

    def __init__(self) -> None:
        self._known: dict[_Unit, Outcome] = {}
        self._stand_ins: dict[tuple[FormatSpec, Vocabulary], RecordVersion] = {}
        self._subdivisions = Subdivisions()
        self._left_alone = set(LeftAlone.objects.values_list("pk", flat=True))

    def link(self, records: Sequence[RecordVersion]) -> list[Linked]:
        """A few queries for all of them."""
        if len(self._known) > _REMEMBERED:
            self._known.clear()
            self._stand_ins.clear()
        known, placed = self._known, [self._units(record) for record in records]
        known.update(self._outcomes({unit: None for units in placed for _, unit in units if unit not in known}))
        return [
            _assembled(record.marc, [(places, known[unit]) for places, unit in units])
            for record, units in zip(records, placed, strict=True)
        ]

    def _units(self, record: RecordVersion) -> list[tuple[tuple[int, ...], _Unit]]:
        """Each with the indexes of its fields."""
        spec, fields = record.spec, record.marc.fields
        if is_authority(spec.name):
            indexes = dict.fromkeys(each.index for each in pointers(record.marc, spec) if each.relation != BASE)
            return [((at,), (record, (fields[at],))) for at in indexes]
        source, roles, title_tag = self._stand_in(record), roles_of(spec), conventions(spec.name).building.title_field
        units: list[tuple[tuple[int, ...], _Unit]] = []
        title = None
        for at, field in enumerate(fields):
            if roles[field.tag] in ("access_point", "term"):
                units.append(((at,), (source, (field,))))
            elif field.tag == title_tag and title is None:
                title = at
        if title is not None:
            for rank, ((at,), _) in enumerate(units):
                if fields[at].tag[0] == "1":
                    units[rank] = (at, title), (source, (fields[at], fields[title]))
                    break
        return units

    def _stand_in(self, record: RecordVersion) -> RecordVersion:
        """Of a bibliographic record only the language of cataloguing counts, so one record stands for all."""
        key = record.spec, vocabulary_of(record.marc, record.spec.name)
        return self._stand_ins.setdefault(key, record)

    def _outcomes(self, units: Collection[_Unit], rounds: int = _MOST_ROUNDS) -> dict[_Unit, Outcome]:
        """New words may match something else, so they are linked again until nothing changes."""
        outcomes, resolved = {}, _resolved(units)
        self._subdivisions.look_up(link for links in resolved.values() for link in links)
        for unit, links in resolved.items():
            after, findings, is_reworded = decide(unit[1], self._open(links), self._subdivisions)
            outcomes[unit] = Outcome(unit[1], after, [link.status for link in links], findings, is_reworded)
        reworded = {unit: (unit[0], outcome.after) for unit, outcome in outcomes.items() if outcome.is_reworded}
        again = self._outcomes(set(reworded.values()), rounds - 1) if reworded and rounds else {}
        for unit, new in reworded.items():
            last = again.get(new) or outcomes[unit]._replace(after=unit[1])
            outcomes[unit] = outcomes[unit]._replace(after=last.after, findings=last.findings)
        return outcomes

    def _open(self, links: list[Found]) -> list[Found]:
        """None of them if someone has decided to leave one alone, since they are written together."""
        for link in (link for link in links if self._left_alone and link.status != "linked"):
            source = link.source
            if heading_id(statement_of(link.pointer, source.spec, source.access_points, source.id)) in self._left_alone:
                return []
        return links


def _resolved(units: Collection[_Unit]) -> dict[_Unit, list[Found]]:
    stated = [
        (unit, pointer, statement_of(pointer, unit[0].spec, unit[0].access_points, unit[0].id))
        for unit in units
        for pointer in _pointers(*unit)
    ]
    candidates = Candidates([statement for _, _, statement in stated])
    matches = [candidates.match(statement) for _, _, statement in stated]
    near = published({match.record_id for match in matches if match.record_id and match.status in _WRITTEN_FROM})
    links: dict[_Unit, list[Found]] = {unit: [] for unit in units}
    for (unit, pointer, statement), (status, pk, form, is_by_number) in zip(stated, matches, strict=True):
        target = near.get(pk or 0) if status in _WRITTEN_FROM else None
        links[unit].append(Found(unit[0], pointer, statement.scope, status, target, form, is_by_number, pk))
    return links


def _pointers(source: RecordVersion, fields: tuple[Field, ...]) -> list[Pointer]:
    if len(fields) == 1:
        return pointers_in(fields[0], source.spec)
    return [each for each in pointers(Record(source.marc.leader, fields), source.spec) if each.relation != BASE]


def _assembled(record: Record, placed: list[tuple[tuple[int, ...], Outcome]]) -> Linked:
    outcomes = [outcome for _, outcome in placed]
    if not (changed := [pair for pair in placed if pair[1].after is not pair[1].before]):
        return Linked(record, outcomes)
    fields, reworded = list(record.fields), list[int]()
    for places, outcome in changed:
        for at, field in zip(places, outcome.after, strict=True):
            fields[at] = field
        reworded += places if outcome.is_reworded else ()
    # A variant that becomes a heading which the record already has is not written twice.
    for at in sorted(reworded, reverse=True):
        same = [other for other in fields if other.tag == fields[at].tag and _words(other) == _words(fields[at])]
        if len(same) > 1:
            del fields[at]
    return Linked(Record(record.leader, tuple(fields)), outcomes)


def _words(field: Field) -> tuple[object, ...]:
    return field.ind1, field.ind2, [(part.code, naco_key(part.value)) for part in field.subfields]
