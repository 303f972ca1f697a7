import random

import pytest

from catalog.integrity.indexes import term_faults
from catalog.integrity.verifying import Verification
from catalog.records.index.entries import index_entry
from catalog.records.index.models import Term
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import ChangeSet, Revision, encode
from catalog.records.publishing import Ready, publish_revisions
from fieldspecs.headings.conventions import Place
from fieldspecs.headings.places import with_value
from fieldspecs.stamps import with_status
from tests.support.linked import store, term, unimarc

pytestmark = pytest.mark.django_db


def any_term(chance, number):
    def link(start):
        text = f"{start[0]}{chance.choice(['50', '50', '10'])} {start[1]}$a{chance.choice('ABCD')}"
        return text + chance.choice(["", f"$0(Test){chance.randrange(7)}"]) + start[2]

    starts = [("5", "## $wg", ""), ("5", "## $wh", ""), ("7", "#7 ", "$2local"), ("7", "#0 ", ""), ("7", "#0 $4BM", "")]
    heading = f"{chance.choice(['150', '150', '110'])} ## $a{chance.choice('ABCD')}"
    options = {
        "source": chance.choice(["local", "local", "lcsh"]),
        "language": chance.choice(["fre", "fre", "eng", ""]),
    }
    record = term(heading, *map(link, chance.sample(starts, chance.randrange(3))), number=str(number), **options)
    return with_value(record, Place("008/09"), chance.choice("aaaab"))


def revise(record, marc):
    record.refresh_from_db()
    state = "deleted" if marc.leader[5] == "d" else "live"
    change_set = ChangeSet.objects.create(origin="import")
    revision = Revision.objects.create(change_set=change_set, format=record.format, content=encode(marc), state=state)
    entry = index_entry(marc, record.spec, is_live=state == "live")
    publish_revisions([Ready(revision.pk, record.pk, record.current_id, record.format, state, entry)])


@pytest.mark.parametrize("seed", range(4))
def test_any_order_of_changes_leaves_the_terms_that_would_be_derived_afresh(seed):
    chance, records = random.Random(seed), []
    for _ in range(50):
        if (number := chance.randrange(7)) < len(records):
            revise(records[number], with_status(any_term(chance, number), chance.choice("ccccd")))
        else:
            records += store(any_term(chance, len(records)))
        assert list(term_faults()) == []


def test_a_parallel_heading_in_another_language_is_a_translation():
    store(unimarc("250 ## $8frefre$aChats", "250 ## $8engeng$aCats", entity="j"))
    assert Term.objects.get().languages == "eng"


def test_a_wrong_row_is_found_and_corrected():
    store(term("150 ## $aChats"))
    Term.objects.update(is_top=False)
    assert any("index of terms" in fault.message.en for fault in Verification().faults())
    rebuild_indexes()
    assert Term.objects.get().is_top
