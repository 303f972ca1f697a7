import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.records.models import ChangeSet, Record
from fieldspecs.files.marcjson import from_marc_json, to_marc_json
from fieldspecs.notation import parse_record
from fieldspecs.stamps import without_stamps
from tests.support.linked import book, lines_of, store, term, unimarc
from tests.support.pages import parse
from tests.support.records import AUTHORITY, authority, publish

UNIMARC = """LDR 00000nx##j2200000###450#
100 ## $a20260101afrey50######ba0
152 ## $brameau
250 ## $aChats
801 #0 $aFR$bAbes$c20260101"""


def marc(*lines):
    return to_marc_json(authority(*lines))


def places(response):
    return [(each["code"], each["tag"]) for each in response.json()["problems"] if each["severity"] == "error"]


@pytest.fixture
def cats(admin):
    return publish(admin, authority("150 ## $aChats", "450 ## $aFélins domestiques"))


def test_a_created_record_is_published_and_reads_back_without_loss(api, reviewer):
    sent = authority("001 x1", "150 ## $aCome\u0301dies$zQuébec$x𠮷 שלום$zLévis", "990 ## $a  blanks  ")
    response = api("POST", "records", {"marc": to_marc_json(sent), "reason": "Nouveau"})
    created, record = response.json(), Record.objects.get()
    assert response.status_code == 201
    assert list(created) == ["id", "format", "revision", "heading", "to_correct", "marc"]
    assert [created[key] for key in list(created)[:4]] == [record.pk, AUTHORITY, 1, record.heading]
    assert without_stamps(from_marc_json(created["marc"]), record.spec) == without_stamps(sent, record.spec)
    assert api.client.get(response["Location"]).json() == created
    assert ChangeSet.objects.values_list("author", "origin", "reason").get() == (reviewer.pk, "api", "Nouveau")


def test_the_format_is_detected_unless_it_is_given(api):
    body = {"marc": to_marc_json(parse_record(UNIMARC))}
    assert api("POST", "records", {**body, "format": AUTHORITY}).status_code == 422
    assert api("POST", "records", body).json()["format"] == "unimarc-authority"


def test_a_format_without_definitions_is_named(api):
    holdings = to_marc_json(parse_record("LDR 00000nx##a2200000un#4500\n004 1\n852 0# $bMain"))
    assert places(api("POST", "records", {"marc": holdings})) == [("unsupportedFormat", None)]


@pytest.mark.parametrize("role", ["cataloguer", "reviewer"])
def test_a_record_with_an_error_is_neither_published_nor_submitted(api_of, cats, role, request):
    api = api_of(request.getfixturevalue(role))
    body = {"marc": marc("150 ## $aChiens$aLoups"), "base_revision": 1}
    for response in (api("POST", "records", body), api("PUT", f"records/{cats.pk}", body)):
        assert (response.status_code, places(response)) == (422, [("nonrepeatableSubfield", "150")])
    assert ChangeSet.objects.count() == 1


def test_a_cataloguers_changes_await_review(api_of, cataloguer, cats):
    api, body = api_of(cataloguer), {"marc": marc("150 ## $aChiens"), "base_revision": 1}
    before = api("GET", f"records/{cats.pk}").json()
    answers = [
        api("POST", "records", body),
        api("PUT", f"records/{cats.pk}", body | {"marc": marc("150 ## $aFélins")}),
        api("DELETE", f"records/{cats.pk}?base_revision=1"),
    ]
    submitted = ChangeSet.objects.filter(status="submitted").order_by("pk")
    assert [(each.status_code, each.json()) for each in answers] == [(202, {"change_set": s.pk}) for s in submitted]
    assert api("GET", f"records/{cats.pk}").json() == before
    assert api("GET", "records?q=chiens").json() == {"results": [], "next": None}


def test_the_second_of_two_edits_of_one_revision_is_refused(api, cats):
    def put(heading):
        return api("PUT", f"records/{cats.pk}", {"marc": marc(f"150 ## $a{heading}"), "base_revision": 1})

    first, second = put("Matous"), put("Minous")
    assert (first.status_code, first.json()["revision"], second.status_code) == (200, 2, 409)
    assert api("GET", f"records/{cats.pk}").json() == first.json()


@pytest.mark.parametrize("needs_review", [False, True])
def test_a_new_heading_reaches_the_records_that_link_here(api, api_of, admin, cataloguer, cats, needs_review):
    kittens = publish(admin, authority("150 ## $aChatons", "550 ## $wg$aChats"))
    edit = {"marc": marc("150 ## $aChats domestiques"), "base_revision": 1}
    response = api_of(cataloguer if needs_review else admin)("PUT", f"records/{cats.pk}", edit)
    if needs_review:
        assert Record.objects.get(pk=kittens.pk).version == 1
        api("POST", f"change-sets/{response.json()['change_set']}/approve")
    else:
        assert (response.json()["id"], response.json()["heading"]) == (cats.pk, "Chats domestiques")
    renamed, linking = (Record.objects.get(pk=record.pk).current for record in (cats, kittens))
    assert linking.marc.first("550").first("a") == "Chats domestiques"
    assert linking.change_set == renamed.change_set
    assert renamed.marc.first("450") is None


def test_validation_finds_a_heading_conflict_but_not_with_the_record_being_edited(api, cats):
    def codes(**body):
        return {
            each["code"]
            for each in api("POST", "validate", {"marc": marc("150 ## $aCHATS"), **body}).json()["problems"]
        }

    assert codes() - codes(id=cats.pk) == {"headingConflict"}


def test_sending_back_what_was_read_makes_no_revision(api, cats):
    read = api("GET", f"records/{cats.pk}").json()
    assert api("PUT", f"records/{cats.pk}", {**read, "base_revision": 1}).json() == read


def test_a_deleted_record_is_gone_but_keeps_its_revisions(api, cats):
    path = f"records/{cats.pk}"
    assert api("DELETE", f"{path}?base_revision=2").status_code == 409
    deleted = api("DELETE", f"{path}?base_revision=1&reason=Doublon")
    assert (deleted.status_code, api("GET", path).status_code) == (200, 410)
    edits = [api("PUT", path, {"marc": marc("150 ## $aChats"), "base_revision": base}) for base in (1, 2)]
    assert [edit.status_code for edit in edits] == [409, 410]
    revisions = api("GET", f"{path}/revisions").json()["results"]
    assert [(each["revision"], each["author"], each["reason"], each["deleted"]) for each in revisions] == [
        (1, "admin", "", False),
        (2, "reviewer", "Doublon", True),
    ]
    assert revisions[1]["change_set"] == deleted.json()["change_set"]


def test_revisions_leave_out_what_awaits_review(api_of, cataloguer, cats):
    api = api_of(cataloguer)
    api("PUT", f"records/{cats.pk}", {"marc": marc("150 ## $aMatous"), "base_revision": 1})
    assert [each["heading"] for each in api("GET", f"records/{cats.pk}/revisions").json()["results"]] == ["Chats"]


@pytest.mark.parametrize("query", ["", "q=CHATS", "q=felins", "q=larousse&in=all", f"q=chats&format={AUTHORITY}"])
def test_search_finds_what_the_page_finds_in_the_same_order(api, admin, client_of, cats, query):
    for lines in (["150 ## $aAmis des chats"], ["150 ## $aChiens", "670 ## $aLarousse"]):
        publish(admin, authority(*lines))
    publish(admin, parse_record(UNIMARC), format="unimarc-authority")
    links = parse(client_of(admin).get(f"/records/?{query}")).xpath("//tbody/tr/td[1]/a")
    results = api("GET", f"records?{query}").json()["results"]
    assert results
    assert [(f"/records/{each['id']}/", each["heading"]) for each in results] == [
        (link.get("href"), link.text_content()) for link in links
    ]


@pytest.mark.parametrize(("query", "most_ranked"), [("", 500), ("q=chats", 500), ("q=chats", 10), ("q=chats", 49)])
def test_following_next_visits_each_record_once(api, admin, monkeypatch, query, most_ranked):
    monkeypatch.setattr("catalog.search.finding.MOST_RANKED", most_ranked)
    records = [publish(admin, authority(f"150 ## $aChats {number:02}")) for number in range(51)]
    first = api("GET", f"records?{query}").json()
    second = api.client.get(first["next"]).json()
    assert [each["id"] for each in first["results"] + second["results"]] == [record.pk for record in records]
    assert second["next"] is None


def test_the_number_of_queries_does_not_follow_the_number_of_results(api, admin, cats):
    def counts():
        for path in ("records?q=chats", "records", f"records/{cats.pk}/revisions"):
            with CaptureQueriesContext(connection) as queries:
                api("GET", path)
            yield len(queries)

    api("GET", "records")
    few = list(counts())
    for number in range(3):
        publish(admin, authority(f"150 ## $aChats {number}"))
        publish(admin, authority("150 ## $aChats", f"670 ## $aSource {number}"), replacing=cats)
    assert list(counts()) == few


def test_validation_saves_nothing_and_speaks_the_language_asked_for(api):
    body = {"marc": marc("150 ## $aChats$aChiens")}
    english = api("POST", "validate", body)
    french = api("POST", "validate", body, Accept_Language="fr-CA")
    assert places(english) == places(french) == [("nonrepeatableSubfield", "150")]
    assert (english["Content-Language"], french["Content-Language"]) == ("en", "fr")
    assert "sous-zone" in french.text
    assert api("POST", "validate?lang=fr", body, Accept_Language="en").json() == french.json()
    assert api("POST", "validate?lang=en", body, Accept_Language="fr").json() == english.json()
    assert not ChangeSet.objects.exists()


def test_the_api_lists_the_links_to_a_record(api):
    art, source = store(term("150 ## $aArt", "450 ## $aArts"), book("650 #4 $aArts", "650 #4 $aArt$zChine"))
    link = {"record": source.pk, "heading": "Essais", "tag": "650"}
    results = [link | {"status": "variant"}, link | {"status": "partial"}]
    assert api("GET", f"records/{art.pk}/links").json() == {"count": 2, "results": results, "next": None}
    assert api("GET", "records/999/links").status_code == 404


@pytest.fixture
def pair(db):
    return store(term("150 ## $aChats", number="a"), term("150 ## $aMatous", number="b"))


def test_a_merge_moves_the_links_and_the_old_id_redirects_until_it_is_undone(api, pair):
    survivor, old = pair
    (linked,) = store(book("650 #7 $aMatous$zQuébec$2local"))
    merged = api("POST", f"records/{old.pk}/merge", {"into": survivor.pk, "reason": "Doublon"})
    assert merged.status_code == 200
    assert lines_of(linked, "6") == ["650 #7 $aChats$zQuébec$2local"]
    moved = api("GET", f"records/{old.pk}")
    assert (moved.status_code, moved["Location"]) == (301, f"/api/v1/records/{survivor.pk}")
    last = api("GET", f"records/{old.pk}/revisions").json()["results"][-1]
    assert (last["origin"], last["reason"], last["marc"]["leader"][5]) == ("merge", "Doublon", "x")
    assert api("POST", f"records/{old.pk}/merge", {"into": survivor.pk}).status_code == 410
    assert api("POST", f"records/{survivor.pk}/merge", {"into": old.pk}).status_code == 410
    assert api("POST", f"change-sets/{merged.json()['change_set']}/undo", {}).status_code == 200
    assert api("GET", f"records/{old.pk}").status_code == 200


def test_a_cataloguers_merge_awaits_review(api, api_of, cataloguer, pair):
    survivor, old = pair
    submitted = api_of(cataloguer)("POST", f"records/{old.pk}/merge", {"into": survivor.pk})
    assert (submitted.status_code, api("GET", f"records/{old.pk}").status_code) == (202, 200)
    api("POST", f"change-sets/{submitted.json()['change_set']}/approve", {})
    assert api("GET", f"records/{old.pk}").json() == {"merged_into": survivor.pk}


def test_a_merge_that_cannot_be_made_is_refused(api, pair):
    top, own = pair
    other, _, low = store(
        unimarc("200 #1 $aHugo"),
        term("150 ## $aSiamois", "550 ## $wg$aMatous"),
        term("150 ## $aMinets", "550 ## $wg$aSiamois"),
    )
    bodies = [{}, {"into": str(top.pk)}, {"into": 999}, {"into": 10**30}, {"into": own.pk}, {"into": other.pk}]
    statuses = [api("POST", f"records/{own.pk}/merge", body).status_code for body in [*bodies, {"into": low.pk}]]
    assert statuses == [400, 400, 404, 404, 409, 409, 422]
