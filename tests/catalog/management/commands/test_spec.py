import json
from pathlib import Path


def write_profile(vedette, text):
    folder = Path(vedette.environment["VEDETTE_DATA"])
    folder.mkdir(exist_ok=True)
    (folder / "profile.yaml").write_text(text, encoding="utf-8")


def test_spec_prints_avram_and_needs_no_data_folder(vedette):
    run = vedette("spec", "unimarc-authority", "--lang", "fr")
    assert (run.returncode, run.stderr) == (0, b"")
    assert json.loads(run.stdout)["fields"]["608"]["label"].startswith("Forme")
    assert not Path(vedette.environment["VEDETTE_DATA"]).exists()


def test_a_profile_broken_between_two_runs_is_reported_and_the_previous_one_stays_in_force(vedette):
    write_profile(vedette, "formats: {marc21-authority: {fields: {090: {label: Cote, subfields: {a: Cote}}}}}")
    assert json.loads(vedette("spec", "marc21-authority").stdout)["fields"]["090"]["label"] == "Cote"
    write_profile(vedette, "agency: A\n\nagence: B\n")
    run = vedette("spec", "marc21-authority", "--lang", "fr")
    assert "090" in json.loads(run.stdout)["fields"]
    assert "Ligne 3" in run.stderr.decode()


def test_an_unknown_format_is_refused_with_the_names_of_the_others(vedette):
    run = vedette("spec", "marc")
    assert (run.returncode, run.stdout) == (2, b"")
    assert b"marc21-bibliographic" in run.stderr
