import pytest

from catalog.editor.aids.lookup import look_up
from fieldspecs.notation import parse_field
from tests.linked import book, store, term

pytestmark = pytest.mark.django_db


def test_pages_and_look_ups_count_the_records_that_use_a_heading(client, cataloguer):
    art, *_ = store(term("150 ## $aArt"), book("650 #4 $aArt", "650 #4 $aArt$zChine"), book("650 #4 $aArt."))
    client.force_login(cataloguer)
    assert "Used by 2 records" in client.get(art.get_absolute_url(), headers={"Accept-Language": "en"}).text
    assert client.get("/records/?q=art").context["results"] == [(art, None, 2)]
    assert [choice.uses for choice in look_up(art.spec, parse_field("550 ## $aart"), "art")] == [2]


def test_the_api_lists_the_links_to_a_record(api):
    art, source = store(term("150 ## $aArt", "450 ## $aArts"), book("650 #4 $aArts", "650 #4 $aArt$zChine"))
    link = {"record": source.pk, "heading": "Essais", "tag": "650"}
    results = [link | {"status": "variant"}, link | {"status": "partial"}]
    assert api("GET", f"records/{art.pk}/links").json() == {"count": 2, "results": results, "next": None}
    assert api("GET", "records/999/links").status_code == 404
