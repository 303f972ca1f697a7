"""What the page counts. Any other figure is a code of the validator."""

from django.utils.translation import gettext_lazy as _

from catalog.site.language import localised
from fieldspecs.spec.names import CODES

CONFLICTS = "conflicts"
DUPLICATES = "duplicates"
BLIND = "blind-links"
ONE_WAY = "one-way-links"
OUTDATED = "outdated-links"
LOOPS = "loops"
NO_EQUIVALENT = "no-equivalent"
VARIANT_FORMS = "variant-forms"

CONTROL = {
    CONFLICTS: (_("Heading conflicts"), _("A heading or a variant compares the same as another in its vocabulary.")),
    DUPLICATES: (_("Likely duplicates"), _("An earlier record has the same identifier, or nearly the same heading.")),
    BLIND: (_("Blind links"), _("A link leads to no record, to a deleted one, or to several.")),
    ONE_WAY: (_("One-way links"), _("Another record points to this one, which does not point back.")),
    OUTDATED: (_("Outdated links"), _("A link does not spell the heading that its target has today.")),
    LOOPS: (_("Loops of broader terms"), _("Going up from this term leads back to it.")),
    NO_EQUIVALENT: (_("Terms with no equivalent"), _("A subject or genre term has no link to another language.")),
    VARIANT_FORMS: (
        _("Bibliographic headings in a variant form"),
        _("An access point uses a variant rather than the established heading."),
    ),
}
"""The name of each, and what it means."""


def name_of(figure: str) -> str:
    if figure in CONTROL:
        return str(CONTROL[figure][0])
    return localised(CODES[figure]) if figure in CODES else figure
