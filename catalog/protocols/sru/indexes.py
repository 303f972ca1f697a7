"""What each CQL index and relation means in this catalogue."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import or_

from django.db.models import Case, Q, QuerySet, TextField, Value, When
from django.db.models.functions import Concat
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from catalog.accounts.access import ReaderRequest
from catalog.protocols.addresses import site_address
from catalog.protocols.numbers import numbered
from catalog.protocols.sru.cql import MOST_BOOLEANS, Boolean, Clause, Node
from catalog.protocols.sru.diagnostics import Diagnostic
from catalog.records.index import fulltext
from catalog.records.index.models import Heading
from catalog.records.index.words import Search
from catalog.records.models import Record, State
from catalog.search.finding import headings_starting
from catalog.site.profile import current_profile
from fieldspecs.keys import filing_key
from fieldspecs.spec.formats import FORMATS
from fieldspecs.spec.public import profile_marks

CONTEXT_SETS = {
    "vedette": "urn:x-vedette:cql-context-set:1",
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}
_PREFIXES = {
    **{identifier: prefix for prefix, identifier in CONTEXT_SETS.items()},
    **{f"info:srw/cql-context-set/1/cql-v{version}": "cql" for version in ("1.1", "2.0")},
    "srw": "cql",
}
_SYNONYMS = {"exact": "==", "scr": "="}
_RELATIONS = ("=", "==", "all", "any", "adj")
_MODIFIERS = ("ignorecase", "ignoreaccents", "masked", "unmasked")
_MOST_WORDS = 30
# Of brackets after a boolean. SQLite's parser has a small stack.
_MOST_NESTING = 5


@dataclass(frozen=True)
class _Term:
    text: str
    relation: str
    is_truncated: bool
    request: ReaderRequest


@dataclass(frozen=True)
class Index:
    title: str | Promise
    names: tuple[str, ...]
    relations: tuple[str, ...]
    find: Callable[[_Term], Q]
    truncates: bool = True
    scans: bool = False


def _words(term: _Term, *, anywhere: bool = False) -> Q:
    texts = term.text.split() if term.relation == "any" else [term.text]
    is_restricted = anywhere and term.request.is_visitor
    marks = [profile_marks(current_profile().spec(name)) for name in FORMATS] if is_restricted else None
    return reduce(or_, (Q(pk__in=fulltext.matching(Search(text, anywhere, public_under=marks))) for text in texts))


def _heading(term: _Term) -> Q:
    key = filing_key(term.text)
    headings: QuerySet[Heading]
    if term.relation == "adj":
        candidates = Heading.objects.filter(record__in=fulltext.matching(Search(term.text)))
        padded = candidates.alias(padded=Concat(Value(" "), "sort_key", Value(" "), output_field=TextField()))
        headings = padded.filter(padded__contains=f" {key}" if term.is_truncated else f" {key} ")
    elif term.relation != "==":
        return _words(term)
    elif term.is_truncated:
        headings = headings_starting(key)
    else:
        headings = Heading.objects.filter(sort_key=key)
    return Q(pk__in=headings.values("record_id"))


def _each(find: Callable[[str, str], Q]) -> Callable[[_Term], Q]:
    """For an index of whole values: `any` takes several, with spaces between them."""

    def find_each(term: _Term) -> Q:
        values = term.text.split() if term.relation == "any" else [term.text]
        return reduce(or_, (find(value, site_address(term.request)) for value in values))

    return find_each


_identifier = _each(numbered)
_WHOLE = ("=", "==", "any")
_EVERYTHING = Index(_("Every record"), ("cql.allRecords",), _RELATIONS, lambda term: Q(pk__gt=0))
INDEXES = (
    Index(
        _("Heading, variant or number"),
        ("cql.serverChoice",),
        _RELATIONS,
        lambda term: _heading(term) | _identifier(term),
        scans=True,
    ),
    Index(_("Heading or variant"), ("vedette.heading", "dc.title"), _RELATIONS, _heading, scans=True),
    Index(_("Number"), ("rec.identifier", "dc.identifier"), _WHOLE, _identifier, truncates=False),
    Index(
        _("Any word"),
        ("cql.anywhere", "cql.allIndexes", "cql.anyIndexes", "cql.keywords"),
        ("=", "all", "any"),
        lambda term: _words(term, anywhere=True),
    ),
    Index(_("Kind"), ("vedette.kind",), _WHOLE, _each(lambda kind, site: Q(kind=kind.lower())), truncates=False),
    Index(_("Format"), ("vedette.format",), _WHOLE, _each(lambda name, site: Q(format=name.lower())), truncates=False),
    _EVERYTHING,
)


def found_by(node: Node, request: ReaderRequest) -> QuerySet[Record]:
    """The live records: a heading that is just the searched words first, then alphabetically. Raises Diagnostic."""
    wanted = _condition(node, request)
    # Each word after `any` is a search of its own, joined by `or`.
    if (
        sum(len(clause.term.split()) if clause.relation == "any" else 1 for clause in _clauses(node))
        > MOST_BOOLEANS + 1
    ):
        raise Diagnostic(38, MOST_BOOLEANS)
    typed = filing_key(" ".join(clause.term for clause in _clauses(node) if index_of(clause).scans))
    # In a CASE, the state cannot make the database walk every live record in the index that starts with it.
    records = Record.objects.alias(live=Case(When(state=State.LIVE, then=True), default=False)).filter(live=True)
    return records.filter(wanted).order_by(Case(When(sort_key=typed, then=0), default=1), "sort_key", "pk")


def index_of(clause: Clause) -> Index:
    """An index with no prefix is looked for in every context set. Raises Diagnostic."""
    context = _PREFIXES.get(clause.context, clause.context)
    if context and context not in CONTEXT_SETS:
        raise Diagnostic(15, clause.context)
    wanted = [f"{prefix}.{clause.index}" for prefix in ([context] if context else CONTEXT_SETS)]
    index = next((index for index in INDEXES for name in index.names if name.lower() in wanted), None)
    if index is None:
        raise Diagnostic(16, wanted[0] if context else clause.index)
    relation = _SYNONYMS.get(clause.relation, clause.relation)
    if relation not in index.relations:
        raise Diagnostic(22 if relation in _RELATIONS else 19, clause.relation)
    if unknown := [modifier for modifier in clause.modifiers if modifier not in _MODIFIERS]:
        raise Diagnostic(20, unknown[0])
    return index


def _clauses(node: Node) -> Iterator[Clause]:
    if isinstance(node, Clause):
        yield node
    else:
        yield from _clauses(node.left)
        yield from _clauses(node.right)


def _condition(node: Node, request: ReaderRequest, nesting: int = 0) -> Q:
    if isinstance(node, Boolean):
        if nesting == _MOST_NESTING:
            raise Diagnostic(13, "(")
        left, right = _condition(node.left, request, nesting), _condition(node.right, request, nesting + 1)
        return left | right if node.operator == "or" else left & right if node.operator == "and" else left & ~right
    index = index_of(node)
    if index is _EVERYTHING:
        return index.find(_Term("", "=", False, request))
    relation = _SYNONYMS.get(node.relation, node.relation)
    if "unmasked" not in node.modifiers:
        _check_masks(node.term, index, whole=relation in ("==", "adj"))
    is_truncated = "unmasked" not in node.modifiers and _unescaped(node.term).endswith("*")
    text = re.sub(r"\\(.)", r"\1", node.term.removesuffix("*") if is_truncated else node.term, flags=re.DOTALL)
    text = text.replace("\0", " ").strip()
    if not text:
        raise Diagnostic(27, node.term)
    if len(text.split()) > _MOST_WORDS:
        raise Diagnostic(23, node.term)
    return index.find(_Term(text, relation, is_truncated, request))


def _unescaped(term: str) -> str:
    """The term with a letter in place of each escaped character, which leaves those that are special."""
    return re.sub(r"\\.", "x", term, flags=re.DOTALL)


def _check_masks(term: str, index: Index, *, whole: bool) -> None:
    special = _unescaped(term)
    if "^" in special:
        raise Diagnostic(31, term)
    if "?" in special or ("*" in special and not index.truncates):
        raise Diagnostic(28, term)
    if re.search(r"\*(?!\Z)" if whole else r"\*(?!\s|\Z)", special):
        raise Diagnostic(49, term)
