"""The numbers under which a record is known, in the form in which they are compared."""

import re
from functools import cache, lru_cache
from pathlib import Path

from fieldspecs.headings.conventions import Alias, conventions
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec, IdentifierSpec
from fieldspecs.stamps import maintained_tags
from fieldspecs.text import read_yaml

_ADDRESS = re.compile(r"(?:\(ur[il]\))?(https?://)([^/]*)(.*)", re.IGNORECASE)
_OUR_SHAPE = re.compile(r"v\d{7}")
_WITH_ISSUER = re.compile(r"\(([^)]*)\)(.+)")


def identifiers(record: Record, spec: FormatSpec) -> list[tuple[str, str]]:
    """Tag and number, the surest first. A number is `(source)digits` when its source is known."""
    has_agency, places = _places(spec)
    found = []
    if number := record.control("001"):
        found.append(("001", identifier_key(number, record.control("003") if has_agency else None)))
    fields = [field for field in record.fields if field.tag in places]
    for tag, wanted in places.items() if fields else ():
        for field in fields:
            if field.tag == tag and (number := field.first(wanted.subfield)):
                source = field.first(wanted.source) if wanted.source else None
                found.append((tag, identifier_key(number, source) if source else _key_in(tag, number, spec.name)))
    return [pair for pair in dict.fromkeys(found) if pair[1]]


def identifier_key(number: str, source: str | None = None) -> str:
    """The number as its issuer normalises it (`issuers.yaml`), without blanks or case. An address is a `(uri)`."""
    written = "".join((f"({source}){number}" if source else number).split())
    key = written.casefold()
    if address := _ADDRESS.fullmatch(written):
        known = _normal_form("uri", "".join(address.groups()).casefold())
        return "(uri)" + (known or f"http://{address[2].casefold()}{address[3]}")
    if (parts := _WITH_ISSUER.fullmatch(key)) and (normal := _normal_form(parts[1], parts[2])):
        return f"({parts[1]}){normal}"
    return key


def link_number(record: Record, format_name: str) -> str:
    """What a link to the record holds in `$0` or `$3`; empty while the record has no 001."""
    number = record.control("001") or ""
    places = conventions(format_name).number.agency
    if not number.strip() or not places:
        return number.strip()
    for place in places:
        if agency := place.read(record).strip():
            return f"({agency}){number.rstrip()}"
    return f"(local){number.rstrip()}"


def aliases(record: Record, format_name: str) -> set[str]:
    """The other numbers by which a link may name the record, cancelled ones included. Imports do not match on them."""
    found = {identifier_key(link_number(record, format_name))}
    if _OUR_SHAPE.match(number := identifier_key(record.control("001") or "")):
        found.add(any_issuer_key(number))
    rules = _aliases(format_name)
    for field in record.fields:
        if field.tag in rules:
            alias = rules[field.tag]
            for value in alias.place.all_within(field):
                if not alias.pattern:
                    found.add(_key_in(field.tag, value, format_name))
                elif match := re.fullmatch(alias.pattern, value.strip()):
                    found.add(identifier_key(match[1]))
    found.discard("")
    return found


def any_issuer_key(number: str) -> str:
    """The alias of a 001 that looks like one of ours, whoever gave it. No link can hold it: it has a blank."""
    return f"001 {number}"


@lru_cache(maxsize=4096)
def number_keys(value: str, format_name: str) -> tuple[str, ...]:
    """The keys under which the number in a link, or a typed one, may be known to a record of this format."""
    keys = [key] if (key := identifier_key(value)) else []
    for pattern, number in _rewrites(format_name):
        for known in tuple(keys):
            if match := pattern.fullmatch(known):
                keys.append(identifier_key(number.format(match[1])))
    return tuple(dict.fromkeys(keys))


def issued_keys(value: str) -> list[str]:
    """The keys of a number or an address under each issuer whose rule it fits, such as `(wikidata)q535`."""
    written = "".join(value.split()).casefold()
    return [f"({issuer}){normal}" for issuer in _issuers() if (normal := _normal_form(issuer, written))]


def _key_in(tag: str, number: str, format_name: str) -> str:
    """A field such as 010 holds one issuer's numbers, which it writes without the issuer's code."""
    key = identifier_key(number)
    issuer = conventions(format_name).number.issuers.get(tag)
    return (issuer and _normal_form(issuer, key)) or key


def _normal_form(issuer: str, number: str) -> str | None:
    for pattern, normal in _issuers().get(issuer, ()):
        if match := pattern.fullmatch(number):
            return normal.format(*match.groups())
    return None


@cache
def _issuers() -> dict[str, list[tuple[re.Pattern[str], str]]]:
    written = read_yaml(Path(__file__).with_name("issuers.yaml"))
    return {
        issuer: [(re.compile(pattern), normal) for pattern, normal in rules.items()]
        for issuer, rules in written.items()
    }


@lru_cache(maxsize=32)
def _places(spec: FormatSpec) -> tuple[bool, dict[str, IdentifierSpec]]:
    return "003" in maintained_tags(spec), {wanted.tag: wanted for wanted in spec.outline.identifiers}


@cache
def _aliases(format_name: str) -> dict[str, Alias]:
    return {alias.place.tag: alias for alias in conventions(format_name).number.aliases}


@cache
def _rewrites(format_name: str) -> list[tuple[re.Pattern[str], str]]:
    written = conventions(format_name).number.also_written
    return [(re.compile(pattern, re.IGNORECASE), number) for pattern, number in written.items()]
