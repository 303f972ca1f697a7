import pytest

from catalog.records.models import Record
from catalog.site.profile import replace_profile
from catalog.sources.models import Source
from tests.support.batches import load, stored, term
from tests.support.pages import form_values, parse, post, text_of
from tests.support.records import to_marcxml

AGENCY = "040 ## $aXX$bfre$cXX$flocal"


@pytest.fixture
def held(db, serve):
    """The records of an SRU source, which gives them all for any search."""
    records = [term("g41", "Polar"), term("g42", "Polars", AGENCY)]

    def answer(path, asked):
        inside = "".join(f"<record><recordData>{to_marcxml(record)}</recordData></record>" for record in records)
        count = f"<numberOfRecords>{len(records)}</numberOfRecords>"
        return f"<searchRetrieveResponse>{count}<records>{inside}</records></searchRetrieveResponse>"

    Source.objects.create(name="Voisin", address=serve(answer))
    return records


def open_last(client):
    found = parse(client.get("/copy/", {"source": Source.objects.get().pk, "q": "polars"}))
    packed = found.xpath("//input[@name='record']")[-1]
    sent = {"record": packed.get("value"), "source": found.xpath("//input[@name='source']/@value")[0]}
    return client.post("/copy/open/", sent, follow=True)


def test_a_copy_remembers_its_source_and_shows_what_has_changed_there(held, admin, client_of):
    client = client_of(admin)
    opened = open_last(client)
    saved = post(client, opened.request["PATH_INFO"], {**form_values(parse(opened)), "action": "save"})
    assert saved.status_code == 302, text_of(parse(saved).get_element_by_id("problems"))
    address = f"/records/{Record.objects.get().pk}/source/"
    assert address in client.get(Record.objects.get().get_absolute_url()).text
    assert "No field differs" in text_of(parse(client.get(address)).get_element_by_id("there"))
    held[1] = term("g42", "Polars", AGENCY, "670 ## $aLarousse")
    open_last(client)  # Opened again and not saved: it is not what the record was made from.
    assert "Larousse" in text_of(parse(client.get(address)).get_element_by_id("there"))
    held.pop()
    assert "no longer gives" in client.get(address).text


def test_a_record_that_only_cites_the_number_is_no_copy(held, admin, client_of):
    open_last(client := client_of(admin))
    load(term("x1", "Detective fiction", "035 ## $a(XX)g42"))
    assert client.get(f"/records/{stored('Detective fiction').pk}/source/").status_code == 404


def test_a_record_in_the_other_format_opens_converted_in_one_step(held, admin, client_of):
    client, asked = client_of(admin), {"source": Source.objects.get().pk, "q": "polars"}
    assert "Convert and open" not in client.get("/copy/", asked).text
    replace_profile("default_format: unimarc-authority\n")
    button = parse(client.get("/copy/", asked)).xpath("//button[.='Convert and open']")[-1]
    opened = client.post(button.get("formaction"), dict(button.getparent().form_values()), follow=True)
    assert opened.request["PATH_INFO"] == "/records/new/unimarc-authority/"
    assert parse(opened).xpath("//fieldset[@data-tag='280']")
    assert "Not carried over" in opened.text
