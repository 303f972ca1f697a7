import pytest

from catalog.site import environment
from catalog.site.data_folder import secret_key


@pytest.mark.parametrize(("name", "value"), [("VEDETTE_TIME_ZONE", "Montréal"), ("VEDETTE_SMTP_PORT", "smtp")])
def test_a_wrong_setting_is_named_without_a_traceback(vedette, name, value):
    vedette.environment[name] = value
    result = vedette("reindex", text=True)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert f"{name}={value}" in result.stderr


def test_each_data_folder_gets_a_private_key_of_its_own(tmp_path):
    first, second = secret_key(tmp_path / "one"), secret_key(tmp_path / "two")
    secret_key.cache_clear()
    assert secret_key(tmp_path / "one") == first != second
    assert (tmp_path / "one/secret-key").stat().st_mode & 0o077 == 0


@pytest.mark.django_db
@pytest.mark.parametrize("is_public", [True, False])
def test_the_sign_in_page_leads_to_the_catalogue_only_when_it_is_public(client, settings, is_public):
    settings.PUBLIC = is_public
    assert ('href="/catalogue/"' in client.get("/accounts/login/").content.decode()) == is_public


def test_a_missing_file_is_named_in_the_users_language(vedette):
    result = vedette("validate", "absent.mrc", "--lang", "fr", text=True)
    assert (result.returncode, result.stderr) == (2, "absent.mrc\xa0: ce fichier ou ce dossier n’existe pas.\n")


@pytest.mark.exhaustive
def test_the_rows_of_a_spreadsheet_get_the_librarys_agency_and_language(vedette, tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/profile.yaml").write_text("agency: CaQMBN\nlanguage: fre\n")
    (tmp_path / "terms.csv").write_text("155$a,455$a\nFables,Apologues\n")
    vedette("import_records", tmp_path / "terms.csv")
    assert "$aCaQMBN$bfre$cCaQMBN" in vedette("export_records", "--to", "mrk", text=True).stdout


@pytest.fixture
def openid_connect(monkeypatch):
    def read(**changes):
        given = {"ISSUER": "https://login.example.org/realms/a", "CLIENT_ID": "id", "CLIENT_SECRET": "s3cret"}
        for name, value in (given | changes).items():
            monkeypatch.setenv(f"VEDETTE_OIDC_{name}", value)
        return environment.openid_connect()

    return read


@pytest.mark.parametrize("ending", ["", "/", " ", "/.well-known/openid-configuration"])
def test_three_settings_switch_openid_connect_on(openid_connect, ending):
    issuer = "https://login.example.org/realms/a"
    assert openid_connect(ISSUER=issuer + ending) == (issuer, "id", "s3cret", "openid profile email", "groups", {})
    assert openid_connect(ISSUER="", CLIENT_ID="", CLIENT_SECRET="") is None


def test_scopes_and_groups_can_be_set(openid_connect):
    found = openid_connect(SCOPES="email, groups openid", GROUPS_CLAIM="roles", ADMIN_GROUP="cn=Library IT,ou=groups")
    assert found[3:] == ("openid email groups", "roles", {"admin": "cn=Library IT,ou=groups"})


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("ISSUER", value) for value in ("", "example.org", "http://example.org", "http://localhost.example.org")),
        ("CLIENT_ID", ""),
        ("CLIENT_SECRET", ""),
    ],
)
def test_a_missing_setting_or_an_issuer_without_tls_is_refused(openid_connect, capsys, name, value):
    with pytest.raises(SystemExit):
        openid_connect(**{name: value})
    said = capsys.readouterr().err
    assert (said.startswith(f"VEDETTE_OIDC_{name}"), "s3cret" in said) == (True, False)
