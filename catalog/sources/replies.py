"""One page of what a search of a source found."""

from dataclasses import dataclass
from io import BytesIO
from itertools import islice

from catalog.site.language import localised
from catalog.sources.fetching import SourceFailure
from fieldspecs.files.reading import read_records
from fieldspecs.files.source import NotMarc, Reading, ReadOptions
from fieldspecs.text import Refusal

PAGE_SIZE = 10
MOST_WORDS = 12


@dataclass(frozen=True)
class Reply:
    total: int
    start: int
    entries: list[Reading | str]
    """For each position, its record, or a sentence that says why there is none."""
    notice: str = ""
    """What the source said beside its records."""

    @property
    def end(self) -> int:
        return self.start + len(self.entries) - 1

    @property
    def previous_start(self) -> int | None:
        return max(1, self.start - PAGE_SIZE) if self.start > 1 else None

    @property
    def next_start(self) -> int | None:
        """A source may send fewer records than it was asked for."""
        return self.end + 1 if self.entries and self.end < self.total else None


def readings_in(body: bytes) -> list[Reading]:
    """At most a page of the records in MARCXML or MarcXchange, whatever their envelope. Raises SourceFailure."""
    try:
        return list(islice(read_records(BytesIO(body), ReadOptions(serialisation="marcxml")), PAGE_SIZE))
    except NotMarc:
        return []
    except Refusal as refusal:
        raise SourceFailure(localised(refusal.message)) from None
