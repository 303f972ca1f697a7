"""Records that probably establish the same thing, found in one pass over the file."""

import re
from collections.abc import Sequence
from hashlib import blake2b
from typing import NamedTuple

from catalog.db.rows import among
from catalog.quality.models import Likeness, NotDuplicate
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.models import Identifier
from catalog.records.versions import RecordVersion
from fieldspecs.headings.conventions import conventions, is_authority

_YEAR_OF_DEATH = re.compile(r"(?<=\b\d{4}) \d{4}\b")
_PLURAL = re.compile(r"(?<=\w{3})[sx]\b")


class Pair(NamedTuple):
    record_id: int
    earlier_id: int
    reason: str
    """`number` or `heading`."""


def pairs_among(records: Sequence[RecordVersion], report_id: int) -> tuple[list[Pair], dict[int, int]]:
    """Each record that is like an earlier one, and the likenesses to store: digest, then record id."""
    marks = [(record.id, reason, _digest(text)) for record in records for reason, text in _marks(record)]
    known = Likeness.objects.filter(report=report_id).values_list("digest", "record_id")
    digests = {digest for _, _, digest in marks}
    stored = dict(among(known, "digest", digests))
    new: dict[int, int] = {}
    pairs: dict[int, Pair] = {}
    apart = set(NotDuplicate.objects.filter(later__in=[each.id for each in records]).values_list("record", "later"))
    for record_id, reason, digest in marks:
        first = stored.get(digest) or new.setdefault(digest, record_id)
        if first != record_id and (first, record_id) not in apart:
            pairs.setdefault(record_id, Pair(record_id, first, reason))
    return list(pairs.values()), new


def _marks(record: RecordVersion) -> list[tuple[str, str]]:
    """Within one vocabulary, since a term and its translation may well share an identifier."""
    main = record.access_points[0]
    category = f"{main.format} {main.vocabulary}"
    marks = [("number", f"{category} {value}") for tag, value in record.numbers if tag != Identifier.ALIAS]
    if main.key and main.role == "heading" and is_authority(main.format):
        marks.append(("heading", f"{category} {main.kind} {_loosely(main)}"))
    return marks


def _loosely(form: AccessPoint) -> str:
    """A term without its plurals; a person without a year of death; a heading of one part in any word order."""
    text = form.sort_key
    if form.kind in conventions(form.format).subjects:
        text = _PLURAL.sub("", text)
    if form.kind == "person":
        text = _YEAR_OF_DEATH.sub("", text, count=1)
    return " ".join(sorted(text.split())) if form.kind == "person" or form.key.count("‡") == 1 else text


def _digest(text: str) -> int:
    return int.from_bytes(blake2b(text.encode(errors="replace"), digest_size=8).digest(), signed=True)
