"""Lists of codes as the choices of a menu, named and sorted in the language of the request."""

from catalog.site.language import localised
from fieldspecs.keys import fold
from fieldspecs.spec.codelists import codelist


def code_choices(name: str, first: tuple[str, ...] = ()) -> list[tuple[str, str]]:
    """The codes in `first` head the list."""
    listed = codelist(name)
    choices = [(code, f"{localised(listed.codes[code])} ({code})") for code in listed.current]
    return sorted(choices, key=lambda choice: (choice[0] not in first, fold(choice[1])))


def language_choices() -> list[tuple[str, str]]:
    """Without the codes that name no language, such as those for local use."""
    choices = code_choices("languages", ("fre", "eng"))
    return [(code, name) for code, name in choices if not "qaa" <= code <= "qtz" and code not in ("und", "zxx")]
