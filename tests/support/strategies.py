"""Hypothesis strategies for records. They know the shape of MARC, and nothing of any format's definitions."""

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from fieldspecs.record import Field, Record, Subfield

quick = settings(derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=HealthCheck)
"""The decorator for every property test: the same examples at each run."""

# What one serialisation or another would take for its own syntax, and text that tools like to alter.
_AWKWARD = [
    *"$#\\^{}|‡ǂ&<>\"'=_ ",
    *["$$", "$a", "{dollar}", "{num}", "{lcub}", "{acute}", "{U+0041}", "&amp;", "&#xE9;", "]]>", "_x000D_", "=1+1"],
    *["é", "e\u0301", "\xa0", "\x98", "\x9c", "\x85", "\u2028", "\u200f", "\ufeff", "東京", "القاهرة", "𝄞", "1950- "],
]


def _text(characters):
    return st.lists(st.sampled_from(_AWKWARD) | st.text(characters, max_size=8), max_size=5).map("".join)


values = _text(st.characters(codec="utf-8", min_codepoint=0x20, exclude_characters="\ufffe\uffff"))
"""Any text that every serialisation can carry, the empty string included."""

hostile_values = _text(st.characters(codec="utf-8") | st.sampled_from("\x00\t\n\r\x14\x1b\x1d\x1e\x1f\ufffe"))
"""The same with control characters, which a writer must carry or refuse."""

leaders = st.sampled_from(
    ["00000nz  a2200000n  4500", "01234cz  a2200157o  4500", "00000cam a2200000 i 4500", "00000dz  a2200000n  4500"]
)
"""MARC 21 leaders that declare Unicode, so that no writer has reason to change them."""

indicators = st.sampled_from(" 0123456789|a")
codes = st.sampled_from("abcdvwxyz0256789Q")
control_tags = st.integers(1, 9).map("{:03}".format)
data_tags = st.sampled_from(["040", "100", "150", "450", "670", "880"]) | st.integers(10, 999).map("{:03}".format)


def subfields(text=values):
    return st.builds(Subfield, codes, text)


def control_fields(text=values):
    return st.builds(Field, control_tags, value=text)


def data_fields(text=values, min_subfields=0):
    parts = st.lists(subfields(text), min_size=min_subfields, max_size=4).map(tuple)
    return st.builds(Field, data_tags, indicators, indicators, parts, st.none())


def fields(text=values):
    return data_fields(text) | control_fields(text)


def records(text=values, max_fields=6):
    """Fields in any order, with any repeats."""
    return st.builds(Record, leaders, st.lists(fields(text), max_size=max_fields).map(tuple))
