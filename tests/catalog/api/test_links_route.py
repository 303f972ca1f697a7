from tests.linked import book, store, term


def test_the_api_lists_the_links_to_a_record(api):
    art, source = store(term("150 ## $aArt", "450 ## $aArts"), book("650 #4 $aArts", "650 #4 $aArt$zChine"))
    link = {"record": source.pk, "heading": "Essais", "tag": "650"}
    results = [link | {"status": "variant"}, link | {"status": "partial"}]
    assert api("GET", f"records/{art.pk}/links").json() == {"count": 2, "results": results, "next": None}
    assert api("GET", "records/999/links").status_code == 404
