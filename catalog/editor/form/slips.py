"""What a record may validly hold, but a cataloguer hardly ever means to type. Each compares it with `original`."""

from collections.abc import Iterator

from catalog.editor.form.delimiters import CERTAIN, delimiters_in, split_at
from catalog.site.language import bilingual
from fieldspecs.editing.copying import copied
from fieldspecs.problem import AddField, AddSubfield, Edit, Problem, Remove, Repair
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags
from fieldspecs.text import Text
from fieldspecs.validation import validate
from fieldspecs.validation.report import Gravity, quoted, say, severity_of

_EXCERPT = 8


def typed_delimiters(record: Record, original: Record, spec: FormatSpec) -> Iterator[Problem]:
    """A value that holds a new delimiter. An unmistakable one in a heading or a link is an error."""
    unchanged = set(original.fields)
    for index, field in enumerate(record.fields):
        if field in unchanged:
            continue
        definition = spec.definition_of(field)
        earlier = [part.value for old in original.tagged(field.tag) for part in old.subfields]
        for position, subfield in enumerate(field.subfields):
            found = [
                match
                for match in delimiters_in(subfield, definition)
                if not any(subfield.value[match.start() : match.start() + _EXCERPT] in value for value in earlier)
            ]
            if not found:
                continue
            is_heading = definition is not None and definition.role is not None
            is_error = is_heading and any(CERTAIN.fullmatch(match[0]) for match in found)
            severity = severity_of(spec, "ambiguousDelimiter", field.tag, "error" if is_error else "warning")
            if severity is None:
                continue
            parts = split_at(subfield, found)
            edits: list[Edit] = [Remove(index, position), *(AddSubfield(index, part, position) for part in parts)]
            label = bilingual("Split it into %(codes)s", codes=" ".join(f"${part.code}" for part in parts))
            sentence = bilingual(
                "%(sign)s is part of the text here, and does not start a subfield. If you meant one, split the text.",
                sign=quoted(found[0][0]),
            )
            yield Problem(
                "ambiguousDelimiter",
                severity,
                _placed(field, sentence),
                field.tag,
                subfield=subfield.code,
                field_index=index,
                subfield_index=position,
                repair=Repair(label, tuple(edits)),
            )


def changed_number(record: Record, original: Record, spec: FormatSpec, *, is_stored: bool) -> Iterator[Problem]:
    """A 001, or its agency in 003, that is not the original's. A record left without a 001 gets both back when saved.

    It is an error for a stored record, unless its number was faulty.
    """
    tags = [tag for tag in maintained_tags(spec) if tag != "005"]
    now, before = ([field for field in each.fields if field.tag in tags] for each in (record, original))
    if set(now) == set(before) or record.first("001") is None:
        return
    field = next((field for field in now if field not in before), now[0])
    edits: list[Edit] = [Remove(index) for index, other in enumerate(record.fields) if other.tag in tags]
    gravity: Gravity = "warning"
    if number := original.control("001"):
        if is_stored and not any(problem.is_error and problem.tag in tags for problem in validate(original, spec)):
            gravity = "error"
        edits += map(AddField, before)
        label = bilingual("Put the number back")
        sentence = bilingual(
            "the record’s number, or its agency, was changed. Links and other systems know it as %(number)s.",
            number=quoted(f"({agency}){number}" if "003" in tags and (agency := original.control("003")) else number),
        )
    else:
        edits += [AddField(source) for source in copied(record, spec).fields if source not in record.fields]
        label = bilingual("Keep it as a source number")
        sentence = bilingual("this number would be saved in place of one that Vedette assigns.")
    index, repair = record.fields.index(field), Repair(label, tuple(edits))
    if severity := severity_of(spec, "changedNumber", field.tag, gravity):
        yield Problem("changedNumber", severity, _placed(field, sentence), field.tag, field_index=index, repair=repair)


def _placed(field: Field, sentence: Text) -> Text:
    return say("placed", place=field.tag, sentence=sentence)
