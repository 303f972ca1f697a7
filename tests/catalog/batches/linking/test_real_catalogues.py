"""The figures in docs/administrators/linking.md."""

from collections import Counter

import pytest
from msgspec.structs import replace

from catalog.batches.linking.linker import Linker
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile, replace_profile
from fieldspecs.files.reading import read_records
from fieldspecs.record import Record
from tests.support.corpus import shared_path
from tests.support.linked import BIBLIOGRAPHIC, store

pytestmark = [pytest.mark.django_db, pytest.mark.exhaustive]


def read(name):
    with shared_path(f"linking/{name}").open("rb") as stream:
        return [reading.record for reading in read_records(stream)]


def link(records):
    spec = current_profile().spec(BIBLIOGRAPHIC)
    return Linker().link([RecordVersion(0, spec, record) for record in records])


def kohas_links(record):
    return [field for field in record.fields if field.first("9") and "100" <= field.tag < "900"]


def without_9(field):
    return replace(field, subfields=tuple(part for part in field.subfields if part.code != "9"))


def test_kohas_links_are_found_again_by_text_and_none_goes_to_another_heading():
    stored = {record.current.marc.control("001"): record for record in store(*read("koha-authorities.xml.gz"))}
    books, found = read("koha-bibs.xml.gz"), Counter()
    results = link([Record(each.leader, tuple(map(without_9, each.fields))) for each in books])
    for given, result in zip(books, results, strict=True):
        after = {old: new for each in result.outcomes for old, new in zip(each.before, each.after, strict=True)}
        for field in kohas_links(given):
            if field.first("9") not in stored or (field.tag[0] == "6" and field.ind2 != "0"):
                continue
            added = [number for number in after[without_9(field)].values("0") if number not in field.values("0")]
            target = stored[added[0].rpartition(")")[2]] if added else None
            kohas = stored[field.first("9")]
            found["same" if target == kohas else "none" if target is None else "other"] += 1
    assert not found["other"]
    assert found["same"] >= 0.97 * found.total()


def test_with_9_declared_every_link_of_koha_is_read():
    replace_profile("koha_links: true")
    ids = {record.current.marc.control("001"): record.pk for record in store(*read("koha-authorities.xml.gz"))}
    results = link(read("koha-bibs.xml.gz"))
    links = [finding.link for each in results for outcome in each.outcomes for finding in outcome.findings]
    numbered = [each for each in links if each.pointer.field.first("9") in ids]
    assert sum(each.near_id == ids[each.pointer.field.first("9")] for each in numbered) == len(numbered) == 1314
    assert [each.record for each in link([each.record for each in results])] == [each.record for each in results]


def test_lc_names_change_neither_a_french_place_nor_an_agrovoc_heading():
    store(*read("lc-names-5000.mrc.gz"))
    results = link([*read("laurentian-french-500.mrc.gz"), *read("koha-bibs.xml.gz")])
    outcomes = [outcome for each in results for outcome in each.outcomes]
    syrie = [each for each in outcomes if each.before[0].tag == "651" and each.before[0].first("a").startswith("Syrie")]
    agrovoc = [each for each in outcomes if (each.before[0].first("2") or "").startswith("agrovoc")]
    assert syrie
    assert agrovoc
    assert all(each.after == each.before for each in (*syrie, *agrovoc))
