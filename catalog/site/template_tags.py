"""Tags and filters that every template has."""

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from catalog.site.language import localised
from catalog.site.reasons import localised_reason
from fieldspecs.text import Text

register = template.Library()
register.filter("localised", localised)
register.filter("localised_reason", localised_reason)


@register.simple_tag
def label(text: Text, languages: tuple[str, ...]) -> SafeString:
    """A label in one language or two, each marked with its own."""
    main, *others = languages
    small = "".join(format_html('<small lang="{}">{}</small>', other, text.in_language(other)) for other in others)
    return format_html('<span class="label" lang="{}">{} {}</span>', main, text.in_language(main), SafeString(small))


@register.simple_tag
def repeatability(repeatable: bool) -> SafeString:
    title, mark = (_("Repeatable"), "R") if repeatable else (_("Not repeatable"), "NR")
    return format_html('<abbr class="rep" title="{}">{}</abbr>', title, mark)


@register.filter
def blanks(value: str) -> str:
    """Coded text with its blanks made visible."""
    return value.replace(" ", "#")


@register.filter
def in_language(text: Text, language: str) -> str:
    return text.in_language(language)
