"""The broader, narrower, related and equivalent terms of published records, read from the link table alone."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from django.utils.functional import cached_property

from catalog.db.rows import marks, select
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.models import decode
from fieldspecs import record as marc
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.mappings import mapping_of
from fieldspecs.headings.vocabularies import Vocabulary, named_vocabulary
from fieldspecs.links.relations import REVERSE

LEADING = ("linked", "partial", "outdated")
"""The statuses of a link that leads to a live record."""
UNSTATED = "und"
"""The language of a translation whose record states none."""

# Vocabularies that are kept in one language, which their records and the links to them seldom state.
NATIONAL = dict.fromkeys(["lcsh", "lcshac", "lcgft", "lcdgt", "lcmpt", "cash", "fast", "mesh", "aat", "sears"], "eng")
NATIONAL |= dict.fromkeys(["rvm", "rvmgf", "rvmgd", "rvmmem", "rvmfast", "rameau", "fmesh"], "fre")

_LINKS = """SELECT l.record_id, l.position, c.relation, c.status, c.target_id, c.vocabulary, c.text
    FROM records_link l JOIN records_citation c ON c.id = l.citation_id WHERE c.relation IN ({}) AND {} IN ({{}})"""
_HEADINGS = f"""SELECT record_id, position, role, text, format, kind, vocabulary, sort_key FROM records_heading
    WHERE role IN {Heading.ESTABLISHED} AND record_id IN ({{}})"""


class Filed(NamedTuple):
    """An established heading."""

    format: str
    kind: str
    vocabulary: str
    sort_key: str

    @property
    def is_name(self) -> bool:
        return is_name(self.format, self.kind)


class Translation(NamedTuple):
    language: str
    record_id: int | None
    """None for a label that the record itself holds."""
    text: str = ""


class _Link(NamedTuple):
    source: int
    position: int
    relation: str
    status: str
    target: int
    vocabulary: str
    text: str


class Neighbours:
    """Of some records, whichever of the two ends states each. Three queries, and one more for some translations."""

    def __init__(self, record_ids: Collection[int], relations: Collection[str]) -> None:
        self.ids = set(record_ids)
        stated = _links("l.record_id", self.ids, relations)
        received = _links("c.target_id", self.ids, [REVERSE.get(relation, relation) for relation in relations])
        self._links = [link for link in {*stated, *received} if link.status in LEADING and link.source != link.target]
        self._labels = [
            link for link in stated if link.relation == "equivalent" and link.status in ("unmatched", "outside")
        ]
        self.filed: dict[int, Filed] = {}
        """These records and those at the other ends, if they are established."""
        self._parallels: list[tuple[int, int, str]] = []
        ends = {end for link in self._links for end in (link.source, link.target)}
        for pk, position, role, text, name, *rest in select(_HEADINGS, self.ids | ends):
            if role == "parallel":
                self._parallels += [(pk, position, text)] if pk in self.ids else []
            elif text and is_authority(name):
                self.filed[pk] = Filed(name, *rest)
        self._links = [link for link in self._links if link.source in self.filed and link.target in self.filed]

    def ends(self, relation: str) -> defaultdict[int, set[int]]:
        """By id, the records that are `relation` to each. That must be one of the relations that were read."""
        found, reverse = defaultdict[int, set[int]](set), REVERSE.get(relation, relation)
        for link in self._links:
            if link.relation == relation and link.source in self.ids:
                found[link.source].add(link.target)
            if link.relation == reverse and link.target in self.ids:
                found[link.target].add(link.source)
        return found

    @cached_property
    def translations(self) -> defaultdict[int, set[Translation]]:
        """By id, the equivalents in another language. A mapping to another vocabulary is none, and a name has none."""
        found = defaultdict[int, set[Translation]](set)
        # What only the field itself can tell: its record, its index, and the translations that depend on it.
        doubtful: list[tuple[int, int, int, Translation]] = []
        for link, pk, theirs, translation in self._equivalents():
            own = self.filed.get(pk)
            if own is None or own.is_name or translation.language in ("", language_of(own.vocabulary)):
                continue
            if _parsed(theirs).source in ("", _parsed(own.vocabulary).source):
                found[pk].add(translation)
            else:
                doubtful.append((link.source, link.position, pk, translation))
        parallels = [row for row in self._parallels if row[0] in self.filed and not self.filed[row[0]].is_name]
        fields = _fields_of({row[0] for row in doubtful} | {row[0] for row in parallels})
        for holder, position, pk, translation in doubtful:
            if (field := fields.get((holder, position))) and not mapping_of(field, self.filed[holder].format):
                found[pk].add(translation)
        for pk, position, text in parallels:
            own, field = self.filed[pk], fields.get((pk, position))
            language = named_vocabulary(field, own.format, by_indicator=False).language if field else ""
            if language not in ("", language_of(own.vocabulary)):
                found[pk].add(Translation(language, None, text))
        return found

    def _equivalents(self) -> Iterator[tuple[_Link, int, str, Translation]]:
        """Each with its link, the record that it is an equivalent of, and its own vocabulary."""
        for link in self._links:
            for pk, other in ((link.source, link.target), (link.target, link.source)):
                if link.relation == "equivalent" and pk in self.ids and not self.filed[other].is_name:
                    ours, theirs = self.filed[pk].vocabulary, self.filed[other].vocabulary
                    is_sibling = ours != theirs and _parsed(ours).source == _parsed(theirs).source
                    yield link, pk, theirs, Translation(language_of(theirs) or UNSTATED * is_sibling, other)
        for link in self._labels:
            if link.text and (own := self.filed.get(link.source)):
                named = _parsed(link.vocabulary)
                # A link to nothing within the vocabulary says no language: its record is still to be made.
                is_sibling = named.source == _parsed(own.vocabulary).source
                language = named.language if is_sibling else language_of(link.vocabulary)
                yield link, link.source, link.vocabulary, Translation(language, None, link.text)


def is_name(format_name: str, kind: str) -> bool:
    return kind in conventions(format_name).names


def language_of(vocabulary: str) -> str:
    parsed = _parsed(vocabulary)
    return parsed.language or NATIONAL.get(parsed.source, "")


@lru_cache(maxsize=1024)
def are_in_one_tree(one: str, other: str) -> bool:
    """For two vocabularies. Older records do not state their language."""
    ours, theirs = _parsed(one), _parsed(other)
    return ours._replace(language="") == theirs._replace(language="") and ours.may_be(theirs)


def _links(column: str, ids: Collection[int], relations: Collection[str]) -> list[_Link]:
    return list(map(_Link._make, select(_LINKS.format(marks(relations), column), ids, *relations)))


def _fields_of(record_ids: Collection[int]) -> dict[tuple[int, int], marc.Field]:
    rows = lookups.current_versions(record_ids) if record_ids else ()
    return {(row[0], at): field for row in rows for at, field in enumerate(decode(row[3]).fields)}


_parsed = lru_cache(maxsize=1024)(Vocabulary.parse)
