"""Character sets. Decoding is strict. A MARC record may mislabel its own, so the most plausible reading is chosen."""

import codecs
import encodings
import pkgutil
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from functools import cache, lru_cache

from fieldspecs.files.encodings import marc8
from fieldspecs.files.messages import say
from fieldspecs.text import Refusal, Text

UTF8, MARC8, ISO5426, WINDOWS = "utf-8", "marc-8", "iso-5426", "windows-1252"
MARC_ENCODINGS = (MARC8, ISO5426)

_LABELS = {
    UTF8: "UTF-8",
    MARC8: "MARC-8",
    ISO5426: "ISO 5426",
    WINDOWS: "Windows-1252 (Latin-1)",
    "mac-roman": "Mac Roman",
    "utf-16": "UTF-16",
}
# Python's codecs for source code and domain names.
_NOT_FOR_FILES = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "charmap")

# The characters of ISO 5426 from each starting byte; _ is a byte that has none. 88 and 89 enclose non-sorting text.
_ISO5426_ROWS = {
    0x88: "\x98\x9c",
    0xA0: "_¡„£$¥†§′‘“«♭©℗®",
    0xB0: "ʻʼ‚___‡·″’”»♯ʹʺ¿",
    0xC0: "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
    0xD0: "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\u0360",
    0xE0: "_ÆĐ___Ĳ_ŁØŒ_Þ",
    0xF0: "_æđð_ıĳ_łøœßþ",
}
_ISO5426 = {byte: chr(byte) for byte in range(0x80)} | {
    byte: character
    for start, row in _ISO5426_ROWS.items()
    for byte, character in enumerate(row, start)
    if character != "_"
}


def standard_name(name: str) -> str:
    """One spelling for each text encoding that Python knows, and for MARC's own. Raises Refusal for any other name."""
    for own in MARC_ENCODINGS:
        if re.sub("[-_ ]", "", name.lower()) == own.replace("-", ""):
            return own
    with suppress(LookupError, ValueError):
        "a".encode(name)
        if (codec := codecs.lookup(name).name) not in _NOT_FOR_FILES:
            return codec.replace("cp125", "windows-125").replace("iso8859", "iso-8859").removesuffix("-sig")
    raise Refusal(say("unknownEncoding", name=name[:60]))


@cache
def all_encodings() -> dict[str, Text]:
    """The usual ones first."""
    names = set()
    for module in pkgutil.iter_modules(encodings.__path__):
        with suppress(Refusal):
            names.add(standard_name(module.name))
    return {name: encoding_label(name) for name in (*_LABELS, *sorted(names))}


def encoding_label(encoding: str) -> Text:
    label = _LABELS.get(encoding) or (encoding.title() if encoding.startswith(("windows", "mac")) else encoding.upper())
    return Text(label, label)


def decode(raw: bytes, encoding: str) -> str:
    """Raises UnicodeDecodeError at the first byte that means nothing. Accents stay in the form they came in."""
    if encoding == MARC8:
        return marc8.decode(raw)
    if encoding == ISO5426:
        return marc8.marks_after_letters(codecs.charmap_decode(raw, "strict", _ISO5426)[0])
    return raw.decode(encoding)


class Guesser:
    """Chooses an encoding for each MARC record of a file, and lets those already seen settle a close call."""

    def __init__(self) -> None:
        self._totals = Counter[str]()

    def choose(self, raw: bytes, declared: str | None, others: tuple[str, ...]) -> tuple[str, bool]:
        """The encoding, and False when the record reads much better in another, or as well with nothing to decide."""
        if raw.isascii():
            return declared or UTF8, True
        if is_utf8(raw):
            # Text in any other encoding is almost never valid UTF-8 by chance.
            return UTF8, True
        if b"\x1b" in raw and MARC8 in others:
            return MARC8, True
        costs = self.weigh(raw, others)
        least = min(self._totals[encoding] for encoding in costs)

        def in_context(encoding: str) -> float:
            # The rest of the file gives way only to a reading that is itself plain.
            history = min(self._totals[encoding] - least, _HISTORY + 2 * max(costs[encoding], 0))
            return costs[encoding] + history + (encoding != declared) * _UNDECLARED

        chosen = min(costs, key=in_context)
        # In Latin-1, São and Mâcon are also good MARC-8, for Sô and Mćon.
        rivalled = any(
            other != chosen and cost <= costs[chosen] and self._totals[other] - self._totals[chosen] < _HISTORY
            for other, cost in costs.items()
        )
        return chosen, not rivalled and costs[chosen] - min(costs.values()) < _DOUBT

    def weigh(self, raw: bytes, others: tuple[str, ...]) -> dict[str, int]:
        """How odd these bytes are in each encoding. UTF-8 is weighed too, so that damaged UTF-8 is seen as such."""
        if is_utf8(raw):
            return {}
        words = {word for word in _WORD.findall(_CODE.sub(b" ", raw)) if not word.isascii()}
        costs = {encoding: sum(_oddness(word[:60], encoding) for word in words) for encoding in (UTF8, *others)}
        self._totals.update(costs)
        return costs


# Costs, on a scale where an everyday accented letter is 1.
_UNDECLARED, _DOUBT, _HISTORY, _UNDECODABLE = 1.5, 4, 4, 8
_WORD = re.compile(rb"[0-9A-Za-z\x80-\xff]+")
_CODE = re.compile(rb"[\x1f$][a-z]")
_LETTER_COSTS = dict.fromkeys("éèàáíóúüöäñç", 1) | dict.fromkeys(
    "êâôîûëïùãõåøæœßćčšžłńśźżşğāīōūĭŭŏėḥṣṭʹʺʻʼ«»’‘“”–—…°©\xa0", 2
)
_ODD_PAIRS = re.compile(
    "[a-zß-ÿ][À-ÖØ-ÞĐŁŒĲŠŽŸ]|^[ß-ÿ][A-Z][a-z]"  # a capital inside a word
    "|[áàâäåèêîôû][aeiou]|ã[aiu]|ã[eo](?!s? )"  # how a MARC-8 accent and its vowel look in Latin-1
    "|õ[aiou]|[àáâãä][AEIOU]|iâc|[aeiou]än[aeiou]"  # more of the same, with the ić of Bekić and the ñ of Muñoz
    "|[ÁÂÃÈ][aeiouAEIOU]|Ð[cC]|ð[cC]"  # the same for ISO 5426, and both cedillas
    r"|\d[À-ÖØ-öø-ÿ§·]\d|\d[§·À]"  # how MARC-8's degrees, minutes and seconds look in Latin-1
    "|ñ[b-df-hj-np-tv-z]"  # how the German än looks in MARC-8
    r"|[^\W\d][^\w’·–—…\xa0\u0300-\u036f\ufe20-\ufe23][^\W\d]"  # a symbol inside a word
)


def is_utf8(raw: bytes) -> bool:
    try:
        raw.decode()
    except UnicodeDecodeError:
        return False
    return True


@lru_cache(maxsize=8192)
def _oddness(word: bytes, encoding: str) -> int:
    try:
        # An accent at the end of a word falls on the space after it. The BnF writes a degree sign that way.
        text = unicodedata.normalize("NFC", decode(word + b" ", encoding)).replace(" \u030a", "°")
    except UnicodeDecodeError:
        return _UNDECODABLE + 3 * (sum(byte > 0x7F for byte in word) - 1)
    if encoding == UTF8:
        return -_UNDECODABLE
    return sum(map(_character_cost, text)) + 4 * len(_ODD_PAIRS.findall(text))


@cache
def _character_cost(character: str) -> int:
    if character.isascii():
        return 0
    if character in "\u0360\u0361":  # a ligature, everyday in romanised Russian
        return 1
    if unicodedata.combining(character):  # an accent that its letter never takes
        return 7
    return _LETTER_COSTS.get(character.lower(), 3)
