"""Which field of one version of a record became which field of another."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher
from itertools import accumulate

from fieldspecs.keys import fold
from fieldspecs.normal_forms import normalize
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import unstamped

_LIKENESS = 0.34
"""The share of words that two fields must have in common to be taken for one that was edited."""


def fields_with_leader(record: Record) -> list[Field]:
    return [Field(LEADER, value=record.leader), *record.fields]


def comparable(field: Field, spec: FormatSpec) -> Field | None:
    """Equal for two fields that differ only in stamps or Unicode form. None for a field that is only a stamp."""
    plain = unstamped(field, spec)
    if plain is None:
        return None
    subfields = tuple(Subfield(part.code, normalize("NFC", part.value)) for part in plain.subfields)
    value = plain.value and normalize("NFC", plain.value)
    return Field(plain.tag, plain.ind1, plain.ind2, subfields, value)


def slot(field: Field, spec: FormatSpec) -> str | None:
    """The same for two fields of which a record normally has only one: headings, or a tag that does not repeat."""
    definition = spec.field(field.tag)
    if definition is not None and definition.role == "heading":
        return "heading"
    return field.tag if definition is not None and not definition.repeatable else None


def align(before: Sequence[Field], after: Sequence[Field], spec: FormatSpec) -> dict[int, int]:
    """Maps indexes in `after` to indexes in `before`. A field that is left out was added, or removed."""
    old, new = ([comparable(field, spec) or field for field in fields] for fields in (before, after))
    pairs = _common_runs(old, new)
    old_gaps, new_gaps = _gaps(len(old), set(pairs.values())), _gaps(len(new), set(pairs))

    def groups(key: Callable[[Field, int], Hashable]) -> list[tuple[list[int], list[int]]]:
        """The fields still unpaired on both sides, by `key` of a field and of the gap that it stands in."""
        found: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, (fields, gaps, taken) in enumerate([(old, old_gaps, set(pairs.values())), (new, new_gaps, pairs)]):
            for index, field in enumerate(fields):
                if index not in taken and (name := key(field, gaps[index])) is not None:
                    found[name][side].append(index)
        return [(olds, news) for olds, news in found.values() if olds and news]

    for olds, news in groups(lambda field, _: field):
        pairs.update(zip(news, olds, strict=False))
    for olds, news in groups(lambda field, _: field.tag):
        pairs.update(_most_alike({i: _words(old[i]) for i in olds}, {i: _words(new[i]) for i in news}))
    # Before retagged fields are sought, so that a heading is not taken to have become the variant that keeps its text.
    for olds, news in groups(lambda field, _: slot(field, spec)):
        pairs.update(zip(news, olds, strict=False))
    for olds, news in groups(lambda field, _: field.subfields or None):
        pairs.update(zip(news, olds, strict=False))
    for olds, news in groups(lambda field, gap: (field.tag, gap)):
        if len(olds) == len(news):
            pairs.update(zip(news, olds, strict=True))
    return pairs


def in_place(pairs: dict[int, int]) -> set[int]:
    """The keys of `pairs` that keep their order. The others moved."""
    keys = sorted(pairs)
    return {keys[index] for index in _common_runs(sorted(pairs.values()), [pairs[key] for key in keys])}


def _common_runs(old: Sequence[Hashable], new: Sequence[Hashable]) -> dict[int, int]:
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return {block.b + offset: block.a + offset for block in blocks for offset in range(block.size)}


def _gaps(length: int, paired: set[int]) -> list[int]:
    """For each index, how many paired fields come before it."""
    return list(accumulate((index in paired for index in range(length - 1)), initial=0))


def _words(field: Field) -> frozenset[str]:
    return frozenset(fold(" ".join([field.value or "", *(part.value for part in field.subfields)])).split())


def _most_alike(old: dict[int, frozenset[str]], new: dict[int, frozenset[str]]) -> dict[int, int]:
    candidates = [
        (-likeness, abs(i - j), j, i)
        for j, mine in new.items()
        for i, theirs in old.items()
        if (shared := len(mine & theirs)) and (likeness := shared / (len(mine) + len(theirs) - shared)) >= _LIKENESS
    ]
    pairs: dict[int, int] = {}
    taken = set()
    for _, _, j, i in sorted(candidates):
        if j not in pairs and i not in taken:
            pairs[j] = i
            taken.add(i)
    return pairs
