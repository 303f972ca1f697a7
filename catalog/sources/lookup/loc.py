"""Search id.loc.gov through its `suggest2` service."""

import re
import time
from itertools import zip_longest

import msgspec
from django.utils.translation import gettext_lazy as _

from catalog.sources.fetching import SourceFailure, fetch
from catalog.sources.lookup.offers import LIMITS, Offer, one_line
from catalog.sources.models import Source
from fieldspecs.keys import folded_words
from fieldspecs.links.terms import Term
from fieldspecs.record import Field, Record, Subfield

_VOCABULARIES = {"names": "naf", "subjects": "lcsh", "genreForms": "lcgft", "demographicTerms": "lcdgt"}
# The files that hold each kind of heading. Any other kind is among the subjects.
_FILES = {
    **dict.fromkeys(["person", "corporate", "meeting", "title", "name_title", "work", "expression"], ("names",)),
    "place": ("names", "subjects"),
    "genre": ("genreForms",),
}
_DEMOGRAPHIC_TAGS = ("374", "375", "385", "386")
_MARC_KEY = re.compile(r"(1\d\d)([\d ])([\d ])\$(.+)")


class _More(msgspec.Struct, rename="camel"):
    marc_keys: list[str] = []
    rdftypes: list[str] = []
    occupations: list[str] = []


class _Hit(msgspec.Struct, rename="camel"):
    uri: str
    a_label: str = ""
    v_label: str = ""
    more: _More = msgspec.field(default_factory=_More)


class _Reply(msgspec.Struct):
    hits: list[_Hit]


def files_for(tag: str, kinds: tuple[str, ...]) -> list[str]:
    files = ["demographicTerms"] if tag in _DEMOGRAPHIC_TAGS else []
    files += [name for kind in kinds or ("person", "topic") for name in _FILES.get(kind, ("subjects",))]
    return list(dict.fromkeys(files))


def search(source: Source, text: str, files: list[str]) -> list[Offer]:
    """The best of each file first. Raises SourceFailure."""
    deadline = time.monotonic() + LIMITS.seconds
    found = [_search(source, text, name, deadline) for name in files]
    return [offer for rank in zip_longest(*found) for offer in rank if offer]


def _search(source: Source, text: str, name: str, deadline: float) -> list[Offer]:
    parameters = {"q": text, "searchtype": "keyword", "count": "30"}
    body = fetch(f"{source.address.rstrip('/')}/{name}/suggest2", parameters, deadline=deadline, limits=LIMITS)
    try:
        hits = msgspec.json.decode(body, type=_Reply).hits
    except (msgspec.DecodeError, UnicodeError):
        raise SourceFailure(_("The reply is not a list of terms. An administrator can check the address.")) from None
    # A cancelled heading is answered like any other.
    current = (hit for hit in hits if hit.a_label.strip() and "DeprecatedAuthority" not in hit.more.rdftypes)
    return [_offer(hit, text, _VOCABULARIES[name]) for hit in current]


def _offer(hit: _Hit, typed: str, vocabulary: str) -> Offer:
    own = folded_words(hit.a_label)
    is_by_heading = all(any(word.startswith(start) for word in own) for start in folded_words(typed))
    return Offer(
        Term(one_line(hit.a_label), vocabulary, one_line(hit.uri)),
        marc=_record(hit.more.marc_keys),
        format="marc21-authority",
        variant="" if is_by_heading else one_line(hit.v_label),
        note=one_line(", ".join(hit.more.occupations[:2])),
    )


def _record(keys: list[str]) -> Record | None:
    """A key is a heading such as `1001 $aValim, Paulo,$d1962-`."""
    if not keys or not (key := _MARC_KEY.fullmatch(keys[0])):
        return None
    parts = tuple(Subfield(part[0], one_line(part[1:])) for part in re.split(r"\$(?=[a-z])", key[4]))
    return Record("00000nz  a2200000n  4500", (Field(key[1], key[2], key[3], parts),))
