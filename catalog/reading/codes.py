"""What coded values say to a reader."""

from collections.abc import Iterator

from fieldspecs.headings.conventions import conventions
from fieldspecs.record import Record, Subfield
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import PositionSpec, SubfieldSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text


def meanings(subfield: Subfield, definition: SubfieldSpec, record: Record, spec: FormatSpec) -> Iterator[Text]:
    """What a control subfield says that is unusual: not the record's own language or script, nor a filler."""
    rules, layout = conventions(spec.name), definition.layout(subfield.value, record.leader)
    if layout is None:
        return
    own = {place.read(record) for place in rules.preferred_form.values()}
    for position in layout.positions:
        code = subfield.value[position.start : position.end]
        usual = rules.reading.usual.get(f"${subfield.code}/{position.name}", ())
        if code.strip(f"{layout.pad}|# ") and code not in (*own, *usual) and (name := code_name(code, position)):
            yield name


def meaning_of(value: str, definition: SubfieldSpec, leader: str) -> Text | None:
    """The name of a code, or of the main codes of a coded value. None when the value reads best as it is."""
    if (layout := definition.layout(value, leader)) is None:
        return code_name(value, definition)
    main = [(position, value[position.start : position.end]) for position in layout.positions if position.summary]
    names = [name for position, code in main if code.strip("|") and (name := code_name(code, position))]
    return Text(", ".join(name.en for name in names), ", ".join(name.fr for name in names)) if names else None


def code_name(code: str, definition: PositionSpec | SubfieldSpec) -> Text | None:
    return (codelist(definition.codelist).codes if definition.codelist else definition.codes).get(code)
