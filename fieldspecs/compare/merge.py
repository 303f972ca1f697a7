"""Three-way merge, by field, of two edits of one record."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Literal

from fieldspecs.compare.alignment import align, comparable, fields_with_leader, slot
from fieldspecs.compare.diff import FieldDifference, field_difference
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import with_stamps_of

Choice = Literal["mine", "theirs", "both"]
ChangedBy = Literal["nobody", "mine", "theirs", "both", "conflict"]
_Key = tuple[str, int]
"""Where a field first appears (`base`, `mine` or `theirs`), and its index there."""


@dataclass(frozen=True)
class Part:
    """One field in the three versions; None where it is absent. The leader is a field too."""

    number: int
    changed_by: ChangedBy
    """`both` when the two made the same change."""
    base: Field | None
    mine: Field | None
    theirs: Field | None
    spec: FormatSpec
    leader: str

    @property
    def is_conflict(self) -> bool:
        return self.changed_by == "conflict"

    @property
    def can_keep_both(self) -> bool:
        if self.mine is None or self.theirs is None:
            return False
        return slot(self.mine, self.spec) is None or slot(self.mine, self.spec) != slot(self.theirs, self.spec)

    @property
    def my_change(self) -> FieldDifference | None:
        return self._change_to(self.mine)

    @property
    def their_change(self) -> FieldDifference | None:
        return self._change_to(self.theirs)

    def fields(self, choice: Choice | None = None) -> list[Field]:
        """What goes into the record. Raises ValueError for a conflict without a choice that it allows."""
        if not self.is_conflict:
            # Theirs carries the newer stamps, but an edit of mine that differences ignore is still kept.
            is_mine = self.changed_by == "mine" or (self.changed_by == "nobody" and self.theirs == self.base)
            choice = "mine" if is_mine else "theirs"
        mine = self.mine
        if mine and self.theirs and self.theirs != self.base:
            mine = with_stamps_of(mine, self.theirs, self.spec)
        options = {"mine": [mine], "theirs": [self.theirs]}
        if self.can_keep_both:
            options["both"] = [self.theirs, mine]
        if choice is None or choice not in options:
            raise ValueError(f"part {self.number} needs one of these choices: {', '.join(options)}")
        return [field for field in options[choice] if field is not None]

    def _change_to(self, field: Field | None) -> FieldDifference | None:
        return field_difference(self.base, field, self.spec, self.leader) if self.base or field else None


@dataclass(frozen=True)
class Merge:
    parts: list[Part]

    @property
    def conflicts(self) -> list[Part]:
        return [part for part in self.parts if part.is_conflict]

    def record(self, choices: Mapping[int, Choice] | None = None) -> Record:
        """The combined record, given a choice for the number of each conflict. Raises ValueError if one is missing."""
        leader, *fields = (field for part in self.parts for field in part.fields((choices or {}).get(part.number)))
        return Record(leader.value or "", tuple(fields))


def merge(base: Record, mine: Record, theirs: Record, spec: FormatSpec) -> Merge:
    """`theirs` is the published version, whose stamps are kept. A deletion is merely a change to its leader."""
    original = fields_with_leader(base)
    old = {("base", index): field for index, field in enumerate(original)}
    my, their = (_keyed(original, record, side, spec) for side, record in (("mine", mine), ("theirs", theirs)))
    my = _with_shared_additions(old, my, their, spec)
    my, their = _without_echoes(old, my, their, spec), _without_echoes(old, their, my, spec)
    parts = []
    for number, key in enumerate(_order(my, their)):
        versions = old.get(key), my.get(key), their.get(key)
        parts.append(Part(number, _changed_by(*versions, spec), *versions, spec, mine.leader))
    return Merge(parts)


def _keyed(original: list[Field], record: Record, side: str, spec: FormatSpec) -> dict[_Key, Field]:
    fields = fields_with_leader(record)
    pairs = align(original[1:], fields[1:], spec)
    keys = [("base", pairs[index] + 1) if index in pairs else (side, index) for index in range(len(record.fields))]
    return dict(zip([("base", 0), *keys], fields, strict=True))


def _with_shared_additions(
    old: dict[_Key, Field], my: dict[_Key, Field], their: dict[_Key, Field], spec: FormatSpec
) -> dict[_Key, Field]:
    """Give an addition of mine the key of theirs when the two are the same field, or cannot stand together."""
    shared: dict[_Key, _Key] = {}
    tests: list[Callable[[Field], Hashable]] = [lambda f: comparable(f, spec) or f, lambda f: slot(f, spec)]
    for test in tests:
        waiting, taken = defaultdict(list), set(shared.values())
        for key, field in their.items():
            if key not in old and key not in taken and (name := test(field)):
                waiting[name].append(key)
        for key, field in my.items():
            if key not in old and key not in shared and (others := waiting.get(test(field))):
                shared[key] = others.pop(0)
    return {shared.get(key, key): field for key, field in my.items()}


def _without_echoes(
    old: dict[_Key, Field], one: dict[_Key, Field], other: dict[_Key, Field], spec: FormatSpec
) -> dict[_Key, Field]:
    """Drop an addition that the other side made too, by rewriting a field that this side left alone."""
    rewritten = Counter(
        comparable(other[key], spec)
        for key, field in old.items()
        if key in other and other[key] != field and _changed_by(field, one.get(key), other[key], spec) == "theirs"
    )
    kept = {}
    for key, field in one.items():
        if key not in old and key not in other and rewritten[plain := comparable(field, spec)]:
            rewritten[plain] -= 1
        else:
            kept[key] = field
    return kept


def _changed_by(base: Field | None, mine: Field | None, theirs: Field | None, spec: FormatSpec) -> ChangedBy:
    if base == mine == theirs:
        return "nobody"
    old, my, their = (field and comparable(field, spec) for field in (base, mine, theirs))
    if my == their:
        return "nobody" if my == old else "both"
    return "theirs" if my == old else "mine" if their == old else "conflict"


def _order(my: dict[_Key, Field], their: dict[_Key, Field]) -> list[_Key]:
    """The order of the side that moved fields, mine if both did. The other's moves within a tag are kept too."""
    main, other = (my, their) if _is_reordered(list(my)) else (their, my)
    order = list(main)
    for tag in {field.tag for field in main.values()}:
        places = [at for at, key in enumerate(order) if key[0] == "base" and key in other and main[key].tag == tag]
        if not _is_reordered(keys := [order[at] for at in places]):
            wanted = set(keys)
            for at, key in zip(places, (key for key in other if key in wanted), strict=True):
                order[at] = key
    at = 0
    for key, field in other.items():
        if key in main:
            at = order.index(key) + 1
            continue
        while at < len(order) and order[at] not in other and main[order[at]].tag <= field.tag:
            at += 1
        order.insert(at, key)
        at += 1
    return order


def _is_reordered(keys: list[_Key]) -> bool:
    indexes = [index for side, index in keys if side == "base"]
    return indexes != sorted(indexes)
