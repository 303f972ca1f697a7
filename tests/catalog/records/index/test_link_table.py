import random

import pytest

from catalog.integrity import indexes
from catalog.links import resolving
from catalog.links.uses import links_to, use_counts
from catalog.records.index.entries import index_entry
from catalog.records.index.models import Citation, CitationKey, Link
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import Record, Revision, encode
from catalog.records.publishing import Ready, publish_revisions
from fieldspecs.stamps import is_deleted, with_status
from tests.support.linked import book, known, store, term, unimarc

pytestmark = pytest.mark.django_db


def revise(record, marc):
    """Publish a new version with no check and no link update."""
    base = Record.objects.get(pk=record.pk).current
    state = "deleted" if is_deleted(marc, base.spec) else "live"
    revision = Revision.objects.create(
        change_set=base.change_set, format=base.format, content=encode(marc), base=base, state=state
    )
    entry = index_entry(marc, base.spec, is_live=state == "live")
    assert publish_revisions([Ready(revision.pk, record.pk, base.pk, base.format, state, entry)]) == []


def rows(record):
    links = Link.objects.filter(record=record).exclude(citation__relation="base").order_by("position")
    return list(links.values_list("citation__status", "citation__target"))


def table():
    return (
        sorted(Link.objects.values_list("record", "position", "tag", "citation")),
        list(Citation.objects.order_by("pk").values_list()),
        sorted(CitationKey.objects.values_list("citation", "checksum")),
    )


def test_each_link_has_one_of_eight_statuses():
    headings = ["Art", "Art$xHistoire", "Beaux-arts", "Autre$0(Test)1", "Mercure", "Ancien", "Nulle part"]
    source, art, _, _, gone = store(
        book(*(f"650 #7 $a{heading}$2local" for heading in headings), "650 #2 $aArt"),
        term("150 ## $aArt", "450 ## $aBeaux-arts", number="1"),
        *[term("150 ## $aMercure")] * 2,
        term("150 ## $aAncien"),
    )
    revise(gone, with_status(gone.current.marc, "d"))
    assert rows(source) == [
        *((status, art.pk) for status in ("linked", "partial", "variant", "outdated")),
        *(("ambiguous", None), ("deleted", gone.pk), ("unmatched", None), ("outside", None)),
    ]
    assert use_counts([art.pk, source.pk]) == {art.pk: 1}
    assert [link.position for link in links_to(art.pk)] == [2, 3, 4, 5]


def test_a_link_is_outside_only_while_its_vocabulary_is_not_held():
    (source,) = store(book("650 #0 $aLaw"))
    assert rows(source) == [("outside", None)]
    (art,) = store(term("150 ## $aArt", source="lcsh"))
    assert rows(source) == [("unmatched", None)]
    revise(art, with_status(art.current.marc, "d"))
    assert rows(source) == [("outside", None)]


def test_a_heading_that_was_split_is_ambiguous_though_one_successor_alone_keeps_it():
    source, old, _ = store(book("650 #4 $aSoins"), term("150 ## $aSoins"), term("150 ## $aA", "450 ## $aSoins"))
    revise(old, with_status(old.current.marc, "s"))
    assert rows(source) == [("ambiguous", old.pk)]


def test_the_exact_spelling_beats_one_that_differs_by_an_accent():
    source, accented, plain = store(
        book("700 1# $aHa\u0308lden, Siv.", "700 1# $aHALDEN, Siv.", "700 1# $aHâlden, Siv."),
        term("100 1# $aHälden, Siv"),
        term("100 1# $aHalden, Siv"),
    )
    assert rows(source) == [("linked", accented.pk), ("linked", plain.pk), ("ambiguous", None)]


def test_the_781_of_a_place_is_no_link():
    (place,) = store(term("151 ## $aLévis (Québec)", "781 #6 $zQuébec$zLévis"))
    assert not place.links.exists()


def test_a_field_depends_on_the_name_and_on_the_work():
    name, work, source = store(
        term("100 1# $aOstrey, Mab"),
        term("100 1# $aOstrey, Mab.$tSalt songs"),
        book("100 1# $aOstrey, Mab.", "240 14 $aThe salt songs", "700 12 $aOstrey, Mab.$tSalt songs."),
    )
    assert [list(links_to(end.pk).values_list("record", "tag", "citation__status")) for end in (name, work)] == [
        [(work.pk, "100", "partial"), (source.pk, "100", "linked"), (source.pk, "700", "partial")],
        [(source.pk, "240", "linked"), (source.pk, "700", "linked")],
    ]


def any_record(chance, kind):
    def heading():
        return chance.choice(["Art", "Eté", "Ete", "Mer"]) + chance.choice(["", "", "$xHistoire"])

    def number(code="$0(Test)"):
        return chance.choice(["", "", f"{code}{chance.randrange(4)}"])

    own = chance.choice([None, *"0123"])
    if kind == "book":
        return book(*(f"650 #{chance.choice('046')} $a{heading()}{number()}" for _ in range(chance.randrange(4))))
    if kind == "unimarc":
        return unimarc(f"250 ## $a{heading()}", f"550 ## $a{heading()}{number('$3')}", number=own)
    others = chance.sample(["380 ## ", "450 ## ", "550 ## $wg", "750 #0 "], chance.randrange(4))
    return term(
        f"150 ## $a{heading()}",
        *(f"{start}$a{heading()}{number() * (start[0] != '4')}" for start in sorted(others)),
        number=own,
        source=chance.choice(["lcsh", "rvm", None]),
        language=chance.choice(["fre", "eng"]),
    )


@pytest.mark.parametrize("seed", range(6))
def test_any_order_of_changes_gives_the_table_that_reindexing_builds(seed):
    chance, kinds = random.Random(seed), {}
    for _ in range(25):
        if kinds and chance.random() < 0.6:
            record = chance.choice(list(kinds))
            marc = any_record(chance, kinds[record])
            revise(record, with_status(marc, chance.choice("ccd" if kinds[record] != "term" else "cccds")))
        else:
            some = chance.choices(["term", "term", "term", "book", "unimarc"], k=chance.randint(1, 3))
            kinds |= zip(store(*(any_record(chance, kind) for kind in some)), some, strict=True)
        assert list(indexes.entry_faults(list(Record.objects.order_by("pk")))) == []
    for version in filter(lambda version: version.is_live, map(known, kinds)):
        stated = resolving.resolve([version], relations=resolving.STATED)
        assert [status for status, _ in rows(version.id)] == [link.status for link in stated]
    kept = table()
    rebuild_indexes()
    assert table() == kept
    for model in (Link, CitationKey, Citation):
        model.objects.all().delete()
    rebuild_indexes()
    assert table() == kept
