import re

from django.core.management import call_command
from django.test import Client

from catalog.accounts.models import Token
from catalog.records.models import ChangeSet
from fieldspecs.files.writing import to_marc_json
from tests.support.records import authority, publish


def test_a_read_only_token_reads_and_validates_and_is_refused_by_every_route_that_writes(admin, capsys):
    record = publish(admin, authority("155 ## $aRomans"))
    call_command("token", admin.username, "--read-only")
    client = Client(headers={"Authorization": f"Bearer {capsys.readouterr().out.strip()}"})
    assert client.get(f"/api/v1/records/{record.pk}").status_code == 200
    body = {"marc": to_marc_json(authority("155 ## $aContes")), "base_revision": 1}
    assert client.post("/api/v1/validate", body, "application/json").status_code == 200
    writing = [
        (method, re.sub("{.*}", str(record.pk), path), operation)
        for path, methods in client.get("/api/v1/openapi.json").json()["paths"].items()
        for method, operation in methods.items()
        if method != "get" and path != "/api/v1/validate"
    ]
    assert len(writing) >= 7
    for method, path, operation in writing:
        answer = getattr(client, method)(path, body, content_type="application/json")
        assert (answer.status_code, "403" in operation["responses"]) == (403, True)
        assert "read-only" in answer.json()["detail"]
    assert ChangeSet.objects.count() == 1
    Token.objects.update(is_read_only=False)
    assert client.post("/api/v1/records", body, "application/json").status_code == 201
