"""The indicators that follow from a field's own text: the form of a name, and the characters that do not file."""

import re
from functools import cache

from fieldspecs.headings.words import articles, words
from fieldspecs.keys import filing_text, fold
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Field, Record
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import FormatSpec

FORENAME, SURNAME, FAMILY = "0", "1", "3"
JURISDICTION, DIRECT_ORDER = "1", "2"

_COMMA = re.compile("[,،，、]")
# Chinese, Japanese and Korean names start with the surname, and have no comma.
_HAN_OR_HANGUL = re.compile("[\u1100-\u11ff\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff]")
# They write a foreign name in direct order, with a dot between its parts.
_FOREIGN_NAME = re.compile("[·・]")
_QUALIFIED = re.compile(r"([^(]*)(?:\((.*)\))?")
_OPENING_MARKS = re.compile(r"[\W_]*")
_LONGEST_PLACE = 3
"""In words, without its qualifier."""


def likely_indicator(field: Field, number: int, record: Record, spec: FormatSpec) -> str | None:
    """None when nothing in the field tells."""
    definition, text = spec.definition_of(field), (field.first("a") or "").strip()
    indicator = (definition.indicator1, definition.indicator2)[number - 1] if definition else None
    if definition is None or indicator is None or not text:
        return None
    if indicator.nonfiling:
        return nonfiling_count(field.first("a") or "", _language_of(field, record))
    if spec.outline.stamps != "marc21" or number != 1 or definition.tag[1:] not in _NAME_FORMS:
        return None
    infer, kind = _NAME_FORMS[definition.tag[1:]]
    return infer(field, text) if definition.kind == kind else None


def nonfiling_count(title: str, language: str) -> str | None:
    """An initial article, with the marks before it and those up to the next word. None if that is over nine."""
    if filing_text(title) != title:
        return "0"
    start = _skip_marks(title, 0)
    known = articles(language) or (() if language else words("likely_articles"))
    for article in known:
        for form in (article, normalize("NFD", article)):
            end = start + len(form)
            is_word = form[-1] in "'-" or title[end : end + 1] == " "
            if is_word and title[start:end].lower().replace("’", "'") == form and not _is_letter(form, title[end:]):
                count = _skip_marks(title, end)
                return "0" if count == len(title) else str(count) if count < 10 else None
    return "0"


def _skip_marks(text: str, start: int) -> int:
    found = _OPENING_MARKS.match(text, start)
    return found.end() if found else start


def _is_letter(article: str, rest: str) -> bool:
    """As in `A to Z` or `A B C`."""
    return article == "a" and re.match(r" (?:to|is|&|[B-Z])(?: |\Z)", rest) is not None


def _language_of(field: Field, record: Record) -> str:
    """A 245 is in the language of the resource. Another title may well be in the original's."""
    stated = (record.control("008") or "")[35:38] if field.tag == "245" else ""
    return stated if stated.isalpha() and len(stated) == 3 and stated not in ("und", "mul", "zxx") else ""


def _personal(field: Field, name: str) -> str | None:
    entry, *rest = (fold(part).split() for part in _COMMA.split(name.strip(",، ")))
    after = rest[0] if rest else []
    if not after and len(entry) > 1 and entry[-1] in words("family"):
        return FAMILY
    if "(" in name and fold(name.partition("(")[2]).partition(" ")[0] in words("family"):
        return FAMILY
    if field.first("b") or (after and after[0] in words("epithets") and len(entry) == 1):
        return FORENAME
    if after or (_HAN_OR_HANGUL.match(name) and not _FOREIGN_NAME.search(name)):
        return SURNAME
    # In other scripts a name is often inverted with no comma.
    return FORENAME if fold(name).isascii() else None


def _corporate(field: Field, name: str) -> str:
    """A known place is a jurisdiction, and so is what looks like a place and has a subordinate unit."""
    found = _QUALIFIED.match(name)
    base, qualifier = (fold(found[1]), found[2]) if found else ("", None)
    if base in _places():
        return JURISDICTION
    unit = fold(" ".join([*field.values("b"), *field.values("t")])).split()
    own = [*base.split(), *fold(qualifier or "").split()]
    if not unit or len(base.split()) > _LONGEST_PLACE or any(word.startswith(words("bodies")) for word in own):
        return DIRECT_ORDER
    is_governed = any(word.startswith(words("government")) for word in unit) and not name.isupper()
    return JURISDICTION if qualifier or (is_governed and " " not in base) else DIRECT_ORDER


def _meeting(field: Field, name: str) -> str:
    return DIRECT_ORDER


@cache
def _places() -> frozenset[str]:
    """Countries, states and provinces, in English and French."""
    codes = [code for name in ("marc-countries", "geographic-areas") for code in codelist(name).codes.values()]
    return frozenset(fold(name.partition("(")[0]) for code in codes for name in (code.en, code.fr)) - {""}


_NAME_FORMS = {"00": (_personal, "person"), "10": (_corporate, "corporate"), "11": (_meeting, "meeting")}
