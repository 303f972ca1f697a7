"""The rules that compare the fields of a UNIMARC authority record. Bar a missing heading, they only warn."""

from collections import Counter

from fieldspecs.problem import Overwrite
from fieldspecs.validation.census import Census
from fieldspecs.validation.report import Report, gravity_of, offer_text, quoted

_ENTITY_TYPES = {
    "200": "a",
    "210": "b",
    "215": "c",
    "216": "d",
    "220": "e",
    "230": "f",
    "231": "f",
    "232": "f",
    "235": "g",
    "240": "h",
    "241": "h",
    "242": "h",
    "245": "i",
    "250": "j",
    "260": "k",
    "280": "l",
}
_EXPLAINED_BY = {"y": "310", "z": "320"}
"""The note that a reference record and a general explanatory record exist to carry."""


def parallel_headings(report: Report, census: Census) -> None:
    """A heading repeats only for the same entity in another script or language."""
    fields, block = report.record.fields, report.spec.outline.blocks["heading"]
    if not census.headings and block not in census.missing:
        deleted = report.record.leader[5:6] == "d"
        report.absent(block).add("missingField.heading", gravity_of(not deleted))
    if len(census.headings) < 2:
        return
    first, seen = fields[census.headings[0]].tag, set()
    for index in census.headings:
        field = fields[index]
        form = (field.first("7"), field.first("8"), field.first("9"))
        if field.tag != first:
            report.at(index).warning("parallelHeading.kind", first=first)
        elif form in seen:
            report.at(index).warning("parallelHeading")
        seen.add(form)


def unimarc_coding(report: Report, census: Census) -> None:
    """The record label and 100 against the heading and the notes, and each `$6` against its partner."""
    leader, fields = report.record.leader, report.record.fields
    if len(leader) != 24:
        return
    if census.headings and leader[9] in _ENTITY_TYPES.values():
        tags = [fields[index].tag for index in census.headings]
        expected = {_ENTITY_TYPES.get(tag, leader[9]) for tag in tags}
        if leader[9] not in expected:
            code = _ENTITY_TYPES[tags[0]]
            repair = offer_text(Overwrite(None, None, code, 9, 10))
            place = report.at(None, position="09")
            place.warning("entityType", repair if len(expected) == 1 else None, tag=tags[0], code=quoted(code))
    if (note := _EXPLAINED_BY.get(leader[6])) and note not in census.first:
        report.at(None, position="06").warning("missingReferenceNote.unimarc", tag=note)
    if "100" in census.first:
        _check_heading_status(report, census.first["100"])
    if report.has_links:
        _check_links(report)


def _check_links(report: Report) -> None:
    """Fields that are linked share the number at `$6`/1-2."""
    links = [
        (index, position, subfield.value[1:3])
        for index, field in enumerate(report.record.fields)
        for position, subfield in enumerate(field.subfields)
        if subfield.code == "6" and subfield.value[1:3].isdigit()
    ]
    uses = Counter(number for _, _, number in links)
    for index, position, number in links:
        if uses[number] == 1:
            report.at(index, position).warning("unpairedLinkage.unimarc", number=number)


def _check_heading_status(report: Report, index: int) -> None:
    """Only an authority record has an established or provisional heading."""
    kind = report.record.leader[6]
    for position, subfield in enumerate(report.record.fields[index].subfields):
        if subfield.code == "a" and len(subfield.value) in (23, 24):
            place, status = report.at(index, position, "08"), subfield.value[8]
            if kind in _EXPLAINED_BY and status in "ac":
                repair = offer_text(Overwrite(index, position, "x", 8, 9))
                place.warning("headingStatus.reference", repair)
            elif kind == "x" and status == "x":
                place.warning("headingStatus.authority")


def unimarc_deleted_status(report: Report, census: Census) -> None:
    if "835" in census.first and report.record.leader[5:6] in ("c", "n"):
        report.at(census.first["835"]).warning("deletionNote")
