"""What a tracing's control subfield (`$w`, or `$5` in UNIMARC) says: its relation, its reverse, its wording."""

from fieldspecs.headings.conventions import Relations, conventions
from fieldspecs.headings.mappings import designators
from fieldspecs.keys import fold
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text

REVERSE = {"broader": "narrower", "narrower": "broader", "earlier": "later", "later": "earlier"}


def relation_of(field: Field, rules: Relations) -> str:
    """`broader`, `narrower`, `earlier`, `later` or `related`: by the control subfield, or else by a designator."""
    value = field.first(rules.subfield) or ""
    for position, code in enumerate(value):
        if name := rules.names.get(f"{position}{code}"):
            return name
    return designated_relation(field, rules) or "related"


def designated_relation(field: Field, rules: Relations) -> str:
    """The relation that a code or a URI in MARC 21's `$4` gives, as the GND's `obal` does; empty when none does."""
    codes = designators(field, rules.designator)
    return next((name for code in codes for name, known in rules.designators.items() if code in known), "")


def is_hidden(field: Field, rules: Relations) -> bool:
    """Whether the tracing is not to be shown as a reference."""
    value = field.first(rules.subfield)
    return value is not None and any(value[at : at + 1] in tuple(codes) for at, codes in rules.hidden.items())


def is_earlier_form(field: Field, rules: Relations) -> bool:
    """Whether a variant records how the heading used to be written, which no later change may alter."""
    value = field.first(rules.subfield)
    return value is not None and any(value[at : at + 1] in tuple(codes) for at, codes in rules.earlier_forms.items())


def phrase_of(field: Field, rules: Relations) -> str:
    """The cataloguer's own wording of the relation, without its colon."""
    return next((part.value.strip(" :\u00a0") for part in field.subfields if part.code in rules.phrase), "")


def instruction_of(field: Field, rules: Relations) -> str:
    """A phrase that leads from the traced heading to the record, such as "search also under"."""
    return phrase_of(field, rules) if any(code == rules.designated[:1] for _, code in _coded(field, rules)) else ""


def wording(field: Field, spec: FormatSpec, *, reverse: bool = False) -> Text | None:
    """What the traced heading is to the record or, in reverse, the record to it; None when that is not said."""
    rules = conventions(spec.name).relations
    if instruction := instruction_of(field, rules):
        return Text(instruction, instruction) if reverse else None
    if reverse:
        field = Field(field.tag, subfields=reverse_control(field, rules) or ())
    if phrase := phrase_of(field, rules):
        return Text(phrase, phrase)
    definition = spec.field(field.tag)
    part = definition.subfields.get(rules.subfield) if definition else None
    for at, code in _coded(field, rules):
        positions = part.layouts[0].positions if part and part.layouts else ()
        meaning = next((position.codes.get(code) for position in positions if position.start == at), None)
        if meaning and code not in rules.designated:
            return meaning
    return None


def reverse_control(field: Field, rules: Relations) -> tuple[Subfield, ...] | None:
    """The control subfields of the reciprocal tracing; None when the relation has no reverse that we know."""
    if field.tag in rules.one_way:
        return None
    coded = _coded(field, rules)
    if rules.designated and ((phrase := phrase_of(field, rules)) or any(code in rules.designated for _, code in coded)):
        for pair in rules.phrases:
            for one, other in (pair, pair[::-1]):
                if fold(one) == fold(phrase):
                    colon = (field.first(rules.phrase) or "").lstrip()[len(phrase) :]
                    return Subfield(rules.subfield, rules.designated[-1]), Subfield(rules.phrase, other + colon)
        if not coded or any(code in rules.designated for _, code in coded):
            return None
    value = ""
    for at, code in coded:
        codes = next((codes for codes in rules.reciprocals.get(at, ()) if code in codes), None)
        if codes is None:
            return None
        value = value.ljust(at, rules.pad) + codes.replace(code, "", 1)
    return (Subfield(rules.subfield, value),) if value else ()


def _coded(field: Field, rules: Relations) -> list[tuple[int, str]]:
    value = field.first(rules.subfield) or ""
    return [(at, code) for at, code in enumerate(value) if str(at) in rules.position and code not in f"{rules.pad}| #"]
