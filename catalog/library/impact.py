"""How many stored records a new profile would fault. A large file is counted over several requests."""

import time
from collections import Counter
from dataclasses import dataclass, field

from msgspec.structs import replace

from catalog.records.index import lookups
from catalog.records.models import Record, State
from catalog.records.versions import RecordVersion, published
from catalog.site.profile import current_profile
from fieldspecs.problem import Problem
from fieldspecs.spec.formats import FORMATS, FormatSpec
from fieldspecs.spec.profile import Profile
from fieldspecs.validation import validate

CHUNK = 400
SECONDS_A_REQUEST = 1.0
_MOST_EXAMPLES = 5


@dataclass
class Impact:
    after: int = 0
    """The id of the last record that was looked at."""
    read: int = 0
    errors: int = 0
    """The records that gain an error."""
    warnings: int = 0
    """The other records that gain a warning."""
    example_ids: list[int] = field(default_factory=list)
    total: int = 0
    is_complete: bool = False

    @property
    def examples(self) -> list[RecordVersion]:
        return list(published(self.example_ids[:_MOST_EXAMPLES]).values())


def count_on(impact: Impact, profile: Profile) -> Impact | None:
    """Go on counting for about a second. None when the profile changes no rule."""
    formats = [name for name in FORMATS if _rules(profile.spec(name)) != _rules(current_profile().spec(name))]
    if not formats:
        return None
    impact.total = sum(count for category, count in lookups.categories().items() if category.format in formats)
    # The state and the format are not asked of the database, which would then sort the records for each chunk.
    rows = Record.objects.order_by("pk").values_list("pk", "format", "state")
    deadline = time.monotonic() + SECONDS_A_REQUEST
    while not impact.is_complete:
        chunk = list(rows.filter(pk__gt=impact.after)[:CHUNK]) if impact.total else []
        for record in published([pk for pk, name, state in chunk if name in formats and state == State.LIVE]).values():
            _count(impact, record, profile.spec(record.spec.name))
        impact.after, impact.is_complete = chunk[-1][0] if chunk else impact.after, len(chunk) < CHUNK
        if time.monotonic() >= deadline:
            break
    return impact


def _rules(spec: FormatSpec) -> object:
    return replace(spec.overlay, templates={}, offered=(), strict_imports=False)


def _count(impact: Impact, record: RecordVersion, spec: FormatSpec) -> None:
    impact.read += 1
    if not (new := validate(record.marc, spec)):
        return
    old = validate(record.marc, record.spec)
    if _places([each for each in new if each.is_error]) - _places([each for each in old if each.is_error]):
        impact.errors += 1
    elif _places(new) - _places(old):
        impact.warnings += 1
    else:
        return
    if len(impact.example_ids) < _MOST_EXAMPLES:
        impact.example_ids.append(record.id)


def _places(problems: list[Problem]) -> Counter[object]:
    return Counter((each.code, each.tag, each.field_index, each.subfield, each.position) for each in problems)
