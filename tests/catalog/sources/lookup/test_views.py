"""The editor's look-up and the page for a person, against recorded replies served on loopback."""

import json

import pytest

from catalog.records.models import Record
from catalog.sources.models import Source
from fieldspecs.notation import field_line
from tests.support.batches import term
from tests.support.corpus import shared_path
from tests.support.pages import form_values, parse, post, text_of
from tests.support.records import authority, publish, to_marcxml

LABELS = {"Q351735": "Adams", "Q350": "Cambridge", "Q159288": "Santa Barbara", "Q6625963": "romancier"}
WAR_FILM = {"search": [{"id": "Q7141724", "label": "film de guerre", "description": "genre cinématographique"}]}


@pytest.fixture
def outside(db, serve):
    """Both sources. A test reads `calls`, and may set `reply`."""
    replies = shared_path("sources/replies")

    def recorded(name):
        return (replies / name).read_bytes()

    def answer(path, asked):
        answer.calls.append((path, asked))
        if answer.reply:
            return answer.reply
        if path.endswith("/suggest2"):
            files = {"genreForms": "lcgft-folk", "names": "names-valim", "subjects": "lcsh-authority"}
            return recorded(f"loc/suggest2-{files.get(path.split('/')[-2], 'empty')}.json")
        if asked["action"] == "wbsearchentities":
            return recorded("wikidata/wbsearchentities-abc.json") if asked["search"] == "abc" else json.dumps(WAR_FILM)
        if asked["props"] == "labels":
            return json.dumps({"entities": {q: {"labels": {"mul": {"value": label}}} for q, label in LABELS.items()}})
        files = {"Q42": "wbgetentities-douglas-adams", "Q6": "wbgetentities-Q6-Q42-P31"}
        return recorded(f"wikidata/{files.get(asked['ids'], 'entitydata-' + asked['ids'])}.json")

    answer.calls, answer.reply, address = [], None, serve(answer)
    Source.objects.create(name="id.loc.gov", address=f"{address}/authorities/", protocol="loc")
    Source.objects.create(name="Wikidata", address=f"{address}/w/api.php", protocol="wikidata")
    return answer


class Editor:
    """A new record with one more field, in whose last subfield the cataloguer is typing."""

    def __init__(self, client, line, format_name="marc21-authority", template="person"):
        self.client, self.url, self.tag = client, f"/records/new/{format_name}/{template}/", line[:3]
        blank = form_values(parse(client.get(self.url)))
        self.page = parse(post(client, self.url, {**blank, "action": "paste", "pasted": line}))

    def send(self, action, typed=None, **more):
        field = self.page.xpath(f"//fieldset[@data-tag='{self.tag}'][contains(@class, 'changed')]")[0]
        box = field.xpath(".//*[@data-look-up]")[-1]
        place = {"at": field.get("id"), "part": box.get("id").removesuffix("-input"), "q": typed or box.text}
        return post(
            self.client, self.url, {**form_values(self.page), box.name: place["q"], **place, **more, "action": action}
        )

    def options(self, source):
        (line,) = parse(self.send("look-up")).xpath(f"//li[contains(., 'Searching {source}')]")
        response = self.client.get(line.get("data-awaited"))
        return parse(response).xpath("//li") if response.text.strip() else []

    def choose(self, source, text=""):
        option = next(each for each in self.options(source) if text in text_of(each))
        self.page = parse(self.send("link", term=option.get("data-term")))
        return self.lines()

    def lines(self):
        text = self.client.post("/editor/marc21-authority/text/", form_values(self.page))
        return [line for line in parse(text).xpath("//textarea")[0].text.split("\n") if line.startswith(self.tag)]


@pytest.fixture
def client(client_of, admin):
    return client_of(admin)


WIKIDATA = "$aFilm de guerre$1http://www.wikidata.org/entity/Q7141724"
LC = "$0http://id.loc.gov/authorities"


@pytest.mark.parametrize(
    ("typed", "source", "text", "expected"),
    [
        ("380 ## $afilm", "Wikidata", "", f"380 ## {WIKIDATA}$2wikidata"),
        ("381 ## $afilm", "Wikidata", "", f"381 ## {WIKIDATA}$2wikidata"),
        ("755 #0 $afilm", "Wikidata", "", f"755 #7 {WIKIDATA}$2wikidata"),
        ("555 ## $wg$afilm$0(XX)1", "Wikidata", "", f"555 ## $wg{WIKIDATA}"),
        ("380 ## $afolk", "id.loc.gov", "Folk songs", f"380 ## $aFolk songs{LC}/genreForms/gf2014026811$2lcgft"),
        ("755 #0 $afolk", "id.loc.gov", "Folk songs", f"755 #7 $aFolk songs{LC}/genreForms/gf2014026811$2lcgft"),
        (
            "386 ## $aauth",
            "id.loc.gov",
            "Authority files",
            f"386 ## $aAuthority files (Information retrieval){LC}/subjects/sh85009792$2lcsh",
        ),
        (
            "700 07 $avalim$2gnd",
            "id.loc.gov",
            "Paulo",
            f"700 10 $aValim, Paulo Roberto Pereira,$d1962-{LC}/names/n2025515384",
        ),
    ],
)
def test_a_choice_fills_in_the_term_its_identifier_and_its_source(outside, client, typed, source, text, expected):
    assert Editor(client, typed).choose(source, text) == [expected]


def test_an_lc_heading_is_converted_for_a_unimarc_field(outside, client):
    (line,) = Editor(client, "700 #1 $avalim", "unimarc-authority").choose("id.loc.gov", "Paulo")
    assert line.startswith(
        "700 #1 $3http://id.loc.gov/authorities/names/n2025515384$aValim$bPaulo Roberto Pereira$f1962-"
    )
    (line,) = Editor(client, "608 ## $afolk", "unimarc-authority").choose("id.loc.gov", "Folk songs")
    assert line == "608 ## $uhttp://id.loc.gov/authorities/genreForms/gf2014026811$aFolk songs$2lcgft"


@pytest.mark.parametrize(
    ("typed", "source", "text", "expected"),
    [
        ("606 1# $afilm", "Wikidata", "", "606 1# $3http://www.wikidata.org/entity/Q7141724$aFilm de guerre$2Wikidata"),
        (
            "608 ## $afolk",
            "id.loc.gov",
            "Folk songs",
            "608 ## $3http://id.loc.gov/authorities/genreForms/gf2014026811$aFolk songs$2lcgft",
        ),
        (
            "701 #0 $avalim$4070",
            "id.loc.gov",
            "Paulo",
            "701 #1 $3http://id.loc.gov/authorities/names/n2025515384$aValim$bPaulo Roberto Pereira$f1962-$4070$2naf",
        ),
    ],
)
def test_a_unimarc_bibliographic_record_takes_outside_terms(outside, client, typed, source, text, expected):
    assert Editor(client, typed, "unimarc-bibliographic", "book").choose(source, text)[-1] == expected


def test_608_is_filled_in_as_in_its_fifth_example(outside, client):
    lines = Editor(client, "608 ## $3FRBNF11940505$afilm de g$2rameau-Genre", "unimarc-authority").choose("Wikidata")
    assert lines == ["608 ## $uhttps://www.wikidata.org/wiki/Q7141724$aFilm de guerre$2Wikidata"]


def test_the_catalogues_own_headings_come_without_any_call(outside, client, admin):
    publish(admin, term("g1", "Films de guerre"))
    editor = Editor(client, "380 ## $afilm")
    found = [text_of(line) for line in parse(editor.send("look-up")).xpath("//li")]
    assert (found[0][:15], found[1:], outside.calls) == (
        "Films de guerre",
        ["Searching id.loc.gov…", "Searching Wikidata…"],
        [],
    )
    awaited = parse(editor.send("look-up")).xpath("//@data-awaited")
    Source.objects.update(is_enabled=False)
    assert len(parse(editor.send("look-up")).xpath("//li")) == 1
    assert [client.get(url).text.strip() for url in awaited] == ["", ""]
    assert ("switched off" in client.get("/copy/wikidata/Q42/").text, outside.calls) == (True, [])


def test_an_attribute_takes_a_local_term_and_gives_another_sources_its_own_field(outside, client, admin):
    record = publish(admin, authority("001 t1", "003 XX", "040 ## $aXX$bfre$cXX$flocal", "150 ## $aRomanciers"))
    editor = Editor(client, "372 ## $aroman")
    assert parse(editor.send("look-up")).xpath("//@data-record") == [str(record.pk)]
    editor.page = parse(editor.send("link", what=record.pk))
    assert editor.lines() == ["372 ## $aRomanciers$0(XX)t1$2local"]
    lines = Editor(client, "372 ## $aPoetry$afilm$2lcsh").choose("Wikidata")
    assert lines == ["372 ## $aPoetry$2lcsh", f"372 ## {WIKIDATA}$2wikidata"]


@pytest.mark.parametrize("tag", ["372", "380"])
def test_an_address_does_not_outlive_its_term(outside, client, admin, tag):
    editor, record = Editor(client, f"{tag} ## $afilm"), publish(admin, term("g1", "Westerns"))
    editor.choose("Wikidata")
    assert "was removed: http://www.wikidata.org/entity/Q7141724" in editor.send("save", "Comédie").text
    editor.page = parse(editor.send("link", "west", what=record.pk))
    assert ("Westerns" in editor.lines()[0], "Q7141724" in editor.lines()[0]) == (True, False)


def test_only_headings_of_the_right_kind_are_offered_and_a_reply_is_kept(outside, client):
    editor = Editor(client, "510 2# $avalim")
    assert not [each for each in editor.options("id.loc.gov") if "Paulo" in text_of(each)]
    for _ in range(2):
        assert text_of(Editor(client, "373 ## $aabc").options("Wikidata")[0]).startswith("ABC → American Broadcasting")
    assert [path for path, _ in outside.calls] == ["/authorities/names/suggest2", "/w/api.php"]


def test_an_sru_source_offers_its_headings_too(db, serve, client):
    record = to_marcxml(term("g42", "Polars", "040 ## $aXX$bfre$cXX$frvmgf"))
    records = f"<records><record><recordData>{record}</recordData></record></records>"
    reply = f"<searchRetrieveResponse>{records}</searchRetrieveResponse>"
    Source.objects.create(name="Voisin", address=serve(lambda *_: reply), offers_terms=True)
    assert Editor(client, "755 #4 $apolars").choose("Voisin") == ["755 #7 $aPolars$0(XX)g42$2rvmgf"]


@pytest.mark.parametrize(
    ("source", "status", "name", "message"),
    [
        ("Wikidata", 200, "wikidata/error-maxlag.json", "seconds lagged"),
        ("Wikidata", 200, "loc/not-found.html", "not a list of terms"),
        ("id.loc.gov", 404, "loc/not-found.html", "HTTP error 404"),
    ],
)
def test_a_source_that_fails_says_so_and_is_left_alone_for_a_while(outside, client, source, status, name, message):
    outside.reply = (status, {}, shared_path(f"sources/replies/{name}").read_bytes())
    for typed in ("film", "films"):
        (line,) = Editor(client, f"380 ## $a{typed}").options(source)
        assert (message in text_of(line), line.get("aria-disabled"), len(outside.calls)) == (True, "true", 1)


def saved(client, opened):
    response = post(client, opened.request["PATH_INFO"], {**form_values(parse(opened)), "action": "save"})
    assert response.status_code == 302, text_of(parse(response).get_element_by_id("problems"))
    return [field_line(field) for field in Record.objects.get().current.marc.fields]


def test_a_person_starts_a_record_with_what_is_ticked(outside, client):
    assert "/copy/wikidata/" in client.get("/records/new/").text
    assert "/copy/wikidata/Q169889/" in client.get("/copy/wikidata/", {"q": "abc"}).text
    page = parse(client.get("/copy/wikidata/Q42/"))
    ticked = [
        line
        for line in page.xpath("//input[@name='field']/@value")
        if line[:3] in ("046", "370", "670") or "isni" in line
    ]
    sent = {**form_values(page, "person"), "years": "1952-2001", "field": ticked}
    lines = saved(client, client.post("/copy/wikidata/Q42/", sent, follow=True))
    assert [line for line in lines if line[:2] != "00" and line[:3] != "040"][:-1] == [
        "024 7# $a0000000080456315$2isni",
        "046 ## $f1952-03-11$g2001-05-11$2edtf",
        "100 1# $aAdams, Douglas,$d1952-2001",
        "370 ## $aCambridge$1http://www.wikidata.org/entity/Q350$2wikidata",
        "370 ## $bSanta Barbara$1http://www.wikidata.org/entity/Q159288$2wikidata",
    ]
    assert lines[-1].endswith("1952-03-11 – 2001-05-11)$uhttps://www.wikidata.org/wiki/Q42")
    assert parse(client.get("/copy/wikidata/Q42/")).xpath("//*[@data-duplicate]")


@pytest.mark.parametrize(
    ("format_name", "expected"),
    [
        (
            "marc21-authority",
            {"024 7# $aQ42$2wikidata", "374 ## $aRomancier$1http://www.wikidata.org/entity/Q6625963$2wikidata"},
        ),
        (
            "unimarc-authority",
            {"200 #1 $aAdams$bDouglas$f1952-2001", "640 1# $f 19520311 ", "340 ## $cRomancier$2Wikidata"},
        ),
    ],
)
def test_everything_that_is_proposed_makes_a_valid_record(outside, client, format_name, expected):
    sent = form_values(page := parse(client.get("/copy/wikidata/Q42/", {"format": format_name})), "person")
    sent |= {"proposed": page.xpath("//input[@name='proposed']/@value"), "all": ""}
    assert expected <= set(saved(client, client.post("/copy/wikidata/Q42/", sent, follow=True)))


@pytest.mark.parametrize(
    ("item", "text"), [("Q16231742", "$aQ3571994"), ("Q1299", "is not a person"), ("Q6", "has no item Q6")]
)
def test_a_merged_item_leads_to_its_survivor_and_others_are_refused(outside, client, item, text):
    assert text in client.get(f"/copy/wikidata/{item}/").text
