"""The named lists of languages, places, relators and sources, for validation and type-ahead.

A list is one or more files of `code, en, fr, status` under `definitions/codelists/`. An empty name comes from Babel's
copy of the Unicode CLDR, or else is the English one, as for the title of a thesaurus.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property
from itertools import product
from pathlib import Path

from fieldspecs.keys import fold
from fieldspecs.spec.elements import Code

_FOLDER = Path(__file__).parent.parent / "definitions" / "codelists"
# With the codes that the editor's look-up writes, which LC lists for identifiers only.
_SUBJECTS = ("sources/subject", "sources/looked-up")
_GENRES = ("sources/genre", "sources/content", *_SUBJECTS)
_SOURCES = {
    "subject-sources": _SUBJECTS,
    "genre-sources": _GENRES,
    "term-sources": (*_GENRES, "sources/name", "sources/term"),
    "name-sources": ("sources/name", *_SUBJECTS),
    "identifier-sources": ("sources/identifier",),
    "description-conventions": ("sources/convention",),
    "classification-sources": ("sources/classification",),
    "date-sources": ("sources/date",),
    "language-sources": ("sources/language",),
    "content-sources": ("sources/content",),
    # With MARC 21's codes for the files of id.loc.gov, which the look-up writes for want of UNIMARC's own.
    "unimarc-subject-sources": ("sources/unimarc", "sources/unimarc-looked-up"),
}
_COMPLETE = ("languages", "marc-countries", "iso-countries", "geographic-areas")
# New relator codes appear every year, and the demographic groups are known only in part.
_GROWING = ("marc-relators", "unimarc-relators", "demographic-groups")

CODELISTS = (*_COMPLETE, *_GROWING, *_SOURCES)

Naming = Callable[[str, str], str | None]


class CodeList:
    def __init__(self, files: tuple[str, ...], *, open: bool, naming: Naming | None = None) -> None:
        self.open = open
        """Whether a code that is not listed may still be right."""
        self.codes = _Codes(files, naming)
        """Taking a `Code` from it may load the CLDR, which is slow. To check a code, use the two sets below."""
        self.obsolete = frozenset(code for code, cells in self.codes.rows.items() if cells[2:] == ["obsolete"])
        self.current = frozenset(self.codes) - self.obsolete

    def search(self, query: str, language: str, limit: int = 10) -> list[tuple[str, Code]]:
        """Current codes whose code or name, in either language, holds the query; the likeliest first."""
        typed = query.strip()
        wanted = fold(typed)
        ranked = []
        for code, (key, en, fr) in self._keys.items():
            own, other = (fr, en) if language == "fr" else (en, fr)
            tests = (
                code == typed,
                key == wanted,
                wanted in (own, other),
                own.startswith(wanted),
                key.startswith(wanted),
                other.startswith(wanted),
                f" {wanted}" in f" {own} {other}",
                all(word in f"{own} {other}" for word in wanted.split()),
            )
            if any(tests[:2] if code in self.codes.ranged else tests):
                ranked.append((tests.index(True), own, code))
        return [(code, self.codes[code]) for *_, code in sorted(ranked)[:limit]]

    @cached_property
    def _keys(self) -> dict[str, tuple[str, str, str]]:
        current = ((code, self.codes[code]) for code in self.current)
        return {code: (fold(code), fold(meaning.en), fold(meaning.fr)) for code, meaning in current}


@cache
def codelist(name: str) -> CodeList:
    """The list of that name. Raises KeyError for a name that is not in `CODELISTS`."""
    if name in _SOURCES:
        return CodeList((*_SOURCES[name], "sources/local"), open=True)
    if name not in CODELISTS:
        raise KeyError(name)
    naming = {"languages": _language_name, "iso-countries": _country_name}.get(name)
    return CodeList((name,), open=name in _GROWING, naming=naming)


class _Codes(Mapping[str, Code]):
    """Builds a `Code` only when it is asked for, since loading the CLDR takes longer than checking a record."""

    def __init__(self, files: tuple[str, ...], naming: Naming | None) -> None:
        self._naming = naming
        self.rows: dict[str, list[str]] = {}
        self.ranged: set[str] = set()
        for file in files:
            for line in (_FOLDER / f"{file}.tsv").read_text(encoding="utf-8").splitlines()[1:]:
                code, *cells = line.split("\t")
                members = _range(*code.split("..")) if ".." in code else [code]
                if len(members) > 1:
                    self.ranged.update(members)
                for member in members:
                    self.rows.setdefault(member, cells)

    def __getitem__(self, code: str) -> Code:
        en, fr, status = (*self.rows[code], "", "", "")[:3]
        en = en or self._name(code, "en") or code
        return Code(en, fr or self._name(code, "fr") or en, obsolete=status == "obsolete")

    def __contains__(self, code: object) -> bool:
        return code in self.rows

    def __iter__(self) -> Iterator[str]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def _name(self, code: str, language: str) -> str | None:
        name = self._naming(code, language) if self._naming else None
        return name and name[0].upper() + name[1:]


def _range(first: str, last: str) -> list[str]:
    """Every code whose characters each lie between those of `first` and `last`."""
    columns = (map(chr, range(ord(low), ord(high) + 1)) for low, high in zip(first, last, strict=True))
    return ["".join(characters) for characters in product(*columns)]


def _language_name(code: str, language: str) -> str | None:
    from babel.core import Locale, get_global

    name: str | None = Locale(language).languages.get(get_global("language_aliases").get(code, code))
    return name


def _country_name(code: str, language: str) -> str | None:
    from babel.core import Locale

    name: str | None = Locale(language).territories.get(code)
    return name
