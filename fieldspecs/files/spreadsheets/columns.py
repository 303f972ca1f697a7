"""Tables of terms: which subfield each column names, and how a row fills out a template."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest

import msgspec
from msgspec.structs import replace

from fieldspecs.files.detection import detect_format
from fieldspecs.files.messages import say
from fieldspecs.files.source import ReadOptions, Thesaurus, Unreadable, warning
from fieldspecs.files.text.pasted import split_subfields
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import with_vocabulary
from fieldspecs.keys import fold
from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record, Subfield, is_control_tag
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FORMATS, FormatSpec, standard_format
from fieldspecs.spec.templates import new_field, new_record
from fieldspecs.text import LANGUAGES, Refusal, Text

# 155, 155$a, 155 a, 755 #7 $a, 555$wg$a, or $x after a column of the same field.
_TAGGED = re.compile(
    r"=?(?P<tag>\d{3})[ _.]?(?:(?P<indicators>[\d#_\\]{2}) ?)?"
    r"(?:(?P<constants>(?:\$\w[^$,;\t]+)*)(?:\$\$?|[‡ǂ|]) ?(?P<code>[0-9A-Za-z])|(?P<letter>[A-Za-z]))?"
    r"|[$‡ǂ](?P<alone>[0-9A-Za-z])"
)
_BRACKETED = re.compile(r".*[(\[]\s*+(\d{3}(?:[^()\[\]]|\([^()\[\]]*+\))*+)[)\]]", re.DOTALL)
# What people and programs add to tell apart columns of the same name.
_COUNTER = re.compile(r"(?<=[^\s$])(?:\s*\(\d{1,2}\)|[ ._]\d{1,2}|(?<=[^\W\d])\d{1,2})\Z")
# Under a whole field, a bar starts a subfield in `Jazz |x History` and `Jazz|xHistory`, but not in `Books|eBooks`.
_BAR_BETWEEN_VALUES = re.compile(r"\|(?![b-z0-9] |[b-df-hj-z][A-ZÀ-Þ0-9(]|0\(|0http|2[a-z]{3})")


class Column(msgspec.Struct, frozen=True):
    tag: str
    code: str | None = None
    """None for a whole field, whose cells may hold delimiters."""
    indicators: str | None = None
    constants: tuple[Subfield, ...] = ()


class Table:
    """A header row, understood in one format. `fill` makes the record of each row below it."""

    def __init__(self, header: Sequence[str], columns: list[Column | None], spec: FormatSpec, template: Record) -> None:
        self.header = header
        self.columns = columns
        self.spec = spec
        self.template = template
        self._groups = self._grouped()
        kept = (field for field in template.fields if all(part.value for part in field.subfields))
        self._start = Record(template.leader, tuple(kept))

    def fill(self, cells: Sequence[str]) -> tuple[Record, tuple[Problem, ...]]:
        record, replaced = self._start, set()
        for group in self._groups:
            filled = [(column, cells[index]) for index, column in group if index < len(cells) and cells[index]]
            fields = list(self._fields(group[0][1], filled))
            if fields and (given := self._start.first(fields[0].tag)) and given.tag not in replaced:
                record = record.replacing(record.fields.index(given), _laid_over(given, fields.pop(0)))
                replaced.add(given.tag)
            if fields:
                record = record.with_field(*fields)
        named = enumerate(zip_longest(self.header, self.columns, cells), 1)
        ignored = ((name or number, cell) for number, (name, column, cell) in named if cell and column is None)
        return record, tuple(warning("ignoredColumn", column=name, text=cell[:60]) for name, cell in ignored)

    def _grouped(self) -> list[list[tuple[int, Column]]]:
        """Columns of one tag make one field, until its first code comes again or a code that cannot repeat."""
        groups: list[list[tuple[int, Column]]] = []
        for index, column in enumerate(self.columns):
            if column is not None:
                group = next((group for group in reversed(groups) if group[0][1].tag == column.tag), None)
                if group is None or self._starts_field(column, [member for _, member in group]):
                    groups.append(group := [])
                group.append((index, column))
        return groups

    def _starts_field(self, column: Column, group: list[Column]) -> bool:
        definition = self.spec.field(column.tag)
        if definition and not definition.repeatable:
            return False
        part = definition.subfields.get(column.code or "") if definition else None
        again = column.code in [member.code for member in group] and not (part and part.repeatable)
        return again or column.code in (None, group[0].code) or bool(column.constants)

    def _fields(self, first: Column, filled: list[tuple[Column, str]]) -> Iterator[Field]:
        """Several values in a cell repeat the field. Raises Unreadable when it is unclear which belong together."""
        definition = self.spec.field(first.tag)
        if not filled:
            return
        if not (definition and definition.repeatable):
            for column, cell in filled:
                if not column.code and not is_control_tag(column.tag) and len(_between_bars(cell)) > 1:
                    raise Unreadable(say("oneValueOnly", tag=column.tag, text=cell[:60]))
            yield self._field(first, filled, definition)
            return
        lists = [_values(column, cell, definition, is_alone=len(filled) == 1) for column, cell in filled]
        longest = max(lists, key=len)
        for (column, cell), values in zip(filled, lists, strict=True):
            if len(values) == 1 and column.code == "2":
                # One source serves all the terms.
                values *= len(longest)
            if len(values) != len(longest):
                raise Unreadable(say("unevenValues", tag=first.tag, text=" | ".join(longest)[:60], other=cell[:60]))
        for together in zip(*lists, strict=True):
            pairs = [(column, value) for (column, _), value in zip(filled, together, strict=True) if value]
            if any(column.code != "2" for column, _ in pairs) or (pairs and len(longest) == 1):
                yield self._field(first, pairs, definition)

    def _field(self, first: Column, filled: list[tuple[Column, str]], definition: FieldSpec | None) -> Field:
        if is_control_tag(first.tag):
            return Field(first.tag, value=filled[0][1])
        model = self.template.first(first.tag) or new_field(first.tag, definition)
        empty = [index for index, part in enumerate(model.subfields) if not part.value]
        parts = list(first.constants)
        for column, cell in filled:
            if column.code:
                parts.append(Subfield(column.code, cell))
            else:
                parts.extend(split_subfields(cell, model.subfields[empty[0]].code if empty else "a"))
        if empty:
            codes = {part.code for part in (*parts, *_relationship(model, definition))}
            sides = (model.subfields[: empty[0]], model.subfields[empty[0] :])
            before, after = ([part for part in side if part.value and part.code not in codes] for side in sides)
            parts = [*before, *parts, *after]
        ind1, ind2 = (first.indicators[0], first.indicators[1]) if first.indicators else (model.ind1, model.ind2)
        return Field(first.tag, ind1, ind2, tuple(parts))


def _values(column: Column, cell: str, definition: FieldSpec, *, is_alone: bool) -> list[str]:
    """Values are on lines of their own or between bars. A note keeps its bars, and its lines unless it is alone."""
    part = definition.subfields.get(column.code or "")
    if part and part.long:
        values = re.split(r"[\r\n]+", cell) if is_alone else [cell]
    elif column.code:
        values = re.split(r"[\r\n]+|\|", cell)
    else:
        values = [value for line in re.split(r"[\r\n]+", cell) for value in _between_bars(line)]
    return [value.strip() for value in values]


def _between_bars(text: str) -> list[str]:
    """The values of a whole field. When the first subfield starts with a bar, every bar is a delimiter."""
    return [text] if re.match(r"\|\w", text) else _BAR_BETWEEN_VALUES.split(text)


def _relationship(field: Field, definition: FieldSpec | None) -> list[Subfield]:
    """What a template presets in a tracing, such as $wg. It changes the meaning, so only a header can ask for it."""
    is_tracing = definition is not None and definition.role in ("variant", "related", "equivalent")
    return [part for part in field.subfields if is_tracing and part.value and part.code != "2"]


def _laid_over(given: Field, field: Field) -> Field:
    """A column such as 040$b changes that subfield of the template's field, and leaves the others."""
    remaining = list(field.subfields)
    parts = []
    for part in given.subfields:
        found = next((other for other in remaining if other.code == part.code), None)
        if found:
            remaining.remove(found)
        parts.append(found or part)
    return replace(field, subfields=(*parts, *remaining))


def understand(header: Sequence[str], options: ReadOptions, *, by_label: bool) -> Table | None:
    """The table that this row is the header of, or None when no cell of it names a heading."""
    if not by_label and not any(re.search(r"\d{3}", name) for name in header):
        return None
    chosen = options.format or (detect_format(options.template) if options.template else None)
    candidates = []
    for spec in (standard_format(format) for format in FORMATS if chosen in (None, format)):
        columns = _columns(header, spec, by_label)
        # UNIMARC's 100 has no role, so it is never taken for MARC 21's.
        if heading := next((column for column in columns if column and spec.is_heading(column.tag)), None):
            candidates.append((spec, heading, columns))
    if not candidates:
        return None
    # A book's 100 would also make an authority heading, so the format that defines the most columns wins.
    spec, heading, columns = max(candidates, key=lambda each: sum(_is_defined(column, each[0]) for column in each[2]))
    template = options.template or _template(spec, heading, columns, options)
    if options.thesaurus and is_authority(spec.name):
        template = _as_answered(template, spec, heading, options.thesaurus, options.template_values)
    return Table(header, columns, spec, template)


def _as_answered(
    template: Record, spec: FormatSpec, heading: Column, answers: Thesaurus, values: dict[str, str]
) -> Record:
    """With the kind of term and the vocabulary that the user gave."""
    if answers.kind:
        spec = answers.profile.spec(spec.name)
        if answers.kind not in spec.templates:
            raise Refusal(say("unknownKind", name=answers.kind, known=", ".join(spec.templates)))
        template = new_record(spec, answers.kind, **values)
        if template.first(heading.tag) is None:
            raise Refusal(say("otherKind", tag=heading.tag, kind=spec.templates[answers.kind].label))
    return with_vocabulary(template, spec.name, answers.vocabulary) if answers.vocabulary else template


def _is_defined(column: Column | None, spec: FormatSpec) -> bool:
    definition = spec.field(column.tag) if column else None
    return bool(column and definition and column.code in (None, *definition.subfields))


def _columns(header: Sequence[str], spec: FormatSpec, by_label: bool) -> list[Column | None]:
    columns: list[Column | None] = []
    previous = None
    for name in header:
        column, spellings = None, dict.fromkeys([name, _COUNTER.sub("", name)])
        for text in spellings:
            column = column or _tagged(text, previous)
        for text in spellings if by_label else ():
            column = column or _labelled(fold(text), previous, spec)
        columns.append(column)
        previous = column or previous
    return columns


def _tagged(name: str, previous: Column | None) -> Column | None:
    bracketed = _BRACKETED.fullmatch(name)
    match = _TAGGED.fullmatch(" ".join((bracketed[1] if bracketed else name).split()))
    if not match:
        return None
    if match["alone"]:
        return Column(previous.tag, match["alone"].lower()) if previous else None
    constants = tuple(map(_constant, (match["constants"] or "").split("$")[1:]))
    indicators = re.sub(r"\D", " ", match["indicators"]) if match["indicators"] else None
    code = match["code"] or match["letter"]
    return Column(match["tag"], code and code.lower(), indicators, constants)


def _constant(text: str) -> Subfield:
    """A relationship or a source is a code in lower case, even in a header typed in capitals."""
    code, value = text[0].lower(), text[1:].strip()
    return Subfield(code, value.lower() if code in "w2" or len(value) == 1 else value)


def tags_named(header: Sequence[str]) -> list[str]:
    return [column.tag for name in header[:1000] if (column := _tagged(name.strip(), None))]


def _labelled(name: str, previous: Column | None, spec: FormatSpec) -> Column | None:
    """A field's label, with or without a subfield's, or that of another subfield of the field on the left."""
    if previous and (definition := spec.field(previous.tag)):
        for part in list(definition.subfields.values())[1:]:
            if name in _names(part.label) and part.code != "a":
                return Column(definition.tag, part.code)
    return _labels(spec.name).get(name)


def _names(label: Text) -> list[str]:
    return [fold(label.in_language(language)) for language in LANGUAGES]


@cache
def _labels(format: str) -> dict[str, Column]:
    spec = standard_format(format)
    labels: dict[str, Column] = {}
    current = [field for field in spec.fields.values() if field.tag.isdigit() and not field.obsolete]
    for field in current:
        for name in _names(field.label):
            labels.setdefault(name, Column(field.tag))
            for part in field.subfields.values():
                for ending in (*_names(part.label), part.code):
                    labels.setdefault(f"{name} {ending}", Column(field.tag, part.code))
    # A heading may go by its kind, or by its main subfield: "Genre/form term".
    for field in (field for field in current if field.role == "heading"):
        short = [
            spec.outline.kinds.get(field.kind or ""),
            field.subfields["a"].label if "a" in field.subfields else None,
        ]
        for name in (name for label in short if label for name in _names(label)):
            labels.setdefault(name, Column(field.tag))
    return labels


def _template(spec: FormatSpec, heading: Column, columns: list[Column | None], options: ReadOptions) -> Record:
    """The standard template whose heading is most like the columns."""
    named = {(column.tag, column.code) for column in columns if column}
    names_title = (heading.tag, "t") in named

    def likeness(template: Record) -> tuple[bool, ...]:
        field = template.first(heading.tag)
        if field is None:
            return ()
        to_fill = {(each.tag, part.code) for each in template.fields for part in each.subfields if not part.value}
        has_title = field.first("t") is not None
        return named == to_fill, field.ind1 + field.ind2 == heading.indicators, has_title == names_title

    return max((new_record(spec, name, **options.template_values) for name in spec.templates), key=likeness)


def model_header(spec: FormatSpec, template: Record, language: str) -> list[str]:
    """A column for each subfield that the template leaves to fill in, the heading first."""
    names = []
    for field in sorted(template.fields, key=lambda field: not spec.is_heading(field.tag)):
        definition = spec.field(field.tag)
        indicators = (field.ind1 + field.ind2).replace(" ", "#")
        tag = field.tag if indicators == "##" else f"{field.tag} {indicators} "
        preset = _relationship(field, definition)
        codes = [part.code for part in field.subfields if not part.value]
        for index, code in enumerate(codes):
            label = _column_label(definition, code, index, preset, language) if definition else ""
            constants = "" if index else "".join(f"${part.code}{part.value}" for part in preset)
            names.append(f"{label} [{tag}{constants}${code}]".lstrip())
    return names


def _column_label(definition: FieldSpec, code: str, index: int, preset: list[Subfield], language: str) -> str:
    """A field's first column bears its name, and says what it holds where that name is wider: a place of birth."""
    field = definition.label.in_language(language)
    part = definition.subfields[code].label.in_language(language) if code in definition.subfields else field
    if index:
        return part
    meanings = [
        position.codes[value].in_language(language)
        for subfield in preset
        if (defined := definition.subfields.get(subfield.code))
        for layout in defined.layouts[:1]
        for position in layout.positions
        if (value := subfield.value[position.start : position.end]) in position.codes and value not in "n|"
    ]
    is_plain = fold(part) in fold(field) or (definition.role is not None and code == "a")
    return ", ".join(meanings) or (field if is_plain else f"{field} - {part}")
