from concurrent.futures import ThreadPoolExecutor

import pytest

from catalog.site.profile import (
    amend_profile,
    current_profile,
    profile_mistakes,
    profile_path,
    profile_text,
    replace_profile,
)
from fieldspecs.spec.profile import ProfileError


@pytest.fixture(autouse=True)
def _own_folder(settings, tmp_path):
    settings.DATA_DIR = tmp_path


def test_without_a_file_the_default_profile_is_in_force_and_nothing_is_written(tmp_path):
    assert (current_profile().agency, profile_text(), profile_mistakes()) == ("Vedette", "", [])
    assert list(tmp_path.iterdir()) == []


def test_the_file_is_read_again_only_when_it_changes():
    profile_path().write_text("agency: One")
    assert current_profile() is current_profile()
    assert current_profile().agency == "One"
    profile_path().write_text("agency: Other")
    assert current_profile().agency == "Other"


def test_a_refused_replacement_changes_nothing():
    replace_profile("agency: One  # Ours\n")
    with pytest.raises(ProfileError):
        replace_profile("agency: [")
    assert (current_profile().agency, profile_text()) == ("One", "agency: One  # Ours\n")


@pytest.mark.parametrize("broken", [b"\nagency: [", "\nagency: é".encode("latin-1")])
def test_a_file_broken_by_hand_leaves_the_previous_profile_in_force_and_is_reported_once(broken, capsys):
    replace_profile("agency: One")
    profile_path().write_bytes(broken)
    assert current_profile().agency == "One"
    assert [line for line, _ in profile_mistakes()] == [2]
    assert capsys.readouterr().err.count("Line 2") == 1
    profile_path().write_text("agency: Corrected")
    assert (current_profile().agency, profile_mistakes()) == ("Corrected", [])


def test_a_deleted_profile_does_not_come_back_when_the_next_one_is_broken():
    replace_profile("agency: One")
    profile_path().unlink()
    assert current_profile().agency == "Vedette"
    profile_path().write_text("agency: [")
    assert current_profile().agency == "Vedette"


def test_a_folder_in_the_files_place_is_a_mistake_and_not_a_crash():
    profile_path().mkdir()
    assert (current_profile().agency, len(profile_mistakes())) == ("Vedette", 1)
    profile_path().rmdir()


def test_an_amendment_is_made_again_on_top_of_one_that_got_in_first():
    def add_language(text):
        if not text:
            replace_profile("agency: One\n")
        return text + "language: fre\n"

    amend_profile(add_language)
    assert profile_text() == "agency: One\nlanguage: fre\n"


def test_amendments_made_at_once_are_all_kept():
    lines = [f"# {number}\n" for number in range(12)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda line: amend_profile(lambda text: text + line), lines))
    assert sorted(profile_text().splitlines(keepends=True)) == sorted(lines)
