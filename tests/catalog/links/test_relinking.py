import pytest

from catalog.changes.actions import save_changes
from catalog.links import resolving
from catalog.links.relinking import relinked
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from catalog.welcome.samples import load_samples
from fieldspecs.notation import field_line, parse_field
from tests.support.linked import (
    answered,
    book,
    change,
    findings,
    format_of,
    known,
    lines_of,
    offers_for,
    store,
    term,
    unimarc,
)

pytestmark = pytest.mark.django_db

HUGO = term, "100 1# $aHugo, V.,$d1802-", "100 1# $aHugo, V.,$d1802-1885"
WORK = term, "100 1# $aHugo, V.$tOdes", "100 1# $aHugo, V.$tOdes et ballades"
BODY = term, "110 2# $aConseil", "110 2# $aConseil (Canada)"
PLACE = term, "151 ## $aCeylan", "151 ## $aSri Lanka"
TOPIC = term, "150 ## $aCuisine", "150 ## $aGastronomie"
NAME = unimarc, "200 #1 $aHugo$bVictor$f1802-", "200 #1 $aHugo$bVictor$f1802-1885"


def version(pk, marc):
    return RecordVersion(pk, current_profile().spec(format_of(marc)), marc)


@pytest.mark.parametrize(
    ("renaming", "make", "before", "after"),
    [
        (HUGO, term, "100 1# $aHugo, V.,$d1802-$tOdes", "100 1# $aHugo, V.,$d1802-1885.$tOdes"),
        (HUGO, term, "400 1# $aHugo, V.,$d1802-$tOdes", "400 1# $aHugo, V.,$d1802-1885.$tOdes"),
        (HUGO, term, "400 1# $wnne$aHugo, V.,$d1802-$tOdes", None),
        (HUGO, term, "500 1# $aHugo, V.,$d1802-$tOdes$0(X)9", "500 1# $aHugo, V.,$d1802-1885.$tOdes$0(X)9"),
        (HUGO, book, "700 12 $iDe :$aHugo, V.,$d1802-$tOdes.", "700 12 $iDe :$aHugo, V.,$d1802-1885.$tOdes."),
        (HUGO, book, "700 1# $aHugo, V.,$d1802-$eauteur.", "700 1# $aHugo, V.,$d1802-1885,$eauteur.$0(Test)1"),
        (HUGO, book, "600 14 $aHugo, V.,$d1802- $xCritique.", "600 14 $aHugo, V.,$d1802-1885$xCritique."),
        (WORK, book, "100 1# $aHugo, V.|240 10 $aOdes", "100 1# $aHugo, V.|240 10 $aOdes et ballades$0(Test)1"),
        (
            WORK,
            book,
            "100 1# $aHugo, V.|240 10 $aOdes.$lAnglais",
            "100 1# $aHugo, V.|240 10 $aOdes et ballades.$lAnglais",
        ),
        (
            (term, WORK[1], "100 1# $aRoy, Jean.$tOdes"),
            book,
            "100 1# $aHugo, V.,$eauteur.|240 10 $aOdes",
            "100 1# $aRoy, Jean,$eauteur.|240 10 $aOdes$0(Test)1",
        ),
        (BODY, term, "110 2# $aConseil.$bBureau", "110 2# $aConseil (Canada).$bBureau"),
        (BODY, book, "710 2# $aConseil.$bBureau,$eéditeur.", "710 2# $aConseil (Canada).$bBureau,$eéditeur."),
        (PLACE, term, "110 1# $aCeylan.$bParlement", "110 1# $aSri Lanka.$bParlement"),
        (PLACE, book, "710 1# $aCeylan.", "710 1# $aSri Lanka.$0(Test)1"),
        (PLACE, term, "110 2# $aCeylan.$bService des ventes", None),
        (TOPIC, term, "150 ## $aCuisine$xHistoire", "150 ## $aGastronomie$xHistoire"),
        (TOPIC, book, "650 1# $aCuisine$zChine.", "650 1# $aGastronomie$zChine."),
        (TOPIC, book, "650 #0 $aCuisine.$0(Test)1", None),
        (NAME, unimarc, "241 ## $31$aHugo, Victor (1802-)$tOdes", "241 ## $31$aHugo, Victor (1802-1885)$tOdes"),
        (NAME, unimarc, "440 ## $aHugo, Victor (1802-)$tOdes", "440 ## $aHugo, Victor (1802-1885)$tOdes"),
        (
            NAME,
            unimarc,
            "240 ## $1200 1$aHugo$bVictor$f1802-$1230  $aOdes",
            "240 ## $1200 1$aHugo$bVictor$f1802-1885$1230  $aOdes",
        ),
        (NAME, unimarc, "501 1| $31$aHugo$bVictor$f1802-$4070", "501 1| $31$aHugo$bVictor$f1802-1885$4070"),
    ],
)
def test_a_new_heading_is_carried_into_just_its_own_part(renaming, make, before, after):
    make_target, *headings = renaming
    old, new = (version(1, make_target(heading, number="1")) for heading in headings)
    lines = before.split("|240")[0:1] + [f"240{rest}" for rest in before.split("|240")[1:]]
    source = version(2, make(*lines))
    result = relinked(source, resolving.outgoing(source, [old]), old, new)
    tags = [line[:3] for line in lines]
    assert "|".join(field_line(field) for field in result.fields if field.tag in tags) == (after or before)


def test_a_new_death_date_reaches_the_works_and_is_offered_to_the_variants(admin):
    load_samples(user=admin)
    hugo, work = (Record.objects.get(heading=f"Hugo, Victor, 1802-1885{title}") for title in ("", ". Misérables"))
    marc = hugo.current.marc
    at = marc.fields.index(marc.first("100"))
    edit = change(marc.replacing(at, parse_field("100 1# $aHugo, Victor,$d1802-1886")), hugo)
    accepted = [offer.key for offer in offers_for(edit) if offer.default]
    save_changes(answered([edit], accepted), user=admin)
    assert lines_of(work, "100", "400") == [
        "100 1# $aHugo, Victor,$d1802-1886.$tMisérables",
        "400 1# $aHugo, Victor,$d1802-1886.$tLes misérables",
    ]
    assert [line[-4:] for line in lines_of(hugo, "400")] == ["1886", "1886", "1885"]


def test_a_work_left_under_the_old_name_is_found_by_the_check():
    store(term("100 1# $aRoy, Jean,$d1900-1990", "400 1# $wnne$aRoy, Jean,$d1900-"))
    assert findings(term("100 1# $aRoy, Jean,$d1900-$tOdes")) == ["outdatedLink 100"]


def test_a_doubtful_link_is_offered_apart_and_not_ticked(admin):
    name, exact, near = store(term("100 1# $aMörvik, T."), book("700 1# $aMörvik, T."), book("700 1# $aMorvik, T."))
    edit = change(term("100 1# $aMörvik, Tage", number="1"), name)
    offers = {offer.key: offer for offer in offers_for(edit) if offer.records}
    assert [(o.default, [r.id for r in o.records]) for o in offers.values()] == [(True, [exact.pk]), (False, [near.pk])]
    assert "les accents diffèrent" in offers["update:accent"].text.fr
    save_changes(answered([edit], offers), user=admin)
    assert {known(each).marc.first("700").first("a") for each in (exact, near)} == {"Mörvik, Tage."}
