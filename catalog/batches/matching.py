"""Find the records of the catalogue that incoming ones stand for. A match never crosses formats."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import msgspec

from catalog.batches.compare import fingerprint
from catalog.batches.models import Item
from catalog.changes.conflicts import are_compared
from catalog.db.rows import select
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import ChangeSet, Record, Revision
from fieldspecs import record as marc
from fieldspecs.headings.display import KEY_LENGTH
from fieldspecs.headings.identifiers import identifiers
from fieldspecs.spec.formats import FormatSpec

# These number a person or a work, not a record: a French and an English record of one person share them.
_NOT_RECORD_NUMBERS = ("024", "017")
_COLUMNS = "r.id, r.format, r.state, v.id, v.content, c.origin"
_CURRENT = (
    f"JOIN {Record._meta.db_table} r ON r.id = x.record_id JOIN {Revision._meta.db_table} v ON v.id = r.current_id "
    f"JOIN {ChangeSet._meta.db_table} c ON c.id = v.change_set_id"
)
_BY_NUMBER = f"SELECT x.value, x.tag, {_COLUMNS} FROM {Identifier._meta.db_table} x {_CURRENT} WHERE x.value"
_BY_HEADING = (
    f"SELECT {', '.join(f'x.{name}' for name in AccessPoint._fields)}, {_COLUMNS} "
    f"FROM {Heading._meta.db_table} x {_CURRENT} WHERE x.role IN {Heading.MAIN} AND x.sort_key IN ({{}})"
)
_BY_FINGERPRINT = (
    f"SELECT i.fingerprint, x.outcome, {_COLUMNS} FROM {Item._meta.db_table} i "
    f"JOIN {Revision._meta.db_table} x ON x.id = i.revision_id {_CURRENT} "
    "WHERE i.fingerprint IS NOT NULL AND i.fingerprint"
)


class Stored(msgspec.Struct, frozen=True, gc=False):
    """A record of the catalogue as it stands."""

    id: int
    format: str
    state: str
    revision_id: int
    content: str
    origin: str


class Identity(msgspec.Struct, gc=False):
    """What an incoming record can be recognised by."""

    format: str
    numbers: list[tuple[str, str]]
    heading: AccessPoint | None = None
    fingerprint: str | None = None
    is_matched_by_001: bool = False
    """Set by `find_matches`."""

    @property
    def has_001(self) -> bool:
        return bool(self.numbers) and self.numbers[0][0] == "001"

    @property
    def key(self) -> str:
        """Equal for two records of one file that are the same record."""
        if self.numbers:
            return f"{self.format} {self.numbers[0]}"
        if self.heading:
            return f"{self.format} {self.heading.kind} {self.heading.vocabulary} {self.heading.key}"
        return f"{self.format} {self.fingerprint}"


_Index = dict[str, list[tuple[str, Stored]]]


def identity(record: marc.Record, spec: FormatSpec, *, by_heading: bool) -> Identity:
    numbers = [(tag, value[:KEY_LENGTH]) for tag, value in identifiers(record, spec) if tag not in _NOT_RECORD_NUMBERS]
    found = Identity(spec.name, numbers, fingerprint=None if numbers else fingerprint(record))
    if by_heading and (heading := access_points_of(record, spec)[0]).key:
        found.heading = heading
    return found


def find_matches(identities: Sequence[Identity]) -> list[list[Stored]]:
    """For each, the records that have its 001; else any other of its numbers; else its content, or its heading."""
    index = _look_up(_BY_NUMBER, (each.numbers[0][1] for each in identities if each.numbers))
    matches = [_by_control_number(each, index) for each in identities]
    left = [(each, found) for each, found in zip(identities, matches, strict=True) if not found]
    index |= _look_up(_BY_NUMBER, (value for each, _ in left for _, value in each.numbers[1:]))
    seen = _look_up(_BY_FINGERPRINT, (each.fingerprint for each, _ in left if each.fingerprint))
    headings = _headings_like([each.heading for each, _ in left if each.heading])
    if index or seen or headings:
        for each, found in left:
            found += _by_any_number(each, index) or _by_fingerprint(each, seen) or _by_heading(each, headings)
    return matches


def _look_up(statement: str, values: Iterable[str]) -> _Index:
    index: _Index = defaultdict(list)
    for value, label, *row in select(f"{statement} IN ({{}})", list(set(values))):
        index[value].append((label, Stored(*row)))
    return index


def _by_control_number(each: Identity, index: _Index) -> list[Stored]:
    if not each.has_001 or not (rows := index.get(each.numbers[0][1])):
        return []
    found = _distinct(each, [stored for tag, stored in rows if tag == "001"])
    each.is_matched_by_001 = bool(found)
    return found


def _by_any_number(each: Identity, index: _Index) -> list[Stored]:
    """A number that names its source is the same in any field: a copied record has its 001 in 035."""
    found = [
        stored
        for tag, value in each.numbers
        for other, stored in index.get(value, ())
        if other == tag or (value.startswith("(") and other.isdecimal() and other not in _NOT_RECORD_NUMBERS)
    ]
    return _distinct(each, found)


def _by_fingerprint(each: Identity, index: _Index) -> list[Stored]:
    rows = index.get(each.fingerprint or "", ())
    return _distinct(each, [stored for outcome, stored in rows if outcome == Revision.Outcome.PUBLISHED])


def _headings_like(headings: list[AccessPoint]) -> dict[str, list[tuple[AccessPoint, Stored]]]:
    index, width = defaultdict(list), len(AccessPoint._fields)
    for row in select(_BY_HEADING, list({heading.sort_key for heading in headings})):
        form = AccessPoint(*row[:width])
        index[form.key].append((form, Stored(*row[width:])))
    return index


def _by_heading(each: Identity, index: dict[str, list[tuple[AccessPoint, Stored]]]) -> list[Stored]:
    """The same kind of heading, in what may be the same vocabulary."""
    if (own := each.heading) is None:
        return []
    rows = index.get(own.key, ())
    return _distinct(each, [stored for form, stored in rows if form.kind == own.kind and are_compared(form, own)])


def _distinct(each: Identity, found: list[Stored]) -> list[Stored]:
    found = [stored for stored in found if stored.format == each.format]
    if len(found) < 2:
        return found
    return sorted(set(found), key=lambda stored: stored.id)
