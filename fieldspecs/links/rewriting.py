"""Write a heading into a field that points to it, keeping what belongs to the field."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace

from fieldspecs.headings.conventions import Conventions, conventions
from fieldspecs.headings.display import comparison_key, main_heading, shape_of
from fieldspecs.headings.indicators import likely_indicator
from fieldspecs.headings.vocabularies import named_vocabulary, vocabulary_of
from fieldspecs.keys import naco_key
from fieldspecs.links import elements
from fieldspecs.links.building import kinds_of
from fieldspecs.links.numbers import koha_number, with_koha_number, written_number
from fieldspecs.links.pointers import Pointer, head, heading_ends, link_role, names_source, numbers_in, pointers_in
from fieldspecs.links.relations import reverse_control
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

_UNNAMED = ("", "none", "other")


def linked_field(
    field: Field,
    spec: FormatSpec,
    target: Record,
    target_spec: FormatSpec,
    *,
    former: Record | None = None,
    term: int | None = None,
) -> Field:
    """`field` pointing to `target`: its heading, indicators, number and source. Subdivisions and the rest are kept.

    `former` is the record that the field pointed to until now, whose subdivisions are not the field's own.
    In a field of several terms, `term` is the index of the subfield to fill; by default the last term.
    In a subject string whose elements are linked one by one, it is the subdivision to fill; by default the heading.
    """
    rules = conventions(spec.name)
    if link_role(field.tag, spec) is None or main_heading(target, target_spec) is None:
        return field
    if elements.has_elements(field.tag, spec):
        element = elements.element_at(field, spec, term)
        filled = with_heading(elements.lifted(field, spec, element), spec, target, target_spec, former)
        filled = with_number(filled, spec, None, written_number(target, target_spec))
        field = elements.put_back(field, spec, element, with_copies(filled, spec, target))
        if not element.start:
            field = with_koha_number(field, spec, koha_number(target, target_spec))
        # A name has no subject system of its own, and a subdivision does not decide the field's.
        keeps_source = element.start or vocabulary_of(target, target_spec.name).source in _UNNAMED
        if keeps_source and field.first(rules.source.subfield):
            return field
        return _with_source(field, spec, target, target_spec)
    if field.tag in rules.terms:
        field, term = with_term(field, rules, target, target_spec, term)
        field = _with_group(field, rules, target, target_spec)
    else:
        field = with_heading(field, spec, target, target_spec, former)
    field = with_number(field, spec, term, written_number(target, target_spec))
    if term is None:
        field = with_koha_number(field, spec, koha_number(target, target_spec))
    return _with_source(with_copies(field, spec, target), spec, target, target_spec)


def reciprocal_field(pointer: Pointer, record: Record, spec: FormatSpec) -> Field | None:
    """The field by which the other record would point back to `record`; None when the link has no reverse."""
    control = reverse_control(pointer.field, conventions(spec.name).relations) if pointer.role == "related" else ()
    heading = main_heading(record, spec)
    if heading is None or control is None or pointer.role not in ("related", "equivalent"):
        return None
    tag = pointer.field.tag[0] + heading[0].tag[1:]
    if link_role(tag, spec) != pointer.role:
        return None
    return linked_field(Field(tag, subfields=control), spec, record, spec)


def variant_field(record: Record, spec: FormatSpec) -> Field | None:
    """The heading of `record` as a variant that is marked as an earlier form; None when its kind has no variant."""
    heading, rules = main_heading(record, spec), conventions(spec.name).relations
    tag = spec.outline.blocks.get("variant", "")[:1] + heading[0].tag[1:] if heading else ""
    if (definition := spec.field(tag)) is None or definition.role != "variant":
        return None
    return with_heading(Field(tag, subfields=(Subfield(rules.subfield, rules.former),)), spec, record, spec, None)


def with_heading(
    field: Field,
    spec: FormatSpec,
    target: Record,
    of: FormatSpec,
    former: Record | None,
    *,
    updating: Pointer | None = None,
) -> Field:
    """`updating` is the link that the field already is: its indicators then stay, unless the heading decides them."""
    found, old, rules = main_heading(target, of), spec.field(field.tag), conventions(spec.name)
    if found is None or old is None:
        return field
    heading, source = found
    if source.indicator1 and heading.ind1 not in source.indicator1.codes:
        # A record that was loaded with errors still gives its links the form of its name.
        heading = replace(heading, ind1=likely_indicator(heading, 1, target, of) or heading.ind1)
    definition = old
    texts = {part.code for part in heading.subfields} - shape_of(source).control
    kinds = (updating and updating.kinds) or kinds_of(field, old, rules)
    fits = source.kind in kinds and texts <= old.subfields.keys()
    if not fits and (retagged := _field_for(found, field.tag, spec, texts)) and retagged.role == old.role:
        definition = retagged
    control = shape_of(old).control - {rules.embedded}
    new = [
        embedding(part.value, rules) if part.code == rules.embedded else part
        for part in heading.subfields
        if part.code == rules.embedded or part.code not in shape_of(source).control
    ]
    before = main_heading(former, of) if former else None
    end = updating.part.stop if updating and updating.part else _heading_end(field, old, rules, [found, before])
    replaced = [at for at, part in enumerate(field.subfields[:end]) if part.code not in control]
    start = replaced[0] if replaced else len(field.subfields)
    held = {(part.code, naco_key(part.value)) for part in new}
    after = [
        part
        for at, part in enumerate(field.subfields[start:], start)
        if part.code in control or (at >= end and (part.code, naco_key(part.value)) not in held)
    ]
    if (skipped := shape_of(source).skipped(heading)) and not shape_of(definition).nonfiling and new:
        new[0] = Subfield(new[0].code, new[0].value[skipped : skipped + 1].upper() + new[0].value[skipped + 1 :])
    if new:
        ending = field.subfields[replaced[-1]].value if replaced else ""
        new[-1] = Subfield(new[-1].code, punctuated(new[-1].value, ending, after, field, definition, rules))
    keeps = updating is not None and definition is old
    ind1, ind2 = (_indicator(number, field, definition, heading, source, rules, keeps=keeps) for number in (1, 2))
    if keeps and before and comparison_key(*before) == comparison_key(head(field, end), old):
        # An indicator that the change leaves alone in the heading is left alone in the link.
        nonfiling = shape_of(old).nonfiling
        ind1 = field.ind1 if before[0].ind1 == heading.ind1 and nonfiling != 1 else ind1
        ind2 = field.ind2 if before[0].ind2 == heading.ind2 and nonfiling != 2 else ind2
    return Field(definition.tag, ind1, ind2, (*field.subfields[:start], *new, *after))


def embedding(opening: str, rules: Conventions) -> Subfield:
    """The subfield that opens an embedded field, given its tag and indicators in an authority record."""
    return Subfield(rules.embedded, rules.embedded_tags.get(opening[:3], opening[:3]) + opening[3:])


def _field_for(heading: tuple[Field, FieldSpec], tag: str, spec: FormatSpec, codes: set[str]) -> FieldSpec | None:
    """The field that plays the part of `tag` for this kind of heading, and if possible takes these subfields."""
    groups = conventions(spec.name).alike
    if not groups:
        return spec.field(tag[0] + heading[0].tag[1:])
    alike = [spec.field(other) for group in groups if tag in group for other in (tag, *group)]
    of_its_kind = [other for other in alike if other and other.kind == heading[1].kind]
    return min(of_its_kind, key=lambda other: not codes <= other.subfields.keys(), default=None)


def _heading_end(
    field: Field, definition: FieldSpec, rules: Conventions, headings: Sequence[tuple[Field, FieldSpec] | None]
) -> int:
    """Where the heading stops in the field, and what the field adds to it begins."""
    keys = {comparison_key(*heading) for heading in headings if heading}
    ends = heading_ends(field, definition, rules)
    for end in reversed(ends):
        if comparison_key(head(field, end), definition) in keys:
            return end
    if definition.kind == "subdivision":
        return ends[-1]
    has_title = any(heading and heading[0].first(rules.title) for heading in headings)
    return next((end for end in ends[:-1] if not has_title or field.subfields[end].code != rules.title), ends[-1])


def punctuated(
    value: str, ending: str, after: Sequence[Subfield], field: Field, definition: FieldSpec, rules: Conventions
) -> str:
    """The last subfield of a heading, with the mark that its place calls for. `ending` is the one it replaces."""
    following = next((part.code for part in after if not part.code.isdigit() and part.value), "")
    if following in shape_of(definition).subdivisions:
        return f"{value} " if rules.open_date_space and value.endswith("-") else value
    if rules.building.stop and following and following not in shape_of(definition).control and ending:
        # More of the heading follows, such as a title. An open date stands in for the full stop before it.
        is_punctuated = any(part.value.endswith((".", ",")) for part in field.subfields)
        stop = rules.building.stop if is_punctuated and ending.rstrip().endswith(("-", "?", "!")) else ""
        mark = ending[-1] if ending.endswith((".", ",")) else stop
        if mark or not ending.endswith(";"):
            return value if value.endswith((mark, "-", "?", "!")) else value + mark
    if not rules.punctuation:
        return value
    kept = " ;" if ending.endswith(" ;") else ending[-1:] if ending.endswith((".", ",", ";")) else ""
    # A record that leaves out punctuation is left so. An open date or a bracket stood in for a full stop.
    mark = rules.punctuation.get(following, "") if kept or ending.rstrip().endswith(("-", ")")) else ""
    mark = mark or kept or ("." if not following and ending.endswith("-") else "")
    is_closed = value.endswith((".", ")", "?", "!")) if mark == "." else value.endswith(mark)
    return value if is_closed or (value.endswith("-") and mark in ".,") else value + mark


def _indicator(
    number: int,
    field: Field,
    definition: FieldSpec,
    heading: Field,
    source: FieldSpec,
    rules: Conventions,
    *,
    keeps: bool,
) -> str:
    mine, theirs, given, value = (
        (definition.indicator1, source.indicator1, field.ind1, heading.ind1)
        if number == 1
        else (definition.indicator2, source.indicator2, field.ind2, heading.ind2)
    )
    if mine is None or not mine.in_use:
        return given if keeps else " "
    if mine.nonfiling:
        return str(shape_of(source).skipped(heading))
    is_source = number == 2 and rules.source.indicator and names_source(definition.tag, rules)
    if not is_source and theirs and theirs.in_use and not theirs.nonfiling and value in mine.codes:
        return value
    return given if keeps or given in mine.codes else next(iter(mine.codes))


def with_term(field: Field, rules: Conventions, target: Record, of: FormatSpec, term: int | None) -> tuple[Field, int]:
    code, subfields = rules.terms[field.tag].term, list(field.subfields)
    if term is None:
        term = max((at for at, part in enumerate(subfields) if part.code == code), default=len(subfields))
    subfields[term : term + 1] = [Subfield(code, term_text(target, of))]
    return field.with_subfields(subfields), term


def term_text(record: Record, spec: FormatSpec) -> str:
    """A heading as it is written in one subfield: with two hyphens before each subdivision."""
    if (found := main_heading(record, spec)) is None:
        return ""
    shape = shape_of(found[1])
    parts = [part for part in found[0].subfields if part.code not in shape.control]
    text = ""
    for part in parts:
        text += ("" if not text else "--" if part.code in shape.subdivisions else " ") + part.value
    return text.lstrip(" ")


def _with_group(field: Field, rules: Conventions, target: Record, of: FormatSpec) -> Field:
    """Only into a row that waits for it: naming the group is the cataloguer's choice."""
    code, place = rules.terms[field.tag].group_code, conventions(of.name).group
    return _set(field, code, place.read(target)) if place and field.first(code) == "" else field


def with_number(field: Field, spec: FormatSpec, term: int | None, number: str, keeping: Collection[str] = ()) -> Field:
    """The number replaces those of this link, which named another record, but for those in `keeping`."""
    rules = conventions(spec.name)
    code, subfields = rules.number.subfield, list(field.subfields)
    definition = spec.field(field.tag)
    if term is None:
        own = [at for at in numbers_in(field, rules) if subfields[at].value not in keeping]
    else:
        own = [at for pointer in pointers_in(field, spec) if pointer.term == term for at in pointer.numbers]
    if definition is None or code not in definition.subfields or any(subfields[at].value == number for at in own):
        return field
    blanks = [at for at, part in enumerate(subfields) if part.code == code and not part.value.strip()]
    if term is not None and not rules.number.leads:
        end = next((at for at in range(term + 1, len(subfields)) if subfields[at].code == subfields[term].code), None)
        blanks = [at for at in blanks if term < at < (end or len(subfields))]
    own = own or blanks[:1]
    if own:
        place = own[0]
    elif term is not None:
        place = term + (not rules.number.leads)
    elif rules.number.leads:
        control = shape_of(definition).control - {rules.embedded}
        place = next((at for at, part in enumerate(subfields) if part.code not in control), len(subfields))
    else:
        place = next((at for at, part in enumerate(subfields) if part.code == rules.source.subfield), len(subfields))
        place = place if place == len(subfields) - 1 else len(subfields)
    subfields = [part for at, part in enumerate(subfields) if at not in own]
    subfields[place:place] = [Subfield(code, number)] if number else []
    return field.with_subfields(subfields)


def with_copies(field: Field, spec: FormatSpec, target: Record) -> Field:
    """With what a link repeats of its target, such as the ISNI."""
    definition = spec.field(field.tag)
    for code, copy in conventions(spec.name).copies.items():
        if definition and code in definition.subfields and definition.subfields[code].control:
            value = copy.place.read(target).strip()
            field = _set(field, code, value and copy.prefix + value.removeprefix(copy.prefix))
    return field


def _with_source(field: Field, spec: FormatSpec, target: Record, of: FormatSpec) -> Field:
    rules, definition = conventions(spec.name), spec.field(field.tag)
    coding, vocabulary = rules.source, vocabulary_of(target, of.name)
    is_term = field.tag in rules.terms
    if definition is None or not (is_term or names_source(field.tag, rules)):
        return field
    source = "" if vocabulary.source in _UNNAMED else vocabulary.source
    stated = named_vocabulary(field, spec.name, by_indicator=not is_term)
    if coding.language and vocabulary.language and not is_term and stated.language != vocabulary.language:
        field = _set(field, coding.language, vocabulary.language * 2)
    if stated.source and (stated.source == source or (is_term and len(pointers_in(field, spec)) > 1)):
        # Other terms of the field rely on its source: the check will say if this one is from elsewhere.
        return field
    if not is_term and definition.indicator2 and coding.indicator:
        value = next((code for code, name in coding.indicator.items() if name == source), coding.named_by)
        if value not in definition.indicator2.codes:
            value, source = coding.named_by, source or "local"
        field, source = replace(field, ind2=value), source if value == coding.named_by else ""
    return _set(field, coding.subfield, source) if coding.subfield in definition.subfields else field


def _set(field: Field, code: str, value: str) -> Field:
    """One such subfield, where the first was or else last; none when the value is empty."""
    place = next((at for at, part in enumerate(field.subfields) if part.code == code), len(field.subfields))
    subfields = [part for part in field.subfields if part.code != code]
    subfields[place:place] = [Subfield(code, value)] if value else []
    return field.with_subfields(subfields)
