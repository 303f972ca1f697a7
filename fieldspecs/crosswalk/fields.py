"""The fields that `fields.yaml` converts subfield by subfield."""

import re
from collections.abc import Callable

from fieldspecs.crosswalk.numbers import is_address
from fieldspecs.crosswalk.source import Source, SourceField
from fieldspecs.crosswalk.table import Row, Side, rows_for, turned, vocabulary_code
from fieldspecs.crosswalk.target import Target
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.codelists import codelist

_SOURCE = "2"


def _country(code: str, to: Side) -> str:
    """UNIMARC's XX and ZZ are not countries."""
    if code.upper() not in codelist("iso-countries").current - {"XX", "ZZ"}:
        return ""
    return code.lower() if to == "marc21" else code.upper()


def _degrees(value: str, to: Side) -> str:
    if not re.fullmatch(r"[nsewNSEW][0-9]{7}", value):
        return ""
    return value.upper() if to == "marc21" else value.lower()


# Each gives the value to write, or nothing for one that is to be left.
VALUES: dict[str, Callable[[str, Side], str]] = {
    "": lambda value, _: value,
    "vocabulary": lambda value, _: value,
    "isni": lambda value, _: value.replace(" ", ""),
    "address": lambda value, _: value if is_address(value) else "",
    "language": lambda value, _: value if value in codelist("languages").codes else "",
    "country": _country,
    "degrees": _degrees,
    "decimal": lambda value, _: value if re.fullmatch(r"[+-]?[0-9]{1,3}(\.[0-9]+)?", value) else "",
}


def convert(source: Source, target: Target) -> None:
    for each in source.fields:
        for row, read, written in rows_for(each.tag, target.side) if each.tag.isdigit() else ():
            if _fits(each.field, row, read):
                _carry(each, row, read, written, target)


def _fits(field: Field, row: Row, read: Field) -> bool:
    if row.by_indicator and read.ind1 not in (" ", field.ind1):
        return False
    has_constants = all((field.first(part.code) or "").strip().lower() == part.value for part in read.subfields)
    return has_constants and not (row.unless and field.first(row.unless))


def _carry(each: SourceField, row: Row, read: Field, written: Field, target: Target) -> None:
    codes = dict(turned(pair[0], pair[1], target.side) for pair in reversed(row.subfields.split()))
    # Every field that this one gives names the same source.
    is_shared = codes.get(_SOURCE) == _SOURCE
    parts = [
        (at, Subfield(codes[part.code], value))
        for at, part in each.left("".join(codes))
        if not (is_shared and part.code == _SOURCE) and (value := VALUES[row.values](part.value.strip(), target.side))
    ]
    constants = written.subfields
    if is_shared and (code := (each.field.first(_SOURCE) or "").strip()):
        constants += (Subfield(_SOURCE, vocabulary_code(code, target.side) if row.values == "vocabulary" else code),)
    for indexes, subfields in _grouped(parts, row, written.tag, target):
        if not target.add(Field(written.tag, written.ind1, written.ind2, (*subfields, *constants))):
            continue
        for at in indexes:
            each.take(at)
        if (is_shared or read.subfields) and each.left(_SOURCE):
            each.take([part.code for part in each.field.subfields].index(_SOURCE))
        indicators = zip((each.field.ind1, each.field.ind2), (read.ind1, read.ind2), strict=True)
        each.take_indicator(*(number for number, (given, known) in enumerate(indicators, 1) if given == known))


def _grouped(
    parts: list[tuple[int, Subfield]], row: Row, tag: str, target: Target
) -> list[tuple[list[int], list[Subfield]]]:
    """A subfield that cannot be repeated starts another field or, in a running note, goes on in the first."""
    definition = target.spec.field(tag)
    groups: list[tuple[list[int], list[Subfield]]] = []
    for at, part in parts:
        codes = [known.code for known in groups[-1][1]] if groups else []
        is_full = part.code in codes and definition is not None and not definition.subfields[part.code].repeatable
        is_joined = is_full and row.joined and target.side == "unimarc"
        if not groups or (is_full and not is_joined):
            groups.append(([], []))
        indexes, subfields = groups[-1]
        indexes.append(at)
        if is_joined:
            place = codes.index(part.code)
            subfields[place] = Subfield(part.code, f"{subfields[place].value} {part.value}")
        else:
            subfields.append(part)
    return groups
