"""Apply the repairs that problems carry. Checking never does this by itself."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable

from msgspec.structs import replace

from fieldspecs.problem import AddField, AddSubfield, Edit, Overwrite, Problem, Remove, Repair, SetIndicator
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.checker import validate

_MOST_ROUNDS = 20

_Choice = Callable[[Problem], bool]


def apply_repairs(record: Record, repairs: Iterable[Repair]) -> Record:
    """The record with these repairs, whose indexes all refer to `record`.

    A repair that touches what an earlier one changes is left out whole. A field that loses every subfield goes too.
    """
    claims = _Claims()
    return _edited(record, [edit for repair in repairs if claims.grant(repair) for edit in repair.edits])


def repair_all(record: Record, spec: FormatSpec, codes: Collection[str] | None = None) -> tuple[Record, list[Problem]]:
    """Apply every certain repair, or those of the given problem codes. Returns the problems repaired."""
    return repair_chosen(record, spec, certain=lambda problem: codes is None or problem.code in codes)


def repair_chosen(
    record: Record, spec: FormatSpec, *, certain: _Choice, likely: _Choice = lambda _: False
) -> tuple[Record, list[Problem]]:
    """Apply the chosen repairs until none is left. The certain come first, since the likely are read off the text."""
    repaired: list[Problem] = []
    for _ in range(_MOST_ROUNDS):
        problems, claims = validate(record, spec), _Claims()
        chosen = [(problem, problem.repair) for problem in problems if problem.repair and certain(problem)]
        chosen = chosen or [(problem, problem.likely) for problem in problems if problem.likely and likely(problem)]
        granted = [(problem, repair) for problem, repair in chosen if claims.grant(repair)]
        if not granted:
            break
        repaired += [problem for problem, _ in granted]
        record = _edited(record, [edit for _, repair in granted for edit in repair.edits])
    return record, repaired


class _Claims:
    """The edits granted so far, by field."""

    def __init__(self) -> None:
        self.granted: dict[int | Field | None, list[Edit]] = defaultdict(list)

    def grant(self, repair: Repair) -> bool:
        if any(_collide(edit, other) for edit in repair.edits for other in self.granted[edit.field]):
            return False
        for edit in repair.edits:
            self.granted[edit.field].append(edit)
        return True


def _collide(one: Edit, other: Edit) -> bool:
    """Whether two edits of one field cannot both be made."""
    if one == other or any(isinstance(edit, Remove) and edit.subfield is None for edit in (one, other)):
        return True
    if isinstance(one, SetIndicator) and isinstance(other, SetIndicator):
        return one.number == other.number
    if isinstance(one, Overwrite) and isinstance(other, Overwrite) and one.subfield == other.subfield:
        first, second = sorted((one, other), key=lambda edit: edit.start)
        return first.end is None or second.start < first.end or first.start == second.start
    if isinstance(one, Overwrite | Remove) and isinstance(other, Overwrite | Remove):
        return one.subfield == other.subfield
    if isinstance(one, AddSubfield) and isinstance(other, AddSubfield):
        return one.subfield.code == other.subfield.code
    return False


def _edited(record: Record, edits: list[Edit]) -> Record:
    by_field: dict[int | None, list[Edit]] = defaultdict(list)
    for edit in edits:
        if not isinstance(edit, AddField):
            by_field[edit.field].append(edit)
    fields = (_edited_field(field, by_field[index]) for index, field in enumerate(record.fields))
    result = Record(_overwritten(record.leader, None, by_field[None]), tuple(filter(None, fields)))
    for edit in edits:
        if isinstance(edit, AddField):
            result = result.with_field(edit.field)
    return result


def _edited_field(field: Field, edits: list[Edit]) -> Field | None:
    if not edits:
        return field
    removed = {edit.subfield for edit in edits if isinstance(edit, Remove)}
    added = [edit for edit in edits if isinstance(edit, AddSubfield)]
    subfields: list[Subfield] = []
    for position, subfield in enumerate(field.subfields):
        subfields.extend(edit.subfield for edit in added if edit.before == position)
        if position not in removed:
            subfields.append(Subfield(subfield.code, _overwritten(subfield.value, position, edits)))
    subfields.extend(edit.subfield for edit in added if edit.before is None)
    if None in removed or (removed and not subfields):
        return None
    indicators = {f"ind{edit.number}": edit.value for edit in edits if isinstance(edit, SetIndicator)}
    value = None if field.value is None else _overwritten(field.value, None, edits)
    return replace(field, subfields=tuple(subfields), value=value, **indicators)


def _overwritten(value: str, subfield: int | None, edits: list[Edit]) -> str:
    """From the end backwards, so that an edit which changes the length does not shift the others."""
    own = [edit for edit in edits if isinstance(edit, Overwrite) and edit.subfield == subfield]
    for edit in sorted(own, key=lambda edit: edit.start, reverse=True):
        value = value[: edit.start] + edit.text + ("" if edit.end is None else value[edit.end :])
    return value
