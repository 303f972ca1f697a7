import codecs

import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fieldspecs.spec.profile.document import decoded, parse, with_values, without
from fieldspecs.spec.profile.mistakes import ProfileError


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", "a:\n  b: new\n"),
        ("# Only a comment", "# Only a comment\na:\n  b: new\n"),
        ("---\n# Empty\n", "---\n# Empty\na:\n  b: new\n"),
        ("a:   # Empty\nz: 1\n", "a:   # Empty\n  b: new\nz: 1\n"),
        ("a:\n     x: 010  # Ours\n\n# Next\nz: 1\n", "a:\n     x: 010  # Ours\n     b: new\n\n# Next\nz: 1\n"),
        ("a:\n  x: |\n    Text\nz: 1\n", "a:\n  x: |\n    Text\n  b: new\nz: 1\n"),
        ("a:\n  x:\n  - 1\n", "a:\n  x:\n  - 1\n  b: new\n"),
        ("a: {x: 1,}  # Ours\n", "a: {x: 1, b: new,}  # Ours\n"),
        ("a: {}\n", "a: {b: new}\n"),
        ("a: {b}\n", "a: {b: new}\n"),
        ("a: null\n", "a: {b: new}\n"),
        ("a:\n  b: old  # Why\n", "a:\n  b: new  # Why\n"),
        ("a:\r\n  x: é😀\r\n", "a:\r\n  x: é😀\r\n  b: new\r\n"),
        ("\ufeffa:\n  x: 1\n", "\ufeffa:\n  x: 1\n  b: new\n"),
    ],
)
def test_setting_a_value_leaves_the_rest_as_it_was_written(before, after):
    assert with_values(before, [(("a", "b"), "new")]) == after


KEYS = st.sampled_from(["a", "b", "010", "090", "no", "#", "x y", "?"])
TEXTS = st.sampled_from(["x", "two\nlines\n", "é: ü", "# not a comment", "[", "off"])
MAPPINGS = st.recursive(st.none() | TEXTS, lambda inner: st.dictionaries(KEYS, inner, max_size=3), max_leaves=6)


@settings(max_examples=300)
@given(
    st.dictionaries(KEYS, MAPPINGS, max_size=3),
    st.dictionaries(st.tuples(KEYS, KEYS, KEYS), st.sampled_from(["new", "#", "1"]), min_size=1, max_size=3),
    st.sampled_from([True, False, None]),
    st.sampled_from([2, 5]),
)
def test_whatever_the_style_the_result_holds_the_old_values_and_the_new(document, additions, flow, indent):
    text = yaml.safe_dump(document, default_flow_style=flow, indent=indent, allow_unicode=True, width=30)
    for (*parents, last), value in additions.items():
        holder = document
        for key in parents:
            holder[key] = dict(holder[key]) if isinstance(holder.get(key), dict) else {}
            holder = holder[key]
        holder[last] = value
    mistakes = []
    if "&id" not in text:
        assert parse(with_values(text, list(additions.items())), mistakes).plain() == document
    assert mistakes == []


@pytest.mark.parametrize("data", ["é: 1".encode(), codecs.BOM_UTF8 + "é: 1".encode(), "é: 1".encode("utf-16")])
def test_a_file_is_read_as_editors_save_it(data):
    assert decoded(data) == "é: 1"


def test_a_file_in_another_encoding_is_refused_at_its_first_accent():
    with pytest.raises(ProfileError) as refusal:
        decoded("a: 1\nb: é".encode("latin-1"))
    assert [line for line, _ in refusal.value.mistakes] == [2]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("a:\n  b: 1\n  # Next\n  c: 2\n", "a:\n  # Next\n  c: 2\n"),
        ("a:  # Why\n  b: '#'  # And why\nz: 1", "# Why\n# And why\nz: 1\n"),
        ("a:\r\n  b: |\r\n    # Text\r\n\r\n  c: 2\r\n", "a:\r\n\r\n  c: 2\r\n"),
        ("a: {b: 1, c: 2}  # Ours\n", "a: {c: 2}  # Ours\n"),
        ("a: {c: 2, b: 1}\n", "a: {c: 2}\n"),
        ("a: 1", "a: 1"),
    ],
)
def test_removing_a_value_keeps_the_comments(before, after):
    assert without(before, ("a", "b")) == after


@settings(max_examples=200)
@given(st.dictionaries(KEYS, MAPPINGS, min_size=1, max_size=3), st.sampled_from([True, False, None]), st.data())
def test_whatever_the_style_a_value_is_replaced_or_removed_alone(others, flow, data):
    key, value = data.draw(st.sampled_from(list(others))), data.draw(TEXTS | st.just(" odd\u2028\n"))
    document = {"top": {**others, "kept": "x"}}
    text = yaml.safe_dump(document, default_flow_style=flow, allow_unicode=True, width=30)
    assume("&id" not in text)
    document["top"][key] = value
    text = with_values(text, [(("top", key), value)])
    assert parse(text, []).plain() == document
    del document["top"][key]
    assert parse(without(text, ("top", key)), []).plain() == document
