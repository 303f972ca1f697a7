"""An import replaces or deletes a record only on evidence that it is the same one."""

import csv
from collections import Counter
from contextlib import suppress

import pytest
from django.core.management import call_command
from django.db import connection, transaction

from catalog.batches import staging
from catalog.batches.matching import matcher
from catalog.batches.matching.evidence import Identity
from catalog.batches.models import Batch, Item
from catalog.batches.reports import heading_of
from catalog.links.successors import survivor
from catalog.records.models import Revision
from catalog.sources.duplicates import local_duplicates
from fieldspecs import record as marc
from fieldspecs.notation import parse_record
from fieldspecs.spec.formats import standard_format
from fieldspecs.stamps import with_status
from tests.support.batches import counts, file_of, lines, live, load, publish_staged, stage, stored, term
from tests.support.corpus import shared_path
from tests.support.queries import tables_scanned
from tests.support.records import authority, publish

pytestmark = pytest.mark.django_db
LIB_A, LIB_B = "040 ## $aLibA$bfre$cLibA", "040 ## $aLibB$bfre$cLibB"
ENGLISH, UNSTATED = "040 ## $aDLC$beng$cDLC", "040 ## $aDLC$cDLC"
LC, LCCN, CITES_LC = "001 n1\n003 DLC", "010 ## $an1", "035 ## $a(DLC)n1"
URI, ISNI = "024 7# $ahttp://example.org/s1$2uri", "024 7# $a0000000121032683$2isni"
OCLC = "035 ## $a(OCoLC)7"
VIAF = "024 7# $ahttp://viaf.org/viaf/1$2uri"
ODES, LAYS, ROY, PEN_NAME = "155 ## $aOdes", "155 ## $aLays", "100 1# $aRoy, Zoé", "100 1# $aX, Y"


@pytest.fixture(params=[1, 1000], ids=["across chunks", "in one chunk"])
def _any_chunk(request, monkeypatch):
    monkeypatch.setattr(staging, "CHUNK", request.param)


def outcome(batch):
    """The verdicts, with the reason in place of `held`."""
    found = Counter(counts(batch))
    found.update(batch.items.filter(verdict="held").values_list("reason", flat=True))
    return " ".join(sorted(name for name in found.elements() if name != "held"))


def notice(status, *fields):
    return marc.Record(
        with_status(term(1, "X"), status).leader, parse_record("\n".join(["LDR " + "0" * 24, *fields])).fields
    )


EVIDENCE = {
    "001 with 003": ([LC, ROY], [LC, ODES], "updated"),
    "an older 005": ([LC, "005 20250101000000.0", ODES], [LC, "005 20100101000000.0", LAYS], "older"),
    "an LCCN written two ways": (["001 1", "010 ## $an  99000202 ", ODES], ["010 ## $an99-202", LAYS], "updated"),
    "an OCLC number": (["001 1", "035 ## $a(OCoLC)ocm00000007", ODES], ["001 2", "035 ## $a(OCoLC)7", LAYS], "updated"),
    "a term's URI": ([URI, ODES], [URI, LAYS], "updated"),
    "a URI in two languages": ([URI, ODES, ENGLISH], [URI, LAYS], "created"),
    "a URI of two names": ([URI, ROY], [URI, PEN_NAME], "shared"),
    "a copy": (["001 1\n003 XX", CITES_LC, ODES], [LC, LAYS], "updated"),
    "a translation's original": (["001 1\n003 XX", CITES_LC, ODES], [LC, LAYS, ENGLISH], "created"),
    "an original of no stated language": (["001 1\n003 XX", CITES_LC, ODES], [LC, LAYS, UNSTATED], "shared"),
    "a translation": ([LC, ODES, ENGLISH], ["001 1\n003 XX", CITES_LC, LAYS], "created"),
    "a translation with the LCCN": ([LC, LCCN, ODES, ENGLISH], ["001 1", LCCN, LAYS], "created"),
    "another agency's record": ([LC, ODES], ["001 1\n003 XX", CITES_LC, LAYS], "cites"),
    "another agency's record with the LCCN": ([LC, LCCN, ODES], ["001 1\n003 XX", LCCN, LAYS], "cites"),
    "a new 001 from one agency": (["001 1\n003 XX", LCCN, ODES], ["001 2\n003 XX", LCCN, LAYS], "updated"),
    "two agencies' copies": (["001 1\n003 XX", LCCN, ODES], ["001 2\n003 YY", LCCN, ODES], "shared"),
    "two LCCNs and one OCLC number": ([LC, OCLC, ODES], ["001 n2\n003 DLC", OCLC, LAYS], "shared"),
    "a bare 001": (["001 23", ODES, LIB_A], ["001 23", LAYS, LIB_A], "updated"),
    "a bare 001 of another agency": (["001 23", ODES, LIB_A], ["001 23", ODES, LIB_B], "no_issuer"),
    "a bare 001 of another kind": (["001 23", ROY, LIB_A], ["001 23", ODES, LIB_A], "no_issuer"),
    "a bare 001 and two LCCNs": (["001 23", LCCN, ODES], ["001 23", "010 ## $an2", LAYS], "no_issuer"),
    "a bare 035": (["035 ## $a23", ODES, LIB_A], ["035 ## $a23", LAYS, LIB_A], "updated"),
    "a bare 035 of another agency": (["035 ## $a23", ODES, LIB_A], ["035 ## $a23", LAYS, LIB_B], "no_issuer"),
    "a system's 035": (["001 1", "035 ## $a(Sirsi)1", ODES], ["001 2", "035 ## $a(Sirsi)1", LAYS], "shared"),
    "another Vedette": (["001 v0000002\n003 Vedette", ROY], ["001 v0000002\n003 Vedette", ODES], "no_issuer"),
    "an ISNI": ([ISNI, ROY], [ISNI, PEN_NAME], "created"),
    "a VIAF address": ([VIAF, ROY], [VIAF, PEN_NAME], "created"),
}


@pytest.mark.parametrize(("first", "second", "expected"), EVIDENCE.values(), ids=EVIDENCE)
def test_the_evidence_decides_and_a_second_load_adds_nothing(first, second, expected):
    load(authority(*first))
    assert outcome(load(authority(*second))) == expected
    assert outcome(load(authority(*second))) == ("unchanged" if expected in ("created", "updated") else expected)


@pytest.mark.parametrize("case", ["an older 005", "another agency's record", "a bare 001 of another agency"])
def test_a_deletion_needs_the_same_evidence(case):
    first, second, expected = EVIDENCE[case]
    load(authority(*first))
    assert (outcome(load(with_status(authority(*second), "d"))), live()) == (expected, ["Odes"])


def test_a_bare_notice_does_not_delete_a_record_that_only_cites_its_number():
    load(term(1, "Odes", CITES_LC))
    assert outcome(load(file_of(notice("d", LC)), format="marc21-authority")) == "shared"


@pytest.mark.usefixtures("_any_chunk")
@pytest.mark.parametrize(
    ("case", "expected", "loaded"),
    [
        ("an older 005", "created older", ["Odes"]),
        ("a bare 001 of another kind", "created no_issuer", ["Roy, Zoé"]),
        ("an LCCN written two ways", "created repeated", ["Lays"]),
        ("a term's URI", "created repeated", ["Lays"]),
        ("an ISNI", "created created", ["Roy, Zoé", "X, Y"]),
        ("another agency's record", "created created", ["Odes", "Lays"]),
    ],
)
def test_two_records_of_one_file_are_weighed_too(case, expected, loaded):
    records = [authority(*fields) for fields in EVIDENCE[case][:2]]
    batch = load(*records)
    assert (outcome(batch), live()) == (expected, loaded)
    held = list(batch.items.filter(verdict="held"))
    assert all(item.rival_item.number == 3 - item.number for item in held)
    again = load(*records)
    assert not again.change_set.revisions.exists()
    assert [item.number for item in again.items.all()] == [item.number for item in held]


@pytest.mark.parametrize(("case", "expected"), [("a bare 001 of another kind", "no_issuer"), ("an ISNI", "created")])
def test_a_record_published_since_the_preview_is_weighed_too(admin, case, expected):
    first, second, _ = EVIDENCE[case]
    batch = stage(authority(*second))
    load(authority(*first))
    assert outcome(publish_staged(batch, admin)) == expected


def test_the_date_of_an_edit_made_here_does_not_make_an_update_older(admin):
    load(term(1, "Odes", "005 20100101000000.0"))
    publish(admin, term(1, "Odes", "990 ## $aOurs"), replacing=stored("Odes"))
    assert outcome(stage(term(1, "Lays", "005 20090101000000.0"), keep=("990",))) == "older"
    assert outcome(stage(term(1, "Lays", "005 20110101000000.0"), keep=("990",))) == "updated"


def test_a_refreshed_copy_keeps_its_own_number():
    load(term(1, "Odes", CITES_LC))
    load(authority(LC, LAYS))
    assert (stored("Lays").number, lines("Lays", "035")) == ("1", [CITES_LC])


@pytest.mark.parametrize(("status", "was_deleted"), [("x", False), ("d", False), ("x", True)])
def test_a_redirect_keeps_its_note_and_leads_to_its_successor(admin, client_of, status, was_deleted):
    load(term(1, "Odes"), term(2, "Lays"))
    if was_deleted:
        load(with_status(term(1, "Odes"), "d"))
    note = "682 ## $iReplaced by$aLays$0(XX)2"
    stub = file_of(notice(status, "001 1", "003 XX", note))
    assert [outcome(load(stub, format="marc21-authority")) for _ in "12"] == ["deleted", "unchanged"]
    assert (lines("Odes", "682"), survivor(stored("Odes"))) == ([note], stored("Lays"))
    answer = client_of(admin).get(f"/id/{stored('Odes').pk}")
    assert (answer.status_code, answer["Location"]) == (301, f"/id/{stored('Lays').pk}")


def test_a_source_shows_a_duplicate_on_the_same_evidence():
    load(authority("001 23", ROY, ISNI, LIB_A))
    found = [["001 23", PEN_NAME, LIB_A], ["001 23", ODES, LIB_B], ["001 24", PEN_NAME, ISNI]]
    notices = local_duplicates([(authority(*fields), stored("Roy, Zoé").spec) for fields in found])
    assert [[(each.same_number, each.shares_a_number) for each in some] for some in notices] == [
        [(True, False)],
        [(False, True)],
        [],
    ]


def test_a_unimarc_notice_keeps_its_notes_and_leads_to_its_successor():
    def record(status, number, *fields):
        usual = [f"LDR 00000{status}x##j2200000###450#", f"001 {number}", f"003 http://example.org/{number}"]
        return parse_record("\n".join([*usual, *fields]))

    coded, origin = "100 ## $a20260101afrey50######ba0", "801 #0 $aFR$bAbes$c20260101"
    load(*(record("n", n, coded, f"250 ## $a{heading}", origin) for n, heading in enumerate(["Odes", "Lais"])))
    notes = ["835 ## $aRemplacée par$bLais$d20260102", "836 ## $bChants$d20260101"]
    assert outcome(load(record("d", 0, *notes), format="unimarc-authority")) == "deleted"
    assert (lines("Odes", "835") + lines("Odes", "836"), survivor(stored("Odes"))) == (notes, stored("Lais"))


class TestASpreadsheet:
    def sheet(self, *rows):
        return "\n".join(["155$a;455$a", *rows, ""]).encode()

    def test_that_was_corrected_updates_its_terms(self):
        load(self.sheet("Odes;Chnts", "Pêche;", "Péché;"))
        number, corrected = stored("Odes").number, self.sheet("Odes;Chants", "Pêche;", "Péché;Faute", "Lays;")
        assert outcome(load(corrected)) == "created unchanged updated updated"
        assert (live(), lines("Odes", "455")) == (["Odes", "Pêche", "Péché", "Lays"], ["455 ## $aChants"])
        assert (stored("Odes").number, counts(load(corrected))) == (number, {"unchanged": 4})

    def test_does_not_guess_that_another_spelling_is_the_same_term(self):
        load(self.sheet("Pêche;"))
        assert outcome(load(self.sheet("Péché;"))) == "heading"

    def test_does_not_wipe_what_a_cataloguer_added(self, admin):
        load(self.sheet("Odes;Chnts"))
        added = marc.Field("667", subfields=(marc.Subfield("a", "Ours"),))
        publish(admin, stored("Odes").current.marc.with_field(added), replacing=stored("Odes"))
        assert outcome(load(self.sheet("Odes;Chants"))) == "edited"

    def test_does_not_replace_a_record_that_came_with_a_number(self):
        load(term(1, "Odes"))
        assert outcome(load(term(None, "Odes", "667 ## $aNew"))) == "heading"

    @pytest.mark.usefixtures("_any_chunk")
    def test_that_gives_a_term_twice_loads_the_last_row(self):
        assert outcome(load(self.sheet("Odes;Chnts", "Odes;Chants"))) == "created repeated"


def test_the_work_for_each_record_does_not_grow_with_those_that_share_its_number(monkeypatch):
    def sharing(numbers):
        return [term(number, f"Term {number}", "035 ## $a(OCoLC)7") for number in numbers]

    def work_against(count):
        with transaction.atomic():
            load(*sharing(range(1, count)))
            work.clear()
            assert outcome(stage(*sharing(range(1000, 1010)))).split() == ["ambiguous"] * 10
            transaction.set_rollback(True)
        return dict(work)

    def counted(name):
        function = getattr(matcher, name)
        monkeypatch.setattr(matcher, name, lambda *given: work.update([name]) or function(*given))

    work = Counter()
    for name in ("weigh", "Stored"):
        counted(name)
    assert work_against(30) == work_against(120) != {}


def case(name):
    return shared_path(f"cases/{name}.mrk").read_bytes()


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("matching/overlay-1", "overlay-2", "no_issuer"),
        ("matching/overlay-1", "older-005", "older"),
        ("links/catalogue", "other-language", "created"),
        ("matching/lccn-1", "lccn-2", "updated"),
        ("matching/uri-only-1", "uri-only-2", "updated"),
        ("matching/redirect-1", "redirect-2", "deleted"),
    ],
)
def test_the_shared_cases(first, second, expected):
    load(case(first))
    assert outcome(load(case(f"matching/{second}"))) == expected


@pytest.mark.exhaustive
@pytest.mark.parametrize("order", [1, -1], ids=["in order", "in reverse"])
def test_in_the_whole_corpus_no_record_replaces_that_of_another_library(order):
    manifest = shared_path("corpus/manifest.tsv")
    for row in list(csv.DictReader(manifest.read_text().splitlines(), delimiter="\t"))[::order]:
        if not row["file"].startswith("other-formats"):
            with suppress(SystemExit):
                call_command("import_records", str(manifest.parent / row["file"]), "--accept-undefined")
    assert not Revision.objects.filter(base__isnull=False).exists()
    total = sum((Counter(counts(batch)) for batch in Batch.objects.all()), Counter())
    assert total == {"created": 9351, "deleted": 6, "unchanged": 3, "rejected": 2, "held": 1}
    assert [heading_of(item) for item in Item.objects.filter(verdict="held")] == ["Mahler, Gustav (1860-1911)"]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="reads the plans of SQLite")
def test_matching_reads_no_whole_table():
    records = [term("n1", "Odes", OCLC), term(None, "Lays")]
    load(*records)
    again = [records[0], term("n2", "Hymns", OCLC), records[1], term(None, "Lays", "455 ## $aLais")]
    identities = [Identity(record, standard_format("marc21-authority")) for record in again]

    with tables_scanned() as scanned:
        matches = matcher.Matcher(by_heading=False).find(identities)

    assert all(match.records for match in matches)
    assert scanned == set()
