"""National files that an admin can switch on. docs/integrators/integration.md says where each setting comes from."""

from catalog.sources.models import Source

_LC = {"version": "1.1", "number_query": "bath.lccn = {}"}
_PRESETS = (
    {
        "name": "Bibliothèque nationale de France",
        "address": "https://catalogue.bnf.fr/api/SRU",
        "schema": "unimarcxchange",
        "word_query": "aut.anywhere all {}",
    },
    {
        "name": "Gemeinsame Normdatei (GND)",
        "address": "https://services.dnb.de/sru/authorities",
        "version": "1.1",
        "schema": "MARC21-xml",
        "word_query": "WOE = {}",
    },
    {"name": "Library of Congress Name Authority File", "address": "http://lx2.loc.gov:210/NAF", **_LC},
    {"name": "Library of Congress Subject Authority File", "address": "http://lx2.loc.gov:210/SAF", **_LC},
)


def presets_beside(sources: list[Source]) -> list[Source]:
    """The presets that are not listed yet, unsaved and switched off."""
    taken = {text for source in sources for text in (source.name, source.shown_address)}
    unlisted = (preset for preset in _PRESETS if taken.isdisjoint((preset["name"], preset["address"])))
    return [Source(**preset, is_enabled=False) for preset in unlisted]
