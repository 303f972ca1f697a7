import contextlib
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.protocols.sru.cql import Boolean, Clause, parse
from catalog.protocols.sru.diagnostics import Diagnostic


def bare(term):
    return Clause("serverchoice", "cql", "=", (), term)


@pytest.mark.parametrize(
    ("query", "tree"),
    [
        ('"and"', bare("and")),
        ("and", bare("and")),
        (r'"a \"b\" c"', bare(r"a \"b\" c")),
        ("DC.Title CQL.Any/Unmasked/x=1 Chat", Clause("title", "dc", "any", ("unmasked", "x"), "Chat")),
        ("heading==a", Clause("heading", "", "==", (), "a")),
        ("a OR b and c", Boolean("and", Boolean("or", bare("a"), bare("b")), bare("c"))),
        ("a or (b not c)", Boolean("or", bare("a"), Boolean("not", bare("b"), bare("c")))),
        ('> x = "urn:one" x.title = a', Clause("title", "urn:one", "=", (), "a")),
        (
            '(> "urn:one" title = a) and title = b',
            Boolean("and", Clause("title", "urn:one", "=", (), "a"), Clause("title", "", "=", (), "b")),
        ),
    ],
)
def test_a_query_is_read_as_the_grammar_says(query, tree):
    assert parse(query) == tree


TERMS = st.text(max_size=6).map(lambda text: re.sub(r'["\\]', r"\\\g<0>", text))
NAMES = st.sampled_from(["dc", "title", "x1"])
CLAUSES = st.builds(Clause, NAMES, NAMES, st.sampled_from(["=", "==", "<>", "all"]), st.tuples(NAMES), TERMS)
OPERATORS = st.sampled_from(["and", "or", "not"])


def written(node):
    if isinstance(node, Boolean):
        return f"{written(node.left)} {node.operator} ({written(node.right)})"
    return f'{node.context}.{node.index} {node.relation}/{node.modifiers[0]} "{node.term}"'


@given(st.recursive(CLAUSES, lambda nodes: st.builds(Boolean, OPERATORS, nodes, nodes), max_leaves=8))
def test_a_tree_reads_back_as_it_was_written(tree):
    assert parse(written(tree)) == tree


@given(st.lists(st.sampled_from([*'()"\\/=<> a', " and ", " sortby ", " prox "]), max_size=12).map("".join))
def test_any_text_is_a_tree_or_a_diagnostic(query):
    with contextlib.suppress(Diagnostic):
        assert isinstance(parse(query), Boolean | Clause)
