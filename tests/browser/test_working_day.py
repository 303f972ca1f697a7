"""A cataloguer's tasks, from the first search to the save. The keyboard alone is used, in both languages."""

import re

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from catalog.editor.models import Draft
from catalog.records.models import ChangeSet, Record
from catalog.review.standing import plan_of, standings
from fieldspecs.notation import field_line, parse_record
from tests.browser.editing import field, keys, paste, settle, stored, subfields, tab_to, value
from tests.faults.site import wait_until
from tests.support.records import PASSWORD, authority, publish

pytestmark = pytest.mark.parametrize("language", ["fr", pytest.param("en", marks=pytest.mark.exhaustive)])


def submitted(*tags):
    """The fields with these tags in each record of the one submission."""
    changes = plan_of(standings(ChangeSet.objects.get(status="submitted"))).changes
    return [[field_line(found) for found in change.marc.fields if found.tag in tags] for change in changes]


def is_saved(page):
    expect(page.locator(".notice.success")).to_be_visible()


def start_from(page, template, tag):
    """From a page whose main button is "New record"."""
    keys(page, ["Control+Enter"])
    expect(page.locator(".templates a").first).to_be_focused()
    tab_to(page, page.locator(f"a[href$='{template}/']"))
    keys(page, ["Enter"])
    expect(field(page, tag).locator("[data-code]").first).to_be_focused()


def choose(page, heading):
    expect(page.get_by_role("option", name=heading)).to_be_visible()
    keys(page, ["ArrowDown", "Enter"])
    settle(page)


def test_task_1_establish_a_person_in_25_keystrokes_beyond_the_data(page_of, cataloguer, reviewer, language):
    rules = "040 ## $aVedette$cVedette"
    publish(reviewer, authority(rules, "100 1# $aTremblay, Zoé", "400 1# $aLévesque-Roy, Zoé,$d1950-"))
    page = page_of(cataloguer, language)
    presses, press = [], page.keyboard.press
    page.keyboard.press = lambda key: (presses.extend(key.split("+")), press(key))
    page.goto("/records/")

    keys(page, "levesque zoe")
    expect(page.locator("#results .variant")).to_have_text("Lévesque-Roy, Zoé, 1950-")
    start_from(page, "marc21-authority/person", "100")
    keys(page, "Lévesque-Roy, Zoé,", ["Enter"], "1950-")
    expect(page.locator("[data-conflict]")).to_contain_text("Lévesque-Roy, Zoé, 1950-")
    expect(page.locator(".neighbours")).to_contain_text("Tremblay, Zoé")
    keys(page, "2020", ["Enter"] * 4, "Roy, Zoé Lévesque-,", ["Enter"], "1950-2020")
    keys(page, ["Shift+Enter"], "Lévesque, Z.,", ["Enter"], "1950-2020", ["Enter"], "Marées, 1998 :", ["Enter"], "p. 4")
    keys(page, ["Shift+F4", "Control+s"])
    is_saved(page)

    ((coded, *lines),) = submitted("008", "046", "100", "400", "670")
    assert (coded[4 + 29], coded[4 + 32]) == ("a", "a")
    assert lines == [
        "046 ## $f1950$g2020$2edtf",
        "100 1# $aLévesque-Roy, Zoé,$d1950-2020",
        "400 1# $aRoy, Zoé Lévesque-,$d1950-2020",
        "400 1# $aLévesque, Z.,$d1950-2020",
        "670 ## $aMarées, 1998 :$bp. 4",
    ]
    # Ctrl and Shift count as keystrokes of their own.
    assert len(presses) <= 25


def test_task_2_copy_a_pasted_record_and_add_its_equivalent(page_of, cataloguer, language):
    page = page_of(cataloguer, language)
    page.goto("/records/new/")
    paste(
        page,
        "LDR 00000cz##a2200000n##4500\n001 sh#85021262#\n003 DLC\n008 860211i|#anannbabn##########|a#ana######\n"
        "010 __ $$a sh 85021262 \n040 __ $$a DLC $$c DLC\n150 __ $$a Cats\n450 __ $$a Felis catus",
    )
    expect(value(page, "150", "a")).to_be_focused()
    keys(page, ["Control+Enter"], "750", ["Enter"], "Chats")
    settle(page)
    tab_to(page, field(page, "750").locator("select"), "Shift+Tab")
    keys(page, "6", ["Control+s"])
    is_saved(page)
    assert submitted("008", "010", "035", "150", "750") == [
        [
            "008 860211i|#anannbabn##########|a#ana######",
            "010 ## $ash 85021262 ",
            "035 ## $a(DLC)sh 85021262",
            "150 ## $aCats",
            "750 #6 $aChats",
        ]
    ]


def test_task_3_add_a_death_date(page_of, cataloguer, reviewer, language):
    publish(reviewer, authority("100 1# $aRoy, Gabrielle,$d1909-", "670 ## $aBonheur d’occasion", "990 ## $alocal"))
    publish(reviewer, authority("110 2# $aFonds Gabrielle-Roy", "500 1# $aRoy, Gabrielle,$d1909-"))
    page = page_of(cataloguer, language)
    page.goto("/records/?q=roy+1909")
    keys(page, ["ArrowDown", "Enter"])
    expect(page.locator(".readable")).to_be_visible()
    page.wait_for_load_state()
    keys(page, ["Control+Enter"])
    expect(value(page, "100", "a")).to_be_focused()
    keys(page, ["Enter"], "1983")
    expect(page.locator(".affected")).to_have_text("Fonds Gabrielle-Roy")
    keys(page, ["F4", "Space", "F4", "Enter", "Shift+Enter"], "Nécrologie, 1983", ["Control+s"])
    is_saved(page)
    assert submitted("400", "500", "670", "990") == [
        [
            "400 1# $wnne$aRoy, Gabrielle,$d1909-",
            "670 ## $aBonheur d’occasion",
            "670 ## $aNécrologie, 1983",
            "990 ## $alocal",
        ],
        ["500 1# $aRoy, Gabrielle,$d1909-1983$0(Vedette)v0000001"],
    ]


def test_task_4_record_a_corporate_name_change(page_of, cataloguer, reviewer, language):
    publish(reviewer, authority("040 ## $aVedette$cVedette", "110 2# $aBibliothèque nationale du Québec"))
    page = page_of(cataloguer, language)
    page.goto("/")
    start_from(page, "marc21-authority/corporate", "110")
    keys(page, "Bibliothèque et Archives nationales du Québec", ["Control+Enter"], "510", ["Enter"], "biblio nat")
    choose(page, "Bibliothèque nationale du Québec")
    keys(page, ["Control+d"], "wa")
    expect(page.locator("#panel label")).to_contain_text("$wb")
    keys(page, ["Control+s"])
    is_saved(page)
    later, earlier = submitted("001", "510")
    assert later[1:] == ["510 2# $wa$aBibliothèque nationale du Québec$0(Vedette)v0000001"]
    assert earlier[1:] == [f"510 2# $wb$aBibliothèque et Archives nationales du Québec$0(Vedette){later[0][4:]}"]


def test_task_5_maintain_a_bilingual_genre_term(page_of, reviewer, language):
    other = {"fr": "en", "en": "fr"}[language]
    own, foreign = (
        f"040 ## $aVedette$b{code}$cVedette$flocal" for code in (["fre", "eng"] if language == "fr" else ["eng", "fre"])
    )
    coded = "008 260101nn#anznnbabn###########n#ana#####d"
    publish(reviewer, authority(coded, own, "155 ## $aRomans"))
    publish(reviewer, authority(coded, foreign, "155 ## $aDetective fiction"))
    page = page_of(reviewer, language)
    page.goto("/")
    start_from(page, "marc21-authority/genre", "155")
    keys(page, "Romans policiers", ["Control+d"], "a")
    expect(page.locator("#notice")).to_contain_text(re.compile("répétable|repeatable"))
    keys(page, ["Enter"], "Polars")
    expect(value(page, "455", "a")).to_have_value("Polars")

    tab_to(page, page.locator("button.language"), "Shift+Tab")
    keys(page, ["Enter"])
    expect(page.locator("html")).to_have_attribute("lang", other)
    expect(page.locator("#help")).to_contain_text({"fr": "Aide · 155", "en": "Help · 155"}[other])
    expect(field(page, "155").locator("legend .label")).to_have_attribute("lang", other)
    tab_to(page, value(page, "555", "a"), "Enter")
    keys(page, "roma")
    choose(page, "Romans")
    tab_to(page, value(page, "755", "a"), "Enter")
    keys(page, "detec")
    choose(page, "Detective fiction")
    expect(page.locator(".affected")).to_have_text("Detective fiction")
    keys(page, ["Control+s"])
    is_saved(page)
    assert stored(Record.objects.get(heading="Romans policiers"), "455", "555", "755") == [
        "455 ## $aPolars",
        "555 ## $wg$aRomans$0(Vedette)v0000001",
        "755 #7 $aDetective fiction$0(Vedette)v0000002$2local",
    ]

    page.goto("/records/1/edit/")
    expect(value(page, "155", "a")).to_be_focused()
    keys(page, ["Control+Enter"], "555", ["Enter"], "Romans policiers", ["Control+d"], "wg", ["Control+s"])
    expect(field(page, "555").locator("[data-problem=broaderLoop]")).to_be_visible()


def test_task_5_again_for_a_unimarc_work_with_two_608(page_of, reviewer, language):
    genre = "LDR 00000nx##l2200000###45##\n100 ## $a20200101afrey50      ba0\n152 ## $blocal\n280 ## $aRoman policier"
    publish(reviewer, parse_record(genre), format="unimarc-authority")
    page = page_of(reviewer, language)
    page.goto("/")
    start_from(page, "unimarc-authority/work_title", "231")
    keys(page, "Le grand sommeil")
    tab_to(page, value(page, "608", "a"), "Enter")
    keys(page, "roman pol")
    choose(page, "Roman policier")
    keys(page, ["Shift+Enter"], "Roman noir", ["Enter"], "rameau-Genre")
    settle(page)
    assert subfields(page, "608", 1) == "$aRoman noir$2rameau-Genre"
    keys(page, ["Control+s"])
    is_saved(page)
    assert stored(Record.objects.get(heading="Le grand sommeil"), "608") == [
        "608 ## $3v0000001$aRoman policier$2local",
        "608 ## $aRoman noir$2rameau-Genre",
    ]


def test_task_6_come_back_to_a_draft_after_a_colleague_has_edited(page_of, cataloguer, reviewer, language):
    record = publish(reviewer, authority("150 ## $aChats", "670 ## $aUn dictionnaire"))
    page = page_of(cataloguer, language)
    page.goto(f"/records/{record.pk}/edit/")
    expect(value(page, "150", "a")).to_be_focused()
    keys(page, ["Control+Enter"], "750", ["Enter"], "Cats", ["Control+d"], "q?")
    expect(value(page, "750", "q")).to_have_value("?")
    wait_until(Draft.objects.filter(work__contains='"?"').exists, seconds=20, pause=0.1)
    page.close()
    Session.objects.all().delete()
    publish(reviewer, authority("150 ## $aChats", "670 ## $aUne encyclopédie"), replacing=record)

    page = page_of(None, language)
    page.goto("/")
    keys(page, "cataloguer", ["Tab"], PASSWORD, ["Enter"])
    draft = page.get_by_role("link", name="Chats")
    expect(draft).to_be_visible()
    tab_to(page, draft)
    keys(page, ["Enter"])
    expect(page.locator("dialog[open] ins")).to_contain_text(["Une"])
    keys(page, ["Enter"])
    expect(value(page, "670", "a")).to_have_value("Une encyclopédie")
    settle(page)
    tab_to(page, value(page, "750", "q"), "Enter")
    keys(page, ["Alt+Delete"], "lcsh", ["Control+s"])
    is_saved(page)
    assert submitted("670", "750") == [["670 ## $aUne encyclopédie", "750 #7 $aCats$2lcsh"]]
