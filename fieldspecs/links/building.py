"""Headings that are built on others: a name and title, a subordinate body, a subdivided subject."""

from itertools import pairwise

from fieldspecs.headings.conventions import Conventions, conventions
from fieldspecs.headings.display import display_text, shape_of
from fieldspecs.keys import filing_text
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec


def base_ends(field: Field, definition: FieldSpec, rules: Conventions, kind: str | None = None) -> list[int]:
    """The index of each subfield that adds something to what may be a heading of its own."""
    shape, building = shape_of(definition), rules.building
    additions = building.additions.get(kind or definition.kind or "", "")
    ends, has_begun = [], False
    for at, part in enumerate(field.subfields):
        code = part.code
        if code in shape.control:
            continue
        if has_begun and (code in shape.subdivisions or code in additions):
            ends.append(at)
            if code == building.title:
                additions = building.additions.get("title", "")
        has_begun = True
    return ends


def kinds_of(field: Field, definition: FieldSpec | None, rules: Conventions) -> tuple[str, ...]:
    """The kinds of heading that a field can start with, its own first. A government has the name of its place."""
    if definition is None or not definition.kind:
        return ()
    if definition.kind == "corporate" and (field.ind1, field.ind2)[rules.building.jurisdiction - 1] == "1":
        return definition.kind, "place"
    return definition.kind, *rules.also_takes.get(field.tag, ())


def written_name(field: Field, definition: FieldSpec, spec: FormatSpec) -> tuple[range, str]:
    """The subfields and the text of the name in a UNIMARC name and title: its `$a`, or the first embedded field."""
    rules, parts = conventions(spec.name), field.subfields
    if rules.building.title not in definition.subfields:
        return range(0), ""
    marks = [at for at, part in enumerate(parts) if part.code == rules.embedded]
    for start, end in pairwise(marks):
        embedded = spec.field(parts[start].value[:3])
        if embedded and embedded.kind in rules.building.written_names:
            return range(start + 1, end), display_text(Field(embedded.tag, subfields=parts[start + 1 : end]), embedded)
    at = field.index_of("a")
    if marks or at is None or not field.first(rules.building.title):
        return range(0), ""
    return range(at, at + 1), parts[at].value


def joined(name: Field, title: Field, spec: FormatSpec) -> Field:
    """A 1XX and a 240 as one name and title."""
    control, shape = shape_of(spec.field(name.tag)).control, shape_of(spec.field(title.tag))
    code = conventions(spec.name).building.title
    parts = [part for part in name.subfields if part.code not in control]
    parts += [
        Subfield(code, filing_text(part.value, shape.skipped(title))) if part.code == "a" else part
        for part in title.subfields
        if part.code not in shape.control
    ]
    return Field(name.tag, name.ind1, name.ind2, tuple(parts))
