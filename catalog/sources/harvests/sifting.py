"""Turn what a harvest received into the records of an import: deletions become records, and some are left out."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from datetime import date

from catalog.batches.matching.evidence import Identity
from catalog.batches.matching.matcher import Matcher, Stored
from catalog.batches.staging import chunked
from catalog.records.index.models import Identifier
from catalog.records.models import encode
from catalog.sources.harvests.oai import Entry
from catalog.sources.harvests.reading import Numbering, absorbed, as_retired, identity_in, identity_of, outline
from catalog.sources.harvests.received import Received
from catalog.sources.models import HarvestedRecord, Subscription
from fieldspecs.files import marcxml
from fieldspecs.headings.identifiers import aliases, identifier_key, link_number, number_keys
from fieldspecs.links.retirement import retired, succession
from fieldspecs.record import Record
from fieldspecs.stamps import with_status

_SAMPLES = 100
_Named = tuple[str, Identity]
"""A record, after its OAI identifier."""


class Sifter:
    def __init__(
        self,
        subscription: Subscription,
        received: Received,
        *,
        ask: Callable[[str], Entry | None],
        step: Callable[[], AbstractContextManager[None]],
    ) -> None:
        """`ask` gets one more record from the source, and `step` opens a transaction."""
        self._subscription, self._received, self._ask, self._step = subscription, received, ask, step
        self._matcher = Matcher(by_heading=False)
        self._samples: list[_Named] = []
        # The numbers by which the heir of a record held here is known: its own, or that record's as a cancelled one.
        self._heirs: set[str] = set()
        # Those of the records that were taken as heirs, and those that each redirect names.
        self._arrived: set[str] = set()
        self._redirects: list[tuple[str, list[str]]] = []
        self._absorbed: set[str] = set()
        self.idle_deletions = 0

    def records(self) -> Iterator[bytes]:
        """In MARCXML. Deletions come first, so that the import takes no heir for the record that it replaces."""
        yield from map(marcxml.write, self._retirements())
        for chunk in self._received.chunks():
            yield from self._live([entry for entry in chunk if not entry.is_deleted])
        yield from self._live(list(self._missing_heirs()))

    def _retirements(self) -> Iterator[Record]:
        stated: list[Identity] = []
        deleted: list[tuple[str, Identity | None]] = []
        for chunk in self._received.chunks():
            live = []
            for entry in chunk:
                each = identity_in(entry)
                if each and len(self._samples) < _SAMPLES:
                    self._samples.append((entry.identifier, each))
                if each and (record := as_retired(each)):
                    stated.append(Identity(record, each.spec))
                elif entry.is_deleted:
                    deleted.append((entry.identifier, each))
                elif each:
                    live.append(each)
            with self._step():
                pass  # Where the job can be stopped.
            yield from self._merged_into(live)
        earlier = self._subscription.records.order_by("-identifier")[:_SAMPLES]
        self._samples += [(known.identifier, identity_of(known)) for known in earlier]
        for some in chunked(stated, lambda each: 1):
            yield from self._stated([each for each in some if each.control_number not in self._absorbed])
        for named in chunked(deleted, lambda pair: 1):
            yield from self._deleted(named)

    def _merged_into(self, live: list[Identity]) -> Iterator[Record]:
        pairs = [(former, heir) for heir in live for former in absorbed(heir)]
        for (former, heir), match in zip(pairs, self._matcher.find([pair[0] for pair in pairs]), strict=True):
            held = [stored for stored in match.records if stored.is_live]
            if match.is_by_control_number and (match.doubt or len(held) > 1):
                continue
            if match.is_by_control_number and held and former.control_number not in self._absorbed:
                self._heirs.add(heir.control_number)
                yield retired(held[0].record, heir.spec, [heir.record], date.today())
            self._absorbed.add(former.control_number)

    def _stated(self, notices: list[Identity]) -> Iterator[Record]:
        """Records that say themselves that they are gone, and perhaps what replaces them."""
        for each, match in zip(notices, self._matcher.find(notices), strict=True):
            if any(stored.is_live for stored in match.records):
                self._expect_heir(each)
            elif self._subscription.only_held or not match.records:
                self.idle_deletions += 1
                continue
            yield each.record

    def _deleted(self, named: Sequence[tuple[str, Identity | None]]) -> Iterator[Record]:
        """The record that is held here, marked as deleted. In doubt, a stand-in, which the import then holds."""
        rows = self._subscription.records.filter(identifier__in=[identifier for identifier, _ in named])
        known, numbering = {row.identifier: identity_of(row) for row in rows}, Numbering.seen_in(self._samples)
        found = (each or known.get(name) or (numbering and numbering.stand_in(name)) for name, each in named)
        stand_ins = [each for each in found if each]
        self.idle_deletions += len(named) - len(stand_ins)
        for each, match in zip(stand_ins, self._matcher.find(stand_ins), strict=True):
            held: list[Stored] = [stored for stored in match.records if stored.is_live]
            if not held:
                self.idle_deletions += 1
            elif each.control_number not in self._absorbed:
                self._expect_heir(each)
                yield with_status(each.record if match.doubt or len(held) > 1 else held[0].record, "d")

    def _expect_heir(self, each: Identity) -> None:
        self._heirs |= {each.control_number, identifier_key(link_number(each.record, each.format))} - {""}
        if (stated := succession(each.record, each.format)) and stated.numbers:
            self._redirects.append((each.format, stated.numbers))
            self._heirs.update(key for number in stated.numbers for key in number_keys(number, each.format))

    def _live(self, entries: list[Entry]) -> Iterator[bytes]:
        read = [(entry, identity_in(entry)) for entry in entries]
        live = [each for _, each in read if each and not as_retired(each)]
        taken = set(self._held(live) if self._subscription.only_held else live)
        for each in live if self._heirs else ():
            if numbers := self._heirs & {each.control_number, *aliases(each.record, each.format)}:
                self._arrived |= numbers
                taken.add(each)
        self._remember([(entry.identifier, each) for entry, each in read if each and each in taken])
        # What cannot be read may be a record that is held here. The import reports it.
        yield from (entry.xml for entry, each in read if entry.xml and (each is None or each in taken))

    def _held(self, live: list[Identity]) -> Iterator[Identity]:
        for each, match in zip(live, self._matcher.find(live), strict=True):
            if any(stored.is_live for stored in match.records):
                yield each

    def _missing_heirs(self) -> Iterator[Entry]:
        """A redirect may lead to a record that is not held here and has not changed."""
        numbering = Numbering.seen_in(self._samples)
        for format_name, numbers in self._redirects:
            for identifier, number in ((numbering and numbering.identifier(each), each) for each in numbers):
                keys = set(number_keys(number, format_name))
                if identifier and not keys & self._arrived and not Identifier.objects.filter(value__in=keys).exists():
                    self._arrived |= keys
                    if (entry := self._ask(identifier)) and not entry.is_deleted:
                        yield entry

    def _remember(self, taken: list[_Named]) -> None:
        rows = [
            HarvestedRecord(
                subscription=self._subscription,
                identifier=identifier,
                number=each.control_number,
                format=each.format,
                content=encode(outline(each)),
            )
            for identifier, each in taken
        ]
        with self._step():
            HarvestedRecord.objects.bulk_create(
                rows,
                update_conflicts=True,
                unique_fields=["subscription", "identifier"],
                update_fields=["number", "format", "content"],
            )
