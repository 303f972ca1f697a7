"""How a link writes its target's number, as the profile chooses: `(agency)number` or a URI, and perhaps Koha's `$9`."""

import re
from urllib.parse import quote

from fieldspecs.headings.addresses import LC_AND_FAST
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.headings.display import main_heading
from fieldspecs.headings.identifiers import aliases, identifier_key, identifiers, link_number
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec

KOHA = "9"

_NATIONAL_URIS = {
    re.compile(pattern): address
    for pattern, address in (LC_AND_FAST | {r"\(de-588\)([\dx-]+)": "https://d-nb.info/gnd/{}"}).items()
}


def written_number(record: Record, spec: FormatSpec) -> str:
    """What a new link to the record holds in `$0` or `$3`. UNIMARC's `$3` is never a URI."""
    wants_uri = spec.overlay.numbers.form == "uri" and conventions(spec.name).number.agency
    return (wants_uri and uri_of(record, spec)) or link_number(record, spec.name)


def uri_of(record: Record, spec: FormatSpec) -> str:
    """That of a national file, or the one that a term gives as its own, or else one under the library's prefix."""
    for key in _own_keys(record, spec):
        for pattern, address in _NATIONAL_URIS.items():
            if found := pattern.fullmatch(key):
                return address.format(re.sub("x$", "X", found[1]))
    # The URI in a name's 024 is the person's, which pseudonyms share.
    if (heading := main_heading(record, spec)) and heading[1].kind not in conventions(spec.name).names:
        for field in record.tagged("024"):
            if field.first("2") == "uri" and (uri := (field.first("a") or "").strip()):
                return uri
    return _local_uri(record, spec)


def koha_number(record: Record, spec: FormatSpec) -> str:
    """What a `$9` holds, if the profile declares them."""
    return _given_by_koha(record) if spec.overlay.numbers.koha else ""


def _given_by_koha(record: Record) -> str:
    """The 001, unless Koha cannot have given it. Koha adds a 942 to the records that it takes in."""
    number = (record.control("001") or "").strip()
    if not number.isdecimal():
        return ""
    source = (record.control("003") or "").strip()
    is_copied = source.upper() in ("DLC", "OCOLC", "DE-101") or source.endswith(f"/{number}")
    return "" if is_copied and not record.first("942") else number


def koha_key(number: str) -> str:
    """The alias by which a `$9` finds its record, whatever the 003. No other number can be it: it has a blank."""
    return f"(koha ){number.strip()}"


def koha_numbers_in(field: Field, spec: FormatSpec) -> tuple[int, ...]:
    """Other systems put codes of their own in `$9`, so only digits count."""
    if not spec.overlay.numbers.koha:
        return ()
    return tuple(
        [at for at, part in enumerate(field.subfields) if part.code == KOHA and part.value.strip().isdecimal()]
    )


def with_koha_number(field: Field, spec: FormatSpec, number: str) -> Field:
    """`number`, which may be empty, in place of the field's `$9`."""
    own = koha_numbers_in(field, spec)
    if not own and not number:
        return field
    subfields = [part for at, part in enumerate(field.subfields) if at not in own]
    place = own[0] if own else len(subfields)
    subfields[place:place] = [Subfield(KOHA, number)] if number else []
    return field.with_subfields(subfields)


def with_moved_koha_number(field: Field, former: Record, target: Record) -> Field:
    """A `$9` that has the number of the record which its link leaves goes with the link, declared or not."""
    old, new = _given_by_koha(former), _given_by_koha(target)
    if old in ("", new):
        return field
    subfields = []
    for part in field.subfields:
        if part.code != KOHA or part.value.strip() != old:
            subfields.append(part)
        elif new:
            subfields.append(Subfield(KOHA, new))
    return field.with_subfields(subfields)


def declared_aliases(record: Record, spec: FormatSpec) -> set[str]:
    """The numbers by which links name an authority record only because the profile says so."""
    if not is_authority(spec.name):
        return set()
    number, uri = koha_number(record, spec), _local_uri(record, spec)
    return {number and koha_key(number), uri and identifier_key(uri)} - {""}


def known_numbers(record: Record, spec: FormatSpec) -> set[str]:
    """Every key by which a link may name the record, the cancelled ones included."""
    return {key for _, key in identifiers(record, spec)} | aliases(record, spec.name) | declared_aliases(record, spec)


def cancelled_numbers(record: Record, spec: FormatSpec) -> set[str]:
    """As keys."""
    bare = Record(record.leader, tuple(field for field in record.fields if field.tag in ("001", "003", "040")))
    found = aliases(record, spec.name) - aliases(bare, spec.name)
    return found and found - {key for _, key in identifiers(record, spec)}


def issuers_of(record: Record, spec: FormatSpec) -> set[str]:
    return set(map(issuer_of, [*_own_keys(record, spec), identifier_key(written_number(record, spec))]))


def issuer_of(key: str) -> str:
    """What comes before the number itself. Empty when it does not say who gave it."""
    return key[: key.rfind("/" if key.startswith("(uri)") else ")") + 1]


def _own_keys(record: Record, spec: FormatSpec) -> list[str]:
    issuers = conventions(spec.name).number.issuers
    return [f"({issuers[tag]}){key}" if tag in issuers else key for tag, key in identifiers(record, spec)]


def _local_uri(record: Record, spec: FormatSpec) -> str:
    prefix = spec.overlay.numbers.uri_prefix
    number = prefix and "".join((record.control("001") or "").split())
    return number and prefix + quote(number, safe="")
