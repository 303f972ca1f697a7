"""The language of a heading or a note: MARC gives a code, such as `fre`, and the web a BCP 47 tag, such as `fr-CA`."""

import re
from functools import cache

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.vocabularies import named_vocabulary
from fieldspecs.record import Field, Subfield
from fieldspecs.spec.codelists import codelist

UNCODED = "mis"
"""The MARC code for a language that has none of its own."""
_TAG = re.compile(r"[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*")


def language_tag(code: str) -> str:
    """The BCP 47 tag for a MARC language code: `fr` for `fre`. Empty when it is not known."""
    from babel.core import get_global

    if not (code.isascii() and code.isalpha()) or code in ("mul", "zxx", "und"):
        return ""
    return str(get_global("language_aliases").get(code, code)).partition("_")[0]


def language_code(tag: str) -> str:
    """The MARC code for a BCP 47 tag: `fre` for `fr-CA`."""
    return _codes().get(language_tag(tag.partition("-")[0].lower()), UNCODED)


def stated_tag(field: Field, format_name: str) -> str:
    """The tag of the language that a field says its text is in; empty when it does not say."""
    if note := conventions(format_name).source.language_note:
        tags = (value.removeprefix(note.tag) for value in field.values(note.subfield) if value.startswith(note.tag))
        if tag := next(filter(_TAG.fullmatch, tags), ""):
            return tag
    return language_tag(named_vocabulary(field, format_name, by_indicator=False).language)


def stating(tag: str, format_name: str) -> list[Subfield]:
    """The subfields with which a field says that."""
    coding, code = conventions(format_name).source, language_code(tag)
    if (note := coding.language_note) is None:
        return [Subfield(coding.language, code * 2)]
    values = [note.code + code] if language_tag(code) == tag else [note.code + code, note.tag + tag]
    return [Subfield(note.subfield, value) for value in values]


@cache
def _codes() -> dict[str, str]:
    """Where two codes have one tag, as Twi and Akan do, the first is the wider."""
    return {tag: code for code in sorted(codelist("languages").current, reverse=True) if (tag := language_tag(code))}
