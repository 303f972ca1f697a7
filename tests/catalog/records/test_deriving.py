import subprocess
import sys
from unittest.mock import patch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.batches import publish, staging
from catalog.batches.undo import start_undo
from catalog.records import deriving
from catalog.records.deriving import derive_here, deriving_apart
from catalog.records.models import encode
from fieldspecs.spec.formats import FORMATS
from fieldspecs.spec.profile import Profile, read_profile
from tests.batches import live, load, term, work
from tests.records import AUTHORITY, authority
from tests.strategies import hostile_values, records

SOURCES = [(AUTHORITY, encode(authority("150 ## $aÉté", "490 ## $aSaison chaude", "550 ## $wg$aSaisons")), True)]


@pytest.fixture
def started(monkeypatch):
    """The processes that were started."""
    processes, start = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: processes.append(start(*a, **k)) or processes[-1])
    return processes


def never_here():
    return patch.object(deriving, "derive_here", side_effect=AssertionError("it was derived in this process"))


def test_the_second_process_derives_the_same_entries_from_any_record():
    @given(
        st.lists(st.tuples(st.sampled_from(FORMATS), records(hostile_values).map(encode), st.booleans()), max_size=3)
    )
    def check(sources):
        assert derive(Profile(), sources + SOURCES) == derive_here(Profile(), sources + SOURCES)

    with deriving_apart() as derive, never_here():
        check()


def test_it_follows_the_profile_as_that_changes():
    local = read_profile("formats: {marc21-authority: {fields: {490: {role: variant, subfields: {a: A}}}}}")
    with deriving_apart() as derive, never_here():
        found = [[form.text for form in derive(each, SOURCES)[0].headings] for each in (Profile(), local, Profile())]
    assert found == [["Été"], ["Été", "Saison chaude"], ["Été"]]


def test_the_work_goes_on_here_when_it_is_killed(started, caplog):
    with deriving_apart() as derive:
        expected = derive(Profile(), SOURCES)
        started[0].kill()
        assert [derive(Profile(), SOURCES) for _ in range(2)] == [expected] * 2
    assert caplog.messages == ["Indexing goes on in one process, since the second one has ended."]


def test_the_work_goes_on_here_when_it_cannot_start(monkeypatch, tmp_path, caplog):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    with deriving_apart() as derive:
        assert derive(Profile(), SOURCES)[0].summary[0] == "Été"
    assert "could not start" in caplog.text


def test_it_ends_when_its_pipe_closes_as_after_a_kill(started):
    with deriving_apart():
        started[0].stdin.close()
        assert started[0].wait(60) == 0


def test_it_takes_no_module_from_the_current_folder(monkeypatch, tmp_path):
    (tmp_path / "msgspec.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(filter(None, sys.path)))
    with deriving_apart() as derive, never_here():
        assert derive(Profile(), SOURCES)[0].summary[0] == "Été"


@pytest.mark.django_db
def test_only_a_large_batch_starts_one_and_leaves_none_behind(started, monkeypatch):
    monkeypatch.setattr(staging, "CHUNK", 1)
    monkeypatch.setattr(publish, "_WORTH_A_PROCESS", 3)
    load(term("a", "Westerns"), term("b", "Polars"))
    assert started == []
    with never_here():
        large = load(term("c", "Fables"), term("d", "Contes"), term("a", "Romans westerns"))
        assert live() == ["Romans westerns", "Polars", "Fables", "Contes"]
        start_undo(large.change_set, user=None)
        work()
    assert live() == ["Westerns", "Polars"]
    assert [process.poll() is None for process in started] == [False, False]
