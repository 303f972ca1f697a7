import pytest
from django.utils import translation

from catalog.batches.undo import undo
from catalog.site import translations
from catalog.site.language import bilingual
from catalog.site.reasons import DEFAULT_REASONS, localised_reason
from fieldspecs.spec.names import CODES
from fieldspecs.validation.report import quoted
from tests.support.batches import load, stored, term


@pytest.mark.parametrize("message", DEFAULT_REASONS)
def test_a_default_reason_is_shown_in_the_language_of_its_reader(message):
    values = {"term": "Odes {0}", "other": "%s", "old": "Élans", "new": "Orignaux", "number": 2, "version": 3}
    values |= {"name": bilingual("Link in bulk"), "figure": CODES["blindLink"]}
    if message.startswith("Links to"):
        values |= {"old": quoted("Élans"), "new": quoted("Orignaux")}
    reason = bilingual(message, **values)
    assert reason.en != reason.fr
    for language in ("en", "fr"):
        with translation.override(language):
            assert localised_reason(reason.en) == localised_reason(reason.fr) == reason.in_language(language)


def test_each_default_reason_is_worded_as_where_it_is_given():
    sources = [path.read_text() for path in translations.PACKAGE.rglob("*.py") if path.name != "reasons.py"]
    assert [message for message in DEFAULT_REASONS if not any(f'"{message}"' in text for text in sources)] == []


@pytest.mark.parametrize("typed", ["", "Repair: the dates", "Back to version two", "Undo of change set 2, by mistake"])
def test_a_reason_that_someone_typed_is_left_alone(typed):
    with translation.override("fr"):
        assert localised_reason(typed) == typed


def test_the_pages_show_an_undo_made_in_french_in_english(admin, client_of):
    batch = load(term(1, "Odes"))
    with translation.override("fr"):
        undone = undo(batch.change_set, user=admin)
    record = stored("Odes").get_absolute_url()
    for address in ("/batches/", "/activity/", undone.get_absolute_url(), f"{record}history/", f"{record}history/2/"):
        page = client_of(admin).get(address).text
        assert (f"Undo of change set {batch.pk}" in page, undone.reason in page) == (True, False), address
