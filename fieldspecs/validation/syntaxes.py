"""The named syntaxes of single values. Breaking one warns, since real files do, and the record stays readable."""

import re
from collections.abc import Sequence

from fieldspecs.validation.dates import is_calendar_date
from fieldspecs.validation.report import Fault, ValueCheck, quoted

is_uri = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:(?://[^\s/?#<>\"]|///|(?!/)[^\s<>\"])[^\s<>\"]*").fullmatch

LINKAGE = re.compile(r"([0-9]{3})-([0-9]{2,3})(?:/(?:\([BNSQ234]|\$1|[A-Z][a-z]{3}|[0-9]{3})?)?(?:/r)?")
"""Tag, occurrence number, script (MARC-8 or ISO 15924) and orientation."""
FIELD_LINK = re.compile(r"([0-9]+)(?:\.([0-9]+))?\\([acprux])")
"""Link number, sequence number and type."""

_TIMESTAMP = re.compile(r"[0-9]{8}(?:[01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]\.[0-9]").fullmatch
_is_web_uri = re.compile(r"https?://", re.IGNORECASE).match
_is_numbered = re.compile(r"\([^()\s][^()]*\) *\S.*").fullmatch
_PROVENANCE_CODES = re.compile(r"\((dp[^()]*)\)(.*)").fullmatch
_CATEGORY = "dpe(?:aa|cou|loe|nmw|rmw|rtow|s|sc)"
_is_provenance_prefix = re.compile(f"{_CATEGORY}(?:/dpsf[a-z0-9])?|dpsf[a-z0-9]").fullmatch
_REGISTRY = re.compile(r"\A(?:https?://)?(?:www\.)?(?:isni\.org/(?:isni/)?|orcid\.org/)|\AISNI ?")
_REGISTERED = re.compile(r"https?://(?:www\.)?(isni|orcid)\.org/(?:isni/)?[0-9][0-9X-]+").fullmatch
_is_sixteen_digits = re.compile(r"[0-9]{15}[0-9X]").fullmatch


def _fault(key: str, value: str, correction: str | None = None) -> Sequence[Fault]:
    return [Fault(key, values={"value": quoted(value)}, correction=correction)]


def timestamp(value: str) -> Sequence[Fault]:
    if _TIMESTAMP(value) and is_calendar_date(value[:8]):
        return ()
    return _fault("invalidTimestamp", value)


def yyyymmdd(value: str) -> Sequence[Fault]:
    if is_calendar_date(value.strip()):
        return ()
    compact = value[:4] + value[5:7] + value[8:] if value[4:8:3] == "--" else ""
    return _fault("invalidDate.yyyymmdd", value, compact if is_calendar_date(compact) else None)


def uri(value: str) -> Sequence[Fault]:
    if is_uri(value.strip()):
        return _registered(value)
    bare = value.strip().removeprefix("(uri)").strip("<> ")
    return _fault("invalidUri", value, bare if is_uri(bare) else None)


def control_number(value: str) -> Sequence[Fault]:
    """`(DLC)n  79021164`, or a web URI, whose `(uri)` prefix was dropped in 2016."""
    bare = value.removeprefix("(uri)").strip()
    if _is_web_uri(bare) and is_uri(bare):
        return _registered(value) if bare == value else _fault("invalidControlNumber.uri", value, bare)
    return () if _is_numbered(value) else _fault("invalidControlNumber", value)


def _registered(address: str) -> Sequence[Fault]:
    """The address of an ISNI or an ORCID iD ends with a check character too."""
    if ("isni.org/" in address or "orcid.org/" in address) and (match := _REGISTERED(address)):
        return isni(address, match[1].upper())
    return ()


def linkage(value: str) -> Sequence[Fault]:
    return () if LINKAGE.fullmatch(value.strip().rstrip("\u200e\u200f")) else _fault("invalidLinkage", value)


def field_link(value: str) -> Sequence[Fault]:
    return () if FIELD_LINK.fullmatch(value.strip()) else _fault("invalidFieldLink", value)


def provenance(value: str) -> Sequence[Fault]:
    """Free text, unless it opens with codes: a category, the subfield concerned, or both."""
    coded = _PROVENANCE_CODES(value.strip())
    if coded is None or (_is_provenance_prefix(coded[1]) and coded[2]):
        return ()
    return _fault("invalidProvenance", value)


def isni(value: str, scheme: str = "ISNI") -> Sequence[Fault]:
    """An ORCID iD is an ISNI from a reserved block, with the same check character."""
    # Imported here because python-stdnum loads the ssl and pydoc modules, which most runs do not need.
    from stdnum.iso7064 import mod_11_2

    number = _REGISTRY.sub("", value.strip()).replace(" ", "").replace("-", "").upper()
    values: dict[str, object] = {"value": quoted(value), "scheme": scheme}
    if not _is_sixteen_digits(number):
        return [Fault("invalidIdentifier", values=values)]
    return () if mod_11_2.is_valid(number) else [Fault("invalidCheckDigit", values=values)]


VALUE_SYNTAXES: dict[str, ValueCheck] = {
    "timestamp": timestamp,
    "yyyymmdd": yyyymmdd,
    "uri": uri,
    "control_number": control_number,
    "linkage": linkage,
    "field_link": field_link,
    "provenance": provenance,
    "isni": isni,
}
