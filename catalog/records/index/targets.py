"""Choose the record that a link leads to: by its number, or else by a heading that only one record has."""

import re
from collections import defaultdict
from collections.abc import Collection
from functools import lru_cache
from typing import Literal, NamedTuple

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.models import Heading, Identifier, RetiredHeading
from catalog.records.index.statements import BASE, Scope, Statement
from catalog.records.models import State
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import sort_key_of
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.normal_forms import normalize

Status = Literal["linked", "partial", "variant", "outdated", "ambiguous", "deleted", "unmatched", "outside"]
"""`Citation.Status` says what each means."""

_Forms = list[tuple[int, AccessPoint]]
_WORD = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+")


class Match(NamedTuple):
    status: Status
    record_id: int | None = None
    """For `ambiguous`, the record that was split. For a term that is not found, one of another vocabulary."""
    form: AccessPoint | None = None
    """The heading or variant that the text matches."""
    is_by_number: bool = False

    @property
    def target_id(self) -> int | None:
        return None if self.status in ("unmatched", "outside") else self.record_id


class Candidates:
    """The records that have the headings and numbers that some links state. Three queries."""

    def __init__(self, statements: Collection[Statement], without: Collection[int] = ()) -> None:
        """`without` are the records whose published version is not to count."""
        self.categories = frozenset(lookups.categories())
        formats = {statement.scope.format for statement in statements}
        sort_keys = {sort_key_of(key) for statement in statements for key in statement.keys}
        numbers = {key for statement in statements for key in statement.numbers}
        self._forms: dict[str, _Forms] = defaultdict(list)
        for record_id, form in lookups.access_points_filed_under(sort_keys, formats, retired_too=True):
            if record_id not in without:
                self._forms[form.sort_key].append((record_id, form))
        self._holders: dict[tuple[str, str], list[tuple[int, str, bool]]] = defaultdict(list)
        for record_id, tag, value, name, state in lookups.holders_of(_with_aliases(numbers)):
            if record_id not in without:
                self._holders[name, value].append((record_id, tag, state == State.LIVE))

    def add(
        self, record_id: int, name: str, forms: list[AccessPoint], numbers: list[tuple[str, str]], *, is_live: bool
    ) -> None:
        """A version that is not the published one. `name` is its format."""
        for form in forms:
            self._forms[form.sort_key].append((record_id, form))
        for tag, value in numbers:
            self._holders[name, value].append((record_id, tag, is_live))

    def match(self, statement: Statement) -> Match:
        deleted = None
        for key in _with_aliases(statement.numbers) if statement.numbers else ():
            holders = self._holders.get((statement.scope.format, key), [])
            live = {holder for holder, _, is_live in holders if is_live}
            live = {holder for holder, tag, is_live in holders if is_live and tag == "001"} or live
            if len(live) == 1:
                return self._by_number(statement, live.pop())
            deleted = deleted or min((holder for holder, _, is_live in holders if not is_live), default=None)
        match = self._by_heading(statement)
        if deleted and match.status not in ("linked", "partial", "ambiguous"):
            return Match("deleted", deleted, is_by_number=True)
        return match

    def _spelled(self, statement: Statement, key: str) -> _Forms:
        """The headings and variants that compare the same as one of the link's keys."""
        scope, forms = statement.scope, self._forms.get(sort_key_of(key), ())
        return [
            found
            for found in forms
            if (found[1].key == key or scope.is_written_out) and found[1].format == scope.format
        ]

    def _by_number(self, statement: Statement, target: int) -> Match:
        for rank, key in enumerate(statement.keys):
            for record_id, form in self._spelled(statement, key):
                if record_id == target and form.role in Heading.ESTABLISHED:
                    return Match("partial" if rank or statement.relation == BASE else "linked", target, form, True)
        return Match("outdated" if statement.keys else "linked", target, None, True)

    def _by_heading(self, statement: Statement) -> Match:
        scope, is_base = statement.scope, statement.relation == BASE
        # A tracing of the record's own heading is a mistake that the checks have to see.
        own = None if scope.role == "related" and not is_base else statement.source_id
        deleted = elsewhere = None
        for rank, key in enumerate(statement.keys):
            fitting = [
                (record_id, form)
                for record_id, form in self._spelled(statement, key)
                if record_id != own and (not scope.kinds or form.kind in scope.kinds)
            ]
            if not fitting:
                continue
            text = statement.texts[rank]
            established = [found for found in fitting if found[1].role in Heading.ESTABLISHED]
            if best := _closest(established, scope, text):
                return _only(best, "partial" if rank or is_base else "linked")
            # Only the very text can link across languages of cataloguing.
            fitting = [found for found in fitting if not is_in_another_language(scope, found[1].vocabulary)]
            retired = _closest([found for found in fitting if found[1].role in RetiredHeading.ROLES], scope, text)
            if split := [record_id for record_id, form in retired if form.role == RetiredHeading.SPLIT]:
                return Match("ambiguous", min(split))
            # A variant is often built on another variant, on purpose.
            if not is_base or scope.role == "heading":
                variants = [f for f in fitting if f[1].role in ("variant", "hidden") and f[0] != statement.source_id]
                if best := _closest(variants, scope, text):
                    return _only(best, "variant")
            deleted = deleted or min(retired, default=None)
            if scope.role == "term":
                elsewhere = min((record_id for record_id, _ in established), default=None)
        if deleted:
            return Match("deleted", *deleted)
        return Match("unmatched" if is_held(scope, self.categories) else "outside", elsewhere)


@lru_cache(maxsize=4096)
def is_held(scope: Scope, categories: frozenset[Category]) -> bool:
    """Whether the catalogue holds the vocabulary in which the link's heading should be."""
    source = scope.wanted.source
    if scope.role in ("related", "heading", "variant"):
        return True
    if scope.role == "equivalent" and source in ("", scope.own.source) and not scope.is_free_text:
        # A label in a language in which the catalogue keeps no records leads to none.
        held = (Vocabulary.parse(category.vocabulary) for category in categories if category.format == scope.format)
        return not scope.wanted.language or any(each.language and scope.wanted.may_be(each) for each in held)
    return not scope.is_free_text and any(
        category.format == scope.format
        and (not scope.kinds or category.kind in scope.kinds or scope.role == "equivalent")
        and source in ("", Vocabulary.parse(category.vocabulary).source)
        and not is_in_another_language(scope, category.vocabulary)
        for category in categories
    )


@lru_cache(maxsize=4096)
def is_in_another_language(scope: Scope, vocabulary: str) -> bool:
    """A field that names the vocabulary has said which language it means, and so has an equivalent."""
    theirs = Vocabulary.parse(vocabulary)
    if scope.role == "equivalent" or (
        scope.role in ("access_point", "term") and scope.wanted.source == theirs.source != ""
    ):
        return False
    return not Vocabulary("", scope.own.language).may_be(theirs)


def accented_words(text: str) -> list[str]:
    """What tells apart two spellings that compare the same."""
    if text.isascii():
        return []
    return [word for word in _WORD.findall(normalize("NFC", text).casefold()) if not word.isascii()]


def _with_aliases(numbers: Collection[str]) -> list[str]:
    return [prefix + number for prefix in ("", Identifier.ALIAS) for number in numbers]


def _only(best: _Forms, status: Status) -> Match:
    return Match(status, *best[0]) if all(found[0] == best[0][0] for found in best) else Match("ambiguous")


def _closest(forms: _Forms, scope: Scope, text: str) -> _Forms:
    """Those whose vocabulary suits the link best and, of these, the ones with its very accents, if any."""
    ranked = [(rank, found) for found in forms if (rank := _rank(scope, found[1].vocabulary, found[1].kind))]
    if len(ranked) < 2:
        return [found for _, found in ranked]
    top, words = max(rank for rank, _ in ranked), accented_words(text)
    best = [found for rank, found in ranked if rank == top]
    return [found for found in best if accented_words(found[1].text) == words] or best


@lru_cache(maxsize=4096)
def _rank(scope: Scope, vocabulary: str, kind: str) -> tuple[bool, ...] | None:
    """None for a vocabulary that will not do. A name file is often split by 008/11, so there any will."""
    theirs, wanted, own = Vocabulary.parse(vocabulary), scope.wanted, scope.own
    fits, is_first_kind = wanted.may_be(theirs), kind in scope.kinds[:1]
    if scope.role == "equivalent":
        return (theirs.source == wanted.source, is_first_kind) if fits and theirs != own else None
    is_name = (
        scope.role in ("related", "heading", "variant")
        and kind not in conventions(scope.format).subjects
        and Vocabulary("", own.language).may_be(theirs)
    )
    if fits or is_name:
        return fits, theirs.source == wanted.source != "", theirs.language == own.language, is_first_kind
    return None
