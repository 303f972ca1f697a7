"""The definitions in force as an Avram schema (https://format.gbv.de/schema/avram/specification)."""

from collections.abc import Mapping

from fieldspecs.record import LEADER, is_control_tag
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import (
    Code,
    Element,
    FieldSpec,
    IndicatorSpec,
    Layout,
    PositionSpec,
    SubfieldSpec,
    ValueSpec,
)
from fieldspecs.spec.expand import Raw
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.profile.mistakes import say


def avram_schema(spec: FormatSpec, language: str) -> Raw:
    """Ready for JSON. What Avram has no key for is under one that begins with an underscore, as it allows."""
    writer = _Writer(language)
    fields = {tag: writer.field(field) for tag, field in spec.fields.items()}
    return {
        "title": spec.outline.label.in_language(language),
        "description": spec.outline.edition.in_language(language),
        "family": "marc",
        "language": language,
        "fields": fields,
        "codelists": {name: {"codes": writer.codes(codelist(name).codes)} for name in sorted(writer.codelists)},
    }


class _Writer:
    def __init__(self, language: str) -> None:
        self.language = language
        self.codelists: set[str] = set()

    def field(self, field: FieldSpec) -> Raw:
        written = {"tag": field.tag, **self._value(field), **_given(examples=list(field.examples))}
        # An 880 answers to another field's definition, which Avram cannot say; so it is left unconstrained.
        if field.tag == LEADER or is_control_tag(field.tag) or field.linked:
            return written
        subfields = {code: self._subfield(subfield) for code, subfield in field.subfields.items()}
        return {
            **written,
            "indicator1": self._indicator(field.indicator1),
            "indicator2": self._indicator(field.indicator2),
            **_given(subfields=subfields),
        }

    def codes(self, codes: Mapping[str, Code]) -> Raw:
        return {
            code: {"label": meaning.in_language(self.language), **_given(deprecated=meaning.obsolete)}
            for code, meaning in codes.items()
        }

    def _described(self, element: Element) -> Raw:
        return _given(
            label=element.label.in_language(self.language),
            description=element.help and element.help.in_language(self.language),
            _extension=element.extension,
            _unverified=element.unverified,
            _open=element.open,
        )

    def _indicator(self, indicator: IndicatorSpec | None) -> Raw:
        if indicator is None:
            # Avram's null means the same, but marcvalidate would not check it.
            label = say("undefined_indicator").in_language(self.language)
            return {"label": label, "codes": {" ": {"label": label}}}
        # An indicator, alone of all elements, may have no key of our own.
        described = {key: value for key, value in self._described(indicator).items() if not key.startswith("_")}
        return {**described, "codes": self.codes(indicator.codes)}

    def _value(self, element: ValueSpec) -> Raw:
        general = next((layout for layout in element.layouts if not layout.when), None)
        types = {
            layout.label.in_language(self.language) if layout.label else str(number): {
                "positions": self._positions(layout)
            }
            for number, layout in enumerate(element.layouts, 1)
            if layout.when
        }
        return {
            **self._described(element),
            "repeatable": element.repeatable,
            **_given(
                required=element.required,
                deprecated=element.obsolete,
                pattern=_anchored(element.pattern),
                positions=general and self._positions(general),
                **{"types" if isinstance(element, FieldSpec) else "_types": types},
            ),
        }

    def _subfield(self, subfield: SubfieldSpec) -> Raw:
        # An unlisted code only warns here, so the list is named but does not constrain.
        codes = {} if subfield.codelist else self.codes(subfield.codes)
        return {"code": subfield.code, **self._value(subfield), **_given(codes=codes, _codelist=subfield.codelist)}

    def _positions(self, layout: Layout) -> Raw:
        return {position.name: self._position(position) for position in layout.positions}

    def _position(self, position: PositionSpec) -> Raw:
        written = {**self._described(position), "start": position.start, "end": position.end - 1}
        ways = _given(codes=self.codes(position.codes), codelist=position.codelist, pattern=_anchored(position.pattern))
        # A position may fit any one of these, whereas Avram would ask for all of them.
        if len(ways) > 1:
            return {**written, **{f"_{key}": value for key, value in ways.items()}}
        if position.codelist:
            self.codelists.add(position.codelist)
            ways = {"codes": position.codelist}
        return {**written, "flags": ways["codes"]} if position.each and "codes" in ways else {**written, **ways}


def _anchored(pattern: str | None) -> str | None:
    """Our patterns match a whole value, and Avram's any part of it."""
    return pattern and f"^(?:{pattern})$"


def _given(**keys: object) -> Raw:
    return {key: value for key, value in keys.items() if value}
