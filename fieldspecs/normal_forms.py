"""Unicode normalisation, in a time that grows only with the length of the text."""

import unicodedata
from itertools import pairwise
from typing import Literal

_STRIDE, _MARKS = 1000, 30


def normalize(form: Literal["NFC", "NFD", "NFKC", "NFKD"], text: str) -> str:
    """Python sorts a run of combining marks in quadratic time, so a run that no language has is taken in pieces."""
    if len(text) <= _STRIDE or text.isascii():
        return unicodedata.normalize(form, text)
    cuts = [at for at in range(_STRIDE, len(text), _STRIDE) if all(map(_is_mark, text[at - _MARKS : at + 1]))]
    return "".join([unicodedata.normalize(form, text[start:end]) for start, end in pairwise([0, *cuts, len(text)])])


def _is_mark(character: str) -> bool:
    return unicodedata.combining(unicodedata.normalize("NFKD", character)[0]) > 0
