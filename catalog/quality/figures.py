"""What the page counts. Any other figure is a code of the validator."""

from django.utils.translation import gettext_lazy as _

from catalog.site.language import localised
from fieldspecs.spec.names import CODES

CONFLICTS = "conflicts"
DUPLICATES = "duplicates"
ONE_WAY = "one-way-links"
LOOPS = "loops"
NO_EQUIVALENT = "no-equivalent"
# No longer counted here. A repair that was started with 0.1.0 may still name them.
OUTDATED = "outdated-links"
VARIANT_FORMS = "variant-forms"

CONTROL = {
    CONFLICTS: (_("Heading conflicts"), _("A heading or a variant compares the same as another in its vocabulary.")),
    DUPLICATES: (_("Likely duplicates"), _("An earlier record has the same identifier, or nearly the same heading.")),
    ONE_WAY: (_("One-way links"), _("Another record points to this one, which does not point back.")),
    LOOPS: (_("Loops of broader terms"), _("Going up from this term leads back to it.")),
    NO_EQUIVALENT: (_("Terms with no equivalent"), _("A subject or genre term has no link to another language.")),
}
"""The name of each, and what it means."""


def name_of(figure: str) -> str:
    if figure in CONTROL:
        return str(CONTROL[figure][0])
    return localised(CODES[figure]) if figure in CODES else figure
