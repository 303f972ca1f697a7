import pytest
from django.urls import reverse
from lxml import html

from catalog.guide.views import CODELIST_NAMES
from catalog.site.profile import replace_profile
from fieldspecs.spec.codelists import CODELISTS
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.search import find
from tests.support.records import AUTHORITY


@pytest.fixture
def get(client_of, cataloguer):
    client = client_of(cataloguer)

    def page(name, *arguments, language="en", **query):
        response = client.get(reverse(f"guide:{name}", args=arguments), query, headers={"Accept-Language": language})
        assert response.status_code == 200
        return html.fromstring(response.content.decode())

    page.client = client
    return page


def listed(page):
    return page.xpath("//ul[@class='fields']//*[@class='tag']/text()")


def found(query, name=AUTHORITY):
    return [(hit.field.tag, *(part.name for part in hit.parts)) for hit in find(standard_format(name), query)]


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("380", [("380",)]),
        ("x62", [("162",), ("462",), ("562",), ("762",)]),
        ("ldr", [("LDR",)]),
        ("100 $d", [("100", "$d")]),
        ("008/3", [("008", "/00-05")]),
        ("zzzz", []),
    ],
)
def test_a_tag_a_pattern_or_a_place_finds_exactly_that(query, hits):
    assert found(query) == hits


@pytest.mark.parametrize("query", ["form of work", "GENRE DE L'OEUVRE", "genre œuv"])
def test_a_label_is_found_in_either_language_whatever_its_case_and_accents(query):
    assert found(query)[0] == ("380",)


def test_a_subfield_a_code_and_the_help_are_searched_too():
    assert ("046", "$f") in found("date de naissance")
    assert ("555", "$w/00") in found("555 broader")
    assert ("155",) in found("155 dash")


@pytest.mark.parametrize("name", FORMATS)
def test_the_index_lists_every_field_and_says_what_it_reflects(get, name):
    page, spec = get("index", format=name, language="fr"), standard_format(name)
    assert listed(page) == list(spec.fields)
    assert spec.outline.edition.fr in page.text_content()
    assert spec.outline.french.fr in page.text_content()


def test_a_search_points_to_the_other_formats_that_have_a_match(get):
    page = get("index", q="245")
    assert listed(page) == []
    assert "?q=245&format=marc21-bibliographic" in page.xpath("//a/@href")


def test_a_field_shows_both_labels_and_marks_only_official_french(get):
    page, field = get("field", AUTHORITY, "755"), standard_format(AUTHORITY).field("755")
    for text in (field.label.en, field.label.fr, field.help.en, "War films"):
        assert text in page.text_content()
    for code, subfield in field.subfields.items():
        label = page.get_element_by_id(f"subfield-{code}").find("span")
        assert subfield.label.fr in label.text_content()
        assert bool(label.find_class("official")) == subfield.label.official


def test_history_that_concerns_another_tag_of_the_family_is_left_out(get):
    assert "USMARC" in get("field", AUTHORITY, "755").get_element_by_id("history").text_content()
    assert "USMARC" not in get("field", AUTHORITY, "155").get_element_by_id("history").text_content()


def check_page(get, name, tag):
    field = standard_format(name).field(tag)
    anchors = get("field", name, tag, language="fr").xpath("//@id")
    holders = (field, *field.subfields.values())
    wanted = {f"position-{it.name}" for holder in holders for layout in holder.layouts for it in layout.positions}
    wanted |= {f"subfield-{code}" for code in field.subfields}
    wanted |= {"ind1", "ind2"} if field.subfields and not field.linked else set()
    assert wanted <= set(anchors), tag
    assert len(anchors) == len(set(anchors)), tag


@pytest.mark.parametrize("name", FORMATS)
def test_every_place_of_a_problem_has_one_anchor(get, name):
    for tag in {"LDR", "001", "007", "008", "100", "500", "880"} & set(standard_format(name).fields):
        check_page(get, name, tag)


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", FORMATS)
def test_every_field_has_its_page(get, name):
    for tag in standard_format(name).fields:
        check_page(get, name, tag)


def test_a_pattern_lists_its_fields_and_an_undefined_tag_those_near_it(get):
    assert {"100", "155"} <= set(listed(get("field", AUTHORITY, "1XX")))
    assert "670" in listed(get("field", AUTHORITY, "607"))


@pytest.mark.parametrize("tag", ["990", "", "a/b", "<i>", "%é?"])
def test_any_tag_that_a_problem_can_name_has_a_page(get, tag):
    assert get("field", AUTHORITY, tag).xpath("string(//h1/span)") == tag


def test_the_profiles_fields_are_in_the_guide_and_marked_as_local(get):
    replace_profile(f"formats: {{{AUTHORITY}: {{fields: {{090: {{label: Rayon, subfields: {{a: Cote}}}}}}}}}}")
    assert listed(get("index", q="rayon"))[0] == "090"
    assert get("field", AUTHORITY, "090").find_class("field-title")[0].find_class("badge")[0].text == "Local"


def test_every_code_list_has_a_title_and_can_be_searched(get):
    assert set(CODELIST_NAMES) == set(CODELISTS)
    assert get("codes", "languages", q="allemand").xpath("//dt/code/text()")[0] == "ger"


@pytest.mark.parametrize("address", ["/guide/marc/100/", "/guide/codes/colours/"])
def test_an_unknown_format_or_list_is_not_found(get, address):
    assert get.client.get(address).status_code == 404


def test_french_badges_agree_with_what_they_mark(get):
    marks = "label: A, obsolete: true, unverified: true"
    indicator = f"{{{marks}, codes: {{0: {{en: B, obsolete: true}}}}}}"
    field = f"{{{marks}, indicator1: {indicator}, subfields: {{a: {{{marks}, recommended: true}}}}}}"
    replace_profile(f"formats: {{{AUTHORITY}: {{fields: {{990: {field}}}}}}}")
    page = get("field", AUTHORITY, "990", language="fr")

    def badges(within):
        return page.xpath(f"{within}//*[contains(@class, 'badge')]/text()")

    assert badges("//main")[:3] == ["Périmée", "Non vérifiée", "Locale"]
    assert badges("//*[@id='subfield-a']")[:3] == ["Recommandée", "Périmée", "Non vérifiée"]
    assert badges("//*[@id='ind1']//p")[:2] == ["Périmé", "Non vérifié"]
    assert badges("//*[@id='ind1']//dl") == ["Périmé"]
