from catalog.editor.models import Draft
from catalog.records.models import Record
from tests.support.pages import form_values, name_of, parse, post, text_of
from tests.support.records import authority, publish

IDREF = """LDR 00000cx##a2200000###45##
001 027303179
003 http://www.idref.fr/027303179
100 ## $a19831219afrey50      ba0
200 #1 $aGetz$bStan$f1927-1991
801 #3 $aFR$bAbes$c20150929
900 ## $aGetz, Stan (1927-1991)"""


def pasted(client, text):
    address = client.post("/records/new/", {"pasted": text})["Location"]
    return address.partition("?")[0], parse(client.get(address))


def test_a_copy_in_the_other_format_becomes_a_proposal_beside_its_source(admin, client_of):
    client = client_of(admin)
    address, page = pasted(client, IDREF)
    assert text_of(page.xpath("//button[@value='convert']")[0]) == "Convert to MARC 21 Authority"
    values = {**form_values(page), name_of(page, "200", "b"): "Stanley", "action": "convert"}
    address = post(client, address, values)["Location"]
    page = parse(client.get(address))
    assert "$bStanley" in text_of(page.get_element_by_id("converted"))
    assert text_of(page.xpath("//*[@data-lost]")[0]).endswith("801 $c, 900")
    assert (Draft.objects.count(), Record.objects.count()) == (1, 0)

    post(client, address, {**form_values(page), "action": "draft"})
    assert parse(client.get(address)).xpath("//*[@id='converted']")
    post(client, address, {**form_values(page), "action": "save"})
    saved = Record.objects.get()
    assert (saved.format, str(saved)) == ("marc21-authority", "Getz, Stanley, 1927-1991")
    assert saved.current.marc.first("035").first("a") == "(IDREF)027303179"


def test_a_copy_that_cannot_be_converted_says_why_and_is_kept(admin, client_of):
    client = client_of(admin)
    address, page = pasted(client, IDREF.replace("200 #1", "260 ##"))
    page = parse(post(client, address, {**form_values(page), "action": "convert"}, follow=True))
    assert "field 260 cannot be converted" in text_of(page)
    assert page.xpath("//fieldset[@data-tag='260']")


def test_a_stored_record_starts_one_in_the_other_format_and_stays_as_it_is(admin, client_of):
    stored = publish(admin, authority("155 ## $aRomans"))
    page = parse(client_of(admin).post(f"/records/{stored.pk}/convert/", follow=True))
    assert form_values(page)[name_of(page, "280", "a")] == "Romans"
    assert len(page.xpath("//fieldset[@data-tag='035']")) == 1
    assert Record.objects.get().current_id == stored.current_id
