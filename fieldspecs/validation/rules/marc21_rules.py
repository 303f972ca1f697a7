"""The rules that compare the fields of a MARC 21 record."""

from collections import defaultdict

from fieldspecs.problem import AddSubfield, Overwrite, Remove
from fieldspecs.record import Field
from fieldspecs.validation.census import Census
from fieldspecs.validation.report import Report, gravity_of, offer, offer_text, quoted
from fieldspecs.validation.syntaxes import FIELD_LINK, LINKAGE

_MAIN_ENTRIES = ("100", "110", "111", "130")
_REFERENCE_NOTES = ("260", "664", "666")
_IN_REFERENCES = {6: "n", 10: "n", 14: "b", 15: "b", 16: "b", 33: "n"}
"""The 008 of a traced subject reference."""
_UNPAIRED = "00"


def one_heading(report: Report, census: Census) -> None:
    if len(census.headings) == 1:
        return
    block = report.spec.outline.blocks["heading"]
    if not census.headings and block not in census.missing:
        report.absent(block).error("missingField.heading")
    for index in census.headings[1:]:
        report.at(index).error("nonrepeatableField.heading", first=report.record.fields[census.headings[0]].tag)


def one_main_entry(report: Report, census: Census) -> None:
    entries = sorted(census.first[tag] for tag in _MAIN_ENTRIES if tag in census.first)
    for index in entries[1:]:
        report.at(index).error("nonrepeatableField.mainEntry", first=report.record.fields[entries[0]].tag)


def authority_coding(report: Report, census: Census) -> None:
    """008 against the heading, the tracings and 040. A code that is wrong in itself is reported elsewhere."""
    fields = report.record.fields
    if report.has_links:
        _check_link_types(report)
    index = census.first.get("008")
    if index is None or len(coded := fields[index].value or "") != 40:
        return
    if census.tracings:
        if coded[29] == "n":
            _recode(report, index, 29, "a", "tracingEvaluation.present")
    elif coded[29] in "ab":
        _recode(report, index, 29, "n", "tracingEvaluation.absent")
    if len(census.headings) == 1:
        heading = fields[census.headings[0]]
        if heading.tag == "100" and heading.ind1 != "3":
            if coded[32] == "n" and coded[9] in "af":
                _recode(report, index, 32, "a", "nameDifferentiation.person")
        elif coded[32] in "ab":
            _recode(report, index, 32, "n", "nameDifferentiation.other")
        if coded[9] != "a" or heading.tag >= "180":
            _check_kind(report, census, index, coded, heading)
    if "040" in census.first:
        _check_cataloguing_source(report, census.first["040"], coded)


def _recode(report: Report, index: int, offset: int, code: str, key: str) -> None:
    repair = offer_text(Overwrite(index, None, code, offset, offset + 1))
    report.at(index, position=f"{offset:02}").warning(key, repair, code=quoted(code))


def _check_kind(report: Report, census: Census, index: int, coded: str, heading: Field) -> None:
    """The standard is explicit on kinds a, b, c, d and f; on node labels (e) and g it is not."""
    kind, place = coded[9], report.at(index, position="09")
    if kind not in "abcdefg":
        return
    if heading.tag.startswith("18"):
        if kind != "d":
            repair = offer_text(Overwrite(index, None, "d", 9, 10))
            place.add("recordKind.subdivision", gravity_of(kind not in "eg"), repair, tag=heading.tag)
    elif kind == "d" and "9" not in heading.tag:
        place.error("recordKind.heading", tag=heading.tag)
    elif kind == "f" and heading.tag < "147":
        place.error("recordKind.both", tag=heading.tag)
    elif kind in "bc" and not any(tag in census.first for tag in _REFERENCE_NOTES):
        # A dialect with headings of its own may word its references in its own way too.
        definition = report.spec.field(heading.tag)
        place.add("missingReferenceNote", gravity_of(definition is not None and definition.extension is None))
    if kind in "bceg" and census.tracings:
        report.at(census.tracings[0]).add("tracingInReference", gravity_of(kind in "bc"), kind=quoted(kind))
    if kind == "c" and "260" in census.first:
        for offset, code in _IN_REFERENCES.items():
            if coded[offset] not in (code, "|", " "):
                _recode(report, index, offset, code, "referenceCoding")


def _check_cataloguing_source(report: Report, index: int, coded: str) -> None:
    field = report.record.fields[index]
    if coded[10] == "z" and field.first("e") is None:
        report.absent_subfield(index, "e").warning("unnamedRules")
    if coded[11] == "z" and field.first("f") is None:
        report.absent_subfield(index, "f").warning("unnamedThesaurus")
    if coded[39] in " cd" and field.first("a") is None:
        report.absent_subfield(index, "a").warning("unnamedAgency")


def _check_link_types(report: Report) -> None:
    for index, position, (_, _, kind) in _field_links(report):
        if kind not in "pu":
            report.at(index, position).warning("invalidFieldLink.type", value=quoted(kind))


def marc21_deleted_status(report: Report, census: Census) -> None:
    """682 explains a deletion. Whether the successors exist is for a catalogue to say."""
    index = census.first.get("682")
    if index is None:
        return
    status, successors = report.record.leader[5:6], len(report.record.fields[index].values("a"))
    if status in ("a", "c", "n"):
        report.at(index).warning("deletionNote")
    elif status == "x" and successors > 1:
        report.at(index).warning("successorCount.replaced", count=successors)
    elif status == "s" and successors == 1:
        report.at(index).warning("successorCount.split")


def linkage_pairs(report: Report, census: Census) -> None:
    """A field and its 880s name each other in `$6`, under a number of their own; `$8` groups are sequenced alike."""
    if not report.has_links and "880" not in census.first:
        return
    ends: dict[bool, dict[tuple[str, str], list[tuple[int, int]]]] = {True: defaultdict(list), False: defaultdict(list)}
    for index, field in enumerate(report.record.fields):
        position = field.index_of("6")
        if position is None or not (link := LINKAGE.match(field.subfields[position].value.strip())):
            continue
        if position:
            moved = AddSubfield(index, field.subfields[position], 0)
            report.at(index, position).warning(
                "linkageNotFirst", offer("repair.moveFirst", Remove(index, position), moved)
            )
        alternate = field.tag == "880"
        if alternate == (link[1] == "880"):
            report.at(index, position).warning("unpairedLinkage.tag")
        elif link[2] != _UNPAIRED:
            ends[alternate][link[1] if alternate else field.tag, link[2]].append((index, position))
    _check_pairs(report, ends[False], ends[True])
    _check_sequences(report)


def _check_pairs(
    report: Report,
    regular: dict[tuple[str, str], list[tuple[int, int]]],
    alternate: dict[tuple[str, str], list[tuple[int, int]]],
) -> None:
    numbers = set()
    for (tag, number), places in regular.items():
        for index, position in places:
            if (tag, number) not in alternate:
                report.at(index, position).warning("unpairedLinkage", partner="880", link=f"{tag}-{number}")
            elif number in numbers:
                report.at(index, position).warning("reusedLinkage", number=number)
            numbers.add(number)
    for (tag, number), places in alternate.items():
        if (tag, number) not in regular:
            for index, position in places:
                report.at(index, position).warning("unpairedLinkage", partner=tag, link=f"880-{number}")


def _check_sequences(report: Report) -> None:
    links = _field_links(report)
    sequenced = {number for _, _, (number, sequence, _) in links if sequence}
    for index, position, (number, sequence, _) in links:
        if number in sequenced and not sequence:
            report.at(index, position).warning("invalidFieldLink.sequence", number=number)


def _field_links(report: Report) -> list[tuple[int, int, tuple[str, ...]]]:
    return [
        (index, position, link.groups(""))
        for index, field in enumerate(report.record.fields)
        for position, subfield in enumerate(field.subfields)
        if subfield.code == "8" and (link := FIELD_LINK.fullmatch(subfield.value))
    ]
