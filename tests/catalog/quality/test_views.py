import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.batches import actions
from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.quality import auditing, figures
from catalog.quality.models import Finding, Likeness, Report, Rung
from catalog.site.profile import replace_profile
from tests.support.linked import book, known, lines_of, store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.records import forbid_field, publish

pytestmark = pytest.mark.django_db


def work():
    while queue.run_next():
        pass
    assert not Job.objects.exclude(status="done").exists()


@pytest.fixture
def audit(reviewer, monkeypatch):
    """Runs the job in tiny chunks, so that findings span them, and gives the headings under one figure."""
    monkeypatch.setattr(auditing, "CHUNK", 2)
    monkeypatch.setattr(auditing, "_ROWS_A_STEP", 2)

    def run(figure=None):
        report = auditing.start_audit(user=reviewer)
        work()
        rows = Finding.objects.filter(report=report, figure=figure).order_by("record_id")
        return [known(type("Row", (), {"pk": row.record_id})).heading for row in rows]

    return run


def topic(heading, *lines, **options):
    return term(f"150 ## $a{heading}", *lines, **options)


def test_conflicts_are_counted_within_one_vocabulary(audit):
    store(topic("Chats"), topic("Chiens"), topic("Chats", source="rvm"), topic("Minets", "450 ## $aCHATS"))
    assert audit(figures.CONFLICTS) == ["Chats", "Minets"]


@pytest.mark.parametrize(
    ("one", "other", "is_likely"),
    [
        (["150 ## $aComédies"], ["150 ## $aCome\u0301dies"], True),
        (["150 ## $aRomans policiers"], ["150 ## $aPolicier, Roman"], True),
        (["100 1# $aRoy, Gabrielle,$d1909-"], ["100 1# $aRoy, Gabrielle,$d1909-1983"], True),
        (["150 ## $aChats", "024 7# $aQ146$2wikidata"], ["150 ## $aMinets", "024 7# $aQ146$2wikidata"], True),
        (["100 1# $aRoy, Gabrielle,$d1909-"], ["100 1# $aRoy, Gabrielle,$d1950-"], False),
        (["100 1# $aRobert, Jean"], ["100 1# $aRoberts, Jean"], False),
        (["151 ## $aFrance$xRelations$zCanada"], ["151 ## $aCanada$xRelations$zFrance"], False),
        (["150 ## $aRomans"], ["155 ## $aRomans"], False),
    ],
)
def test_likely_duplicates(audit, one, other, is_likely):
    *_, later = store(term(*one), topic("Autre"), term(*one, language="eng"), term(*other))
    assert audit(figures.DUPLICATES) == [later.heading] * is_likely


def test_a_problem_that_the_profile_turns_off_is_not_counted(audit):
    store(topic("Chats"), topic("chats"))
    replace_profile("formats: {marc21-authority: {severities: {headingConflict: 'off'}}}")
    assert audit(figures.CONFLICTS) == []


def test_a_vocabulary_narrows_the_figures_their_lists_and_their_repair(audit, admin, client_of):
    store(
        topic("Chats", "670 ## $aBlanc "), topic("Lions", "670 ## $aBlanc ", source="rvm"), topic("Ours", source="rvm")
    )
    audit()
    client = client_of(admin)
    (row,) = parse(client.get("/quality/?vocabulary=rvm/fre")).xpath("//tr[@data-figure='strayBlank']")
    assert [text_of(cell) for cell in row.xpath("td")[:2]] == ["1", "50.0%"]
    (address,) = row.xpath(".//a/@href")
    assert [text_of(cell) for cell in parse(client.get(address)).xpath("//tbody//th")] == ["Lions"]
    client.post(address, {"repair": ""})
    work()
    assert [each.heading for each in Batch.objects.get().change_set.contents()] == ["Lions"]


def test_only_the_terms_on_a_loop_are_counted(audit):
    def under(name, *broader):
        return topic(name, *(f"550 ## $wg$a{other}" for other in broader))

    store(
        *(under("A", "B"), under("B", "C"), under("C", "A", "Pont"), under("Pont", "X"), under("Bas", "A")),
        *(topic("X", "550 ## $wg$aY", "550 ## $wh$aY"), topic("Y"), under("Feuille", "Bas"), under("Seul", "Seul")),
        *(under("Un", "Deux"), under("Deux", "Trois"), topic("Trois")),
    )
    assert audit(figures.LOOPS) == ["A", "B", "C", "X", "Y", "Seul"]
    assert Finding.objects.filter(figure=figures.LOOPS).first().note == "A → B → C → A"


def test_terms_with_no_equivalent_in_another_language(audit):
    store(
        *(
            topic("Chats", "750 #7 $aCats$2local"),
            topic("Cats", language="eng"),
            topic("Lions", "750 #0 $aLions (Animals)"),
        ),
        *(topic("Chiens", "750 #6 $aCanins"), topic("Canins", source="rvm"), term("100 1# $aRoy, Gabrielle")),
        unimarc("250 ## $aLoups", entity="j"),
    )
    assert audit(figures.NO_EQUIVALENT) == ["Chiens", "Canins", "Loups"]


def test_validation_problems_are_counted_by_kind_under_todays_profile(audit):
    store(topic("Chats", "670 ## $aUn", "670 ## $aDeux"), topic("Chiens"))
    assert audit("missingSubfield") == []
    forbid_field("670")
    assert audit("missingSubfield") == ["Chats"]
    assert Report.objects.get().counts["missingSubfield"] == [1, 1, 0]


def test_a_job_leaves_only_its_own_report_and_no_working_rows(audit):
    store(topic("A", "550 ## $wg$aB"), topic("B", "550 ## $wg$aA"), topic("C"))
    audit()
    audit()
    assert set(Finding.objects.values_list("report", flat=True)) == {Report.objects.get().pk}
    assert (Likeness.objects.count(), Rung.objects.count(), Report.objects.get().records) == (0, 0, 3)


def test_a_job_stopped_after_any_step_counts_each_record_once(audit, reviewer):
    store(topic("A", "550 ## $wg$aB"), topic("B", "550 ## $wg$aA"), topic("C"), topic("c"), topic("D", "550 ## $wg$aC"))
    audit()
    expected = Report.objects.get().counts
    job = auditing.start_audit(user=reviewer).job
    assert auditing.start_audit(user=reviewer).job == job
    for _ in range(100):
        queue.resume(job)
        if queue.claim(job):
            queue.execute(job, queue.cancel)
        if Report.objects.count() == 1:
            break
    assert Report.objects.get(job=job).counts == expected
    assert Finding.objects.count() == sum(records for records, _, _ in expected.values())


@pytest.fixture
def repair(audit, admin, client_of):
    """Asks for the repair of a figure on its page, and publishes the batch. Nothing changes before that."""

    def run(figure, record):
        before = known(record).marc
        assert audit(figure) == [record.heading]
        client = client_of(admin)
        address = client.post(f"/quality/{figure}/", {"repair": ""}).url
        work()
        batch = Batch.objects.get()
        assert (address, batch.phase, known(record).marc) == (batch.get_absolute_url(), "preview", before)
        assert record.heading in text_of(parse(client.get(address)))
        actions.publish(batch, user=admin, previewed=str(batch.job_id))
        work()
        assert not parse(client.get(f"/quality/{figure}/")).xpath("//tbody//p")
        assert audit(figure) == []
        return Batch.objects.get().change_set

    return run


def test_a_missing_reciprocal_is_added_by_a_batch_that_can_be_undone(repair, admin):
    _, dogs, _ = store(
        topic("Chats", "550 ## $aChiens", "550 ## $wg$aAnimaux", number="c"), topic("Chiens"), topic("Animaux")
    )
    change_set = repair(figures.ONE_WAY, dogs)
    assert lines_of(dogs, "5") == ["550 ## $aChats$0(Test)c"]
    undo(change_set, user=admin)
    assert lines_of(dogs, "5") == []


def test_a_validation_problem_with_a_certain_repair_is_corrected_by_a_batch(repair):
    record, _ = store(topic("Chats", "670 ## $aLarousse "), topic("Chiens"))
    repair("strayBlank", record)
    assert lines_of(record, "6") == ["670 ## $aLarousse"]


def test_anyone_reads_reviewers_run_and_administrators_repair(cataloguer, reviewer, admin, client_of):
    store(topic("Chats", "550 ## $aChiens"), topic("Chiens"))
    clients = [client_of(user) for user in (cataloguer, reviewer, admin)]
    assert [client.post("/quality/", {"run": ""}).status_code for client in clients] == [403, 302, 302]
    work()
    address = f"/quality/{figures.ONE_WAY}/"
    assert address in parse(clients[0].get("/quality/")).xpath("//a/@href")
    assert [len(parse(client.get(address)).xpath("//button[@name='repair']")) for client in clients] == [0, 0, 1]
    assert [client.post(address, {"repair": ""}).status_code for client in clients] == [403, 403, 302]
    assert clients[2].post(f"/quality/{figures.LOOPS}/", {"repair": ""}).status_code == 200
    assert Batch.objects.count() == 1


def test_the_page_shows_each_figure_and_how_old_it_is(audit, reviewer, client_of):
    store(topic("Chats"), topic("chats"), topic("Chiens"), topic("Loups"))
    audit()
    publish(reviewer, topic("Renards"))
    page = parse(client_of(reviewer).get("/quality/"))
    (row,) = page.xpath(f"//tr[@data-figure='{figures.CONFLICTS}']")
    assert [text_of(cell) for cell in row.xpath("td")[:2]] == ["2", "50.0%"]
    assert row.xpath(".//rect/@width") == ["50.0%"]
    assert "1 change since" in text_of(page)


@pytest.mark.parametrize("figure", ["", *(f"{figure}/" for figure in figures.CONTROL), "strayBlank/"])
def test_a_page_makes_as_many_queries_whatever_its_length(reviewer, client_of, figure):
    client, counts = client_of(reviewer), []
    for numbers in (range(1), range(1, 30)):
        for n in numbers:
            store(
                topic(
                    f"A{n}", f"450 ## $aV{n}", f"550 ## $wg$aB{n}", f"550 ## $aB{n}", "550 ## $aRien", number=f"a{n}"
                ),
                *(topic(f"B{n}", f"550 ## $wg$aA{n}", "670 ## $aBlanc "), topic(f"C{n}"), topic(f"c{n}")),
                book(f"650 #7 $aV{n}$2local", f"650 #7 $aX$0(Test)a{n}$2local"),
            )
        auditing.start_audit(user=reviewer)
        work()
        with CaptureQueriesContext(connection) as queries:
            page = parse(client.get(f"/quality/{figure}"))
        counts.append(len(queries))
        assert 0 < len(page.xpath("//tbody/tr")) <= 50
    assert counts[0] == counts[1] <= 25
