"""What a link says, apart from the record and the field that say it. Many links say the same."""

from functools import lru_cache
from hashlib import blake2b
from typing import NamedTuple
from zlib import crc32

import msgspec

from catalog.records.index.access_points import AccessPoint
from fieldspecs.headings.display import KEY_LENGTH, sort_key_of
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.links.pointers import Pointer, wanted_by
from fieldspecs.spec.formats import FormatSpec

BASE = "base"
"""The relation of a heading to one that it is built on."""


class Scope(NamedTuple):
    """Which headings a link may lead to."""

    format: str
    kinds: tuple[str, ...]
    """Empty for any."""
    wanted: Vocabulary
    own: Vocabulary
    """That of the record that holds the link."""
    role: str
    """That of its field: `heading`, `variant`, `related`, `equivalent`, `access_point` or `term`."""
    is_written_out: bool
    is_free_text: bool
    """A term with no source and no number may be the cataloguer's own, and a bare URI anyone's."""


class Statement(msgspec.Struct, frozen=True, array_like=True, gc=False):
    scope: Scope
    relation: str
    keys: tuple[str, ...]
    texts: tuple[str, ...]
    numbers: tuple[str, ...]
    source_id: int | None = None
    """Only when its own record has that heading too, which the link must then not be taken to mean."""

    @property
    def digest(self) -> int:
        """Its id in `Citation`, which is thus the same in whatever order records arrive."""
        return int.from_bytes(blake2b(msgspec.json.encode(self), digest_size=8).digest()) >> 1

    @property
    def checksums(self) -> set[int]:
        """Of each heading and number on which its target depends."""
        return {checksum(key) for key in (*map(sort_key_of, self.keys), *self.numbers)}


def checksum(key: str) -> int:
    """What `CitationKey` holds for a sort key or a number: a small integer keeps that index quick to write."""
    return crc32(key.encode(errors="surrogatepass")) >> 1


def statement_of(pointer: Pointer, spec: FormatSpec, own: list[AccessPoint], record_id: int) -> Statement:
    """`own` are the headings of the record that holds the link."""
    vocabulary = _vocabulary(own[0].vocabulary)
    name, kinds, wanted = wanted_by(pointer.field, spec, vocabulary)
    role = "term" if pointer.role == "term" else pointer.definition.role or "access_point"
    is_free_text = role == "term" and not (wanted.source or pointer.numbers)
    is_free_text |= role == "equivalent" and not (wanted.source or pointer.keys)
    scope = _scope(name, pointer.kinds or kinds, wanted, vocabulary, role, pointer.is_written_out, is_free_text)
    numbers = tuple([key[:KEY_LENGTH] for key in pointer.number_keys(name)]) if pointer.numbers else ()
    is_own = name == spec.name and not {form.sort_key for form in own}.isdisjoint(map(sort_key_of, pointer.keys))
    return Statement(scope, pointer.relation, pointer.keys, pointer.texts, numbers, record_id if is_own else None)


# A file has few of either, so its links share them.
_vocabulary = lru_cache(maxsize=1024)(Vocabulary.parse)
_scope = lru_cache(maxsize=1024)(Scope)
