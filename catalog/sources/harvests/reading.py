"""Read a harvested record, and what the national files' own conventions say in it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from catalog.batches.matching.evidence import Identity
from catalog.records.models import decode
from catalog.site.profile import current_profile
from catalog.sources.fetching import SourceFailure
from catalog.sources.harvests.oai import Entry
from catalog.sources.models import HarvestedRecord
from catalog.sources.replies import readings_in
from fieldspecs.editing.conventions import conventions
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FORMATS
from fieldspecs.stamps import is_deleted, maintained_tags, with_status

# A shorter number could be the end of its identifier by chance.
_SHORTEST_NUMBER = 6


def identity_in(entry: Entry) -> Identity | None:
    """None when it has no record that can be read, in a format that is edited here."""
    with suppress(SourceFailure):
        for reading in readings_in(entry.xml)[:1] if entry.xml else ():
            if reading.record is not None and reading.format in FORMATS:
                return Identity(reading.record, current_profile().spec(reading.format))
    return None


def identity_of(known: HarvestedRecord) -> Identity:
    return Identity(decode(known.content), current_profile().spec(known.format))


def as_retired(each: Identity) -> Record | None:
    """The record, if it says itself that it is deleted or replaced. The GND's redirects may have any status."""
    if is_deleted(each.record, each.spec):
        return each.record
    is_redirect = any(note.first("i") == "Umlenkung" for note in each.record.tagged("682"))
    return with_status(each.record, "x") if is_redirect else None


def absorbed(each: Identity) -> list[Identity]:
    """Stand-ins for the records that IdRef has merged into this one, whose numbers it lists with `$9 sudoc`."""
    numbers = [field.first("a") for field in each.record.tagged("035") if field.first("9") == "sudoc"]
    rest = [field for field in outline(each).fields if field.tag >= "100"] if numbers else []
    return [
        Identity(Record(each.record.leader, (Field("001", value=number), *rest)), each.spec)
        for number in numbers
        if number and number != each.record.control("001")
    ]


def outline(each: Identity) -> Record:
    """Its numbers, codes, heading and agency. One that has no number is only recognised whole."""
    origin = conventions(each.format).origin.tag
    fields = (field for field in each.record.fields if field.tag < "300" or field.tag == origin or each.fingerprint)
    return Record(each.record.leader, tuple(fields))


@dataclass(frozen=True)
class Numbering:
    """How a repository makes an identifier of a 001, as in `oai:dnb.de/authorities/139205527`."""

    prefix: str
    model: Identity

    @classmethod
    def seen_in(cls, samples: Sequence[tuple[str, Identity]]) -> "Numbering | None":
        """None unless all of them agree."""
        ways = set()
        for identifier, each in samples:
            number = (each.record.control("001") or "").strip()
            if len(number) < _SHORTEST_NUMBER or not identifier.endswith(number):
                return None
            ways.add((identifier.removesuffix(number), each.format, _issuer(each)))
        return cls(ways.pop()[0], samples[0][1]) if len(ways) == 1 else None

    def stand_in(self, identifier: str) -> Identity | None:
        """What an identifier tells of its record: the number and who gave it."""
        if not identifier.startswith(self.prefix):
            return None
        record, origin = self.model.record, conventions(self.model.format).origin.tag
        issuer = [Field("003", value=code)] if (code := _issuer(self.model)) else record.tagged(origin)
        number = Field("001", value=identifier.removeprefix(self.prefix))
        return Identity(Record(record.leader, (number, *issuer)), self.model.spec)

    def identifier(self, number: str) -> str | None:
        """For a number as a link gives it, if it is one of this repository's."""
        opening = f"({code})" if (code := _issuer(self.model)) else ""
        return self.prefix + number.removeprefix(opening).strip() if number.startswith(opening) else None


def _issuer(each: Identity) -> str:
    return (each.record.control("003") or "").strip() if "003" in maintained_tags(each.spec) else ""
