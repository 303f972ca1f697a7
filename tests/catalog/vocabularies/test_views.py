import pytest

from catalog.vocabularies import levels
from tests.support.linked import book, store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.queries import count_queries
from tests.support.thesauri import ENGLISH, FRENCH, genre, live, shown, whole_tree

pytestmark = pytest.mark.django_db


def table(page):
    return [[text_of(cell) for cell in row] for row in page.xpath("//table//tr")]


def test_the_list_has_names_counts_and_the_share_that_is_translated(read, music):
    store(genre("Valses"), term("100 1# $aDavis, Miles"), genre("Odes", "755 #0 $aOdes", source="rvmgf"))
    assert [[row[0], *row[2:]] for row in table(read("/vocabularies/"))[1:]] == [
        ["Local vocabulary (English)", "4", "Genre/form 4", "4 of 4 (100%)"],
        ["Local vocabulary (French)", "6", "Genre/form 5", "4 of 5 (80%)"],
        ["RVMGF (French)", "1", "Genre/form 1", "1 of 1 (100%)"],
    ]


def test_the_top_terms_have_no_broader_term_here_and_an_arrow_only_with_children(read):
    store(
        *(genre("Art", "555 ## $wh$aDanse"), genre("Danse"), genre("Orphelin", under=["Absent"])),
        *(genre("Jeux", "555 ## $wh$aAbsent"), genre("Jeux", source="rvm"), genre("Dés", under=["Jeux"], source="rvm")),
        *(genre("Rock", language="eng", number="9"), genre("Yéyé", "555 ## $wg$aRock$0(Test)9")),
        genre("Miroir", under=["Miroir"]),
    )
    assert shown(read(FRENCH)) == ["Art+", "Jeux", "Miroir", "Orphelin", "Yéyé"]
    assert shown(read(FRENCH, part="level", parent=live("Art").pk, depth=2)) == [".Danse"]
    assert shown(read(ENGLISH, open=live("Rock").pk)) == ["Rock", ".Yéyé Local vocabulary (French)"]


def test_a_name_is_in_the_tree_only_in_a_hierarchy_and_a_kind_can_be_chosen(read):
    store(term("110 2# $aSeule"), term("110 2# $aMère"), genre("Odes"))
    assert shown(read(FRENCH)) == ["Odes"]
    store(term("110 2# $aFille", "510 2# $wg$aMère"))
    assert (shown(read(FRENCH)), shown(read(FRENCH, kind="genre"))) == (["Mère+", "Odes"], ["Odes"])


def test_a_search_opens_the_tree_at_the_term_in_either_language(read, music):
    page = read(FRENCH, q="bebop")
    assert shown(page) == ["Danse", "Musique", ".Jazz (fr)", "..Bebop"]
    assert [text_of(row) for row in page.xpath("//*[@aria-selected='true']")] == ["Bebop"]
    assert shown(read(FRENCH, q="dance")) == ["Dance", "Music+"]
    assert "No term matches" in text_of(read(FRENCH, q="zzz"))


def test_the_chosen_term_has_both_languages_and_its_uses_without_the_tracings(read, music):
    store(book("655 #7 $aJazz (fr)$2local", "655 #7 $aJazz (fr)$zQuébec$2local"), book("655 #7 $aJazz (fr)$2local"))
    assert table(read(FRENCH, term=music["Jazz (fr)"], part="term"))[:4] == [
        ["", "Local vocabulary (French) Jazz (fr)", "Local vocabulary (English) Jazz (en)"],
        ["Uses", "2", "0"],
        ["Broader terms", "Musique ×", "Music"],
        ["Narrower terms", "Bebop", "Bop"],
    ]


def test_a_unimarc_record_holds_both_languages(read):
    (record,) = store(unimarc("250 ## $aChats", "750 ## $8engeng$aCats", entity="j"))
    assert table(read(f"/records/{record.pk}/tree/"))[0][2] == "English Cats"


def test_a_term_with_two_parents_is_shown_under_the_one_that_was_chosen(read):
    a, b, c, _ = store(genre("A"), genre("B"), genre("C", under="AB"), genre("D", under="C"))
    assert shown(read(FRENCH, term=c.pk, under=b.pk, open=f"{a.pk}.{c.pk}")) == ["A", ".C+", "B", ".C", "..D"]


@pytest.mark.parametrize("under", [[], ["Z"]])
def test_a_long_level_comes_in_pages_around_the_chosen_term(read, monkeypatch, under):
    monkeypatch.setattr(levels, "PAGE_SIZE", 2)
    store(*(genre(name, under=under) for name in "ABCDEFGH"), *map(genre, under))
    page = read(FRENCH, term=live("F").pk)
    assert [row.strip(".") for row in shown(page)] == [*under, "A", "B", "More terms…", "F", "More terms…"]

    def filled(rows):
        for row in rows:
            if row.get("data-term"):
                yield text_of(row)
            else:
                asked = {name: row.get(f"data-{name}") for name in ("parent", "after", "before")}
                yield from filled(read(FRENCH, part="level", depth=1, **asked).xpath("//*[@role='treeitem']"))

    assert list(filled(page.xpath("//*[@role='treeitem']"))) == [*under, *"ABCDEFGH"]


def test_a_loop_is_drawn_once(client_of, cataloguer, read):
    store(genre("A"), genre("B", under="AC"), genre("C", under="B"))
    assert whole_tree(client_of(cataloguer), FRENCH) == ["A", ".B", "..C", "...B+"]
    assert shown(read(FRENCH, term=live("C").pk)) == ["A", ".B", "..C+"]


def test_the_public_sees_the_tree_without_actions_or_private_notes(client, settings, music):
    (record,) = store(genre("Valses", "667 ## $aSecret", "680 ## $iÀ trois temps", under=["Danse"]))
    address = f"/catalogue{FRENCH}?term={record.pk}"
    assert client.get(address).status_code == 401
    settings.PUBLIC = True
    page = parse(response := client.get(address))
    assert shown(page) == ["Danse", ".Valses", "Musique+"]
    assert "À trois temps" in response.text
    assert not any(word in response.text for word in ("Secret", "/records/"))
    assert address in parse(client.get(f"/id/{record.pk}", HTTP_ACCEPT="text/html")).xpath("//a/@href")


@pytest.mark.parametrize("wrong", ["\0", "9" * 30, "-1", "1.².", '"'])
def test_wrong_parameters_do_no_harm(read, music, wrong):
    values = dict.fromkeys(["term", "under", "open", "kind", "parent", "after", "depth", "check", "page", "to"], wrong)
    for address in (FRENCH, f"{FRENCH}translate/", f"{FRENCH}checks/", f"/records/{music['Bebop']}/tree/move/"):
        assert text_of(read(address, **values, q=wrong))


def test_a_level_makes_the_same_queries_for_few_terms_as_for_many(client_of, cataloguer, music):
    addresses = [f"{FRENCH}?term={music['Bebop']}", f"{FRENCH}?part=level&parent={music['Musique']}&depth=2"]
    few = [count_queries(client_of(cataloguer), address) for address in addresses]
    store(*(genre(f"Genre {n}", under=["Musique"] * (n % 2)) for n in range(60)))
    assert [count_queries(client_of(cataloguer), address) for address in addresses] == few
