"""Names for what the indexes hold as codes."""

from collections.abc import Collection
from dataclasses import dataclass

from catalog.language import localised
from catalog.profile import current_profile
from catalog.records.filing import Shelf
from fieldspecs.comparison import fold
from fieldspecs.conventions import is_authority
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text
from fieldspecs.vocabularies import Vocabulary

_SOURCES = {
    "": Text("Unnamed vocabulary", "Vocabulaire non précisé"),
    "none": Text("No thesaurus", "Aucun thésaurus"),
    "other": Text("Other thesaurus", "Autre thésaurus"),
    "local": Text("Local vocabulary", "Vocabulaire local"),
}


@dataclass(frozen=True)
class Menus:
    """The choices of the filters, as value and label: only what the catalogue holds."""

    formats: list[tuple[str, str]]
    kinds: list[tuple[str, str]]
    vocabularies: list[tuple[str, str]]


def vocabulary_label(vocabulary: Vocabulary) -> Text:
    source = _SOURCES.get(vocabulary.source) or Text(vocabulary.source.upper(), vocabulary.source.upper())
    if not vocabulary.language:
        return source
    language = codelist("languages").codes.get(vocabulary.language) or Text(vocabulary.language, vocabulary.language)
    return Text(f"{source.en} ({language.en})", f"{source.fr} ({language.fr.lower()})")


def kind_label(format_name: str, kind: str) -> Text:
    return current_profile().spec(format_name).outline.kinds.get(kind) or Text(kind, kind)


def menus(shelves: Collection[Shelf]) -> Menus:
    def ordered(labels: dict[str, Text]) -> list[tuple[str, str]]:
        return sorted(((value, localised(label)) for value, label in labels.items()), key=lambda pair: fold(pair[1]))

    profile, held = current_profile(), {shelf.format for shelf in shelves}
    vocabularies = {shelf.vocabulary for shelf in shelves if is_authority(shelf.format)}
    return Menus(
        [(name, localised(profile.spec(name).outline.short_label)) for name in FORMATS if name in held],
        ordered(
            {shelf.kind: kind_label(shelf.format, shelf.kind) for shelf in sorted(shelves, reverse=True) if shelf.kind}
        ),
        ordered({value: vocabulary_label(Vocabulary.parse(value)) for value in vocabularies}),
    )
