"""Records of each format for tests of authority control, and a way to store them unchecked, as an import may."""

from dataclasses import replace

from catalog.changes.change import Change, Choices
from catalog.changes.checks import check
from catalog.changes.planner import Plan
from catalog.records.index.entries import index_entry
from catalog.records.models import ChangeSet, Record, Revision, encode
from catalog.records.publishing import Ready, publish_revisions
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs.notation import field_line, parse_record
from tests.support.records import AUTHORITY, authority

UNIMARC = "unimarc-authority"
BIBLIOGRAPHIC = "marc21-bibliographic"


def term(*lines, number=None, source="local", language="fre"):
    """A MARC 21 authority record of the vocabulary `source`; None leaves 008/11 uncoded."""
    numbers = [f"001 {number}", "003 Test"] if number else []
    agency = f"040 ## $aTest{f'$b{language}' if language else ''}$cTest{f'$f{source}' if source else ''}"
    record = authority(*numbers, agency, *lines)
    if source is None:
        at = next(at for at, field in enumerate(record.fields) if field.tag == "008")
        value = record.fields[at].value
        record = record.replacing(at, type(record.fields[at])("008", value=f"{value[:11]}|{value[12:]}"))
    return record


def unimarc(*lines, number=None, language="fre", entity="a"):
    usual = [f"100 ## $a20260101a{language}y50      ba0", "801 #0 $aFR$bTest$c20260101"]
    lines = sorted([*lines, *usual, *([f"001 {number}"] if number else [])], key=lambda line: line[:3])
    return parse_record("\n".join([f"LDR 00000nx##{entity}2200000###450#", *lines]))


def book(*lines, title="Essais"):
    usual = ["008 260101s2026####quc###########000#0#fre#d", f"245 10 $a{title}"]
    return parse_record(
        "\n".join(["LDR 00000nam#a2200000#i#4500", *sorted([*lines, *usual], key=lambda line: line[:3])])
    )


def unimarc_book(*lines, title="Essais"):
    usual = ["100 ## $a20260101d2026    m  y0frey50      ba", f"200 1# $a{title}", "801 #0 $aFR$bTest$c20260101"]
    return parse_record(
        "\n".join(["LDR 00000nam##2200000###450#", *sorted([*lines, *usual], key=lambda line: line[:3])])
    )


def format_of(marc):
    if marc.leader[6] not in "xyz" and marc.first("200"):
        return "unimarc-bibliographic"
    return {"z": AUTHORITY, "a": BIBLIOGRAPHIC}.get(marc.leader[6], UNIMARC)


def store(*records):
    """Publish new records with no check, and return them as stored."""
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.IMPORT, status=ChangeSet.Status.PUBLISHED)
    revisions = Revision.objects.bulk_create(
        Revision(change_set=change_set, format=format_of(marc), content=encode(marc)) for marc in records
    )
    spec = current_profile().spec
    ready = [Ready(r.pk, None, None, r.format, "live", index_entry(r.marc, spec(r.format))) for r in revisions]
    publish_revisions(ready)
    return list(Record.objects.filter(revisions__change_set=change_set).order_by("pk"))


def change(marc, replacing=None):
    return Change(format_of(marc), marc, Record.objects.get(pk=replacing.pk).current if replacing else None)


def offers_for(*changes):
    return [offer for _, offer in Plan(changes).offers]


def answered(changes, accepted=None):
    """The changes with these offers accepted and all others declined. By default, those ticked at first."""
    answers = [{} for _ in changes]
    for rank, offer in Plan(changes).offers:
        answers[rank][offer.key] = offer.default if accepted is None else offer.key in accepted
    return [replace(each, choices=Choices(offers=offers)) for each, offers in zip(changes, answers, strict=True)]


def known(record):
    return RecordVersion.of(Record.objects.get(pk=record.pk))


def lines_of(record, *starts):
    """The fields of a stored record, as it is now, whose tags start so."""
    return [field_line(field) for field in known(record).marc.fields if field.tag.startswith(starts)]


def findings(marc, replacing=None, together=(), **options):
    """What the check finds against the catalogue, as code and tag."""
    codes = [
        "headingConflict",
        "blindLink",
        "outdatedLink",
        "mixedVocabularies",
        "mixedGroups",
        "broaderLoop",
        "duplicateNumber",
    ]
    problems = check(change(marc, replacing), together, **options)
    return [f"{problem.code} {problem.tag}" for problem in problems if problem.code in codes]
