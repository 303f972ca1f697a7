"""A `$9` that the profile declares is a link, and stays true."""

import pytest

from catalog.batches.undo import undo
from catalog.library.versions import changing_profile
from catalog.links.uses import links_to
from catalog.records.index.writing import finish_upgrade
from catalog.records.models import ChangeSet
from catalog.site.profile import replace_profile
from tests.catalog.batches.linking.test_linker import lc, linked
from tests.catalog.merges.test_merging import merge
from tests.support.batches import work
from tests.support.linked import book, lines_of, store, unimarc, unimarc_book

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(("survivor", "ending"), [("2", "$92$0(Test)2"), ("local2", "$0(Test)local2")])
def test_a_merge_moves_it_in_the_catalogue_and_in_a_file(admin, survivor, ending):
    replace_profile("koha_links: true")
    old, new = store(lc("1", "150 ## $aCookery"), lc(survivor, "150 ## $aCooking"))
    [stored] = store(book("650 #0 $aCookery.$91", "650 #0 $aCookery$zPeru.$91"))
    merge(old, new, admin)
    partial = f"650 #0 $aCooking$zPeru.{'$92' * (survivor == '2')}"
    assert lines_of(stored, "650") == [f"650 #0 $aCooking.{ending}", partial]
    assert linked("650 #0 $aCookery.$91") == [f"650 #0 $aCooking.{ending}"]


@pytest.mark.parametrize(("survivor", "moved"), [("2", "$92"), ("local2", "")])
def test_undeclared_it_still_leaves_the_retired_record_when_it_has_its_number(admin, survivor, moved):
    old, new = store(lc("1", "150 ## $aCookery"), lc(survivor, "150 ## $aCooking"))
    given = ["650 #0 $aCookery$zPeru.$91", "650 #0 $aCookery$zChile.$95$9LOCAL", "650 #0 $aCookery$zChina."]
    [stored] = store(book(*given))
    merge(old, new, admin)
    assert lines_of(stored, "650") == [
        f"650 #0 $aCooking$zPeru.{moved}",
        "650 #0 $aCooking$zChile.$95$9LOCAL",
        "650 #0 $aCooking$zChina.",
    ]
    undo(ChangeSet.objects.get(origin="merge"), user=admin)
    assert lines_of(stored, "650") == given


def test_a_merge_keeps_the_number_of_another_agency(admin):
    old, new = store(lc("1", "150 ## $aCookery"), lc("2", "150 ## $aCooking"))
    [stored] = store(book("650 #0 $aCookery.$0(Other)77$0(Test)1"))
    merge(old, new, admin)
    assert lines_of(stored, "650") == ["650 #0 $aCooking.$0(Other)77$0(Test)2"]


def test_a_merge_of_twins_moves_it(admin):
    replace_profile("koha_links: true")
    old, new = store(lc("1", "150 ## $aTea"), lc("2", "150 ## $aTea"))
    merge(old, new, admin)
    assert linked("650 #0 $aTea.$91") == ["650 #0 $aTea.$92$0(Test)2"]


def test_a_merge_moves_it_in_a_unimarc_subject_string(admin):
    replace_profile("koha_links: true")
    old, new, _ = store(*(unimarc(f"250 ## $a{text}", number=n) for n, text in ("1A", "2B", "3C")))
    [stored] = store(unimarc_book("606 ## $31$aA$33$xC$91"))
    merge(old, new, admin)
    assert lines_of(stored, "606") == ["606 ## $32$aB$33$xC$92"]


def test_records_are_read_again_when_it_is_declared_on_a_page_or_by_hand(admin):
    _, second, _ = store(lc("1", "150 ## $aTea"), lc("2", "150 ## $aTea"), book("650 #0 $aTea.$92"))
    assert not links_to(second.pk).exists()
    with changing_profile(user=admin):
        replace_profile("koha_links: true")
    work()
    assert links_to(second.pk).count() == 1
    replace_profile("")
    finish_upgrade()
    assert not links_to(second.pk).exists()
