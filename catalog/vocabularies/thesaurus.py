"""One vocabulary in one language, as its pages need it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse
from django.utils.functional import cached_property

from catalog.protocols.skos.schemes import Scheme, scheme_at, scheme_of, schemes
from catalog.records.index import lookups
from catalog.records.index.access_points import Category
from catalog.records.index.models import Term
from catalog.records.index.neighbours import UNSTATED, Translation, language_of
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import conventions
from fieldspecs.spec.codelists import codelist
from fieldspecs.text import Text


@dataclass(frozen=True)
class Thesaurus:
    scheme: Scheme
    held: Mapping[Scheme, int]
    """All those of the catalogue, with their numbers of records."""

    @classmethod
    def at(cls, format_name: str, name: str) -> "Thesaurus":
        if (scheme := scheme_at(f"{format_name}/{name}", held := schemes())) is None:
            raise Http404
        return cls(scheme, held)

    @classmethod
    def of(cls, term: RecordVersion, held: Mapping[Scheme, int] | None = None) -> "Thesaurus":
        held = schemes() if held is None else held
        return cls(scheme_of(term, held), held)

    def address(self, view: str = "vocabularies:tree", /, **query: Any) -> str:
        given = {name: value for name, value in query.items() if value}
        return reverse(view, args=[self.scheme.format, self.scheme.name], query=given)

    @cached_property
    def categories(self) -> list[Category]:
        held = lookups.categories()
        return [each for each in held if each.format == self.scheme.format and each.vocabulary in self.scheme.parts]

    @property
    def terms(self) -> QuerySet[Term]:
        return Term.objects.filter(format=self.scheme.format, vocabulary__in=self.scheme.parts)

    def holds(self, term: RecordVersion) -> bool:
        return term.spec.name == self.scheme.format and str(term.vocabulary) in self.scheme.parts

    @property
    def siblings(self) -> list["Thesaurus"]:
        """The same vocabulary in each of its languages, this one included."""
        own = self.scheme.format, self.scheme.vocabulary._replace(language="")
        alike = (each for each in self.held if (each.format, each.vocabulary._replace(language="")) == own)
        return [Thesaurus(each, self.held) for each in alike]

    @property
    def language(self) -> str:
        return language_of(str(self.scheme.vocabulary))

    @property
    def other_language(self) -> str:
        """The one to translate into. Empty when the records do not say which they are in."""
        others = (code for code in (current_profile().language, "eng", "fre") if code and code != self.language)
        return next(others) if self.language else ""

    @property
    def language_label(self) -> Text | None:
        return language_label(self.language)

    @property
    def other_language_label(self) -> Text | None:
        return language_label(self.other_language)

    def is_translated(self, languages: Iterable[str]) -> bool:
        return not {self.other_language, UNSTATED}.isdisjoint(languages)

    def wanted(self, translations: Iterable[Translation]) -> list[Translation]:
        """Those in the other language, or all of them if there is none. Records come before labels."""
        found = [each for each in translations if not self.other_language or self.is_translated([each.language])]
        return sorted(found, key=lambda each: (each.record_id is None, each.record_id, each.text))

    @property
    def translatable(self) -> QuerySet[Term]:
        return self.terms.exclude(kind__in=conventions(self.scheme.format).names)

    @property
    def untranslated(self) -> QuerySet[Term]:
        return self.translatable.exclude(languages__contains=self.other_language).exclude(languages__contains=UNSTATED)


def language_label(code: str) -> Text | None:
    return codelist("languages").codes.get(code) or Text(code, code) if code else None
