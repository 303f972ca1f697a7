"""The identifiers and addresses that a record carries, and what someone may type for them.

They serve the search alone. Imports and links go by `fieldspecs.headings.identifiers`, which is stricter.
"""

import re
from collections.abc import Iterable, Iterator

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.identifiers import issued_keys, number_keys
from fieldspecs.links.pointers import roles_of
from fieldspecs.record import Field
from fieldspecs.spec.formats import FORMATS, FormatSpec

_ADDRESS = re.compile(r"\(uri\)http://(?:www\.)?")
_WITHOUT_SCHEME = re.compile(r"[\w-]+(?:\.[\w-]+)+(?:/\S*)?")
_ARK = re.compile(r"ark:/?\d+/\w+")
# After the issuer, or the last step of an address.
_ENDING = re.compile(r"[^)/]*\d[^)/]*(?=/?\Z)")
# As in `2070368228 (br.)`.
_QUALIFIER = re.compile(r"(?<=[\dXx]) +[(:;].*")
_PUNCTUATION = re.compile(r"[\W_]+")
_LONGEST = 100
# Several short words, such as `1 2`, are not one number.
_SHORTEST_SPACED = 6


def carried_keys(fields: Iterable[Field | None], spec: FormatSpec) -> set[str]:
    """For each identifier, the whole and the number alone. For each address in a `$u`, the whole."""
    found = set()
    for value, is_identifier in _values(fields, spec):
        for key in number_keys(value, spec.name):
            found.add(key)
            if is_identifier:
                found.update(match[0] for pattern in (_ENDING, _ARK) if (match := pattern.search(key)))
    return _compact(found)


def typed_keys(text: str) -> set[str]:
    """Empty unless the text could be an identifier or an address."""
    is_address = _WITHOUT_SCHEME.fullmatch(text) is not None
    if not (is_address or "://" in text or any(map(str.isdecimal, text))):
        return set()
    texts = [text, f"http://{text}"] if is_address else [text]
    keys = {key for each in texts for name in FORMATS for key in number_keys(each, name)}
    keys.update(key for each in texts for key in issued_keys(each))
    if ark := _ARK.search(text):
        keys.add(ark[0])
    return {key for key in _compact(keys) if " " not in text or len(key) >= _SHORTEST_SPACED}


def _values(fields: Iterable[Field | None], spec: FormatSpec) -> Iterator[tuple[str, bool]]:
    """Not the number in a link, which is another record's, unless that is this heading in another vocabulary."""
    numbering, roles = conventions(spec.name).number, roles_of(spec)
    for field in filter(None, fields):
        codes = numbering.searched.get(field.tag)
        if codes is None:
            codes = numbering.searched.get(roles[field.tag] or "", "")
        elif field.value:
            yield field.value, True
        for part in field.subfields:
            if part.code in codes:
                yield (number := _QUALIFIER.sub("", part.value)), True
                if part.code in "az" and (source := field.first("2") or numbering.issuers.get(field.tag)):
                    yield f"({source}){number}", True
            elif part.code == "u" and "://" in part.value:
                yield part.value, False


def _compact(keys: Iterable[str]) -> set[str]:
    """Letters and digits alone, since people leave out hyphens, blanks and `https://`."""
    return {word for key in keys if (word := _PUNCTUATION.sub("", _ADDRESS.sub("", key)).casefold()[-_LONGEST:])}
