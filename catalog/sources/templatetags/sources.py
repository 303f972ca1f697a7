"""What the editor and a record's page show of the sources, which are a layer above them."""

from django import template

from catalog.sources import origins
from catalog.sources.models import Source

register = template.Library()
register.simple_tag(origins.origin_of)


@register.simple_tag
def sources_of_terms() -> list[Source]:
    """Those that are made for look-ups come first."""
    return sorted(Source.objects.offering_terms(), key=lambda source: (source.has_records, source.name.casefold()))


@register.simple_tag
def has_wikidata() -> bool:
    return Source.objects.wikidata() is not None
