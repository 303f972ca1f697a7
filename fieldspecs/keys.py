"""Keys under which text is searched, sorted and compared. Stored text is never altered by them."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from fieldspecs.normal_forms import normalize

_LETTERS = {"Æ": "AE", "Œ": "OE", "Ø": "O", "Þ": "TH", "Ð": "D", "Đ": "D", "Ł": "L"}
_APOSTROPHES = "'’‘ʼ"
_ACCENTS = re.compile("[\u0300-\u036f\ufe20-\ufe2f]")
_NON_SORTING = re.compile("\x98[^\x9c]*\x9c")
# German systems write the two non-sort marks so.
_SPELLED_MARKS = re.compile("<<([^<>]*)>>")


class _Table(dict[int, str]):
    """A `str.translate` table that works out each character once."""

    def __init__(self, treat: Callable[[str], str]) -> None:
        self.treat = treat
        self.ascii = bytes(ord(treat(chr(point)) or " ") if point < 128 else point for point in range(256))
        self.dropped = bytes(point for point in range(128) if not treat(chr(point)))

    def __missing__(self, point: int) -> str:
        result = self[point] = self.treat(chr(point))
        return result

    def apply(self, text: str) -> str:
        """Translating bytes is several times quicker, and most text is ASCII with at most a few accents."""
        if not text.isascii():
            text = normalize("NFKD", text)
            if not (plain := _ACCENTS.sub("", text)).isascii():
                return plain.translate(self)
            text = plain
        return text.encode().translate(self.ascii, self.dropped).decode()


def _search_character(character: str) -> str:
    if character in _APOSTROPHES:
        return " "
    category = unicodedata.category(character)
    if category[0] == "M" or category in ("Lm", "Cf") or character in "\x98\x9c":
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category[0] in "LN":
        return _LETTERS.get(character.upper(), character.upper()).casefold()
    return " "


def _naco_character(character: str) -> str:
    category = unicodedata.category(character)
    # The NACO rules make the curly apostrophe a space, so that d'été and d’été would differ. We drop both.
    if character in f"{_APOSTROPHES}[]" or category in ("Cc", "Cf", "Co", "Cs", "Lm", "Mc", "Me", "Mn"):
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category[0] in "LN" or category == "Sc" or character in "#&@+♯♭":
        return _LETTERS.get(character.upper(), character.upper())
    return " "


_SEARCH = _Table(_search_character)
_NACO = _Table(_naco_character)


def fold(text: str) -> str:
    """Lower-case words with single spaces between them, and no accent, ligature or punctuation."""
    return " ".join(folded_words(text))


def folded_words(text: str) -> list[str]:
    return _SEARCH.apply(text).split()


def without_marks(text: str) -> str:
    """The text as it is shown: with what non-sort marks enclose, but not the marks."""
    if "<<" in text:
        text = _SPELLED_MARKS.sub(r"\1", text)
    return text if text.isascii() else text.replace("\x98", "").replace("\x9c", "")


def filing_text(text: str, nonfiling: int = 0) -> str:
    """The text without what non-sort marks enclose or, failing those, without its first `nonfiling` characters."""
    if "<<" in text:
        text = _SPELLED_MARKS.sub("\x98\\1\x9c", text)
    if "\x98" in text and "\x98" in text[: (end := text.rfind("\x9c") + 1)]:
        return _NON_SORTING.sub("", text[:end]) + text[end:]
    return text[nonfiling:]


# A heading shares its subfields with those that it is built on, and a file repeats its subdivisions.
@lru_cache(maxsize=1024)
def naco_key(text: str, *, keep_comma: bool = False) -> str:
    """One subfield under the NACO comparison rules. In `$a`, the first comma counts unless it ends the subfield."""
    if keep_comma and "," in text:
        before, _, after = text.partition(",")
        key, rest = _NACO.apply(before), _NACO.apply(after)
        if rest.strip():
            key = f"{key},{rest}"
    else:
        key = _NACO.apply(text)
    return " ".join(key.split() or text.upper().split())


def filing_key(text: str) -> str:
    """Where typed text falls among the sort keys of headings."""
    return naco_key(filing_text(text)).casefold()
