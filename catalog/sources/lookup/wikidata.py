"""Search Wikidata, and read its items."""

import re
from collections.abc import Iterable
from typing import Any, TypeVar

import msgspec
from babel.core import get_global
from django.utils.translation import gettext_lazy as _

from catalog.site.language import interface_language
from catalog.sources.fetching import Limits, SourceFailure, fetch
from catalog.sources.lookup.offers import LIMITS, Offer, one_line
from catalog.sources.models import Source
from fieldspecs.keys import naco_key
from fieldspecs.links.terms import Term

ITEM = re.compile("Q[1-9][0-9]{0,11}")
ENTITY, PAGE = "http://www.wikidata.org/entity/", "https://www.wikidata.org/wiki/"
# A name that is the same in every language may be given only once, under this code.
_ANY_LANGUAGE = "mul"
_MOST_IDS = 50
_Reply = TypeVar("_Reply")


class _Words(msgspec.Struct):
    value: str = ""
    language: str = ""


class _Match(msgspec.Struct):
    type: str = ""
    text: str = ""


class _Hit(msgspec.Struct):
    id: str
    label: str = ""
    description: str = ""
    match: _Match = msgspec.field(default_factory=_Match)
    display: dict[str, _Words] = {}


class _Found(msgspec.Struct):
    search: list[_Hit]


class _Value(msgspec.Struct):
    value: Any


class _Snak(msgspec.Struct):
    datavalue: _Value | None = None
    """None for "unknown" and for "no value"."""


class Statement(msgspec.Struct):
    mainsnak: _Snak
    rank: str = "normal"
    qualifiers: dict[str, Any] = {}

    @property
    def value(self) -> Any:
        return self.mainsnak.datavalue and self.mainsnak.datavalue.value


class Item(msgspec.Struct):
    id: str = ""
    missing: str | None = None
    labels: dict[str, _Words] = {}
    descriptions: dict[str, _Words] = {}
    aliases: dict[str, list[_Words]] = {}
    claims: dict[str, list[Statement]] = {}

    def label(self, language: str) -> str:
        codes = (code for code in _fallbacks(language) if code in self.labels)
        return next((one_line(self.labels[code].value) for code in codes), "")

    def description(self, language: str) -> str:
        return one_line(self.descriptions.get(language, _Words()).value)

    def other_names(self, language: str) -> list[str]:
        """Those that differ by more than case, accents and punctuation."""
        names = (one_line(alias.value) for code in (language, _ANY_LANGUAGE) for alias in self.aliases.get(code, ()))
        distinct = {naco_key(label := self.label(language)): label}
        for name in filter(None, names):
            distinct.setdefault(naco_key(name), name)
        return list(distinct.values())[1:]

    def statements(self, name: str) -> list[Statement]:
        """Those of a property that have a value and are not deprecated, the preferred ones first."""
        standing = (each for each in self.claims.get(name, ()) if each.rank != "deprecated" and each.value)
        return sorted(standing, key=lambda each: each.rank != "preferred")

    def items(self, name: str) -> list[str]:
        values = (each.value for each in self.statements(name) if isinstance(each.value, dict))
        ids = (str(value.get("id") or f"Q{value.get('numeric-id')}") for value in values)
        return list(dict.fromkeys(filter(ITEM.fullmatch, ids)))


class _Items(msgspec.Struct):
    entities: dict[str, Item]


class _Error(msgspec.Struct):
    code: str = ""
    info: str = ""


class _Envelope(msgspec.Struct):
    error: _Error | None = None


def language_for(marc_code: str) -> str:
    """Wikidata's code for a language of cataloguing; the interface's language when there is none."""
    code: str = get_global("language_aliases").get(marc_code, "")
    return code.partition("_")[0] or interface_language()


def search(source: Source, text: str, language: str, limits: Limits | None = LIMITS) -> list[Offer]:
    """Raises SourceFailure."""
    # `language` is that of the search, and `uselang` that of the labels in the reply.
    parameters = {
        "action": "wbsearchentities",
        "search": text,
        "language": language,
        "uselang": language,
        "limit": "20",
    }
    hits = _ask(source, parameters, _Found, limits).search
    return [_offer(hit, language) for hit in hits if ITEM.fullmatch(hit.id) and hit.label.strip()]


def read(source: Source, item_id: str, language: str) -> Item:
    """For an item that was merged, the one that it was merged into. Raises SourceFailure."""
    found = _entities(source, [item_id], language, "labels|descriptions|aliases|claims")
    item = found.get(item_id) or next(iter(found.values()), None)
    if item is None or item.missing is not None or not ITEM.fullmatch(item.id):
        raise SourceFailure(_("Wikidata has no item %(id)s."), id=item_id)
    return item


def labels(source: Source, item_ids: Iterable[str], language: str) -> dict[str, str]:
    """Of those that have one. Raises SourceFailure."""
    ids, found = list(dict.fromkeys(item_ids)), {}
    for start in range(0, len(ids), _MOST_IDS):
        found.update(_entities(source, ids[start : start + _MOST_IDS], language, "labels"))
    return {item_id: label for item_id, item in found.items() if (label := item.label(language))}


def capitalised(label: str) -> str:
    """Wikidata writes a common noun in lower case, and a heading starts with a capital. `iPhone` stays."""
    return label[0].upper() + label[1:] if label.partition(" ")[0].islower() else label


def _offer(hit: _Hit, language: str) -> Offer:
    shown_in = hit.display.get("label", _Words()).language
    foreign = "" if shown_in in ("", language, _ANY_LANGUAGE) else f"[{shown_in}] "
    return Offer(
        Term(capitalised(one_line(hit.label)), "wikidata", entity=ENTITY + hit.id, page=PAGE + hit.id),
        variant=one_line(hit.match.text) if hit.match.type == "alias" else "",
        note=one_line(foreign + hit.description),
    )


def _entities(source: Source, ids: list[str], language: str, parts: str) -> dict[str, Item]:
    languages = "|".join(_fallbacks(language))
    parameters = {"action": "wbgetentities", "ids": "|".join(ids), "props": parts, "languages": languages}
    return _ask(source, parameters, _Items, None).entities


def _fallbacks(language: str) -> list[str]:
    return list(dict.fromkeys([language, _ANY_LANGUAGE, "en", "fr"]))


def _ask(source: Source, parameters: dict[str, str], shape: type[_Reply], limits: Limits | None) -> _Reply:
    body = fetch(source.address, {**parameters, "format": "json"}, limits=limits)
    try:
        if error := msgspec.json.decode(body, type=_Envelope).error:
            said = one_line(error.info or error.code)[:300]
            raise SourceFailure(_("The source refused the request: %(message)s"), message=said)
        # Wikibase, which is written in PHP, may give an empty map as an empty list.
        return msgspec.json.decode(
            re.sub(rb'("(?:labels|descriptions|aliases|claims|display)":\s*)\[\]', rb"\1{}", body), type=shape
        )
    except (msgspec.DecodeError, UnicodeError):
        raise SourceFailure(_("The reply is not a list of terms. An administrator can check the address.")) from None
