import json

import pytest

from tests.support.batches import counts, file_of, lines, live, stage, term, work
from tests.support.pages import parse, text_of
from tests.support.records import authority


@pytest.fixture
def client(admin, client_of):
    return client_of(admin)


def messy():
    names = ["100 ## $aRitchie, Dennis", "100 ## $aEuripides", "130 ## $aThe Expert", "150 1# $aOdes", "151 1# $aLyon"]
    return file_of(*(authority(f"001 {number}", name) for number, name in enumerate(names)), term(9, "Fine"))


def offers(client, address, selector):
    return {text_of(found): found for found in parse(client.get(address)).xpath(selector)}


def press(client, batch, button):
    client.post(f"/batches/{batch.pk}/act/", {button.get("name"): button.get("value")})
    work()


def test_a_button_repairs_as_many_records_as_it_says(client):
    batch = stage(messy())
    rows = parse(client.get(batch.get_absolute_url())).xpath("//tr[@data-kind='invalidIndicator']")
    buttons = {row.findtext(".//code"): row.xpath(".//button | .//a[@class='button']")[0] for row in rows}
    assert {tag: text_of(button) for tag, button in buttons.items()} == {
        "100": "See the likely repairs of 2 records",
        "130": "See the likely repairs of 1 record",
        "150": "Repair 1 record",
        "151": "Repair 1 record",
    }
    press(client, batch, buttons["150"])
    assert counts(batch) == {"created": 2, "rejected": 4}
    # The 151 is left, and the two persons, whose 008/32 is wrong.
    assert "Apply the certain repairs to 3 records" in offers(client, batch.get_absolute_url(), "//button")


@pytest.mark.parametrize("is_published", [False, True])
def test_likely_repairs_are_shown_before_they_are_applied(client, is_published):
    batch = stage(messy(), publish=is_published)
    address = batch.get_absolute_url()
    assert not offers(client, address, "//button[@name='likely']")
    link = offers(client, address, "//section//a[@class='button']")["See the likely repairs of 3 records"]
    listed = address + link.get("href").partition("#")[0]
    assert len(offers(client, listed, "//*[@data-likely]")) == 3
    press(client, batch, offers(client, listed, "//button")["Apply the likely repairs to 3 records"])
    assert counts(batch) == {"created": 4, "rejected": 2}
    notes = [p.message.en for item in batch.items.all() for p in item.problems if p.code == "likelyRepair"]
    assert [note[:3] for note in sorted(notes)] == ["100", "100", "130"]
    if is_published:
        assert "Ritchie, Dennis" in live()
        assert lines("Ritchie, Dennis", "100") == ["100 1# $aRitchie, Dennis"]


@pytest.mark.exhaustive
def test_the_command_applies_likely_repairs_only_when_asked_and_says_what_they_wrote(vedette, tmp_path):
    (path := tmp_path / "messy.mrc").write_bytes(messy())
    assert json.loads(vedette("import_records", path, "--repair", "--dry-run", "--json").stdout)["rejected"] == 3
    result = vedette("import_records", path, "--repair-likely", "--json")
    assert (result.returncode, json.loads(result.stdout)["created"]) == (0, 6)
    assert "130: a likely repair was applied. Indicator 2: 4" in result.stderr.decode()
