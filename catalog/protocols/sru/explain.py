"""The server's description of itself, in ZeeRex."""

from urllib.parse import urlsplit

from catalog.protocols.markup import Namespace, Xml
from catalog.protocols.sru.indexes import CONTEXT_SETS, INDEXES, Index
from catalog.site.profile import current_profile
from fieldspecs.files.marcxchange import NAMESPACE as MARCXCHANGE

ZEEREX = "http://explain.z3950.org/dtd/2.0/"
SCHEMAS = {"marcxml": "info:srw/schema/1/marcxml-v1.1", "marcxchange": MARCXCHANGE, "dc": "info:srw/schema/1/dc-v1.1"}
USUAL_RECORDS, MOST_RECORDS = 10, 200
USUAL_TERMS, MOST_TERMS = 20, 200
element = Namespace(ZEEREX)


def explanation(site: str, version: str) -> Xml:
    address = urlsplit(f"{site}/sru")
    server = [
        element("host", address.hostname or ""),
        element("port", address.port or (443 if address.scheme == "https" else 80)),
        element("database", address.path.lstrip("/")),
    ]
    sets = [element("set", "", {"name": name, "identifier": identifier}) for name, identifier in CONTEXT_SETS.items()]
    schemas = [
        element("schema", [element("title", name)], {"name": name, "identifier": identifier, "retrieve": "true"})
        for name, identifier in SCHEMAS.items()
    ]
    settings = [
        element("default", USUAL_RECORDS, {"type": "numberOfRecords"}),
        element("default", USUAL_TERMS, {"type": "numberOfTerms"}),
        element("default", "marcxml", {"type": "retrieveSchema"}),
        element("default", "vedette", {"type": "contextSet"}),
        element("setting", MOST_RECORDS, {"type": "maximumRecords"}),
        element("supports", "*", {"type": "maskingCharacter"}),
    ]
    protocol = {"protocol": "SRU", "version": version, "transport": address.scheme, "method": "GET POST"}
    parts = [
        element("serverInfo", server, protocol),
        element("databaseInfo", [element("title", current_profile().agency, {"primary": "true"})]),
        element("indexInfo", [*sets, *map(_index, INDEXES)]),
        element("schemaInfo", schemas),
        element("configInfo", settings),
    ]
    return element("explain", parts)


def _index(index: Index) -> Xml:
    names = (name.partition(".") for name in index.names)
    maps = [element("map", [element("name", name, {"set": prefix})]) for prefix, _, name in names]
    relations = element("configInfo", [element("supports", name, {"type": "relation"}) for name in index.relations])
    abilities = {"search": "true", "scan": str(index.scans).lower(), "sort": "false"}
    return element("index", [element("title", str(index.title)), *maps, relations], abilities)
