"""The text and indicators of a heading, whichever block it is in. Control subfields are left to `access_points`."""

import re

from msgspec.structs import replace

from fieldspecs.crosswalk.punctuation import Punctuated, split_qualifiers, unpunctuated, without_final_mark
from fieldspecs.crosswalk.source import Part, SourceField
from fieldspecs.crosswalk.table import Kind, table
from fieldspecs.headings.display import display_text
from fieldspecs.record import Field, Subfield, tag_matches
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import standard_format

_NON_SORTING = re.compile("\x98([^\x98\x9c]{1,9})\x9c")
_DATES = re.compile(r"\d[\d.]{3}|\d{3}\??-")
_BETWEEN_BODIES = re.compile(r"(?<=[\w)]{2})\. (?![^(]*\))")
_NAMES = ("person", "family", "corporate", "meeting")
_EMBEDDED = "1"


def to_marc21(source: SourceField, block: str, *, is_subdivision: bool = False) -> Field | None:
    """`block` is the first digit of the tag to write. None when MARC 21 has no such heading."""
    headings, field = table().headings, source.field
    tag = headings.agents.get(source.tag, source.tag)
    parts = [(at, part) for at, part in source.left() if part.code.islower()]
    title: list[Part] = []
    if title_elements := headings.name_titles.get(f"X{tag[1:]}"):
        field, parts, title = _name_and_title(source, parts)
        tag = field.tag
    kinds = [k for k in headings.kinds if tag_matches(k.unimarc, tag) and k.unimarc_ind1 in ("", field.ind1)]
    kind = next((k for k in kinds if bool(k.subdivision) == is_subdivision), kinds[0] if kinds else None)
    if kind is None or (title and kind.subfields not in _NAMES) or all(p.code not in "at" for _, p in parts):
        return None
    # The forename goes on in $a, so nothing may come between them.
    leading = "ab" if kind.subfields == "person" else "a"
    parts.sort(key=lambda part: leading.find(part[1].code) % 3)
    written = Punctuated(source, _definition("marc21", block + kind.marc21[1:]))
    written.extend(parts, headings.subfields[kind.subfields], kind.subdivision or "a", one_bracket=kind.one_bracket)
    if not written.subfields:
        return None
    written.extend(title, headings.subfields[title_elements or "title"], "t", one_bracket=False)
    source.take_indicator(*{"X00": (2,), "X10": (1, 2), "X11": (1, 2)}.get(kind.marc21, ()))
    has_forename = any(part.code == "b" for _, part in parts)
    result = Field(
        written.definition.tag, _order_of_name(kind, field.ind2, has_forename), " ", tuple(written.subfields)
    )
    return _counting_non_filing(result) if kind.marc21 == "X30" and block != "7" else result


def _order_of_name(kind: Kind, given: str, has_forename: bool) -> str:
    if kind.subfields == "person":
        return "1" if has_forename or given == "1" else "0"
    if kind.marc21 in ("X10", "X11"):
        return given if given in ("0", "1") else "2"
    return kind.marc21_ind1 or " "


def _counting_non_filing(title: Field) -> Field:
    first, *others = title.subfields
    if not (marked := _NON_SORTING.match(first.value)):
        return replace(title, ind2="0")
    text = marked[1] + first.value[marked.end() :]
    return replace(title, ind2=str(len(marked[1])), subfields=(Subfield(first.code, text), *others))


def _name_and_title(source: SourceField, parts: list[Part]) -> tuple[Field, list[Part], list[Part]]:
    """The name as a field without subfields, then the subfields of the name and those of the title."""
    if len(embedded := source.left(_EMBEDDED)) == 2:
        (_, name), (second, _) = embedded
        source.take_all(embedded)
        head = name.value.ljust(5)
        return (
            Field(head[:3], head[3], head[4]),
            [p for p in parts if p[0] < second],
            [p for p in parts if p[0] > second],
        )
    start = next((at for at, part in parts if part.code == "t"), len(source.field.subfields))
    names, title = [p for p in parts if p[0] < start], [p for p in parts if p[0] >= start]
    if source.tag.endswith("43"):
        return Field("210", "0", "1"), names, title
    at, text = next(((at, part.value.strip()) for at, part in names if part.code == "a"), (0, ""))
    field, subfields = _parsed_name(text)
    if not any(part.code == "f" for part in subfields) and text:
        source.approximate("$a", at)
    forenames = [part for part in names if part[1].code == "b" and field.tag == "200"]
    return field, [*((at, part) for part in subfields if part.value), *forenames], title


def _parsed_name(text: str) -> tuple[Field, list[Subfield]]:
    """A name in one string does not say whose it is. Dates, or a comma, make it a person's."""
    name, qualifiers = split_qualifiers(text, " ; ")
    surname, _, forename = name.partition(", ")
    if not _BETWEEN_BODIES.search(surname) and (forename or " " not in text or any(map(_DATES.search, qualifiers))):
        added = [Subfield("f" if _DATES.search(each) else "c", each) for each in qualifiers]
        return Field("200"), [Subfield("a", surname), Subfield("b", forename), *added]
    subfields: list[Subfield] = []
    for body in _BETWEEN_BODIES.split(text):
        name, qualifiers = split_qualifiers(body, " ; ")
        subfields += [Subfield("b" if subfields else "a", name), *(Subfield("c", each) for each in qualifiers)]
    return Field("210", "0", "2"), subfields


def kind_in_marc21(tag: str, ind1: str) -> Kind | None:
    kinds = (k for k in table().headings.kinds if tag_matches(k.marc21, tag) and k.marc21_ind1 in ("", ind1))
    return next(kinds, None)


def to_unimarc(source: SourceField, block: str, language: str) -> Field | None:
    """`block` is the first digit of the tag to write, and `language` that of cataloguing."""
    field, elements = source.field, table().headings.subfields
    kind = kind_in_marc21(source.tag, field.ind1)
    parts = [(at, part) for at, part in source.left() if part.code.islower() and part.code not in "iw"]
    if kind is None or not parts or parts[0][1].code not in ("vxyz" if kind.subdivision else "a"):
        return None
    cut = next((n for n, (_, part) in enumerate(parts) if part.code in "tk" and kind.subfields in _NAMES), None)
    names, title = parts[:cut], parts[cut:] if cut else []
    if title:
        at, last = names[-1]
        names[-1] = (at, Subfield(last.code, without_final_mark(last.value.strip())[0]))
    definition = _definition("unimarc", block + kind.unimarc[1:])
    subfields = unpunctuated(source, names, elements[kind.subfields], definition, language)
    if not subfields or subfields[0].code != "a":
        return None
    name = _with_indicators(Field(definition.tag, subfields=tuple(subfields)), kind, source)
    if not title:
        return name
    titles = unpunctuated(source, title, elements["title"], _definition("unimarc", "230"), language)
    return _with_title(name, titles, field)


def _with_indicators(name: Field, kind: Kind, source: SourceField) -> Field:
    field, (first, *others) = source.field, name.subfields
    if kind.subfields in _NAMES:
        source.take_indicator(1)
    if kind.subfields == "person":
        surname, _, forename = first.value.partition(", ")
        if field.ind1 != "0" and surname and forename.strip():
            return Field(name.tag, " ", "1", (Subfield("a", surname.strip()), Subfield("b", forename.strip()), *others))
        return replace(name, ind2="0" if field.ind1 == "0" else "1")
    if kind.unimarc == "X10":
        return replace(name, ind1=kind.unimarc_ind1 or "0", ind2=field.ind1 if field.ind1 in ("0", "1") else "2")
    if kind.subfields == "title" and source.tag[0] != "7" and field.ind2 in tuple("0123456789"):
        source.take_indicator(2)
        if 0 < (count := int(field.ind2)) < len(first.value) and "\x98" not in first.value:
            marked = Subfield("a", f"\x98{first.value[:count]}\x9c{first.value[count:]}")
            return name.with_subfields([marked, *others])
    return name


def _with_title(name: Field, title: list[Subfield], original: Field) -> Field:
    """As French libraries write it, in `$a` and `$t`, unless only embedded fields can keep all of its parts."""
    tag = f"{name.tag[0]}40"
    written = Subfield("a", display_text(name, _definition("unimarc", name.tag)))
    subdivisions = [part for part in title if part.code in "jxyz"]
    proper = Field("230", subfields=tuple(part for part in title if part not in subdivisions))
    plain = Field(
        tag, subfields=(written, Subfield("t", display_text(proper, _definition("unimarc", "230"))), *subdivisions)
    )
    back = to_marc21(SourceField(plain), original.tag[0].replace("8", "4"))
    if back and _outline(back) == _outline(original):
        return plain
    heads = Subfield(_EMBEDDED, f"2{name.tag[1:]}{name.ind1}{name.ind2}"), Subfield(_EMBEDDED, "230  ")
    return Field(tag, subfields=(heads[0], *name.subfields, heads[1], *title))


def _outline(field: Field) -> tuple[str, str, list[str]]:
    return field.tag[1:], field.ind1, [p.code for p in field.subfields if p.code.islower() and p.code not in "iw"]


def _definition(side: str, tag: str) -> FieldSpec:
    definition = standard_format(f"{side}-authority").field(tag)
    if definition is None:
        raise LookupError(f"the crosswalk names {tag}, which {side} does not define")
    return definition
