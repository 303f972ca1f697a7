"""Split a record among several, and reassign its links, then or later."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from uuid import UUID

from django.utils import timezone
from django.utils.functional import cached_property
from msgspec.structs import replace as with_parts

from catalog.accounts.models import User
from catalog.changes.actions import save_changes
from catalog.changes.change import Change, Choices
from catalog.changes.conflicts import clash
from catalog.changes.following import leads_to
from catalog.changes.reach import ANYTHING
from catalog.changes.succession import Takers, handed_out, link_key
from catalog.links import resolving
from catalog.links.relinking import MOST_AT_ONCE
from catalog.links.resolving import Resolved
from catalog.merges.plans import change_to, in_use
from catalog.records.index import lookups
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.editing.copying import derived
from fieldspecs.editing.record_merge import Entry, entries_of, inherited
from fieldspecs.headings.display import main_heading, shape_of
from fieldspecs.links.retirement import retired, rules_of
from fieldspecs.notation import field_line, parse_field
from fieldspecs.text import Refusal


@dataclass(frozen=True)
class Share:
    """One successor, as the cataloguer describes it."""

    heading: str
    """Its subfields in line notation. Blank for a column that is not used."""
    keys: Collection[str] = ()
    """Of the fields and links that it takes."""


def reassignments(old: RecordVersion, found: Sequence[Resolved], takers: Takers) -> list[Change]:
    """For the links that a published split has left. One that no taker holds is left again."""
    results = handed_out(list({link.source.id: link.source for link in found}.values()), old, takers).values()
    bases = Revision.objects.in_bulk([record.revision_id for record in results])
    return [Change(record.spec.name, record.marc, bases[record.revision_id], is_automatic=True) for record in results]


class Split:
    """Raises `Refusal` for a record that cannot be split."""

    def __init__(self, record: Record) -> None:
        self.record, self.old = record, in_use(record)
        if (found := main_heading(self.old.marc, self.old.spec)) is None:
            raise Refusal(bilingual("This record has no heading to split. Edit it first."))
        self.heading, definition = found
        text = tuple(part for part in self.heading.subfields if part.code not in shape_of(definition).control - {"1"})
        self.heading_line = field_line(with_parts(self.heading, subfields=text))[7:]

    @cached_property
    def entries(self) -> list[Entry]:
        """The fields that a successor may take. The numbers of one entity go to none unless they are chosen."""
        spec = self.old.spec
        return [
            replace(entry, is_default=entry.field.tag not in rules_of(spec).entity_numbers)
            for entry in entries_of(self.old.marc, spec)
            if entry.fate == "chosen" and not self.old.spec.is_heading(entry.field.tag)
        ]

    @cached_property
    def incoming(self) -> resolving.Incoming:
        """The first links. Any others are reassigned afterwards."""
        page = resolving.incoming(self.old, limit=MOST_AT_ONCE)
        return replace(page, links=[link for link in page.links if link.source.id != self.old.id])

    def changes(self, shares: Sequence[Share]) -> list[Change]:
        """What is decided: the successors, each with the links that it takes, then the retired record.

        A heading that a record already has names that record. Raises `Refusal`.
        """
        old, spec, starts = self.old, self.old.spec, self._starts(shares)
        taken = {start.access_points[0].key for _, start, _ in starts}
        links, heirs = frozenset(map(link_key, self.incoming.links)), []
        for share, start, stored in starts:
            result = self._heir(share, start, taken).marc
            change = change_to(stored, result) if stored else Change(spec.name, result)
            heirs.append(replace(change, choices=Choices(replaces=old.id, takes=links.intersection(share.keys))))
        retirement = retired(old.marc, spec, [heir.marc for heir in heirs], timezone.localdate())
        return [*heirs, change_to(self.record, retirement)]

    def _heir(self, share: Share, start: RecordVersion, taken: Collection[str]) -> RecordVersion:
        """A successor keeps no tracing to the record that it replaces, nor takes one to itself."""
        old = self.old
        circular = {
            link.pointer.field
            for link in resolving.resolve([start, old], [old], resolving.TRACINGS)
            if leads_to(link, old) or leads_to(link, start)
        }
        own = marc.Record(start.marc.leader, tuple(field for field in start.marc.fields if field not in circular))
        fields = (entry.field for entry in self.entries if entry.key in share.keys and entry.field not in circular)
        return replace(start, marc=inherited(own, old.marc, old.spec, fields, taken))

    def _starts(self, shares: Sequence[Share]) -> list[tuple[Share, RecordVersion, Record | None]]:
        starts: list[tuple[Share, RecordVersion, Record | None]] = []
        seen: dict[str, int] = {}
        for number, share in enumerate(shares, 1):
            if not share.heading.strip():
                continue
            new = RecordVersion(-number, self.old.spec, self._blank().with_field(self._heading(share.heading, number)))
            if (first := seen.setdefault(new.access_points[0].key, number)) != number:
                raise Refusal(
                    bilingual(
                        "Headings %(first)s and %(number)s are the same. Add a qualifier to tell them apart.",
                        first=first,
                        number=number,
                    )
                )
            stored = self._holder(new)
            starts.append((share, in_use(stored) if stored else new, stored))
        if len(starts) < 2:
            raise Refusal(bilingual("A split needs at least two headings."))
        return starts

    def _blank(self) -> marc.Record:
        """The coded fields and the cataloguing source of the split record, as those of a new record of our own."""
        profile, spec = current_profile(), self.old.spec
        rules = rules_of(spec)
        model = derived(self.old.marc, spec, agency=profile.agency, country=profile.country)
        tags = rules.kept_apart - {rules.note.tag}
        return marc.Record(model.leader, tuple(field for field in model.fields if field.tag in tags))

    def _heading(self, line: str, number: int) -> marc.Field:
        line = line.strip()
        with suppress(ValueError):
            typed = parse_field(f"{self.heading.tag} ## {line if line.startswith('$') else f'$a{line}'}")
            parts = tuple(marc.Subfield(part.code, part.value.strip()) for part in typed.subfields)
            if all(part.code.isalnum() and part.value for part in parts):
                return with_parts(self.heading, subfields=parts)
        raise Refusal(
            bilingual(
                "Heading %(number)s: each $ must be followed by a subfield code and its text, as in "
                "$aMercury$xToxicology.",
                number=number,
            )
        )

    def _holder(self, new: RecordVersion) -> Record | None:
        own = new.access_points[0]
        ids = {
            record_id
            for record_id, form in lookups.access_points_filed_under([own.sort_key], [own.format])
            if form.role == "heading" and form.kind == own.kind and clash(own, form) and record_id != self.old.id
        }
        return Record.objects.select_related("current").get(pk=ids.pop()) if len(ids) == 1 else None


def split_record(
    split: Split,
    shares: Sequence[Share],
    *,
    user: User,
    reason: str = "",
    token: UUID | None = None,
    seen: Collection[str] = ANYTHING,
) -> ChangeSet:
    """Publish or submit a split. Raises `Refusal`, or as `save_changes`."""
    changes = split.changes(shares)
    return save_changes(changes, user=user, reason=reason, origin=ChangeSet.Origin.SPLIT, token=token, seen=seen)
