"""Text in both languages, and its form in the language of the current request."""

from collections.abc import Mapping
from functools import cache

from django.utils.translation import get_language, trans_real

from fieldspecs.text import Text


def bilingual(message: str, /, **values: object) -> Text:
    """The message in both languages, for a reader who is not known yet. A value that is a `Text` follows each.

    Placeholders are `%(name)s`, and a percent sign is `%%`.
    """
    en = {name: value.en if isinstance(value, Text) else value for name, value in values.items()}
    fr = {name: value.fr if isinstance(value, Text) else value for name, value in values.items()}
    return Text(message % en, _french(message) % fr)


@cache
def _french(message: str) -> str:
    return trans_real.translation("fr").gettext(message)


def interface_language() -> str:
    return "fr" if (get_language() or "").startswith("fr") else "en"


def localised(text: Text) -> str:
    return text.in_language(interface_language())


def label_languages(preference: str) -> tuple[str, ...]:
    """The languages in which to show a label, the main one first. `preference` is `fr`, `en` or `both`."""
    if preference in ("en", "fr"):
        return (preference,)
    return ("fr", "en") if interface_language() == "fr" else ("en", "fr")


def choices_of(labels: Mapping[str, Text]) -> list[tuple[str, str]]:
    return [(name, localised(label)) for name, label in labels.items()]
