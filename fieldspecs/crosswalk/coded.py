"""The leader, the coded fields, and who made the record, when and under which rules."""

import re
from datetime import date

from fieldspecs.crosswalk.source import Source
from fieldspecs.crosswalk.table import counterpart, other, table, turned, vocabulary_code
from fieldspecs.crosswalk.target import Target, data_field
from fieldspecs.headings.conventions import Place, conventions
from fieldspecs.record import Field
from fieldspecs.spec.codelists import codelist
from fieldspecs.validation.dates import is_calendar_date

_ENTERED, _ENTERED_SHORT = Place("100$a/00-07"), Place("008/00-05")
_LANGUAGE, _ENTITY = Place("100$a/09-11"), Place("LDR/09")
_KIND, _RULES, _THESAURUS = Place("008/09"), Place("008/10"), Place("008/11")
_SUBDIVISION_TYPE, _DIFFERENTIATION = Place("008/17"), Place("008/32")
_USES = (Place("106$b/00"), Place("106$a/01"))
_BOTH, _SUBDIVISION_ONLY = "0", "2"
_THESAURI = conventions("marc21-authority").vocabulary.codes
_AGENCIES = {"0": "a", "1": "c", "2": "d"}
"""801's second indicator, and the subfield of 040."""


def language_of(source: Source) -> str:
    language = source.read(conventions(source.spec.name).vocabulary.language).strip()
    return language if language in codelist("languages").codes and language != "und" else ""


def is_subdivision(source: Source) -> bool:
    return any(source.read(place) == _SUBDIVISION_ONLY for place in _USES)


def convert_positions(source: Source, target: Target) -> None:
    """A code is approximate when it would come back as another."""
    for place in table().codes.rewritten[other(target.side)]:
        source.take(place)
    for position in table().codes.positions:
        read, written = turned(position.unimarc, position.marc21, target.side)
        value = source.read(read)
        if position.to in (None, target.side) and (code := counterpart(position.pairs, value, target.side)):
            target.write(written, code)
            source.take(read, is_exact=counterpart(position.pairs, code, other(target.side)) == value)
    stamp = source.first("005")
    if match := re.fullmatch(r"([0-9]{8})(?:([0-9]{6})(?:\.([0-9])[0-9]*)?)?", (stamp.field.value or "").strip()):
        stamp.take()
        target.add(Field("005", value=f"{match[1]}{match[2] or '000000'}.{match[3] or 0}"))


def to_marc21(source: Source, target: Target, heading: Field, issuer: str) -> None:
    entered = source.read(_ENTERED)
    if is_calendar_date(entered):
        source.take(_ENTERED)
    target.write(_ENTERED_SHORT, entered[2:] if is_calendar_date(entered) else f"{date.today():%y%m%d}")
    _code_the_heading(source, target, heading)
    if language := language_of(source):
        source.take(_LANGUAGE)
    agencies: dict[str, list[str]] = {"a": [], "c": [], "d": []}
    for each in sorted(source.tagged("801"), key=lambda each: each.field.ind2 not in _AGENCIES):
        code = _AGENCIES.get(each.field.ind2, "a")
        name = (each.field.first("b") or "").strip()
        if name and (code == "d" or agencies[code] in ([], [name])):
            agencies[code] = [*agencies[code], name] if code == "d" else [name]
            each.take_first("b")
            each.take_indicator(2)
    original = (agencies["a"] or [issuer])[0]
    parts = [("a", original), ("b", language), ("e", _rules_to_marc21(source, target))]
    parts += [("c", (agencies["c"] or [original])[0]), *(("d", name) for name in agencies["d"])]
    target.add(data_field("040", "  ", *parts, ("f", _thesaurus_to_marc21(source, target))))


def _code_the_heading(source: Source, target: Target, heading: Field) -> None:
    if heading.tag != "100" or heading.ind1 == "3":
        target.write(_DIFFERENTIATION, "n")
    elif target.read(_DIFFERENTIATION) == "n":
        target.write(_DIFFERENTIATION, "|")
    kind = target.read(_KIND)
    if heading.tag.startswith("18"):
        kind = "d"
        target.write(_SUBDIVISION_TYPE, {"180": "a", "181": "d", "185": "b"}[heading.tag])
    elif kind == "a" and heading.tag >= "147" and any(source.read(place) == _BOTH for place in _USES):
        kind = "f"
    target.write(_KIND, kind)
    for place in _USES:
        if source.read(place) == {"a": "1", "d": _SUBDIVISION_ONLY, "f": _BOTH}.get(kind):
            source.take(place)


def _rules_to_marc21(source: Source, target: Target) -> str:
    """Codes them in 008/10, and returns what 040 `$e` has to say."""
    name = source.first("152").take_first("a")
    code = counterpart(table().codes.rules, name.upper(), "marc21") or name.lower()
    is_coded = code in ("b", "c")
    if code:
        target.write(_RULES, code if is_coded else "z")
    return "" if is_coded else code


def _thesaurus_to_marc21(source: Source, target: Target) -> str:
    name = vocabulary_code(source.first("152").take_first("b"), "marc21")
    code = next((code for code, known in _THESAURI.items() if known == name), None)
    if name:
        target.write(_THESAURUS, code or "z")
    return "" if code else name


def to_unimarc(source: Source, target: Target, entity: str) -> None:
    target.write(_ENTITY, entity)
    today, short = f"{date.today():%Y%m%d}", source.read(_ENTERED_SHORT)
    entered = f"20{short}" if f"20{short}" <= today else f"19{short}"
    if is_calendar_date(entered):
        source.take(_ENTERED_SHORT)
    target.write(_ENTERED, entered if is_calendar_date(entered) else today)
    origin = source.first("040")
    if language := language_of(source):
        origin.take_first("b")
        target.write(_LANGUAGE, language)
    if use := {"d": _SUBDIVISION_ONLY, "f": _BOTH}.get(source.read(_KIND)):
        source.take(_KIND)
        target.write(_USES[0], use)
    rules = data_field("152", "  ", ("a", _rules_to_unimarc(source)), ("b", _thesaurus_to_unimarc(source)))
    if rules.subfields:
        target.add(rules)
    for indicator, code in _AGENCIES.items():
        while name := origin.take_first(code):
            day = target.read(_ENTERED) if code == "a" else ""
            target.add(data_field("801", f" {indicator}", ("a", _country_of(name)), ("b", name), ("c", day)))


def _rules_to_unimarc(source: Source) -> str:
    coded = source.read(_RULES)
    code = coded if coded in ("b", "c") else source.first("040").take_first("e")
    if code and coded in ("b", "c", "z"):
        source.take(_RULES)
    return counterpart(table().codes.rules, code, "unimarc") or code.upper()


def _thesaurus_to_unimarc(source: Source) -> str:
    coded = source.read(_THESAURUS)
    known = "" if coded in ("n", "z") else _THESAURI.get(coded, "")
    name = source.first("040").take_first("f") or known
    if name and (coded == "z" or name == known):
        source.take(_THESAURUS)
    return vocabulary_code(name, "unimarc")


def _country_of(agency: str) -> str:
    prefix = agency[:2] if agency[2:3] == "-" and agency[:2] in codelist("iso-countries").current else ""
    return table().codes.countries.get(agency, prefix)
