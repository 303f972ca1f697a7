"""What the catalogue tells the reader of a SKOS file: the terms that it already holds."""

from collections import defaultdict
from collections.abc import Collection

from catalog.batches.imports.hand_edits import was_edited_since
from catalog.batches.imports.verdicts import last_imported
from catalog.batches.models import Item
from catalog.db.rows import among
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.models import Revision, State, decode
from catalog.records.versions import published
from fieldspecs.files.skos.fields import mapping_in
from fieldspecs.files.skos.records import NUMBER_PATTERN
from fieldspecs.files.source import Loaded
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.identifiers import identifier_key
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.record import Field


def loaded_terms(uris: Collection[str]) -> dict[str, list[Loaded]]:
    """The live authority records that have each URI among their identifiers."""
    keys = {uri: identifier_key(uri, "uri") for uri in uris}
    holders = defaultdict(set)
    for record_id, _, key, format_name, state in lookups.holders_of(set(keys.values())):
        if state == State.LIVE and is_authority(format_name):
            holders[key].add(record_id)
    records = published(set().union(*holders.values()))
    added = _added_mappings(records.keys())
    terms = {}
    for pk, record in records.items():
        imported = last_imported(pk) if pk in added else None
        if pk in added:
            # A link update may since have written the other term's heading into a mapping.
            targets = {mapping_in(field, record.spec.name) for field in added[pk]} - {""}
            added[pk].update(field for field in record.marc.fields if mapping_in(field, record.spec.name) in targets)
        is_only_added_to = imported is not None and not was_edited_since(imported, (), added[pk])
        terms[pk] = Loaded(record.spec.name, record.marc, record.revision_id or 0, added.get(pk, ()), is_only_added_to)
    return {uri: [terms[pk] for pk in sorted(holders[key])] for uri, key in keys.items() if key in holders}


def earlier_terms(format_name: str, source: str) -> dict[str, str]:
    """By 001, the headings of a vocabulary's live records that came from SKOS, and not from a cataloguer."""
    parts = {each.vocabulary for each in lookups.categories() if Vocabulary.parse(each.vocabulary).source == source}
    headings = Heading.objects.filter(role="heading", format=format_name, vocabulary__in=parts)
    return dict(headings.filter(record__number__regex=NUMBER_PATTERN).values_list("record__number", "text"))


def _added_mappings(record_ids: Collection[int]) -> dict[int, set[Field]]:
    """The fields that files of mappings have added to each record."""
    added: dict[int, set[Field]] = defaultdict(set)
    items = Item.objects.filter(reason=Item.Reason.MAPPED, revision__outcome=Revision.Outcome.PUBLISHED)
    rows = items.values_list("revision__record", "revision__content", "revision__base__content")
    for pk, after, before in among(rows, "revision__record", record_ids):
        added[pk] |= set(decode(after).fields) - set(decode(before).fields)
    return added
