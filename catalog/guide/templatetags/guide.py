"""How the guide shows a label and what is special about an element."""

from collections.abc import Iterator

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from catalog.site.language import label_languages, localised
from fieldspecs.record import LEADER
from fieldspecs.spec.elements import Element, FieldSpec, IndicatorSpec, Label, PositionSpec, SubfieldSpec, ValueSpec
from fieldspecs.spec.formats import LOCAL, FormatSpec

register = template.Library()


@register.simple_tag
def both_labels(label: Label) -> SafeString:
    """The guide is where one looks up the other language's term, so it shows both whatever the user prefers."""
    main, other = label_languages("both")
    if label.en == label.fr:
        return format_html('<span class="label">{}</span>', wording(label, "fr") if label.official else label.en)
    return format_html('<span class="label">{} <small>{}</small></span>', wording(label, main), wording(label, other))


@register.simple_tag
def wording(label: Label, language: str) -> SafeString:
    mark = ""
    if language == "fr" and label.official:
        mark = format_html('<span class="official" role="img" title="{}"></span>', _("Official French wording"))
    return format_html('<span lang="{}">{}</span>{}', language, label.in_language(language), mark)


@register.simple_tag
def marks(element: Element, spec: FormatSpec) -> SafeString:
    return format_html_join(" ", '<span class="badge {}">{}</span>', _marks(element, spec))


@register.filter
def lookup(mapping: dict[str, object], key: str) -> object:
    return mapping[key]


def _marks(element: Element, spec: FormatSpec) -> Iterator[tuple[str, str]]:
    # In French a field, a subfield and a position are feminine, and an indicator and the leader are not.
    is_feminine = not isinstance(element, IndicatorSpec) and getattr(element, "tag", None) != LEADER
    if isinstance(element, ValueSpec) and element.required:
        yield "", _("Mandatory")
    elif (isinstance(element, SubfieldSpec) and element.recommended) or (
        isinstance(element, FieldSpec) and element.tag in spec.outline.recommended
    ):
        yield "", pgettext("field", "Recommended")
    if isinstance(element, PositionSpec) and element.computed:
        yield "", _("Automatic")
    if element.obsolete:
        yield "warning", pgettext("field", "Obsolete") if is_feminine else _("Obsolete")
    if element.unverified:
        yield "doubt", pgettext("field", "Unverified") if is_feminine else _("Unverified")
    if element.extension == LOCAL:
        yield "success", pgettext("field", "Local") if is_feminine else _("Local")
    elif element.extension:
        yield "success", localised(spec.extensions[element.extension].label)
