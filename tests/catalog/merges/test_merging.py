import pytest

from catalog.batches.undo import undo
from catalog.changes.actions import Invalid, save_changes
from catalog.changes.change import deletion
from catalog.jobs.models import Job
from catalog.jobs.queue import run_next
from catalog.links import relinking
from catalog.links.successors import successors, survivor
from catalog.merges.merging import Merge, merge_records
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from fieldspecs.compare.diff import difference
from fieldspecs.text import Refusal
from fieldspecs.validation import validate
from tests.support.linked import book, known, lines_of, store, term, unimarc
from tests.support.records import forbid_field

pytestmark = pytest.mark.django_db


def fresh(record):
    return Record.objects.get(pk=record.pk)


def merge(record, into, user, *, choose=(), drop=()):
    """`choose` and `drop` are texts found in the fields to tick and to untick."""
    plan = Merge(fresh(record), fresh(into))
    kept = plan.defaults
    for row in plan.rows:
        for entry in row.entries:
            values = {part.value for part in entry.field.subfields}
            if values & set(choose):
                kept = kept - {other.key for other in row.entries if row.slot} | {entry.key}
            if values & set(drop):
                kept -= {entry.key}
    return merge_records(plan, kept, user=user, reason="Doublon")


def work():
    while run_next():
        pass
    assert not Job.objects.exclude(status__in=["done", "cancelled"]).exists()


@pytest.fixture
def pair():
    return store(
        term("150 ## $aChats", "450 ## $aMatous", "670 ## $aLarousse", number="a"),
        term("150 ## $aChat domestique", "450 ## $amatous", "450 ## $aMinets", "670 ## $aRobert", number="b"),
    )


def test_the_survivor_gains_the_heading_as_a_variant_the_number_as_cancelled_and_the_fields_it_lacked(pair, reviewer):
    a, b = pair
    change_set = merge(b, a, reviewer)
    assert (change_set.origin, change_set.author, change_set.reason) == ("merge", reviewer, "Doublon")
    assert lines_of(a, "035", "1", "4", "6") == [
        "035 ## $z(Test)b",
        "150 ## $aChats",
        "450 ## $aMatous",
        "450 ## $aMinets",
        "450 ## $wnne$aChat domestique",
        "670 ## $aLarousse",
        "670 ## $aRobert",
    ]


def test_the_retired_record_has_status_x_and_a_682_and_is_valid(pair, reviewer):
    a, b = pair
    merge(b, a, reviewer)
    assert known(b).marc.leader[5] == "x"
    assert lines_of(b, "682") == ["682 ## $iCette vedette a été remplacée par$aChats$0(Test)a"]
    assert [validate(known(record).marc, record.spec) for record in pair] == [[], []]
    assert (survivor(fresh(b)), successors(fresh(b)), survivor(fresh(a))) == (a, [a], None)


def test_fields_of_either_record_can_be_left_out(pair, reviewer):
    a, b = pair
    merge(b, a, reviewer, drop=["Larousse", "Minets"])
    assert lines_of(a, "4", "6") == ["450 ## $aMatous", "450 ## $wnne$aChat domestique", "670 ## $aRobert"]


def test_a_heading_that_normalises_to_the_survivors_is_no_variant(reviewer):
    a, b = store(term("150 ## $aComédies", number="a"), term("150 ## $aCOMEDIES.", "450 ## $acomédies", number="b"))
    merge(b, a, reviewer)
    assert lines_of(a, "1", "4") == ["150 ## $aComédies"]


def test_the_survivor_can_take_the_other_heading_and_all_links_follow(pair, reviewer):
    a, b = pair
    to_a, to_b = store(book("650 #7 $aChats$0(Test)a$2local"), book("650 #7 $aChat domestique$2local"))
    merge(b, a, reviewer, choose=["Chat domestique"])
    assert lines_of(a, "001", "1") == ["001 a", "150 ## $aChat domestique"]
    assert "450 ## $wnne$aChats" in lines_of(a, "4")
    assert lines_of(to_a, "6") == lines_of(to_b, "6") == ["650 #7 $aChat domestique$0(Test)a$2local"]


def test_every_record_number_is_cancelled_once_and_an_identifier_of_the_entity_is_carried(reviewer):
    isni, wikidata = "024 7# $a0000000120999104$2isni", "024 7# $aQ535$2wikidata"
    a, b = store(
        term("010 ## $ash 85000001 ", "035 ## $a(OCoLC)1", "150 ## $aChats", number="a"),
        term(
            *("010 ## $ash 85000002 $zsh 85000003 ", "016 7# $a118540238$2DE-101", isni, wikidata),
            *("035 ## $a(OCoLC)1", "035 ## $a(OCoLC)2", "150 ## $aChat"),
            number="b",
        ),
    )
    merge(b, a, reviewer, drop=["Q535"])
    assert lines_of(a, "01", "02", "03") == [
        "010 ## $ash 85000001 $zsh 85000002 $zsh 85000003 ",
        "016 7# $z118540238$2DE-101",
        isni,
        "024 7# $zQ535$2wikidata",
        "035 ## $a(OCoLC)1",
        "035 ## $z(Test)b",
        "035 ## $z(OCoLC)2",
    ]


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        (["$aChats$0(Test)a", "$aChat domestique$0(Test)b"], ["$aChats$0(Test)a"]),
        (["$aChat domestique", "$aChats"], ["$aChats$0(Test)a"]),
        (["$wg$aChats", "$wgnna$aChat domestique"], ["$wg$aChats$0(Test)a"]),
        (["$aChats", "$wg$aChat domestique"], ["$wg$aChats$0(Test)a"]),
        (
            ["$wr$iProie de :$aChats", "$wr$iRival de :$aChat domestique"],
            ["$wr$iProie de :$aChats$0(Test)a", "$wr$iRival de :$aChats$0(Test)a"],
        ),
    ],
)
def test_a_record_that_points_to_both_keeps_one_link_for_each_relation(pair, reviewer, links, expected):
    (c,) = store(term("150 ## $aSouris", *(f"550 ## {link}" for link in links), number="c"))
    merge(pair[1], pair[0], reviewer)
    assert lines_of(c, "5") == [f"550 ## {link}" for link in expected]


def test_access_points_keep_their_subdivisions_and_are_not_doubled(pair, reviewer):
    subjects = ["$aChats$xMœurs$2local", "$aChat domestique$xMœurs$2local", "$aChat domestique$zQuébec$2local"]
    (record,) = store(book(*(f"650 #7 {subject}" for subject in subjects)))
    merge(pair[1], pair[0], reviewer)
    assert lines_of(record, "6") == ["650 #7 $aChats$xMœurs$2local", "650 #7 $aChats$zQuébec$2local"]


def test_a_field_of_several_terms_loses_only_the_doubled_one(pair, reviewer):
    (record,) = store(book("386 ## $aChats$0(Test)a$aChiens$0(Test)z$aChat domestique$0(Test)b$2local"))
    merge(pair[1], pair[0], reviewer)
    assert lines_of(record, "3") == ["386 ## $aChats$0(Test)a$aChiens$0(Test)z$2local"]


@pytest.mark.parametrize("heading", ["Chat", "Chats"])
def test_links_between_the_two_are_dropped_and_a_shared_link_is_kept_once(reviewer, heading):
    a, b, _ = store(
        term("150 ## $aChats", f"550 ## $a{heading}", "550 ## $wg$aFélidés", number="a"),
        term(f"150 ## $a{heading}", "550 ## $aChats$0(Test)a", "550 ## $wg$aFelidae$0(Test)f", number="b"),
        term("150 ## $aFélidés", number="f"),
    )
    merge(b, a, reviewer)
    assert lines_of(a, "5") == ["550 ## $wg$aFélidés"]


def test_a_merge_that_would_close_a_loop_is_refused_until_the_link_is_unticked(reviewer):
    top, _, low = store(
        term("150 ## $aAnimaux", number="t"),
        term("150 ## $aFélidés", "550 ## $wg$aAnimaux", number="m"),
        term("150 ## $aBêtes", "550 ## $wg$aFélidés", number="l"),
    )
    with pytest.raises(Invalid) as refusal:
        merge(low, top, reviewer)
    assert "broaderLoop" in {problem.code for problem in refusal.value.problems}
    assert merge(low, top, reviewer, drop=["Félidés"]).is_published


def test_fields_in_another_script_stay_paired(reviewer):
    a, b = store(
        term("100 1# $6880-01$aTolstoï, Léon", "880 1# $6100-01/(N$aТолстой, Лев", number="a"),
        term("100 1# $6880-01$aTolstoy, Leo", "880 1# $6100-01/(2/r$aטולסטוי, לב", number="b"),
    )
    merge(b, a, reviewer)
    assert lines_of(a, "4", "8") == [
        "400 1# $6880-02$wnne$aTolstoy, Leo",
        "880 1# $6100-01/(N$aТолстой, Лев",
        "880 1# $6400-02/(2/r$aטולסטוי, לב",
    ]
    assert not [problem for problem in validate(known(a).marc, a.spec) if "inkage" in problem.code]


def test_unimarc_records_merge_by_their_own_codes(reviewer):
    a, b, c = store(
        unimarc("200 #1 $aHugo$bVictor", number="a"),
        unimarc("003 http://example.org/b", "010 ## $a0000000121666379", "200 #1 $aHugo$bV.", number="b"),
        unimarc("200 #1 $aDrouet$bJuliette", "500 #1 $3b$aHugo$bV.", "500 #1 $3a$aHugo$bVictor", number="c"),
    )
    merge(b, a, reviewer)
    assert lines_of(a, "01", "03", "4") == [
        "010 ## $a0000000121666379",
        "033 ## $zhttp://example.org/b",
        "035 ## $zb",
        "400 #1 $5a$aHugo$bV.",
    ]
    assert lines_of(c, "5") == ["500 #1 $3a$aHugo$bVictor"]
    assert known(b).marc.leader[5] == "d"
    assert known(b).marc.first("835").values("b") == ["Hugo, Victor"]
    assert survivor(fresh(b)) == a


def test_a_unimarc_heading_in_a_script_that_the_survivor_lacks_stays_a_parallel_heading(reviewer):
    latin, cyrillic = "200 #1 $7ba0yba0y$8frefre$aTolstoï", "200 #1 $7ba0yca0y$8frerus$aТолстой"
    a, b = store(unimarc(latin, number="a"), unimarc(latin.replace("ï", "y"), cyrillic, number="b"))
    merge(b, a, reviewer)
    assert lines_of(a, "2", "4") == [latin, cyrillic, "400 #1 $7ba0yba0y$8frefre$5a$aTolstoy"]


@pytest.mark.parametrize(
    "make", [lambda text, n: term(f"150 ## $a{text}", number=n), lambda text, n: unimarc(f"200 #1 $a{text}", number=n)]
)
def test_a_chain_of_merges_leads_to_its_end_until_that_is_deleted(reviewer, make):
    a, b, c = store(make("Un", "a"), make("Deux", "b"), make("Trois", None))
    merge(a, b, reviewer)
    merge(b, c, reviewer)
    assert [survivor(fresh(record)) for record in (a, b)] == [c, c]
    save_changes([deletion(fresh(c).current)], user=reviewer)
    assert [survivor(fresh(record)) for record in (a, b, c)] == [None, None, None]


def retire(record, status, note):
    marc = term(f"150 ## $a{record.heading}", note, number=record.number)
    return type(deletion(record.current))(
        record.format, type(marc)(f"00000{status}{marc.leader[6:]}", marc.fields), record.current
    )


def test_records_that_name_each_other_have_no_survivor(pair, reviewer):
    a, b = pair
    save_changes([retire(a, "x", "682 ## $0(Test)b"), retire(b, "x", "682 ## $0(Test)a")], user=reviewer)
    assert (survivor(fresh(a)), successors(fresh(a))) == (None, [])


@pytest.mark.parametrize(("status", "is_merged"), [("x", True), ("d", True), ("s", False)])
def test_a_note_with_no_number_names_the_survivor_by_its_heading(pair, reviewer, status, is_merged):
    a, b = pair
    save_changes([retire(b, status, "682 ## $aCHATS.")], user=reviewer)
    assert survivor(fresh(b)) == (a if is_merged else None)


def test_a_cataloguers_merge_waits_for_review_and_an_undo_puts_everything_back(pair, cataloguer, reviewer):
    a, b = pair
    records = [a, b, *store(term("150 ## $aSouris", "550 ## $aChat domestique$0(Test)b", number="c"))]
    before = [known(record) for record in records]
    change_set = merge(b, a, cataloguer)
    assert change_set.status == "submitted"
    assert fresh(b).is_live
    undo(approve(change_set, user=reviewer), user=reviewer)
    assert [
        difference(old.marc, known(new).marc, old.spec).changes for old, new in zip(before, records, strict=True)
    ] == [[]] * 3
    assert survivor(fresh(b)) is None


def test_a_link_made_while_the_merge_awaited_review_moves_too(pair, cataloguer, reviewer):
    change_set = merge(pair[1], pair[0], cataloguer)
    (late,) = store(book("650 #7 $aChat domestique$2local"))
    approve(change_set, user=reviewer)
    work()
    assert lines_of(late, "6") == ["650 #7 $aChats$0(Test)a$2local"]


@pytest.mark.parametrize("has_run", [True, False])
def test_many_links_move_in_the_background_and_move_back_with_the_undo(pair, reviewer, has_run):
    old = "650 #7 $aChat domestique$xMœurs$0(Test)b$2local"
    books = store(*[book(old)] * (relinking.MOST_AT_ONCE + 5))
    change_set = merge(pair[1], pair[0], reviewer)
    assert change_set.contents().count() == 2
    if has_run:
        work()
        assert {line for each in books for line in lines_of(each, "6")} == {"650 #7 $aChats$xMœurs$0(Test)a$2local"}
    undo(change_set, user=reviewer)
    work()
    assert {line for each in books for line in lines_of(each, "6")} == {old}
    assert {each.author for each in ChangeSet.objects.exclude(origin="import")} == {reviewer}


def test_a_merge_with_few_links_leaves_no_job(pair, reviewer):
    store(book("650 #7 $aChat domestique$2local"))
    assert merge(pair[1], pair[0], reviewer).contents().count() == 3
    assert not Job.objects.exists()


def test_a_record_that_a_tighter_profile_made_invalid_can_be_merged_away(pair, reviewer):
    forbid_field("670")
    assert merge(pair[1], pair[0], reviewer, drop=["Robert"]).is_published


def test_what_cannot_be_merged_is_refused(pair, reviewer):
    a, b = pair
    other, first, second = store(unimarc("200 #1 $aHugo"), book(), book())
    merge(b, a, reviewer)
    for record, into in [(a, a), (a, b), (b, a), (a, other), (first, second)]:
        with pytest.raises(Refusal):
            Merge(fresh(record), fresh(into))
