"""Which records replace a retired one. It is read from the records alone, so it follows an undo or an import."""

from collections.abc import Iterable

from catalog.records.index import lookups
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import Record, State
from catalog.records.versions import RecordVersion
from fieldspecs.headings.display import KEY_LENGTH, sort_key_of
from fieldspecs.headings.identifiers import identifier_key, link_number, number_keys
from fieldspecs.keys import naco_key
from fieldspecs.links.retirement import Succession, succession


def survivor(record: Record) -> Record | None:
    """The live record into which this one was merged, in one step or several.

    None for a record that is live, deleted or split, or whose survivor is. A live record costs no query.
    """
    seen = set()
    while record.pk not in seen and (stated := _succession(record)) and not stated.is_split:
        seen.add(record.pk)
        found = _next(record, stated)
        if len(found) != 1:
            return None
        record = found[0]
    return record if seen and record.is_live else None


def successors(record: Record) -> list[Record]:
    """The live records that replace a merged or split one, through any later merges and splits."""
    reached = {record.pk: record}
    waiting = [record]
    for retired in waiting:
        if stated := _succession(retired):
            found = [other for other in _next(retired, stated) if other.pk not in reached]
            reached.update((other.pk, other) for other in found)
            waiting += found
    return [other for other in waiting[1:] if other.is_live]


def _succession(record: Record) -> Succession | None:
    return None if record.is_live else succession(record.current.marc, record.format)


def _next(record: Record, stated: Succession) -> list[Record]:
    """By the numbers in its note, else by who keeps its number as cancelled, else by the headings in its note."""
    retired = RecordVersion.of(record)
    ids = _numbered(retired, stated.numbers) or _heirs(retired) or _headed(retired, stated.headings)
    found = Record.objects.select_related("current").in_bulk(ids)
    return [found[record_id] for record_id in dict.fromkeys(ids)]


def _numbered(retired: RecordVersion, numbers: list[str]) -> list[int]:
    keys = [[key[:KEY_LENGTH] for key in number_keys(number, retired.spec.name)] for number in numbers]
    rows = _holders(retired, (prefix + key for some in keys for key in some for prefix in ("", Identifier.ALIAS)))
    ids = []
    for some in keys:
        ranked = [
            (tag != "001", state != State.LIVE, tag == Identifier.ALIAS, record_id)
            for record_id, tag, value, state in rows
            if value.removeprefix(Identifier.ALIAS) in some
        ]
        ids += [min(ranked)[-1]] if ranked else []
    return ids


def _heirs(retired: RecordVersion) -> list[int]:
    own = identifier_key(link_number(retired.marc, retired.spec.name))[:KEY_LENGTH]
    rows = _holders(retired, [Identifier.ALIAS + own] if own else [])
    return sorted(record_id for record_id, _, _, state in rows if state == State.LIVE)


def _holders(retired: RecordVersion, values: Iterable[str]) -> list[tuple[int, str, str, str]]:
    return [
        (record_id, tag, value, state)
        for record_id, tag, value, name, state in lookups.holders_of(set(values))
        if name == retired.spec.name and record_id != retired.id
    ]


def _headed(retired: RecordVersion, headings: list[str]) -> list[int]:
    keys = [sort_key_of(f"‡a{naco_key(heading)}"[:KEY_LENGTH]) for heading in headings]
    forms = [
        (record_id, form.sort_key)
        for record_id, form in lookups.access_points_filed_under(keys, [retired.spec.name])
        if form.role in Heading.ESTABLISHED and form.parsed_vocabulary.may_be(retired.vocabulary)
    ]
    holders = ({record_id for record_id, sort_key in forms if sort_key == key} for key in keys)
    return [ids.pop() for ids in holders if len(ids) == 1]
