"""A template rendered once, with slots left for what differs from row to row.

Rendering a template for each of a record's subfields would cost more than everything else in the request.
"""

import re
import secrets
from typing import Any

from django.template.loader import render_to_string
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString

# Unguessable, so that no text in a template's context can pass for a slot.
_MARK = secrets.token_hex(16)


class _Slots:
    def __getitem__(self, name: str) -> str:
        return f"{_MARK}:{name}:"


class Stencil:
    """In the template, `{{ slot.name }}` marks a slot. Line breaks and the indentation after them are dropped."""

    def __init__(self, template_name: str, context: dict[str, Any]) -> None:
        html = re.sub(r"\n\s*", "", render_to_string(template_name, {**context, "slot": _Slots()}))
        self._pattern = re.sub(rf"{_MARK}:(\w+):", r"{\1}", html.replace("{", "{{").replace("}", "}}"))

    def fill(self, **values: str) -> SafeString:
        """Values are escaped unless they are marked safe."""
        return SafeString(self._pattern.format_map({name: conditional_escape(text) for name, text in values.items()}))
