"""Write a record's number into a link that already has its heading, and lose no number that the link holds."""

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.identifiers import number_keys
from fieldspecs.links import elements, numbers
from fieldspecs.links.pointers import Pointer
from fieldspecs.links.rewriting import with_number
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec


def numbered(pointer: Pointer, field: Field, spec: FormatSpec, target: Record, of: FormatSpec) -> Field:
    """A cancelled number is replaced, and a valid one stays in whatever form. Another agency's gains a neighbour."""
    rules, written = conventions(spec.name), numbers.written_number(target, of)
    own = [at for at in pointer.numbers if field.subfields[at].code == rules.number.subfield]
    if not own and pointer.element is not None:
        alone = with_number(elements.lifted(field, spec, pointer.element), spec, None, written)
        field = elements.put_back(field, spec, pointer.element, alone)
    elif not own:
        field = with_number(field, spec, pointer.term, written)
    elif written and all(field.subfields[at].value != written for at in own):
        keys = {at: number_keys(field.subfields[at].value, of.name) for at in own}
        cancelled, parts = numbers.cancelled_numbers(target, of), list(field.subfields)
        valid = numbers.known_numbers(target, of) - cancelled
        if not any(valid.intersection(some) for some in keys.values()):
            if stale := [at for at in own if cancelled.intersection(keys[at])]:
                parts[stale[0]] = Subfield(rules.number.subfield, written)
            elif _takes_more(pointer, spec):
                parts.insert(own[-1] + 1, Subfield(rules.number.subfield, written))
            field = field.with_subfields(parts)
    if pointer.term is None and pointer.element is None and (koha := numbers.koha_number(target, of)):
        field = numbers.with_koha_number(field, spec, koha)
    return field


def has_another_number(
    pointer: Pointer, spec: FormatSpec, target: Record, of: FormatSpec, *, is_by_number: bool
) -> bool:
    """Whether the link has a number that cannot be the target's, and so may mean a namesake.

    `is_by_number`: one of its numbers is the target's.
    """
    parts = [pointer.field.subfields[at] for at in pointer.numbers]
    in_koha = {part.value.strip() for part in parts if part.code == numbers.KOHA}
    if in_koha and (koha := numbers.koha_number(target, of)) and in_koha != {koha}:
        merged = {key.rpartition(")")[2] for key in numbers.cancelled_numbers(target, of)}
        if in_koha - {koha} - merged:
            return True
    if is_by_number or not (others := [part.value for part in parts if part.code != numbers.KOHA]):
        return False
    if conventions(spec.name).number.leads:
        return True
    issuers = numbers.issuers_of(target, of)
    named = ({numbers.issuer_of(key) for key in number_keys(value, of.name)} for value in others)
    return any(not issuers.isdisjoint(some - {""} or some) for some in named)


def _takes_more(pointer: Pointer, spec: FormatSpec) -> bool:
    """Among several terms, one more number would be read as that of the next."""
    rules = conventions(spec.name)
    if pointer.role == "term" and len(pointer.field.values(rules.terms[pointer.field.tag].term)) > 1:
        return False
    definition = pointer.definition.subfields.get(rules.number.subfield)
    return definition is not None and definition.repeatable and not rules.number.leads
