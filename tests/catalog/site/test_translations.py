"""The .po file holds exactly the messages that the code and the templates use, in careful French."""

import re

import pytest
from django.utils import translation

from catalog.site import translations
from catalog.site.language import bilingual
from fieldspecs.text import Text


@pytest.fixture(scope="module")
def messages():
    return [message for message in translations.read() if message.id]


def forms(text):
    return (text,) if isinstance(text, str) else text


def test_the_file_is_up_to_date():
    assert translations.SOURCE.read_bytes().splitlines() == translations.updated().splitlines(), "Run `make messages`."


def test_every_message_is_translated(messages):
    assert not [message.id for message in messages if message.fuzzy or not all(forms(message.string))]


def test_a_translation_keeps_its_placeholders(messages):
    def placeholders(text):
        return set(re.findall(r"%\((\w+)\)", forms(text)[0]))

    assert not [message.id for message in messages if placeholders(message.string) != placeholders(message.id)]


def test_french_has_its_own_apostrophes_and_spaces(messages):
    strings = [string for message in messages for string in forms(message.string)]
    careless = re.compile(r"'| [:;?!»]|[^\xa0][:;?!](\s|$)|«[^\xa0]|[^\xa0]»")
    assert not [string for string in strings if careless.search(string)]


def test_a_count_in_a_sentence_has_its_thousands_separator():
    """The `count` that chooses the plural is a bare integer: the sentence shows a formatted `number`."""
    bare = re.compile(r"{{ count }}((?!{% endblocktranslate).)*{% plural %}", re.DOTALL)
    assert not [path for path in translations.TEMPLATES.rglob("*.html") if bare.search(path.read_text("utf-8"))]


def test_french_counts_zero_and_one_as_singular():
    with translation.override("fr"):
        found = [translation.ngettext("%(number)s record", "%(number)s records", count) for count in (0, 1, 2, 10**6)]
    assert found == ["%(number)s notice"] * 2 + ["%(number)s notices"] * 2


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_bilingual_message_and_its_values_are_in_both_languages(language):
    with translation.override(language):
        text = bilingual("Update the record that points to %(old)s", old=Text("Tales 100%", "Contes"))
        assert translation.get_language() == language
    assert text == Text("Update the record that points to Tales 100%", "Mettre à jour la notice liée à Contes")
