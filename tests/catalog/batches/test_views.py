import gc
from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.batches.models import Batch, Download
from catalog.batches.undo import undo
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.records.models import ChangeSet, Record, Revision
from catalog.site.profile import profile_text
from fieldspecs.files.reading import read_records
from fieldspecs.stamps import with_status
from tests.support.batches import counts, file_of, fresh, lines, live, load, publish_staged, stage, stored, term, work
from tests.support.pages import parse, text_of
from tests.support.records import publish


@pytest.fixture
def client(admin, client_of):
    return client_of(admin)


def act(client, batch, **values):
    response = client.post(f"/batches/{batch.pk}/act/", values)
    work()
    return response


def records_in(content):
    return [reading.record for reading in read_records(BytesIO(content))]


def notices(client, batch):
    return parse(client.get(batch.get_absolute_url())).xpath("//p[contains(@class, 'notice error')]")


def test_the_detected_encoding_can_be_overridden_and_only_the_latest_preview_is_published(client):
    content = file_of(term(1, "Comédies"), to="iso2709")
    response = client.post("/batches/", {"file": SimpleUploadedFile("é.mrc", content), "encoding": "windows-1252"})
    work()
    batch = Batch.objects.get()
    assert (response.url, list(batch.report.encodings)) == (batch.get_absolute_url(), ["windows-1252"])
    act(client, batch, encoding="")
    act(client, batch, publish=batch.job_id)
    assert (live(), len(notices(client, batch))) == ([], 1)
    for _ in "twice":
        act(client, batch, publish=fresh(batch).job_id)
    assert (live(), Revision.objects.count()) == (["Comédies"], 1)


@pytest.mark.parametrize("values", [{}, {"file": SimpleUploadedFile("a", b"x"), "keep": "9X"}])
def test_an_upload_with_no_file_or_a_wrong_option_is_refused(client, values):
    assert (client.post("/batches/", values).status_code, Batch.objects.count()) == (422, 0)


def test_a_discarded_preview_leaves_nothing(client):
    batch = stage(term(1, "Odes"))
    act(client, batch, discard="")
    assert (ChangeSet.objects.count(), Revision.objects.count(), batch.path.exists()) == (0, 0, False)


def test_going_back_to_a_discarded_preview_says_what_became_of_it(client):
    batch = stage(term(1, "Odes"))
    address, item = batch.get_absolute_url(), batch.items.get().get_absolute_url()
    client.post(f"{address}act/", {"discard": ""}, follow=True)
    answers = [client.get(address, follow=True)]
    work()
    answers += [client.get(each, follow=True) for each in (address, item, f"{address}rejects/")]
    answers += [client.post(f"{address}{form}/", {"item": "out:1"}, follow=True) for form in ("act", "lines", "held")]
    for answer in answers:
        assert (answer.redirect_chain, answer.text.count("It was discarded.")) == ([("/batches/", 302)], 1)
    assert client.get(f"/batches/{batch.pk + 1}/").status_code == 404


def key_of(batch, code, tag):
    return next(key for key, kind in fresh(batch).report.kinds.items() if (kind.code, kind.tag) == (code, tag))


def test_accepting_defines_a_tag_and_lowers_no_rule(client):
    batch = stage(term(1, "A", "123 ## $aX"), term(2, "B", "123 ## $bX", "124 ## $aX"), term(3, "C", "667 ## $aX$aY"))
    act(client, batch, accept=key_of(batch, "undefinedField", "123"))
    assert counts(batch) == {"created": 1, "rejected": 2}
    act(client, batch, accept=key_of(batch, "nonrepeatableSubfield", "667"))
    act(client, batch, accept="undefined")
    assert (counts(batch), "severities" in profile_text()) == ({"created": 2, "rejected": 1}, False)
    assert not parse(client.get(batch.get_absolute_url())).xpath("//button[@name='accept']")


def test_a_problem_that_would_prevent_an_export_cannot_be_accepted(client):
    batch = stage(file_of(term(1, "A*B"), to="json").replace(b"*", b"\\u001f"))
    key = next(key for key, kind in batch.report.kinds.items() if kind.tag == "155" and kind.is_error)
    act(client, batch, accept=key)
    assert (profile_text(), fresh(batch).phase, len(notices(client, batch))) == ("", "preview", 1)


def test_repairs_can_be_applied_and_taken_back(client):
    batch = stage(term(1, "Odes", "667 ## $aNote$a"))
    for choice, verdict in (("all", "created"), ("", "rejected")):
        act(client, batch, repair=choice)
        assert counts(batch) == {verdict: 1}


@pytest.mark.parametrize("is_published", [False, True])
@pytest.mark.parametrize(("choice", "expected"), [("keep", ["Ours"]), ("add", ["Ours", "Theirs"]), ("", ["Theirs"])])
def test_a_held_record_is_decided_before_or_after_publication_and_undone_with_its_batch(
    client, admin, choice, expected, is_published
):
    ours = publish(admin, term(1, "Ours", "990 ## $aLocal"))
    batch = stage(term(1, "Theirs"), keep=("990",), publish=is_published)
    url = batch.items.get().get_absolute_url()
    assert "Theirs" in text_of(parse(client.get(url)).find_class("diff")[0])
    for _ in "twice":
        client.post(url, {"choice": choice or ours.current_id})
    if not is_published:
        publish_staged(batch, admin)
    assert (live(), lines(expected[0], "990")) == (expected, ["990 ## $aLocal"])
    assert [stored(heading).number for heading in expected] == ["1", "v0000002"][: len(expected)]
    undo(fresh(batch).change_set, user=admin)
    assert live() == ["Ours"]


def test_a_decision_does_not_replace_a_version_that_was_not_seen(client, admin):
    seen = publish(admin, term(1, "Ours"))
    batch = load(term(1, "Theirs"))
    publish(admin, term(1, "Newer"), replacing=seen)
    client.post(batch.items.get().get_absolute_url(), {"choice": seen.current_id})
    assert (live(), counts(batch)) == (["Newer"], {"held": 1})


def test_every_rejected_record_is_in_the_download_with_the_report(client):
    invalid, damaged = (
        term(1, "Twice", "155 ## $aTwice"),
        file_of(term(2, "XX"), to="iso2709").replace(b"aXX", b"aX\xff"),
    )
    unwritable = file_of(term(3, "YY"), to="iso2709").replace(b"\x1e  \x1faYY", b"\x1e\xc3\xa9\x1faYY")
    batch = stage(file_of(invalid, term(4, "Fine"), to="iso2709") + damaged + unwritable, encoding="utf-8")
    archive = ZipFile(BytesIO(b"".join(client.get(f"/batches/{batch.pk}/rejects/"))))
    assert records_in(archive.read("rejected.mrc"))[0].fields == invalid.fields
    assert archive.read("unreadable.mrc").startswith(damaged)
    assert b"YY" in b"".join(archive.read(name) for name in archive.namelist() if name != "report.txt")
    assert archive.read("report.txt").count(b"Record ") == counts(batch)["rejected"] == 3
    assert all(client.get(item.get_absolute_url()).status_code == 200 for item in batch.items.all())


def test_the_model_spreadsheet_loads_once_it_is_filled_in(client):
    template = parse(client.get("/batches/")).xpath("//select[@id='model']//option[contains(@value, 'genre')]/@value")[
        0
    ]
    book, file = (
        openpyxl.load_workbook(BytesIO(client.get("/batches/model/", {"template": template}).content)),
        BytesIO(),
    )
    book.active.append(["Odes"])
    book.save(file)
    load(file.getvalue(), template=str(template))
    assert lines("Odes", "155") == ["155 ## $aOdes"]


def test_a_batch_edit_keeps_to_its_search(client):
    load(term(1, "War odes"), term(2, "Fables"))
    client.post("/batches/edit/?q=odes&action=repair", {"action": "add_field", "line": "667 ## $aSeen"})
    work()
    assert counts(Batch.objects.latest("pk")) == {"updated": 1}


def test_the_progress_fragment_gives_the_time_left_and_reloads_the_page_at_the_end(client):
    job = Job.objects.create(function="audit")
    queue.claim(job)
    for seconds, shown in ((11.2, "12 s"), (600, "10 minutes")):
        Job.objects.update(done=1, total=4, seconds_left=seconds)
        page = parse(client.get(f"/jobs/{job.pk}/"))
        assert (page.xpath("//progress/@value"), shown in text_of(page)) == (["25"], True)
    Job.objects.update(status="done")
    assert client.get(f"/jobs/{job.pk}/")["HX-Refresh"] == "true"


def test_only_its_author_or_an_administrator_stops_a_job(client_of, cataloguer, reviewer):
    job = Job.objects.create(function="audit", author=cataloguer)
    assert client_of(reviewer).post(f"/jobs/{job.pk}/cancel/").status_code == 403
    client_of(cataloguer).post(f"/jobs/{job.pk}/cancel/")
    assert Job.objects.get().status == "cancelled"


def test_a_cataloguer_exports_a_record_a_search_everything_or_changes(client_of, cataloguer):
    load(term(1, "War odes"), term(2, "Fables"), term(3, "Sad odes"))
    load(with_status(term(3, "Sad odes"), "d"))
    scopes = {
        f"record={stored('Fables').pk}": "2",
        "q=odes": "1",
        "": "12",
        "since=2020-01-01": "123",
        "since=2999-01-01": "",
        "q=odes&since=2999-01-01": "",
        "q=&since=2020-01-01": "12",
    }
    for scope, numbers in scopes.items():
        content = b"".join(client_of(cataloguer).get(f"/export/?to=marcxml&{scope}"))
        assert "".join(parse_numbers(content)) == numbers, scope


@pytest.mark.parametrize("search", ["since=2020-01-01", "since=2020-01-01&q=odes&until=2999-01-01&kind=genre"])
def test_the_export_of_a_search_keeps_its_dates_and_says_how_many_it_wrote(client, search):
    load(term(1, "War odes"), term(2, "Old odes"), with_status(term(3, "Sad odes"), "d"))
    Record.objects.filter(heading="Old odes").update(updated_at="2010-01-01T00:00Z")
    [link] = parse(client.get(f"/records/?{search}")).xpath(
        "//*[@class='results-bar']/a[contains(@href, 'export')]/@href"
    )
    [form] = parse(client.get(link)).xpath("//form[@id='export']")
    assert parse_numbers(b"".join(client.get("/export/", {**dict(form.form_values()), "to": "marcxml"}))) == ["1"]
    assert "1 record was written" in text_of(parse(client.get("/export/")))


def parse_numbers(content):
    return [record.control("001") for record in records_in(content)] if b"<record" in content else []


def test_a_record_left_out_of_a_download_is_named_on_the_page(client):
    load(term(1, "Short"), term(2, "Lengthy", "670 ## $a" + "x" * 10_050))
    assert len(records_in(b"".join(client.get("/export/?to=iso2709")))) == 1
    assert parse(client.get("/export/")).xpath("//article//a/@href") == [stored("Lengthy").get_absolute_url()]
    assert client.get(f"/export/?to=iso2709&record={stored('Lengthy').pk}").status_code == 422


def test_a_download_that_was_cut_short_is_not_called_complete(client):
    load(term(1, "Odes"))
    blocks = client.get("/export/?to=json").streaming_content
    next(blocks)
    del blocks
    # The response refers to itself. Left to the collector, it would store its outcome among another test's queries.
    gc.collect()
    assert Download.objects.get().is_complete is False
    assert not parse(client.get("/export/")).xpath("//article//*[@class='badge success']")


def test_the_pages_make_as_many_queries_for_many_records_as_for_one(client):
    def queries(first, count):
        numbers = range(first, first + count)
        load(*(term(n, f"Old {n}") for n in numbers))
        batch = stage(*(term(n, f"New {n}") for n in numbers), *(term(-n, "Bad", "155 ## $aBad") for n in numbers))
        found = []
        for url in (
            "/batches/",
            "/export/",
            *(f"/batches/{batch.pk}/?show={name}" for name in ("updated", "rejected")),
        ):
            with CaptureQueriesContext(connection) as captured:
                assert client.get(url).status_code == 200
            found.append(len(captured))
        return found

    assert queries(1, 1) == queries(10, 8)


@pytest.mark.parametrize("content", [b"", b"455$a,680$i\nHaikai,Brefs\n", b"<collection/>"])
def test_a_file_that_gives_no_record_says_why_once_and_cannot_be_resumed(client, content):
    batch = stage(content)
    page = parse(client.get(batch.get_absolute_url()))
    assert [text_of(each) for each in notices(client, batch)] == [batch.report.stopped.en]
    assert page.xpath("//button[@name='discard']")
    assert not page.xpath("//button[@name='resume']")


def test_the_profile_is_not_offered_for_a_record_that_cannot_be_read(client):
    batch = stage(file_of(term(1, "Odes"), term(2, "Lais"), to="iso2709")[:-20])
    assert counts(batch) == {"created": 1, "rejected": 1}
    assert "To lower a rule" not in client.get(batch.get_absolute_url()).text
    assert "To lower a rule" in client.get(stage(term(3, "Odes", "155 ## $aLais")).get_absolute_url()).text


def test_no_two_kinds_of_term_have_one_label(client_of, admin):
    options = parse(client_of(admin).get("/batches/")).xpath("//select[@name='kind']/option")
    labels = {option.text: option.get("value") for option in options}
    assert len(labels) == len(options)
    assert (labels["Work, by title"], labels["Work, by title (UNIMARC Authorities)"]) == ("title", "work_title")
