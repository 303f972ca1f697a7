"""The starting point of a new record or a new field."""

import re
from datetime import date
from functools import lru_cache

from fieldspecs.notation import parse_field, parse_record
from fieldspecs.record import Field, Record, Subfield, is_control_tag
from fieldspecs.spec.elements import FieldSpec, IndicatorSpec
from fieldspecs.spec.formats import FormatSpec

# The editor tries every template for each heading that it offers to establish.
_parsed = lru_cache(maxsize=256)(parse_record)


def new_record(
    spec: FormatSpec, name: str, *, agency: str = "Vedette", language: str = "", country: str = "XX"
) -> Record:
    """The template called `name`, dated today. Its empty subfields are there to be filled in or dropped.

    Without a `language`, the record states none, so its heading is compared with those of every language.
    """
    today = date.today()
    values = {
        "agency": agency.replace("$", "{dollar}"),
        "language": language or "und",
        "country": country,
        "yymmdd": f"{today:%y%m%d}",
        "yyyymmdd": f"{today:%Y%m%d}",
    }
    text = spec.templates[name].record
    if not language:
        text = re.sub(r"\$.\{language\}(?=\$|$)", "", text, flags=re.MULTILINE)
    return _parsed(re.sub(r"\{(\w+)\}", lambda name: values.get(name[1], name[0]), text))


def new_field(tag: str, definition: FieldSpec | None) -> Field:
    """An occurrence to fill in; `definition` is None for an undefined local tag."""
    if definition is not None and definition.start is not None:
        return parse_field(f"{tag} {definition.start}")
    if is_control_tag(tag):
        return Field(tag, value="")
    if definition is None:
        return Field(tag, subfields=(Subfield("a", ""),))
    current = [part for part in definition.subfields.values() if not part.obsolete]
    codes = [part.code for part in current if part.required] or [part.code for part in current[:1]] or ["a"]
    subfields = tuple(Subfield(code, "") for code in codes)
    return Field(tag, _first_code(definition.indicator1), _first_code(definition.indicator2), subfields)


def _first_code(indicator: IndicatorSpec | None) -> str:
    codes = indicator.codes if indicator else {}
    return next((code for code, meaning in codes.items() if not meaning.obsolete), " ")
