"""A format's definitions, read from its folder one file at a time as tags are asked for."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Literal

import msgspec

from fieldspecs.record import Field, tag_matches
from fieldspecs.spec.elements import FieldSpec, Label, Role
from fieldspecs.spec.expand import Raw, expand_family, expand_field, merge, normalise_field
from fieldspecs.text import Text, read_yaml

DEFINITIONS = Path(__file__).parent.parent / "definitions"
FORMATS = ("marc21-authority", "unimarc-authority", "marc21-bibliographic", "unimarc-bibliographic")
DEFAULT_FORMAT = FORMATS[0]
LOCAL = "local"

Level = Literal["error", "warning", "off"]


class IdentifierSpec(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A subfield that identifies the record in another system."""

    tag: str
    subfield: str
    source: str | None = None
    """The subfield that names that system."""


class Outline(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """What `format.yaml` says of the format as a whole."""

    label: Label
    short_label: Text
    edition: Text
    french: Text
    """Where the French labels come from."""
    stamps: Literal["marc21", "unimarc"]
    deleted_statuses: str
    blocks: dict[Role, str]
    kinds: dict[str, Text]
    required: tuple[str, ...] = ()
    recommended: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    identifiers: tuple[IdentifierSpec, ...] = ()

    def role_of(self, tag: str) -> Role | None:
        """The role of the block that a tag lies in. A local tag lies in none."""
        roles = (role for role, block in self.blocks.items() if tag_matches(block, tag))
        return None if is_local_tag(tag) else next(roles, None)


class Extension(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """What a national file adds to a format."""

    label: Text
    fields: dict[str, Raw]


class Template(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    label: Text
    record: str
    """Line notation with `{placeholders}`."""


class LinkNumbers(msgspec.Struct, frozen=True):
    """How the library's links name an authority record."""

    form: Literal["agency", "uri"] = "agency"
    uri_prefix: str = ""
    """With the 001, it makes the URI of a record that has none."""
    koha: bool = False
    """Whether `$9` is read and written too."""

    @property
    def mark(self) -> str:
        """Changes with how links are read. Empty by default."""
        return self.uri_prefix + " $9" * self.koha


class Overlay(msgspec.Struct, frozen=True):
    """What a library's profile changes in one format."""

    fields: Mapping[str, Raw] = {}
    severities: Mapping[str, Level] = {}
    """By problem code, or by code and tag with a space between them."""
    offered: tuple[str, ...] = ()
    """The extensions that the editor offers, sorted for the profile's digest. All of them are always accepted."""
    templates: Mapping[str, Template] = {}
    strict_imports: bool = False
    """Whether what this demands beyond the standard binds imported records too."""
    numbers: LinkNumbers = LinkNumbers()
    """The same in every format."""


class FormatSpec:
    """The definitions in force for one format: the standard, its extensions, then the library's overlay."""

    def __init__(self, name: str, overlay: Overlay | None = None) -> None:
        self.name = name
        self.overlay = overlay or Overlay()
        self.outline = msgspec.convert(_read(name, "format.yaml"), Outline)
        self._fields: dict[str, FieldSpec | None] = {}

    def field(self, tag: str) -> FieldSpec | None:
        """The definition of a tag (`LDR` for the leader), or None when there is none."""
        try:
            return self._fields[tag]
        except KeyError:
            written = self.written(tag)
        built = None if written is None else msgspec.convert(normalise_field(tag, written), FieldSpec)
        # A damaged file can hold any number of tags, so only so many undefined ones are remembered.
        return self._fields.setdefault(tag, built) if built or len(self._fields) < 2000 else None

    def is_heading(self, tag: str) -> bool:
        return (definition := self.field(tag)) is not None and definition.role == "heading"

    def definition_of(self, field: Field) -> FieldSpec | None:
        """The definition that governs a field's indicators and subfields: for an 880, its partner's."""
        own = self.field(field.tag)
        if own is not None and own.linked:
            return self.field((field.first("6") or "")[:3]) or own
        return own

    @cached_property
    def fields(self) -> dict[str, FieldSpec]:
        """Every definition, the leader first and then by tag. This reads the whole folder."""
        tags = {tag for family in _families(self.name) for tag in _family(self.name, family)}
        tags.update(tag for _, fields in self._layers() for tag in fields)
        ordered = sorted(tags, key=lambda tag: (tag != "LDR", tag))
        return {tag: found for tag in ordered if (found := self.field(tag))}

    @cached_property
    def required(self) -> tuple[str, ...]:
        """The tags that every record must have."""
        tags = dict.fromkeys(self.outline.required, True)
        tags.update({tag: field["required"] for tag, field in self.overlay.fields.items() if "required" in field})
        return tuple(tag for tag, required in tags.items() if required)

    @cached_property
    def extensions(self) -> dict[str, Extension]:
        paths = sorted((DEFINITIONS / self.name / "extensions").glob("*.yaml"))
        return {path.stem: msgspec.convert(_read(self.name, f"extensions/{path.name}"), Extension) for path in paths}

    @cached_property
    def templates(self) -> dict[str, Template]:
        standard = msgspec.convert(_read(self.name, "templates.yaml"), dict[str, Template])
        return {**standard, **self.overlay.templates}

    @property
    def common(self) -> Raw:
        """The subfields and indicators that a definition may take by name."""
        return _read(self.name, "common.yaml")

    def offers(self, extension: str | None) -> bool:
        """Whether the editor proposes the elements that this extension added."""
        return extension in (None, LOCAL) or extension in self.overlay.offered

    def written(self, tag: str) -> Raw | None:
        """A tag's definition in the words of the YAML files, with every layer applied."""
        families = (_family(self.name, family) for family in _families(self.name) if tag_matches(family, tag))
        field = next((fields[tag] for fields in families if tag in fields), None)
        for name, fields in self._layers():
            if tag in fields:
                addition = expand_field(fields[tag], self.common)
                field = _extended(field, addition, name)
        if field is not None and tag in self.required:
            field = {**field, "required": True}
        return field

    def _layers(self) -> Iterator[tuple[str, Mapping[str, Raw]]]:
        for name, extension in self.extensions.items():
            yield name, extension.fields
        yield LOCAL, self.overlay.fields


def is_local_tag(tag: str) -> bool:
    """Whether an undefined tag is left to each library."""
    return len(tag) == 3 and "9" in tag and tag.isascii() and tag.isdigit()


@cache
def standard_format(name: str) -> FormatSpec:
    """A format with its extensions and no library's overlay."""
    return FormatSpec(name)


def _extended(field: Raw | None, addition: Raw, name: str) -> Raw:
    """Lay an addition over a field, and mark what is new with the name of its extension."""
    if field is None:
        return {**addition, "extension": name}
    subfields = {
        code: subfield if code in field["subfields"] else {**subfield, "extension": name}
        for code, subfield in addition["subfields"].items()
    }
    return merge(field, {**addition, "subfields": subfields})


@cache
def _read(name: str, path: str) -> Raw:
    written: Raw = read_yaml(DEFINITIONS / name / path)
    return written


@cache
def _families(name: str) -> list[str]:
    """File names are tags, or patterns such as `X55`; the most exact come first."""
    stems = (path.stem for path in (DEFINITIONS / name / "fields").glob("*.yaml"))
    return sorted(stems, key=lambda stem: (stem.count("X"), stem))


@cache
def _family(name: str, family: str) -> dict[str, Raw]:
    return expand_family(_read(name, f"fields/{family}.yaml"), _read(name, "common.yaml"))
