import io
from datetime import UTC, datetime

import openpyxl

from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.records.models import ChangeSet, Record, Revision
from catalog.review.actions import approve
from fieldspecs.compare.diff import difference
from tests.support.pages import parse, text_of
from tests.support.queries import count_queries
from tests.support.records import authority, forbid_field, publish, submit

CATS = authority("150 ## $aChats", "670 ## $aRobert")


def edited(user, *versions):
    record = None
    for marc in versions:
        record = publish(user, marc, replacing=record)
    return record


def confirm(client, url, meanwhile=lambda: None, times=1):
    """Open a page, and send its form."""
    (form,) = parse(client.get(url)).xpath("//main//form[@method='post']")
    meanwhile()
    return [client.post(url, dict(form.form_values())) for _ in range(times)][-1]


def rows(page, table):
    return [[text_of(cell) for cell in row] for row in page.xpath(f"//table[@id='{table}']/tbody/tr")]


def test_each_version_shows_its_author_reviewer_reason_and_origin_even_after_deactivation(
    cataloguer, reviewer, admin, client_of
):
    record = publish(admin, CATS)
    approve(submit(cataloguer, authority("150 ## $aFélins"), replacing=record, reason="Plus large"), user=reviewer)
    submit(cataloguer, authority("150 ## $aMatous"), replacing=record)
    cataloguer.is_active = False
    cataloguer.save()
    second, first = rows(parse(client_of(admin).get(f"/records/{record.pk}/history/")), "versions")
    assert second[4:] == ["cataloguer approved by reviewer", "Editor", "Plus large"]
    assert first[4:] == ["admin", "Editor", ""]


def test_any_two_versions_are_compared(reviewer, client_of):
    record = edited(reviewer, *(authority(f"150 ## $aChats {word}") for word in ("un", "deux", "trois")))

    def compared(query):
        page = parse(client_of(reviewer).get(f"/records/{record.pk}/history/?{query}"))
        return page.xpath("//del/text() | //ins/text()")

    assert compared("") == compared("from=x&to=99") == ["deux", "trois"]
    assert compared("from=1&to=3") == compared("from=3&to=1") == ["un", "trois"]
    assert compared("to=2") == ["un", "deux"]
    assert compared("to=1") == compared("from=2&to=2") == []


def test_each_field_is_traced_to_the_version_that_last_changed_it(cataloguer, reviewer, admin, client_of):
    record = publish(cataloguer, authority("150 ## $aChats", "670 ## $aRobert", "670 ## $aLittré"))
    publish(reviewer, authority("150 ## $aFélins", "670 ## $aLittré", "670 ## $aRobert"), replacing=record)
    publish(admin, authority("150 ## $aFélins", "670 ## $aLittré", "670 ## $aRobert, 2020"), replacing=record)
    page = parse(client_of(admin).get(f"/records/{record.pk}/history/fields/"))
    authors = [(row.get("data-field"), text_of(row[3])) for row in page.xpath("//tr[@data-field]")]
    assert authors[-4:] == [("040", "cataloguer"), ("150", "reviewer"), ("670", "cataloguer"), ("670", "admin")]


def test_restoring_the_first_of_three_versions_makes_a_fourth_equal_to_it(reviewer, client_of):
    record, client = (
        edited(reviewer, CATS, authority("150 ## $aFélins"), authority("150 ## $aMatous")),
        client_of(reviewer),
    )
    confirm(client, f"/records/{record.pk}/history/1/", times=2)
    first, *_, fourth = record.revisions.order_by("version")
    assert (fourth.version, fourth.change_set.origin) == (4, "restore")
    assert difference(first.marc, fourth.marc, record.spec).is_empty
    assert len(rows(parse(client.get(f"/records/{record.pk}/history/")), "versions")) == 4


def test_a_cataloguer_restores_a_deleted_record_through_review(cataloguer, reviewer, client_of):
    record, client = publish(reviewer, CATS), client_of(cataloguer)
    save_changes([deletion(record.current)], user=reviewer)
    (url,) = parse(client.get(f"/records/{record.pk}/history/")).xpath("//p[@class='notice']/a/@href")
    confirm(client, url)
    assert not Record.objects.get().is_live
    approve(ChangeSet.objects.get(status="submitted"), user=reviewer)
    restored = Record.objects.get()
    assert (restored.is_live, restored.version, restored.number) == (True, 3, record.number)


def test_links_follow_a_restored_heading(reviewer, client_of):
    record = edited(reviewer, CATS, authority("150 ## $aFélins"))
    narrower = publish(reviewer, authority("150 ## $aSiamois", "550 ## $wg$aFélins"))
    confirm(client_of(reviewer), f"/records/{record.pk}/history/1/")
    assert Record.objects.get(pk=narrower.pk).current.marc.first("550").first("a") == "Chats"


def test_restoring_never_erases_a_change_that_was_not_seen(reviewer, client_of):
    record = edited(reviewer, CATS, authority("150 ## $aFélins"))
    url, later = f"/records/{record.pk}/history/1/", authority("150 ## $aMatous")
    response = confirm(client_of(reviewer), url, lambda: publish(reviewer, later, replacing=record))
    assert (response.status_code, Record.objects.get().heading) == (409, "Matous")


def test_a_version_that_is_invalid_today_opens_in_the_editor_instead(reviewer, client_of):
    record, client = edited(reviewer, CATS, authority("150 ## $aFélins")), client_of(reviewer)
    forbid_field("670")
    response = confirm(client, f"/records/{record.pk}/history/1/")
    assert (response.status_code, Record.objects.get().version) == (422, 2)
    editor = parse(client.get(parse(response).xpath("//main//*[@role='alert']/a/@href")[0]))
    assert editor.xpath("//fieldset[@data-tag='670']")


def test_an_undo_goes_through_review_and_then_marks_the_set_undone(cataloguer, reviewer, client_of):
    record = edited(reviewer, CATS, authority("150 ## $aFélins"))
    change_set = record.current.change_set
    confirm(client_of(cataloguer), f"/change-sets/{change_set.pk}/undo/")
    assert Record.objects.get().heading == "Félins"
    approve(ChangeSet.objects.get(status="submitted"), user=reviewer)
    assert (Record.objects.get().heading, ChangeSet.objects.get(pk=change_set.pk).status) == ("Chats", "undone")


def test_the_undo_page_says_what_the_undo_will_do_to_each_record(reviewer, client_of):
    record = edited(reviewer, CATS, authority("150 ## $aFélins"))
    save_changes([deletion(record.current)], user=reviewer)
    sets = record.revisions.order_by("version").values_list("change_set", flat=True)
    pages = [parse(client_of(reviewer).get(f"/change-sets/{pk}/undo/")) for pk in sets]
    badges = [page.xpath("//ul[@class='lines']/li/div/span[contains(@class, 'badge')]/text()") for page in pages]
    assert badges == [["Deletion"], ["Change"], ["Restoration"]]


def test_an_undo_never_erases_a_later_edit(reviewer, client_of):
    record = edited(reviewer, CATS, authority("150 ## $aFélins"), authority("150 ## $aMatous"))
    response = confirm(client_of(reviewer), f"/change-sets/{record.revisions.get(version=2).change_set_id}/undo/")
    assert (response.status_code, Record.objects.get().heading) == (409, "Matous")


def test_activity_is_counted_by_author_and_filtered_by_local_days(cataloguer, reviewer, client_of, settings):
    settings.TIME_ZONE = "America/Montreal"
    record = edited(cataloguer, CATS, authority("150 ## $aFélins"))
    save_changes([deletion(record.current)], user=reviewer)
    submit(cataloguer, authority("150 ## $aLoups"))
    Revision.objects.filter(version=1).update(published_at=datetime(2020, 3, 2, 3, tzinfo=UTC))

    def seen(query):
        page = parse(client_of(cataloguer).get(f"/activity/?{query}"))
        return [row[2] for row in rows(page, "changes")], rows(page, "tallies")

    assert seen("")[0] == ["Félins", "Chats → Félins"]
    assert seen("since=")[1] == [["cataloguer", "1", "1", "0", "0", "2"], ["reviewer", "0", "0", "1", "0", "1"]]
    assert seen(f"person={reviewer.pk}")[0] == seen("effect=deletion")[0] == ["Félins"]
    assert seen("since=2020-03-01&until=2020-03-01")[0] == ["Chats"]
    assert seen("since=2020-03-02&until=2020-03-02") == seen("origin=import") == ([], [])


def test_a_filter_that_cannot_be_read_is_reported(reviewer, client_of):
    publish(reviewer, CATS)
    for query in ("since=hier", "until=9999-12-31", "person=" + "9" * 30, "effect=x&export=headings"):
        page = parse(client_of(reviewer).get(f"/activity/?{query}"))
        assert (len(page.xpath("//main//*[@role='alert']")), rows(page, "changes")) == (1, [])


def test_the_export_lists_new_changed_and_deleted_headings_as_text(reviewer, client_of):
    record = edited(reviewer, authority("150 ## $a=1+1"), CATS, authority("150 ## $aChats"))
    save_changes([deletion(record.current)], user=reviewer, reason="@SUM(A1)\x07")

    def exported(name):
        response = client_of(reviewer).get(f"/activity/?export={name}", headers={"Accept-Language": "fr"})
        sheet = openpyxl.load_workbook(io.BytesIO(b"".join(response.streaming_content))).active
        assert {cell.data_type for row in sheet for cell in row if cell.value} == {"s"}
        return list(sheet.values)[1:]

    assert [(*row[:3], row[-1]) for row in exported("headings")] == [
        ("Création", "=1+1", None, None),
        ("Modification", "Chats", "=1+1", None),
        ("Suppression", "Chats", None, "@SUM(A1) "),
    ]
    assert exported("counts") == [("reviewer", "1", "2", "1", "0", "4")]


def test_pages_make_as_many_queries_for_many_versions_as_for_few(cataloguer, reviewer, client_of):
    record, client = edited(reviewer, CATS, authority("150 ## $aFélins")), client_of(reviewer)
    urls = ["/activity/", *(f"/records/{record.pk}/history/{page}" for page in ("", "fields/", "1/"))]
    few = [count_queries(client, url) for url in urls]
    for number in range(5):
        approve(submit(cataloguer, authority(f"150 ## $aFélins {number}"), replacing=record), user=reviewer)
    assert [count_queries(client, url) for url in urls] == few
