"""National files that an admin can switch on. docs/administrators/sources.md says where each setting comes from."""

import re

from catalog.sources.models import Source

_LC = {"version": "1.1", "number_query": "bath.lccn = {}"}
# Unless it is told otherwise, the BnF searches only the records that it has validated.
_SPARSE_TOO = ' and aut.status any "validated sparse"'
_PRESETS = (
    {
        "name": "Bibliothèque nationale de France",
        "address": "https://catalogue.bnf.fr/api/SRU",
        "schema": "unimarcxchange",
        "word_query": "aut.anywhere all {}" + _SPARSE_TOO,
        "number_query": "aut.recordid all {}" + _SPARSE_TOO,
    },
    {
        "name": "Gemeinsame Normdatei (GND)",
        "address": "https://services.dnb.de/sru/authorities",
        "version": "1.1",
        "schema": "MARC21-xml",
        "word_query": "WOE = {}",
        "number_query": "NID = {}",
    },
    {"name": "id.loc.gov", "address": "https://id.loc.gov/authorities/", "protocol": "loc"},
    {"name": "IdRef", "address": "https://www.idref.fr/Sru/Solr", "protocol": "idref"},
    {"name": "Library of Congress Name Authority File", "address": "http://lx2.loc.gov:210/NAF", **_LC},
    {"name": "Library of Congress Subject Authority File", "address": "http://lx2.loc.gov:210/SAF", **_LC},
    {"name": "Wikidata", "address": "https://www.wikidata.org/w/api.php", "protocol": "wikidata"},
)


def presets_beside(sources: list[Source]) -> list[Source]:
    """The presets that are not listed yet, unsaved and switched off."""
    taken = {text for source in sources for text in (source.name, source.shown_address)}
    unlisted = (preset for preset in _PRESETS if taken.isdisjoint((preset["name"], preset["address"])))
    return [Source(**preset, is_enabled=False) for preset in unlisted]


def number_for(query: str, typed: str) -> str:
    """A number as the national index in the query wants it, however a record or an address writes it."""
    bare = re.sub(r"\A\(.*?\)|\Ahttps?://.*/", "", typed).strip()
    if "bath.lccn" in query:
        # An LCCN from before 2001 has a year of two digits, and a blank before it.
        older = re.fullmatch(r"([a-z]{1,3}) *([0-9]{2})(?:-([0-9]{1,6})|([0-9]{6}))", bare.lower())
        return f"{older[1]} {older[2]}{older[3] or older[4]:0>6}" if older else bare
    if "aut.recordid" in query:
        # The eight digits, without the check character that follows them in an 001 or an ARK.
        found = re.fullmatch(r"(?:frbnf|(?:ark:/12148/)?cb)?([0-9]{8})\w?", bare.lower())
        return found[1] if found else bare
    return bare if query.startswith("NID ") else typed
