"""The vocabulary that a record belongs to, and the one that a field names."""

from functools import lru_cache
from typing import NamedTuple

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.places import with_value
from fieldspecs.record import Field, Record

_NAMES = "-names"


class Vocabulary(NamedTuple):
    """A thesaurus or name file in one language of cataloguing. An empty part is not stated."""

    source: str = ""
    language: str = ""
    is_names: bool = False
    """The name file that is coded like a thesaurus, as LC's is like LCSH. A link to either says the same source."""

    def __str__(self) -> str:
        return f"{self.source}{_NAMES * self.is_names}/{self.language}"

    @classmethod
    def parse(cls, text: str) -> "Vocabulary":
        source, _, language = text.rpartition("/")
        return cls(source.removesuffix(_NAMES), language, source.endswith(_NAMES))

    def may_be(self, other: "Vocabulary") -> bool:
        """Whether nothing that both state tells them apart."""
        return all(not mine or not theirs or mine == theirs for mine, theirs in zip(self[:2], other[:2], strict=True))


def vocabulary_of(record: Record, format_name: str) -> Vocabulary:
    coding = conventions(format_name).vocabulary
    named, coded = coding.named.read(record) if coding.named else "", coding.coded.read(record) if coding.coded else ""
    vocabulary = _stated(format_name, named, coded, coding.language.read(record))
    names = coding.name_files
    is_names = (
        names is not None
        and vocabulary.source in names.sources
        and any(field.tag in names.tags for field in record.fields)
        and names.unless.place.read(record) not in tuple(names.unless.codes)
    )
    return vocabulary._replace(is_names=True) if is_names else vocabulary


@lru_cache(maxsize=1024)
def _stated(format_name: str, named: str, coded: str, language: str) -> Vocabulary:
    rules = conventions(format_name)
    source = _code(named) or rules.vocabulary.codes.get(coded, "")
    return Vocabulary(rules.synonyms.get(source, source), _language(language))


def with_vocabulary(record: Record, format_name: str, source: str) -> Record:
    """A new record, made one of that vocabulary: by the format's own code for it, if there is one."""
    coding = conventions(format_name).vocabulary
    codes = {name: code for code, name in coding.codes.items()}
    if coding.coded:
        record = with_value(record, coding.coded, codes.get(source, codes["other"]))
    is_coded = source in codes and not (coding.named and coding.named.read(record))
    return record if is_coded or coding.named is None else with_value(record, coding.named, source)


def named_vocabulary(field: Field, format_name: str, *, by_indicator: bool) -> Vocabulary:
    """What a linking field says of the vocabulary that its heading comes from."""
    rules = conventions(format_name)
    coding = rules.source
    source = coding.indicator.get(field.ind2) if by_indicator else None
    if source is None:
        source = _code(field.first(coding.subfield) or "")
    language = _language((field.first(coding.language) or "")[:3]) if coding.language else ""
    if note := coding.language_note:
        for value in field.values(note.subfield):
            language = _language(value.removeprefix(note.code)) if value.startswith(note.code) else language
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
