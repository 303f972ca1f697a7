from tests.support.databases import ask


def test_with_no_command_ours_are_listed_and_none_of_djangos(vedette):
    result = vedette(text=True)
    assert result.returncode == 0
    assert "import_records" in result.stdout
    assert "flush" not in result.stdout


def test_migrate_makes_the_database_and_django_cannot_empty_it(vedette):
    assert vedette("migrate").returncode == 0
    assert ask(vedette.environment, "SELECT COUNT(*) FROM records_record") == (0,)
    refused = vedette("flush", "--no-input", text=True)
    assert (refused.returncode, refused.stderr.splitlines()[0]) == (2, "There is no command 'flush'.")
