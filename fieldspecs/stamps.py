"""What a save writes into a record by itself: its number, the time, the agency and the status."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec


@dataclass(frozen=True)
class Stamp:
    agency: str
    country: str
    time: datetime
    number: str
    """The control number, for a record that has none."""


@dataclass(frozen=True)
class _Convention:
    identity: tuple[str, ...]
    sign: Callable[[Record, Stamp], Record]
    unsigned: Callable[[Field], Field | None]


def maintained_tags(spec: FormatSpec) -> tuple[str, ...]:
    """The control fields that a cataloguer does not type."""
    return (*_CONVENTIONS[spec.outline.stamps].identity, "005")


def stamped(record: Record, base: Record | None, spec: FormatSpec, stamp: Stamp) -> Record:
    """`record` as it is published after an edit of `base`, or as a new record when `base` is None."""
    convention = _CONVENTIONS[spec.outline.stamps]
    record = with_new_number(with_number_of(record, base, spec), stamp.number, stamp.agency, spec)
    record = with_time(record, stamp.time)
    if base is None:
        return record
    if status(record) in (status(base), "n") and not is_deleted(record, spec):
        record = with_status(record, "c")
    return convention.sign(record, stamp)


def with_time(record: Record, time: datetime) -> Record:
    return _with_control(record, "005", f"{time:%Y%m%d%H%M%S}.{time.microsecond // 100_000}")


def with_new_number(record: Record, number: str, agency: str, spec: FormatSpec) -> Record:
    """A record that has no 001 takes this one."""
    return with_number_of(record, Record("", (Field("001", value=number), Field("003", value=agency))), spec)


def with_number_of(record: Record, source: Record | None, spec: FormatSpec) -> Record:
    """A record that has no 001 takes that of `source`, with its agency."""
    if source is not None and record.first("001") is None and source.first("001"):
        for tag in _CONVENTIONS[spec.outline.stamps].identity:
            if (value := source.control(tag)) is not None:
                record = _with_control(record, tag, value)
    return record


def without_stamps(record: Record, spec: FormatSpec) -> Record:
    """What is left to compare once the time, the modifying agencies, new-or-revised and the lengths are set aside."""
    unsigned = _CONVENTIONS[spec.outline.stamps].unsigned
    fields = (unsigned(field) for field in record.fields if field.tag != "005")
    return Record(_unstamped_leader(record.leader), tuple(field for field in fields if field is not None))


def unstamped(field: Field, spec: FormatSpec) -> Field | None:
    """One field, or the leader as a field, without its stamps. None when it is nothing but a stamp."""
    if field.tag == LEADER and field.value is not None:
        return Field(LEADER, value=_unstamped_leader(field.value))
    return None if field.tag == "005" else _CONVENTIONS[spec.outline.stamps].unsigned(field)


def with_stamps_of(field: Field, signed: Field, spec: FormatSpec) -> Field:
    """`field`, with the modifying agencies that another version of it names and it lacks."""
    plain = unstamped(signed, spec) or signed
    lacking = [part for part in signed.subfields if part not in plain.subfields and part not in field.subfields]
    return field.with_subfields([*field.subfields, *lacking]) if lacking and field.tag == signed.tag else field


def status(record: Record) -> str:
    return record.leader[5:6]


def with_status(record: Record, value: str) -> Record:
    return Record(record.leader[:5] + value + record.leader[6:], record.fields)


def is_deleted(record: Record, spec: FormatSpec) -> bool:
    return status(record) in set(spec.outline.deleted_statuses)


def _unstamped_leader(leader: str) -> str:
    return f"00000{leader[5:6].replace('n', 'c')}{leader[6:12]}00000{leader[17:]}"


def _with_control(record: Record, tag: str, value: str) -> Record:
    for index, field in enumerate(record.fields):
        if field.tag == tag:
            return record.replacing(index, Field(tag, value=value))
    return record.with_field(Field(tag, value=value))


def _sign_040(record: Record, stamp: Stamp) -> Record:
    """An agency is not repeated in adjacent `$d`."""
    for index, field in enumerate(record.fields):
        if field.tag == "040" and field.values("d")[-1:] != [stamp.agency]:
            after = max((i for i, part in enumerate(field.subfields, 1) if part.code == "d"), default=None)
            subfields = list(field.subfields)
            subfields.insert(after or len(subfields), Subfield("d", stamp.agency))
            return record.replacing(index, field.with_subfields(subfields))
    return record


def _without_040_d(field: Field) -> Field:
    return field.without("d") if field.tag == "040" else field


def _is_modifying_801(field: Field) -> bool:
    return field.tag == "801" and field.ind2 == "2"


def _sign_801(record: Record, stamp: Stamp) -> Record:
    """Each modifying agency has one 801, with the date of its latest change."""
    day = Subfield("c", f"{stamp.time:%Y%m%d}")
    for index, field in enumerate(record.fields):
        if _is_modifying_801(field) and field.first("b") == stamp.agency:
            subfields = (day if part.code == "c" else part for part in field.subfields)
            return record.replacing(index, field.with_subfields(subfields))
    return record.with_field(Field("801", " ", "2", (Subfield("a", stamp.country), Subfield("b", stamp.agency), day)))


_CONVENTIONS = {
    "marc21": _Convention(("001", "003"), _sign_040, _without_040_d),
    # UNIMARC's 003 is a persistent address, not an agency.
    "unimarc": _Convention(("001",), _sign_801, lambda field: None if _is_modifying_801(field) else field),
}
