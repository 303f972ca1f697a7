import pytest

from catalog.accounts.models import Token
from catalog.accounts.tokens import bearer_token

pytestmark = pytest.mark.django_db


def test_each_printed_token_works(run, cataloguer, rf):
    secrets = {run("token", "cataloguer", *label)[1].strip() for label in ([], [], ["--label", "Export"])}
    owners = [bearer_token(rf.get("/", headers={"Authorization": f"Bearer {secret}"})).user for secret in secrets]
    assert owners == [cataloguer] * 3
    assert Token.objects.filter(name="Export").count() == 1


@pytest.mark.parametrize(
    "arguments",
    [["nobody"], ["gone"], ["caf\udce9"], ["cataloguer", "--label", "x" * 101], ["cataloguer", "--label", "caf\udce9"]],
)
def test_a_refused_token_prints_nothing(run, cataloguer, make_user, arguments):
    make_user("gone", is_active=False)
    status, out, error = run("token", *arguments)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert not Token.objects.exists()
