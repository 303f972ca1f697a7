"""Where a record came from, and what its source says now."""

import re
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

from catalog.batches.compare import replacement
from catalog.batches.imports.verdicts import last_imported
from catalog.batches.matching.evidence import Finding, Identity, weigh
from catalog.records.models import ChangeSet, Record, decode, encode
from catalog.site.profile import current_profile
from catalog.sources import idref, sru
from catalog.sources.fetching import SourceFailure
from catalog.sources.harvests.oai import Repository
from catalog.sources.harvests.reading import as_retired, identity_in, identity_of
from catalog.sources.models import Copy, HarvestedRecord, Source, Subscription
from catalog.sources.replies import Reply
from fieldspecs import record as marc
from fieldspecs.editing.conventions import conventions
from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags

_MOST_PAGES = 3


@dataclass(frozen=True)
class Origin:
    source: Source | Subscription
    number: str
    """Its 001 there, or its OAI identifier."""
    then: marc.Record
    """As it was when it was last taken."""
    taken_at: datetime
    spec: FormatSpec

    def now(self) -> marc.Record | None:
        """None when the source no longer gives it. Raises SourceFailure."""
        if not self.source.is_enabled:
            raise SourceFailure(_("This source is switched off. An administrator can switch it on."))
        if isinstance(self.source, Source):
            return self._searched(self.source)
        repository = Repository(self.source.address)
        entry = repository.record(self.number, self.source.prefix or repository.marc_prefix())
        each = identity_in(entry) if entry else None
        if entry is None or (entry.is_deleted and not (each and as_retired(each))):
            return None
        if each is None or each.format != self.spec.name:
            raise SourceFailure(_("The source did not send this record in MARC."))
        # As an import would load it, so that the local fields do not show as changes.
        return replacement(as_retired(each) or each.record, self.then, self.spec, self.source.import_options.keep)

    def _searched(self, source: Source) -> marc.Record | None:
        """By its number, and then by its heading: a source's numbers are not always its 001s."""
        client = idref if source.protocol == "idref" else sru
        numbers = [self.then.control("001") or ""] if source.finds_numbers else []
        queries = [client.query_for(source, number, by_number=True) for number in numbers]
        for query in filter(None, [*queries, client.query_for(source, heading_text(self.then, self.spec))]):
            start: int | None = 1
            for _page in range(_MOST_PAGES):
                reply: Reply = client.search(source, query, start or 1)
                for entry in reply.entries:
                    if not isinstance(entry, str) and entry.record and _numbers(entry.record) == _numbers(self.then):
                        return entry.record
                if faults := [entry for entry in reply.entries if isinstance(entry, str) and reply.total == 1]:
                    raise SourceFailure(faults[0])
                if (start := reply.next_start) is None:
                    break
        return None


def remember(source_id: int, record: marc.Record, format_name: str) -> None:
    """Call when a source's record is opened in the editor. The record that is made from it cites its number."""
    if (number := _bare(record.control("001") or "")) and Source.objects.filter(pk=source_id).exists():
        Copy.objects.create(source_id=source_id, number=number, format=format_name, content=encode(record))


def origin_of(record: Record) -> Origin | None:
    """The latest of its copying and its harvests."""
    copied = _copied(record)
    return _harvested(record, must_be_imported=copied is not None) or copied


def _copied(record: Record) -> Origin | None:
    """From its first version, so that it is remembered whatever becomes of the 035."""
    first = record.revisions.filter(version=1, change_set__origin=ChangeSet.Origin.EDIT).first()
    if first is None:
        return None
    place = conventions(record.format).source_number
    cited = {"".join(value.split()) for field in first.marc.tagged(place.tag) for value in field.values(place.subfield)}
    copies = Copy.objects.filter(number__in=set(map(_bare, cited)), opened_at__lte=first.published_at)
    for copy in copies.select_related("source").order_by("-pk"):
        then, spec = decode(copy.content), current_profile().spec(copy.format)
        agency = "".join((then.control("003") or "").split()) if "003" in maintained_tags(spec) else ""
        # A conversion writes the agency in the other format's way.
        if not agency or copy.format != record.format or f"({agency}){copy.number}" in cited:
            return Origin(copy.source, copy.number, then, copy.opened_at, spec)
    return None


def _harvested(record: Record, *, must_be_imported: bool) -> Origin | None:
    known = HarvestedRecord.objects.filter(number__in=record.identifiers.values("value"), format=record.format)
    for row in known.select_related("subscription").order_by("-subscription__is_enabled", "-pk"):
        if weigh(identity_of(row), Identity(record.current.marc, record.spec)) is Finding.SAME:
            imported = last_imported(record.pk)
            if imported is None and must_be_imported:
                return None
            taken = imported or record.current
            return Origin(
                row.subscription, row.identifier, taken.marc, taken.published_at or record.updated_at, record.spec
            )
    return None


def _bare(number: str) -> str:
    return re.sub(r"\A\(.*?\)|\s", "", number)[:200]


def _numbers(record: marc.Record) -> tuple[str, str]:
    """UNIMARC's 003 is an address, which may change."""
    agency = (record.control("003") or "").strip()
    return _bare(record.control("001") or ""), "" if "/" in agency else agency
