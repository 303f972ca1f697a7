"""Which records cite which revisions of a batch, kept in scratch files."""

from collections.abc import Collection, Iterable, Iterator

from django.db.models import QuerySet

from catalog.batches import staging
from catalog.db.rows import in_parts
from catalog.db.scratch import Scratch
from catalog.records.index.models import CitationKey
from catalog.records.index.statements import checksum
from catalog.records.models import Revision, decode
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile


class Pairs:
    """A set of pairs of integers, a key and a value, in the order of their keys."""

    def __init__(self) -> None:
        self._scratch = Scratch("pairs (key, value, PRIMARY KEY (key, value)) WITHOUT ROWID")
        self.close = self._scratch.close

    def __len__(self) -> int:
        """The number of keys."""
        return int(self._scratch.execute("SELECT count(DISTINCT key) FROM pairs").fetchone()[0])

    def add(self, pairs: Iterable[tuple[int, int]]) -> None:
        self._scratch.executemany("INSERT OR IGNORE INTO pairs VALUES (?, ?)", pairs)

    def discard(self, keys: Iterable[int]) -> None:
        self._scratch.executemany("DELETE FROM pairs WHERE key = ?", ((key,) for key in keys))

    def keys_after(self, last: int, most: int) -> list[int]:
        rows = self._scratch.execute("SELECT DISTINCT key FROM pairs WHERE key > ? ORDER BY key LIMIT ?", (last, most))
        return [key for (key,) in rows]

    def having(self, keys: Collection[int]) -> Iterator[tuple[int, int]]:
        return self._scratch.with_keys("pairs", keys)


class Sources(Pairs):
    """The ids of records, each with the revisions whose former heading or number it cites."""

    def add_citing(self, formers: dict[int, RecordVersion]) -> None:
        """`formers` is by the id of the revision that replaces each."""
        revisions: dict[int, list[int]] = {}
        for revision_id, former in formers.items():
            for key in former.checksums:
                revisions.setdefault(key, []).append(revision_id)
        for part in in_parts(revisions):
            keys = CitationKey.objects.filter(checksum__in=part, citation__links__isnull=False)
            rows = keys.values_list("checksum", "citation__links__record").iterator()
            self.add((record_id, pk) for key, record_id in rows for pk in revisions[key])


class Staged(Pairs):
    """Pending revisions by their headings and numbers, which the catalogue's indexes do not know yet."""

    def __init__(self, revisions: QuerySet[Revision]) -> None:
        super().__init__()
        self._revisions, self._is_read = revisions, False

    def known_by(self, checksums: Collection[int]) -> list[RecordVersion]:
        """The first call reads them all."""
        if not self._is_read:
            self._is_read = True
            for chunk in versions_in(self._revisions):
                self.add((key, pk) for pk, version in chunk.items() for key in _checksums(version))
        parts = in_parts({pk for _, pk in self.having(checksums)})
        chunks = (chunk for part in parts for chunk in versions_in(Revision.objects.filter(pk__in=part)))
        return [version for chunk in chunks for version in chunk.values()]


def versions_in(revisions: QuerySet[Revision]) -> Iterator[dict[int, RecordVersion]]:
    """A chunk at a time, by revision id. A new record has the negative of that id as its own."""
    spec = current_profile().spec
    for chunk in staging.contents_of(revisions):
        yield {pk: RecordVersion(record or -pk, spec(name), decode(content)) for pk, record, name, content in chunk}


def _checksums(version: RecordVersion) -> set[int]:
    """Those of its variants too."""
    return version.checksums | {checksum(form.sort_key) for form in version.access_points}
