"""Subject strings whose elements each link to a record of their own, as in UNIMARC's `606 $3…$aCheval$3…$xDans l'art`.

An element is lifted out as a field of its own, treated like any link, and put back.
"""

from itertools import pairwise

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import display_text, shape_of
from fieldspecs.record import Field, Subfield, tag_matches
from fieldspecs.spec.formats import FormatSpec


def has_elements(tag: str, spec: FormatSpec) -> bool:
    return any(tag_matches(pattern, tag) for pattern in conventions(spec.name).elements.tags)


def is_subdivision(tag: str, code: str, spec: FormatSpec) -> bool:
    """Whether a subfield can be an element with a link of its own."""
    return code in conventions(spec.name).elements.subdivisions and has_elements(tag, spec)


def elements_of(field: Field, spec: FormatSpec) -> list[range]:
    """The indexes of each element's subfields. A subdivision that has no number belongs to the element before it."""
    if not has_elements(field.tag, spec):
        return [range(len(field.subfields))]
    rules, parts, control = conventions(spec.name), field.subfields, shape_of(spec.field(field.tag)).control
    numbers = [at for at, part in enumerate(parts) if part.code == rules.number.subfield and part.value.strip()]
    texts = [at for at, part in enumerate(parts) if part.code not in control]
    if not texts:
        # The Sudoc can give the numbers alone.
        starts = numbers[1:]
    else:
        later = [at for at in texts[1:] if parts[at].code in rules.elements.subdivisions]
        # Some systems write each number after its element.
        trails = bool(numbers) and numbers[0] > texts[0] and numbers[-1] > texts[-1]
        starts = [at if trails else at - 1 for at in later if at - 1 in numbers]
    return [range(start, end) for start, end in pairwise([0, *starts, len(parts)])]


def element_at(field: Field, spec: FormatSpec, index: int | None) -> range:
    """The element that a cataloguer is typing in: a subdivision with its own number, or else the first one."""
    parts, found = field.subfields, elements_of(field, spec)
    if not index or not is_subdivision(field.tag, parts[index].code, spec):
        return found[0]
    own = next(element for element in found if index in element)
    if own.start and first_text(field, spec, own) == index:
        return own
    is_waiting = parts[index - 1] == Subfield(conventions(spec.name).number.subfield, "")
    return range(index - is_waiting, index + 1)


def first_text(field: Field, spec: FormatSpec, element: range) -> int | None:
    control = shape_of(spec.field(field.tag)).control
    return next((at for at in element if field.subfields[at].code not in control), None)


def lifted(field: Field, spec: FormatSpec, element: range) -> Field:
    """An element as a field. A subdivision becomes the `$a` of the field for its kind of heading."""
    parts, at = list(field.subfields[element.start : element.stop]), first_text(field, spec, element)
    if not element.start:
        return Field(field.tag, field.ind1, field.ind2, tuple(parts))
    tags = conventions(spec.name).elements.subdivisions
    if at is None:
        return Field(next(iter(tags.values())), subfields=tuple(parts))
    parts[at - element.start] = Subfield("a", field.subfields[at].value)
    return Field(tags[field.subfields[at].code], subfields=tuple(parts))


def put_back(field: Field, spec: FormatSpec, element: range, new: Field) -> Field:
    """`field` with what `lifted` gave, as it was changed since. The first element decides the tag."""
    parts = _as_subdivision(new, field, spec, element) if element.start else new.subfields
    outer = field if element.start else new
    subfields = (*field.subfields[: element.start], *parts, *field.subfields[element.stop :])
    return Field(outer.tag, outer.ind1, outer.ind2, subfields)


def _as_subdivision(new: Field, field: Field, spec: FormatSpec, element: range) -> tuple[Subfield, ...]:
    """A heading of several subfields, such as a name, is written in one."""
    tags, definition = conventions(spec.name).elements.subdivisions, spec.field(new.tag)
    shape, at = shape_of(definition), first_text(field, spec, element)
    codes = [*([] if at is None else [field.subfields[at].code]), *tags]
    code = next((code for code in codes if tags[code] == new.tag), codes[0])
    own = [part for part in new.subfields if part.code not in shape.control and part.code not in shape.subdivisions]
    text = own[0].value if len(own) == 1 else display_text(Field(new.tag, subfields=tuple(own)), definition)
    return tuple(Subfield(code, text) if part in own else part for part in new.subfields if part not in own[1:])
