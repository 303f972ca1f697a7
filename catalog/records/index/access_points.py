"""A heading as the indexes hold it, and the group of records that it is filed in."""

from typing import NamedTuple

from fieldspecs.headings.vocabularies import Vocabulary


class Category(NamedTuple):
    """The records of one format, kind and vocabulary."""

    format: str
    kind: str
    vocabulary: str


class AccessPoint(NamedTuple):
    """A heading or a variant: a row of `Heading` without its record."""

    position: int
    role: str
    text: str
    key: str
    sort_key: str
    format: str
    kind: str
    vocabulary: str

    @property
    def parsed_vocabulary(self) -> Vocabulary:
        return Vocabulary.parse(self.vocabulary)
