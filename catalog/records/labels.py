"""Names for what the indexes hold as codes."""

from collections.abc import Collection
from dataclasses import dataclass

from catalog.records.index.access_points import Category
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.keys import fold
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text

_SOURCES = {
    "": Text("Unnamed vocabulary", "Vocabulaire non précisé"),
    "none": Text("No thesaurus", "Aucun thésaurus"),
    "other": Text("Other thesaurus", "Autre thésaurus"),
    "local": Text("Local vocabulary", "Vocabulaire local"),
}
_NAME_FILES = {
    "lcsh": Text("LC/NACO names", "Noms LC/NACO"),
    "cash": Text("Canadiana names", "Noms Canadiana"),
    "rvm": Text("Canadiana names", "Noms Canadiana"),
    "mesh": Text("NLM names", "Noms NLM"),
}


@dataclass(frozen=True)
class Menus:
    """The choices of the filters, as value and label: only what the catalogue holds."""

    formats: list[tuple[str, str]]
    kinds: list[tuple[str, str]]
    vocabularies: list[tuple[str, str]]


def vocabulary_label(vocabulary: Vocabulary) -> Text:
    source = _SOURCES.get(vocabulary.source) or Text(vocabulary.source.upper(), vocabulary.source.upper())
    if vocabulary.is_names:
        source = _NAME_FILES.get(vocabulary.source) or Text(f"{source.en} names", f"Noms {source.fr}")
    if not vocabulary.language:
        return source
    language = codelist("languages").codes.get(vocabulary.language) or Text(vocabulary.language, vocabulary.language)
    return Text(f"{source.en} ({language.en})", f"{source.fr} ({language.fr.lower()})")


def kind_label(format_name: str, kind: str) -> Text:
    return current_profile().spec(format_name).outline.kinds.get(kind) or Text(kind, kind)


def menus(categories: Collection[Category]) -> Menus:
    def ordered(labels: dict[str, Text]) -> list[tuple[str, str]]:
        return sorted(((value, localised(label)) for value, label in labels.items()), key=lambda pair: fold(pair[1]))

    profile, held = current_profile(), {category.format for category in categories}
    vocabularies = {category.vocabulary for category in categories if is_authority(category.format)}
    return Menus(
        [(name, localised(profile.spec(name).outline.short_label)) for name in FORMATS if name in held],
        ordered(
            {
                category.kind: kind_label(category.format, category.kind)
                for category in sorted(categories, reverse=True)
                if category.kind
            }
        ),
        ordered({value: vocabulary_label(Vocabulary.parse(value)) for value in vocabularies}),
    )
