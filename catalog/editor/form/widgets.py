"""The record's widget, drawn from the definitions. The page and the fragments that htmx fetches share it."""

from collections.abc import Collection
from functools import lru_cache
from typing import Any

from django.utils.safestring import SafeString

from catalog.editor.form.controls import grid_cells, indicator_menu, subfield_offers
from catalog.editor.form.findings import Findings
from catalog.editor.form.parallel import takes_parallel
from catalog.editor.form.rows import FieldRow, SubfieldRow, as_input, leader_of, pictured, subfield_name
from catalog.editor.form.stencil import Stencil
from catalog.reading.codes import code_name
from catalog.site.language import interface_language, localised
from fieldspecs.editing.conventions import conventions
from fieldspecs.links.elements import is_subdivision
from fieldspecs.links.pointers import link_role
from fieldspecs.links.terms import attribute_kinds
from fieldspecs.record import LEADER, tag_matches
from fieldspecs.spec.elements import FieldSpec, Layout, SubfieldSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags

_Wording = tuple[str, tuple[str, ...]]
"""The language of the interface, and those of the labels."""


class RecordWidget:
    def __init__(self, spec: FormatSpec, languages: tuple[str, ...]) -> None:
        self.spec = spec
        self.languages = languages
        self.findings = Findings()
        self.highlighted: Collection[str] = ()
        self._wording = (interface_language(), languages)

    def render(self, rows: list[FieldRow]) -> SafeString:
        leader = leader_of(rows)
        return SafeString("\n".join(self.field(row, leader) for row in rows))

    def field(self, row: FieldRow, leader: str) -> SafeString:
        own = self.spec.field(row.tag)
        definition = self.spec.definition_of(row.as_field()) if own and own.linked else own
        tag_name, tag = as_input(f"{row.key}-tag", row.tag)
        is_invalid = row.key in self.findings.invalid_fields
        is_fixed = row.tag == LEADER or (row.tag in maintained_tags(self.spec) and not is_invalid)
        if row.value is None:
            indicators: tuple[str, str] | None = (row.ind1, row.ind2)
            body = "".join(self.subfield(row.key, subfield, definition, leader) for subfield in row.subfields)
        else:
            indicators = None
            layout = own.layout(row.value, leader) if own else None
            stencil = _control_stencil(own, layout, is_fixed and row.tag != LEADER, self._wording)
            body = self._fill_value(stencil, row.key, f"{row.key}-value", row.value)
        present = frozenset(subfield.code for subfield in row.subfields)
        stencil = _field_stencil(self.spec, tag, definition, indicators, present, is_fixed, row.preset, self._wording)
        return stencil.fill(
            key=row.key,
            tag_name=tag_name,
            state=("invalid" if is_invalid else "") + (" changed" if row.key in self.highlighted else ""),
            body=SafeString(body),
            notes=self.findings.notes(row.key),
        )

    def subfield(self, field_key: str, row: SubfieldRow, owner: FieldSpec | None, leader: str) -> SafeString:
        definition = owner.subfields.get(row.code) if owner else None
        layout = definition.layout(row.value, leader) if definition else None
        tag = owner.tag if owner else ""
        looks_up = bool(link_role(tag, self.spec)) if row.code == "a" else is_subdivision(tag, row.code, self.spec)
        looks_up = looks_up or attribute_kinds(tag, row.code, self.spec) is not None
        stencil = _subfield_stencil(definition, row.code, layout, looks_up, self._wording)
        key = f"{field_key}-{row.key}"
        return self._fill_value(stencil, key, subfield_name(field_key, row), row.value, _meaning(definition, row.value))

    def _fill_value(self, stencil: Stencil, key: str, name: str, value: str, meaning: str = "") -> SafeString:
        name, value = as_input(name, value)
        invalid = "true" if key in self.findings.invalid_inputs else "false"
        notes = self.findings.notes(key)
        return stencil.fill(key=key, name=name, value=value, invalid=invalid, meaning=meaning, notes=notes)


def _meaning(definition: SubfieldSpec | None, value: str) -> str:
    meaning = code_name(value, definition) if definition else None
    return localised(meaning) if meaning else ""


@lru_cache(maxsize=2048)
def _field_stencil(
    spec: FormatSpec,
    tag: str,
    definition: FieldSpec | None,
    indicators: tuple[str, str] | None,
    present: frozenset[str],
    is_fixed: bool,
    preset: str | None,
    wording: _Wording,
) -> Stencil:
    control_data = conventions(spec.name).control_data
    context = {
        "tag": tag,
        "is_folded": any(tag_matches(pattern, tag) for pattern in control_data.tags),
        "is_unlisted": tag in control_data.unlisted,
        "own": spec.field(tag),
        "definition": definition,
        "is_control": indicators is None,
        "menus": [indicator_menu(number, value, definition) for number, value in enumerate(indicators or (), 1)],
        "offers": subfield_offers(definition, spec, present) if definition else [],
        "takes_parallel": takes_parallel(spec.field(tag), spec),
        "is_fixed": is_fixed,
        "preset": preset,
        "languages": wording[1],
    }
    return Stencil("editor/form/_field.html", context)


@lru_cache(maxsize=256)
def _control_stencil(definition: FieldSpec | None, layout: Layout | None, is_fixed: bool, wording: _Wording) -> Stencil:
    context = {"definition": definition, "is_fixed": is_fixed, "languages": wording[1]}
    return Stencil("editor/form/_control.html", {**context, **_grid(layout)})


@lru_cache(maxsize=4096)
def _subfield_stencil(
    definition: SubfieldSpec | None, code: str, layout: Layout | None, looks_up: bool, wording: _Wording
) -> Stencil:
    context = {
        "definition": definition,
        "code": pictured(code),
        "looks_up": looks_up,
        "languages": wording[1],
    }
    return Stencil("editor/form/_subfield.html", {**context, **_grid(layout)})


def _grid(layout: Layout | None) -> dict[str, Any]:
    return {"layout": layout, "cells": grid_cells(layout) if layout else []}
