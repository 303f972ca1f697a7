import pytest

from catalog.accounts.models import User
from tests.support.records import PASSWORD

pytestmark = pytest.mark.django_db


def test_a_fresh_data_folder_gets_an_account_and_then_a_token(vedette):
    added = vedette("adduser", "zoé", "--role", "reviewer", "--password-stdin", input=PASSWORD.encode())
    assert (added.returncode, added.stdout) == (0, b"")
    printed = vedette("token", "zoé")
    assert (printed.returncode, printed.stdout[:4], printed.stdout.count(b"\n")) == (0, b"vdt_", 1)


def test_a_piped_password_keeps_its_blanks_and_accents_in_any_locale(run):
    run("adduser", "zoe\u0301", "--role", "admin", "--password-stdin", typed="\ufeff un bel été \r\n".encode())
    assert User.objects.get(username="zoé", role="admin").check_password(" un bel été ")


@pytest.mark.parametrize(
    ("arguments", "typed"),
    [
        (["Cataloguer", "--password-stdin"], PASSWORD.encode()),
        (["two words", "--password-stdin"], PASSWORD.encode()),
        (["caf\udce9", "--password-stdin"], PASSWORD.encode()),
        (["zoe", "--password-stdin"], b""),
        (["zoe", "--password-stdin"], b"short"),
        (["zoe", "--password-stdin"], "un bel été".encode("latin-1")),
        (["zoe"], PASSWORD.encode()),
    ],
)
def test_a_refused_account_gets_one_line_in_either_language(run, cataloguer, arguments, typed):
    english, french = (run("adduser", *arguments, "--lang", language, typed=typed) for language in ("en", "fr"))
    assert {(status, out, error.count("\n")) for status, out, error in (english, french)} == {(2, "", 1)}
    assert english != french
    assert User.objects.count() == 1
