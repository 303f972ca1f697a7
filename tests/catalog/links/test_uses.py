import pytest
from django.template.loader import render_to_string
from django.utils import translation

from catalog.editor.aids.lookup import look_up
from fieldspecs.notation import parse_field
from tests.support.linked import book, store, term

pytestmark = pytest.mark.django_db


def test_pages_and_look_ups_count_the_records_that_use_a_heading(client, cataloguer):
    art, *_ = store(term("150 ## $aArt"), book("650 #4 $aArt", "650 #4 $aArt$zChine"), book("650 #4 $aArt."))
    client.force_login(cataloguer)
    assert "Used by 2 records" in client.get(art.get_absolute_url(), headers={"Accept-Language": "en"}).text
    assert [(row[0], row[-1]) for row in client.get("/records/?q=art").context["results"]] == [(art, 2)]
    choices = look_up(art.spec, parse_field("550 ## $aart"), "art")
    assert [choice.uses for choice in choices] == [2]
    with translation.override("fr"):
        assert "Employée par 2 notices" in render_to_string("editor/aids/_heading_choices.html", {"choices": choices})
