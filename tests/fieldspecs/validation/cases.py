"""Sound records of each format, to which a test adds the lines that it is about."""

from fieldspecs.notation import field_line, parse_field, parse_record
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec, Overlay, standard_format
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import repair_all

AUTHORITY, UNIMARC, BIBLIOGRAPHIC = "marc21-authority", "unimarc-authority", "marc21-bibliographic"
UNIMARC_BIBLIOGRAPHIC = "unimarc-bibliographic"

_BASES = {
    AUTHORITY: """
        LDR 00000nz##a2200000n##4500
        008 240131n||a||nnaabn##########||#a|a#####d
        040 ## $aCaQMBN$bfre$cCaQMBN
        155 ## $aRomans
    """,
    UNIMARC: """
        LDR 00000nx###2200000###45##
        100 ## $a20240131afrey50      ba0
        200 #1 $aHébert$bAnne
        801 #0 $aFR$bBnF$c20240131
    """,
    BIBLIOGRAPHIC: """
        LDR 00000nam#a2200000#i#4500
        008 240131s2024####quc###########000#0#fre#d
        245 10 $aKamouraska
    """,
    UNIMARC_BIBLIOGRAPHIC: """
        LDR 00000nam##2200000###450#
        100 ## $a20240131d2024    m  y0frey50      ba
        200 1# $aKamouraska
        801 #0 $aFR$bBnF$c20240131
    """,
}


def record_with(*lines, format=AUTHORITY, without=(), leader=None, coded=None):
    """The given fields come last, and replace the sound record's heading or its field of the same tag.

    `leader` and `coded` (for 008) map offsets to the text to write there.
    """
    spec, base = standard_format(format), parse_record(_BASES[format])
    added = [line if isinstance(line, Field) else parse_field(line) for line in lines]

    def kind(field):
        definition = spec.field(field.tag)
        return "heading" if definition and definition.role == "heading" else field.tag

    dropped = {*map(kind, added), *without}
    kept = [
        Field("008", value=_written(field.value, coded)) if field.tag == "008" else field
        for field in base.fields
        if kind(field) not in dropped
    ]
    return Record(_written(base.leader, leader), (*kept, *added))


def _written(value, changes):
    for offset, text in (changes or {}).items():
        value = value[:offset] + text + value[offset + len(text) :]
    return value


def summary(problems):
    """Such as `error missingSubfield 755$2` or `warning tracingEvaluation 008/29`."""
    return [
        f"{p.severity} {p.code} {p.tag}"
        + (f"${p.subfield}" if p.subfield else "")
        + (f"/{p.position}" if p.position else "")
        for p in problems
    ]


def found(*lines, format=AUTHORITY, overlay=None, **changes):
    spec = FormatSpec(format, Overlay(**overlay)) if overlay else standard_format(format)
    return summary(validate(record_with(*lines, format=format, **changes), spec))


def corrected(*lines, format=AUTHORITY, **changes):
    return repair_all(record_with(*lines, format=format, **changes), standard_format(format))[0]


def corrected_line(line, format=AUTHORITY):
    return field_line(corrected(line, format=format).fields[-1])
