"""Control numbers. MARC 21 writes each after its issuer's code, which UNIMARC leaves to be understood."""

import re

from fieldspecs.crosswalk.source import Source, SourceField
from fieldspecs.crosswalk.table import table
from fieldspecs.crosswalk.target import Target, data_field
from fieldspecs.record import Field, Record

_ISSUED = re.compile(r"\(([^()]+)\)(.+)")
_LC, _CANADA = "DLC", "CaOONL"
_LCCN_LENGTH = 12


def is_address(value: str) -> bool:
    return re.fullmatch(r"https?://\S+", value) is not None


def unimarc_issuer(record: Record) -> str:
    """Who gave a UNIMARC record its 001, and so the numbers in its `$3`."""
    number, address = (record.control("001") or "").strip(), (record.control("003") or "").strip()
    for field in record.tagged("035"):
        if (issued := _ISSUED.fullmatch((field.first("a") or "").strip())) and issued[2] == number:
            return issued[1]
    for code, issuer in table().codes.issuers.items():
        if re.fullmatch(issuer.address, address):
            return code
    # The issuing agency, or else the first.
    origins = sorted(record.tagged("801"), key=lambda field: field.ind2 != "3")
    agency = next((name for field in origins if (name := (field.first("b") or "").strip())), "local")
    return _issuer_by_shape(number) or _issuer_named(agency)


def marc21_issuer(record: Record) -> str:
    origin = record.first("040")
    return (record.control("003") or (origin and origin.first("a")) or "").strip()


def with_issuer(number: str, issuer: str) -> str:
    """As MARC 21 writes it. Without an issuer, it stays bare."""
    if is_address(number) or _ISSUED.fullmatch(number):
        return number
    issuer = _issuer_by_shape(number) or issuer
    return f"({issuer}){number}" if issuer else number


def without_issuer(number: str, own_issuer: str) -> str:
    """As UNIMARC writes it. The issuer stays unless it is understood, since a bare number could be anyone's."""
    number = number.removeprefix("(uri)")
    if not (issued := _ISSUED.fullmatch(number)):
        return number
    is_understood = issued[1] == _issuer_by_shape(issued[2]) or (issued[1] == own_issuer in table().codes.issuers)
    return issued[2] if is_understood else number


def to_marc21(source: Source, target: Target, issuer: str) -> None:
    own = _control(source, "001")
    if own:
        target.add(Field("001", value=own))
        target.add(Field("003", value=issuer))
    if is_address(address := (source.record.control("003") or "").strip()):
        target.add(data_field("024", "7 ", ("a", _control(source, "003")), ("2", "uri")))
    for each in source.tagged("035"):
        if not (given := _take_numbers(each)):
            continue
        named = _issuer_named(each.take_first("29"))
        # A copy has its former 001 in 035, and the record's address tells which that is.
        if not named and address.endswith(f"/{given[0][1]}"):
            named = issuer
        numbers = [(code, with_issuer(number, named)) for code, number in given]
        prefix = f"({_LC})"
        lccns = [(code, n.removeprefix(prefix).ljust(_LCCN_LENGTH)) for code, n in numbers if n.startswith(prefix)]
        if len(lccns) == len(numbers) and target.add(data_field("010", "  ", *lccns)):
            continue
        if numbers != [("a", f"({issuer}){own}")]:
            target.add(data_field("035", "  ", *numbers))


def to_unimarc(source: Source, target: Target, issuer: str) -> None:
    own, known = _control(source, "001"), table().codes.issuers.get(issuer)
    written = set()
    for each in source.tagged("010", "016", "035"):
        named = {"010": _LC, "016": each.take_first("2") or _CANADA}.get(each.tag, "")
        numbers = [(code, without_issuer(with_issuer(number, named), "")) for code, number in _take_numbers(each)]
        each.take_indicator(1)
        if numbers:
            target.add(data_field("035", "  ", *numbers))
            written.add(numbers[0])
    for each in source.tagged("024") if known else ():
        address = (each.field.first("a") or "").strip()
        if known and re.fullmatch(known.address, address) and target.add(Field("003", value=address)):
            each.take_first("a")
            each.take_first("2")
            each.take_indicator(1)
            written.add(("a", f"({issuer}){own}"))
    if own:
        target.add(Field("001", value=own))
    if own and issuer:
        _control(source, "003")
        if ("a", f"({issuer}){own}") not in written:
            target.add(data_field("035", "  ", ("a", f"({issuer}){own}")))


def _take_numbers(each: SourceField) -> list[tuple[str, str]]:
    """The valid number and the cancelled ones, each with its subfield code."""
    parts = each.left("a")[:1] + each.left("z")
    each.take_all(parts)
    return [(part.code, part.value.strip()) for _, part in parts]


def _control(source: Source, tag: str) -> str:
    each = source.first(tag)
    if value := (each.field.value or "").strip():
        each.take()
    return value


def _issuer_by_shape(number: str) -> str:
    issuers = table().codes.issuers.items()
    return next((code for code, issuer in issuers if issuer.number and re.fullmatch(issuer.number, number)), "")


def _issuer_named(name: str) -> str:
    known = (code for code, issuer in table().codes.issuers.items() if name.lower() in issuer.names)
    return next(known, re.sub(r"[()\s]", "", name))
