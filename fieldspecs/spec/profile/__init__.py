"""A library's profile: its defaults, and what it changes in each format.

docs/administrators/profile.md says how it is written.
"""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, get_args

from msgspec.structs import replace

from fieldspecs.notation import parse_record
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import (
    DEFAULT_FORMAT,
    FORMATS,
    FormatSpec,
    Level,
    LinkNumbers,
    Overlay,
    Template,
    standard_format,
)
from fieldspecs.spec.names import CODES
from fieldspecs.spec.profile.document import Node, parse
from fieldspecs.spec.profile.local_fields import TAG, FieldReader, field_in_notation
from fieldspecs.spec.profile.mistakes import Mistake, ProfileError
from fieldspecs.spec.profile.reading import Read, Reader, Wrong, among, fitting, flag, one_of, text
from fieldspecs.text import Text

__all__ = ["Mistake", "Profile", "ProfileError", "read_profile"]

AGENCY = r"\w([\w:/. -]{0,38}[\w.])?"
URI_PREFIX = r"https?://[\w.:-]+/[!-~]{0,200}"
_PLACEHOLDERS = ("agency", "language", "country", "yymmdd", "yyyymmdd", "dollar", "num", "lcub")


@dataclass(frozen=True, eq=False)
class Profile:
    """`Profile()` is the one in force when a library has written none."""

    agency: str = "Vedette"
    language: str | None = None
    """The MARC code of the language of cataloguing; None until the library has chosen one."""
    country: str = "XX"
    """UNIMARC's code for an unknown country, until the library has chosen one."""
    default_format: str = DEFAULT_FORMAT
    store_narrower: bool = False
    """Offer to write a narrower term into the broader term's record, rather than only derive it."""
    link_number: Literal["agency", "uri"] = "agency"
    uri_prefix: str = ""
    koha_links: bool = False
    formats: Mapping[str, Overlay] = field(default_factory=dict)
    _specs: dict[str, FormatSpec] = field(default_factory=dict, init=False, repr=False)

    @property
    def digest(self) -> str:
        """Changes with any setting, and not with a comment."""
        return hashlib.sha256(repr(self).encode()).hexdigest()

    @property
    def numbers(self) -> LinkNumbers:
        return LinkNumbers(self.link_number, self.uri_prefix, self.koha_links)

    def template_values(self, language: str = "") -> dict[str, str]:
        """What this library puts in a template's placeholders, for a person who may have their own `language`."""
        return {"agency": self.agency, "country": self.country, "language": language or self.language or ""}

    def spec(self, name: str) -> FormatSpec:
        """The definitions in force for one of `FORMATS`. The same object every time."""
        if name in self._specs:
            return self._specs[name]
        overlay = replace(self.formats.get(name, Overlay()), numbers=self.numbers)
        is_standard = name not in self.formats and self.numbers == LinkNumbers()
        return self._specs.setdefault(name, standard_format(name) if is_standard else FormatSpec(name, overlay))


def read_profile(document: str) -> Profile:
    """Raises ProfileError, with its mistakes, unless all of the text can be put in force."""
    mistakes: list[Mistake] = []
    root = parse(document, mistakes)
    reader = Reader(mistakes)
    keys: dict[str, Read] = {
        "agency": lambda node: fitting(text(node), AGENCY, "bad_agency"),
        "language": partial(_listed, "languages", "bad_language"),
        "country": partial(_listed, "iso-countries", "bad_country"),
        "default_format": one_of(FORMATS, "unknown_format"),
        "store_narrower": flag,
        "link_number": one_of(("agency", "uri")),
        "uri_prefix": lambda node: fitting(text(node), URI_PREFIX, "bad_uri_prefix"),
        "koha_links": flag,
        "formats": lambda node: reader.entries(node, _format_name, partial(_overlay, mistakes)),
    }
    try:
        settings = reader.keys(root, keys)
    except Wrong as wrong:
        reader.note(root, wrong.message)
    if mistakes:
        raise ProfileError(mistakes)
    return Profile(**settings)


def _listed(name: str, sentence: str, node: Node) -> str:
    if text(node) not in codelist(name).codes:
        raise Wrong(sentence, value=node.value)
    return text(node)


def _format_name(written: str) -> str:
    return among(written, FORMATS, "unknown_format")


def _overlay(mistakes: list[Mistake], name: str, node: Node) -> Overlay:
    standard = standard_format(name)
    reader = FieldReader(standard, mistakes)
    keys = {
        "fields": reader.fields,
        "severities": lambda node: reader.entries(node, _problem_kind, lambda _, level: one_of(get_args(Level))(level)),
        "extensions": reader.list_of(one_of(standard.extensions, "unknown_extension")),
        "templates": lambda node: reader.entries(node, _template_name, partial(_template, reader)),
        "strict_imports": flag,
    }
    written = reader.keys(node, keys)
    offered = tuple(sorted(set(written.pop("extensions", ()))))
    return Overlay(offered=offered, **written)


def _problem_kind(written: str) -> str:
    code, _, tag = " ".join(written.split()).partition(" ")
    among(code, sorted(CODES), "unknown_problem")
    return f"{code} {fitting(tag, TAG, 'bad_tag')}" if tag else code


def _template_name(written: str) -> str:
    return fitting(written, "[A-Za-z0-9_-]{1,40}", "bad_template_name")


def _template(reader: Reader, name: str, node: Node) -> Template:
    written = reader.keys(node, {"label": reader.bilingual, "record": partial(_template_record, reader)})
    if not isinstance(node.value, dict) or "record" not in node.value:
        raise Wrong("missing_key", key="record")
    return Template(Text(**written["label"]) if "label" in written else Text(name, name), written.get("record", ""))


def _template_record(reader: Reader, node: Node) -> str:
    # The text of a block begins on the line after its `|`.
    lines = [(number, line.lstrip(" ")) for number, line in enumerate(text(node).split("\n"), node.line + 1)]
    lines = [(number, line) for number, line in lines if line.strip()]
    if not lines[0][1].startswith("LDR ") or len(parse_record(lines[0][1]).leader) != 24 or "{" in lines[0][1]:
        raise Wrong("template_leader")
    for number, line in lines[1:]:
        try:
            _template_line(line)
        except Wrong as wrong:
            reader.mistakes.append(Mistake(number, wrong.message))
    return "\n".join(line for _, line in lines)


def _template_line(line: str) -> None:
    for placeholder in re.findall(r"\{(\w+)\}", line):
        among(placeholder, _PLACEHOLDERS, "unknown_placeholder")
    fitting(field_in_notation(line).tag, f"(?!LDR){TAG}", "bad_tag")
