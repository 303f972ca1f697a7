import pytest

from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.changes.actions import publish_changes
from catalog.changes.change import Change, deletion
from catalog.headings.establishing import authority_for
from catalog.integrity.indexes import entry_faults
from catalog.links import resolving
from catalog.records.index.models import UsedHeading
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import Record
from catalog.site.profile import current_profile
from fieldspecs.notation import field_line
from fieldspecs.validation import validate
from tests.support.batches import counts, live, load, publish_staged, stored, work
from tests.support.corpus import shared_path
from tests.support.linked import book, known, lines_of, store, term, unimarc_book
from tests.support.pages import form_values, parse, post
from tests.support.records import AUTHORITY, publish, submit


@pytest.mark.parametrize(
    ("record", "heading"),
    [
        (book("700 1# $aRoy, Gabrielle,$d1909-1983,$eauteur.$4aut"), "100 1# $aRoy, Gabrielle,$d1909-1983"),
        (book("600 10 $aLewis, C. S."), "100 1# $aLewis, C. S."),
        (book("600 30 $aRoy (Famille)"), "100 3# $aRoy (Famille)"),
        (book("710 2# $aAcme, Inc."), "110 2# $aAcme, Inc."),
        (book("711 2# $aSalon du livre$d(2020)"), "111 2# $aSalon du livre$d(2020)"),
        (book("100 1# $aRoy, G.", "240 10 $aPoems.$lFrench"), "100 1# $aRoy, G.$tPoems.$lFrench"),
        (book("100 0# $aEuripides", "240 10 $aAlcestis"), "100 0# $aEuripides.$tAlcestis"),
        (book("100 1# $aRoy, Jean,$eauthor.", "240 10 $aPoems"), "100 1# $aRoy, Jean.$tPoems"),
        (book("100 1# $aRoy, Jean, $d1950- ", "240 10 $a Poems"), "100 1# $aRoy, Jean,$d1950-$tPoems"),
        (book("830 #4 $aLes essentiels ;$v3."), "130 #4 $aLes essentiels"),
        (book("650 #6 $aChats$zQuébec."), "150 ## $aChats$zQuébec"),
        (book("655 #7 $aRomans.$2rvmgf"), "155 ## $aRomans"),
        (book("386 ## $aQuébécois$2local"), "150 ## $aQuébécois"),
        (term("150 ## $aChats", "550 ## $wg$aFélins"), "150 ## $aFélins"),
        (unimarc_book("700 #1 $aRoy$bGabrielle$4070"), "200 #1 $aRoy$bGabrielle"),
        (unimarc_book("606 ## $31$aCheval$32$yFrance$2rameau"), "215 ## $aFrance"),
    ],
)
def test_the_record_for_a_heading_is_valid_and_links_it(record, heading):
    source = known(*store(record))
    link = resolving.outgoing(source)[-1]
    made = authority_for(link)
    assert heading in list(map(field_line, made.fields))
    assert [each.code for each in validate(made, current_profile().spec(link.scope.format)) if each.is_error] == []
    store(made)
    assert resolving.outgoing(source)[-1].status == "linked"


def test_the_editor_offers_the_record_with_its_codes_variants_and_source(admin, client_of):
    _, essays = store(
        term("100 1# $aRoy, G."),
        book("264 #1 $c1970.", "700 1# $aGarcía Márquez, Gabriel,$d1927-2014.", title="Essais /"),
    )
    client, edit = client_of(admin), f"/records/{essays.pk}/edit/"
    checked = post(client, edit, form_values(parse(client.get(edit))) | {"action": "check"})
    url = parse(checked).xpath("//a[@data-create]/@href")[0]
    assert parse(client.get(f"/headings/{UsedHeading.objects.get().pk}/")).xpath("//a[@data-create]/@href") == [url]
    saved = post(client, url.partition("?")[0], form_values(parse(client.get(url))) | {"action": "save"})
    assert saved.status_code == 302
    record = stored("García Márquez, Gabriel, 1927-2014")
    assert lines_of(record, "046", "4", "6") == [
        "046 ## $f1927$g2014$2edtf",
        "400 1# $aMárquez, Gabriel García,$d1927-2014",
        "400 0# $aGabriel García Márquez,$d1927-2014",
        "670 ## $aEssais, 1970$b(García Márquez, Gabriel, 1927-2014)",
    ]
    assert (len(record.current.marc.control("008")), UsedHeading.objects.get().status) == (40, "linked")


def provisional(client, query):
    address = client.post(f"/headings/list/?{query}", {"provisional": ""}).url
    work()
    assert client.get(address).status_code == 200
    return Batch.objects.get(pk=address.split("/")[2])


def test_provisional_records_are_previewed_made_once_for_a_heading_and_undone(admin, reviewer, client_of):
    subjects = ["Chats.", "chats$zQuébec", "Chiens", "Loups", "Ours", "Renards"]
    subjects += [f"Chiens$y{year}" for year in range(1990, 1999)]
    store(term("150 ## $aLions"), book(*(f"650 #7 $a{subject}$2local" for subject in subjects)))
    submit(reviewer, term("150 ## $aChiens"))
    assert client_of(reviewer).post("/headings/list/?status=unmatched", {"provisional": ""}).status_code == 403
    batch, again = (provisional(client_of(admin), "status=unmatched") for _ in range(2))
    assert (counts(batch), len(live())) == ({"created": 4}, 2)
    publish(admin, term("150 ## $aLoups"))
    submit(reviewer, term("150 ## $aOurs"))
    assert counts(publish_staged(batch, admin)) == {"created": 2, "skipped": 2}
    assert counts(publish_staged(again, admin)) == {"skipped": 4}
    assert live()[2:] == ["Loups", "Chats", "Renards"]
    assert stored("Chats").current.marc.control("008")[33] == "c"
    undo(batch.change_set, user=admin)
    assert live()[2:] == ["Loups"]
    assert set(UsedHeading.objects.exclude(text="Loups").values_list("status", flat=True)) == {"unmatched"}


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", ["koha-bibs.xml.gz", "bnf-unimarc-bibs-peter.xml.gz"])
def test_nearly_every_heading_of_a_real_catalogue_gets_a_valid_record(admin, client_of, name):
    load(shared_path(f"linking/{name}").read_bytes(), keep_errors=True)
    batch = publish_staged(provisional(client_of(admin), "status=outside"), admin)
    left = UsedHeading.objects.filter(role="access_point").exclude(status__in=["linked", "partial"])
    assert list(counts(batch)) == ["created"]
    assert left.count() < 0.05 * UsedHeading.objects.count()


def test_an_undone_creation_leaves_no_deleted_heading_but_an_undone_restoration_does(admin):
    store(term("150 ## $aLions"), book("650 #7 $aChats$2local", "650 #7 $aOurs$2local"))
    undo(publish_changes([Change(AUTHORITY, term("150 ## $aChats"))], user=admin), user=admin)
    (bears,) = store(term("150 ## $aOurs"))
    deleted = publish_changes([deletion(bears.current)], user=admin)
    undo(undo(deleted, user=admin), user=admin)
    for _ in range(2):
        assert dict(UsedHeading.objects.values_list("text", "status")) == {"Chats": "unmatched", "Ours": "deleted"}
        assert list(entry_faults(list(Record.objects.order_by("pk")))) == []
        rebuild_indexes()
