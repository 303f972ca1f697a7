"""When two versions of a record count as the same, and how local fields survive a replacement."""

import hashlib
import re
from collections.abc import Sequence

from msgspec.structs import replace

from catalog.records.models import encode
from fieldspecs.files.encodings.declarations import with_unicode_leader
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Field, Record, Subfield, tag_matches
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import without_stamps

# Where the formats note the day of entry. A spreadsheet's rows get the day on which they are read.
_DATED_TAGS = ("008", "100", "801")
_DAY = re.compile(r"^(\d{8}|\d{6})")


def same(one: Record, other: Record) -> bool:
    """Unicode form does not count, nor what a writer sets in the leader."""
    return one == other or _comparable(one) == _comparable(other)


def same_but_for_stamps(one: Record, other: Record, spec: FormatSpec, ignoring: Sequence[str] = ()) -> bool:
    """A save also numbers a record that has no number."""
    if one.first("001") is None or other.first("001") is None:
        ignoring = (*ignoring, "001", "003")
    return same(*(without_stamps(_without(record, ignoring), spec) for record in (one, other)))


def fingerprint(record: Record) -> str:
    fields = (_undated(field) if field.tag in _DATED_TAGS else field for field in record.fields if field.tag != "005")
    text = _comparable(Record(record.leader[:5] + " " + record.leader[6:], tuple(fields)))
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()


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
    record = _without(incoming, list(tags))
    for field in kept:
        record = record.with_field(field)
    # Real records are not all in tag order, and the same fields in another order are no change.
    return stored if same(_without(stored, list(tags)), _without(incoming, list(tags))) else record


def _comparable(record: Record) -> str:
    leader = with_unicode_leader(record).leader
    return normalize("NFC", encode(Record(leader[5:10] + leader[17:20], record.fields)))


def _fits(field: Field, patterns: Sequence[str]) -> bool:
    return any(tag_matches(pattern, field.tag) for pattern in patterns)


def _without(record: Record, patterns: Sequence[str]) -> Record:
    return Record(record.leader, tuple(f for f in record.fields if not _fits(f, patterns))) if patterns else record


def _undated(field: Field) -> Field:
    if field.value is not None:
        return replace(field, value=field.value[6:])
    return replace(field, subfields=tuple(Subfield(part.code, _DAY.sub("", part.value)) for part in field.subfields))
