"""How closely a term of another vocabulary matches: the codes of ISO 25964, by the name of their SKOS property."""

from collections.abc import Iterator

from fieldspecs.headings.addresses import uri_in
from fieldspecs.headings.conventions import conventions
from fieldspecs.record import Field, Record

CODES = {"exactMatch": "=EQ", "closeMatch": "~EQ", "broadMatch": "BM", "narrowMatch": "NM", "relatedMatch": "RM"}
REVERSE_MAPPING = {"broadMatch": "narrowMatch", "narrowMatch": "broadMatch"}

# A plain EQ does not say that it is exact.
_NAMES = {"eq": "closeMatch"} | {word.lower(): name for name, code in CODES.items() for word in (name, code)}


def designators(field: Field, subfield: str) -> Iterator[str]:
    """The codes of a relationship, in lower case. A URI stands for its last word."""
    for value in field.values(subfield):
        yield value.strip().rpartition("#")[2].rpartition("/")[2].lower()


def mapping_of(field: Field, format_name: str) -> str:
    """One of `CODES`; empty when the field does not say."""
    codes = designators(field, conventions(format_name).mappings.code)
    return next((_NAMES[code] for code in codes if code in _NAMES), "")


def noted_mappings(record: Record, format_name: str) -> Iterator[tuple[str, str]]:
    """Each mapping and its URI, in a format that keeps them in a note rather than in a link."""
    coding = conventions(format_name).mappings
    for field in record.tagged(coding.note):
        if (uri := uri_in(field.first(coding.uri) or "")) and not field.first(coding.withdrawn):
            yield mapping_of(field, format_name) or "closeMatch", uri
