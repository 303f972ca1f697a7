from django import template

from catalog.site.profile import current_profile
from fieldspecs.spec.profile import Profile

register = template.Library()


@register.simple_tag
def unset_settings() -> dict[str, bool]:
    """Which of the two things that the first start asks for the library has yet to give."""
    profile = current_profile()
    return {"agency": profile.agency == Profile.agency, "language": profile.language is None}
