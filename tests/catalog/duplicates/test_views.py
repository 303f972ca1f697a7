import pytest

from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.duplicates import views
from catalog.duplicates.groups import duplicate_ids, groups_of, keep_apart
from catalog.quality.auditing import start_audit
from catalog.quality.models import Finding, NotDuplicate
from catalog.records.models import Record
from tests.support.batches import counts, live, load, publish_staged, work
from tests.support.corpus import shared_path
from tests.support.linked import book, known, lines_of, store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.records import add_line

pytestmark = pytest.mark.django_db
PAGE = "/quality/same-heading/"


def cats(*numbers, heading="Chats"):
    return [term(f"150 ## $a{heading}", number=number) for number in numbers]


def preview(client, *, tick_all=False, **more):
    form = parse(client.get(PAGE)).get_element_by_id("duplicates")
    values = {name: form.xpath(f".//input[@name='{name}']/@value") for name in ("shown", "group")}
    if not tick_all:
        values["group"] = form.xpath(".//input[@name='group'][@checked]/@value")
    values |= {box.name: box.get("value") for box in form.xpath(".//input[@type='radio'][@checked]")}
    address = client.post(PAGE, values | {"merge": ""} | more).url
    work()
    assert client.get(address).status_code == 200
    return Batch.objects.get(pk=address.split("/")[2])


@pytest.mark.parametrize(
    ("one", "other", "is_ticked"),
    [
        (["150 ## $aChats", "005 20200101000000.0"], ["150 ## $aChats", "035 ## $a(X)1", "010 ## $ash1"], True),
        (["150 ## $aComédies"], ["150 ## $aCome\u0301dies"], True),
        (["150 ## $aChats"], ["150 ## $aChats", "670 ## $aLarousse"], False),
        (["150 ## $aChats$xRomans"], ["150 ## $aChats$vRomans"], False),
        (["150 ## $aPêche"], ["150 ## $aPéché"], False),
        (["100 1# $aRoy, Jean"], ["100 1# $aRoy, Jean"], False),
        (["100 1# $aRoy, Jean,$d1909-"], ["100 1# $aRoy, Jean,$d1909-"], True),
        (["100 1# $aRoy, Jean", "024 7# $aQ1$2wikidata"], ["100 1# $aRoy, Jean", "024 7# $aQ1$2wikidata"], True),
        (["150 ## $aChats", "024 7# $aQ1$2wikidata"], ["150 ## $aChats", "024 7# $aQ2$2wikidata"], False),
    ],
)
def test_a_group_starts_ticked_only_if_nothing_but_stamps_and_numbers_differs(one, other, is_ticked):
    store(term(*one, number="1"), term(*other, number="2"))
    assert [group.is_ticked for group in groups_of(duplicate_ids())] == [is_ticked]


def test_a_group_is_of_one_format_kind_and_vocabulary():
    first, second, *_ = store(
        *(unimarc("250 ## $aChats", entity="j", number=number) for number in "12"),
        *(term("150 ## $aChats"), term("155 ## $aChats"), term("150 ## $aChats", source="rvm")),
        *(term("150 ## $aChats", source=None), book(title="Chats"), book(title="Chats")),
    )
    assert [(group.ids, group.is_ticked) for group in groups_of(duplicate_ids())] == [([first.pk, second.pk], True)]


def test_ticked_groups_are_merged_into_their_most_used_record_and_the_batch_can_be_undone(admin, client_of):
    records = store(
        *cats("a", "b", "c"),
        *(term("100 1# $aRoy, Jean", number=number) for number in "de"),
        *(book(f"650 #7 $aChats$0(Test){number}$2local") for number in "bbc"),
    )
    batch = preview(client_of(admin))
    assert (counts(batch), len(live())) == ({"updated": 1, "deleted": 2}, 8)
    publish_staged(batch, admin)
    assert [known(record).is_live for record in records[:5]] == [False, True, False, True, True]
    assert lines_of(records[1], "035") == ["035 ## $z(Test)a", "035 ## $z(Test)c"]
    assert lines_of(records[-1], "6") == ["650 #7 $aChats$0(Test)b$2local"]
    undo(batch.change_set, user=admin)
    assert (len(live()), lines_of(records[1], "035")) == (8, [])
    assert lines_of(records[-1], "6") == ["650 #7 $aChats$0(Test)c$2local"]


def test_the_chosen_survivor_gains_the_fields_and_follows_the_other_merges(admin, client_of):
    first, second, *_ = store(
        term("150 ## $aChats", "550 ## $aChiens$0(Test)d", "670 ## $aLarousse", number="a"),
        *cats("b"),
        term("150 ## $aChiens", number="c"),
        term("150 ## $aChiens", number="d"),
    )
    choices = {f"keep-{first.pk}-{second.pk}": second.pk, f"keep-{second.pk + 1}-{second.pk + 2}": second.pk + 1}
    publish_staged(preview(client_of(admin), tick_all=True, **choices), admin)
    assert lines_of(second, "5", "6") == ["550 ## $aChiens$0(Test)c", "670 ## $aLarousse"]


@pytest.mark.parametrize("event", ["survivor edited", "duplicate edited", "told apart", "left out"])
def test_a_group_is_merged_whole_or_not_at_all(admin, client_of, event):
    first, second, *_ = store(*cats("a", "b"), *cats("c", "d", heading="Chiens"))
    batch = preview(client := client_of(admin))
    if event == "told apart":
        keep_apart([first.pk, second.pk], user=admin)
    elif event == "left out":
        client.post(f"{batch.get_absolute_url()}lines/", {"item": f"out:{batch.items.get(number=1).pk}"})
    else:
        add_line(admin, first if event == "survivor edited" else second, "670 ## $aLarousse")
    assert counts(publish_staged(batch, admin)) == {"updated": 1, "deleted": 1, "skipped": 2}
    assert (live(), lines_of(first, "035")) == (["Chats", "Chats", "Chiens"], [])


def test_the_groups_of_other_pages_are_added_only_if_they_would_start_ticked(admin, client_of, monkeypatch):
    monkeypatch.setattr(views, "PAGE_SIZE", 1)
    store(*cats("a", "b"), *cats("c", "d", heading="Chiens"), term("100 1# $aRoy, J."), term("100 1# $aRoy, J."))
    publish_staged(preview(client_of(admin), other_pages="on"), admin)
    assert live() == ["Chats", "Chiens", "Roy, J.", "Roy, J."]


def test_not_a_duplicate_is_remembered_until_it_is_taken_back(reviewer, cataloguer, client_of):
    a, b, c = (record.pk for record in store(*cats("a", "b", "c")))
    client = client_of(reviewer)
    assert client_of(cataloguer).post(PAGE, {"apart": f"{a}-{b}"}).status_code == 403
    assert client.post(PAGE, {"merge": ""}).status_code == 403
    assert client.post(PAGE, {"apart": f"{a}-999"}).status_code == 400
    client.post(PAGE, {"apart": f"{a}-{b}-{c}:{c}"})
    assert duplicate_ids() == [[a, b]]
    client.post(PAGE, {"apart": f"{a}-{b}"})
    start_audit(user=reviewer)
    work()
    assert (duplicate_ids(), Finding.objects.filter(figure="duplicates").count()) == ([], 0)
    client.post(f"{PAGE}again/", {"pair": NotDuplicate.objects.get(record=b, later=c).pk})
    assert duplicate_ids() == [[b, c]]


def test_records_that_are_no_group_are_not_merged(admin, client_of):
    a, b = (record.pk for record in store(*cats("a"), *cats("b", heading="Chiens")))
    response = client_of(admin).post(PAGE, {"merge": "", "group": f"{a}-{b}", f"keep-{a}-{b}": a})
    assert "Look at the groups again" in text_of(parse(response))
    assert not Batch.objects.exists()


@pytest.mark.exhaustive
def test_kohas_duplicates_are_merged_in_one_batch(admin, client_of):
    load(shared_path("linking/koha-authorities.xml.gz").read_bytes(), keep_errors=True)
    groups, before = groups_of(duplicate_ids()), Record.objects.filter(state="live").count()
    assert len(groups) >= 167
    batch = publish_staged(preview(client_of(admin), tick_all=True), admin)
    retired = sum(len(group.members) - 1 for group in groups)
    assert counts(batch) == {"updated": len(groups), "deleted": retired}
    assert (duplicate_ids(), len(live())) == ([], before - retired)
