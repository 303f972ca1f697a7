import pytest

from catalog.jobs.models import Job
from catalog.library import impact
from catalog.library.models import ProfileVersion
from catalog.site.profile import current_profile, profile_path, profile_text, replace_profile
from fieldspecs.spec.formats import FORMATS
from tests.support.batches import counts, stage, term
from tests.support.pages import confirmation, form_values, parse, post, text_of
from tests.support.records import AUTHORITY, publish

HOME = f"/settings/{AUTHORITY}"
PROFILE = f"""\
# Agreed on 3 May
agency: CaQMEX  # From the national library
formats:
    {AUTHORITY}:
        fields:
            # For the shelves
            090:
                label: Cote
                indicator1: {{codes: {{0: Old, 1: New}}}}
                subfields:
                    $a: Cote  # Never empty
                    b: Succursale
        # See the minutes
        severities:
            deprecatedField: error
"""


def spec():
    return current_profile().spec(AUTHORITY)


def said(response):
    return text_of(parse(response).get_element_by_id("impact"))


@pytest.mark.parametrize(
    "page", ["/settings/", *(f"{HOME}/{page}/" for page in ("fields/090", "fields/100", "fields/008", "severities"))]
)
def test_a_form_sent_as_it_came_changes_nothing(send, page):
    replace_profile(PROFILE)
    assert (send(page, {}, confirm=False).status_code, profile_text()) == (302, PROFILE)


def test_the_general_settings_change_their_own_lines_alone(send):
    replace_profile(PROFILE)
    send("/settings/", {"agency": "0750", "cataloguing_language": "fre", "default_format": FORMATS[1]})
    assert profile_text() == PROFILE.replace("CaQMEX", '"0750"') + f"language: fre\ndefault_format: {FORMATS[1]}\n"


def test_an_extension_is_offered_then_withdrawn(send):
    send("/settings/", {AUTHORITY: "gnd"})
    assert spec().offers("gnd")
    send("/settings/", {AUTHORITY: None})
    assert profile_text() == ""


def test_what_a_colleague_changed_meanwhile_stays(client):
    values = form_values(parse(client.get("/settings/")), "settings")
    replace_profile("country: FR\n")
    post(client, "/settings/", {**values, "agency": "A"})
    assert (current_profile().country, current_profile().agency) == ("FR", "A")


def test_a_field_is_made_mandatory_after_its_effect_is_shown(send, admin):
    for record in term("", "Odes"), term("", "Lais"), term("", "Fables", "670 ## $aSource"):
        publish(admin, record)
    response = send(f"{HOME}/fields/670/", {"required": "on"}, confirm=False)
    assert said(response).startswith("2 stored records out of 3 would gain an error.")
    assert said(response).endswith("Odes · Lais")
    assert not profile_path().exists()
    send(f"{HOME}/fields/670/", {"required": "on"})
    assert "670" in spec().required
    send(f"{HOME}/fields/670/", {"required": None})
    assert profile_text() == ""


def test_a_large_file_is_counted_over_several_requests(send, client, admin, monkeypatch):
    monkeypatch.setattr(impact, "CHUNK", 2)
    monkeypatch.setattr(impact, "SECONDS_A_REQUEST", 0)
    for heading in ("Odes", "Lais", "Fables"):
        publish(admin, term("", heading, "670 ## $aSource"))
    response = send(f"{HOME}/fields/670/", {"s98-required": "on"}, confirm=False)
    assert "2 of 3 so far" in said(response)
    response = post(client, "/settings/impact/", form_values(parse(response), "impact"))
    assert said(response).startswith("3 stored records out of 3 would gain an error.")


def test_an_error_that_becomes_a_warning_faults_no_record(send, admin):
    publish(admin, term("", "Odes"))
    replace_profile(f"formats: {{{AUTHORITY}: {{fields: {{670: {{required: true}}}}}}}}")
    response = send(f"{HOME}/severities/", {"problem": "missingField", "level": "warning"}, confirm=False)
    assert said(response) == "No stored record would gain an error or a warning."


def test_only_the_change_that_was_shown_is_confirmed(send, client):
    shown = send(f"{HOME}/fields/670/", {"required": "on"}, confirm=False)
    values = {**form_values(parse(shown), "settings"), **confirmation(shown)}
    assert post(client, f"{HOME}/fields/670/", {**values, "s98-required": "on"}).status_code == 200
    assert not profile_path().exists()


def test_a_local_subfield_is_added_to_a_standard_field(send):
    send(f"{HOME}/fields/670/", {"new0-code": "$q", "new0-label_fr": "Cote : «#1»", "new0-repeatable": None})
    added = spec().field("670").subfields["q"]
    assert (added.label.en, added.label.fr, added.repeatable) == ("Cote : «#1»", "Cote : «#1»", False)


def test_a_local_field_is_defined(send):
    values = {"label_fr": "Cote", "label_en": "Call number", "indicator1": "#, 0", "public": "yes"}
    send(f"{HOME}/fields/090/", {**values, "new0-code": "a", "new0-label_fr": "Cote", "new0-required": "on"})
    field = spec().field("090")
    assert (field.label.en, list(field.indicator1.codes), field.public) == ("Call number", [" ", "0"], True)
    assert field.subfields["a"].required


def test_a_field_written_in_short_keeps_its_labels_and_comments(send):
    replace_profile(PROFILE)
    send(f"{HOME}/fields/090/", {"s97-required": "on", "s98-remove": "on", "indicator1": "1 2"})
    expected = PROFILE.replace("$a: Cote", "$a: {label: Cote, required: true}").replace(
        "0: Old, 1: New", '1: New, "2": "2"'
    )
    assert profile_text() == expected.replace("                    b: Succursale\n", "")


@pytest.mark.parametrize(
    ("tag", "values"),
    [
        ("670", {"new0-code": "a", "new0-label_fr": "Double"}),
        ("670", {"new0-code": "q"}),
        ("670", {"new0-label_fr": "No code"}),
        ("990", {"label_fr": "No subfield"}),
        ("001", {"public": "no"}),
    ],
)
def test_a_faulty_field_is_refused(send, tag, values):
    assert (send(f"{HOME}/fields/{tag}/", values).status_code, profile_text()) == (422, "")


def test_removing_a_field_keeps_every_comment(send):
    replace_profile(PROFILE)
    send(f"{HOME}/fields/090/remove/", {})
    assert spec().field("090") is None
    assert profile_text().count("#") == PROFILE.count("#")


def test_severities_are_added_and_put_back(send):
    replace_profile(PROFILE)
    send(f"{HOME}/severities/", {"deprecatedField": "usual", "problem": "missingField", "tag": "670", "level": "off"})
    assert spec().overlay.severities == {"missingField 670": "off"}
    send(f"{HOME}/severities/", {"missingField-670": "warning"})
    assert spec().overlay.severities == {"missingField 670": "warning"}


def test_a_template_is_made_changed_and_removed(send):
    record = "LDR 00000nz##a2200000n##4500\r\n155 ## $a\r\n670 ## $aLarousse : p. #$b"
    send(f"{HOME}/templates/genre/copy/", {"label_fr": "Genre maison", "record": record})
    send(f"{HOME}/templates/genre-maison/", {"record": f"{record}\r\n680 ## $i"})
    assert spec().templates["genre-maison"].record.splitlines() == [*record.splitlines(), "680 ## $i"]
    assert "record: |\n" in profile_text()
    refused = send(f"{HOME}/templates/genre-maison/", {"record": f"{record}\r\n68 $i"})
    assert (refused.status_code, parse(refused).xpath("//*[@role='alert']//code/text()")) == (422, ["68 $i"])
    send(f"{HOME}/templates/genre-maison/remove/", {})
    assert profile_text() == ""


def test_an_earlier_version_is_put_back_even_one_written_by_hand(send, admin):
    profile_path().write_text(PROFILE)
    send("/settings/", {"agency": "Other"})
    by_hand, changed = ProfileVersion.objects.order_by("pk")
    assert (by_hand.author, changed.author) == (None, admin)
    send(f"/settings/versions/{by_hand.pk}/", {})
    assert (profile_text(), ProfileVersion.objects.count()) == (PROFILE, 3)


@pytest.mark.parametrize("content", [b"agency: A\ncolour: red\n", b"\xff\x00"])
def test_a_broken_file_is_not_written_over_by_a_form(send, content):
    replace_profile("agency: A")
    profile_path().write_bytes(content)
    assert (send("/settings/", {"agency": "B"}).status_code, profile_path().read_bytes()) == (409, content)


@pytest.mark.parametrize(("values", "is_indexed"), [({"public": "no"}, True), ({"required": "on"}, False)])
def test_a_change_of_what_is_public_has_the_records_indexed_again(send, admin, values, is_indexed):
    publish(admin, term("", "Odes"))
    send(f"{HOME}/fields/670/", values)
    assert Job.objects.exists() == is_indexed


def test_a_mandatory_field_binds_imports_only_when_that_is_chosen(send):
    send(f"{HOME}/fields/670/", {"required": "on"})
    assert counts(stage(term(1, "Odes"))) == {"created": 1}
    send(f"{HOME}/fields/", {"scope": "all"})
    assert counts(stage(term(1, "Odes"))) == {"rejected": 1}


@pytest.mark.parametrize(
    ("tag", "is_taken"), [("00a", False), ("000", False), ("cat", False), ("009", True), ("CAT", True)]
)
def test_a_new_field_needs_a_plausible_tag(client_of, admin, tag, is_taken):
    client = client_of(admin)
    statuses = [client.get(f"{HOME}/fields/{rest}").status_code for rest in (f"?tag={tag}", f"{tag}/")]
    assert statuses == ([302, 200] if is_taken else [200, 404])
