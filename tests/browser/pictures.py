"""`make pictures` takes the pictures of docs/images/ again, on the sample records."""

from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image
from playwright.sync_api import expect

from catalog.accounts.models import Role
from catalog.records.models import Record
from catalog.welcome.samples import load_samples
from tests.browser.editing import field, keys, settle, value
from tests.support.batches import work
from tests.support.linked import book, store, term
from tests.support.records import add_line
from tests.support.thesauri import ENGLISH, FRENCH, bilingual_terms, genre, live

IMAGES = Path(__file__).parents[2] / "docs/images"
WORDS = {
    "fr": ("Romans policiers", "Romans d’enquête", "Forme la plus courante dans nos sources", "Quelle source ?"),
    "en": ("Detective novels", "Detective fiction", "The usual form in our sources", "Which source?"),
}


def keep(page, name, width=1366, least_height=400):
    """The whole page. A palette of 256 colours divides the size by three, and the eye sees no difference."""
    page.mouse.move(0, 0)
    page.set_viewport_size({"width": width, "height": least_height})
    page.set_viewport_size({"width": width, "height": page.evaluate("document.documentElement.scrollHeight")})
    page.evaluate("scrollTo(0, 0)")
    picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1).save(IMAGES / name, optimize=True)


@pytest.mark.parametrize("language", WORDS)
def take_pictures(page_of, admin, make_user, language):
    heading, new_heading, reason, question = WORDS[language]
    load_samples(user=admin)
    record = Record.objects.get(heading=heading).get_absolute_url()
    page = page_of(make_user("camille"), language)

    page.goto("/records/?q=hugo")
    keep(page, f"search.{language}.png")
    page.goto(f"{record}links/")
    keep(page, f"links.{language}.png")

    page.goto(f"{record}edit/")
    expect(value(page, "155", "a")).to_be_focused()
    value(page, "755", "2").focus()
    keys(page, ["Alt+Delete", "F8"])
    settle(page)
    expect(field(page, "755").locator("[data-problem]")).to_be_visible()
    value(page, "755", "a").click()
    expect(page.locator("#help")).to_contain_text("755")
    expect(page.locator(".neighbours")).to_be_visible()
    keep(page, "editor.png" if language == "fr" else "editor.en.png", least_height=768)

    keys(page, ["Control+z"])
    expect(value(page, "755", "2")).to_have_value("local")
    value(page, "155", "a").fill(new_heading)
    expect(page.locator(".affected")).to_be_visible()
    keys(page, ["F8"])
    expect(page.locator("[data-problem]")).to_have_count(0)
    page.locator("#panel [type=checkbox]").first.check()
    value(page, "155", "a").focus()
    keys(page, ["F2"])
    expect(page.locator("#text-view textarea")).to_be_focused()
    keep(page, f"text.{language}.png", least_height=768)

    page.fill("[name=reason]", reason)
    keys(page, ["Control+s"])
    expect(page.locator(".notice.success")).to_be_visible()
    submission, page = page.url, page_of(make_user("dominique", Role.REVIEWER), language)
    page.goto(submission)
    page.locator("[data-diff-tag='155'] summary").first.click()
    keys(page, question)
    keep(page, f"review.{language}.png")


@pytest.mark.parametrize("language", WORDS)
def take_pictures_of_headings(page_of, admin, language):
    store(
        term("100 1# $aRoy, Gabrielle,$d1909-1983", number="p1"),
        term("100 1# $aRoy, Gabriel,$d1909-", number="p2"),
        term("100 1# $aHébert, Anne,$d1916-2000", number="p3"),
        term("150 ## $aJardins", "450 ## $aJardinets", number="s1"),
        term("155 ## $aRomans", number="g1"),
    )
    uses = {
        "700 1# $aHébert, Anne,$d1916-2000.": 24,
        "700 1# $aRoy, Gabrielle,$d1909-$eauteur.": 3,
        "700 1# $aMiron, Gaston,$d1928-1996.": 2,
        "650 #7 $aJardins.$2local": 9,
        "650 #7 $aJardins$zQuébec.$2local": 11,
        "650 #7 $aJardinets.$2local": 4,
        "650 #7 $aPotagers.$2local": 1,
        "650 #0 $aGardens.": 7,
        "655 #7 $aRomans.$2local": 17,
        "655 #7 $aRoman.$0(Test)g1$2local": 2,
    }
    titles = ["Bonheur d’occasion", "Rue Deschambault", "La montagne secrète"]
    store(*(book(line, title=titles[rank % 3]) for line, count in uses.items() for rank in range(count)))
    page = page_of(admin, language)
    page.goto("/headings/")
    keep(page, f"headings.{language}.png")
    page.locator(".statuses [data-status=unmatched] a").click()
    expect(page.locator("[data-first]")).to_be_focused()
    keys(page, ["Enter"])
    expect(page.locator(".candidates a").first).to_be_focused()
    keys(page, ["Enter"])
    expect(page.locator("#relink .primary")).to_be_focused()
    keep(page, f"heading.{language}.png")


@pytest.mark.parametrize("language", WORDS)
def take_pictures_of_linking(page_of, admin, language):
    name = ["100 1# $aSand, George,$d1804-1876", "400 1# $aDupin, Aurore,$d1804-1876"]
    fields = ["100 1# $aDupin, Aurore,$d1804-1876,$eauteur.", "655 #7 $aRomans.$2local"]
    store(
        term("008 260101nn#anznnaabn###########a#aaa#####d", *name, number="p1"),
        term("155 ## $aRomans", number="g1"),
        book(*fields, title="La mare au diable"),
    )
    page = page_of(admin, language)
    page.goto("/batches/link/")
    page.click("#link .primary")
    expect(page.locator(".job")).to_be_visible()
    work()
    expect(page.locator(".tiles")).to_be_visible()
    keep(page, f"linking.{language}.png")


GENRES = """
Littérature | Literature |
Poésie | Poetry | Littérature
Ballades | Ballads | Poésie
Haïkus | Haiku | Poésie
Romans | Novels | Littérature
Romans historiques | Historical novels | Romans
Romans policiers | Detective novels | Romans
Romans de science-fiction | Science fiction novels | Romans
Théâtre | Drama | Littérature
Comédies | Comedies | Théâtre
Musique | Music |
Chansons | Songs | Musique
Berceuses | Lullabies | Chansons
Ouvrages de référence | Reference works |
Atlas | Atlases | Ouvrages de référence
"""
UNTRANSLATED = {
    "fr": (["Élégies", "Épopées", "Pastorales", "Poèmes en prose"], "Poésie", "Elegies\nEpic poetry\nPastoral"),
    "en": (["Elegies", "Epic poetry", "Pastorals", "Prose poems"], "Poetry", "Élégies\nÉpopées\nPastora"),
}


@pytest.mark.parametrize("language", WORDS)
def take_pictures_of_a_vocabulary(page_of, make_user, language):
    rows = [[cell.strip() for cell in line.split("|")] for line in GENRES.strip().split("\n")]
    names, code = {row[0]: row[language == "en"] for row in rows}, "fre" if language == "fr" else "eng"
    store(*bilingual_terms(*rows))
    user, (left, parent, typed) = make_user("dominique", Role.REVIEWER), UNTRANSLATED[language]
    store(*(genre(heading, under=[parent], language=code) for heading in left))
    add_line(user, live("Romans policiers"), "455 ## $aPolars")
    add_line(user, live("Romans policiers"), "680 ## $iRomans dont l’intrigue suit une enquête sur un crime.")
    add_line(user, live("Detective novels"), "455 ## $aWhodunits")
    add_line(user, live("Detective novels"), "680 ## $iNovels whose plot follows an inquiry into a crime.")
    store(*(book(f"655 #7 $a{heading}$2local") for heading in ["Romans policiers"] * 12 + ["Detective novels"] * 5))
    page, tree = page_of(user, language), FRENCH if language == "fr" else ENGLISH

    page.goto(f"{tree}?q={names['Romans policiers']}")
    keep(page, f"tree.{language}.png", least_height=580)

    page.goto(f"{tree}?q={names['Ballades']}&open={live(names['Musique']).pk}")
    moved, target = (page.get_by_role("treeitem", name=names[name]) for name in ("Ballades", "Chansons"))
    page.set_viewport_size({"width": 1366, "height": 768})
    moved.drag_to(target)
    expect(page.locator("[name=mirror]")).to_be_checked()
    keep(page, f"move.{language}.png", least_height=640)

    page.goto(f"{tree}translate/")
    page.keyboard.type(typed)
    expect(page.locator(".badge.success")).to_have_count(2)
    keep(page, f"translate.{language}.png")
