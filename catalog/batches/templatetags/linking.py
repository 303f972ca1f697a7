from collections.abc import Mapping

from django import template

from catalog.batches.linking.report import status_lines

register = template.Library()


@register.inclusion_tag("batches/linking/_statuses.html")
def heading_statuses(counts: Mapping[str, int]) -> dict[str, object]:
    return {"statuses": [line for line in status_lines(counts) if line[2]]}
