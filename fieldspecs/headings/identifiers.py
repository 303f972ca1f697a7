"""The numbers under which a record is known, in the form in which they are compared."""

import re
from functools import cache, lru_cache

from fieldspecs.headings.conventions import Alias, conventions
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec, IdentifierSpec
from fieldspecs.stamps import maintained_tags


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
                found.append((tag, identifier_key(number, field.first(wanted.source) if wanted.source else None)))
    return [pair for pair in dict.fromkeys(found) if pair[1]]


def identifier_key(number: str, source: str | None = None) -> str:
    """Blanks are data in an LC number, but systems pad them differently, so neither they nor case count here."""
    return "".join((f"({source}){number}" if source else number).split()).casefold()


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
    rules = _aliases(format_name)
    for field in record.fields:
        if field.tag in rules:
            alias = rules[field.tag]
            for value in alias.place.all_within(field):
                if not alias.pattern:
                    found.add(identifier_key(value))
                elif match := re.fullmatch(alias.pattern, value.strip()):
                    found.add(identifier_key(match[1]))
    found.discard("")
    return found


def number_keys(value: str, format_name: str) -> list[str]:
    """The keys under which the number in a link, or a typed one, may be known to a record of this format."""
    key = identifier_key(value).removeprefix("(uri)")
    keys = [key] if key else []
    for pattern, number in _rewrites(format_name):
        keys += [number.format(match[1]) for known in keys if (match := pattern.fullmatch(known))]
    return [*keys, f"(uri){key}"] if key.startswith("http") else keys


@lru_cache(maxsize=32)
def _places(spec: FormatSpec) -> tuple[bool, dict[str, IdentifierSpec]]:
    return "003" in maintained_tags(spec), {wanted.tag: wanted for wanted in spec.outline.identifiers}


@cache
def _aliases(format_name: str) -> dict[str, Alias]:
    return {alias.place.tag: alias for alias in conventions(format_name).number.aliases}


@cache
def _rewrites(format_name: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), number) for pattern, number in conventions(format_name).number.also_written.items()]
