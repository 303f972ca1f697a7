"""The source of a converted record, as the editor shows it beside the proposal."""

from dataclasses import dataclass

from fieldspecs.crosswalk.conversion import OTHER_FORMAT, Conversion, convert
from fieldspecs.crosswalk.source import Loss
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec, standard_format


@dataclass(frozen=True)
class Line:
    field: Field
    state: str
    """`lost`, `approximate` or empty, for the whole field."""
    subfields: list[tuple[Subfield, str]]
    """Each with a state of its own."""


@dataclass(frozen=True)
class Converted:
    spec: FormatSpec
    """The format of the source."""
    conversion: Conversion
    lines: list[Line]


def converted_from(source: Record, to_format: str) -> Converted:
    spec = standard_format(OTHER_FORMAT[to_format])
    conversion = convert(source, spec.name)
    states = {
        (loss.field, loss.subfield): _state(loss)
        for loss in conversion.losses
        if loss.subfield is not None or not loss.place
    }
    lines = [Line(Field(LEADER, value=source.leader), "", [])]
    for index, field in enumerate(source.fields):
        subfields = [(part, states.get((index, at), "")) for at, part in enumerate(field.subfields)]
        lines.append(Line(field, states.get((index, None), ""), subfields))
    return Converted(spec, conversion, lines)


def _state(loss: Loss) -> str:
    """A subfield that lost only some of its positions is still there, roughly."""
    return "approximate" if loss.is_approximate or "/" in loss.place else "lost"
