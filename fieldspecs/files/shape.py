"""What every serialisation asks of a field, whatever the format: tags of three characters, and codes of one."""

from collections.abc import Iterable, Iterator

from fieldspecs.files.messages import say
from fieldspecs.files.source import Unreadable, require_few_parts
from fieldspecs.record import LEADER, Field, Record, is_control_tag
from fieldspecs.text import Refusal, Text


def shape_faults(field: Field) -> Iterator[Text]:
    if len(field.tag) != 3:
        yield say("badTag", tag=field.tag[:20])
    for indicator in (field.ind1, field.ind2):
        if len(indicator) != 1:
            yield say("badIndicator", tag=field.tag[:20], indicator=indicator[:20])
    for subfield in field.subfields:
        if len(subfield.code) != 1:
            yield say("badCode", tag=field.tag[:20], code=subfield.code[:20])


def well_shaped(leader: str, fields: Iterable[Field]) -> Record:
    """The record, or Unreadable with every fault: `40` could be 040 or 400, and nothing is guessed."""
    record = Record(leader, tuple(fields))
    require_few_parts(sum([1 + len(field.subfields) for field in record.fields]))
    if faults := [fault for field in record.fields for fault in shape_faults(field)]:
        raise Unreadable(*faults[:20])
    return record


def reads_as_control(tag: str, has_subfields: bool) -> bool:
    """Where nothing else tells the two kinds of field apart. Aleph has control fields such as FMT."""
    return is_control_tag(tag) or not (has_subfields or tag.isdigit())


def require_kind(field: Field) -> None:
    if (field.value is not None) != reads_as_control(field.tag, bool(field.subfields)):
        raise Refusal(say("wrongKindOfField", tag=field.tag))


def require_shape(field: Field) -> None:
    for fault in shape_faults(field):
        raise Refusal(fault)


def padded_leader(leader: str) -> str:
    """Undo what text editors do to the end of a line: a UNIMARC label ends in blanks."""
    return leader.rstrip(" \t").ljust(24) if leader[20:22] == "45" else leader


def trimmed_fixed(text: str) -> str:
    """Where a sign stands for each blank of a control field, real spaces at the end of its line are not data."""
    trimmed = text.rstrip(" \t")
    return text if " " in trimmed else trimmed


def forbidden_character(record: Record, character: str, output: str) -> Refusal:
    """The refusal that names the first place where the record holds this character."""
    return Refusal(
        say("forbiddenCharacter", where=_where(record, character), code=f"U+{ord(character):04X}", output=output)
    )


def _where(record: Record, character: str) -> str:
    for field in record.fields:
        for subfield in field.subfields:
            if character in subfield.value:
                return f"{field.tag} ${subfield.code}"
        for name, indicator in (("ind1", field.ind1), ("ind2", field.ind2)):
            if character in indicator:
                return f"{field.tag} {name}"
        if character in field.tag + (field.value or "") + "".join(subfield.code for subfield in field.subfields):
            return ascii(field.tag)[1:-1]
    return LEADER
