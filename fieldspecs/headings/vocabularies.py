"""The vocabulary that a record belongs to, and the one that a field names."""

from functools import lru_cache
from typing import NamedTuple

from fieldspecs.headings.conventions import conventions
from fieldspecs.record import Field, Record


class Vocabulary(NamedTuple):
    """A thesaurus or name file in one language of cataloguing. An empty part is not stated."""

    source: str = ""
    language: str = ""

    def __str__(self) -> str:
        return f"{self.source}/{self.language}"

    @classmethod
    def parse(cls, text: str) -> "Vocabulary":
        source, _, language = text.rpartition("/")
        return cls(source, language)

    def may_be(self, other: "Vocabulary") -> bool:
        """Whether nothing that both state tells them apart."""
        return all(not mine or not theirs or mine == theirs for mine, theirs in zip(self, other, strict=True))


def vocabulary_of(record: Record, format_name: str) -> Vocabulary:
    coding = conventions(format_name).vocabulary
    named, coded = coding.named.read(record) if coding.named else "", coding.coded.read(record) if coding.coded else ""
    return _stated(format_name, named, coded, coding.language.read(record))


@lru_cache(maxsize=1024)
def _stated(format_name: str, named: str, coded: str, language: str) -> Vocabulary:
    rules = conventions(format_name)
    source = _code(named) or rules.vocabulary.codes.get(coded, "")
    return Vocabulary(rules.synonyms.get(source, source), _language(language))


def named_vocabulary(field: Field, format_name: str, *, by_indicator: bool) -> Vocabulary:
    """What a linking field says of the vocabulary that its heading comes from."""
    rules = conventions(format_name)
    coding = rules.source
    source = coding.indicator.get(field.ind2) if by_indicator else None
    if source is None:
        source = _code(field.first(coding.subfield) or "")
    language = _language((field.first(coding.language) or "")[:3]) if coding.language else ""
    return Vocabulary(rules.synonyms.get(source, source), language)


def is_reference_record(record: Record, format_name: str) -> bool:
    """Whether its heading is one that is not to be used."""
    coded = conventions(format_name).reference_record
    return coded is not None and (code := coded.place.read(record)) != "" and code in coded.codes


def _code(text: str) -> str:
    """A source code may carry the language of a translation, as in `lcsh/fre`."""
    return text.partition("/")[0].strip(" .").lower()[:40]


def _language(text: str) -> str:
    return text.lower() if len(text) == 3 and text.isalpha() and text != "und" else ""
