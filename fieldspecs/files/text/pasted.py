"""MARC as people see and copy it: from Connexion, Alma, MarcEdit, WinIBW, a catalogue, yaz or the standard itself."""

import re
from collections.abc import Iterator

import msgspec

from fieldspecs.files.detection import detect_format
from fieldspecs.files.encodings.mnemonics import unescape
from fieldspecs.files.messages import say
from fieldspecs.files.shape import padded_leader, trimmed_fixed
from fieldspecs.files.source import Reading, Source, Unreadable, warning
from fieldspecs.files.text.delimiters import Style, find_style, opening, split_field
from fieldspecs.files.text.displays import boxes, from_boxes, spread_008, spread_leader
from fieldspecs.files.text.paragraphs import LEADER_KEY, NOISE, numbered_lines, paragraphs, read_paragraphs
from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record, Subfield, is_control_tag
from fieldspecs.spec.elements import FieldSpec, IndicatorSpec
from fieldspecs.spec.formats import DEFAULT_FORMAT, FORMATS, FormatSpec, standard_format

_BLANKS = "#_\\␣^□ƀ␢"
_TO_BLANK = str.maketrans(dict.fromkeys(_BLANKS + "\xa0", " "))
_SIGN = f"[0-9{re.escape(_BLANKS)}]"

# These words may also begin a line of a note.
_LEADER_WORD = r"(?i:leader|guide|label)(?=.{22,32}\Z)(?=.*22.*45.{0,2}\s*\Z)"
_NAMED_LEADER = re.compile(rf"\s*=?(?:LDR|LEADER|LBL|000|{_LEADER_WORD})(?![A-Za-z\d])[ :]?(.*)")
_BARE_LEADER = re.compile(r"\s*[\d #]{5}[a-z][a-z\d ].{13}45.{0,2}\s*")
_TAGGED = re.compile(r"\s*=?(\d{3}|[A-Z][A-Z\d]{2})(.*)", re.DOTALL | re.ASCII)
# The indicators before an implied $a: against the tag as in Connexion, then two, then one.
_IMPLIED = [
    re.compile(rf"({_SIGN}(?:{_SIGN}|\s))\s*"),
    re.compile(rf"(\s+{_SIGN}\s?{_SIGN})\s+"),
    re.compile(rf"(\s+(?!\d\d){_SIGN}{{2}})\s*"),
    re.compile(rf"(\s+{_SIGN}\s+)"),
]
_GLUED_SECOND = re.compile(r" (\d)(?=[^\W\d])")
# Connexion's number for the record, and the standard's remarks on its examples.
_ASIDE = re.compile(r"\s*(?:ARN:?\s+\w+|\[(?:[^]][^] ]*+ ){2}[^]]++\])\s*")


class Pasted(msgspec.Struct, frozen=True):
    leader: str | None
    fields: tuple[Field, ...]
    notes: tuple[Problem, ...] = ()
    """Warnings, each naming a line that could be read another way or was left out."""


def read_pasted(text: str, spec: FormatSpec | None = None, first_line: int = 1) -> Pasted:
    """The fields of one record; none when the text is not MARC. `spec` settles what the layout leaves open."""
    if spec:
        return _read(text, first_line, spec)
    pasted = _read(text, first_line, standard_format(DEFAULT_FORMAT))
    format = detect_format(Record(pasted.leader or "", pasted.fields))
    return _read(text, first_line, standard_format(format)) if format in FORMATS[1:] else pasted


def split_subfields(text: str, code: str) -> tuple[Subfield, ...]:
    """Text pasted into the subfield `code`, as subfields: just that one when the text holds no delimiter."""
    subfields, _ = split_field(text, find_style([text], exact=True), None, code)
    return subfields


def _top_lines(head: bytes) -> list[str]:
    return [line for _, line in numbered_lines(head[:4096].decode("utf-8", "replace"), 1)][:30]


def has_leader(head: bytes) -> bool:
    return any(len(leader := _leader(line) or "") == 24 and leader[20:22] == "45" for line in _top_lines(head))


def looks_like_text(head: bytes) -> bool:
    """Whether a file starts with a leader, or with lines of which many are fields."""
    lines = _top_lines(head)
    tagged = [match for line in lines if (match := _tagged(line))]
    if tagged and any(_leader(line) or boxes(line) for line in lines):
        return True
    marked = any(opening(match[2]) or re.search("[‡ǂ]", match[2]) for match in tagged)
    headings = [match[2] for match in tagged if match[1][0] in "12"]
    headed = len(tagged) > 1 and any(_IMPLIED[1].match(rest) or rest.startswith("\t\t") for rest in headings)
    return (marked or headed) and len(tagged) * 3 >= len(lines)


def read(source: Source) -> Iterator[Reading]:
    format = source.options.format

    def parse(text: str, first: int) -> tuple[Record, tuple[Problem, ...]]:
        pasted = read_pasted(text, standard_format(format) if format in FORMATS else None, first)
        if not pasted.fields:
            raise Unreadable(say("noFields"))
        return Record(pasted.leader or "", pasted.fields), pasted.notes

    # What comes before the first field, such as a title, is no record.
    found = (paragraph for paragraph in paragraphs(source, _tag) if any(map(_tag, paragraph[1].splitlines())))
    return read_paragraphs(source, found, parse)


def _tag(raw: bytes) -> bytes | None:
    line = raw.rstrip(b"\r\n").removeprefix(NOISE[-3:]).decode("utf-8", "replace")
    if _leader(line) is not None or ("Rec stat" in line and boxes(line)):
        return LEADER_KEY
    return match[1].encode() if (match := _tagged(line)) else None


def _leader(line: str) -> str | None:
    if _BARE_LEADER.fullmatch(line) and not line.startswith("000 "):
        value = line.translate(_TO_BLANK)
    elif named := _NAMED_LEADER.fullmatch(line):
        value = unescape(named[1].replace("\t", " ").translate(_TO_BLANK))
    else:
        return None
    # A UNIMARC label may start with blanks, so it is found from its end.
    end = re.search(r"45.{0,2}?(?=\s*\Z)", value)
    if end and end.start() >= 20 and not value[: end.start() - 20].strip(" :"):
        return padded_leader(value[end.start() - 20 :])
    return value if len(value) == 24 else spread_leader(value.strip())


def _tagged(line: str) -> re.Match[str] | None:
    match = _TAGGED.fullmatch(line.replace("\xa0", " ", len(line) - len(line.lstrip())))
    if match and (opening(match[2]) or (match[1].isdigit() and re.match(rf"\s|\Z|{_SIGN}(?:{_SIGN}|\s)", match[2]))):
        return match
    return None


def _read(text: str, first: int, spec: FormatSpec) -> Pasted:
    notes: list[Problem] = []
    grid: dict[str, str] = {}
    leader, entries = _entries(text, first, spec, notes, grid)
    # A text with a leader is a program's dump, in which final spaces are data, unless every line has them.
    exact = leader is not None and not (len(entries) > 2 and all(rest.endswith(" ") for _, _, rest in entries))
    style = find_style([rest for _, tag, rest in entries if not is_control_tag(tag)], exact)
    fields = []
    for number, tag, rest in entries:
        if is_control_tag(tag):
            fields.append(Field(tag, value=_control_value(tag, rest, style.exact)))
        else:
            fields.append(_data_field(tag, rest, style, spec.field(tag), number, notes))
    if grid:
        implied, controls = from_boxes(grid)
        leader, tags = leader or implied, [field.tag for field in fields]
        at = next((index for index, tag in enumerate(tags) if tag > "005"), len(tags))
        fields[at:at] = [Field(tag, value=value) for tag, value in controls.items() if tag not in tags]
    return Pasted(leader, tuple(fields), tuple(notes))


def _entries(
    text: str, first: int, spec: FormatSpec, notes: list[Problem], grid: dict[str, str]
) -> tuple[str | None, list[tuple[int, str, str]]]:
    """The leader, and for each field its line, its tag and the rest, with wrapped lines joined. Fills `grid`."""
    leader, previous = None, 0
    entries: list[tuple[int, str, list[str]]] = []
    for number, line in numbered_lines(text, first):
        if (value := _leader(line)) is not None:
            if leader is not None:
                notes.append(warning("severalRecords", line=number))
                break
            leader = value
        elif (match := _tagged(line)) and not (entries and _is_year(match, entries[-1][1], spec)):
            # MarcEdit has two spaces after the tag where the others have one.
            rest = re.sub(r"\A  ", " ", match[2]) if line.lstrip().startswith("=") else match[2]
            entries.append((number, match[1], [rest]))
        elif row := boxes(line):
            if row.keys() & grid.keys():
                notes.append(warning("severalRecords", line=number))
                break
            grid.update(row)
        elif entries and not is_control_tag(entries[-1][1]) and _continues(line, number - previous):
            _, tag, pieces = entries[-1]
            pieces[-1:] = pieces[-1].rstrip(), line.strip()
            if not opening(line.lstrip()):
                notes.append(warning("joinedLine", line=number, tag=tag))
        else:
            notes.append(warning("skippedLine", line=number, text=line.strip()[:60]))
            continue
        previous = number
    return leader, [(number, tag, " ".join(pieces)) for number, tag, pieces in entries]


def _is_year(match: re.Match[str], tag_above: str, spec: FormatSpec) -> bool:
    """As in `1950 in Paris)`: read as a tag and an indicator, it would be out of order and fit no definition."""
    if not re.match(r"\s*(?:1\d|20)\d\d\s", match[0]) or opening(match[2]) or tag_above <= match[1]:
        return False
    definition = spec.field(match[1])
    return definition is None or not _allows(definition.indicator1, match[2][0])


def _continues(line: str, distance: int) -> bool:
    """Text copied from a PDF may have an empty line in the middle of a sentence."""
    return (distance == 1 or (distance == 2 and line.lstrip()[:1].islower())) and not _ASIDE.fullmatch(line)


def _control_value(tag: str, rest: str, exact: bool) -> str:
    # WinIBW shows control fields with a $a.
    value = re.sub(r"\A\s*(?:\$\$?|[‡ǂ])a ?", " ", rest)
    if "\t" in value[:4] or tag in ("003", "005"):
        value = value.lstrip("\t ")
    elif not value[:1].isalnum():
        value = value[1:]
    if tag in ("006", "007", "008"):
        if len(value) > 40 and not (exact and value[0] != " "):
            # Spaces around a whole 008 are layout.
            value = value.strip(" \t").ljust(40)
        elif tag == "008":
            value = spread_008(value)
        return unescape(trimmed_fixed(value).translate(_TO_BLANK))
    # In a number or an address, an underscore is itself.
    return unescape(re.sub(r"[#\\␣\xa0]", " ", value if exact else trimmed_fixed(value)))


def _data_field(
    tag: str, rest: str, style: Style, definition: FieldSpec | None, line: int, notes: list[Problem]
) -> Field:
    if explicit := opening(rest):
        head, text, sure = explicit[1], rest[explicit.end(1) :], True
    else:
        head, text, sure = _before_implied(rest, definition)
    ind1, ind2, placed = _indicators(head.replace("\xa0", " "), definition)
    if not (sure and placed):
        notes.append(warning("ambiguousIndicators", line=line, tag=tag, indicators=(ind1 + ind2).replace(" ", "#")))
    # The blanks that end an LC control number are part of it.
    subfields, doubts = split_field(text if style.exact or tag == "010" else text.rstrip(), style, definition, "a")
    notes.extend(warning(code, line=line, text=shown, code=shown.lstrip("$|†")[:1]) for code, shown in doubts)
    return Field(tag, ind1, ind2, subfields)


def _before_implied(rest: str, definition: FieldSpec | None) -> tuple[str, str, bool]:
    """The indicators, the text, and whether that is sure: in `150 35 mm cameras`, 35 is text."""
    first, second = (definition.indicator1, definition.indicator2) if definition else (None, None)
    for index, pattern in enumerate(_IMPLIED):
        if match := pattern.match(rest + " "):
            signs = "".join(match[1].split())
            if index and definition and signs.isdigit() and not any(_allows(one, signs[0]) for one in (first, second)):
                return "", rest.lstrip(), False
            return match[1], rest[match.end() :], True
    if (match := _GLUED_SECOND.match(rest)) and _allows(second, match[1]):
        return f"#{match[1]}", rest[match.end() :], True
    return "", rest.lstrip(), True


def _indicators(head: str, definition: FieldSpec | None) -> tuple[str, str, bool]:
    """Both indicators, and whether their places are sure. A web page shows `650  7` and `100 1 ` alike."""
    signs = re.sub("[b»]", " ", "".join(head.removeprefix("/").split())).translate(_TO_BLANK)
    if len(signs) != 1 or signs == " ":
        return signs[:1] or " ", signs[1:2] or " ", True
    if head.startswith(signs) or head in (f" {signs}  ", f"\t{signs}\t\t", f"\t{signs}\t \t"):
        return signs, " ", True
    if head in (f"  {signs} ", f"\t\t{signs}\t", f"\t \t{signs}\t", f"\t {signs}\t"):
        return " ", signs, True
    first, second = (definition.indicator1, definition.indicator2) if definition else (None, None)
    as_first = _allows(first, signs) and _allows(second, " ")
    as_second = _allows(first, " ") and _allows(second, signs)
    if as_first != as_second:
        return (signs, " ", True) if as_first else (" ", signs, True)
    return (" ", signs, False) if head.endswith(signs) else (signs, " ", False)


def _allows(indicator: IndicatorSpec | None, value: str) -> bool:
    if indicator is None or not indicator.in_use:
        return value == " "
    return value in indicator.codes and not indicator.codes[value].obsolete
