"""When two versions of a record count as the same, and what a replacement keeps of the record that it replaces."""

import hashlib
import re
from collections.abc import Sequence
from functools import reduce

from msgspec.structs import replace

from catalog.records.models import encode
from fieldspecs.editing.copying import copied
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.links.retirement import merging_rules
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Field, Record, Subfield, tag_matches
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import is_deleted, maintained_tags, status, with_number_of, with_status, without_stamps

# Where the formats note the day of entry. A spreadsheet's rows get the day on which they are read.
_DATED_TAGS = ("008", "100", "801")
# UNIMARC only.
_REPLACED_HEADING = "836"
_DAY = re.compile(r"^(\d{8}|\d{6})")


def same(one: Record, other: Record) -> bool:
    """Unicode form does not count, nor what a writer sets in the leader or declares of the encoding."""
    return one == other or comparable(one) == comparable(other)


def same_but_for_stamps(one: Record, other: Record, spec: FormatSpec, ignoring: Sequence[str] = ()) -> bool:
    """A save also numbers a record that has no number."""
    if one.first("001") is None or other.first("001") is None:
        ignoring = (*ignoring, "001", "003")
    return same(*(without_stamps(_without(record, ignoring), spec) for record in (one, other)))


def fingerprint(record: Record) -> str:
    fields = (_undated(field) if field.tag in _DATED_TAGS else field for field in record.fields if field.tag != "005")
    text = comparable(Record(record.leader[:5] + " " + record.leader[6:], tuple(fields)))
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()


def number_fingerprint(format_name: str, number: str) -> str:
    """As long as a `fingerprint`, from which its first letter tells it apart."""
    return "n" + hashlib.blake2b(f"{format_name} {number}".encode(), digest_size=16).hexdigest()[1:]


def is_of_number(key: str) -> bool:
    """Whether it is a `number_fingerprint`."""
    return key.startswith("n")


def replacement(incoming: Record, stored: Record, spec: FormatSpec, patterns: Sequence[str]) -> Record:
    """What `stored` becomes. One that holds the incoming 001 in 035 keeps its own 001, which links rely on."""
    if incoming.control("001") not in (None, stored.control("001")):
        for renumbered in (copied(incoming, spec), without_number(incoming, spec)):
            number = [field for field in renumbered.fields if field not in incoming.fields]
            if number and number[0] in stored.fields:
                dated = (field for field in incoming.fields if field.tag == "005" and not renumbered.first("005"))
                incoming = with_number_of(reduce(Record.with_field, dated, renumbered), stored, spec)
                break
    return keeping(incoming, stored, patterns)


def deleted_by(notice: Record, stored: Record, spec: FormatSpec) -> Record:
    """A notice of deletion often holds little more than a number. `stored` takes its status, date and notes."""
    taken = [*notice.tagged("005"), *deletion_notes(notice, spec)]
    record = _without(stored, [field.tag for field in taken])
    return with_status(reduce(Record.with_field, taken, record), status(notice))


def deletion_notes(record: Record, spec: FormatSpec) -> list[Field]:
    """The fields that say why a record was deleted, and what replaces it."""
    rules = merging_rules(spec.name)
    if rules is None or not is_deleted(record, spec):
        return []
    return [field for field in record.fields if field.tag in (rules.note.tag, _REPLACED_HEADING)]


def without_number(record: Record, spec: FormatSpec) -> Record:
    """Two records cannot have one control number, so this one keeps it as a cancelled system number."""
    if (number := record.control("001")) is None:
        return record
    tags = [tag for tag in maintained_tags(spec) if tag != "005"]
    agency = record.control("003") if "003" in tags else None
    former = Field("035", subfields=(Subfield("z", f"({agency}){number}" if agency else number),))
    return _without(record, tags).with_field(former)


def keeping(incoming: Record, stored: Record, patterns: Sequence[str]) -> Record:
    """`incoming`, with the fields of `stored` that fit a pattern in place of its own of the same tags.

    One that has no control number also keeps that of `stored`, which links rely on.
    """
    if incoming.first("001") is None:
        patterns = (*patterns, "001", "003")
    if not patterns:
        return incoming
    kept = [field for field in stored.fields if _fits(field, patterns)]
    tags = {field.tag for field in kept}
    if kept == [field for field in incoming.fields if field.tag in tags]:
        return incoming
    others = _without(incoming, list(tags))
    # Real records are not all in tag order, and the same fields in another order are no change.
    return stored if same(_without(stored, list(tags)), others) else reduce(Record.with_field, kept, others)


def comparable(record: Record) -> str:
    record = declaring_unicode(record)
    leader = record.leader
    return normalize("NFC", encode(Record(leader[5:10] + leader[17:20], record.fields)))


def _fits(field: Field, patterns: Sequence[str]) -> bool:
    return any(tag_matches(pattern, field.tag) for pattern in patterns)


def _without(record: Record, patterns: Sequence[str]) -> Record:
    return Record(record.leader, tuple(f for f in record.fields if not _fits(f, patterns))) if patterns else record


def _undated(field: Field) -> Field:
    if field.value is not None:
        return replace(field, value=field.value[6:])
    return replace(field, subfields=tuple(Subfield(part.code, _DAY.sub("", part.value)) for part in field.subfields))
